"""Makes wells of a table in the project, with its sites from another layer if it needs them."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer, QgsWkbTypes

from ...engine.errors import InputError
from ...engine.feedback import Monitor
from ...engine.io.outputs.staging import Staging
from ...engine.io.tables.table_file import ImportOptions
from ...engine.jobs import importwells
from ...engine.text.notes import Note
from ...engine.text.translation import tr
from ...processing_provider.layer_data import layer_file, layer_table
from ...processing_provider.vector_files import LayerFiles
from .result_paths import free_path, results_folder
from .sources import point_layers

_WORKBOOKS = ".xlsx", ".xls", ".ods"
_TABLES = ".csv", ".tsv", ".txt", ".dat", *_WORKBOOKS
_MOST_TRIED = 6


@dataclass(frozen=True)
class TableFile:
    """`sheet` is a workbook's sheet, or the layer of another file."""

    path: str
    sheet: str
    name: str

    @property
    def is_workbook(self) -> bool:
        return self.path.lower().endswith(_WORKBOOKS)


@dataclass(frozen=True)
class Imported:
    path: Path
    name: str
    notes: tuple[Note, ...]


def table_layers(project: Any) -> list[Any]:
    """Those without points that an import can read. The longest comes first, as readings do."""
    found = [
        layer
        for layer in project.mapLayers().values()
        if isinstance(layer, QgsVectorLayer)
        and layer.geometryType() == QgsWkbTypes.GeometryType.NullGeometry
        and layer_file(layer).lower().endswith(_TABLES)
    ]
    return sorted(found, key=lambda layer: (-layer.featureCount(), layer.name()))


def table_files(project: Any, layer: Any) -> list[TableFile]:
    """The layer's, and then those that may hold its sites."""
    others = [
        other for other in table_layers(project) + point_layers(project) if other is not layer
    ]
    layers = [layer, *[other for other in others if layer_file(other)][:_MOST_TRIED]]
    return [TableFile(layer_file(each), layer_table(each), each.name()) for each in layers]


def import_table(files: Sequence[TableFile], folder: str, monitor: Monitor) -> Imported:
    """By itself, or else with the first of the other files that gives it places."""
    table, *others = files
    try:
        return _imported(table, None, folder, monitor)
    except InputError:
        for sites in others:
            with suppress(InputError):
                return _imported(table, sites, folder, monitor)
        raise


def _imported(table: TableFile, sites: TableFile | None, folder: str, monitor: Monitor) -> Imported:
    name, own = tr("{name} wells").format(name=table.name), monitor.quiet()
    options = ImportOptions(
        sheet=table.sheet if table.is_workbook else None,
        sites_sheet=sites.sheet if sites and sites.is_workbook else None,
    )
    source = sites and sites.path
    if sites and sites.sheet and not sites.path.lower().endswith(_TABLES):
        source = f"{sites.path}|layername={sites.sheet}"
    path = free_path(results_folder(folder), name, ".gpkg")
    with Staging(own) as staging:
        importwells.run(table.path, options, LayerFiles(staging, {"OUTPUT": path}), own, source)
    return Imported(path, name, tuple(own.notes))
