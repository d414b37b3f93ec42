"""Float rasters written window by window, and checked before they count as written."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...feedback import Monitor
from ...geometry.lattice import Window
from ...text.translation import tr
from ..grid import Grid
from ..grid_formats import writing
from ..grid_formats.export import Export
from ..grid_formats.nodes import FormatError
from ..rasters.backend import NODATA, LibraryError, Writer, backend, small_cache
from .raster_check import census, verify_raster
from .staging import Staging, require_room, write_error

MOST_OUTPUT_BANDS = 65_535
# Where several drivers claim an extension, the one that people mean.
_DRIVERS = {"": "GTiff", "tif": "GTiff", "tiff": "GTiff", "grd": "GSBG", "img": "HFA"}
_DRIVERS |= {"nc": "netCDF", "sdat": "SAGA", "dat": "ENVI"} | writing.EXTENSIONS
# Pictures cannot hold the values, and a VRT would point at a scratch file.
_UNFIT = ("VRT", "PNG", "JPEG", "GIF", "BMP", "WEBP", "JP2OpenJPEG", "PDF", "MBTiles", "XPM", "PNM")

_ONE_BAND = ("AAIGrid", "GPKG", "GSBG", "netCDF", "RST", "SAGA", "XYZ", *writing.WRITERS)


class RasterOutput:
    def __init__(self, writer: Writer, target: Path, bands: int) -> None:
        self._writer, self._target = writer, target
        self.counts = np.zeros((bands, 2), np.int64)

    def write(self, band: int, window: Window, values: Array) -> None:
        """NaN becomes nodata. Write each cell once."""
        with np.errstate(over="ignore"):
            stored = values.astype(np.float32).reshape(window.shape)
        stored[~np.isfinite(stored)] = NODATA
        self.counts[band] += census(stored)
        try:
            self._writer.write(band, window, stored)
        except LibraryError as error:
            raise write_error(self._target, error) from error


def output_driver(target: str | os.PathLike[str]) -> str:
    extension = Path(target).suffix.lower().lstrip(".")
    driver = _DRIVERS.get(extension) or backend().driver_for(extension)
    if driver is None or driver in _UNFIT:
        raise InputError(
            tr("'{path}' names no raster format that holds real numbers. Use .tif.").format(
                path=target
            )
        )
    return driver


@contextmanager
def raster_output(
    target: str | os.PathLike[str],
    grid: Grid,
    names: Sequence[str],
    tags: Mapping[str, str],
    staging: Staging,
    monitor: Monitor,
) -> Iterator[RasterOutput]:
    """A tiled, compressed GeoTIFF, converted at the end if the extension names another format."""
    target, driver = Path(target), output_driver(target)
    if len(names) > 1 and driver in _ONE_BAND:
        raise write_error(target, tr("this format cannot hold these bands on this grid"))
    staged = staging.path_for(target)
    scratch = staged.with_name("~scratch")
    geotiff = staged if driver == "GTiff" else scratch / "map.tif"
    # Real values hardly compress; only a map that is mostly nodata would be this much smaller.
    needed = grid.height * grid.width * len(names) * 4
    if needed / 20 > shutil.disk_usage(staged.parent).free:
        raise write_error(target, tr("it needs up to {size:,.0f} MB").format(size=needed / 1e6))
    try:
        if driver in writing.WRITERS:
            writing.refuse_unfit(driver, grid)
        with small_cache():
            geotiff.parent.mkdir(exist_ok=True)
            writer = backend().create_geotiff(str(geotiff), grid, names, tags)
            output = RasterOutput(writer, target, len(names))
            try:
                yield output
            except BaseException:
                _abandon(writer)
                raise
            writer.close()
            if driver in writing.WRITERS:
                verify_raster(geotiff, grid, output.counts, monitor)
                _export(geotiff, staged, driver, grid, names[0], monitor)
            else:
                if geotiff != staged:
                    # ERS wants a CRS table that Debian's GDAL lacks, and then has no CRS.
                    backend().convert(str(geotiff), str(staged), driver, strict=driver != "ERS")
                require_room(staged, target)
                verify_raster(staged, grid, output.counts, monitor)
            if geotiff != staged:
                shutil.rmtree(scratch)
    except (LibraryError, FormatError, OSError) as error:
        raise write_error(target, error) from error


def _export(geotiff: Path, path: Path, kind: str, grid: Grid, name: str, monitor: Monitor) -> None:
    with closing(backend().open_raster(str(geotiff))) as reader:

        def read(window: Window) -> Array:
            values = reader.read(0, window)
            return np.where(values == np.float32(NODATA), np.nan, values)

        writing.write_grid(path, kind, Export(grid, name, read, monitor), grid.crs)


def _abandon(writer: Writer) -> None:
    try:
        writer.close()
    except LibraryError:
        return  # the failure that brought us here is the one to report
