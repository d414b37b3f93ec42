"""All that the user chooses in the panel, and its text in a project file."""

from __future__ import annotations

import json
import math
from dataclasses import asdict, dataclass
from typing import Any

from ...engine.kriging.methods import Method
from ...engine.survey.readings.choices import ReadingChoices

VERSION = 4

# A raster layer's id, and a band's number from 1.
Band = tuple[str, int]
Place = tuple[float, float]
NO_READING_CHOICES: dict[str, Any] = {
    "variable": "",
    "variable_field": "",
    "unit": "",
    "period": "",
    "day_first": None,
    "interval": "",
    "batch_field": "",
}


class NewerChoices(ValueError):
    """Written by a later version of the plugin."""


@dataclass(frozen=True)
class Choices:
    """Layers go by their ids, and the first of `rasters` sets the grid.

    `left_out` holds places in the wells' own CRS, since feature ids change when a layer is saved.
    `cell_size` counts only without a raster, and 0 is automatic.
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
    mask: str = ""
    directions: tuple[str, ...] = ()
    cell_size: float = 0.0
    never_negative: bool = False
    contours: bool = False
    variable: str = ""
    variable_field: str = ""
    unit: str = ""
    period: str = ""
    day_first: bool | None = None
    interval: str = ""
    batch_field: str = ""
    threshold: float | None = None

    @property
    def readings(self) -> ReadingChoices:
        return ReadingChoices(**{name: getattr(self, name) for name in NO_READING_CHOICES})

    def marked(self, layers: list[str], mark: str) -> dict[str, tuple[str, ...]]:
        """The changes after which these rasters are "classes" or "directions", or neither."""
        return {
            name: (*(other for other in own if other not in layers), *layers * (name == mark))
            for name, own in (("classes", self.classes), ("directions", self.directions))
        }


# What each version added, at the values that mean what the earlier ones did.
_ADDED: dict[int, dict[str, Any]] = {
    2: {"faults": ""},
    3: {"mask": "", "directions": [], "cell_size": 0, "never_negative": False, "contours": False},
    4: {**NO_READING_CHOICES, "threshold": None},
}


def choices_text(choices: Choices) -> str:
    return json.dumps({"version": VERSION, **asdict(choices)})


def parse_choices(text: str) -> Choices:
    """Raises ValueError unless all of it can be read."""
    try:
        saved = json.loads(text)
        if _typed(saved["version"], int) > VERSION:
            raise NewerChoices(saved["version"])
        for version, added in _ADDED.items():
            saved |= added if saved["version"] < version else {}
        return Choices(
            _typed(saved["wells"], str),
            _typed(saved["field"], str),
            _layers(saved["rasters"]),
            _layers(saved["classes"]),
            tuple((_typed(layer, str), _typed(band, int)) for layer, band in saved["unticked"]),
            tuple((_finite(x), _finite(y)) for x, y in saved["left_out"]),
            Method(saved["method"]),
            _typed(saved["variogram"], str),
            _typed(saved["folder"], str),
            _typed(saved["faults"], str),
            _typed(saved["mask"], str),
            _layers(saved["directions"]),
            max(_finite(saved["cell_size"]), 0.0),
            _typed(saved["never_negative"], bool),
            _typed(saved["contours"], bool),
            _typed(saved["variable"], str),
            _typed(saved["variable_field"], str),
            _typed(saved["unit"], str),
            _typed(saved["period"], str),
            None if saved["day_first"] is None else _typed(saved["day_first"], bool),
            _typed(saved["interval"], str),
            _typed(saved["batch_field"], str),
            None if saved["threshold"] is None else _finite(saved["threshold"]),
        )
    except (KeyError, TypeError, OverflowError, RecursionError) as error:
        raise ValueError(text) from error


def _layers(value: Any) -> tuple[str, ...]:
    return tuple(dict.fromkeys(_typed(layer, str) for layer in _typed(value, list)))


def _typed(value: Any, kind: type) -> Any:
    if type(value) is not kind:
        raise TypeError(value)
    return value


def _finite(value: Any) -> float:
    if not math.isfinite(value):
        raise TypeError(value)
    return float(value)
