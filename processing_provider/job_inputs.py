"""The shared parameters, as the engine's inputs and settings."""

from __future__ import annotations

from collections.abc import Sequence

from ..engine.io.stack import Rasters
from ..engine.kriging.methods import Method
from ..engine.model.settings import Settings
from ..engine.survey.inputs import Inputs
from .algorithm_run import AlgorithmRun
from .layer_data import raster_of, read_area, read_wells


def read_inputs(run: AlgorithmRun, fields: Sequence[str] = ()) -> Inputs:
    """The primary is FIELD, or else the first of `fields`, which are all read."""
    fields = fields or [run.text("FIELD")]
    groups = "REFERENCE", "SECONDARIES", "CATEGORICAL", "CIRCULAR", "TREND"
    layers = [run.layers(name) for name in groups]
    reference, secondaries, classes, circular, trend = ([*map(raster_of, each)] for each in layers)
    crs = next((group[0].crs() for group in layers if group), None)
    others = run.fields("SECONDARY_FIELDS")
    weight, error, depth = map(run.text, ("WEIGHT_FIELD", "ERROR_FIELD", "DEPTH_FIELD"))
    names = [*fields, *others, weight, error, depth]
    transforms, check = run.context.transformContext(), run.monitor.check
    return Inputs(
        read_wells(run.source("INPUT"), names, crs, transforms, check),
        fields[0],
        Rasters(
            secondaries, classes, next(iter(trend), None), next(iter(reference), None), circular
        ),
        others,
        weight,
        error,
        depth,
        run.number("TRIM_MIN"),
        run.number("TRIM_MAX"),
        read_area(run.source("MASK")) if run.given("MASK") else None,
    )


def read_settings(run: AlgorithmRun) -> Settings:
    return Settings(
        method=Method(run.integer("METHOD")),
        normal_scores=run.integer("TRANSFORM") == 0,
        known_mean=run.integer("MEAN") == 1,
        decluster=run.flag("DECLUSTER"),
        raster_statistics=run.integer("STATISTICS") == 1,
        regularization=run.number("REGULARIZATION"),
        variogram=run.text("VARIOGRAM"),
        max_neighbors=run.integer("MAX_NEIGHBORS"),
        local_weights=(None, False, True)[run.integer("LOCAL_WEIGHTS")],
        lower_bound=run.number("LOWER_BOUND"),
        upper_bound=run.number("UPPER_BOUND"),
    )


def read_job(run: AlgorithmRun) -> tuple[Inputs, Settings]:
    """The settings are read first, as they are quick to refuse."""
    settings = read_settings(run)
    return read_inputs(run), settings
