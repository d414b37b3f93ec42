"""The cells that a polygon covers, each by its share, and how much of it has data."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..geometry.lattice import Window
from ..io.polygons import GriddedArea

# A cell's number is its row times this, plus its column.
_ROW = 2**32
_AROUND = (_ROW * np.arange(-1, 2)[:, None] + np.arange(-1, 2)).ravel()


class PolygonCells:
    """Is shown each part of its window once, in any order.

    Masks and clipped rasters keep the cells whose centres they hold, so a polygon along their edge
    has slivers without data. Those beside a cell with data are its `rim`, and count as having data.
    """

    def __init__(self, area: GriddedArea) -> None:
        self.area, self.window, self.share_on_grid = area, area.window, area.share_on_grid
        self.size = area.cell_count * self.share_on_grid
        self._on_grid = self._with_data = self._rim = 0.0
        self._slivers: list[tuple[Array, Array]] = []
        self._borders: list[Array] = []

    def within(self, part: Window) -> Array:
        return self.area.shares(part)

    def count(self, part: Window, areas: Array, known: Array) -> None:
        """`areas` is its ground in each cell of the part, and `known` marks those with data."""
        held, lacking = (areas > 0) & known, (areas > 0) & ~known
        self._on_grid += areas.sum()
        self._with_data += areas[held].sum()
        if part != self.window:
            border = held.copy()
            border[1:-1, 1:-1] = False
            self._borders.append(_numbers(border, part))
        if lacking.any():
            lacking &= ~self.area.cells(part)
            slivers, sizes = _numbers(lacking, part), areas[lacking]
            beside = _beside(slivers, _numbers(held, part))
            self._rim += sizes[beside].sum()
            self._slivers.append((slivers[~beside], sizes[~beside]))

    def finish(self) -> None:
        """After its last part. A sliver's neighbour may have been in another."""
        if self._slivers and self._borders:
            slivers, sizes = map(np.concatenate, zip(*self._slivers))
            self._rim += sizes[_beside(slivers, np.concatenate(self._borders))].sum()
        self._slivers, self._borders = [], []

    @property
    def data_area(self) -> float:
        return self._with_data + self._rim

    @property
    def rim_factor(self) -> float:
        """What a sum over its cells with data is multiplied by, to take in the rim."""
        return self.data_area / self._with_data if self._with_data else 1.0

    @property
    def data_share(self) -> float:
        return self.share_on_grid * self.data_area / self._on_grid if self._on_grid else 0.0


def _numbers(marked: Array, part: Window) -> Array:
    rows, columns = np.nonzero(marked)
    return (part.row + rows.astype(np.int64)) * _ROW + part.column + columns


def _beside(cells: Array, others: Array) -> Array:
    return np.isin(cells[:, None] + _AROUND, others).any(1)
