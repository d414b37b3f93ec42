"""The shared parameters, as the engine's inputs and settings."""

from __future__ import annotations

from collections.abc import Sequence

from ..engine.errors import InputError
from ..engine.io.stack import Rasters
from ..engine.jobs.inputs import Inputs, Settings
from ..engine.jobs.loading import load_survey
from ..engine.jobs.survey import Survey
from ..engine.spatial.methods import Method
from ..engine.translation import tr
from .call import Call
from .layers import raster_of, read_area, read_wells


def read_inputs(call: Call, fields: Sequence[str] = ()) -> Inputs:
    """The primary is FIELD, or else the first of `fields`, which are all read."""
    fields = fields or [call.text("FIELD")]
    layers = [call.layers(name) for name in ("REFERENCE", "SECONDARIES", "CATEGORICAL", "TREND")]
    reference, secondaries, categorical, trend = ([*map(raster_of, group)] for group in layers)
    crs = next((group[0].crs() for group in layers if group), None)
    others = call.fields("SECONDARY_FIELDS")
    weight, error, depth = map(call.text, ("WEIGHT_FIELD", "ERROR_FIELD", "DEPTH_FIELD"))
    names = [*fields, *others, weight, error, depth]
    transforms, check = call.context.transformContext(), call.monitor.check
    return Inputs(
        read_wells(call.source("INPUT"), names, crs, transforms, check),
        fields[0],
        Rasters(secondaries, categorical, next(iter(trend), None), next(iter(reference), None)),
        others,
        weight,
        error,
        depth,
        call.number("TRIM_MIN"),
        call.number("TRIM_MAX"),
        read_area(call.source("MASK")) if call.given("MASK") else None,
    )


def read_survey(call: Call, share: float = 0.1) -> Survey:
    """`share` is how much of the progress bar the reading takes."""
    survey = load_survey(read_inputs(call), call.monitor.part(0, share))
    call.staging.protect(survey.files)
    return survey


def read_settings(call: Call) -> Settings:
    return Settings(
        method=Method(call.integer("METHOD")),
        normal_scores=call.integer("TRANSFORM") == 0,
        known_mean=call.integer("MEAN") == 1,
        decluster=call.flag("DECLUSTER"),
        raster_statistics=call.integer("STATISTICS") == 1,
        regularization=call.number("REGULARIZATION"),
        variogram=call.text("VARIOGRAM"),
        max_neighbors=call.integer("MAX_NEIGHBORS"),
        lower_bound=call.number("LOWER_BOUND"),
        upper_bound=call.number("UPPER_BOUND"),
    )


def require_grid(call: Call) -> None:
    if not any(map(call.given, ("SECONDARIES", "CATEGORICAL", "REFERENCE", "TREND"))):
        raise InputError(tr("Give at least one secondary raster, or a reference grid."))
