"""The qgis_process command that repeats a run."""

from __future__ import annotations

import os
import shlex
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .algorithm_run import AlgorithmRun


def command_line(algorithm_id: str, values: Mapping[str, Any]) -> str:
    """A list stands for a repeated parameter."""
    words = [f"qgis_process run {algorithm_id}"]
    for name, value in values.items():
        for item in value if isinstance(value, list) else [value]:
            text = str(item).lower() if isinstance(item, bool) else str(item)
            words.append(f"--{name}={_quoted(text)}")
    return (" " if os.name == "nt" else " \\\n  ").join(words)


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '\\"') + '"' if os.name == "nt" else shlex.quote(text)


def layer_argument(layer: Any) -> str:
    """A layer's source as qgis_process takes it."""
    provider = layer.providerType()
    return str(layer.source() if provider in ("ogr", "gdal") else f"{provider}://{layer.source()}")


def command_of(run: AlgorithmRun) -> str:
    """With every parameter that differs from its default."""
    values: dict[str, Any] = {}
    for definition in run.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if name in run.files:
            values[name] = run.files[name]
        elif not run.given(name) or run.raw(name) == definition.defaultValue():
            continue
        elif kind in ("source", "raster", "multilayer"):
            values[name] = [layer_argument(layer) for layer in run.layers(name)]
        elif kind == "field" and definition.allowMultiple():
            values[name] = ";".join(run.fields(name))
        else:
            values[name] = run.raw(name)
    return command_line(f"supersecondary:{run.algorithm.name()}", values)
