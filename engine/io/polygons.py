"""Polygons as cells of a grid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..geometry.cell_shares import cells_cut, polygon_shares, window_about
from ..geometry.lattice import Window
from ..text.translation import tr
from .grid import Grid
from .rasters.backend import Polygon, backend
from .reprojection import into_crs
from .rings import clipped, continuous, crosses_seam, crossings, densified, ring_area


@dataclass(frozen=True)
class Area:
    """The union of the polygons. As a mask, it holds a cell if it holds its centre."""

    polygons: Sequence[Polygon]
    crs: str = ""
    name: str = "mask"


class GriddedArea:
    def __init__(self, area: Area, grid: Grid) -> None:
        self.grid, self._area, self._short_way = grid, area, False
        self._crs = backend().crs_as_wkt(area.crs) if area.crs and grid.crs else grid.crs
        self._flat = replace(grid, radians=0.0)  # which leaves longitudes in their own turn
        self._polygons: list[list[Array]] = []
        self._size = self._cut = 0.0
        for polygon in area.polygons:
            rings = [np.array(ring, float)[:, :2].T for ring in polygon if len(ring) >= 4]
            for part in self._placed(rings) if rings else ():
                self._size += _size(self._in_cells(part))
                self._cut += sum(map(cells_cut, self._in_cells(part)))
                self._polygons += self._in_each_turn(part)
        cells = [np.array(self._flat.to_cells(*rings[0])) for rings in self._polygons]
        boxes = [(*ring.min(1), *ring.max(1)) for ring in cells]
        self._boxes = np.array(boxes, float).reshape(-1, 4)

    def _placed(self, rings: list[Array]) -> list[list[Array]]:
        """A polygon in the grid's CRS: in parts, if a projection's edge cuts it."""
        crs, grid = self._crs, self.grid
        radians = grid.radians if crs == grid.crs else backend().radians_per_unit(crs)
        if radians and crosses_seam(rings[0], 2 * np.pi / radians):
            rings, self._short_way = continuous(rings, 2 * np.pi / radians), True
        if backend().same_crs(crs, grid.crs):
            return [rings] if all(np.isfinite(ring).all() for ring in rings) else []
        moved = self._moved(rings, crs, grid.crs)
        if not moved or (radians and grid.radians and np.ptp(rings[0][0]) * radians > 6.28):
            return [rings] if moved else []  # round the whole globe, a datum hardly matters
        if grid.radians:
            return [continuous(moved, grid.turn)]
        if np.hypot(*np.diff(moved[0])).max() <= 0.5 * np.ptp(moved[0], axis=1).max():
            return [moved]
        # An edge leaps across the map, as at the antimeridian in Web Mercator.
        globe = backend().crs_as_wkt("EPSG:4326")
        rings = continuous(self._moved(rings, crs, globe), 360)
        parts = [
            [clipped(ring, 0, middle - 179.999999, middle + 179.999999) for ring in rings]
            for middle in (-360, 0, 360)
        ]
        parts = [[ring for ring in part if ring.size] for part in parts if part and part[0].size]
        return list(filter(None, (self._moved(part, globe, grid.crs) for part in parts)))

    def _moved(self, rings: list[Array], crs: str, target: str) -> list[Array]:
        """Long edges bend, so they get more corners. Empty if most have no place in the target."""
        moved = []
        for ring in rings:
            x, y = densified(ring)
            ring = np.array(into_crs(x, y, crs, target, self._area.name))
            known = np.isfinite(ring).all(0)
            if known.mean() < 0.5 or known.sum() < 4:
                return []
            moved.append(ring[:, known])
        return moved

    def _in_each_turn(self, rings: list[Array]) -> list[list[Array]]:
        """A polygon over a world grid's seam lies at both its ends."""
        turn, (west, _, east, _) = self.grid.turn, self.grid.bounds
        if not turn:
            return [rings]
        first = int(np.floor((west - rings[0][0].max()) / turn)) + 1
        last = int(np.ceil((east - rings[0][0].min()) / turn))
        shifts = [[[turn * count], [0]] for count in range(first, min(last, first + 4))]
        return [[ring + shift for ring in rings] for shift in shifts]

    def _in_cells(self, rings: list[Array]) -> list[Array]:
        return [np.array(self._flat.to_cells(*ring)) for ring in rings]

    def report(self, monitor: Monitor) -> None:
        if self._short_way:
            text = tr(
                "'{name}' has a polygon whose longitudes leap across the 180° or 0° meridian. "
                "It is taken to cross it, the short way round. If it goes the long way, add "
                "vertices along its edges."
            )
            monitor.warn(text.format(name=self._area.name))

    @property
    def size(self) -> float:
        """The polygons' area, in cells."""
        return self._size

    @property
    def cell_count(self) -> float:
        """About how many cells they cover, wholly or in part."""
        return self._size + self._cut / 2

    def holds(self, rows: Array, columns: Array) -> Array:
        """Which of these fractional rows and columns lie inside."""
        order, inside = np.argsort(rows), np.zeros(len(rows), bool)
        rows, columns = rows[order], columns[order]
        for rings, (top, _, bottom, _) in zip(self._polygons, self._boxes):
            band = slice(*np.searchsorted(rows, [top, bottom]))
            cells = self._in_cells(rings)
            crossed = sum(crossings(ring, rows[band], columns[band]) for ring in cells)
            inside[order[band]] |= crossed % 2 == 1
        return inside

    @property
    def share_on_grid(self) -> float:
        """Of the polygons' area."""
        height, width = self.grid.height, self.grid.period or self.grid.width
        if len(self._boxes) and ((self._boxes >= 0) & (self._boxes <= [height, width] * 2)).all():
            return 1.0  # also if an outline crosses itself, so that its size means nothing
        inside = 0.0
        for cells in map(self._in_cells, self._polygons):
            inside += _size([clipped(clipped(ring, 0, 0, height), 1, 0, width) for ring in cells])
        return min(inside / self._size, 1.0) if self._size > 0 else 0.0

    @property
    def spans(self) -> Array:
        """The top, left, bottom and right of each polygon, at the nearest edges of cells."""
        return self._on_grid(np.rint(self._boxes))

    @property
    def window(self) -> Window:
        """The part of the grid that the polygons may touch."""
        spans = self._on_grid(np.floor(self._boxes) + np.array([0, 0, 1, 1]))
        if not len(spans):
            return Window(0, 0, 0, 0)
        (top, left), (bottom, right) = spans[:, :2].min(0).tolist(), spans[:, 2:].max(0).tolist()
        return Window(top, left, bottom - top, right - left)

    def _on_grid(self, boxes: Array) -> Array:
        boxes = np.clip(boxes, 0, self.grid.window.shape * 2)
        return boxes[(boxes[:, 2:] > boxes[:, :2]).all(1)].astype(int)

    def _near(self, window: Window) -> list[list[Array]]:
        top, left, bottom, right = self._boxes.T
        near = (top < window.row + window.height) & (bottom > window.row)
        near &= (left < window.column + window.width) & (right > window.column)
        return [self._polygons[index] for index in np.flatnonzero(near)]

    def cells(self, window: Window) -> Array:
        """Marks those whose centres lie inside."""
        polygons = [[ring.T.tolist() for ring in rings] for rings in self._near(window)]
        if not polygons:
            return np.zeros(window.shape, bool)
        return backend().rasterize(polygons, self.grid.part(window))

    def shares(self, window: Window) -> Array:
        """How much of each cell lies inside, from 0 to 1."""
        shares = np.zeros(window.shape)
        for rings in map(self._in_cells, self._near(window)):
            part = window_about(rings[0]).intersection(window)
            if part.size:
                shares[part.within(window)] += polygon_shares(rings, part)
        return np.minimum(shares, 1, out=shares)


def _size(rings: list[Array]) -> float:
    return ring_area(rings[0]) - sum(map(ring_area, rings[1:]))
