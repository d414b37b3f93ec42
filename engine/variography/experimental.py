"""Experimental variograms: half the mean squared difference of pairs of wells, by separation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..covariance.fault_barrier import FaultBarrier
from ..geometry.fault_table import ACROSS, GROUP, crossings_between, fault_table
from ..geometry.ordering import compact_groups

MOST_PAIRS = 2_000_000
TOLERANCE = 22.5
# Telling whether a pair lies across a fault costs, so fewer are asked.
_MOST_FAULTED_PAIRS = 200_000


@dataclass(frozen=True)
class Experimental:
    """Lags that hold pairs. `azimuth` is None for all directions."""

    azimuth: float | None
    distance: Array
    semivariance: Array
    pairs: Array


@dataclass(frozen=True)
class VariogramMap:
    """Semivariance by separation, north up, from -reach to reach; NaN where there is no pair."""

    values: Array
    reach: float


class Pairs:
    """The pairs closer than `reach`: all of them, or a fixed random share for many wells.

    Those across a `barrier` are left out, unless too few would be left. `keep_wells` is for
    `semivariances_of`.
    """

    def __init__(
        self,
        xy: Array,
        values: Array,
        reach: float,
        barrier: FaultBarrier | None = None,
        keep_wells: bool = False,
    ) -> None:
        count = len(xy)
        self.subsampled = count * (count - 1) // 2 > MOST_PAIRS
        if self.subsampled:
            rng = np.random.default_rng(0)
            first = rng.integers(0, count, MOST_PAIRS)
            second = (first + rng.integers(1, count, MOST_PAIRS)) % count
        else:
            first, second = np.triu_indices(count, 1)
        east, north = (axis[first] - axis[second] for axis in xy.T)
        distance = np.hypot(east, north)
        near = distance < reach
        if barrier and near.any():
            near = np.flatnonzero(near)
            self.subsampled |= len(near) > _MOST_FAULTED_PAIRS
            near = near[:: -(-len(near) // _MOST_FAULTED_PAIRS)]
            table = fault_table(barrier.faults, xy, compact_groups(xy, GROUP))
            beside = crossings_between(table, first[near], second[near]) < ACROSS
            near = near[beside] if beside.sum() >= 10 else near
        self.reach, self.distance = reach, distance[near]
        self.east, self.north = east[near], north[near]
        self.half_square = 0.5 * (values[first[near]] - values[second[near]]) ** 2
        self._wells = np.array([first[near], second[near]] if keep_wells else [[], []], int)

    def variogram(self, lags: int, azimuth: float | None = None) -> Experimental:
        chosen, lag = self._binned(lags, azimuth)
        pairs = np.bincount(lag)
        held, parts = pairs > 0, (self.distance[chosen], self.half_square[chosen])
        means = (np.bincount(lag, part)[held] / pairs[held] for part in parts)
        return Experimental(azimuth, next(means), next(means), pairs[held])

    def semivariances_of(self, columns: Array, lags: int, azimuth: float | None) -> Array:
        """Of other values at the same wells: a row for each column, in the lags of `variogram`."""
        chosen, lag = self._binned(lags, azimuth)
        (first, second), pairs = self._wells[:, chosen], np.bincount(lag)
        sums = [
            np.bincount(lag, (values[first] - values[second]) ** 2) for values in columns.T.copy()
        ]
        return 0.5 * np.array(sums)[:, pairs > 0] / pairs[pairs > 0]

    def _binned(self, lags: int, azimuth: float | None) -> tuple[Array | slice, Array]:
        """Which pairs lie along the azimuth, and their lags."""
        chosen: Array | slice = slice(None)
        if azimuth is not None:
            angle = np.radians(azimuth)
            along = np.abs(self.east * np.sin(angle) + self.north * np.cos(angle))
            chosen = along >= self.distance * np.cos(np.radians(TOLERANCE))
        return chosen, (self.distance[chosen] / self.reach * lags).astype(int)

    def map(self, lags: int) -> VariogramMap:
        side = 2 * lags + 1
        width = 2 * self.reach / side
        row, column = (np.rint(part / width).astype(int) for part in (-self.north, self.east))
        cell = (np.clip(row, -lags, lags) + lags) * side + np.clip(column, -lags, lags) + lags
        pairs, total = (np.bincount(cell, part, side**2) for part in (None, self.half_square))
        pairs, total = pairs + pairs[::-1], total + total[::-1]
        values = np.divide(total, pairs, out=np.full(side**2, np.nan), where=pairs > 0)
        return VariogramMap(values.reshape(side, side), self.reach)
