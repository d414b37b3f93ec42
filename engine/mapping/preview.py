"""A map small enough to keep, for figures and styles."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..geometry.lattice import Window
from ..io.grid import Grid

PREVIEW_SIDE = 600


def preview_step(grid: Grid, side: int = PREVIEW_SIDE) -> int:
    return -(-max(grid.window.shape) // side)


class Preview:
    """Every n-th cell of a raster, for figures and styles."""

    def __init__(self, grid: Grid, longest: int = PREVIEW_SIDE) -> None:
        self.grid = grid
        self.step = preview_step(grid, longest)
        self.values = np.full([-(-side // self.step) for side in grid.window.shape], np.nan, "f4")

    def add(self, window: Window, values: Array) -> None:
        part = values[-window.row % self.step :: self.step, -window.column % self.step :: self.step]
        row, column = -(-window.row // self.step), -(-window.column // self.step)
        with np.errstate(over="ignore"):
            self.values[row : row + part.shape[0], column : column + part.shape[1]] = part
