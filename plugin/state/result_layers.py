"""Puts the panel's files on the map, named and styled."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsLayerTree, QgsRasterLayer, QgsVectorLayer

from ...processing_provider.styles import VALUES, Style, apply_style, plain_wells, product_style
from .outputs import Maps

_RESULT = "supersecondary/result"


def is_result(layer: Any) -> bool:
    """A map of the primary, which would predict the wells only too well."""
    return bool(layer.customProperty(_RESULT, ""))


def add_maps(project: Any, maps: Maps, shown: Sequence[str]) -> None:
    for key, path in reversed(maps.paths.items()):
        layer = QgsRasterLayer(str(path), _free_name(project, maps.titles[key]), "gdal")
        layer.setCustomProperty(_RESULT, key)
        metadata = layer.metadata()
        metadata.setAbstract(maps.summary)
        layer.setMetadata(metadata)
        _add(project, layer, product_style(key), *_above_rasters(project.layerTreeRoot(), shown))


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


def _above_rasters(group: Any, shown: Sequence[str]) -> tuple[Any, int]:
    """The group and position at which a map covers other rasters, but not the `shown` layers."""
    for position, node in enumerate(group.children()):
        is_group = QgsLayerTree.isGroup(node)
        nodes = node.findLayers() if is_group else [node]
        if any(isinstance(each.layer(), QgsRasterLayer) for each in nodes):
            if (
                is_group
                and node.isVisible()
                and any(node.findLayer(each) is not None for each in shown)
            ):
                return _above_rasters(node, shown)
            return group, position
    return group, len(group.children())
