"""Streams a survey's rasters through in tiles, and gives what a function makes of each."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..geometry.lattice import Window
from ..io.polygons import GriddedArea
from ..io.rasters.shared_reading import over_stack
from ..io.rasters.stack import Stack, open_stack
from ..stats.scores import Scoring, Secondary
from ..text.translation import tr
from .output_grid import uncut_window
from .survey import Survey

Result = TypeVar("Result")


@dataclass(frozen=True)
class Tile:
    """`secondaries` (scores, variables by cells) and `trend` hold the wanted cells, in row order.

    `monitor` spans this tile's share of the progress, and `extra` is what the job sent with it.
    """

    window: Window
    wanted: Array
    secondaries: Array
    trend: Array | None
    monitor: Monitor
    extra: Any = None

    def spread(self, values: Array) -> Array:
        """The wanted cells' values, along the last axis, on the whole window; NaN elsewhere.

        In single precision, as maps are stored.
        """
        shape = *values.shape[:-1], *self.wanted.shape
        with np.errstate(over="ignore"):
            if values.shape[-1] == self.wanted.size:
                return values.astype(np.float32).reshape(shape)
            full = np.full(shape, np.nan, np.float32)
            full[..., self.wanted] = values
        return full

    @property
    def coverage(self) -> Array:
        """How many cells are wanted, and how many of those lack some secondaries."""
        lacking = np.count_nonzero(np.isnan(self.secondaries).any(0))
        return np.array([self.secondaries.shape[1], lacking])


@contextmanager
def map_tiles(
    survey: Survey,
    scoring: Scoring,
    compute: Callable[[Tile], Result],
    monitor: Monitor,
    windows: Sequence[Window] | None = None,
    extra_of: Callable[[Window], Any] = lambda _: None,
    for_statistics: bool = False,
    rounds: float = 1,
) -> Iterator[Iterator[tuple[Window, Result]]]:
    """In the windows' order. `compute` may run in a worker, so it is picklable and says nothing.

    Wanted cells are those in the mask that the trend and at least one secondary cover. For
    statistics, the survey's region takes the place of its mask.
    """
    columns = []
    for secondary in scoring.secondaries:
        variable = survey.variables[secondary.source]
        if variable.layer is None:
            text = tr("'{name}' is a field of the wells, so it cannot be used in a raster.")
            raise InputError(text.format(name=variable.name))
        columns.append((variable.layer, secondary))
    mask, region = (None, survey.region) if for_statistics else (survey.mask, None)
    with open_stack(survey.rasters, monitor) as stack:
        area = GriddedArea(mask, stack.grid) if mask else None
        if region and uncut_window(survey.rasters):
            own = stack.grid.part(region).shares(len(columns))
            windows = [
                w._replace(row=w.row + region.row, column=w.column + region.column) for w in own
            ]
        windows = stack.grid.shares(len(columns)) if windows is None else windows
        read, work = partial(_read, columns, area, region), partial(_computed, compute)
        items = (_Item(window, extra_of(window)) for window in windows)
        with closing(over_stack(stack, read, work, items, len(windows), monitor, rounds)) as found:
            yield found


@dataclass(frozen=True)
class _Item:
    window: Window
    extra: Any


def _computed(
    compute: Callable[[Tile], Result], tile: Tile, monitor: Monitor
) -> tuple[Window, Result]:
    return tile.window, compute(replace(tile, monitor=monitor))


def _read(
    columns: Sequence[tuple[int, Secondary]],
    area: GriddedArea | None,
    region: Window | None,
    stack: Stack,
    item: _Item,
    monitor: Monitor,
) -> Tile:
    monitor.check()
    window = item.window
    wanted = area.cells(window) if area else np.ones(window.shape, bool)
    if region:
        wanted &= np.isin(window.rows, region.rows)[:, None]
        wanted &= np.isin(window.columns, stack.grid.wrapped(region.columns))
    scores = np.empty((len(columns), window.size))
    if not wanted.any():
        return Tile(window, wanted, scores[:, :0].copy(), None, monitor, item.extra)
    last, values = -1, scores[:0]
    for row, (layer, secondary) in enumerate(columns):
        monitor.check()
        if layer != last:
            last, values = layer, stack.layers[layer].read(window).ravel()
        scores[row] = secondary.scores(values)
    if len(scores):
        wanted &= np.isfinite(scores).any(0).reshape(window.shape)
    trend = None
    if stack.trend:
        trend = stack.trend.read(window)
        wanted &= np.isfinite(trend)
        trend = trend[wanted]
    if not wanted.all():
        scores = scores.take(np.flatnonzero(wanted), 1)
    return Tile(window, wanted, scores, trend, monitor, item.extra)
