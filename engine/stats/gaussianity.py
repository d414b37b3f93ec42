"""How far pairs of variables are from bivariate Gaussian, once each is made Gaussian alone."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.special import chdtri, ndtri

from ..arrays import Array

FEWEST_TO_TEST = 20
# Squared radii of the contours that hold a quarter, a half and three quarters of the probability.
_RINGS = -2 * np.log([0.75, 0.5, 0.25])
_SECTORS = 16
# Fitting the margins and the correlation uses up about three of the fifteen.
_FREEDOM = 12
# Each grade needs both: with many wells, a departure too small to matter is still significant.
_SIGNIFICANT = chdtri(_FREEDOM, [0.05, 0.01, 0.001])
_LARGE = np.array([0.15, 0.25, 0.35])


def non_gaussian_grades(table: Array, step: Callable[[float], None]) -> Array:
    """For each pair of columns: 0 no sign, 1 possibly, 2 probably, 3 clearly not Gaussian.

    Four rings and four quadrants cut the fitted Gaussian into sectors of equal probability;
    a chi-square statistic compares the wells in them.
    """
    scores = np.array([_rank_scores(column) for column in table.T], np.float32)
    grades = np.zeros((len(scores), len(scores)), int)
    for row in range(1, len(scores)):
        step((row / len(scores)) ** 2)
        grades[row, :row] = grades[:row, row] = _grades(scores[row], scores[:row])
    return grades


def _rank_scores(values: Array) -> Array:
    present, scores = np.isfinite(values), np.full(len(values), np.nan)
    _, which, ties = np.unique(values[present], return_inverse=True, return_counts=True)
    scores[present] = ndtri((np.cumsum(ties) - ties / 2) / present.sum())[which]
    return scores


def _grades(one: Array, others: Array) -> Array:
    shared = np.isfinite(one) & np.isfinite(others)
    count = np.maximum(shared.sum(1), 1)

    def standardized(values: Array) -> tuple[Array, Array]:
        values = np.where(shared, values, np.float32(0))
        values -= (values.sum(1) / count)[:, None]
        values *= shared
        variance = np.einsum("ij,ij->i", values, values) / count
        values /= np.sqrt(np.maximum(variance, 1e-12))[:, None]
        return values, variance

    first, second = standardized(one)[0], standardized(others)[0]
    along, along_variance = standardized(first + second)
    across, across_variance = standardized(first - second)
    sector: Array = np.searchsorted(_RINGS, along**2 + across**2)
    sector = 4 * sector + 2 * (along > 0) + (across > 0)
    sector = sector + _SECTORS * np.arange(len(others))[:, None]
    found = np.bincount(sector[shared], minlength=_SECTORS * len(others)).reshape(-1, _SECTORS)
    expected = count / _SECTORS
    statistic = ((found - expected[:, None]) ** 2).sum(1) / expected
    size = np.sqrt(np.maximum(statistic - _FREEDOM, 0) / count)
    grades = np.minimum(np.searchsorted(_SIGNIFICANT, statistic), np.searchsorted(_LARGE, size))
    # Points on a line have no width to judge.
    judged = (count >= FEWEST_TO_TEST) & (np.minimum(along_variance, across_variance) > 0.01)
    return np.where(judged, grades, 0)
