"""The CRS of coordinates that come as a table's columns."""

from __future__ import annotations

import math

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..text.notes import Severity
from ..text.translation import tr
from .rasters.backend import backend


def table_crs(given: str, geographic: bool, y: Array, monitor: Monitor) -> str:
    """`geographic` says that the columns are named as longitude and latitude."""
    crs = given
    if not crs and geographic:
        crs = "EPSG:4326"
        monitor.warn(
            tr(
                "The columns are longitude and latitude, so WGS 84 is assumed. If their datum "
                "is another, set CRS."
            ),
            Severity.MINOR,
        )
    radians = backend().radians_per_unit(backend().crs_as_wkt(crs)) if crs else 0
    if radians and (abs(y) > math.pi / 2 / radians + 1e-6).any():
        raise InputError(
            tr("The CRS is in degrees, but Y is no latitude. Check CRS and the columns.")
        )
    return crs
