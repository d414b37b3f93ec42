"""The chosen layers as plain data, taken on the main thread for tasks to read."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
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
from ...engine.io.rasters.source import Raster
from ...engine.survey.readings.choices import ReadingChoices
from ...engine.text.translation import tr
from ...processing_provider.layer_data import raster_of
from .choices import Choices, Place

ROLES = "SECONDARIES", "CATEGORICAL", "CIRCULAR"
_KINDS = QgsWkbTypes.GeometryType


@dataclass(frozen=True)
class RasterSource:
    """`role` is the parameter that takes it."""

    layer_id: str
    raster: Raster
    role: str
    crs_overridden: bool


@dataclass(frozen=True)
class Sources:
    """Equal sources give equal surveys. `revision` counts the edits to the layers' data.

    `outlines` pairs FAULTS and MASK with their layers' ids. Without rasters, the grid is laid out
    with `cell_size` round the wells that are not `left_out`.
    """

    wells: str
    field: str
    rasters: tuple[RasterSource, ...]
    revision: int
    outlines: tuple[tuple[str, str], ...]
    readings: ReadingChoices
    cell_size: float = 0.0
    left_out: tuple[Place, ...] = ()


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


def point_layers(project: Any) -> list[Any]:
    return _vector_layers(project, _KINDS.PointGeometry)


def fault_layers(project: Any) -> list[Any]:
    return _vector_layers(project, _KINDS.LineGeometry, _KINDS.PolygonGeometry)


def mask_layers(project: Any) -> list[Any]:
    return _vector_layers(project, _KINDS.PolygonGeometry)


def _vector_layers(project: Any, *kinds: Any) -> list[Any]:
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


def chosen_vectors(project: Any, choices: Choices) -> dict[str, Any]:
    """Those that are in the project, by the parameter that takes each."""
    ids = {"INPUT": choices.wells, "FAULTS": choices.faults, "MASK": choices.mask}
    layers = {name: vector_layer(project, layer_id) for name, layer_id in ids.items()}
    return {name: layer for name, layer in layers.items() if layer is not None}


def describe_sources(project: Any, choices: Choices, revision: int) -> Sources | None:
    """None until the wells and the field are chosen."""
    vectors, rasters = chosen_vectors(project, choices), chosen_rasters(project, choices)
    if "INPUT" not in vectors or not choices.field:
        return None
    for layer in (*vectors.values(), *rasters):
        if not layer.isValid():
            text = tr("The layer '{name}' cannot be opened. Repair its data source, or drop it.")
            raise InputError(text.format(name=layer.name()))
    described = tuple(
        RasterSource(layer.id(), raster_of(layer), _role(layer.id(), choices), overrides_crs(layer))
        for layer in rasters
    )
    outlines = tuple((name, layer.id()) for name, layer in vectors.items() if name != "INPUT")
    sources = Sources(choices.wells, choices.field, described, revision, outlines, choices.readings)
    if rasters:
        return sources
    return replace(sources, cell_size=choices.cell_size, left_out=choices.left_out)


def _role(layer_id: str, choices: Choices) -> str:
    if layer_id in choices.classes:
        return "CATEGORICAL"
    return "CIRCULAR" if layer_id in choices.directions else "SECONDARIES"


def overrides_crs(layer: Any) -> bool:
    return bool(layer.crs().isValid() and layer.crs() != layer.dataProvider().crs())
