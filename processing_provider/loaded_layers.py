"""The project's layers that show a file which a run replaces. Call these on the main thread."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsDataProvider, QgsVectorLayer

from ..engine.errors import InputError
from ..engine.io.outputs.sidecars import same_file
from ..engine.text.translation import tr
from .layer_data import layer_file, layer_table

# A file, and the one table of it that changes. Empty for the whole file.
Replaced = Sequence[tuple[Path, str]]


def _showing(project: Any, replaced: Replaced) -> list[Any]:
    layers = project.mapLayers().values() if project is not None else ()
    return [
        layer
        for layer in layers
        if (file := layer_file(layer))
        and any(
            same_file(Path(file), path) and table.lower() in ("", layer_table(layer).lower())
            for path, table in replaced
        )
    ]


def refuse_edited(project: Any, replaced: Replaced) -> None:
    for layer in _showing(project, replaced):
        if isinstance(layer, QgsVectorLayer) and layer.isEditable():
            text = tr(
                "The layer '{name}' is being edited, and an output would replace it. Stop editing "
                "it, or choose another output."
            )
            raise InputError(text.format(name=layer.name()))


def let_go(project: Any, replaced: Replaced) -> None:
    """Just before the files change. GDAL saves a raster's statistics when it closes it, and those
    of the old values must not land beside the new ones.
    """
    refuse_edited(project, replaced)
    for layer in _showing(project, replaced):
        layer.reload()


def reopen(project: Any, replaced: Replaced) -> None:
    """The layers keep their names and styles; their fields, extents and CRS may have changed."""
    layers = _showing(project, replaced)
    for layer in layers:  # all first, since layers of one file share its handles
        layer.reload()
    for layer in layers:
        options = QgsDataProvider.ProviderOptions()
        options.transformContext = project.transformContext()
        layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options, False)
        layer.triggerRepaint()
