"""Puts the panel's files on the map, named and styled."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayerTreeLayer,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt

from ...processing_provider.result_group import (
    RESULT,
    ResultGroup,
    above_rasters,
    as_truth,
    free_name,
)
from ...processing_provider.styles import VALUES, Style, apply_style, plain_wells, product_style
from .choices import Choices
from .outputs import Maps


def is_result(layer: Any) -> bool:
    """A map of the primary, which would predict the wells only too well."""
    return bool(layer.customProperty(RESULT, ""))


def add_maps(project: Any, maps: Maps, choices: Choices, name: str = "") -> None:
    """In a group of that name, if one is given."""
    root, group = project.layerTreeRoot(), ResultGroup(name, choices.wells)
    for rank, (key, path) in reversed(list(enumerate(maps.paths.items()))):
        layer = _layer(path, free_name(maps.titles[key], project.mapLayersByName))
        layer.setCustomProperty(RESULT, key)
        metadata = layer.metadata()
        metadata.setAbstract(maps.summary)
        layer.setMetadata(metadata)
        node = _add(
            project, layer, product_style(key, maps.quantity), *above_rasters(root, choices.wells)
        )
        if name:
            group.take(node, rank)
    _keep_in_view(root, choices, layer)


def add_wells(project: Any, path: Path, name: str) -> Any:
    layer = _layer(path, free_name(name, project.mapLayersByName))
    _add(project, layer, plain_wells, project.layerTreeRoot(), 0)
    return layer


def _layer(path: Path, name: str) -> Any:
    return (QgsVectorLayer if path.suffix == ".gpkg" else QgsRasterLayer)(str(path), name)


def _keep_in_view(root: Any, choices: Choices, top: Any) -> None:
    """Fault lines that the map would hide go above it, and a mask that would hide it below."""
    own, faults = root.findLayer(top.id()), root.findLayer(choices.faults)
    if faults is not None and _is_above(root, own, faults) and _is_lines(faults.layer()):
        _move_beside(own, faults, below=False)
    mask = root.findLayer(choices.mask)
    if mask is not None and _is_above(root, mask, own) and _is_filled(mask.layer()):
        _move_beside(own, mask, below=True)


def _is_above(root: Any, node: Any, other: Any) -> bool:
    nodes = root.findLayers()
    return bool(nodes.index(node) < nodes.index(other))


def _move_beside(result: Any, node: Any, below: bool) -> None:
    """Beside its group, if the result is in one."""
    result = result.parent() if result.parent().customProperty(RESULT, False) else result
    result.parent().insertChildNode(result.parent().children().index(result) + below, node.clone())
    node.parent().removeChildNode(node)


def _is_lines(layer: Any) -> bool:
    return bool(layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry)


def _is_filled(layer: Any) -> bool:
    symbols = layer.renderer().symbols(QgsRenderContext()) if layer.renderer() else []
    return any(
        part.layerType() == "SimpleFill"
        and part.brushStyle() == Qt.BrushStyle.SolidPattern
        and part.color().alpha() > 0
        for symbol in symbols
        for part in symbol.symbolLayers()
    )


def add_example(project: Any, paths: dict[str, Path]) -> dict[str, Any]:
    """The layers by name."""
    layers = {}
    for name, path in reversed(paths.items()):
        points = path.suffix == ".gpkg"
        layers[name] = _layer(path, name)
        style = plain_wells if points else as_truth if name == "true_porosity" else VALUES
        _add(project, layers[name], style, project.layerTreeRoot(), 0, expanded=False)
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
