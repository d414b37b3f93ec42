"""Wells with classes and rasters in; each class's probability and the likeliest class out."""

from __future__ import annotations

from dataclasses import dataclass
from dataclasses import field as default
from typing import TYPE_CHECKING

from ..feedback import Monitor
from ..fitting.class_model import ClassModel, fit_classes
from ..fitting.settings import Settings
from ..io.outputs.destinations import Destinations
from ..mapping.class_maps import CLASS_PRODUCTS, write_class_maps
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike
from ..python.rasters import RastersLike
from ..python.results import JobResult, map_output, report_output
from ..python.wells import WellsLike
from ..survey.classes import classes_at_wells, numbered_classes
from ..survey.inputs import Inputs
from ..survey.loading import load_survey
from ..survey.output_grid import with_output_grid
from ..validation.class_validation import ClassValidation, validate_classes
from ..validation.verdict import Finding

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(
    inputs: Inputs, settings: Settings, destinations: Destinations, monitor: Monitor
) -> tuple[ClassModel, ClassValidation]:
    keys = destinations.wanted_rasters(CLASS_PRODUCTS)
    numbered, names = numbered_classes(inputs, monitor)
    survey = load_survey(with_output_grid(numbered, monitor), monitor.part(0, 0.1))
    destinations.staging.protect(survey.files)
    classes = classes_at_wells(survey, numbered, names, monitor)
    model = fit_classes(survey, classes, settings, monitor.part(0.1, 0.55))
    validation = validate_classes(model, monitor.part(0.55, 0.6))
    for caveat in survey.caveats:
        monitor.conclude(caveat.headline, True, caveat.headline)
    for finding in validation.verdict:
        monitor.conclude(f"{finding.headline} {finding.detail}", finding.caution, finding.headline)
    maps = write_class_maps(model, keys, destinations, monitor.part(0.6, 0.93))

    def render(command: str, monitor: Monitor) -> str:
        from ..report.classes import classes_report

        return classes_report(model, validation, maps, command, monitor)

    destinations.report(render, monitor.part(0.93, 1))
    return model, validation


class _Options(
    shared.WorkerOptions,
    shared.ReadingOptions,
    shared.GridOptions,
    shared.MaskOption,
    shared.FaultOptions,
    total=False,
):
    categorical: shared.Rasters
    circular: shared.Rasters
    reference: shared.OneRaster
    local_weights: shared.LocalWeights
    max_neighbors: shared.Whole


@dataclass(frozen=True)
class ClassResult(JobResult):
    """`classes` names each code of `output`, in the order of the bands of `probabilities`."""

    classes: dict[int, str]
    accuracy: float
    brier_score: float
    verdict: tuple[Finding, ...] = default(repr=False)

    output = map_output()
    probabilities = map_output()
    confidence = map_output()
    report = report_output()


@public(_Options, ClassResult)
def classify(
    call: Call,
    wells: WellsLike,
    field: str,
    secondaries: RastersLike = (),
    outputs: OutputsLike = None,
    **options: Unpack[_Options],
) -> ClassResult:
    """Map a field of classes, words or whole numbers, with the help of rasters."""
    model, found = run(*call.job(wells, field, secondaries), call.destinations, call.monitor)
    return ClassResult(model.classes.legend, found.accuracy, found.brier_score, found.verdict)
