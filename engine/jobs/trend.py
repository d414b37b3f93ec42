"""A moving-window trend of the wells, over the map and down the wells."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..errors import InputError
from ..feedback import Monitor
from ..fitting.trend import Trend, TrendOptions, fit_trend
from ..io.outputs.destinations import Destinations
from ..io.outputs.result_table import ResultTable, well_table
from ..mapping.trend_maps import write_trend
from ..pipeline import load_and_screen
from ..python import checks
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike
from ..python.rasters import RasterLike
from ..python.results import JobResult, map_output, report_output, table_output
from ..python.wells import WellsLike
from ..survey.inputs import Inputs
from ..survey.output_grid import with_output_grid
from ..text.translation import tr

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(
    inputs: Inputs, options: TrendOptions, destinations: Destinations, monitor: Monitor
) -> Trend:
    if any(map(destinations.wants, ("VERTICAL", "COMBINED"))) and not inputs.depth_field:
        raise InputError(tr("The vertical and combined trends need a depth field."))
    keys = destinations.wanted_rasters(["OUTPUT", "COMBINED"])
    survey = load_and_screen(with_output_grid(inputs, monitor), destinations, monitor.part(0, 0.1))
    trend = fit_trend(survey, options, monitor)
    preview = write_trend(trend, keys, destinations, monitor.part(0.2, 0.9))

    def render(command: str, monitor: Monitor) -> str:
        from ..report.analysis import trend_report

        return trend_report(trend, preview, command, monitor)

    destinations.report(render, monitor.part(0.9, 1))
    columns = [("trend", trend.at_wells), ("residual", trend.residuals)]
    destinations.table("RESIDUALS", well_table(survey.member, columns), monitor)
    if trend.vertical is not None:
        levels = [("depth", trend.levels), ("trend", trend.at_levels)]
        destinations.table("VERTICAL", ResultTable(levels), monitor)
    return trend


class _Options(
    shared.WellOptions,
    shared.GridOptions,
    shared.MaskOption,
    shared.FaultOptions,
    shared.WorkerOptions,
    total=False,
):
    secondaries: shared.Rasters
    beyond_secondaries: shared.Flag
    window: shared.Number
    depth_field: shared.Text
    vertical_window: shared.Number
    levels: shared.Count


@dataclass(frozen=True)
class TrendResult(JobResult):
    window: float
    trend_variance: float
    residual_variance: float
    covariance: float

    output = map_output()
    residuals = table_output()
    vertical = table_output(needs="depth_field")
    combined = map_output(needs="depth_field")
    report = report_output()


@public(_Options, TrendResult)
def trend(
    call: Call,
    wells: WellsLike,
    field: str,
    reference: RasterLike = None,
    outputs: OutputsLike = None,
    **options: Unpack[_Options],
) -> TrendResult:
    """Smooth the wells with a Gaussian moving window, on the grid of any `reference`."""
    chosen = call.build(TrendOptions)
    grid = None if reference is None else call.raster(reference, "reference")
    inputs = call.inputs(wells, [checks.text(field, "field")], reference=grid)
    found = run(inputs, chosen, call.destinations, call.monitor)
    return TrendResult(found.areal.window, *found.variances)
