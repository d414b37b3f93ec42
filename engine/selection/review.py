"""The review of all correlations: how sure each is, and which secondaries deserve a second look."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..fitting.scores.scoring import Scored
from ..fitting.settings import Settings
from ..geometry.ordering import shuffled
from ..stats.gaussianity import non_gaussian_grades
from ..stats.sampling import correlation_quantiles
from ..variography.continuity import effective_counts
from .pairwise import own_units, pairwise
from .redundancy import Redundancy, find_redundancy

WEAK, SPARSE = 0.1, 0.5
# Pairs times wells in the test of Gaussianity, and the wells that it uses at least.
_GRADING_WORK, _FEWEST_GRADED = 10_000_000, 500
_FEW_LEVELS = 5


@dataclass(frozen=True)
class Review:
    """Everything is in the order of `names`, where the primary comes first.

    `quantiles` stacks the matrices of P10, P50 and P90. `used` is the matrix, repaired if need
    be, behind `weights` (NaN for the primary). `grades` run from 0, Gaussian, to 3, clearly not.
    `scores` and `values` are wells by variables, in a shuffled order.
    """

    names: tuple[str, ...]
    correlation: Array
    quantiles: Array
    counts: Array
    effective: Array
    grades: Array
    used: Array
    weights: Array
    merged_correlation: float
    diagonal: float
    redundancy: Redundancy
    scores: Array
    values: Array

    @property
    def unsure(self) -> Array:
        """The pairs whose P10 and P90 do not agree on the sign."""
        return ~(self.quantiles[0] * self.quantiles[2] > 0)

    @property
    def weak(self) -> list[str]:
        return self._marked(self.unsure[0] | (np.abs(self.correlation[0]) < WEAK))

    @property
    def sparse(self) -> list[str]:
        return self._marked(self.counts[0] < SPARSE * self.counts[0, 0])

    @property
    def curved(self) -> list[str]:
        """Probably not Gaussian with the primary."""
        return self._marked(self.grades[0] >= 2)

    def _marked(self, marks: Array) -> list[str]:
        return [name for name, marked in zip(self.names[1:], marks[1:]) if marked]

    @property
    def columns(self) -> list[tuple[str, Any]]:
        """A row a pair. Those with the primary come first, and describe the secondary too."""
        pairs = first, second = np.triu_indices(len(self.names), 1)
        own, blank = self.names[1:], [None] * (len(first) - len(self.names) + 1)
        weak, sparse, flags = self.weak, self.sparse, self.redundancy.flags
        return [
            ("variable", [self.names[index] for index in second]),
            ("versus", [self.names[index] for index in first]),
            ("correlation", self.correlation[pairs]),
            *zip(("p10", "p50", "p90"), self.quantiles[:, first, second]),
            ("wells", self.counts[pairs]),
            ("effective_wells", self.effective[pairs]),
            ("non_gaussian", self.grades[pairs]),
            ("correlation_used", self.used[pairs]),
            ("weight", [*self.weights[1:], *blank]),
            ("weak", [*(int(name in weak) for name in own), *blank]),
            ("sparse", [*(int(name in sparse) for name in own), *blank]),
            ("redundant_with", [*("; ".join(flags.get(name, ())) for name in own), *blank]),
        ]


def review_correlations(
    scored: Scored, settings: Settings, monitor: Monitor, sort: bool = True
) -> Review:
    """`sort` puts the secondaries in order of their absolute correlation with the primary."""
    pairs, survey = pairwise(scored, settings), scored.survey
    monitor.step(0)
    effective = np.minimum(effective_counts(pairs.xy, pairs.table, pairs.weights), pairs.counts)
    quantiles = _quantiles(pairs.correlation, effective, monitor.part(0.1, 0.3))
    size, wells = len(effective), shuffled(len(pairs.table))
    graded = wells[: max(2 * _GRADING_WORK // size**2, _FEWEST_GRADED)]
    grades = non_gaussian_grades(pairs.table[graded], monitor.part(0.3, 0.7).step)
    redundancy = find_redundancy(scored, settings, monitor.part(0.7, 1))

    strength = np.nan_to_num(np.abs(pairs.correlation[0, 1:])) * sort
    order = np.r_[0, 1 + np.argsort(-strength, kind="stable")]
    square, merged = np.ix_(order, order), scored.merge.solve()
    names = survey.field, *scored.scoring.names
    # A few levels are never Gaussian, and need not be. If they are classes, a hint has said so.
    few = [len(np.unique(own[np.isfinite(own)])) <= _FEW_LEVELS for own in pairs.table[graded].T]
    grades[few] = grades[:, few] = 0
    values = np.column_stack([survey.values, own_units(scored, survey.secondaries)])
    if survey.weights is not None:
        values = values[survey.weights > 0]
    return Review(
        tuple(names[index] for index in order),
        pairs.correlation[square],
        quantiles[:, order][:, :, order],
        pairs.counts[square],
        effective[square],
        grades[square],
        scored.merge.matrix[square],
        np.r_[np.nan, merged.weights][order],
        merged.correlation,
        scored.merge.diagonal,
        redundancy,
        pairs.table[np.ix_(wells, order)],
        values[np.ix_(wells, order)],
    )


def _quantiles(correlation: Array, effective: Array, monitor: Monitor) -> Array:
    quantiles = np.ones((3, *correlation.shape))
    for row in range(1, len(correlation)):
        monitor.step((row / len(correlation)) ** 2)
        found = correlation_quantiles(np.nan_to_num(correlation[row, :row]), effective[row, :row])
        quantiles[:, row, :row] = quantiles[:, :row, row] = found
    quantiles[:, np.isnan(correlation)] = np.nan
    return quantiles
