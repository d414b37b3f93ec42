"""QGIS layers as the engine's plain data."""

from __future__ import annotations

import math
import os
from array import array
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProviderRegistry,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QVariant

from ..engine.errors import InputError, no_field_error
from ..engine.io.polygons import Area
from ..engine.io.rasters.backend import LibraryError, known_crs
from ..engine.io.rasters.gdal_backend import gdal_errors
from ..engine.io.rasters.source import Raster, no_file_error
from ..engine.survey.cleaning import refuse_too_many
from ..engine.survey.inputs import Wells
from ..engine.survey.readings.table import columns_to_read
from ..engine.text.credentials import without_secrets
from ..engine.text.translation import tr


def is_null(value: Any) -> bool:
    return value is None or (isinstance(value, QVariant) and value.isNull())


def crs_text(crs: Any) -> str:
    variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED
    return known_crs(crs.toWkt(variant)) if crs.isValid() else ""


def layer_file(layer: Any) -> str:
    """Empty for a layer that is no file."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return str(parts.get("path") or "")


def layer_files(layer: Any) -> list[str]:
    """With those behind a virtual vector file. The engine finds a raster's own."""
    file = layer_file(layer)
    if layer.providerType() == "ogr" and file.lower().endswith(".vrt"):
        with suppress(LibraryError), gdal_errors():
            virtual = gdal.OpenEx(file, gdal.OF_VECTOR)
            return [file, *((virtual and virtual.GetFileList()) or ())]
    return [file] if file else []


def layer_table(layer: Any) -> str:
    """Its name in its file, also where it was opened as the file's first layer."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    name, index = parts.get("layerName"), parts.get("layerId")
    if not is_null(name) and name:
        return str(name)
    names = ogr_layers(layer_file(layer)) if layer.providerType() == "ogr" else None
    return next(iter(list(names or ())[0 if is_null(index) else index :]), "")


def ogr_layers(path: str | os.PathLike[str]) -> dict[str, int] | None:
    """Each layer's number of features, or None if the file cannot be read. It makes no CRS."""
    try:
        with gdal_errors():
            file = gdal.OpenEx(os.fspath(path), gdal.OF_VECTOR)
            if file is None:
                return None
            layers = map(file.GetLayer, range(file.GetLayerCount()))
            return {layer.GetName(): layer.GetFeatureCount() for layer in layers}
    except LibraryError:
        return None


def raster_of(layer: Any) -> Raster:
    """With the name, CRS and nodata that the layer's properties give it."""
    if layer.providerType() != "gdal":
        raise no_file_error(layer.name())
    provider, source = layer.dataProvider(), layer.source()
    bands = range(1, layer.bandCount() + 1)

    def limits(span: Any) -> tuple[float, float]:
        low, high = span.min(), span.max()
        return -math.inf if math.isnan(low) else low, math.inf if math.isnan(high) else high

    return Raster(
        source if os.path.exists(source) else source.split("|")[0],
        without_secrets(layer.name()),
        crs_text(layer.crs()),
        {band: [limits(span) for span in provider.userNoDataValues(band)] for band in bands},
        [
            b
            for b in bands
            if provider.sourceHasNoDataValue(b) and not provider.useSourceNoDataValue(b)
        ],
    )


def features(source: Any, request: Any = None) -> Any:
    """Every feature, invalid geometries too: the engine counts what it skips."""
    request = request or QgsFeatureRequest()
    if isinstance(source, QgsProcessingFeatureSource):
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return source.getFeatures(request, unchecked)
    return source.getFeatures(request)


def read_wells(
    source: Any,
    names: Sequence[str],
    target_crs: Any,
    transform_context: Any,
    check: Callable[[], None],
) -> Wells:
    """In the target CRS where QGIS can take them there, so the project's datum choices hold."""
    name, fields = without_secrets(source.sourceName()), source.fields()
    refuse_too_many(source.featureCount(), name)
    asked = {
        key: fields.at(index).name() for key, index in field_indices(fields, names, name).items()
    }
    indices = {
        key: fields.indexOf(own) for key, own in columns_to_read(fields.names(), asked).items()
    }
    request = QgsFeatureRequest().setSubsetOfAttributes(list(indices.values()))
    x, y, columns, ids = read_points(features(source, request), indices, name, check)
    crs = source.sourceCrs()
    if crs_text(crs) and target_crs is not None and crs_text(target_crs) and crs != target_crs:
        moved = _moved(x, y, QgsCoordinateTransform(crs, target_crs, transform_context), check)
        if moved is not None:
            return Wells(x, y, columns, crs_text(crs), name, moved, ids)
    return Wells(x, y, columns, crs_text(crs), name, ids=ids)


def field_indices(fields: Any, names: Sequence[str], layer: str) -> dict[str, int]:
    indices = {name: fields.lookupField(name) for name in names if name}
    for name, index in indices.items():
        if index < 0:
            raise no_field_error(layer, name, fields.names())
    return indices


def read_points(
    found: Iterable[Any], indices: dict[str, int], layer: str, check: Callable[[], None]
) -> tuple[Any, Any, dict[str, list[Any]], list[int]]:
    ids: list[int] = []
    places = array("d")
    rows: list[list[Any]] = []
    columns: dict[str, list[Any]] = {name: [] for name in indices}
    # Equal values become one object, which is most of the memory of a long table.
    seen: dict[str, dict[Any, Any]] = {name: {} for name in indices}

    def store() -> None:
        check()
        for name, index in indices.items():
            values = [row[index] for row in rows]
            if not set(map(type, values)) <= {float, int, str}:
                values = list(map(_plain, values))
            columns[name] += map(seen[name].setdefault, values, values)
        rows.clear()

    for feature in found:
        if len(rows) == 500:
            store()
        places.extend(_place(feature, layer))
        ids.append(feature.id())
        rows.append(feature.attributes())
    store()
    x, y = np.array(places).reshape(-1, 2).T
    return x, y, columns, ids


def _plain(value: Any) -> Any:
    if isinstance(value, (float, int, str)):
        return value
    if is_null(value) or (hasattr(value, "isNull") and value.isNull()):
        return None
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return str(value)


def _place(feature: Any, layer: str) -> tuple[float, float]:
    geometry = feature.geometry()
    if geometry.isEmpty():
        return math.nan, math.nan
    if geometry.constGet().nCoordinates() > 1:
        raise InputError(
            tr(
                "Feature {id} of '{name}' is not a single point. Run 'Multipart to singleparts' "
                "or 'Centroids' on the layer first."
            ).format(id=feature.id(), name=layer)
        )
    point = geometry.vertexAt(0)
    return point.x(), point.y()


def _moved(x: Any, y: Any, transform: Any, check: Callable[[], None]) -> Any:
    moved = np.full((len(x), 2), np.nan)
    for index in np.flatnonzero(np.isfinite(x)):
        if index % 500 == 0:
            check()
        try:
            point = transform.transform(float(x[index]), float(y[index]))
        except QgsCsException:
            continue  # stays NaN, and is counted with the others that are lost
        moved[index] = point.x(), point.y()
    return moved if transform.isValid() else None


def polygons_of(geometry: Any) -> list[list[list[tuple[float, float]]]]:
    if geometry.isEmpty() or geometry.type() != QgsWkbTypes.GeometryType.PolygonGeometry:
        return []
    straight = QgsGeometry(geometry.constGet().segmentize())
    parts = straight.asMultiPolygon() if straight.isMultipart() else [straight.asPolygon()]
    return [[[(p.x(), p.y()) for p in ring] for ring in part] for part in parts if part]


def read_area(source: Any) -> Area:
    found = features(source, QgsFeatureRequest().setNoAttributes())
    polygons = [part for feature in found for part in polygons_of(feature.geometry())]
    if not polygons:
        text = tr("The mask '{name}' has no polygons. Check the layer and its selection.")
        raise InputError(text.format(name=source.sourceName()))
    return Area(polygons, crs_text(source.sourceCrs()), without_secrets(source.sourceName()))
