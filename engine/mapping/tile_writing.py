"""Writes what a function makes of each tile."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from functools import partial

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..io.grid import Grid
from ..io.outputs.destinations import Destinations
from ..stats.scores import Scoring
from ..survey.earlier_maps import MARK, wells_mark
from ..survey.survey import Survey
from ..survey.tiles import Tile, map_tiles
from ..text.translation import tr
from .preview import Preview
from .products import QUANTILES, product_unit

# These pass through the wells' values, so they cannot help to map the same wells again.
_FROM_THE_WELLS = {"ESTIMATE", "PROBABILITY", "PRIOR_MEAN", *QUANTILES}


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
    """Write the products named in `keys`, and return previews of all that were computed.

    `compute` may run in a worker: see `map_tiles`.
    """
    grid, coverage = survey.output_grid, np.zeros(2, np.int64)
    previews: dict[str, Preview] = {}
    with ExitStack() as files:
        outputs = {
            key: files.enter_context(
                destinations.raster(
                    key,
                    grid,
                    [band_names[key]],
                    {**tags, **_own_tags(key, survey)},
                    monitor,
                )
            )
            for key in keys
        }
        tiles = map_tiles(survey, scoring, partial(_maps, compute, keys), monitor)
        for window, (maps, counts) in files.enter_context(tiles):
            coverage += counts
            for key, values in maps.items():
                monitor.check()
                if key not in previews:
                    previews[key] = Preview(grid)
                previews[key].add(window, values)
                if key in outputs:
                    outputs[key].write(0, window, values)
        log_coverage(grid, coverage, monitor)
    return previews


def _own_tags(key: str, survey: Survey) -> dict[str, str]:
    tags = survey.quantity.tags(product_unit(key, survey.quantity))
    return tags | {MARK: wells_mark(survey)} if key in _FROM_THE_WELLS else tags


def _maps(
    compute: Callable[[Tile], Mapping[str, Array]], keys: Sequence[str], tile: Tile
) -> tuple[dict[str, Array], Array]:
    products = compute(tile) if tile.wanted.any() else dict.fromkeys(keys, np.empty(0))
    return {key: tile.spread(values) for key, values in products.items()}, tile.coverage


def log_coverage(grid: Grid, coverage: Array, monitor: Monitor) -> None:
    """From the sum of the tiles' own."""
    mapped, lacking = coverage.tolist()
    if mapped == 0:
        raise InputError(
            tr("No cell of the grid has data. Check that it overlaps the mask and the rasters.")
        )
    if mapped < grid.window.size:
        text = tr("{count:,} cells are nodata: outside the mask, the trend or every secondary.")
        monitor.info(text.format(count=grid.window.size - mapped))
    if lacking:
        text = tr("{count:,} cells lack some secondaries, and use the weights of the rest.")
        monitor.info(text.format(count=lacking))
