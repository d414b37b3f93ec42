"""Writes what a function makes of each tile."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..io.destinations import Destinations
from ..io.grid import Grid
from ..stats.scores import Scoring
from ..survey.survey import Survey
from ..survey.tiles import Tile, read_tiles
from ..translation import tr
from .preview import Preview


def write_tiles(
    survey: Survey,
    scoring: Scoring,
    compute: Callable[[Tile], Mapping[str, Array]],
    keys: Sequence[str],
    band_names: Mapping[str, str],
    tags: Mapping[str, str],
    destinations: Destinations,
    monitor: Monitor,
) -> dict[str, Preview]:
    """Write the products named in `keys`, and return previews of all that were computed."""
    grid = survey.output_grid
    previews: dict[str, Preview] = {}
    mapped = partial = 0
    with ExitStack() as files:
        outputs = {
            key: files.enter_context(
                destinations.raster(key, grid, [band_names[key]], tags, monitor)
            )
            for key in keys
        }
        for tile in files.enter_context(read_tiles(survey, scoring, monitor)):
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
