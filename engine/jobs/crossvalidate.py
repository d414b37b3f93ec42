"""Errors at hidden wells, and the methods side by side."""

from __future__ import annotations

from ..feedback import Monitor
from ..io.destinations import Destinations
from ..io.result_table import ResultTable, well_table
from ..model.fitting import Fit
from ..model.pipeline import Start, fitted
from ..model.settings import Settings
from ..model.validation import Comparison, compare_methods
from ..translation import tr


def run(
    start: Start,
    settings: Settings,
    destinations: Destinations,
    monitor: Monitor,
    folds: int | None = None,
) -> tuple[Fit, Comparison]:
    """Without `folds`, one well is left out at a time."""
    fit = fitted(start, settings, destinations, monitor.part(0, 0.3))
    found = compare_methods(fit, monitor.part(0.3, 0.9), folds)

    def render(command: str, monitor: Monitor) -> str:
        from ..report.analysis import validation_report

        return validation_report(fit, found, command, monitor)

    destinations.report(render, monitor.part(0.9, 1))
    text = tr("{method}: RMSE {rmse:.4g}, coverage {coverage:.0%}")
    for entry in found.all:
        monitor.info(text.format(method=entry.label, rmse=entry.rmse, coverage=entry.coverage))
    destinations.table("OUTPUT", well_table(fit.survey.member, found.well_columns), monitor)
    destinations.table("TABLE", ResultTable(found.method_columns), monitor)
    return fit, found
