"""A table of wells as points."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..errors import InputError
from ..feedback import Monitor
from ..io.outputs.destinations import Destinations
from ..io.outputs.result_table import PointTable
from ..io.table_crs import table_crs
from ..io.tables.well_table import ImportOptions, import_wells
from ..python import checks
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike, PathLike
from ..python.results import JobResult, table_output
from ..text.translation import tr

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(
    path: str | os.PathLike[str],
    options: ImportOptions,
    destinations: Destinations,
    monitor: Monitor,
) -> PointTable:
    destinations.staging.protect([path])
    table = import_wells(path, options, monitor.part(0, 0.7))
    target = os.fspath(destinations.files.get("OUTPUT", "")).lower()
    crs = table_crs(table.crs, table.geographic, table.y, monitor)
    if not crs and target.endswith(("json", "kml")):
        raise InputError(
            tr("This format takes coordinates for WGS 84 unless it has a CRS. Give CRS.")
        )
    if not crs:
        monitor.warn(
            tr(
                "No CRS was given; the wells will be taken to share the rasters'. If that is "
                "wrong, set CRS."
            )
        )
    columns = [(column.name, column.values) for column in table.columns]
    points = PointTable(columns, table.x, table.y, crs)
    destinations.table("OUTPUT", points, monitor)
    return points


@dataclass(frozen=True)
class ImportResult(JobResult):
    output = table_output()


@public(shared.TableOptions, ImportResult)
def importwells(
    call: Call, input: PathLike, outputs: OutputsLike = None, **options: Unpack[shared.TableOptions]
) -> ImportResult:
    """Read a text table or a workbook of wells, finding its layout and its coordinates."""
    path, chosen = checks.path(input, "input"), call.build(ImportOptions)
    run(path, chosen, call.destinations, call.monitor)
    return ImportResult()
