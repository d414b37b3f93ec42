"""Puts the panel's files on the map, named and styled."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsLayerTree, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from ...processing_provider.styles import VALUES, Style, apply_style, plain_wells, product_style
from .outputs import Maps

_RESULT = "supersecondary/result"


def is_result(layer: Any) -> bool:
    """A map of the primary, which would predict the wells only too well."""
    return bool(layer.customProperty(_RESULT, ""))


def add_maps(project: Any, maps: Maps, wells_id: str, faults_id: str) -> None:
    root = project.layerTreeRoot()
    for key, path in reversed(maps.paths.items()):
        layer = QgsRasterLayer(str(path), _free_name(project, maps.titles[key]), "gdal")
        layer.setCustomProperty(_RESULT, key)
        metadata = layer.metadata()
        metadata.setAbstract(maps.summary)
        layer.setMetadata(metadata)
        _add(project, layer, product_style(key), *_above_rasters(root, wells_id))
    _lift(root, faults_id, layer)


def _lift(root: Any, lines_id: str, top: Any) -> None:
    """Lines that the map would hide go above it. Polygons stay, as they could hide the map."""
    nodes, node, above = root.findLayers(), root.findLayer(lines_id), root.findLayer(top.id())
    if node is None or nodes.index(node) < nodes.index(above):
        return
    if node.layer().geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        above.parent().insertChildNode(above.parent().children().index(above), node.clone())
        node.parent().removeChildNode(node)


def add_example(project: Any, paths: dict[str, Path]) -> dict[str, Any]:
    """The layers by name."""
    layers = {}
    for name, path in reversed(paths.items()):
        points = path.suffix == ".gpkg"
        layers[name] = (QgsVectorLayer if points else QgsRasterLayer)(str(path), name)
        node = _add(
            project, layers[name], plain_wells if points else VALUES, project.layerTreeRoot(), 0
        )
        node.setExpanded(False)
    layers["true_porosity"].setCustomProperty(_RESULT, "TRUTH")
    return layers


def _add(project: Any, layer: Any, style: Style, group: Any, position: int) -> Any:
    apply_style(layer, style)
    project.addMapLayer(layer, False)
    return group.insertLayer(position, layer)


def _free_name(project: Any, title: str) -> str:
    name, number = title, 1
    while project.mapLayersByName(name):
        number += 1
        name = f"{title} ({number})"
    return name


def _above_rasters(group: Any, wells_id: str) -> tuple[Any, int]:
    """The group and position at which a map covers the other rasters, but not the wells."""
    for position, node in enumerate(group.children()):
        is_group = QgsLayerTree.isGroup(node)
        nodes = node.findLayers() if is_group else [node]
        if any(isinstance(each.layer(), QgsRasterLayer) for each in nodes):
            if is_group and node.isVisible() and node.findLayer(wells_id) is not None:
                return _above_rasters(node, wells_id)
            return group, position
    return group, len(group.children())
