"""All that the user chooses in the panel, and its text in a project file."""

from __future__ import annotations

import json
import math
from dataclasses import asdict, dataclass
from typing import Any

from ...engine.kriging.methods import Method

VERSION = 2

# A raster layer's id, and a band's number from 1.
Band = tuple[str, int]
Place = tuple[float, float]


class NewerChoices(ValueError):
    """Written by a later version of the plugin."""


@dataclass(frozen=True)
class Choices:
    """Layers go by their ids, and the first of `rasters` sets the grid.

    `left_out` holds places in the wells' own CRS, since feature ids change when a layer is saved.
    """

    wells: str = ""
    field: str = ""
    rasters: tuple[str, ...] = ()
    classes: tuple[str, ...] = ()
    unticked: tuple[Band, ...] = ()
    left_out: tuple[Place, ...] = ()
    method: Method = Method.RESIDUAL
    variogram: str = ""
    folder: str = ""
    faults: str = ""


def choices_text(choices: Choices) -> str:
    return json.dumps({"version": VERSION, **asdict(choices)})


def parse_choices(text: str) -> Choices:
    """Raises ValueError unless all of it can be read."""
    try:
        saved = json.loads(text)
        if _typed(saved["version"], int) > VERSION:
            raise NewerChoices(saved["version"])
        return Choices(
            _typed(saved["wells"], str),
            _typed(saved["field"], str),
            tuple(dict.fromkeys(_typed(layer, str) for layer in _typed(saved["rasters"], list))),
            tuple(_typed(layer, str) for layer in _typed(saved["classes"], list)),
            tuple((_typed(layer, str), _typed(band, int)) for layer, band in saved["unticked"]),
            tuple((_finite(x), _finite(y)) for x, y in saved["left_out"]),
            Method(saved["method"]),
            _typed(saved["variogram"], str),
            _typed(saved["folder"], str),
            _typed(saved["faults"], str) if saved["version"] > 1 else "",
        )
    except (KeyError, TypeError, OverflowError, RecursionError) as error:
        raise ValueError(text) from error


def _typed(value: Any, kind: type) -> Any:
    if type(value) is not kind:
        raise TypeError(value)
    return value


def _finite(value: Any) -> float:
    if not math.isfinite(value):
        raise TypeError(value)
    return float(value)
