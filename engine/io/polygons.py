"""Polygons as cells of a grid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..kriging.lattice import Window
from .backend import Polygon, backend
from .grid import Grid
from .reprojection import into_crs


@dataclass(frozen=True)
class Area:
    """The union of the polygons. A cell belongs to it if its centre does."""

    polygons: Sequence[Polygon]
    crs: str = ""
    name: str = "mask"


class GriddedArea:
    def __init__(self, area: Area, grid: Grid) -> None:
        self.grid = grid
        self._polygons: list[Polygon] = []
        boxes = []
        for polygon in area.polygons:
            rings = [np.array(ring, float)[:, :2].T for ring in polygon if len(ring) >= 4]
            rings = [np.array(into_crs(x, y, area.crs, grid.crs, area.name)) for x, y in rings]
            if rings and all(np.isfinite(ring).all() for ring in rings):
                if grid.radians:  # to the grid's own turn of longitude
                    start = grid.to_map(*grid.to_cells(*rings[0][:, :1])) - rings[0][:, :1]
                    rings = [ring + np.rint(start) for ring in rings]
                rows, columns = grid.to_cells(*rings[0])
                top, left = int(np.floor(rows.min())), int(np.floor(columns.min()))
                boxes.append((top, left, int(rows.max()) + 1, int(columns.max()) + 1))
                self._polygons.append([ring.T.tolist() for ring in rings])
        self._boxes = np.array(boxes, float).reshape(-1, 4)

    @property
    def window(self) -> Window:
        """The part of the grid that the polygons may touch."""
        if not self._polygons:
            return Window(0, 0, 0, 0)
        top, left = (int(value) for value in self._boxes[:, :2].min(0))
        bottom, right = (int(value) for value in self._boxes[:, 2:].max(0))
        return Window(top, left, bottom - top, right - left).intersection(self.grid.window)

    def cells(self, window: Window) -> Array:
        top, left, bottom, right = self._boxes.T
        near = (top < window.row + window.height) & (bottom > window.row)
        near &= (left < window.column + window.width) & (right > window.column)
        if not near.any():
            return np.zeros(window.shape, bool)
        polygons = [self._polygons[index] for index in np.flatnonzero(near)]
        return backend().rasterize(polygons, self.grid.part(window))
