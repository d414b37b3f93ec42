"""The qgis_process command that repeats a run, for this system's shell and with no secret in it."""

from __future__ import annotations

import re
import shlex
import sys
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from ..engine.text.credentials import HIDDEN, without_secrets

if TYPE_CHECKING:
    from .algorithm_run import AlgorithmRun

# Those whose sources have a known form. Another's might hold a secret under any name.
_PLAIN_PROVIDERS = "postgres", "mssql", "oracle", "hana", "spatialite", "delimitedtext", "gpx"


def command_line(algorithm_id: str, values: Mapping[str, Any]) -> str:
    """A list stands for a repeated parameter."""
    windows = sys.platform == "win32"
    words = [f"{_program()} run {algorithm_id}"]
    for name, value in values.items():
        for item in value if isinstance(value, list) else [value]:
            text = str(item).lower() if isinstance(item, bool) else without_secrets(str(item))
            words.append(f"--{name}={(_quoted_for_batch_file if windows else shlex.quote)(text)}")
    return (" " if windows else " \\\n  ").join(words)


def _program() -> str:
    prefix = QgsApplication.prefixPath()
    if sys.platform == "win32":
        # OSGeo4W names it for the package that QGIS runs from: apps/qgis, apps/qgis-ltr and so on.
        package = PureWindowsPath(prefix).name
        return f"qgis_process-{package}.bat" if package.startswith("qgis") else "qgis_process"
    # The macOS bundle puts nothing on the PATH.
    places = [Path(prefix, folder, "qgis_process") for folder in ("bin", "")]
    bundled = next((path for path in places if sys.platform == "darwin" and path.exists()), None)
    return shlex.quote(str(bundled or "qgis_process"))


def _quoted_for_batch_file(text: str) -> str:
    """The program reads \\" as a quote. To cmd.exe that ends the quoting until the next one, so
    its special characters there are escaped: twice, as the batch file reads the line again.
    """
    parts = re.sub(r'(\\*)("|\Z)', lambda m: m[1] * 2 + (m[2] and '\\"'), text).split('"')
    parts[1::2] = [re.sub(r"[&|<>^()]", r"^^^\g<0>", part) for part in parts[1::2]]
    return '"' + '"'.join(parts) + '"'


def layer_argument(layer: Any) -> str:
    """A layer's source as qgis_process takes it."""
    provider = layer.providerType()
    if provider in ("ogr", "gdal"):
        return str(layer.source())
    return f"{provider}://{layer.source() if provider in _PLAIN_PROVIDERS else HIDDEN}"


def command_of(run: AlgorithmRun) -> str:
    """With every parameter that differs from its default."""
    values: dict[str, Any] = {}
    for definition in run.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if name in run.tables:
            # qgis_process cannot append, and would replace the layer.
            if run.tables[name].remapping is None:
                values[name] = run.tables[name].uri
        elif name in run.files:
            values[name] = run.files[name]
        elif not run.given(name) or run.raw(name) == definition.defaultValue():
            continue
        elif kind in ("source", "raster", "multilayer"):
            values[name] = [layer_argument(layer) for layer in run.layers(name)]
        elif kind == "extent":
            values[name] = definition.valueAsPythonString(run.raw(name), run.context).strip("'")
        elif kind == "field" and definition.allowMultiple():
            values[name] = ";".join(run.fields(name))
        else:
            values[name] = run.raw(name)
    project = run.context.project()
    if project and project.fileName() and run.context.transformContext().coordinateOperations():
        values["PROJECT_PATH"] = project.fileName()  # for its datum transformations
    return command_line(f"supersecondary:{run.algorithm.name()}", values)
