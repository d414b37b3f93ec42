"""The shared parameters, as the engine's inputs and settings."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsRectangle

from ..engine.fitting.settings import Settings
from ..engine.io.rasters.stack import Rasters
from ..engine.kriging.methods import Method
from ..engine.survey.inputs import Extent, Inputs
from ..engine.survey.readings.choices import ReadingChoices
from .algorithm_run import AlgorithmRun
from .layer_data import crs_text, raster_of, read_area, read_wells
from .line_data import read_lines

_NUMBERS = re.compile(r"[-+\d.,eE\s]+(\[\s*\])?")


def read_inputs(run: AlgorithmRun, fields: Sequence[str] = ()) -> Inputs:
    """The primary is FIELD, or else the first of `fields`, which are all read."""
    fields = fields or [run.text("FIELD")]
    groups = "REFERENCE", "SECONDARIES", "CATEGORICAL", "CIRCULAR", "TREND"
    layers = [run.layers(name) for name in groups]
    reference, secondaries, classes, circular, trend = ([*map(raster_of, each)] for each in layers)
    crs = next((group[0].crs() for group in layers if group), None)
    others = run.fields("SECONDARY_FIELDS")
    weight, error, depth = map(run.text, ("WEIGHT_FIELD", "ERROR_FIELD", "DEPTH_FIELD"))
    flags, limits = run.text("FLAG_FIELD"), run.text("LIMIT_FIELD")
    readings = _read_choices(run)
    names = [*fields, *others, weight, error, flags, limits, depth, *readings.fields]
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
        faults=read_lines(run.source("FAULTS"), check) if run.given("FAULTS") else None,
        flag_field=flags,
        limit_field=limits,
        detection_limit=run.number("DETECTION_LIMIT"),
        drop_suspects=run.flag("DROP_SUSPECTS"),
        keep_earlier_maps=run.flag("KEEP_EARLIER_MAPS"),
        clip_to_wells=run.flag("CLIP_TO_WELLS"),
        cell_size=run.number("CELL_SIZE"),
        extent=_read_extent(run) if run.given("EXTENT") else None,
        readings=readings,
    )


def _read_choices(run: AlgorithmRun) -> ReadingChoices:
    texts: dict[str, Any] = {name: run.text(name.upper()) for name in vars(ReadingChoices())}
    return ReadingChoices(**texts | {"day_first": (None, True, False)[run.integer("DATE_ORDER")]})


def _read_extent(run: AlgorithmRun) -> Extent:
    """Bare numbers are in the output's CRS, where QGIS would say that they are in the project's."""
    value, arguments = run.raw("EXTENT"), (run.parameters, "EXTENT", run.context)
    box = run.algorithm.parameterAsExtent(*arguments)
    bare = type(value) is QgsRectangle or (isinstance(value, str) and _NUMBERS.fullmatch(value))
    crs = "" if bare else crs_text(run.algorithm.parameterAsExtentCrs(*arguments))
    return Extent((box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()), crs)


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
        fault_separation=run.number("FAULT_SEPARATION"),
        lower_bound=run.number("LOWER_BOUND"),
        upper_bound=run.number("UPPER_BOUND"),
    )


def read_job(run: AlgorithmRun) -> tuple[Inputs, Settings]:
    """The settings are read first, as they are quick to refuse."""
    settings = read_settings(run)
    return read_inputs(run), settings
