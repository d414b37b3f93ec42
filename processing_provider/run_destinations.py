"""Where an algorithm's outputs go: to files, to tables of files, or to any other sink."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsDataSourceUri, QgsField, QgsProcessingContext, QgsProcessingUtils

from ..engine.errors import InputError, overwritten_input_error
from ..engine.feedback import Monitor
from ..engine.io.outputs.containers import (
    DATABASES,
    database_tables,
    is_database,
    other_contents_error,
)
from ..engine.io.outputs.destinations import Render
from ..engine.io.outputs.result_table import JoinedTable, ResultTable
from ..engine.io.outputs.sidecars import same_file
from ..engine.text.translation import tr
from . import loaded_layers
from .algorithm_run import AlgorithmRun
from .command_line import command_of
from .lasting_crs import cache_for_sink
from .layer_data import features, layer_file, layer_table
from .main_thread import on_main_thread
from .table_targets import append, copy_table
from .vector_files import (
    Content,
    LayerFiles,
    as_features,
    distinct_fields,
    fill,
    refuse_other_layers,
    table_content,
    typed_rows,
    write_file,
    write_staged,
)


class RunDestinations(LayerFiles):
    """The outputs that a run's parameters ask for. All are checked here, before the work."""

    def __init__(self, run: AlgorithmRun) -> None:
        self._run, self._tables = run, run.tables
        self._scratch: dict[str, Path] = {}
        sinks = [p.name() for p in run.algorithm.parameterDefinitions() if p.type() == "sink"]
        whole = {k: str(t.path) for k, t in self._tables.items() if not t.keeps_the_rest}
        super().__init__(run.staging, run.files | whole)
        for key in filter(run.given, sinks):
            if key in self.files:
                table = self._tables[key].table if key in whole else ""
                refuse_other_layers(Path(self.files[key]), table)
            elif key in self._tables:
                self._reserve_table(key)
            else:
                _refuse_input_of_database(run, str(run.raw(key)))
        self._with_layers(loaded_layers.refuse_edited)

    @contextmanager
    def shown_afresh(self) -> Iterator[None]:
        """Around the end of staging: loaded layers then show the new files, and edit them."""
        self._with_layers(loaded_layers.let_go)
        yield
        self._with_layers(loaded_layers.reopen)

    def _with_layers(self, action: Any) -> None:
        replaced = [(path, "") for path in self.staging.targets]
        replaced += [(self._tables[key].path, self._tables[key].table) for key in self._scratch]
        if self._run.context.project() is not None:
            on_main_thread(partial(action, self._run.context.project(), replaced))

    def _reserve_table(self, key: str) -> None:
        target, run = self._tables[key], self._run
        path, table = target.path, target.table.lower()
        for layer in _inputs(run):
            if layer_file(layer) and same_file(path, Path(layer_file(layer))):
                alone = path.suffix.lower() not in DATABASES
                if alone or table in ("", layer_table(layer).lower()):
                    raise overwritten_input_error(target.uri)
        others = [(self._tables[other].path, self._tables[other].table) for other in self._scratch]
        others += [(file, table) for file in self.staging.targets]
        if any(same_file(path, file) and table == name.lower() for file, name in others):
            text = tr("Two outputs are both set to '{path}'. Give each its own file.")
            raise InputError(text.format(path=target.uri))
        for name, is_raster in (database_tables(path) if is_database(path) else {}).items():
            if is_raster and name.lower() == table:
                raise other_contents_error(path, [name])
        self._scratch[key] = self.staging.scratch_for(path)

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
        if key in self._tables:
            self._write_table(key, content, monitor)
        elif key in self.files:
            self.write(key, content, monitor)
        else:
            fields = distinct_fields(content.fields, ())
            found = list(as_features(fields, content.rows, monitor))
            self.staging.update_at_end(partial(self._fill_sink, key, content, fields, found))

    def _write_table(self, key: str, content: Content, monitor: Monitor) -> None:
        target, context = self._tables[key], self._run.context
        path, self.written[key] = str(target.path), target.uri
        if target.appends:
            fields = distinct_fields(content.fields, ())
            found = list(as_features(fields, content.rows, monitor))
            target.remapping.setSourceCrs(content.crs)
            self.staging.update_at_end(partial(append, fields, found, target, context))
        elif target.in_database:
            staged = self._scratch[key]
            write_staged(staged, path, content, monitor, target.table, target.geometry_column)
            self.staging.update_at_end(partial(copy_table, staged, target))
        else:
            self.written[key] = write_file(path, content, self.staging, monitor, target.table)
        given: Any = self._run.parameters.get(key)
        if getattr(given, "destinationProject", None) is not None:
            name = given.destinationName or target.table or target.path.stem
            hint = QgsProcessingUtils.LayerHint.Vector
            details = QgsProcessingContext.LayerDetails(name, given.destinationProject, key, hint)
            context.addLayerToLoadOnCompletion(self.written[key], details)

    def _fill_sink(self, key: str, content: Content, fields: Any, found: list[Any]) -> None:
        run = self._run
        cache_for_sink(content.crs)
        sink, identifier = run.algorithm.parameterAsSink(
            run.parameters, key, run.context, fields, content.geometry_type, content.crs
        )
        fill(sink, found, identifier)
        self.written[key] = str(identifier)


def _joined(table: JoinedTable, source: Any) -> Content:
    dropped = {source.fields().lookupField(field) for field in table.replaced}
    kept = [index for index in range(source.fields().count()) if index not in dropped]
    fields, rows = typed_rows(table.columns)
    found = features(source) if table.chosen is None else _in_order(source, table.chosen.tolist())
    joined = ((f.geometry(), [f.attribute(i) for i in kept] + row) for f, row in zip(found, rows))
    own = [QgsField(source.fields().at(index)) for index in kept]
    if table.keeps_its_names:
        own = list(distinct_fields(own, [field.name().lower() for field in fields]))
    return Content(own + fields, joined, source.wkbType(), source.sourceCrs())


def _in_order(source: Any, chosen: list[int]) -> Iterator[Any]:
    """Only features that come before their turn are held."""
    wanted, held, pending = set(chosen), {}, chosen[::-1]
    for index, feature in enumerate(features(source)):
        if index in wanted:
            held[index] = feature
        while pending and pending[-1] in held:
            yield held.pop(pending.pop())
        if not pending:
            return


def _inputs(run: AlgorithmRun) -> list[Any]:
    sources = [p.name() for p in run.algorithm.parameterDefinitions() if p.type() == "source"]
    return [layer for name in sources for layer in run.layers(name)]


def _refuse_input_of_database(run: AlgorithmRun, target: str) -> None:
    """Another table of an input's database is a fair target; the input's own table is not."""

    def table(source: str) -> tuple[str, ...]:
        uri = QgsDataSourceUri(source)
        return uri.host(), uri.service(), uri.database(), uri.schema(), uri.table().lower()

    wanted = table(target.partition(":")[2].removeprefix("//"))
    for layer in _inputs(run) if wanted[-1] else ():
        same = layer_file(layer) and same_file(Path(layer_file(layer)), Path(wanted[2]))
        if wanted == table(layer.source()) or (same and layer_table(layer).lower() == wanted[-1]):
            raise overwritten_input_error(wanted[-1])
