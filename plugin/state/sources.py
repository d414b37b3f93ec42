"""The chosen layers as plain data, taken on the main thread for tasks to read."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ...engine.errors import InputError
from ...engine.io.source import Raster
from ...engine.translation import tr
from ...processing_provider.layer_data import raster_of
from .choices import Choices


@dataclass(frozen=True)
class RasterSource:
    layer_id: str
    raster: Raster
    classes: bool
    crs_overridden: bool


@dataclass(frozen=True)
class Sources:
    """Equal sources give equal surveys. `revision` counts the edits to the layers' data."""

    wells: str
    field: str
    rasters: tuple[RasterSource, ...]
    revision: int
    faults: str = ""


class LayerSnapshot:
    """A layer's features as they are now, unsaved edits included. It outlives the layer.

    It reads like a QgsFeatureSource, and keeps in `ids` those of the features last read.
    """

    def __init__(self, layer: Any, transform_context: Any) -> None:
        self._features = QgsVectorLayerFeatureSource(layer)
        self._name, self._count = layer.name(), layer.featureCount()
        self._fields = QgsFields(layer.fields())
        self._crs = QgsCoordinateReferenceSystem(layer.crs())
        self.geometry_type = layer.wkbType()
        self.transform_context = transform_context
        self.ids: list[int] = []

    def sourceName(self) -> str:
        return str(self._name)

    def featureCount(self) -> int:
        return int(self._count)

    def fields(self) -> Any:
        return self._fields

    def sourceCrs(self) -> Any:
        return self._crs

    def getFeatures(self, request: Any) -> Iterator[Any]:
        self.ids = []
        for feature in self._features.getFeatures(request):
            self.ids.append(feature.id())
            yield feature


def is_points(layer: Any) -> bool:
    if not isinstance(layer, QgsVectorLayer):
        return False
    return bool(layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry)


def point_layers(project: Any) -> list[Any]:
    return _by_name(filter(is_points, project.mapLayers().values()))


def fault_layers(project: Any) -> list[Any]:
    kinds = QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry
    vectors = (layer for layer in project.mapLayers().values() if isinstance(layer, QgsVectorLayer))
    return _by_name(layer for layer in vectors if layer.geometryType() in kinds)


def raster_layers(project: Any) -> list[Any]:
    """Web maps are left out: they hold pictures, not values."""
    rasters = (layer for layer in project.mapLayers().values() if isinstance(layer, QgsRasterLayer))
    return _by_name(layer for layer in rasters if layer.providerType() == "gdal")


def _by_name(layers: Any) -> list[Any]:
    return sorted(layers, key=lambda layer: (layer.name().casefold(), layer.id()))


def vector_layer(project: Any, layer_id: str) -> Any:
    layer = project.mapLayer(layer_id)
    return layer if isinstance(layer, QgsVectorLayer) else None


def chosen_rasters(project: Any, choices: Choices) -> list[Any]:
    layers = map(project.mapLayer, choices.rasters)
    return [layer for layer in layers if isinstance(layer, QgsRasterLayer)]


def describe_sources(project: Any, choices: Choices, revision: int) -> Sources | None:
    """None until the wells, the field and a raster are chosen."""
    wells, rasters = vector_layer(project, choices.wells), chosen_rasters(project, choices)
    if wells is None or not choices.field or not rasters:
        return None
    faults = vector_layer(project, choices.faults)
    for layer in (wells, *rasters, *([] if faults is None else [faults])):
        if not layer.isValid():
            text = tr("The layer '{name}' cannot be opened. Repair its data source, or drop it.")
            raise InputError(text.format(name=layer.name()))
    described = tuple(
        RasterSource(
            layer.id(), raster_of(layer), layer.id() in choices.classes, overrides_crs(layer)
        )
        for layer in rasters
    )
    return Sources(
        choices.wells, choices.field, described, revision, "" if faults is None else faults.id()
    )


def overrides_crs(layer: Any) -> bool:
    return bool(layer.crs().isValid() and layer.crs() != layer.dataProvider().crs())
