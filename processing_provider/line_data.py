"""A layer of lines or polygons as the engine's plain lines."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsWkbTypes

from ..engine.errors import InputError
from ..engine.survey.inputs import Lines
from ..engine.text.credentials import without_secrets
from ..engine.text.translation import tr
from .layer_data import crs_text, features, polygons_of


def read_lines(source: Any, check: Callable[[], None]) -> Lines:
    """Polygons give their outlines, and those of their holes."""
    name, kinds = without_secrets(source.sourceName()), QgsWkbTypes.GeometryType
    runs: list[list[tuple[float, float]]] = []
    points = False
    for feature in features(source, QgsFeatureRequest().setNoAttributes()):
        check()
        geometry = feature.geometry()
        for part in () if geometry.isEmpty() else geometry.asGeometryCollection():
            points |= part.type() == kinds.PointGeometry
            runs += [ring for polygon in polygons_of(part) for ring in polygon]
            if part.type() == kinds.LineGeometry:
                straight = QgsGeometry(part.constGet().segmentize())
                runs.append([(point.x(), point.y()) for point in straight.vertices()])
    if points and not runs:
        text = tr("'{name}' holds no lines or polygons, so it cannot be the faults.")
        raise InputError(text.format(name=name))
    return Lines(runs, crs_text(source.sourceCrs()), name)
