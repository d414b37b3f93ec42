"""A table of wells as points."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..feedback import Monitor
from ..io.outputs.destinations import Destinations
from ..io.outputs.result_table import PointTable
from ..io.table_crs import table_crs
from ..io.tables.table_file import ImportOptions
from ..io.tables.well_import import import_wells
from ..python import checks
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike, PathLike
from ..python.results import JobResult, table_output
from ..python.vector_files import split_layer
from ..python.wells import sites_table
from ..text.translation import tr

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(
    path: str | os.PathLike[str],
    options: ImportOptions,
    destinations: Destinations,
    monitor: Monitor,
    sites: Any = None,
) -> PointTable:
    """`sites` is a table, a layer's file, or anything else that Python takes as wells."""
    destinations.staging.protect(
        [path, *([split_layer(sites)[0]] if checks.is_path(sites) else [])]
    )
    table = import_wells(path, options, monitor.part(0, 0.7), sites_table(sites, options, monitor))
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
    """Read a text table or a workbook of wells, finding its layout and its coordinates.

    With `sites`, it holds readings, which are joined to those by the wells' names.
    """
    path, chosen = checks.path(input, "input"), call.build(ImportOptions)
    run(path, chosen, call.destinations, call.monitor, call.options.get("sites"))
    return ImportResult()
