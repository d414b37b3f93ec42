"""A table of wells as points."""

from __future__ import annotations

import os

from ..errors import InputError
from ..feedback import Monitor
from ..io.backend import backend
from ..io.destinations import Destinations
from ..io.result_table import PointTable
from ..io.tables.well_table import ImportOptions, import_wells
from ..translation import tr


def run(
    path: str | os.PathLike[str],
    options: ImportOptions,
    destinations: Destinations,
    monitor: Monitor,
    crs: str = "",
) -> PointTable:
    destinations.staging.protect([path])
    table = import_wells(path, options, monitor.part(0, 0.7))
    target = os.fspath(destinations.files.get("OUTPUT", "")).lower()
    if not crs and table.geographic:
        crs = "EPSG:4326"
        monitor.warn(tr("The columns are longitude and latitude, so WGS 84 is assumed."))
    elif not crs and target.endswith(("json", "kml")):
        raise InputError(
            tr("This format takes coordinates for WGS 84 unless it has a CRS. Give CRS.")
        )
    elif not crs:
        monitor.warn(tr("No CRS was given; the wells will be taken to share the rasters'."))
    if crs and backend().radians_per_unit(backend().crs_as_wkt(crs)) and (abs(table.y) > 100).any():
        raise InputError(
            tr("The CRS is in degrees, but Y is no latitude. Check CRS and the columns.")
        )
    columns = [(column.name, column.values) for column in table.columns]
    points = PointTable(columns, table.x, table.y, crs)
    destinations.table("OUTPUT", points, monitor)
    return points
