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


def _clocks() -> Any:
    return np.array([time.perf_counter(), time.thread_time()])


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
        """The map alone, which starts at 30%; and the processor's time in the job's own thread."""
        marks: list[Any] = []

        class Stopwatch(engine.Feedback):  # type: ignore[name-defined]
            def progress(self, fraction: float) -> None:
                if fraction >= 0.3 and not marks:
                    marks.append(_clocks())

        known = {"variogram": case.variogram, "feedback": Stopwatch()}
        engine.cokrige(*wells, case.rasters, outputs, **known, **options)
        return dict(zip(("seconds", "own"), _clocks() - marks[0]))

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
            own = f"the job's own thread {run['own']:.2f} s"
            print(f"  {name:<34}{run['seconds']:8.2f} s  {own}", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]))
