"""A raster written again as the engine reads it, for programs that would read it otherwise."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing

import numpy as np

from ...errors import InputError
from ...feedback import Monitor
from ...text.translation import tr
from ..grid import Grid
from ..rasters.source import Raster, Source
from .destinations import Destinations


def copy_raster(
    raster: Raster,
    key: str,
    destinations: Destinations,
    monitor: Monitor,
    bands: Sequence[int] = (),
) -> Grid:
    """`bands` count from 0; none means all."""
    with closing(Source(raster, monitor)) as source:
        destinations.staging.protect(source.info.files)
        grid, tiles, count = source.grid, source.grid.tiles(), 0
        bands = bands or source.bands
        names = [source.info.bands[band].name or source.name for band in bands]
        with destinations.raster(key, grid, names, {}, monitor) as output:
            for index, band in enumerate(bands):
                for done, tile in enumerate(tiles):
                    monitor.step((index + done / len(tiles)) / len(names))
                    values = source.read(band, tile)
                    count += int(np.isfinite(values).sum())
                    output.write(index, tile, values)
            if not count:
                raise InputError(tr("'{name}' has no data in any cell.").format(name=source.name))
    return grid
