"""A transform whose way back is a table at even steps, for turning many scores into values."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import Array
from .transforms import Transform

_STEPS = 8192


class TabulatedTransform(Transform):
    """The same to rounding, except within one step (a thousandth of a score) of a knot."""

    @cached_property
    def _lines(self) -> tuple[Array, Array]:
        """Each step's intercept and slope. The first and last continue as the tails."""
        scores = np.linspace(self.scores[0], self.scores[-1], _STEPS + 1)
        values = super().backward(scores)
        slopes = np.diff(values) / np.diff(scores)
        return values[:-1] - slopes * scores[:-1], slopes

    def backward(self, scores: Array) -> Array:
        """Scores must be finite."""
        if self.is_linear:
            return super().backward(scores)
        intercepts, slopes = self._lines
        steps = (scores - self.scores[0]) * (_STEPS / (self.scores[-1] - self.scores[0]))
        step = steps.astype(np.intp)
        values = slopes.take(step, mode="clip")
        values *= scores
        values += intercepts.take(step, mode="clip")
        return values
