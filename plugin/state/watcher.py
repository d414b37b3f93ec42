"""Turns the many signals of the project and of the chosen layers into a few."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

_EDITS = "dataChanged", "dataSourceChanged", "crsChanged"
_VECTOR_EDITS = (
    *("layerModified", "afterCommitChanges", "afterRollBack"),
    *("subsetStringChanged", "updatedFields", "nameChanged"),
)


class Watcher(QObject):
    project_switched = pyqtSignal()
    layers_changed = pyqtSignal()
    data_edited = pyqtSignal()
    selection_changed = pyqtSignal()

    def __init__(self, project: Any, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._watched: tuple[str, ...] = ()
        self._layer_links: list[Any] = []
        self._project_links = [
            project.cleared.connect(self.project_switched),
            project.readProject.connect(self.project_switched),
            project.layersAdded.connect(self.layers_changed),
            project.layersRemoved.connect(self.layers_changed),
            project.layerTreeRoot().nameChanged.connect(self.layers_changed),
            project.transformContextChanged.connect(self.data_edited),
        ]

    def watch(self, wells: Any, vectors: Sequence[Any], rasters: Sequence[Any]) -> None:
        """`wells` is one of the `vectors`, or None."""
        layers = [*vectors, *rasters]
        watched = "" if wells is None else wells.id(), *(layer.id() for layer in layers)
        if watched == self._watched:
            return
        _cut(self._layer_links)
        self._watched = watched
        pairs = [(getattr(layer, name), self.data_edited) for layer in layers for name in _EDITS]
        for layer in rasters:
            # A change of nodata values has no signal of its own.
            pairs.append((layer.repaintRequested, self.layers_changed))
            pairs.append((layer.nameChanged, self.layers_changed))
        for layer in vectors:
            pairs += [(getattr(layer, name), self.data_edited) for name in _VECTOR_EDITS]
        if wells is not None:
            pairs.append((wells.selectionChanged, self.selection_changed))
        self._layer_links = [signal.connect(relay) for signal, relay in pairs]

    def close(self) -> None:
        _cut(self._layer_links)
        _cut(self._project_links)


def _cut(links: list[Any]) -> None:
    """Safe also where the sender is gone."""
    while links:
        QObject.disconnect(links.pop())
