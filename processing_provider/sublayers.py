"""Rasters that Processing does not open: GDAL's sublayers, and grids that only the engine reads."""

from __future__ import annotations

import os
import re
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

_SUBLAYER = re.compile(r"(NETCDF|GPKG|HDF5|HDF4_\w+|ZARR|GTIFF_DIR):.+", re.IGNORECASE)


def checkable(algorithm: Any, parameters: dict[str, Any]) -> dict[str, Any]:
    """For QGIS's check of the values. Any file passes as a raster: the run says what is wrong."""

    def accepted(value: Any) -> Any:
        if isinstance(value, list):
            return [accepted(item) for item in value]
        is_file = isinstance(value, str) and os.path.isfile(value)
        return QgsRasterLayer() if is_file else with_sublayers(value)

    definitions = algorithm.parameterDefinitions()
    rasters = {each.name() for each in definitions if each.type() in ("raster", "multilayer")}
    return {key: accepted(value) if key in rasters else value for key, value in parameters.items()}


class RasterFile:
    """Stands in for the layer of a file that QGIS cannot open."""

    def __init__(self, path: str) -> None:
        self._path = path

    def source(self) -> str:
        return self._path

    def name(self) -> str:
        return os.path.splitext(os.path.basename(self._path))[0]

    def providerType(self) -> str:
        return "gdal"

    def crs(self) -> Any:
        return QgsCoordinateReferenceSystem()

    def dataProvider(self) -> None:
        return None

    def bandCount(self) -> int:
        return 0


def with_sublayers(value: Any) -> Any:
    """The value of a raster parameter, with names like NETCDF:"a.nc":depth made layers."""
    if isinstance(value, list):
        return [with_sublayers(item) for item in value]
    if isinstance(value, str) and _SUBLAYER.fullmatch(value):
        layer = QgsRasterLayer(value, re.split(r"[:/\\]", value)[-1], "gdal")
        return layer if layer.isValid() else value
    return value
