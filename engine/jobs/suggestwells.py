"""The places where further wells would improve the map most."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..errors import InputError
from ..feedback import Monitor
from ..fitting.settings import Settings
from ..fitting.storage.model_reader import read_model
from ..io.outputs.destinations import Destinations
from ..io.outputs.result_table import JoinedTable, PointTable, ResultTable
from ..mapping.suggestions import MOST_SUGGESTED, Suggestions, suggest
from ..pipeline import fit_or_apply
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike
from ..python.rasters import RastersLike
from ..python.results import JobResult, report_output, table_output
from ..python.targets import TargetsLike, read_targets
from ..python.wells import WellsLike
from ..survey.inputs import Inputs, Wells
from ..survey.output_grid import with_output_grid
from ..text.translation import tr
from ..validation.validated_fit import validate_fit

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(
    inputs: Inputs,
    settings: Settings,
    destinations: Destinations,
    monitor: Monitor,
    count: int = 10,
    threshold: float | None = None,
    candidates: Wells | None = None,
    stored: str | os.PathLike[str] | None = None,
) -> Suggestions:
    """`stored` is a model file, applied instead of a fit."""
    if not 1 <= count <= MOST_SUGGESTED:
        raise InputError(tr("COUNT must be from 1 to {limit}.").format(limit=MOST_SUGGESTED))
    model = read_model(stored) if stored else None
    destinations.staging.protect([stored] if stored else [])
    inputs = with_output_grid(inputs, monitor)
    fit = fit_or_apply(inputs, settings, destinations, monitor.part(0, 0.3), model)
    offered = None if candidates is None else (candidates, inputs.wells.crs)
    validated = validate_fit(fit, monitor.part(0.3, 0.35))
    found = suggest(validated, count, threshold, offered, monitor.part(0.35, 0.9))
    text = tr("With {count} more wells the expected error falls from {now:.4g} to {then:.4g}.")
    monitor.info(text.format(count=len(found.rows), now=found.errors[0], then=found.errors[-1]))
    columns, (x, y) = list(found.columns.items()), found.positions.T
    table: ResultTable = PointTable(columns, x, y, fit.survey.output_grid.crs)
    if candidates is not None:
        table = JoinedTable(columns, found.rows, source="CANDIDATES", keeps_its_names=True)
    destinations.table("OUTPUT", table, monitor)

    def render(command: str, monitor: Monitor) -> str:
        from ..report.suggestions import suggestion_report

        return suggestion_report(found, command, monitor)

    destinations.report(render, monitor.part(0.9, 1))
    return found


class _Options(shared.CokrigingOptions, total=False):
    count: shared.Count


@dataclass(frozen=True)
class SuggestionResult(JobResult):
    """The map's expected error as it is, and with all the suggested wells."""

    variogram: str
    expected_error: float
    error_after: float

    output = table_output()
    report = report_output()


@public(_Options, SuggestionResult)
def suggestwells(
    call: Call,
    wells: WellsLike,
    field: str,
    secondaries: RastersLike = (),
    outputs: OutputsLike = None,
    candidates: TargetsLike = None,
    **options: Unpack[_Options],
) -> SuggestionResult:
    """Choose the `count` places where new wells would lower the map's expected error most."""
    job, points = call.job(wells, field, secondaries), None
    if candidates is not None:
        points = read_targets(call, candidates, "candidates", polygons=False).rows
    given = call.given("count", "threshold")
    found = run(
        *job,
        call.destinations,
        call.monitor,
        candidates=points,
        stored=call.stored_model(),
        **given,
    )
    variogram = str(found.validated.fit.model.cokriging.variogram)
    return SuggestionResult(variogram, float(found.errors[0]), float(found.errors[-1]))
