"""Makes each CRS on the main thread before a worker can.

QGIS caches a CRS under every text that it was made from, and shares it with all layers. One that
a worker made turns empty, for all of them, when that thread expires. Workers may use a cached one.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsProperty,
)
from qgis.PyQt.QtCore import QCoreApplication, QThread

from .main_thread import on_main_thread
from .sublayers import with_sublayers

_LAYER_HINTS = {"source": "Vector", "vector": "Vector", "raster": "Raster", "multilayer": "Raster"}
# An extent or a point ends with its CRS in brackets.
_PLACED = re.compile(r".*\[(.+)\]\s*", re.DOTALL)


def lasting_crs(text: str, check: Callable[[], None] = lambda: None) -> Any:
    """Use it in place of the constructor. The text is WKT, or an id such as EPSG:4326."""
    if not text:
        return QgsCoordinateReferenceSystem()
    return on_main_thread(lambda: _cached(QgsCoordinateReferenceSystem(text)), check)


def cache_for_sink(crs: Any) -> None:
    """A sink's new layer makes its CRS again, from a text."""
    on_main_thread(lambda: _cached(crs))


def _cached(crs: Any) -> Any:
    if crs.isValid():
        wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
        for text in filter(None, (crs.authid(), wkt, f"wkt:{wkt}")):
            QgsCoordinateReferenceSystem(text)
    return crs


def cache_for_parameters(algorithm: Any, parameters: dict[str, Any], context: Any) -> None:
    """Opens each layer that is given by its path, and reads each CRS, once on the main thread."""
    if QThread.currentThread() == QCoreApplication.instance().thread():
        return
    given = [
        (definition, text)
        for definition in algorithm.parameterDefinitions()
        if definition.type() in (*_LAYER_HINTS, "crs", "extent", "point")
        for text in _texts(parameters.get(definition.name()), context)
        if QgsProcessingUtils.mapLayerFromString(text, context, False) is None
    ]
    for definition, text in given:
        on_main_thread(partial(_read, definition, text))


def _texts(value: Any, context: Any) -> list[str]:
    if isinstance(value, (list, tuple)):
        return [text for item in value for text in _texts(item, context)]
    for wrapped in ("source", "sink"):
        if isinstance(getattr(value, wrapped, None), QgsProperty):
            value = getattr(value, wrapped)
    if isinstance(value, QgsProperty):
        return _texts(value.value(context.expressionContext())[0], context)
    return [value] if isinstance(value, str) and value else []


def _read(definition: Any, text: str) -> None:
    scratch = QgsProcessingContext()
    if definition.type() not in _LAYER_HINTS:
        placed = _PLACED.fullmatch(text) if definition.type() != "crs" else None
        QgsProcessingParameters.parameterAsCrs(definition, placed[1] if placed else text, scratch)
    elif isinstance(with_sublayers(text), str):
        hint = getattr(QgsProcessingUtils.LayerHint, _LAYER_HINTS[definition.type()])
        QgsProcessingUtils.mapLayerFromString(text, scratch, True, hint)
