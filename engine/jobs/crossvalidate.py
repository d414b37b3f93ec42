"""Errors at hidden wells, and the methods side by side."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Literal

from ..feedback import Monitor
from ..fitting.settings import Settings
from ..io.outputs.destinations import Destinations
from ..io.outputs.result_table import ResultTable, well_table
from ..pipeline import Start, fit_or_apply
from ..python import checks
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike
from ..python.rasters import RastersLike
from ..python.results import JobResult, report_output, table_output
from ..python.wells import WellsLike
from ..text.translation import tr
from ..validation.cross_validation import Comparison, Scheme, compare_methods, folds_for
from ..validation.validated_fit import ValidatedFit, validate_fit
from ..validation.verdict import Finding

if TYPE_CHECKING:
    from typing_extensions import Unpack

FOLDS = 5


def run(
    start: Start,
    settings: Settings,
    destinations: Destinations,
    monitor: Monitor,
    scheme: Scheme = Scheme.ONE_AT_A_TIME,
    fold_count: int = FOLDS,
) -> tuple[ValidatedFit, Comparison]:
    """The verdict is the map's own, whichever scheme the tables follow."""
    fit = fit_or_apply(start, settings, destinations, monitor.part(0, 0.3))
    folds = folds_for(fit.survey, scheme, fold_count)
    validated = validate_fit(fit, monitor.part(0.3, 0.4))
    found = compare_methods(fit, scheme, folds, monitor.part(0.4, 0.9))

    def render(command: str, monitor: Monitor) -> str:
        from ..report.analysis import validation_report

        return validation_report(validated, found, command, monitor)

    destinations.report(render, monitor.part(0.9, 1))
    text = tr("{method}: RMSE {rmse:.4g}, coverage {coverage:.0%}")
    for entry in found.all:
        monitor.info(text.format(method=entry.label, rmse=entry.rmse, coverage=entry.coverage))
    columns = [*found.well_columns, ("suspect", fit.survey.suspect_marks.astype(int))]
    destinations.table("OUTPUT", well_table(fit.survey.member, columns), monitor)
    destinations.table("TABLE", ResultTable(found.method_columns), monitor)
    return validated, found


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


@public(_Options, ValidationResult)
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
    validated, found = run(start, settings, call.destinations, call.monitor, scheme, folds)
    return ValidationResult(found.chosen.rmse, found.chosen.coverage, validated.verdict)
