"""Maps, and figures for polygons, from realizations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..errors import InputError
from ..feedback import Monitor
from ..io.outputs.destinations import Destinations
from ..io.outputs.result_table import JoinedTable
from ..io.polygons import Area
from ..io.rasters.source import Raster
from ..mapping.estimates import MapRequest
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike
from ..python.rasters import RasterLike
from ..python.results import JobResult, map_output, table_output
from ..python.wells import PolygonsLike
from ..simulation.cell_statistics import PRODUCTS, Summary, summarize_realizations
from ..text.notes import Severity
from ..text.translation import tr

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(
    raster: Raster,
    destinations: Destinations,
    monitor: Monitor,
    primary: str = "",
    threshold: float | None = None,
    areas: Sequence[Area] = (),
) -> Summary:
    request = MapRequest(destinations.wanted_rasters(PRODUCTS), threshold)
    if areas and not any(area.polygons for area in areas):
        text = tr("'{name}' has no polygons. Check the layer and its selection.")
        raise InputError(text.format(name=areas[0].name))
    if not areas and "OUTPUT" in destinations.files:
        monitor.warn(
            tr("There are no POLYGONS, so OUTPUT is not written. Give some to get their totals."),
            Severity.MINOR,
        )
        destinations.omit("OUTPUT")
    summary = summarize_realizations(
        raster, primary.strip(), request, areas, destinations, monitor.part(0, 0.95)
    )
    if areas:
        destinations.table("OUTPUT", JoinedTable(summary.columns, source="POLYGONS"), monitor)
    return summary


class _Options(shared.RunOptions, shared.ThresholdOption, total=False):
    primary: shared.Text


@dataclass(frozen=True)
class SummaryResult(JobResult):
    primary: str
    realizations: int

    estimate = map_output()
    variance = map_output()
    p10 = map_output()
    p50 = map_output()
    p90 = map_output()
    probability = map_output(needs="threshold")
    output = table_output(needs="polygons")


@public(_Options, SummaryResult)
def summarize(
    call: Call,
    input: RasterLike,
    polygons: PolygonsLike = None,
    outputs: OutputsLike = None,
    **options: Unpack[_Options],
) -> SummaryResult:
    """Turn realizations, the bands of a raster, into maps, and into ranges for polygons."""
    raster = call.raster(input, "input")
    areas = [] if polygons is None else call.areas(polygons, "polygons")
    given = call.given("primary", "threshold")
    summary = run(raster, call.destinations, call.monitor, areas=areas, **given)
    return SummaryResult(summary.primary, summary.count)
