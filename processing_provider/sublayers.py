"""GDAL's names of sublayers, such as NETCDF:"file.nc":depth, which Processing does not open."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsRasterLayer

_SUBLAYER = re.compile(r"(NETCDF|GPKG|HDF5|HDF4_\w+|ZARR|GTIFF_DIR):.+", re.IGNORECASE)


def with_sublayers(value: Any) -> Any:
    """The value of a raster parameter, with each such name replaced by its layer."""
    if isinstance(value, list):
        return [with_sublayers(item) for item in value]
    if isinstance(value, str) and _SUBLAYER.fullmatch(value):
        layer = QgsRasterLayer(value, re.split(r"[:/\\]", value)[-1], "gdal")
        return layer if layer.isValid() else value
    return value
