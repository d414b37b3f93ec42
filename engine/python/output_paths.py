"""The argument `outputs`: which outputs are made, and where each goes."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import Any, Optional, Union

from ..errors import InputError
from ..text.translation import tr
from . import checks
from .vector_files import DRIVERS

PathLike = Union[str, "os.PathLike[str]"]
OutputsLike = Union[PathLike, Mapping[str, Optional[PathLike]], Iterable[str], None]
# An output's kind is the extension that it gets in a folder.
MAP, TABLE, REPORT, MODEL = ".tif", ".gpkg", ".html", ".json"
_VIRTUAL = re.compile(r"[/\\]vsi[a-z0-9_]+[/\\?]|[A-Za-z][A-Za-z0-9+]+:/")


def output_path(value: Any, name: str) -> Path:
    path = checks.path(value, name)
    if _VIRTUAL.match(os.fspath(value)):
        text = tr(
            "`{name}`: '{path}' is not on a disk. Give a file, or none to keep the result in "
            "memory."
        )
        raise InputError(text.format(name=name, path=value))
    return path


def read_outputs(
    outputs: Any, kinds: Mapping[str, str], usual: Collection[str]
) -> dict[str, Path | None]:
    """Each wanted output's file, or None to keep it in memory."""
    if outputs is None:
        return dict.fromkeys(usual)
    if checks.is_path(outputs):
        path = output_path(outputs, "outputs")
        if path.is_dir() or not path.suffix:
            return {name: path / f"{name}{kinds[name]}" for name in usual}
        return {_best_output(path.suffix.lower(), kinds, usual): path}
    if not checks.is_list(outputs):
        raise checks.wrong("outputs", tr("a path, or a dict of paths by output"), outputs)
    given = outputs if isinstance(outputs, Mapping) else dict.fromkeys(map(str, outputs))
    found: dict[str, Path | None] = {}
    for key, value in given.items():
        name = str(key).lower()
        if name not in kinds:
            text = tr("`outputs` names '{name}'. The outputs must be among: {list}")
            raise InputError(text.format(name=key, list=", ".join(kinds)))
        found[name] = None if value is None else output_path(value, f'outputs["{name}"]')
    return found


def _best_output(suffix: str, kinds: Mapping[str, str], usual: Collection[str]) -> str:
    """The first usual output that a file of this extension can hold."""
    fitting = [REPORT] if suffix in (".html", ".htm") else [MODEL] if suffix == MODEL else []
    fitting += [TABLE] if suffix in DRIVERS else []
    first = next(iter(kinds))
    return next((name for kind in fitting for name in usual if kinds[name] == kind), first)
