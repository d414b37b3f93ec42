"""Layers of places to predict at, as the engine's targets."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeatureRequest, QgsWkbTypes

from ..engine.errors import InputError
from ..engine.io.polygons import Area
from ..engine.mapping.predictions import Targets
from ..engine.survey.inputs import Wells
from ..engine.text.credentials import without_secrets
from ..engine.text.translation import tr
from .algorithm_run import AlgorithmRun
from .layer_data import crs_text, features, field_indices, is_null, polygons_of, read_wells


def read_targets(run: AlgorithmRun, name: str, measured_field: str) -> Targets:
    """The first shape says whether they are points or polygons."""
    source, kinds = run.source(name), QgsWkbTypes.GeometryType
    shapes = (found.geometry() for found in features(source, QgsFeatureRequest().setNoAttributes()))
    kind = next((shape.type() for shape in shapes if not shape.isEmpty()), kinds.PointGeometry)
    label = without_secrets(source.sourceName())
    if kind == kinds.LineGeometry:
        text = tr("'{name}' has lines. Run 'Points along geometry' or 'Buffer' on it first.")
        raise InputError(text.format(name=label))
    if kind != kinds.PolygonGeometry:
        return Targets(read_points_of(run, name, measured_field), (), measured_field)
    columns = {}
    for field, index in field_indices(source.fields(), [measured_field], label).items():
        values = (feature.attribute(index) for feature in features(source))
        columns[field] = [None if is_null(value) else value for value in values]
    areas = read_areas(run, name)
    nowhere = np.full(len(areas), np.nan)
    return Targets(Wells(nowhere, nowhere, columns, areas[0].crs, label), areas, measured_field)


def read_points_of(run: AlgorithmRun, name: str, *fields: str) -> Wells:
    return read_wells(run.source(name), fields, None, None, run.monitor.check)


def read_areas(run: AlgorithmRun, name: str) -> list[Area]:
    """One for each feature, and one without polygons if there is none."""
    source = run.source(name)
    crs, label, areas = crs_text(source.sourceCrs()), without_secrets(source.sourceName()), []
    for feature in features(source, QgsFeatureRequest().setNoAttributes()):
        run.monitor.check()
        areas.append(Area(polygons_of(feature.geometry()), crs, label))
    return areas or [Area([], crs, label)]
