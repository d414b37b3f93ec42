"""Where an algorithm's outputs go: to files, or to any other Processing sink."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import (
    QgsDataSourceUri,
    QgsField,
    QgsProviderRegistry,
)

from ..engine.errors import overwritten_input_error
from ..engine.feedback import Monitor
from ..engine.io.destinations import Render
from ..engine.io.result_table import JoinedTable, ResultTable
from ..engine.io.staging import same_file
from .algorithm_run import AlgorithmRun
from .command_line import command_of
from .layer_data import features, is_null, layer_file
from .vector_files import (
    Content,
    LayerFiles,
    distinct_fields,
    fill,
    table_content,
    typed_rows,
)

_DATABASES = ".gpkg", ".sqlite", ".db"


class RunDestinations(LayerFiles):
    """The outputs that a run's parameters ask for."""

    def __init__(self, run: AlgorithmRun) -> None:
        super().__init__(run.staging, run.files)
        self._run = run

    def wants(self, key: str) -> bool:
        return key in self.files or (key not in self._run.files and self._run.given(key))

    def omit(self, key: str) -> None:
        """QGIS must not try to load it."""
        context = self._run.context
        loading = context.layersToLoadOnCompletion()
        if loading.pop(self.files.get(key), None) is not None:
            context.setLayersToLoadOnCompletion(loading)
        super().omit(key)

    def report(self, render: Render, monitor: Monitor) -> None:
        self.command = command_of(self._run) if self.wants("REPORT") else ""
        super().report(render, monitor)

    def table(self, key: str, table: ResultTable, monitor: Monitor) -> None:
        if not self.wants(key):
            return
        joined = isinstance(table, JoinedTable) and _joined(table, self._run.source(table.source))
        content = joined or table_content(table)
        if key in self.files:
            self.write(key, content, monitor)
        else:
            self.written[key] = _fill_sink(self._run, key, content)


def _joined(table: JoinedTable, source: Any) -> Content:
    dropped = {source.fields().lookupField(field) for field in table.replaced}
    kept = [index for index in range(source.fields().count()) if index not in dropped]
    fields, rows = typed_rows(table.columns)
    wanted = None if table.chosen is None else set(table.chosen.tolist())
    found = (f for i, f in enumerate(features(source)) if wanted is None or i in wanted)
    joined = ((f.geometry(), [f.attribute(i) for i in kept] + row) for f, row in zip(found, rows))
    fields = [QgsField(source.fields().at(index)) for index in kept] + fields
    return Content(fields, joined, source.wkbType(), source.sourceCrs())


def _fill_sink(run: AlgorithmRun, name: str, content: Content) -> str:
    target = str(run.raw(name))
    _refuse_input_table(run, target)
    fields = distinct_fields(content.fields, ("fid", "geom") if "gpkg" in target else ())
    rows = list(content.rows)  # before the sink, which may replace what they are read from
    sink, identifier = run.algorithm.parameterAsSink(
        run.parameters, name, run.context, fields, content.geometry_type, content.crs
    )
    fill(sink, fields, rows, identifier, run.monitor)
    return str(identifier)


def _refuse_input_table(run: AlgorithmRun, target: str) -> None:
    """Another table of an input's database is a fair target; the input's own table is not."""
    if target.startswith("ogr:"):
        uri = QgsDataSourceUri(target[len("ogr:") :])
        path, table = uri.database(), uri.table()
    else:
        path, _, table = target.partition("|layername=")
    sources = [p.name() for p in run.algorithm.parameterDefinitions() if p.type() == "source"]
    for layer in (layer for name in sources for layer in run.layers(name)):
        if not (layer_file(layer) and same_file(Path(path), Path(layer_file(layer)))):
            continue
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        own = parts.get("layerName")
        if not own or is_null(own):
            source, index = ogr.Open(path), parts.get("layerId")
            own = source.GetLayer(0 if is_null(index) else index).GetName() if source else table
        if Path(path).suffix.lower() not in _DATABASES or table.lower() in ("", own.lower()):
            raise overwritten_input_error(target)
