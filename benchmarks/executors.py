"""One map from Python on one core, on threads, on processes and on a local Dask cluster."""

from __future__ import annotations

import importlib
import os
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from cases import make_case
from distributed import Client
from in_qgis import ROOT
from runs import best_in_turn


def main(folder: Path, rounds: int) -> None:
    (folder / "supersecondary").symlink_to(ROOT)
    sys.path.insert(0, str(folder))
    engine, case = importlib.import_module("supersecondary.engine"), make_case(folder, 3000, 5000)
    wells = np.loadtxt(case.folder / "wells.csv", delimiter=",", skiprows=1).T
    outputs, cores = (
        {name: folder / f"{name}.tif" for name in ("estimate", "variance")},
        os.cpu_count(),
    )

    def timed(**options: Any) -> dict[str, Any]:
        start = time.perf_counter()
        engine.cokrige(*wells, case.rasters, outputs, variogram=case.variogram, **options)
        return {"seconds": time.perf_counter() - start}

    local = {
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
        "local_directory": str(folder),
    }
    with ThreadPoolExecutor(cores) as threads, Client(n_workers=cores, **local) as client:
        ways = {
            "one core": partial(timed, cores=1),
            "threads": partial(timed, executor=threads),
            "its own processes": partial(timed),
            "Dask": partial(timed, executor=client.get_executor()),
        }
        for name, run in best_in_turn(ways, rounds).items():
            print(f"  {name:<34}{run['seconds']:8.2f} s", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]))
