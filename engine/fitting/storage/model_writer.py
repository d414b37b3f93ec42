"""Writes the model file. Its keys are public, and docs/model-file.md describes them."""

from __future__ import annotations

import json
from typing import Any

import numpy as np

from ...covariance.local_deviation import LocalDeviation
from ...drift.basis import DriftBasis
from ...drift.curves import Curve
from ...stats.scores import Secondary
from ...stats.transforms import Transform
from ...variography.variogram import ModelKind, Variogram
from ..model import Model

FORMAT = "supersecondary-model"
VERSION = 3


def model_text(model: Model) -> str:
    fitted, scoring, faults = model.cokriging, model.scoring, model.faults
    effect, local, tail = fitted.proportional_effect, fitted.local_deviation, fitted.tail_doubt
    document = {
        "format": FORMAT,
        "version": VERSION,
        "field": model.field,
        "variable": model.variable,
        "unit": model.unit,
        "crs": model.crs,
        "detrended": model.detrended,
        "bounds": _ends((model.lower, model.upper)),
        "inputs": scoring.inputs,
        "primary": _transform(scoring.primary),
        "spike": scoring.spike and _ends(scoring.spike),
        "repeats": scoring.repeats,
        "secondaries": [_secondary(secondary) for secondary in scoring.secondaries],
        "correlations": fitted.merge.matrix,
        "diagonal": fitted.merge.diagonal,
        "method": int(fitted.method),
        "mean": fitted.mean,
        "refine": fitted.refine,
        "variogram": _variogram(fitted.variogram),
        "faults": faults
        and {"name": faults.name, "lines": faults.lines, "fingerprint": faults.fingerprint},
        "gram": fitted.gram,
        "response": _basis(fitted.basis),
        "spread": effect and {"levels": effect.levels, "factors": effect.factors},
        "local_spread": local and _local_deviation(local),
        "checked_variance": fitted.checked_variance,
        "tail": tail and {"side": tail.side, "start": tail.start, "deviation": tail.deviation},
    }
    lines = (
        f" {json.dumps(key)}: {json.dumps(value, default=lambda array: array.tolist())}"
        for key, value in document.items()
    )
    return "{\n" + ",\n".join(lines) + "\n}\n"


def _ends(ends: tuple[float, float]) -> list[float | None]:
    return [end if np.isfinite(end) else None for end in ends]


def _local_deviation(local: LocalDeviation) -> dict[str, Any]:
    return {
        "origin": local.origin,
        "step": local.step,
        "table": local.table,
        "nearness": local.nearness,
        "slopes": local.slopes,
        "low": local.low,
        "high": local.high,
        "level": local.level,
    }


def _transform(transform: Transform) -> dict[str, Any]:
    return {"values": transform.values, "scores": transform.scores}


def _secondary(secondary: Secondary) -> dict[str, Any]:
    return {
        "name": secondary.name,
        "source": secondary.source,
        "transform": _transform(secondary.transform),
        "category": secondary.category,
        "classes": secondary.classes,
    }


def _variogram(variogram: Variogram) -> dict[str, Any]:
    return {
        "nugget": variogram.nugget,
        "structures": [
            {
                "shape": p.shape,
                "sill": p.sill,
                "major": p.major,
                "minor": p.minor,
                "azimuth": p.azimuth,
            }
            for p in variogram.structures
        ],
        "curve": variogram.curve if variogram.kind is ModelKind.DEFAULT else None,
        "local": variogram.local,
        "separation": variogram.separation,
    }


def _basis(basis: DriftBasis) -> dict[str, Any]:
    local = basis.local
    return {
        "curves": [_curve(curve) for curve in basis.curves],
        "local": local
        and {
            "direction": local.direction,
            "centre": local.centre,
            "axes": local.axes,
            "along": _curve(local.along),
            "across": _curve(local.across),
            "pairs": local.pairs,
        },
        "interpolation": basis.interpolation,
    }


def _curve(curve: Curve) -> dict[str, Any]:
    return {
        "secondary": curve.secondary,
        "low": curve.low,
        "high": curve.high,
        "shapes": curve.shapes,
    }
