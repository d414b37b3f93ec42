"""The kriging weights of one cell, with the map's own patches and their blend."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..arrays import Array
from ..kriging.grid.grid_kriging import GridKriging
from ..kriging.system import KrigingSystem


class CellWeights:
    def __init__(self, kriging: GridKriging) -> None:
        self._kriging = kriging
        self._supports = np.array([patch.support for patch in kriging.patches])
        self._system = lru_cache(4)(self._factorized)

    def at(self, row: int, column: int, xy: Array, noise: Array) -> tuple[Array, float]:
        """Every well's simple kriging weight, and the kriging variance. `xy` is the centre."""
        kriging, (top, left, height, width) = self._kriging, self._supports.T
        reaching = (top <= row) & (row < top + height) & (left <= column) & (column < left + width)
        weights, variance, total = np.zeros(len(kriging.xy)), 0.0, 0.0
        for index in np.flatnonzero(reaching).tolist():
            patch, fade = kriging.patches[index], 1.0
            if kriging.local:
                fade = float(patch.weights(np.array([row]), np.array([column]))[0])
            system = self._system(index, noise[patch.wells].tobytes())
            covariances = kriging.variogram.between(system.xy, xy[None])
            # A well at the very centre shares its nugget too.
            covariances[np.hypot(*(system.xy - xy).T) < 2 * system.touching] = (
                kriging.variogram.sill
            )
            own = system.solve(covariances)[:, 0]
            weights[patch.wells] += fade * own
            variance += fade * max(kriging.variogram.sill - float(own @ covariances[:, 0]), 0.0)
            total += fade
        return weights / total, variance / total

    def _factorized(self, index: int, noise: bytes) -> KrigingSystem:
        wells = self._kriging.xy[self._kriging.patches[index].wells]
        return KrigingSystem(wells, self._kriging.variogram, np.frombuffer(noise))
