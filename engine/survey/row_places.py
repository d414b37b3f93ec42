"""Where the rows lie: in the grid's CRS, and on a plane for measuring distances."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..errors import not_degrees_error
from ..feedback import Monitor
from ..io.grid import Grid
from ..io.rasters.backend import backend
from ..io.rasters.stack import warn_of_shared_crs
from ..io.reprojection import into_crs
from ..text.translation import tr
from .cleaning import group_means
from .inputs import Wells
from .misplaced import misplaced_error
from .output_grid import no_points_error


def own_plane(wells: Wells, x: Array, y: Array) -> Grid:
    """A one-cell grid amid the wells, for measuring distances where there is no raster."""
    crs = backend().crs_as_wkt(wells.crs) if wells.crs else ""
    radians = backend().radians_per_unit(crs) if crs else 0.0
    east = np.angle(np.exp(1j * x * radians).mean()) / radians if radians else x.mean()
    if radians and np.abs(y).max() * radians > np.pi / 2 + 1e-9:
        raise not_degrees_error(wells.name, y.min(), y.max())
    return Grid((east - 0.5, 1.0, 0.0, y.mean() + 0.5, 0.0, -1.0), 1, 1, crs, radians)


def row_positions(wells: Wells, grid: Grid | None, monitor: Monitor) -> Array:
    """Every feature's place in the grid's CRS; NaN where it has none."""
    positions = np.column_stack([wells.x, wells.y]).astype(float)
    located = (np.abs(positions) < 1e15).all(1)
    positions[~located] = np.nan
    if len(located) and not located.any():
        raise no_points_error(wells.name)
    if not located.all():
        monitor.info(tr("{count} features have no geometry.").format(count=(~located).sum()))
    if grid is None or not located.any():
        return positions
    if bool(wells.crs) != bool(grid.crs):
        warn_of_shared_crs(wells.name, monitor)
    x, y = positions[located].T
    if wells.on_grid is None:
        positions[located] = np.column_stack(into_crs(x, y, wells.crs, grid.crs, wells.name))
    else:
        positions[located] = wells.on_grid[located]
    lost = located & np.isnan(positions[:, 0])
    if lost.sum() == located.sum():
        raise misplaced_error(wells, grid)
    if lost.any():
        text = tr(
            "{count} features cannot be brought into the rasters' CRS, and are skipped. "
            "Check their coordinates."
        )
        monitor.warn(text.format(count=lost.sum()))
    return positions


def mean_positions(positions: Array, wells: Array, weights: Array, plane: Grid) -> Array:
    """Averaged as offsets from each well's first point, which keeps a lone well's place exact."""
    first = positions[np.unique(wells, return_index=True)[1]]
    offsets = positions - first[wells]
    if plane.radians:
        offsets[np.abs(offsets) * plane.radians > 1] = 0  # across the antimeridian
    return first + np.column_stack([group_means(axis, wells, weights) for axis in offsets.T])
