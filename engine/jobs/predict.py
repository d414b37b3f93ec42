"""The model at given points, or its mean over given polygons. No map is made."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated

from ..feedback import Monitor
from ..fitting.settings import Settings
from ..fitting.storage.model_reader import read_model
from ..io.outputs.destinations import Destinations
from ..io.outputs.result_table import JoinedTable
from ..mapping.predictions import Predictions, Targets, predict_targets
from ..mapping.products import unit_fields
from ..pipeline import fit_or_apply
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike
from ..python.rasters import RastersLike
from ..python.results import JobResult, report_output, table_output
from ..python.targets import TargetsLike, read_targets
from ..python.wells import WellsLike
from ..survey.inputs import Inputs
from ..survey.output_grid import with_output_grid
from ..validation.validated_fit import validate_fit
from ..validation.verdict import Finding

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(
    inputs: Inputs,
    settings: Settings,
    destinations: Destinations,
    monitor: Monitor,
    targets: Targets,
    threshold: float | None = None,
    stored: str | os.PathLike[str] | None = None,
) -> Predictions:
    """`stored` is a model file, applied instead of a fit."""
    measured, model = targets.measured(monitor), read_model(stored) if stored else None
    destinations.staging.protect([stored] if stored else [])
    inputs = with_output_grid(inputs, monitor, targets.areas)
    fit = fit_or_apply(inputs, settings, destinations, monitor.part(0, 0.3), model)
    validated = validate_fit(fit, monitor.part(0.3, 0.35), totals=bool(targets.areas))
    making = monitor.part(0.35, 0.8)
    found = predict_targets(validated, targets, measured, inputs.wells.crs, threshold, making)
    units = unit_fields(
        fit.survey.quantity, len(targets.rows.x), fit.survey.grid if targets.areas else None
    )
    table = JoinedTable([*found.columns.items(), *units], source="TARGETS", keeps_its_names=True)
    destinations.table("OUTPUT", table, monitor)

    def render(command: str, monitor: Monitor) -> str:
        from ..report.predictions import prediction_report

        return prediction_report(found, command, monitor)

    destinations.report(render, monitor.part(0.8, 1))
    return found


class _Options(shared.CokrigingOptions, total=False):
    measured_field: Annotated[shared.Text, "measured"]


@dataclass(frozen=True)
class PredictionResult(JobResult):
    """`rmse`, `bias` and `coverage` are those of a blind test, and None without one."""

    variogram: str
    verdict: tuple[Finding, ...]
    rmse: float | None = None
    bias: float | None = None
    coverage: float | None = None

    output = table_output()
    report = report_output()


@public(_Options, PredictionResult)
def predict(
    call: Call,
    wells: WellsLike,
    field: str,
    secondaries: RastersLike = (),
    targets: TargetsLike = None,
    outputs: OutputsLike = None,
    **options: Unpack[_Options],
) -> PredictionResult:
    """Predict a field of the wells at the `targets`: at points, or as means over polygons."""
    found = run(
        *call.job(wells, field, secondaries),
        call.destinations,
        call.monitor,
        read_targets(call, targets, "targets", call.options.get("measured", "")),
        call.options.get("threshold"),
        call.stored_model(),
    )
    validated, test = found.validated, found.test
    tested = (test.rmse, test.bias, test.coverage) if test else ()
    return PredictionResult(
        str(validated.fit.model.cokriging.variogram), validated.verdict, *tested
    )
