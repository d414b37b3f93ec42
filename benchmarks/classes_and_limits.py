"""Classes and non-detects on simulated fields, beside the usual ways of mapping them."""

from __future__ import annotations

import argparse
import importlib
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
from scipy.optimize import minimize
from scipy.spatial.distance import cdist
from scipy.special import ndtri

ROOT = Path(__file__).resolve().parent.parent
SIDE, CELL = 80, 25.0
GRID = (0.0, CELL, 0.0, SIDE * CELL, 0.0, -CELL)
CENTRES = (np.indices((SIDE, SIDE)).reshape(2, -1)[::-1].T + 0.5) * [CELL, -CELL] + [0, GRID[3]]


def load_engine() -> Any:
    """The checkout is the package, whatever its folder is called."""
    sys.path.append(str(ROOT.parent))
    return importlib.import_module(f"{ROOT.name}.engine")


def random_field(rng: Any, length: float, roughness: float = 2.0) -> Any:
    """Standardized, by cells. `length` is in cells; a roughness of 1.5 is exponential."""
    waves = np.hypot(*np.meshgrid(*[np.fft.fftfreq(2 * SIDE, 1.0)] * 2)) * 2 * np.pi * length
    noise = np.fft.fft2(rng.normal(size=waves.shape))
    field = np.fft.ifft2(noise * (1 + waves**2) ** (-roughness / 2)).real[:SIDE, :SIDE].ravel()
    return (field - field.mean()) / field.std()


def sampled_cells(rng: Any, wells: int, clustered: bool = False) -> Any:
    weights = np.ones(SIDE**2)
    if clustered:
        weights = np.exp(-((cdist(CENTRES, rng.choice(CENTRES, 12)).min(1) / 90) ** 2)) + 1e-9
    return rng.choice(SIDE**2, wells, replace=False, p=weights / weights.sum())


def class_field(rng: Any, kind: str) -> tuple[Any, Any]:
    """Each cell's class, and a secondary."""
    secondary, other = random_field(rng, 5), random_field(rng, 6)
    if kind == "presence":
        return (0.6 * secondary + 0.8 * other > 0.8).astype(int), secondary
    if kind == "competing":
        pulls = np.outer([1.0, 0.4, -0.4, -1.0, 0.0], secondary)
        return (pulls + [random_field(rng, 5) for _ in pulls]).argmax(0), secondary
    latent = 0.8 * secondary + 0.6 * other
    if kind == "noisy":
        latent = 0.7 * latent + 0.7 * rng.normal(size=len(latent))
    return np.digitize(latent, ndtri([0.3, 0.7])), secondary


def indicator_kriging(cells: Any, truth: Any, secondary: Any) -> Any:
    """With the secondary as drift and a likeliest variogram a class; clipped and normalized."""
    apart, to_cells = cdist(CENTRES[cells], CENTRES[cells]), cdist(CENTRES[cells], CENTRES)
    drift, found = np.column_stack([np.ones(SIDE**2), secondary]), []

    def solved(guess: Any, values: Any) -> tuple[float, Any, Any]:
        matrix = np.exp(-apart / np.exp(guess[0])) + np.exp(guess[1]) * np.eye(len(cells))
        inverse, known = np.linalg.inv(matrix), drift[cells]
        slopes = np.linalg.solve(known.T @ inverse @ known, known.T @ inverse @ values)
        left = values - known @ slopes
        cost = np.linalg.slogdet(matrix)[1] + len(cells) * np.log(left @ inverse @ left)
        return cost, slopes, inverse @ left

    for code in np.unique(truth[cells]):
        values = (truth[cells] == code).astype(float)
        limits = [(2, 9), (-7, 3)]
        guess = minimize(lambda g, v=values: solved(g, v)[0], [5, -1], bounds=limits, tol=1e-4).x
        _, slopes, weights = solved(guess, values)
        found.append(drift @ slopes + weights @ np.exp(-to_cells / np.exp(guess[0])))
    clipped = np.clip(found, 1e-9, 1)
    return clipped / clipped.sum(0)


def class_scores(probabilities: Any, codes: Any, truth: Any) -> list[float]:
    """The true and the claimed share of right cells, and the Brier score."""
    hits = np.equal.outer(codes, truth)
    brier = ((probabilities - hits) ** 2).sum(0) + ~hits.any(0)
    return [
        np.mean(codes[probabilities.argmax(0)] == truth),
        probabilities.max(0).mean(),
        brier.mean(),
    ]


def class_trial(engine: Any, seed: int, kind: str, wells: int = 120) -> list[float]:
    """Our scores, those of indicator kriging, and the share that validation promised."""
    rng = np.random.default_rng(seed)
    truth, secondary = class_field(rng, kind)
    cells = sampled_cells(rng, wells, kind == "clustered")
    raster, codes = (secondary.reshape(SIDE, SIDE), GRID), np.unique(truth[cells])
    ours = engine.classify(*CENTRES[cells].T, truth[cells], [raster], ["probabilities"])
    maps = (
        ours.probabilities.values.reshape(len(codes), -1),
        indicator_kriging(cells, truth, secondary),
    )
    return [*(score for each in maps for score in class_scores(each, codes, truth)), ours.accuracy]


def censored_trial(engine: Any, seed: int, kind: str, wells: int = 150) -> list[float]:
    """With bounds, then with half the limit (or the upper limit) put in: the error of the logarithm
    everywhere and past the limit, the error over the truth's deviation, and the share in P10–P90.
    """
    rng = np.random.default_rng(seed)
    secondary = random_field(rng, 5)
    truth = np.exp(0.7 * secondary + 0.7 * random_field(rng, 7) + 0.1 * rng.normal(size=SIDE**2))
    cells, (share, _, how) = sampled_cells(rng, wells), kind.partition("% ")
    values, above = truth[cells], how == "above"
    limit = np.quantile(truth, 1 - int(share) / 100 if above else int(share) / 100)
    limits = limit * (rng.choice([0.5, 1, 2], wells) if how == "three limits" else np.ones(wells))
    hidden, past = (values > limits, truth > limit) if above else (values < limits, truth < limit)
    written = [f"{'<>'[above]}{end}" if h else str(v) for v, end, h in zip(values, limits, hidden)]
    found = []
    for column in (written, np.where(hidden, limits if above else limits / 2, values)):
        raster, names = (secondary.reshape(SIDE, SIDE), GRID), ["estimate", "p10", "p90"]
        result = engine.cokrige(*CENTRES[cells].T, column, [raster], names)
        estimate, low, high = (getattr(result, name).values.ravel() for name in names)
        squares = np.log(np.maximum(estimate, limit / 100) / truth) ** 2
        errors = (
            squares.mean(),
            squares[past].mean(),
            np.mean((estimate - truth) ** 2) / truth.var(),
        )
        found += np.sqrt(errors).tolist()
        found.append(np.mean((low <= truth) & (truth <= high)))
    return found


def timings(engine: Any, wells: int) -> None:
    rng = np.random.default_rng(0)
    truth, secondary = class_field(rng, "ordered")
    cells, raster = rng.integers(SIDE**2, size=wells), (secondary.reshape(SIDE, SIDE), GRID)
    x, y = (CENTRES[cells] + rng.uniform(-0.5, 0.5, (wells, 2)) * CELL).T
    values = np.exp(secondary + random_field(rng, 7))[cells] * rng.lognormal(0, 0.1, wells)
    written = ["<1" if value < 1 else str(value) for value in values]
    for job, column, output in (
        ("classify", truth[cells], "output"),
        ("cokrige", written, "estimate"),
    ):
        start = time.process_time()
        getattr(engine, job)(x, y, column, [raster], [output])
        print(f"{job}, {wells:,} wells: {time.process_time() - start:.0f} s")


TRIALS = {
    "classes": (
        class_trial,
        ["ordered", "competing", "presence", "noisy", "clustered"],
        "right, claimed, Brier; the same for indicator kriging; validated",
    ),
    "non-detects": (
        censored_trial,
        ["5% below", "20% below", "50% below", "85% below", "50% three limits", "20% above"],
        "log error, the same past the limit, error, coverage; the same with substitution",
    ),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("topic", choices=[*TRIALS, "time"])
    parser.add_argument("--fields", type=int, default=8)
    parser.add_argument("--wells", type=int, default=5000, help="for the timings")
    arguments, engine = parser.parse_args(), load_engine()
    if arguments.topic == "time":
        timings(engine, arguments.wells)
        return
    trial, kinds, heading = TRIALS[arguments.topic]
    print(heading)
    for kind in kinds:
        means = np.mean([trial(engine, seed, kind) for seed in range(arguments.fields)], axis=0)
        print(f"{kind:18}", *(f"{mean:.3f}" for mean in means), flush=True)


if __name__ == "__main__":
    main()
