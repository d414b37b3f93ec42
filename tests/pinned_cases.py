"""Seeded surveys, and the numbers that each model gives of them through the Python API.

Run as a program, it prints those numbers as JSON.
"""

import json

import numpy as np
from shapely.geometry import box

from supersecondary import engine

SHAPE, CELL = (40, 48), 25.0
TRANSFORM = (0.0, CELL, 0.0, SHAPE[0] * CELL, 0.0, -CELL)
FAULT = [(520.0, -50.0), (600.0, 500.0), (560.0, 820.0)]
MODELS = {
    "default": {},
    "residual": {"regularization": 1.02},
    "intrinsic": {"method": "intrinsic"},
    "markov": {"method": "markov"},
    "wells_only": {"method": "wells_only"},
}
SURVEYS = {
    "small": (70, ()),
    "small-gaps": (70, ("gaps",)),
    "small-faults": (70, ("faults",)),
    "small-non-detects": (70, ("non-detects",)),
    "small-local": (150, ("local",)),
    "small-all": (90, ("gaps", "faults", "non-detects")),
    "large": (1100, ()),
    "large-all": (1100, ("gaps", "faults", "non-detects")),
}


def waves(rng, length):
    rates, phases = rng.normal(size=(2, 60)) / length, rng.uniform(0, 7, 60)
    return lambda xy: np.cos(xy @ rates + phases).sum(1) / np.sqrt(30)


def survey(name):
    """The arguments that every function starts with, and its further keywords."""
    count, traits = SURVEYS[name]
    rng = np.random.default_rng(count)
    first, second, broad, fine = (waves(rng, length) for length in (120, 200, 260, 45))
    rows, columns = np.indices(SHAPE).reshape(2, -1) + 0.5
    centres = CELL * np.c_[columns, SHAPE[0] - rows]
    xy = rng.uniform(0, 1, (count, 2)) * [SHAPE[1] * CELL, SHAPE[0] * CELL]
    weight = 1.6 * xy[:, 0] / 1200 - 0.2 if "local" in traits else 0.6
    score = weight * first(xy) + 0.3 * second(xy) ** 2 + 0.5 * broad(xy) + 0.25 * fine(xy)
    score += rng.normal(0, 0.1, count)
    grids, keywords = np.array([first(centres), second(centres)]).reshape(2, *SHAPE), {}
    if "gaps" in traits:
        grids[0, :12, :15] = np.nan
        grids[1, rng.random(SHAPE) < 0.06] = np.nan
    if "faults" in traits:
        east, north = np.transpose(FAULT)
        score += 1.2 * (xy[:, 0] > np.interp(xy[:, 1], north, east)) * (xy[:, 1] < north[-1])
        keywords["faults"] = [FAULT]
    values = np.round(10 * np.exp(0.5 * score), 4)
    if "non-detects" in traits:
        limit = round(float(np.quantile(values, 0.25)), 1)
        values = [f"<{limit}" if value < limit else str(value) for value in values]
    wells = {"x": xy[:, 0], "y": xy[:, 1], "value": values}
    rasters = {name: engine.Map(grid, TRANSFORM, 32632) for name, grid in zip("ab", grids)}
    return (wells, "value", rasters), {"crs": 32632, "cores": 1, **keywords}


def thinned(raster):
    return raster.bands[:, 1::7, 2::9].ravel()


def cokriged(name, model):
    inputs, keywords = survey(name)
    found = engine.cokrige(*inputs, ["estimate", "deviation"], **keywords, **MODELS[model])
    why = found.explain(210.0, 880.0)
    return {
        "estimate": thinned(found.estimate),
        "deviation": thinned(found.deviation),
        "errors": [found.expected_error, *found.validation["rmse"]],
        "parts": [why.estimate, why.deviation, *(part.amount for part in why.parts)],
    }


def asked(name, model):
    """Of one fit, stored and applied again."""
    inputs, keywords = survey(name)
    stored = engine.cokrige(*inputs, ["model"], **keywords, **MODELS[model])
    keywords["input_model"] = stored
    places = {"x": [100.0, 590.0, 640.0, 1010.0, 77.0], "y": [900.0, 400.0, 410.0, 20.0, 333.0]}
    areas = [box(0, 0, 600, 500), box(100, 600, 400, 950)]
    points, polygons = (engine.predict(*inputs, each, [], **keywords) for each in (places, areas))
    plan = engine.suggestwells(*inputs, [], count=3, **keywords).output
    columns = "estimate", "deviation", "p10", "p90"
    return {
        "points": [points.output[name] for name in columns],
        "polygons": [polygons.output[name] for name in columns],
        "suggested": plan["expected_error"],
    }


def simulated(name, model):
    inputs, keywords = survey(name)
    found = engine.cosimulate(*inputs, ["output"], realizations=2, **keywords, **MODELS[model])
    return {"realizations": thinned(found.output)}


def validated(name, model):
    inputs, keywords = survey(name)
    found = engine.crossvalidate(*inputs, [], folds=4, **keywords, **MODELS[model])
    return {"methods": found.table["rmse"], "wells": found.output["estimate"][:20]}


def updated(name, _):
    inputs, keywords = survey(name)
    found = engine.bayesianupdate(*inputs, **keywords)
    stages = found.prior_mean, found.likelihood_mean, found.estimate
    return {"stages": [thinned(stage) for stage in stages]}


def classified(name, _):
    (wells, field, rasters), keywords = survey(name)
    wells[field] = np.where(wells[field] > np.median(wells[field]), "high", "low")
    found = engine.classify(wells, field, rasters, ["confidence"], **keywords)
    return {"confidence": thinned(found.confidence)}


def smoothed(name, _):
    (wells, field, rasters), keywords = survey(name)
    found = engine.trend(wells, field, rasters["a"], ["output"], **keywords)
    return {"trend": thinned(found.output)}


CASES = [
    *((cokriged, name, model) for name in list(SURVEYS)[:4] for model in MODELS),
    *((cokriged, name, model) for name in ("large", "large-all") for model in MODELS),
    (cokriged, "small-local", "default"),
    (asked, "small-all", "default"),
    (asked, "small-gaps", "markov"),
    (asked, "large-all", "default"),
    (simulated, "small-all", "default"),
    (simulated, "small-gaps", "intrinsic"),
    (validated, "small-all", "default"),
    (validated, "large", "intrinsic"),
    (updated, "small-gaps", "markov"),
    (classified, "small-faults", "default"),
    (smoothed, "small-faults", "default"),
]


def case_id(case):
    work, name, model = case
    return f"{work.__name__}-{name}-{model}"


def numbers_of(case):
    work, name, model = case
    return {key: np.ravel(values).astype(float) for key, values in work(name, model).items()}


if __name__ == "__main__":
    lines = []
    for case in CASES:
        found = numbers_of(case).items()
        rounded = {key: [float(f"{value:.7g}") for value in values] for key, values in found}
        lines.append(f" {json.dumps(case_id(case))}: {json.dumps(rounded)}")
    print("{\n" + ",\n".join(lines) + "\n}")
