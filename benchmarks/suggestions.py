"""Drills simulated truths where `suggestwells` says, and elsewhere, and maps them again."""

from __future__ import annotations

import importlib.util
import sys
from typing import Any

import numpy as np
from cases import Waves
from in_qgis import ROOT

FIELDS, SIDE, WELLS, COUNT = 12, 50, 40, 15
PLANS = "at random", "highest variance", "suggested", "suggested for the threshold"


def trial(engine: Any, seed: int) -> Any:
    """For each plan: the new map's mean square error, and its share on the wrong side."""
    rng, axis = np.random.default_rng(seed), np.arange(SIDE) + 0.5
    secondary, residual = (Waves(rng, SIDE / 2).on(axis, axis) for _ in range(2))
    truth = (secondary + residual + 0.2 * rng.normal(size=residual.shape)).ravel()
    raster, (y, x) = engine.Map(secondary, (axis, axis)), np.indices(residual.shape) + 0.5
    cut, cells = np.quantile(truth, 0.75), rng.permutation(len(truth))
    old = cells[:WELLS]

    def call(function: Any, drilled: Any, **options: Any) -> Any:
        given = x.flat[drilled], y.flat[drilled], truth[drilled], [raster]
        return function(*given, progress=False, **options)

    def suggested(**options: Any) -> Any:
        found = call(engine.suggestwells, old, count=COUNT, **options).output
        return found["y"].astype(int) * SIDE + found["x"].astype(int)

    # One after another too. The variance must not see the new values, so their estimates stand in.
    first, highest = call(engine.cokrige, old), np.empty(0, int)
    stand_ins, variance = first.estimate.values.ravel(), first.variance.values
    for _ in range(COUNT):
        highest = np.r_[highest, variance.argmax()]
        drilled, values = np.r_[old, highest], np.r_[truth[old], stand_ins[highest]]
        given = x.flat[drilled], y.flat[drilled], values, [raster], ["variance"]
        variance = engine.cokrige(*given, input_model=first, progress=False).variance.values
    plans = cells[WELLS : WELLS + COUNT], highest, suggested(), suggested(threshold=cut)
    maps = [call(engine.cokrige, np.r_[old, plan]).estimate.values.ravel() for plan in plans]
    return [[np.mean((each - truth) ** 2), np.mean((each > cut) != (truth > cut))] for each in maps]


def main() -> None:
    spec: Any = importlib.util.spec_from_file_location("supersecondary", ROOT / "__init__.py")
    sys.modules["supersecondary"] = importlib.util.module_from_spec(spec)
    engine = importlib.import_module("supersecondary.engine")
    results = np.mean([trial(engine, seed) for seed in range(FIELDS)], axis=0)
    print(f"{COUNT} wells added to {WELLS}, on {FIELDS} fields: RMSE, and share on the wrong side")
    for plan, (square, wrong) in zip(PLANS, results):
        print(f"  {plan:<30}{square**0.5:7.3f}{wrong:8.1%}")


if __name__ == "__main__":
    main()
