"""One run of an algorithm: its parameters' values, its files, and its results."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ..engine.errors import InputError
from ..engine.feedback import Feedback, Monitor
from ..engine.io.grid_formats.reading import format_of
from ..engine.io.outputs.raster_output import output_driver
from ..engine.io.outputs.staging import Staging
from ..engine.text.notes import last_word
from ..engine.text.translation import tr
from .display_copies import loadable
from .layer_data import is_null, layer_files
from .styles import Style, load_styled
from .sublayers import RasterFile, with_sublayers
from .table_targets import TableTarget, is_plain_file, table_target


@contextmanager
def monitor_of(feedback: Any) -> Iterator[Monitor]:
    """A run that succeeds ends its log with how far to trust it."""
    with Monitor(Feedback() if feedback is None else _ProcessingFeedback(feedback)) as monitor:
        yield monitor
    if note := last_word(monitor.notes):
        monitor.log(note)


class _ProcessingFeedback(Feedback):
    def __init__(self, feedback: Any) -> None:
        self._feedback = feedback
        self._percent = -1

    def progress(self, fraction: float) -> None:
        if int(100 * fraction) > self._percent:
            self._percent = int(100 * fraction)
            self._feedback.setProgress(self._percent)

    def info(self, text: str) -> None:
        self._feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        self._feedback.pushWarning(text)

    def cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())


class AlgorithmRun:
    """A parameter that the algorithm does not have reads as empty, so readers can be shared."""

    def __init__(
        self,
        algorithm: Any,
        parameters: dict[str, Any],
        context: Any,
        monitor: Monitor,
        staging: Staging,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.staging, self.monitor = staging, monitor
        self.results: dict[str, Any] = {}
        self.files: dict[str, str] = {}
        self.tables: dict[str, TableTarget] = {}
        self._styles: dict[str, tuple[str, Style | None]] = {}
        for definition in algorithm.parameterDefinitions():
            if self.given(definition.name()):
                self._register(definition.name(), definition.type())

    def _register(self, name: str, kind: str) -> None:
        if kind == "fileDestination":
            self.files[name] = self._read("FileOutput", name)
        elif kind == "sink" and (
            table := table_target(str(self.raw(name)), self.parameters.get(name))
        ):
            self.tables[name] = table
        elif kind == "rasterDestination" or (kind == "sink" and is_plain_file(str(self.raw(name)))):
            self.files[name] = self._read("OutputLayer", name)
            if kind == "rasterDestination":
                output_driver(self.files[name])
        elif kind == "file":
            self.staging.protect([self.file(name)])
        elif kind in ("source", "raster", "multilayer"):
            self.staging.protect(file for layer in self.layers(name) for file in layer_files(layer))

    def _read(self, kind: str, name: str) -> Any:
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)

    def raw(self, name: str) -> Any:
        """The value as it was given, or the default, out of any wrapper. None if empty."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return None
        value = self.parameters.get(name)
        value = definition.defaultValue() if is_null(value) else value
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        empty = is_null(value) or (isinstance(value, (str, list)) and not value)
        return None if empty else value

    def given(self, name: str) -> bool:
        return self.raw(name) is not None

    def text(self, name: str) -> str:
        return str(self._read("String", name)) if self.given(name) else ""

    def file(self, name: str) -> str:
        return str(self._read("File", name)) if self.given(name) else ""

    def number(self, name: str) -> float | None:
        if not self.given(name):
            return None
        value = float(self._read("Double", name))
        if math.isnan(value):
            raise InputError(tr("{name} is not a number.").format(name=name))
        return value

    def integer(self, name: str) -> int:
        """Also a choice's index. 0 if empty."""
        return int(self._read("Int", name)) if self.given(name) else 0

    def flag(self, name: str) -> bool:
        return self.given(name) and bool(self._read("Boolean", name))

    def fields(self, name: str) -> list[str]:
        # Renamed in QGIS 3.32.
        kind = "Strings" if hasattr(self.algorithm, "parameterAsStrings") else "Fields"
        return list(self._read(kind, name)) if self.given(name) else []

    def source(self, name: str) -> Any:
        source = self._read("Source", name) if self.given(name) else None
        if source is None and self.given(name):
            raise self._unreadable(self.raw(name))
        return source

    def layers(self, name: str) -> list[Any]:
        """Unlike QGIS's own reader of lists, this never passes over a layer that it cannot open."""
        value = self.raw(name)
        rasters = value is not None and self.algorithm.parameterDefinition(name).type() != "source"
        hints = QgsProcessingUtils.LayerHint
        found = []
        for item in _flattened(with_sublayers(value)):
            if isinstance(item, QgsProcessingOutputLayerDefinition):
                item = item.sink.staticValue()
            layer = item
            if isinstance(item, str):
                hint = hints.Raster if rasters else hints.Vector
                # QGIS would try each of its drivers on these, and print their errors.
                load = not (rasters and format_of(item))
                layer = QgsProcessingUtils.mapLayerFromString(item, self.context, load, hint)
            if layer is None and rasters and os.path.isfile(item):
                layer = RasterFile(item)  # the engine reads more formats, and names more causes
            if layer is None or (rasters and not hasattr(layer, "bandCount")):
                raise self._unreadable(item)
            found.append(layer)
        return found

    def _unreadable(self, value: Any) -> InputError:
        return InputError(tr("The layer '{name}' cannot be opened.").format(name=value))

    def present(self, name: str, title: str, style: Style | None = None) -> None:
        """How an output is named and drawn, if QGIS loads it."""
        self._styles[name] = title, style

    def prepare_layers(self) -> None:
        for name, (title, style) in self._styles.items():
            if name in self.results:
                load_styled(self.context, loadable(self.context, self.results[name]), title, style)


def _flattened(value: Any) -> list[Any]:
    if isinstance(value, (list, tuple)):
        return [item for part in value for item in _flattened(part)]
    return [] if value is None else [value]
