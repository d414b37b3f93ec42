"""Reads a model file of any released version. docs/model-file.md describes the format."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Array
from ...covariance.local_deviation import LocalDeviation
from ...covariance.structures import SHAPES, Structure
from ...drift.basis import DriftBasis
from ...drift.curves import Curve
from ...drift.local_weights import LocalWeights
from ...errors import InputError
from ...kriging.cokriging import Cokriging
from ...kriging.methods import Method
from ...stats.merging import Merge
from ...stats.proportional_effect import ProportionalEffect
from ...stats.scores import Scoring, Secondary
from ...stats.tail_doubt import TailDoubt
from ...stats.transforms import Transform
from ...text.translation import tr
from ...variography.variogram import ModelKind, Variogram
from ..model import FaultRecord, Model
from .model_writer import FORMAT, VERSION

# At the values that mean what earlier versions did.
_ADDED_IN_3 = {
    "variable": "",
    "unit": "",
    "spike": None,
    "repeats": False,
    "local_spread": None,
    "tail": None,
    "checked_variance": None,
}


def read_model(path: str | os.PathLike[str]) -> Model:
    try:
        document = json.loads(Path(path).read_bytes())
        if not isinstance(document, dict) or document.get("format") != FORMAT:
            raise ValueError(tr("it is some other kind of file"))
        if document["version"] > VERSION:
            raise InputError(
                tr(
                    "The model file '{path}' has format version {version}, and this release "
                    "reads up to {known}. Update the plugin."
                ).format(path=path, version=document["version"], known=VERSION)
            )
        return _model(document | (_ADDED_IN_3 if document["version"] < 3 else {}))
    except (OSError, ValueError, LookupError, TypeError, RecursionError) as error:
        cause = tr("{key} is missing").format(key=error) if isinstance(error, KeyError) else error
        raise InputError(
            tr(
                "The model file '{path}' cannot be read: {cause}. Use a file written as the "
                "MODEL output."
            ).format(path=path, cause=cause)
        ) from error


def _model(document: dict[str, Any]) -> Model:
    inputs = tuple(map(str, document["inputs"]))
    secondaries = tuple(
        Secondary(
            str(entry["name"]),
            int(entry["source"]),
            _transform(entry["transform"]),
            _optional(entry["category"]),
            tuple(map(float, entry["classes"])),
        )
        for entry in document["secondaries"]
    )
    _require(all(0 <= entry.source < len(inputs) for entry in secondaries), "source")
    count, effect = len(secondaries), document["spread"]
    matrix = _numbers(document, "correlations", (count + 1, count + 1))
    _require(np.linalg.eigvalsh(matrix)[0] > -1e-6, "correlations")
    basis = _basis(document["response"], count) if document["version"] > 1 else DriftBasis()
    width = count + 2 + len(basis.usable(np.ones(count, bool)))
    fitted = Cokriging(
        Method(document["method"]),
        Merge(matrix, float(_numbers(document, "diagonal", ()))),
        _variogram(document["variogram"]),
        _numbers(document, "gram", (width, width)),
        _optional(document["mean"]),
        bool(document["refine"]),
        ProportionalEffect(*_curve(effect, "levels", "factors")) if effect else None,
        basis,
        _local_deviation(document["local_spread"], count),
        _tail(document["tail"]),
        _optional(document["checked_variance"]),
    )
    _require(fitted.refine or width == count + 2, "response")
    _require(fitted.gram[0, 0] > 0, "gram")
    _require(0 <= (fitted.checked_variance or 0) < np.inf, "checked_variance")
    spike = document["spike"] and _ends(document["spike"])
    _require(not spike or np.isfinite(spike).sum() == 1, "spike")
    primary = _transform(document["primary"])
    faults = document.get("faults")
    _require((faults is None) == (fitted.variogram.separation is None), "faults")
    return Model(
        str(document["field"]),
        Scoring(primary, secondaries, inputs, spike or None, bool(document["repeats"])),
        fitted,
        *_ends(document["bounds"]),
        bool(document["detrended"]),
        str(document["crs"]),
        faults
        and FaultRecord(str(faults["name"]), int(faults["lines"]), str(faults["fingerprint"])),
        str(document["variable"]),
        str(document["unit"]),
    )


def _ends(entry: Any) -> tuple[float, float]:
    lower, upper = map(_optional, entry)
    return -np.inf if lower is None else lower, np.inf if upper is None else upper


def _local_deviation(entry: dict[str, Any] | None, count: int) -> LocalDeviation | None:
    if entry is None:
        return None
    table = _numbers(entry, "table", (len(entry["table"]), len(entry["table"][0])))
    step, level = (float(_numbers(entry, key, ())) for key in ("step", "level"))
    slopes, low, high = (_numbers(entry, key, (count,)) for key in ("slopes", "low", "high"))
    _require(step > 0 and np.abs(table).max(initial=abs(level)) < 50, "local_spread")
    origin, nearness = _numbers(entry, "origin", (2,)), _numbers(entry, "nearness", table.shape)
    return LocalDeviation(origin, step, table, nearness, slopes, low, high, level)


def _tail(entry: dict[str, Any] | None) -> TailDoubt | None:
    if entry is None:
        return None
    side, start, size = (float(_numbers(entry, key, ())) for key in ("side", "start", "deviation"))
    _require(abs(side) == 1 and 0 <= size <= 2, "tail")
    return TailDoubt(side, start, size)


def _variogram(entry: dict[str, Any]) -> Variogram:
    keys = "sill", "major", "minor", "azimuth"
    parts = tuple(
        Structure(part["shape"], *(float(_numbers(part, key, ())) for key in keys))
        for part in entry["structures"]
    )
    curve, local = _optional(entry.get("curve")), None
    if entry.get("local") is not None:
        variance, reach = _numbers(entry, "local", (2,)).tolist()
        local = variance, reach
    separation = _optional(entry.get("separation"))
    _require(0 <= (separation or 0) <= 1, "separation")
    kind = ModelKind.CLASSIC if curve is None else ModelKind.DEFAULT
    variogram = Variogram(
        float(_numbers(entry, "nugget", ())), parts, kind, curve or 0.0, local, separation
    )
    sound = all(p.shape in SHAPES and min(p.sill, p.major, p.minor) > 0 for p in parts)
    _require(sound and variogram.nugget >= 0 and variogram.sill > 0, "variogram")
    return variogram


def _basis(entry: dict[str, Any], count: int) -> DriftBasis:
    curves, local = tuple(map(_shapes, entry["curves"])), entry["local"]
    _require(all(0 <= curve.secondary < count for curve in curves), "curves")
    if local is not None:
        along, across = _shapes(local["along"]), _shapes(local["across"])
        pairs = _numbers(local, "pairs", (2, len(local["pairs"][0]))).astype(int)
        _require(
            (pairs >= 0).all()
            and pairs[0].max() < len(along.shapes)
            and pairs[1].max() < len(across.shapes),
            "pairs",
        )
        sizes = ("direction", (count,)), ("centre", (2,)), ("axes", (2, 2))
        direction, centre, axes = (_numbers(local, *size) for size in sizes)
        local = LocalWeights(direction, centre, axes, along, across, pairs)
    return DriftBasis(
        (*curves, local) if local else curves, float(_numbers(entry, "interpolation", ()))
    )


def _shapes(entry: dict[str, Any]) -> Curve:
    low, high = (float(_numbers(entry, key, ())) for key in ("low", "high"))
    shapes = _numbers(entry, "shapes", (len(entry["shapes"]), len(entry["shapes"][0])))
    _require(low < high and shapes.shape[1] > 1, "shapes")
    return Curve(int(entry["secondary"]), low, high, shapes)


def _transform(entry: dict[str, Any]) -> Transform:
    values, scores = _curve(entry, "values", "scores")
    _require((np.diff(scores) > 0).all(), "scores")
    return Transform(values, scores)


def _curve(entry: dict[str, Any], along: str, against: str) -> tuple[Array, Array]:
    shape = (len(entry[along]),)
    x, y = _numbers(entry, along, shape), _numbers(entry, against, shape)
    _require(len(x) >= 2 and (np.diff(x) > 0).all(), along)
    return x, y


def _numbers(entry: dict[str, Any], key: str, shape: tuple[int, ...]) -> Array:
    numbers = np.array(entry[key], float)
    _require(numbers.shape == shape and np.isfinite(numbers).all(), key)
    return numbers


def _optional(value: Any) -> float | None:
    return None if value is None else float(value)


def _require(holds: Any, key: str) -> None:
    if not holds:
        raise ValueError(tr("'{key}' holds impossible values").format(key=key))
