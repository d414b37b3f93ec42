"""The default map, and what it says of itself, under the ways that people sample."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from cases import CELL, centres, create_raster, write_wells
from in_qgis import Job, measure
from osgeo import gdal
from scipy.spatial.distance import cdist

SIDE, NOISE = 70, 0.12
# Each part of the residual: its deviation, and its length in cells. Both are Matérn 3/2.
PARTS = (0.9, 8.0), (0.4, 1.8)
Field = Callable[[Any], Any]


def matern(rng: np.random.Generator, length: float) -> Field:
    count = 600
    rates = rng.normal(size=(2, count)) / np.sqrt(rng.chisquare(3, count)) / length
    phases = rng.uniform(0, 2 * np.pi, count)
    return lambda at: np.cos(at @ rates + phases).sum(1) * np.sqrt(2 / count)


def covariance(first: Any, second: Any) -> Any:
    distance = cdist(first, second)
    return sum(size**2 * (1 + distance / a) * np.exp(-distance / a) for size, a in PARTS)


def places(design: str, rng: np.random.Generator, secondary: Field) -> Any:
    """In cells, from the south-west corner."""
    offered = rng.uniform(1.5, SIDE - 1.5, (2000, 2))
    if design == "favouring highs":
        return offered[np.argsort(rng.gumbel(size=len(offered)) + secondary(offered))[-90:]]
    along = np.arange(0.2, SIDE, 0.2)
    return {
        "scattered": offered[:90],
        "one side only": offered[:90] * [0.4, 1],
        "16 plots of 18": np.repeat(offered[:16], 18, 0) + rng.uniform(-1.4, 1.4, (288, 2)),
        "50 sites, 5 repeats": np.repeat(offered[:50], 5, 0) + rng.normal(0, 0.15, (250, 2)),
        "4 lines of 349": np.array([(x, y) for y in (9.2, 26.4, 43.6, 60.8) for x in along]),
    }[design]


DESIGNS = (
    "scattered",
    "favouring highs",
    "one side only",
    "16 plots of 18",
    "50 sites, 5 repeats",
    "4 lines of 349",
)


def simulate(folder: Path, design: str, seed: int) -> tuple[Job, Any, float]:
    """The job, the true map, and the mean square error of kriging that knows the true model."""
    rng = np.random.default_rng([DESIGNS.index(design), seed])
    secondary, parts = matern(rng, 3.0), [(size, matern(rng, a)) for size, a in PARTS]
    wells = places(design, rng, secondary)
    cells = np.dstack(np.meshgrid(*centres(SIDE))).reshape(-1, 2) / CELL
    at_wells, at_cells = (sum(size * part(at) for size, part in parts) for at in (wells, cells))
    at_wells += rng.normal(0, NOISE, len(wells))
    left = covariance(wells, wells) + NOISE**2 * np.eye(len(wells))
    best = covariance(cells, wells) @ np.linalg.solve(left, at_wells)

    folder.mkdir()
    write_wells(folder, wells * CELL, 20 + 1.4 * secondary(wells) + at_wells)
    raster, dataset = secondary(cells), create_raster(folder / "s.tif", SIDE)
    dataset.GetRasterBand(1).WriteArray(raster.reshape(SIDE, SIDE))
    dataset.FlushCache()
    given = {"INPUT": folder / "wells.gpkg", "FIELD": "z", "SECONDARIES": [folder / "s.tif"]}
    files = {key: folder / f"{key}.tif" for key in ("ESTIMATE", "P10", "P90")}
    return ("cokrige", given | files), 20 + 1.4 * raster + at_cells, np.mean((best - at_cells) ** 2)


def sampling_designs(scratch: Path, count: int) -> None:
    print(f"{'':<22}RMSE / the limit   EXPECTED_ERROR / RMSE   within P10-P90")
    for design in DESIGNS:
        cases = [simulate(scratch / f"{design}{seed}", design, seed) for seed in range(count)]
        rows = []
        for run, (_, truth, limit) in zip(measure([case[0] for case in cases]), cases):
            outputs = run["outputs"]
            estimate, low, high = (
                gdal.Open(outputs[key]).ReadAsArray().ravel() for key in ("ESTIMATE", "P10", "P90")
            )
            held = np.mean((low <= truth) & (truth <= high))
            rows.append(
                (np.mean((estimate - truth) ** 2), limit, outputs["EXPECTED_ERROR"] ** 2, held)
            )
        error, limit, stated, held = np.mean(rows, 0)
        print(
            f"{design:<22}{np.sqrt(error / limit):16.2f}{np.sqrt(stated / error):24.2f}{held:17.0%}"
        )
