"""Errors at hidden wells, and the methods side by side."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Literal

from ..feedback import Monitor
from ..io.destinations import Destinations
from ..io.result_table import ResultTable, well_table
from ..model.fitting import Fit
from ..model.pipeline import Start, fitted
from ..model.settings import Settings
from ..model.validation import Comparison, compare_methods
from ..model.verdict import Finding, verdict
from ..python import checks
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike
from ..python.rasters import RastersLike
from ..python.results import JobResult, report_output, table_output
from ..python.wells import WellsLike
from ..translation import tr

if TYPE_CHECKING:
    from typing_extensions import Unpack

FOLDS = 5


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


class _Options(
    shared.KrigingOptions,
    shared.MethodOption,
    shared.VariogramOption,
    shared.BoundOptions,
    total=False,
):
    scheme: Annotated[Literal["wells", "blocks", 0, 1], checks.choice(wells=False, blocks=True)]
    folds: Annotated[int, checks.at_least(2)]


@dataclass(frozen=True)
class ValidationResult(JobResult):
    rmse: float
    coverage: float
    verdict: tuple[Finding, ...]

    output = table_output()
    table = table_output()
    report = report_output()


@public(_Options)
def crossvalidate(
    call: Call,
    wells: WellsLike,
    field: str,
    secondaries: RastersLike = (),
    outputs: OutputsLike = None,
    **options: Unpack[_Options],
) -> ValidationResult:
    """Hide wells and predict them: one at a time, or in spatial blocks if `folds` is given."""
    blocks = call.options.get("scheme", "folds" in call.options)
    folds = call.options.get("folds", FOLDS) if blocks else None
    _, found = run(*call.job(wells, field, secondaries), call.destinations, call.monitor, folds)
    return ValidationResult(found.chosen.rmse, found.chosen.coverage, verdict(found))
