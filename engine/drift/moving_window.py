"""Gaussian moving-window averages, in any number of dimensions."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Array
from ..geometry.fault_table import GROUP, fault_table
from ..geometry.faults import Faults, kept_across, rate_of
from ..geometry.ordering import compact_groups, shuffled
from ..linalg.products import product
from ..stats.declustering import extent

_MOST_POINTS = 1500
_BLOCKS = 16
# Far from every well the trend returns to the mean, which weighs this much of an average well.
_MEAN_WEIGHT = 1e-6
# The faults' separations to choose from, and the share of the error that one must save.
_SEPARATIONS, _SEPARATION_SAVING = (0.5, 0.8, 0.95, 1.0), 0.05


class MovingWindow:
    """`window` is the Gaussian's standard deviation. Across one of the `faults`, a well loses the
    share `separation` of its weight.
    """

    def __init__(
        self,
        points: Array,
        values: Array,
        weights: Array,
        window: float,
        faults: Faults | None = None,
        separation: float = 0.0,
    ) -> None:
        self.faults, self.separation = faults if separation else None, separation
        self.window, self.mean = window, float(np.average(values, weights=weights))
        weights = weights / weights.mean()
        self.sums = np.column_stack([weights * (values - self.mean), weights])
        if len(points) > _MOST_POINTS:
            # Wells much closer together than the window act as one.
            keys = np.floor(points * 8 / window)
            if self.faults:  # unless a fault parts them
                table = fault_table(self.faults, points, compact_groups(points, GROUP))
                table.data = np.rint(1.9 * table.data)
                keys = np.c_[keys, table @ np.random.default_rng(0).random(table.shape[1])]
            cell = np.unique(keys, axis=0, return_inverse=True)[1].ravel()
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
            if self.faults:
                crossings = self.faults.crossings(targets[start : start + size], self.points)
                nearness *= kept_across(crossings, rate_of(self.separation))
            total, weight = product(nearness, self.sums).T
            result[start : start + size] = self.mean + total / (weight + _MEAN_WEIGHT)
        return result


def choose_window(
    points: Array,
    values: Array,
    weights: Array,
    check: Callable[[], None],
    narrowest: float = 1 / 20,
    faults: Faults | None = None,
    separation: float = 0.0,
) -> float:
    """The window that best predicts whole blocks of wells that it has not seen.

    Leaving out single wells would favour a window so small that the trend takes the residual too.
    `narrowest` is a share of the wells' span.
    """
    span = float(np.linalg.norm(extent(points[shuffled(len(points))[:_MOST_POINTS]]))) or 1.0
    windows = span * np.geomspace(narrowest, 1 / 2, 11)
    trials = [(window, separation) for window in windows]
    errors = _block_errors(points, values, weights, faults, trials, check)
    # The widest of those that do about as well.
    return float(windows[errors <= 1.02 * errors.min()].max())


def choose_separation(
    points: Array,
    values: Array,
    weights: Array,
    window: float,
    faults: Faults,
    check: Callable[[], None],
) -> float:
    """As `choose_window`; zero unless the faults clearly help."""
    trials = [(window, separation) for separation in (0.0, *_SEPARATIONS)]
    errors = _block_errors(points, values, weights, faults, trials, check)
    errors[0] *= 1 - _SEPARATION_SAVING
    return trials[errors.argmin()][1]


def _block_errors(
    points: Array,
    values: Array,
    weights: Array,
    faults: Faults | None,
    trials: list[tuple[float, float]],
    check: Callable[[], None],
) -> Array:
    """For each window and separation."""
    chosen = shuffled(len(points))[:_MOST_POINTS]
    points, values, weights = points[chosen], values[chosen], weights[chosen] + 1e-12
    errors = np.zeros(len(trials))
    for block in compact_groups(points, max(1, -(-len(points) // _BLOCKS))):
        rest = np.setdiff1d(np.arange(len(points)), block)
        for index, (window, separation) in enumerate(trials):
            trend = MovingWindow(
                points[rest], values[rest], weights[rest], window, faults, separation
            )
            errors[index] += weights[block] @ (trend.at(points[block], check) - values[block]) ** 2
    return errors


def combine_trends(areal: Array, vertical: Array | float, mean: float, positive: bool) -> Array:
    """Scaled by each other for a variable that is never negative; added for any other."""
    return areal * vertical / mean if positive else areal + vertical - mean
