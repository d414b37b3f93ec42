"""Processor time of "Why this value?", on a grid of 1,000 x 1,000 cells in GeoTIFFs."""

from __future__ import annotations

import importlib
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy.ndimage import zoom

ROOT = Path(__file__).resolve().parent.parent
SIDE, CLICKS = 1000, 21
CASES = (200, 3), (5000, 3), (200, 40)


def main(folder: Path) -> None:
    sys.path.append(str(ROOT.parent))
    engine, rng = importlib.import_module(f"{ROOT.name}.engine"), np.random.default_rng(0)
    unseen, *fields = (zoom(rng.normal(size=(25, 25)), SIDE / 25, order=1) for _ in range(41))
    paths = [folder / f"{index}.tif" for index in range(len(fields))]
    for path, values in zip(paths, fields):
        engine.Map(values.astype(np.float32), (0, 10, 0, 0, 0, -10), 3857).save(path)
    truth = np.exp(0.4 * (fields[0] + 0.6 * fields[1] + unseen))
    print("| Wells | Rasters | First cell | Later cells (median) |\n|---|---|---|---|")
    for wells, rasters in CASES:
        rows, columns = rng.uniform(0, SIDE, (2, wells))
        values = truth[rows.astype(int), columns.astype(int)] * rng.lognormal(0, 0.05, wells)
        result = engine.cokrige(10 * columns, -10 * rows, values, paths[:rasters], {}, crs=3857)
        seconds = []
        for x, y in rng.uniform(0, 10 * SIDE, (CLICKS, 2)):
            start = time.process_time()
            result.explain(x, -y)
            seconds.append(time.process_time() - start)
        print(f"| {wells:,} | {rasters} | {seconds[0]:.2f} s | {np.median(seconds[1:]):.2f} s |")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
