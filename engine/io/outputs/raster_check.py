"""Reads a raster back, to be sure that it was written whole."""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import takewhile
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...feedback import Monitor
from ...geometry.lattice import Window
from ...parallel.workers import current_workers
from ...text.notes import OneOf
from ...text.translation import tr
from ..grid import Grid
from ..rasters.backend import NODATA, LibraryError, backend


def census(values: Array) -> Array:
    """The cells with values, and those of zero, which is how a raw file's unwritten parts read."""
    return np.array([np.count_nonzero(np.abs(values) < -NODATA / 2), np.count_nonzero(values == 0)])


def verify_raster(path: Path, grid: Grid, counts: Array, monitor: Monitor) -> None:
    """GDAL may meet a full disk only while closing, and then says nothing. So read it back."""
    with closing(backend().open_raster(str(path))) as reader:
        info = reader.info
        stored = Grid(info.transform or (0, 1, 0, 0, 0, 1), info.height, info.width)
        slack = 0.01 * np.abs(np.array(grid.transform)[[1, 2, 4, 5]]).max()
        moved = np.abs(np.subtract(stored.bounds, grid.bounds)).max() > slack
        if moved or (len(info.bands), stored.window) != (len(counts), grid.window):
            raise LibraryError(tr("this format cannot hold these bands on this grid"))
        if grid.crs and not info.crs:
            text = tr(
                "'{name}' is written without its CRS, which this format could not hold. Write "
                "a GeoTIFF to keep it."
            )
            several = tr(
                "These are written without their CRS, which their format could not hold: "
                "{list}. Write GeoTIFFs to keep it."
            )
            monitor.warn(text.format(name=path.name), one_of=OneOf(several, path.name))
    found = _read_census(path, grid, len(counts), info.driver, monitor)
    if (found[:, 0] < counts[:, 0]).any() or (found[:, 1] > counts[:, 1]).any():
        raise LibraryError(tr("the file came out incomplete"))


def _read_census(path: Path, grid: Grid, bands: int, driver: str, monitor: Monitor) -> Array:
    tiles = [(band, window) for band in range(bands) for window in grid.shares()]
    # GDAL lets go of Python's lock while it decompresses. Other drivers may allow one reader only.
    threads = min(current_workers().cores, len(tiles) // 4) if driver == "GTiff" else 1
    stop = threading.Event()

    def count(part: list[tuple[int, Window]], check: Callable[[], None]) -> Array:
        found = np.zeros((bands, 2), np.int64)
        with closing(backend().open_raster(str(path))) as own:
            for band, window in takewhile(lambda _: not stop.is_set(), part):
                check()
                found[band] += census(own.read(band, window))
        return found

    with ThreadPoolExecutor(max(threads - 1, 1)) as pool:
        try:
            others = [
                pool.submit(count, tiles[n::threads], lambda: None) for n in range(1, threads)
            ]
            found = count(tiles[:: max(threads, 1)], monitor.check)
            found += sum(other.result() for other in others)
        finally:
            stop.set()
    return found
