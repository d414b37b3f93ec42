"""Gaussian moving-window averages, in any number of dimensions."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Array
from ..matrix_products import product
from ..stats.declustering import extent
from .neighborhoods import compact_groups, shuffled

_MOST_POINTS = 1500
_BLOCKS = 16
# Far from every well the trend returns to the mean, which weighs this much of an average well.
_MEAN_WEIGHT = 1e-6


class MovingWindow:
    """`window` is the Gaussian's standard deviation."""

    def __init__(self, points: Array, values: Array, weights: Array, window: float) -> None:
        self.window, self.mean = window, float(np.average(values, weights=weights))
        weights = weights / weights.mean()
        self.sums = np.column_stack([weights * (values - self.mean), weights])
        if len(points) > _MOST_POINTS:
            # Wells much closer together than the window act as one.
            cell = np.unique(np.floor(points * 8 / window), axis=0, return_inverse=True)[1].ravel()
            self.sums = np.column_stack([np.bincount(cell, part) for part in self.sums.T])
            pull = weights + 1e-12
            points = np.column_stack([np.bincount(cell, pull * axis) for axis in points.T])
            points /= np.bincount(cell, pull)[:, None]
        self.points = points

    def at(self, targets: Array, check: Callable[[], None] = lambda: None) -> Array:
        result = np.empty(len(targets))
        size = max(1, 200_000 // len(self.points))
        for start in range(0, len(targets), size):
            check()
            squared = cdist(targets[start : start + size], self.points, "sqeuclidean")
            nearness = np.exp(np.maximum(squared / (-2 * self.window**2), -60))
            total, weight = product(nearness, self.sums).T
            result[start : start + size] = self.mean + total / (weight + _MEAN_WEIGHT)
        return result


def choose_window(
    points: Array,
    values: Array,
    weights: Array,
    check: Callable[[], None],
    narrowest: float = 1 / 20,
) -> float:
    """The window that best predicts whole blocks of wells that it has not seen.

    Leaving out single wells would favour a window so small that the trend takes the residual too.
    `narrowest` is a share of the wells' span.
    """
    chosen = shuffled(len(points))[:_MOST_POINTS]
    points, values, weights = points[chosen], values[chosen], weights[chosen] + 1e-12
    span = float(np.linalg.norm(extent(points))) or 1.0
    blocks = compact_groups(points, max(1, -(-len(points) // _BLOCKS)))
    windows = span * np.geomspace(narrowest, 1 / 2, 11)
    errors = np.zeros(len(windows))
    for block in blocks:
        rest = np.setdiff1d(np.arange(len(points)), block)
        for index, window in enumerate(windows):
            trend = MovingWindow(points[rest], values[rest], weights[rest], window)
            errors[index] += weights[block] @ (trend.at(points[block], check) - values[block]) ** 2
    # The widest of those that do about as well.
    return float(windows[errors <= 1.02 * errors.min()].max())


def combine_trends(areal: Array, vertical: Array | float, mean: float, positive: bool) -> Array:
    """Scaled by each other for a variable that is never negative; added for any other."""
    return areal * vertical / mean if positive else areal + vertical - mean
