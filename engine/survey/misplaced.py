"""The message for wells that miss the rasters: both extents, and the likely cause."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..io.grid import Grid
from ..io.rasters.backend import backend
from ..io.reprojection import into_crs
from ..text.translation import tr
from .inputs import Wells


def extent_text(x: Array, y: Array) -> str:
    known = np.isfinite(x) & np.isfinite(y)
    if not known.any():
        return tr("nowhere in that CRS")
    x, y = x[known], y[known]
    return f"X {x.min():.8g} … {x.max():.8g}, Y {y.min():.8g} … {y.max():.8g}"


def grid_extent_text(grid: Grid) -> str:
    return extent_text(np.array(grid.bounds[::2]), np.array(grid.bounds[1::2]))


def misplaced_error(wells: Wells, grid: Grid) -> InputError:
    located = np.isfinite(wells.x) & np.isfinite(wells.y)
    x, y = wells.x[located][:2000], wells.y[located][:2000]

    def hits(x: Array, y: Array, crs: str) -> bool:
        cells = grid.to_cells(*into_crs(x, y, crs, grid.crs, wells.name))
        return bool(grid.window.holds(*cells).mean() > 0.3)

    small = np.abs(x).max() <= 360 and np.abs(y).max() <= 360
    in_degrees = bool(wells.crs) and backend().radians_per_unit(backend().crs_as_wkt(wells.crs)) > 0
    if hits(x, y, wells.crs):
        cause = tr("They lie within the extent, but on cells without data. Check the nodata.")
    elif hits(y, x, wells.crs):
        cause = tr("X and Y seem to be swapped. Run 'Swap X and Y coordinates' on the wells.")
    elif small and not in_degrees and (hits(x, y, "EPSG:4326") or hits(y, x, "EPSG:4326")):
        cause = tr("They look like longitude and latitude. Assign EPSG:4326 to the wells.")
    elif not wells.crs:
        cause = tr("The wells have no CRS. Assign the one that their coordinates are in.")
    elif not grid.crs:
        cause = tr("The rasters have no CRS. Assign the one that their coordinates are in.")
    elif hits(x, y, ""):
        cause = tr("The wells' CRS seems to be wrong: their numbers fit the rasters' CRS.")
    else:
        cause = tr("Check the CRS of both, and that they are of the same area.")
    moved = into_crs(wells.x[located], wells.y[located], wells.crs, grid.crs, wells.name)
    shown = moved if np.isfinite(moved[0]).any() else (x, y)
    return InputError(
        tr(
            "All wells of '{name}' lie outside the rasters' data. Wells: {wells}. "
            "Rasters: {rasters}. {cause}"
        ).format(
            name=wells.name, wells=extent_text(*shown), rasters=grid_extent_text(grid), cause=cause
        )
    )
