"""Readers of plain arguments. Each takes the value and the argument's name."""

from __future__ import annotations

import math
import os
import reprlib
from collections.abc import Callable, Iterable, Mapping
from numbers import Integral, Real
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..io.rasters.backend import LibraryError, backend
from ..text.translation import tr

Check = Callable[[Any, str], Any]


def wrong(name: str, expected: str, value: Any) -> InputError:
    plain = value is None or isinstance(value, (str, Real, list, tuple))
    shown = reprlib.repr(value) if plain else type(value).__name__
    problem = tr("`{name}` must be {expected}, not {value}.")
    return InputError(problem.format(name=name, expected=expected, value=shown))


def is_path(value: Any) -> bool:
    return isinstance(value, (str, os.PathLike))


def is_list(value: Any) -> bool:
    single = isinstance(value, (str, bytes)) or getattr(value, "ndim", 1) == 0
    return isinstance(value, Iterable) and not single


def number(value: Any, name: str) -> float:
    if isinstance(getattr(value, "shape", None), tuple) and not value.shape:
        value = value.item()  # such as a DataArray's mean
    if isinstance(value, bool) or not isinstance(value, Real) or math.isnan(value):
        raise wrong(name, tr("a number"), value)
    return float(value)


def at_least(least: int) -> Check:
    def whole(value: Any, name: str) -> int:
        real = isinstance(value, Real) and not isinstance(value, bool) and math.isfinite(value)
        if not real or value != int(value) or value < least:
            raise wrong(name, tr("a whole number from {least}").format(least=least), value)
        return int(value)

    return whole


def flag(value: Any, name: str) -> bool:
    if not isinstance(value, (Integral, np.bool_)) or value not in (0, 1):
        raise wrong(name, tr("True or False"), value)
    return bool(value)


def text(value: Any, name: str) -> str:
    if not isinstance(value, str):
        raise wrong(name, tr("text"), value)
    return str(value)


def texts(value: Any, name: str) -> list[str]:
    found = list(value) if is_list(value) else [value]
    if not all(isinstance(item, str) for item in found):
        raise wrong(name, tr("a name or a list of names"), value)
    return [str(item) for item in found]


def name_or_number(value: Any, name: str) -> str:
    return str(at_least(1)(value, name)) if isinstance(value, Real) else text(value, name)


def path(value: Any, name: str) -> Path:
    if not is_path(value) or not os.fspath(value) or "\0" in str(value):
        raise wrong(name, tr("a path"), value)
    return Path(os.path.expanduser(value))


def choice(synonyms: Mapping[str, str] | None = None, /, **meanings: Any) -> Check:
    """By name, or by its number in Processing, which is its place here."""

    def chosen(value: Any, name: str) -> Any:
        key = "_".join(value.lower().replace("-", " ").split()) if isinstance(value, str) else ""
        key = (synonyms or {}).get(key, key)
        if key in meanings:
            return meanings[key]
        if isinstance(value, Real) and not isinstance(value, bool):
            for index, meaning in enumerate(meanings.values()):
                if value == index:
                    return meaning
        listed = ", ".join(f'"{key}" ({index})' for index, key in enumerate(meanings))
        raise wrong(name, tr("one of {list}").format(list=listed), value)

    return chosen


def crs(value: Any, name: str) -> str:
    """WKT, from an EPSG code, text, or a CRS of rasterio or pyproj. Empty for none."""
    if value is None or (isinstance(value, str) and not value):
        return ""
    if hasattr(value, "to_wkt"):
        given = value.to_wkt() if value else ""
    else:
        given = f"EPSG:{value}" if str(value).isdecimal() else str(value)
    try:
        return backend().crs_as_wkt(given) if given else ""
    except (LibraryError, ValueError, TypeError):
        raise wrong(name, tr('a CRS, such as 4326 or "EPSG:32631"'), value) from None
