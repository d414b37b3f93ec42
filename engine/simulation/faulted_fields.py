"""Unconditional fields that jump at faults.

The faults' factor is a Gaussian covariance in their coordinates, so it is the mean of
cos(phase(u) - phase(v)) over phases that are random sums of those coordinates. Weighing two plain
fields by a phase's cosine and sine therefore gives the faulted covariance exactly, and a normal
value at every place.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..covariance.fault_barrier import FaultBarrier
from ..geometry.fault_table import GROUP, fault_table
from ..geometry.faults import Sides
from ..geometry.lattice import Lattice, Window
from ..geometry.ordering import compact_groups
from ..linalg.products import product
from ..portable import Portable
from .random_fields import Fields

# More phases make the jumps within one realization more nearly normal, and cost two fields each.
PHASES = 4
_TILE, _KEPT_BYTES = 128, 200_000_000
# Coordinates are kept as whole numbers of this unit, which halves their size.
_UNIT = 2.0**-12


class FaultedFields(Portable):
    """As `fields`, whose points are `xy`."""

    def __init__(
        self,
        fields: Fields,
        grid: Lattice,
        xy: Array,
        barrier: FaultBarrier,
        check: Callable[[], None],
    ) -> None:
        self._fields, self._grid, self._faults, self._check = fields, grid, barrier.faults, check
        self._deviation = np.sqrt(2 * barrier.rate) * _UNIT
        self._table = fault_table(barrier.faults, xy, compact_groups(xy, GROUP))
        self._table.data = _whole(self._table.data).astype(float)

    @cached_property
    def _kept(self) -> dict[Window, Sides]:
        return {}

    def draw(self, rng: np.random.Generator, out: Array) -> Array:
        out[:] = 0
        pair, at_points = np.empty((2, *out.shape), np.float32), np.zeros(self._table.shape[0])
        for _ in range(PHASES):
            first, second = (self._fields.draw(rng, each) for each in pair)
            rates = rng.normal(0, self._deviation, self._table.shape[1])
            phase = self._table @ rates
            at_points += first * np.cos(phase) + second * np.sin(phase)
            for window in self._grid.window.tiles(_TILE, _TILE):
                self._check()
                (traces, values), place = self._sides(window), window.within(self._grid.window)
                if len(traces):
                    phase = product(rates[None, traces].astype("f4"), values.astype("f4"))
                    phase = phase.reshape(window.shape)
                    out[place] += pair[0][place] * np.cos(phase) + pair[1][place] * np.sin(phase)
                else:
                    out[place] += pair[0][place]
        out /= np.sqrt(PHASES)
        return at_points / np.sqrt(PHASES)

    def _sides(self, window: Window) -> Sides:
        if window in self._kept:
            return self._kept[window]
        points = self._grid.points(window.rows[:, None] + 0.5, window.columns + 0.5)
        traces, values = self._faults.sides(points.reshape(2, -1))
        sides = Sides(traces, _whole(values))
        if sum(each.values.nbytes for each in [*self._kept.values(), sides]) <= _KEPT_BYTES:
            self._kept[window] = sides
        return sides


def _whole(values: Array) -> Array:
    return np.clip(np.rint(values / _UNIT), -32_000, 32_000).astype(np.int16)
