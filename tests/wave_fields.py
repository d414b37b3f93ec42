"""Smooth fields with a known truth, sampled anywhere, and their default map."""

import numpy as np

from supersecondary import engine
from support import CELL, NORTH, WEST, write_raster

SIDE = 50
CENTRES = np.indices((SIDE, SIDE)).reshape(2, -1).T + 0.5


def waves(rng, length):
    """A field of variance 1 that can be read at any (row, column)."""
    rates, phases = rng.normal(size=(2, 200)) / length, rng.uniform(0, 7, 200)
    return lambda at: np.cos(at @ rates + phases).sum(1) / 10


def mapped(folder, places, values, raster, outputs=None, **options):
    path = write_raster(folder / "s.tif", raster.reshape(-1, SIDE, SIDE))
    x, y = WEST + CELL * places[:, 1], NORTH - CELL * places[:, 0]
    outputs = outputs or ["estimate", "variance", "p10", "p90", "model"]
    return engine.cokrige(x, y, values, [path], outputs, **options)


def flat(raster):
    return np.asarray(raster).ravel()


def error(found, truth):
    return np.sqrt(np.mean((flat(found.estimate) - truth) ** 2))


def held(found, truth):
    return np.mean((flat(found.p10) <= truth) & (truth <= flat(found.p90)))
