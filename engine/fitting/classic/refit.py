"""A classic model of the wells that stay in a fold: their own moments, correlations and merge."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...kriging.cokriging import Cokriging
from ...kriging.posterior import Refitted
from ...stats.correlation import correlation_from_sums, nearest_correlation, pair_sums
from ...stats.merging import Merge
from ..scores.scoring import Scored


class ClassicRefit:
    def __init__(self, model: Cokriging, scored: Scored) -> None:
        self._model, self._weighting = model, scored.weighting
        self._table = np.column_stack([scored.wells.primary, scored.wells.secondaries])
        self._sums, self._primary_sums = self._sums_of(slice(None))

    def _sums_of(self, rows: Array | slice) -> tuple[Array, Array]:
        return (
            pair_sums(self._table[rows], self._weighting.correlations[rows]),
            pair_sums(self._table[rows, :1], self._weighting.primary[rows]),
        )

    def __call__(self, hidden: Array, gram: Array) -> Refitted:
        lost, primary_lost = self._sums_of(hidden)
        matrix = correlation_from_sums(self._sums - lost)
        (mean,), (deviation,) = _moments(self._primary_sums - primary_lost)
        means, deviations = (part[1:] for part in _moments(self._sums - lost))
        if self._weighting.from_rasters:
            matrix[1:, 1:] = self._model.merge.among
            means, deviations = np.zeros_like(means), np.ones_like(means)
        rescale = np.diag(np.r_[1.0, 1 / deviations, 1 / deviation])
        rescale[0, 1:] = -np.r_[means / deviations, mean / deviation]
        merge = Merge(nearest_correlation(matrix), self._model.merge.diagonal)
        model = replace(self._model, merge=merge, gram=rescale.T @ gram @ rescale)
        return Refitted(model, rescale, mean, deviation)


def _moments(sums: Array) -> tuple[Array, Array]:
    weight, total, square = (np.diag(part) for part in sums[:3])
    known = weight > 1e-9
    mean = np.where(known, total, 0.0) / np.where(known, weight, 1.0)
    variance = np.where(known, square, 1.0) / np.where(known, weight, 1.0) - mean**2
    return mean, np.sqrt(np.where(variance > 1e-9, variance, 1.0))
