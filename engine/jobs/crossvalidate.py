"""Errors at hidden wells, and the methods side by side."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Literal

from ..feedback import Monitor
from ..io.destinations import Destinations
from ..io.result_table import ResultTable, well_table
from ..model.appraisal import Appraisal, appraise
from ..model.pipeline import Start, fitted
from ..model.settings import Settings
from ..model.validation import Comparison, Scheme, compare_methods, hiding_for
from ..model.verdict import Finding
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
    scheme: Scheme = Scheme.ONE_AT_A_TIME,
    folds: int = FOLDS,
) -> tuple[Appraisal, Comparison]:
    """The verdict is the map's own, whichever scheme the tables follow."""
    fit = fitted(start, settings, destinations, monitor.part(0, 0.3))
    hiding = hiding_for(fit.survey, scheme, folds)
    appraisal = appraise(fit, monitor.part(0.3, 0.4))
    found = compare_methods(fit, scheme, hiding, monitor.part(0.4, 0.9))

    def render(command: str, monitor: Monitor) -> str:
        from ..report.analysis import validation_report

        return validation_report(appraisal, found, command, monitor)

    destinations.report(render, monitor.part(0.9, 1))
    text = tr("{method}: RMSE {rmse:.4g}, coverage {coverage:.0%}")
    for entry in found.all:
        monitor.info(text.format(method=entry.label, rmse=entry.rmse, coverage=entry.coverage))
    columns = [*found.well_columns, ("suspect", fit.survey.suspect_marks.astype(int))]
    destinations.table("OUTPUT", well_table(fit.survey.member, columns), monitor)
    destinations.table("TABLE", ResultTable(found.method_columns), monitor)
    return appraisal, found


class _Options(
    shared.KrigingOptions,
    shared.MethodOption,
    shared.VariogramOption,
    shared.BoundOptions,
    shared.MaskOption,
    total=False,
):
    scheme: Annotated[
        Literal["wells", "blocks", "map", 0, 1, 2],
        checks.choice(**dict(zip(("wells", "blocks", "map"), Scheme))),
    ]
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
    """Hide wells and predict them: one at a time, in blocks, or at the map's distances."""
    scheme = call.options.get("scheme", Scheme("folds" in call.options))
    start, settings = call.job(wells, field, secondaries)
    folds = call.options.get("folds", FOLDS)
    appraisal, found = run(start, settings, call.destinations, call.monitor, scheme, folds)
    return ValidationResult(found.chosen.rmse, found.chosen.coverage, appraisal.verdict)
