"""The raster interface on osgeo.gdal, for a QGIS without a matching rasterio.

It moves bytes rather than use gdal_array, which breaks when NumPy is upgraded under it.
"""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr

from ...arrays import Array
from ...geometry.lattice import Window
from ..grid import Grid
from .backend import NODATA, BandInfo, LibraryError, Polygon, RasterInfo, band_tags, geotiff_options


@contextmanager
def gdal_errors() -> Iterator[None]:
    """Works whether or not the host has turned GDAL's exceptions on: that switch is global."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.ErrorReset()
    try:
        yield
    except RuntimeError as error:
        raise LibraryError(str(error)) from error
    finally:
        gdal.PopErrorHandler()


def required(result: Any) -> Any:
    if not result:
        raise LibraryError(gdal.GetLastErrorMsg())
    return result


def _band_info(band: Any) -> BandInfo:
    dtype = gdal.GetDataTypeName(band.DataType).lower()
    if dtype == "byte":
        signed = band.GetMetadata("IMAGE_STRUCTURE").get("PIXELTYPE") == "SIGNEDBYTE"
        dtype = "int8" if signed else "uint8"
    scale, offset = band.GetScale(), band.GetOffset()
    return BandInfo(
        band.GetDescription(),
        "complex" if dtype.startswith("c") else dtype,
        1.0 if scale is None else scale,
        offset or 0.0,
        band.GetNoDataValue(),
        not band.GetMaskFlags() & (gdal.GMF_ALL_VALID | gdal.GMF_NODATA),
        band.GetColorInterpretation() == gdal.GCI_AlphaBand,
    )


def _read(band: Any, dtype: str, window: Window, shape: tuple[int, int] | None) -> Array:
    height, width = shape or window.shape
    with gdal_errors():
        data = band.ReadRaster(
            window.column, window.row, window.width, window.height, width, height
        )
        return np.frombuffer(required(data), dtype).reshape(height, width)


class _Reader:
    def __init__(self, source: str) -> None:
        with gdal_errors():
            flags = gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR
            self._dataset = data = required(gdal.OpenEx(source, flags))
            transform, crs = data.GetGeoTransform(), data.GetSpatialRef()
            self.info = RasterInfo(
                None if transform == (0, 1, 0, 0, 0, 1) else transform,
                data.RasterYSize,
                data.RasterXSize,
                crs.ExportToWkt(["FORMAT=WKT2_2019"]) if crs else "",
                data.GetDriver().ShortName,
                tuple(_band_info(data.GetRasterBand(i + 1)) for i in range(data.RasterCount)),
                tuple(data.GetFileList() or ()),
                tuple(name for name, _ in data.GetSubDatasets()),
                data.GetMetadata(),
            )

    def read(self, band: int, window: Window, shape: tuple[int, int] | None = None) -> Array:
        dtype = self.info.bands[band].dtype
        return _read(self._dataset.GetRasterBand(band + 1), dtype, window, shape)

    def valid(self, band: int, window: Window, shape: tuple[int, int] | None = None) -> Array:
        mask = self._dataset.GetRasterBand(band + 1).GetMaskBand()
        return _read(mask, _band_info(mask).dtype, window, shape) > 0

    def close(self) -> None:
        self._dataset = None


class _Writer:
    def __init__(
        self, path: str, grid: Grid, names: Sequence[str], tags: Mapping[str, str]
    ) -> None:
        # Sparse, or closing a cancelled file would first fill all of it.
        options = [f"{key}={value}" for key, value in geotiff_options().items()] + ["SPARSE_OK=YES"]
        size = grid.width, grid.height, len(names)
        with gdal_errors():
            driver = gdal.GetDriverByName("GTiff")
            self._dataset = required(driver.Create(path, *size, gdal.GDT_Float32, options))
            self._dataset.SetGeoTransform(grid.transform)
            self._dataset.SetProjection(grid.crs)
            self._dataset.SetMetadata(dict(tags))
            for index, name in enumerate(names):
                band = self._dataset.GetRasterBand(index + 1)
                band.SetDescription(name)
                band.SetNoDataValue(NODATA)
                if own := band_tags(tags):
                    band.SetUnitType(own.get("UNIT", ""))
                    band.SetMetadata(own)

    def write(self, band: int, window: Window, values: Array) -> None:
        place = window.column, window.row, window.width, window.height
        with gdal_errors():
            required(
                not self._dataset.GetRasterBand(band + 1).WriteRaster(*place, values.tobytes())
            )

    def close(self) -> None:
        with gdal_errors():
            dataset, self._dataset = self._dataset, None
            if dataset is not None:
                # Else a failed file is closed by the garbage collector, inside some later call.
                getattr(dataset, "Close", dataset.FlushCache)()
                del dataset
                required(gdal.GetLastErrorType() < gdal.CE_Failure)


open_raster, create_geotiff = _Reader, _Writer


def driver_for(extension: str) -> str | None:
    for index in range(gdal.GetDriverCount()):
        driver = gdal.GetDriver(index)
        about = driver.GetMetadata() or {}
        writes = "DCAP_RASTER" in about and ("DCAP_CREATE" in about or "DCAP_CREATECOPY" in about)
        if writes and extension in about.get("DMD_EXTENSIONS", "").split():
            return str(driver.ShortName)
    return None


def convert(source: str, target: str, driver: str, strict: bool) -> None:
    with gdal_errors():
        original = required(gdal.Open(source))
        required(
            gdal.GetDriverByName(driver).CreateCopy(target, original, strict=strict)
        ).FlushCache()


def spatial_reference(crs: str) -> Any:
    reference = osr.SpatialReference()
    with gdal_errors():
        required(reference.SetFromUserInput(crs) == 0)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def crs_as_wkt(crs: str) -> str:
    return str(spatial_reference(crs).ExportToWkt(["FORMAT=WKT2_2019"]))


def same_crs(first: str, second: str) -> bool:
    return first == second or bool(spatial_reference(first).IsSame(spatial_reference(second)))


def radians_per_unit(crs: str) -> float:
    reference = spatial_reference(crs)
    return float(reference.GetAngularUnits()) if reference.IsGeographic() else 0.0


def reproject(x: Array, y: Array, source: str, target: str) -> tuple[Array, Array]:
    with gdal_errors():
        operation = osr.CreateCoordinateTransformation(
            spatial_reference(source), spatial_reference(target)
        )
        moved = _reproject(required(operation), np.column_stack([x, y]))
    return moved[:, 0], moved[:, 1]


def _reproject(operation: Any, points: Array) -> Array:
    try:
        return np.array(operation.TransformPoints(points.tolist()))[:, :2]
    except RuntimeError:
        if len(points) == 1:
            return np.full((1, 2), np.nan)
        # With exceptions on, one bad point fails the whole call, so close in on it.
        return np.vstack([_reproject(operation, half) for half in np.array_split(points, 2)])


def rasterize(polygons: Sequence[Polygon], grid: Grid) -> Array:
    with gdal_errors():
        target = gdal.GetDriverByName("MEM").Create("", grid.width, grid.height, 1, gdal.GDT_Byte)
        target.SetGeoTransform(grid.transform)
        name = "MEM" if int(gdal.VersionInfo()) >= 3110000 else "Memory"
        source = ogr.GetDriverByName(name).CreateDataSource("")
        layer = source.CreateLayer("mask")
        for polygon in polygons:
            feature = ogr.Feature(layer.GetLayerDefn())
            text = json.dumps({"type": "Polygon", "coordinates": polygon})
            feature.SetGeometry(ogr.CreateGeometryFromJson(text))
            layer.CreateFeature(feature)
        required(not gdal.RasterizeLayer(target, [1], layer, burn_values=[1]))
    return _read(target.GetRasterBand(1), "uint8", grid.window, None) > 0


def swap_cache_size(size: int) -> int:
    former = int(gdal.GetCacheMax())
    gdal.SetCacheMax(size)
    return former
