"""The raster interface on rasterio."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

import numpy as np
import rasterio
import rasterio.drivers
import rasterio.env
import rasterio.features
import rasterio.shutil
import rasterio.warp
from rasterio._err import CPLE_BaseError
from rasterio.crs import CRS
from rasterio.enums import ColorInterp, MaskFlags
from rasterio.errors import CRSError, NotGeoreferencedWarning, RasterioError
from rasterio.transform import Affine

from ...arrays import Array
from ...geometry.lattice import Window
from ..grid import Grid
from .backend import NODATA, BandInfo, LibraryError, Polygon, RasterInfo, band_tags, geotiff_options


@contextmanager
def _library() -> Iterator[None]:
    try:
        yield
    # SystemError: GDAL failed and gave no cause, as some drivers do on a full disk.
    except (RasterioError, CPLE_BaseError, CRSError, OSError, SystemError) as error:
        raise LibraryError(str(error.__cause__ or error)) from error


@contextmanager
def _opening() -> Iterator[None]:
    with _library(), warnings.catch_warnings():
        warnings.simplefilter("ignore", NotGeoreferencedWarning)
        yield


def _window(window: Window) -> tuple[tuple[int, int], ...]:
    return (window.row, window.row + window.height), (window.column, window.column + window.width)


def _band_infos(data: rasterio.DatasetReader) -> tuple[BandInfo, ...]:
    """Each property visits every band, so it is read once: a simulation has thousands."""
    names = [name or "" for name in data.descriptions]
    masked = [{MaskFlags.all_valid, MaskFlags.nodata}.isdisjoint(f) for f in data.mask_flag_enums]
    alpha = [meaning == ColorInterp.alpha for meaning in data.colorinterp]
    columns = names, data.dtypes, data.scales, data.offsets, data.nodatavals, masked, alpha
    return tuple(map(BandInfo, *columns))


class _Reader:
    def __init__(self, source: str) -> None:
        with _opening():
            self._dataset = data = rasterio.open(source)
            self.info = RasterInfo(
                None if data.transform.is_identity else data.transform.to_gdal(),
                data.height,
                data.width,
                data.crs.to_wkt(version="WKT2_2019") if data.crs else "",
                data.driver,
                _band_infos(data),
                tuple(data.files),
                tuple(data.subdatasets),
                data.tags(),
            )

    def read(self, band: int, window: Window, shape: tuple[int, int] | None = None) -> Array:
        with _library():
            return self._dataset.read(band + 1, window=_window(window), out_shape=shape)

    def valid(self, band: int, window: Window, shape: tuple[int, int] | None = None) -> Array:
        with _library():
            return self._dataset.read_masks(band + 1, window=_window(window), out_shape=shape) > 0

    def close(self) -> None:
        self._dataset.close()


class _Writer:
    def __init__(
        self, path: str, grid: Grid, names: Sequence[str], tags: Mapping[str, str]
    ) -> None:
        with _opening():
            self._dataset = rasterio.open(
                path,
                "w",
                driver="GTiff",
                height=grid.height,
                width=grid.width,
                count=len(names),
                dtype="float32",
                crs=CRS.from_wkt(grid.crs) if grid.crs else None,
                transform=Affine.from_gdal(*grid.transform),
                nodata=NODATA,
                sparse_ok=True,  # or closing a cancelled file would first fill all of it
                **{key.lower(): value for key, value in geotiff_options().items()},
            )
            self._dataset.descriptions = tuple(names)
            self._dataset.update_tags(**tags)
            if own := band_tags(tags):
                self._dataset.units = (own.get("UNIT"),) * len(names)
                for band in self._dataset.indexes:
                    self._dataset.update_tags(band, **own)

    def write(self, band: int, window: Window, values: Array) -> None:
        with _library():
            self._dataset.write(values[None], [band + 1], window=_window(window))

    def close(self) -> None:
        with _library():
            self._dataset.close()


open_raster, create_geotiff = _Reader, _Writer


def driver_for(extension: str) -> str | None:
    return rasterio.drivers.raster_driver_extensions().get(extension)


def convert(source: str, target: str, driver: str, strict: bool) -> None:
    with _opening():
        rasterio.shutil.copy(source, target, driver=driver, strict=strict)


def crs_as_wkt(crs: str) -> str:
    with _library(), rasterio.Env():
        return str(CRS.from_user_input(crs).to_wkt(version="WKT2_2019"))


def same_crs(first: str, second: str) -> bool:
    return first == second or bool(CRS.from_wkt(first) == CRS.from_wkt(second))


def radians_per_unit(crs: str) -> float:
    parsed = CRS.from_wkt(crs)
    return float(parsed.units_factor[1]) if parsed.is_geographic else 0.0


def reproject(x: Array, y: Array, source: str, target: str) -> tuple[Array, Array]:
    with _library(), rasterio.Env():
        return _reproject(x, y, CRS.from_wkt(source), CRS.from_wkt(target))


def _reproject(x: Array, y: Array, source: CRS, target: CRS) -> tuple[Array, Array]:
    try:
        moved = np.array(rasterio.warp.transform(source, target, x, y))
    except CPLE_BaseError as error:
        if "coordinate operations" in str(error):
            raise
        if len(x) == 1:
            return np.array([np.nan]), np.array([np.nan])
        # One bad point fails the whole call, so close in on it.
        halves = zip(np.array_split(x, 2), np.array_split(y, 2))
        moved = np.hstack([_reproject(*half, source, target) for half in halves])
    return moved[0], moved[1]


def rasterize(polygons: Sequence[Polygon], grid: Grid) -> Array:
    shapes = [{"type": "Polygon", "coordinates": polygon} for polygon in polygons]
    transform = Affine.from_gdal(*grid.transform)
    with _opening():
        return rasterio.features.geometry_mask(shapes, grid.window.shape, transform, invert=True)


def swap_cache_size(size: int) -> int:
    former = int(rasterio.env.get_gdal_config("GDAL_CACHEMAX"))
    rasterio.env.set_gdal_config("GDAL_CACHEMAX", size)
    return former
