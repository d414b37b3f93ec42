"""Where a map is a guess: far from every well, or where the secondaries are as at no well.

Both limits come from hidden wells, as in Meyer and Pebesma's area of applicability.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..fitting.fit import Fit
from ..geometry.fault_table import ACROSS, GROUP, crossings_between, fault_table
from ..geometry.faults import Faults
from ..geometry.folds import Folds, survey_folds
from ..geometry.ordering import compact_groups
from ..kriging.methods import Method
from ..stats.merging import Merge
from ..survey.wells_reach import REACH_TRIALS, upper_fence, wells_reach

# A cell's code is the sum of those that apply.
FAR, UNSEEN = 1, 2
# However dense the wells, this many deviations of the weighted secondaries is no guess.
_NEAR_DEVIATIONS = 0.4
# Secondaries that move the score by less than this count for that much less.
_FULL_SAY = 0.3
# A fault with this separation hides a well; so many of the nearest are tried for one in sight.
_HIDING, _TRIED = 0.5, 24
_MOST_DIMENSIONS, _MOST_WELLS = 10, 20_000


@dataclass(frozen=True)
class Applicability:
    """`reach` is the longest distance to a well that is no guess, and `unlikeness` the same among
    the secondaries, of which `heard` are multiplied by `weights`. A well across one of the
    `faults` is not near.
    """

    wells: cKDTree
    reach: float
    merge: Merge
    heard: Array
    weights: Array
    seen: cKDTree | None
    unlikeness: float
    faults: Faults | None = None

    def codes(self, xy: Array, scores: Array) -> Array:
        """`scores` is places by secondaries."""
        codes = FAR * np.isinf(self.wells.query(xy, distance_upper_bound=self.reach)[0])
        if self.faults and len(xy):
            codes = FAR * self._cut_off(xy, self.faults)
        if self.seen is not None:
            table = self.merge.filled(scores)[:, self.heard] * self.weights
            codes += UNSEEN * np.isinf(
                self.seen.query(table, distance_upper_bound=self.unlikeness)[0]
            )
        return codes

    def _cut_off(self, xy: Array, faults: Faults) -> Array:
        near = self.wells.query(xy, _TRIED, distance_upper_bound=self.reach)[1]
        wells = np.unique(near[near < self.wells.n])
        places = np.vstack([xy, self.wells.data[wells]])
        table, cut = (
            fault_table(faults, places, compact_groups(places, GROUP)),
            np.ones(len(xy), bool),
        )
        for tried in near.T:
            rows = np.flatnonzero(cut & (tried < self.wells.n))
            if len(rows):
                others = len(xy) + np.searchsorted(wells, tried[rows])
                cut[rows] = crossings_between(table, rows, others) > ACROSS
        return cut


def applicability(fit: Fit) -> Applicability:
    model, wells = fit.model.cokriging, fit.scored.wells
    folds = survey_folds(wells.xy, REACH_TRIALS)
    reach = wells_reach(folds)
    says, heard, seen, unlikeness = _says(fit), np.empty(0, int), None, np.inf
    covered = np.isfinite(wells.secondaries).any(1)
    if says.any() and covered.any() and model.method is not Method.WELLS_ONLY:
        heard = np.argsort(-says, kind="stable")[:_MOST_DIMENSIONS]
        says = says / max(float(np.linalg.norm(says[heard])), _FULL_SAY)
        table = model.merge.filled(wells.secondaries)[:, heard] * says[heard]
        seen = cKDTree(table[covered])
        unlikeness = max(upper_fence(_unlikeness(table, folds)), _NEAR_DEVIATIONS)
    faults = model.variogram.faults if (model.variogram.separation or 0) >= _HIDING else None
    return Applicability(
        cKDTree(wells.xy), reach, model.merge, heard, says[heard], seen, unlikeness, faults
    )


def _says(fit: Fit) -> Array:
    """How far each secondary moves the estimated score, by its weight and its curve."""
    model, scores = fit.model.cokriging, fit.scored.wells.secondaries[:_MOST_WELLS]
    drift, count = model.drift(), model.merge.count
    variances, start = drift.slopes**2, 1 + count
    for curve in model.basis.curves:
        own = drift.coefficients.values[start : start + len(curve.shapes)]
        variances[curve.secondary] += np.var(own @ curve.at(scores[:, curve.secondary]))
        start += len(own)
    return np.sqrt(variances)


def _unlikeness(table: Array, folds: Folds) -> Array:
    """From each judged well to the most alike of those that stay."""
    step, found = -(-len(table) // _MOST_WELLS), []
    for hidden, _ in folds.members:
        squared = ((table[::step] - table[hidden[0]]) ** 2).sum(1)
        squared[hidden[hidden % step == 0] // step] = np.inf
        found.append(squared.min())
    return np.sqrt(found)
