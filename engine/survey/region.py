"""The part of a grid that a survey is about, which on a world raster is a small one."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..geometry.lattice import Window
from ..io.grid import Grid
from ..io.polygons import GriddedArea
from ..text.notes import Action, Remedy
from ..text.translation import tr

_TRUE_WITHIN = 3e6
# A larger part is much like the whole, and then a mask does no more than clip.
_SMALL_SHARE = 0.25


def middle_of(positions: Array, grid: Grid) -> tuple[float, float]:
    """Of longitudes and latitudes, across the antimeridian too. A stray well does not move it."""
    x, y = positions.T
    east = np.angle(np.exp(1j * x * grid.radians).mean()) / grid.radians
    x = x - grid.turn * np.rint((x - east) / grid.turn)
    x, y = np.quantile([x, y], [0.1, 0.9], axis=1).mean(0).tolist()
    return x, y


def surveyed_region(
    grid: Grid, positions: Array, mask: GriddedArea | None, uncut: Window | None, monitor: Monitor
) -> Window | None:
    """Where the rasters' statistics come from, if not everywhere. It may run on over a seam.

    A grid that an extent has cut from the `uncut` raster counts as a mask on that.
    """
    whole = uncut or grid.window
    cells = grid.holding_cells(np.column_stack(grid.to_cells(*positions.T)))
    cells = cells[:, whole.holds(*cells)]
    wells = np.vstack([cells, cells + 1]).T
    cut = np.array([[0, 0, *grid.window.shape]]) if uncut else wells[:0]
    spans = cut if mask is None else mask.spans
    region = _spanned(grid, np.vstack([wells, spans])) if len(spans) else grid.window
    if _reaches_far(grid, region):
        region = _spanned(grid, wells) if len(wells) else region
        if _reaches_far(grid, region) or not _is_small(whole, region):
            text = tr(
                "The map reaches over 3,000 km from its centre, where distances are "
                "distorted. Give a MASK, or map it in parts."
            )
        else:
            text = tr(
                "The map reaches over 3,000 km from its wells, and far from them it is "
                "extrapolation. Give a MASK or a smaller reference grid."
            )
        monitor.warn(text, remedy=Remedy(Action.MASK))
    if not _is_small(whole, region):
        return uncut
    text = tr(
        "The rasters' statistics come from the survey's part of them: {width:,} x {height:,} cells."
    )
    monitor.info(text.format(height=region.height, width=region.width))
    return region


def _is_small(whole: Window, region: Window) -> bool:
    return region.size < _SMALL_SHARE * whole.size


def _spanned(grid: Grid, boxes: Array) -> Window:
    """The least window about boxes of top, left, bottom and right."""
    top, bottom = int(boxes[:, 0].min()), int(boxes[:, 2].max())
    starts, ends = boxes[np.argsort(boxes[:, 1])][:, [1, 3]].T
    ends = np.maximum.accumulate(ends)
    left, right = int(starts[0]), int(ends[-1])
    gaps = np.r_[starts[1:] - ends[:-1], 0]
    widest = int(gaps.argmax())
    if grid.period and gaps[widest] > max(left + grid.period - right, 0):
        left, right = int(starts[widest + 1]), int(ends[widest]) + grid.period
    return Window(top, left, bottom - top, right - left)


def _reaches_far(grid: Grid, region: Window) -> bool:
    if not grid.radians:
        return False
    rows, columns = (np.linspace(0, size, 9) for size in region.shape)
    places = grid.points(region.row + rows[:, None], region.column + columns)
    return bool(np.hypot(*places).max() > _TRUE_WITHIN)
