"""Experimental variograms, and the model fitted to the wells."""

from __future__ import annotations

from ..feedback import Monitor
from ..io.destinations import Destinations
from ..io.result_table import ResultTable
from ..model.fitting import Fit
from ..model.pipeline import Start, fitted
from ..model.settings import Settings
from ..model.variography import Variography, explore_variogram


def run(
    start: Start,
    settings: Settings,
    destinations: Destinations,
    monitor: Monitor,
    lags: int | None = None,
    reach: float | None = None,
    azimuth: float | None = None,
) -> tuple[Fit, Variography]:
    fit = fitted(start, settings, destinations, monitor.part(0, 0.8))
    found = explore_variogram(fit, monitor, lags, reach, azimuth)

    def render(command: str, monitor: Monitor) -> str:
        from ..report.analysis import variogram_report

        return variogram_report(fit, found, command, monitor)

    destinations.report(render, monitor.part(0.8, 1))
    destinations.table("OUTPUT", ResultTable(found.columns), monitor)
    return fit, found
