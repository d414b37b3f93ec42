"""A moving-window trend of the wells, over the map and down the wells."""

from __future__ import annotations

from ..errors import InputError
from ..feedback import Monitor
from ..io.destinations import Destinations
from ..io.result_table import ResultTable, well_table
from ..mapping.trend_maps import write_trend
from ..model.pipeline import require_grid, surveyed
from ..model.trend import Trend, TrendOptions, fit_trend
from ..survey.inputs import Inputs
from ..translation import tr


def run(
    inputs: Inputs, options: TrendOptions, destinations: Destinations, monitor: Monitor
) -> Trend:
    require_grid(inputs)
    if any(map(destinations.wants, ("VERTICAL", "COMBINED"))) and not inputs.depth_field:
        raise InputError(tr("The vertical and combined trends need a depth field."))
    keys = destinations.wanted_rasters(["OUTPUT", "COMBINED"])
    survey = surveyed(inputs, destinations, monitor.part(0, 0.1))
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
