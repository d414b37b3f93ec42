"""The areas of a grid's cells on the ground."""

from __future__ import annotations

import re
from functools import cached_property

import numpy as np
from scipy import ndimage

from ..arrays import Array
from ..feedback import Monitor
from ..geometry.ellipsoid import ECCENTRICITY_SQUARED, RADIUS, from_earth_centre
from ..geometry.lattice import Window
from ..text.translation import tr
from .grid import Grid
from .rasters.backend import LibraryError, backend

# Survey grids such as UTM are this true, and their users expect the map's own areas.
_TOLERANCE = 0.005
_NODES = 129
_UNIT = re.compile(r'PROJCRS\[.*?\bCS\[Cartesian.*?LENGTHUNIT\["[^"]*",\s*([\d.eE+-]+)', re.DOTALL)


class GroundAreas:
    """In the grid's units squared; on a geographic grid, in square metres of WGS 84."""

    def __init__(self, grid: Grid, monitor: Monitor) -> None:
        self._grid, self._monitor = grid, monitor
        _, x_across, x_down, _, y_across, y_down = grid.transform
        self._on_map = abs(x_across * y_down - x_down * y_across)

    def of(self, window: Window) -> Array:
        if self._grid.radians:
            return self._geographic(window)
        if self._log_scales is None:
            return np.full(window.shape, self._on_map)
        places = (
            cells * (nodes - 1) / max(size - 1, 1)
            for cells, nodes, size in zip(
                (window.rows, window.columns), self._log_scales.shape, self._grid.window.shape
            )
        )
        nodes = np.meshgrid(*places, indexing="ij")
        logs = ndimage.map_coordinates(self._log_scales, nodes, order=1, mode="nearest")
        return self._on_map * np.exp(logs)

    def _geographic(self, window: Window) -> Array:
        grid = self._grid
        latitude = grid.to_map(window.rows[:, None] + 0.5, window.columns + 0.5)[1] * grid.radians
        bend = (1 - ECCENTRICITY_SQUARED) / (1 - ECCENTRICITY_SQUARED * np.sin(latitude) ** 2) ** 2
        # The cosine's mean over the cell's height, rather than its value at the centre.
        cosine = np.maximum(np.cos(latitude), 0) * np.sinc(grid.transform[5] / grid.turn)
        # A world grid may end with its first column again.
        once = window.columns < (grid.period or grid.width)
        return self._on_map * (RADIUS * grid.radians) ** 2 * bend * cosine * once

    @cached_property
    def _log_scales(self) -> Array | None:
        """Of ground area to map area, on a lattice over the grid. None where the map's will do."""
        unit = _UNIT.search(self._grid.crs)
        if unit is None:
            return None
        rows, columns = (np.linspace(0.5, n - 0.5, min(n, _NODES)) for n in self._grid.window.shape)
        down, across = np.array([[0.5, -0.5, 0, 0], [0, 0, 0.5, -0.5]])[:, :, None, None]
        x, y = self._grid.to_map(rows[:, None] + down, columns + across)
        try:
            globe = backend().crs_as_wkt("EPSG:4326")
            degrees = backend().reproject(x.ravel(), y.ravel(), self._grid.crs, globe)
        except LibraryError:
            return None  # another planet, or a local grid
        with np.errstate(invalid="ignore", divide="ignore"):
            ends = from_earth_centre(*np.radians(degrees)).reshape(3, *x.shape)
            normals = np.cross(ends[:, 0] - ends[:, 1], ends[:, 2] - ends[:, 3], axis=0)
            logs = np.log(np.linalg.norm(normals, axis=0) / (self._on_map * float(unit[1]) ** 2))
        known = np.isfinite(logs)
        if not known.any():
            return None
        nearest = ndimage.distance_transform_edt(~known, None, False, True)
        # A datum shift that changes between two sides of a cell would leave a spike.
        logs = ndimage.median_filter(logs[tuple(nearest)], 3, mode="nearest")
        if np.abs(logs).max() < _TOLERANCE:
            return None
        text = tr("Areas are those on the ground: {low:.3g} to {high:.3g} times those on this map.")
        self._monitor.info(text.format(low=np.exp(logs.min()), high=np.exp(logs.max())))
        return logs
