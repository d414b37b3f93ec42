"""The main job: wells and rasters in; maps, a verdict and a report out."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass
from dataclasses import field as default
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..feedback import Monitor
from ..fitting.settings import Settings
from ..fitting.storage.model_reader import read_model
from ..fitting.storage.model_writer import model_text
from ..fitting.summaries.partial_dependence import partial_dependences
from ..fitting.summaries.variogram_check import explore_variogram
from ..io.outputs.destinations import Destinations
from ..mapping.contours import write_contoured
from ..mapping.estimates import MapRequest, expect_map, write_maps
from ..mapping.explainer import Explainer
from ..mapping.explanation import Explanation
from ..mapping.products import PRODUCTS
from ..pipeline import Start, fit_or_apply, with_grid
from ..python import options as shared
from ..python.call import Call
from ..python.explaining import explain_place
from ..python.function import public
from ..python.output_paths import OutputsLike
from ..python.rasters import RastersLike
from ..python.results import JobResult, map_output, model_output, report_output, table_output
from ..python.table import Table, plain_table
from ..python.wells import WellsLike
from ..validation.validated_fit import ValidatedFit, validate_fit
from ..validation.verdict import Finding

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(
    start: Start,
    settings: Settings,
    destinations: Destinations,
    monitor: Monitor,
    threshold: float | None = None,
    stored: str | os.PathLike[str] | None = None,
    contour_interval: float | None = None,
) -> ValidatedFit:
    """`stored` is a model file, applied instead of a fit."""
    reporting = destinations.wants("REPORT")
    request = MapRequest(destinations.wanted_rasters(PRODUCTS), threshold, reporting)
    model = read_model(stored) if stored else None
    destinations.staging.protect([stored] if stored else [])
    fit = fit_or_apply(
        with_grid(start, monitor), settings, destinations, monitor.part(0, 0.25), model
    )
    if request.keys or reporting or destinations.wants("CONTOURS"):
        expect_map(fit)
    validated = validate_fit(fit, monitor.part(0.25, 0.3))
    mapping, contours = monitor.part(0.3, 0.8 if reporting else 1), None
    if destinations.wants("CONTOURS"):
        previews, contours = write_contoured(fit, request, contour_interval, destinations, mapping)
    else:
        previews = write_maps(fit, request, destinations, mapping)
    destinations.text("MODEL", model_text(fit.model))

    def render(command: str, monitor: Monitor) -> str:
        from ..report.cokriging import cokriging_report

        evidence = (
            validated.compared(monitor.part(0, 0.8)),
            explore_variogram(fit, monitor),
            partial_dependences(fit),
        )
        return cokriging_report(validated, *evidence, previews, contours, command, monitor)

    destinations.report(render, monitor.part(0.8, 1))
    return validated


class _Explained(JobResult):
    """No dataclass, so that the explainer is not among the documented fields."""

    _explainer: Explainer

    def explain(self, x: float, y: float, crs: Any = None) -> Explanation:
        """Why the cell at this place has its value. `crs` is the place's, if not the map's."""
        return explain_place(self._explainer, x, y, crs)


@dataclass(frozen=True)
class Result(_Explained):
    """`weights` are the merge weights by secondary; `validation` has a row for each way of hiding
    wells.
    """

    correlation: float
    variogram: str
    weights: dict[str, float]
    files: dict[str, Path] = default(default_factory=dict)
    warnings: tuple[str, ...] = ()
    expected_error: float = math.nan
    verdict: tuple[Finding, ...] = ()
    validation: Table | None = default(default=None, compare=False, repr=False)

    estimate = map_output()
    variance = map_output()
    deviation = map_output()
    guess = map_output(usual=False)
    super_secondary = map_output(usual=False)
    local_weight = map_output(usual=False)
    p10 = map_output()
    p50 = map_output()
    p90 = map_output()
    probability = map_output(needs="threshold")
    contours = table_output(needs="contour_interval")
    report = report_output()
    model = model_output()


class _Options(shared.CokrigingOptions, total=False):
    contour_interval: shared.Number


@public(_Options, Result)
def cokrige(
    call: Call,
    wells: WellsLike,
    field: str,
    secondaries: RastersLike = (),
    outputs: OutputsLike = None,
    **options: Unpack[_Options],
) -> Result:
    """Map a field of the wells with the help of rasters, on the grid of the first if any.

    Also `cokrige(x, y, values, secondaries, outputs)`. Without `outputs`, the maps and the report
    stay in memory.
    """
    found = run(
        *call.job(wells, field, secondaries),
        call.destinations,
        call.monitor,
        call.options.get("threshold"),
        call.stored_model(),
        call.options.get("contour_interval"),
    )
    model, weights = found.fit.model, found.fit.scored.merge.solve().weights.tolist()
    result = Result(
        model.correlation,
        str(model.cokriging.variogram),
        dict(zip(model.scoring.names, weights)),
        expected_error=found.assessment.expected_error,
        verdict=found.verdict,
        validation=plain_table(found.assessment.columns),
    )
    return result._holding(_explainer=Explainer(found))
