"""A trend on the grid."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack, closing
from functools import partial

import numpy as np

from ..arrays import Array
from ..drift.moving_window import MovingWindow, combine_trends
from ..feedback import Monitor
from ..fitting.trend import Trend
from ..geometry.fault_table import GROUP, crossings_between, fault_table
from ..geometry.lattice import Window
from ..geometry.ordering import compact_groups
from ..io.grid import Grid
from ..io.outputs.destinations import Destinations
from ..io.polygons import GriddedArea
from ..parallel.dispatch import in_parallel
from ..text.translation import tr
from .preview import Preview

_STEP_AMONG_FAULTS, _CUT = 6, 0.01


def write_trend(
    trend: Trend, keys: Sequence[str], destinations: Destinations, monitor: Monitor
) -> Preview:
    """OUTPUT is the areal trend; COMBINED has one band a level."""
    survey, grid = trend.survey, trend.survey.output_grid
    at_depth = tr("{field} trend at {depth:.6g}")
    names = {
        "OUTPUT": [tr("{field} trend").format(field=survey.title)],
        "COMBINED": [at_depth.format(field=survey.title, depth=depth) for depth in trend.levels],
    }
    tags = {"FIELD": survey.field, "WINDOW": f"{trend.areal.window:.6g}"}
    tags |= survey.quantity.tags(survey.quantity.unit)
    area, preview = GriddedArea(survey.mask, grid) if survey.mask else None, Preview(grid)
    positive = survey.measured.min() >= 0
    with ExitStack() as files:
        outputs = {
            key: files.enter_context(destinations.raster(key, grid, names[key], tags, monitor))
            for key in keys
        }
        windows, work = grid.shares(), partial(_on_window, trend.areal, grid)
        found = files.enter_context(closing(in_parallel(work, windows, len(windows), monitor)))
        for window, areal in zip(windows, found):
            if area:
                areal[~area.cells(window)] = np.nan
            preview.add(window, areal)
            if "OUTPUT" in outputs:
                outputs["OUTPUT"].write(0, window, areal)
            for band, level in enumerate(trend.at_levels if "COMBINED" in outputs else ()):
                monitor.check()
                combined = combine_trends(areal, level, trend.areal.mean, positive)
                outputs["COMBINED"].write(band, window, combined)
    return preview


def _on_window(trend: MovingWindow, grid: Grid, window: Window, monitor: Monitor) -> Array:
    """Exact every thirtieth of the window, and linear between, but for squares that faults cut."""
    step = int(np.clip(trend.window / 30 / np.linalg.norm(grid.steps, axis=1).max(), 1, 64))
    step = min(step, _STEP_AMONG_FAULTS) if trend.faults else step
    (row, down), (column, across) = np.divmod(window.rows, step), np.divmod(window.columns, step)
    rows, columns = (np.arange(nodes[0], nodes[-1] + 2) * step + 0.5 for nodes in (row, column))
    points = grid.points(rows[:, None], columns).reshape(2, -1).T
    nodes = trend.at(points, monitor.check).reshape(len(rows), len(columns))
    row, column = row - row[0], column - column[0]
    nodes = nodes[row] + (nodes[row + 1] - nodes[row]) * (down / step)[:, None]
    values = nodes[:, column] + (nodes[:, column + 1] - nodes[:, column]) * (across / step)
    if trend.faults and step > 1:
        table = fault_table(trend.faults, points, compact_groups(points, GROUP))
        corner = np.arange(len(points)).reshape(len(rows), len(columns))[:-1, :-1].ravel()
        others = (corner + offset for offset in (1, len(columns), len(columns) + 1))
        cut = np.max([crossings_between(table, corner, other) for other in others], 0) > _CUT
        down, across = np.nonzero(cut.reshape(len(rows) - 1, -1)[row][:, column])
        places = grid.points(window.row + down + 0.5, window.column + across + 0.5)
        values[down, across] = trend.at(places.T, monitor.check)
    return values
