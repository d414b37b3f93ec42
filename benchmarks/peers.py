"""Runs the other programs on a case, each in its own process with its default threads."""

from __future__ import annotations

import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from cases import CELL, NUGGET, SILL, Case
from osgeo import gdal

HERE = Path(__file__).resolve().parent


@dataclass(frozen=True)
class PeerRun:
    """`grids` may hold only the first rows; `seconds` is then scaled to the whole grid."""

    name: str
    seconds: float
    megabytes: float
    grids: Any


def _run(command: list[Any]) -> tuple[str, float]:
    """What it printed last, and its peak memory."""
    timed = ["/usr/bin/time", "-f", "%M", *map(str, command)]
    done = subprocess.run(timed, capture_output=True, text=True)
    if done.returncode:
        raise SystemExit(done.stdout + done.stderr)
    return done.stdout.strip().splitlines()[-1], int(done.stderr.split()[-1]) / 1024


def _script(name: str, case: Case, rows: int, command: list[Any]) -> PeerRun:
    seconds, megabytes = _run(command)
    grids = np.fromfile(case.folder / "peer.bin").reshape(-1, rows, case.side)
    label = name if rows == case.side else f"{name} ({rows} rows, scaled)"
    return PeerRun(label, float(seconds) * case.side / rows, megabytes, grids)


def _arguments(case: Case, rows: int, neighbors: int) -> list[Any]:
    return [case.folder, case.side, rows, CELL, neighbors, NUGGET, SILL, case.range]


def python_peer(name: str, python: str, case: Case, neighbors: int, rows: int) -> PeerRun:
    command = [python, HERE / "peer_python.py", name.lower(), *_arguments(case, rows, neighbors)]
    return _script(name, case, rows, command)


def gstat(case: Case, neighbors: int, realizations: int = 0) -> PeerRun:
    arguments = _arguments(case, case.side, neighbors)
    command = ["Rscript", HERE / "peer_gstat.R", *arguments, realizations]
    return _script("gstat", case, case.side, command)


def saga(case: Case, neighbors: int) -> PeerRun:
    shapes, reach = case.folder / "wells.shp", case.range
    gdal.VectorTranslate(str(shapes), str(case.folder / "wells.gpkg"))
    rising = f"1.5*x/{reach}-0.5*(x/{reach})^3"
    options = {
        "POINTS": shapes,
        "FIELD": "z",
        "TARGET_USER_SIZE": CELL,
        **dict.fromkeys(["TARGET_USER_XMIN", "TARGET_USER_YMIN"], CELL / 2),
        **dict.fromkeys(["TARGET_USER_XMAX", "TARGET_USER_YMAX"], (case.side - 0.5) * CELL),
        "PREDICTION": case.folder / "saga_estimate.sdat",
        "VARIANCE": case.folder / "saga_variance.sdat",
        "VAR_MODEL": f"{NUGGET}+{SILL}*ifelse(x>{reach},1,{rising})",
    }
    if neighbors:
        options |= {"SEARCH_POINTS_ALL": 0, "SEARCH_POINTS_MAX": neighbors}
    start = time.perf_counter()
    words = [f"-{key}={value}" for key, value in options.items()]
    _, megabytes = _run(["saga_cmd", "-f=q", "statistics_kriging", 0, *words])
    seconds = time.perf_counter() - start
    grids = [gdal.Open(str(options[key])).ReadAsArray() for key in ("PREDICTION", "VARIANCE")]
    return PeerRun("SAGA", seconds, megabytes, np.array(grids))
