"""Unrelated smooth rasters are seldom praised, however the wells crowd."""

import numpy as np
import pytest
from wave_fields import CENTRES, SIDE, waves

from supersecondary import engine
from support import CELL, NORTH, WEST, write_raster

DESIGNS = {
    "plots": lambda rng: np.repeat(rng.uniform(3, SIDE - 3, (10, 2)), 20, 0)
    + rng.normal(0, 0.6, (200, 2)),
    "dense": lambda rng: rng.uniform(0, SIDE, (400, 2)),
}


def trials(design, folder, weight):
    for seed in range(8):
        rng = np.random.default_rng(seed)
        rest, *rasters = (waves(rng, 6) for _ in range(4))
        at = DESIGNS[design](rng)
        values = 10 + weight * rasters[0](at) + rest(at) + rng.normal(0, 0.2, len(at))
        paths = [
            write_raster(folder / f"{i}.tif", r(CENTRES).reshape(SIDE, SIDE))
            for i, r in enumerate(rasters)
        ]
        yield {"x": WEST + CELL * at[:, 1], "y": NORTH - CELL * at[:, 0], "z": values}, "z", paths


@pytest.mark.parametrize("design", DESIGNS)
def test_unrelated_rasters_are_seldom_a_gain_or_a_sure_correlation(design, tmp_path):
    gains, sure, validated = 0, 0, []
    for given in trials(design, tmp_path, 0):
        ranked = engine.rank(*given, normal_scores=False)
        pairs = engine.correlations(*given, normal_scores=False).output
        gains += list(ranked.output["verdict"]).count("gain")
        sure += np.sum(np.multiply(pairs["p10"], pairs["p90"])[:3] > 0)
        validated.append(ranked.validated_correlation)
    assert gains <= 4  # of 24, where a tenth is by design
    assert sure <= 9  # where a fifth is
    assert np.median(validated) < 0.2


@pytest.mark.parametrize("design", DESIGNS)
def test_a_strong_raster_is_still_a_gain(design, tmp_path):
    tables = [
        engine.rank(*given, normal_scores=False).output for given in trials(design, tmp_path, 2.5)
    ]
    assert sum(dict(zip(t["variable"], t["verdict"]))["0"] == "gain" for t in tables) >= 5
