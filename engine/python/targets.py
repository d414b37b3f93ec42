"""Points or polygons to predict at, from files, frames, shapes and columns."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from ..errors import InputError
from ..io.tables.table_file import ImportOptions
from ..mapping.predictions import Targets
from ..survey.site_values import no_features_error
from ..text.translation import tr
from . import checks
from .call import Call
from .features import Features
from .geometry import POLYGON, simple_parts
from .vector_files import is_vector_file
from .wells import areas_of, engine_wells, has_shapes, is_well_source, read_features, read_wells

# What wells or polygons may be given as.
TargetsLike = Any


def read_targets(
    call: Call, source: Any, argument: str, measured_field: str = "", polygons: bool = True
) -> Targets:
    """A result's table may then join them, under the argument's name in capitals."""
    found, areas = _read(call, source, argument, polygons), []
    call.destinations.sources[argument.upper()] = found
    call.reword.own.update(found.columns)
    if found.points is None:
        areas, found = areas_of(found), replace(found, shapes=None)
        found = replace(found, points=np.full((len(areas), 2), np.nan))
    return Targets(engine_wells(found, [measured_field]), areas, measured_field)


def _read(call: Call, source: Any, argument: str, polygons: bool) -> Features:
    if not (has_shapes(source) or is_well_source(source)):
        raise checks.wrong(argument, tr("a file, a DataFrame or a dict of columns"), source)
    crs = call.options.get("crs", "")
    tabular = checks.is_path(source) and not is_vector_file(source)
    if not tabular:
        source = read_features(source, argument)
        source = replace(source, crs=source.crs or crs)
        if source.shapes is not None and not any(source.shapes):
            raise no_features_error(source.name)
        if polygons and _has_polygons(source):
            return source
        crs = source.crs
    quiet = call.monitor.part(0, 0)
    if tabular or (source.points is None and source.shapes is None):
        # A table may be laid out as the wells' is, or in its own way.
        options = call.build(ImportOptions)
        with suppress(InputError):
            if options.x_column or options.y_column:
                return read_wells(source, replace(options, crs=crs), quiet)
    return read_wells(source, ImportOptions(crs=crs), quiet)


def _has_polygons(found: Features) -> bool:
    with suppress(ValueError):  # an unknown kind of shape is named by whichever reader follows
        for shape in found.shapes or ():
            for kind, _ in simple_parts(shape):
                return kind == POLYGON
    return False
