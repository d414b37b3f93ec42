"""A grid file of the trade as a raster that any GIS opens."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any

from ..feedback import Monitor
from ..io.grid import Grid
from ..io.grid_formats.placement import Placement
from ..io.outputs.destinations import Destinations
from ..io.outputs.raster_copy import copy_raster
from ..io.rasters.source import Raster
from ..python import checks
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike, PathLike
from ..python.results import JobResult, map_output
from ..text.translation import tr

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(
    path: str | os.PathLike[str],
    placement: Placement,
    destinations: Destinations,
    monitor: Monitor,
    crs: str = "",
    nodata: float | None = None,
) -> Grid:
    destinations.wanted_rasters(["OUTPUT"])
    blanks = {} if nodata is None else {0: [(nodata, nodata)]}
    raster = Raster(path, crs=crs, nodata=blanks, placement=placement)
    grid = copy_raster(raster, "OUTPUT", destinations, monitor)
    west, south, east, north = grid.bounds
    text = tr("The grid has {width:,} x {height:,} cells, and covers {extent}.")
    extent = f"X {west:.10g} … {east:.10g}, Y {south:.10g} … {north:.10g}"
    monitor.info(text.format(width=grid.width, height=grid.height, extent=extent))
    if not grid.crs:
        monitor.warn(
            tr(
                "No CRS was given; the grid will be taken to share that of the other data. If "
                "that is wrong, set CRS."
            )
        )
    return grid


class _Options(shared.RunOptions, total=False):
    crs: Annotated[Any, checks.crs]
    x_origin: Annotated[shared.Number, "x"]
    y_origin: Annotated[shared.Number, "y"]
    cell_size: shared.Number
    cell_height: shared.Number
    rotation: shared.Number
    columns: shared.Count
    rows: shared.Count
    nodata: shared.Number


@dataclass(frozen=True)
class GridImportResult(JobResult):
    output = map_output()


@public(_Options, GridImportResult)
def importgrid(
    call: Call, input: PathLike, outputs: OutputsLike = None, **options: Unpack[_Options]
) -> GridImportResult:
    """Read a ZMAP+, IRAP, CPS-3, GSLIB, GXF or Surfer grid, and place one that has no origin."""
    path, placement = checks.path(input, "input"), call.build(Placement)
    run(path, placement, call.destinations, call.monitor, **call.given("crs", "nodata"))
    return GridImportResult()
