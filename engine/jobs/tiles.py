"""Streams a survey's rasters through in tiles, and writes what a function makes of each."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..io.grid import Grid
from ..io.output import output_driver, raster_output
from ..io.polygons import Area, GriddedArea
from ..io.stack import Stack, open_stack
from ..io.staging import Staging
from ..spatial.lattice import Window
from ..stats.scores import Scoring
from ..translation import tr
from .survey import Survey

PREVIEW_SIDE = 600


@dataclass(frozen=True)
class Tile:
    """`secondaries` (scores, variables by cells) and `trend` hold the wanted cells, in row order.

    `monitor` spans this tile's share of the progress.
    """

    window: Window
    wanted: Array
    secondaries: Array
    trend: Array | None
    monitor: Monitor

    def spread(self, values: Array) -> Array:
        """The wanted cells' values on the whole window, NaN elsewhere."""
        if values.size == self.wanted.size:
            return values.reshape(self.wanted.shape)
        full = np.full(self.wanted.shape, np.nan)
        full[self.wanted] = values
        return full


@contextmanager
def read_tiles(
    survey: Survey, scoring: Scoring, mask: Area | None, monitor: Monitor
) -> Iterator[Iterator[Tile]]:
    """Wanted cells are those in the mask that the trend and at least one secondary cover."""
    with open_stack(survey.rasters, monitor) as stack:
        area = GriddedArea(mask, stack.grid) if mask else None
        windows = stack.grid.tiles(max(len(scoring.secondaries), 1))
        edges = np.cumsum([0, *(window.size for window in windows)]) / stack.grid.window.size
        yield (
            _read(survey, scoring, stack, area, window, monitor.part(start, end))
            for window, start, end in zip(windows, edges, edges[1:])
        )


def _read(
    survey: Survey,
    scoring: Scoring,
    stack: Stack,
    area: GriddedArea | None,
    window: Window,
    monitor: Monitor,
) -> Tile:
    monitor.step(0)
    wanted = area.cells(window) if area else np.ones(window.shape, bool)
    scores = np.empty((len(scoring.secondaries), window.size))
    if not wanted.any():
        return Tile(window, wanted, scores[:, :0], None, monitor)
    source, values = -1, scores[:0]
    for row, secondary in enumerate(scoring.secondaries):
        monitor.check()
        if secondary.source != source:
            source = secondary.source
            variable = survey.variables[source]
            if variable.layer is None:
                text = tr("'{name}' is a field of the wells, so it cannot be used in a raster.")
                raise InputError(text.format(name=variable.name))
            values = stack.layers[variable.layer].read(window).ravel()
        scores[row] = secondary.scores(values)
    if len(scores):
        wanted &= np.isfinite(scores).any(0).reshape(window.shape)
    trend = None
    if stack.trend:
        trend = stack.trend.read(window)
        wanted &= np.isfinite(trend)
        trend = trend[wanted]
    return Tile(
        window, wanted, scores if wanted.all() else scores[:, wanted.ravel()], trend, monitor
    )


class Preview:
    """Every n-th cell of a raster, for figures and styles."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.step = -(-max(grid.window.shape) // PREVIEW_SIDE)
        self.values = np.full([-(-side // self.step) for side in grid.window.shape], np.nan, "f4")

    def add(self, window: Window, values: Array) -> None:
        part = values[-window.row % self.step :: self.step, -window.column % self.step :: self.step]
        row, column = -(-window.row // self.step), -(-window.column // self.step)
        with np.errstate(over="ignore"):
            self.values[row : row + part.shape[0], column : column + part.shape[1]] = part


Targets = Mapping[str, "str | os.PathLike[str]"]


def reserve_rasters(targets: Targets, staging: Staging) -> None:
    for target in targets.values():
        output_driver(target)
    staging.reserve(targets.values())


def write_tiles(
    survey: Survey,
    scoring: Scoring,
    compute: Callable[[Tile], Mapping[str, Array]],
    targets: Targets,
    band_names: Mapping[str, str],
    tags: Mapping[str, str],
    staging: Staging,
    monitor: Monitor,
) -> dict[str, Preview]:
    """Write the products that have a target, and return previews of all that were computed."""
    grid = survey.output_grid
    staging.protect(survey.files)
    reserve_rasters(targets, staging)
    previews: dict[str, Preview] = {}
    mapped = partial = 0
    with ExitStack() as files:
        outputs = {
            key: files.enter_context(
                raster_output(target, grid, [band_names[key]], tags, staging, monitor)
            )
            for key, target in targets.items()
        }
        for tile in files.enter_context(read_tiles(survey, scoring, survey.mask, monitor)):
            count = tile.secondaries.shape[1]
            mapped += count
            partial += int(np.isnan(tile.secondaries).any(0).sum())
            products = compute(tile) if count else dict.fromkeys(outputs, np.empty(0))
            for key, values in products.items():
                monitor.check()
                full = tile.spread(values)
                if key not in previews:
                    previews[key] = Preview(grid)
                previews[key].add(tile.window, full)
                if key in outputs:
                    outputs[key].write(0, tile.window, full)
        log_coverage(grid, mapped, partial, monitor)
    return previews


def log_coverage(grid: Grid, mapped: int, partial: int, monitor: Monitor) -> None:
    if mapped == 0:
        raise InputError(
            tr("No cell of the grid has data. Check that it overlaps the mask and the rasters.")
        )
    if mapped < grid.window.size:
        text = tr("{count:,} cells are nodata: outside the mask, the trend or every secondary.")
        monitor.info(text.format(count=grid.window.size - mapped))
    if partial:
        text = tr("{count:,} cells lack some secondaries, and use the weights of the rest.")
        monitor.info(text.format(count=partial))
