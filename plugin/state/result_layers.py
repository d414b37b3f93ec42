"""Puts the panel's files on the map, named and styled."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsLayerTreeLayer, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from ...processing_provider.result_group import RESULT, ResultGroup, above_rasters, free_name
from ...processing_provider.styles import VALUES, Style, apply_style, plain_wells, product_style
from .outputs import Maps


def is_result(layer: Any) -> bool:
    """A map of the primary, which would predict the wells only too well."""
    return bool(layer.customProperty(RESULT, ""))


def add_maps(project: Any, maps: Maps, wells_id: str, faults_id: str, name: str = "") -> None:
    """In a group of that name, if one is given."""
    root, group = project.layerTreeRoot(), ResultGroup(name, wells_id)
    for rank, (key, path) in reversed(list(enumerate(maps.paths.items()))):
        layer = _layer(path, free_name(maps.titles[key], project.mapLayersByName))
        layer.setCustomProperty(RESULT, key)
        metadata = layer.metadata()
        metadata.setAbstract(maps.summary)
        layer.setMetadata(metadata)
        node = _add(project, layer, product_style(key), *above_rasters(root, wells_id))
        if name:
            group.take(node, rank)
    _lift(root, faults_id, layer)


def _layer(path: Path, name: str) -> Any:
    return (QgsVectorLayer if path.suffix == ".gpkg" else QgsRasterLayer)(str(path), name)


def _lift(root: Any, lines_id: str, top: Any) -> None:
    """Lines that the map would hide go above it. Polygons stay, as they could hide the map."""
    nodes, node, above = root.findLayers(), root.findLayer(lines_id), root.findLayer(top.id())
    if node is None or nodes.index(node) < nodes.index(above):
        return
    if node.layer().geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        above = above.parent() if above.parent().customProperty(RESULT, False) else above
        above.parent().insertChildNode(above.parent().children().index(above), node.clone())
        node.parent().removeChildNode(node)


def add_example(project: Any, paths: dict[str, Path]) -> dict[str, Any]:
    """The layers by name."""
    layers = {}
    for name, path in reversed(paths.items()):
        points = path.suffix == ".gpkg"
        layers[name] = _layer(path, name)
        style = plain_wells if points else VALUES
        _add(project, layers[name], style, project.layerTreeRoot(), 0, expanded=False)
    layers["true_porosity"].setCustomProperty(RESULT, "TRUTH")
    return layers


def _add(
    project: Any, layer: Any, style: Style, group: Any, position: int, expanded: bool = True
) -> Any:
    apply_style(layer, style)
    project.addMapLayer(layer, False)
    node = QgsLayerTreeLayer(layer)
    # Before it is in the tree, whose view would unfold it again.
    node.setExpanded(expanded)
    group.insertChildNode(position, node)
    return node
