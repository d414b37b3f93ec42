"""From the inputs' own values to the standardized scores that the mathematics uses."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .transforms import Transform


@dataclass(frozen=True)
class Secondary:
    """One column of scores: a continuous input, or the indicator of one of an input's `classes`."""

    name: str
    source: int
    transform: Transform
    category: float | None = None
    classes: tuple[float, ...] = ()

    def scores(self, values: Array) -> Array:
        if self.category is None:
            return self.transform.forward(values)
        scores = self.transform.forward((values == self.category).astype(float))
        # A class that the wells never met says nothing, which is a score of zero.
        scores[~np.isin(values, self.classes)] = 0.0
        scores[np.isnan(values)] = np.nan
        return scores


@dataclass(frozen=True)
class Scoring:
    """`inputs` names every input offered, dropped ones too; a secondary's `source` indexes it.

    A value within the `spike`, such as one of many zeros, only bounds the primary's score.
    With `repeats`, a well whose readings disagree is not exact.
    """

    primary: Transform
    secondaries: tuple[Secondary, ...]
    inputs: tuple[str, ...]
    spike: tuple[float, float] | None = None
    repeats: bool = False

    @property
    def names(self) -> list[str]:
        return [secondary.name for secondary in self.secondaries]

    def table(self, values: Array) -> Array:
        """Rows by inputs in; rows by secondaries out."""
        table = np.empty((len(values), len(self.secondaries)))
        for column, secondary in enumerate(self.secondaries):
            table[:, column] = secondary.scores(values[:, secondary.source])
        return table
