"""The CRS of what has none: the one, of those at hand, in which raster and points meet."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..text.notes import OneOf
from ..text.translation import tr
from .grid import Grid
from .polygons import Area
from .rasters.backend import backend
from .rasters.source import Source, with_crs
from .reprojection import into_crs

_MOST_POINTS = 2000


def _cells(grid: Grid, points: Array, crs: str) -> Array:
    """Stacked rows and columns of some of the points; none if they cannot get there."""
    x, y = points[:, :: points.shape[1] // _MOST_POINTS + 1]
    if grid.radians and not grid.fits_degrees:
        return np.empty((2, 0))
    try:
        cells = np.array(grid.to_cells(*into_crs(x, y, crs, grid.crs, "")))
    except InputError:
        return np.empty((2, 0))
    return cells[:, np.isfinite(cells).all(0)]


def points_held(grid: Grid, points: Array, crs: str) -> float:
    """How many lie on the grid. Points that only surround it count as half of one."""
    cells = _cells(grid, points, crs)
    around = cells.size and (cells.min(1) < grid.window.shape).all() and (cells.max(1) > 0).all()
    return float(grid.window.holds(*cells).sum() or 0.5 * around)


def first_that_fits(candidates: Sequence[str], held: Sequence[float]) -> str:
    best = max(held, default=0)
    return next((crs for crs, count in zip(candidates, held) if count > best / 2), "")


def assumed_crs(
    source: Source, candidates: Sequence[str], points: Array, crs: str, monitor: Monitor
) -> str:
    """The first candidate that puts the raster under the points, which are in `crs`; else WGS 84
    if that does; else empty.
    """
    held = [points_held(with_crs(source.grid, each), points, crs) for each in candidates]
    chosen = first_that_fits(candidates, held)
    if not chosen:
        globe = with_crs(source.grid, backend().crs_as_wkt("EPSG:4326"))
        cells = np.floor(_cells(globe, points, crs))
        # A small local grid may fit degrees too, but then all the points fall in a cell or two.
        if np.unique(cells[:, globe.window.holds(*cells)], axis=1).shape[1] > 2:
            chosen = globe.crs
    if chosen:
        warn_of_assumed_crs(source.name, chosen, monitor)
    return chosen


def crs_under_areas(source: Source, areas: Sequence[Area], monitor: Monitor) -> str:
    corners = [corner[:2] for area in areas for rings in area.polygons for corner in rings[0]]
    if not (corners and areas[0].crs):
        return ""
    crs = backend().crs_as_wkt(areas[0].crs)
    return assumed_crs(source, [crs], np.array(corners, float).T, crs, monitor)


def warn_of_assumed_crs(name: str, crs: str, monitor: Monitor) -> None:
    title = re.search(r'"([^"]*)"', crs)
    text = tr("'{name}' has no CRS, and is taken to be in {crs}. If it is not, assign its own.")
    several = tr(
        "These have no CRS, and are taken to be in the one shown: {list}. If they are "
        "not, assign their own."
    )
    monitor.warn(
        text.format(name=name, crs=title[1] if title else crs),
        one_of=OneOf(several, name, title[1] if title else crs),
    )
