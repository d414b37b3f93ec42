"""A run's maps in one named group of the layer tree. Use it on the main thread."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsLayerTree, QgsRasterLayer

from .styles import VALUES, Style, apply_style

if TYPE_CHECKING:
    from .algorithm_run import AlgorithmRun

RESULT = "supersecondary/result"
# So many rasters, from the top, show their legends.
_LEGENDS = 2


class ResultGroup:
    """It lies above the other rasters, and below the wells."""

    def __init__(self, name: str, wells_id: str = "") -> None:
        self._name, self._wells_id = name, wells_id
        self._group: Any = None
        self._ranks: list[int] = []

    def take(self, node: Any, rank: int) -> None:
        """Moves a layer's node into the group, where the lowest rank is uppermost."""
        if self._group is None:
            self._group = self._new_group(node)
        self._ranks = sorted([*self._ranks, rank])
        self._group.insertChildNode(self._ranks.index(rank), node.clone())
        node.parent().removeChildNode(node)
        rasters = [each for each in self._group.children() if _is_raster(each)]
        for place, each in enumerate(rasters):
            each.setExpanded(place < _LEGENDS)

    def _new_group(self, node: Any) -> Any:
        root = parent = node.parent()
        while root.parent() is not None:
            root = root.parent()
        # QGIS puts a new layer beside the current one, which may be an earlier result.
        if parent.customProperty(RESULT, False):
            parent = parent.parent()
        parent, position = above_rasters(parent, self._wells_id, node)
        group = parent.insertGroup(position, free_name(self._name, root.findGroup))
        group.setCustomProperty(RESULT, True)
        # Labels are drawn last, so those of covered contours would seem to be the new map's.
        for below in parent.children()[position + 1 :]:
            for each in below.findLayers() if below.customProperty(RESULT, False) else ():
                if each.layer() is not None and each.layer().customProperty(RESULT) == "CONTOURS":
                    each.setItemVisibilityChecked(False)
        return group


def present_together(run: AlgorithmRun, name: str, maps: Mapping[str, tuple[str, Style]]) -> None:
    """`maps` has each output's title and style, the uppermost first."""
    wells = run.layers("INPUT")
    group = ResultGroup(name, wells[0].id() if wells and hasattr(wells[0], "id") else "")
    for rank, (key, (title, style)) in enumerate(maps.items()):
        run.present(key, title, partial(_style_and_group, style, group, key, rank))


def _style_and_group(style: Style, group: ResultGroup, key: str, rank: int, layer: Any) -> None:
    apply_style(layer, style)
    layer.setCustomProperty(RESULT, key)
    project = layer.project()
    if project is not None and (node := project.layerTreeRoot().findLayer(layer.id())) is not None:
        group.take(node, rank)


def as_truth(layer: Any) -> None:
    """The example's true map, which like a result is no secondary to offer."""
    apply_style(layer, VALUES)
    layer.setCustomProperty(RESULT, "TRUTH")


def free_name(title: str, taken: Callable[[str], Any]) -> str:
    name, number = title, 1
    while taken(name) not in (None, []):
        number += 1
        name = f"{title} ({number})"
    return name


def above_rasters(group: Any, wells_id: str, but: Any = None) -> tuple[Any, int]:
    """The group and position at which a map covers the other rasters, but not the wells."""
    for position, node in enumerate(group.children()):
        is_group = QgsLayerTree.isGroup(node)
        if node is not but and any(map(_is_raster, node.findLayers() if is_group else [node])):
            if is_group and node.isVisible() and node.findLayer(wells_id) is not None:
                return above_rasters(node, wells_id, but)
            return group, position
    return group, len(group.children())


def _is_raster(node: Any) -> bool:
    return isinstance(node.layer(), QgsRasterLayer)
