"""A raster result that is kept in memory."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...geometry.lattice import Window
from ..grid import Grid


@dataclass(frozen=True)
class GridMap:
    """`bands` is bands by rows by columns, with NaN for nodata."""

    bands: Array
    grid: Grid
    names: tuple[str, ...]
    tags: Mapping[str, str]

    def write(self, band: int, window: Window, values: Array) -> None:
        with np.errstate(over="ignore"):
            self.bands[(band, *window.within(self.grid.window))] = values.reshape(window.shape)
