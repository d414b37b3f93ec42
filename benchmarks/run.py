"""Times the plugin beside its peers, and at scale. Run it with `make bench`."""

from __future__ import annotations

import argparse
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import comparisons
import numpy as np
from cases import Case, make_case, write_faults
from in_qgis import measure
from long_tables import many_columns, million_readings
from questions import question_jobs
from runs import CORES, cokrige, reached, show, typed, warmed


def fitting_seconds(run: dict[str, Any]) -> float:
    return float((reached(run, 30) - reached(run, 10))[0])


def defaults(tiny: Case, wells: int, clustered: bool) -> None:
    """The least of two runs each, taken in turn."""
    case = make_case(tiny.folder, 1000, wells, clustered=clustered)
    jobs = [cokrige(case, VARIOGRAM=case.variogram), cokrige(case)]
    steps = []
    for run in measure([cokrige(tiny), *jobs, *jobs], 1)[1:]:
        steps.append(np.diff([*(reached(run, at)[1] for at in (10, 25, 30)), run["processor"]]))
    (*_, typed_map), (fit, validation, own_map) = np.minimum(steps[:2], steps[2:])
    print(
        f"  {wells:>7,} wells{', clustered' * clustered:<12} fit {fit:.1f} s, validation "
        f"{validation:.1f} s, map {own_map:.2f} s, {own_map / typed_map:.2f} x when typed",
        flush=True,
    )


def at_scale(tiny: Case, side: int, wells: int) -> None:
    case = make_case(tiny.folder, side, wells, secondaries=5)
    for name, cores in CORES.items():
        run = warmed(tiny, cokrige(case), cores)
        fitting = fitting_seconds(run)
        rate = (run["seconds"] - fitting) / side**2 * 1e6
        remark = (
            f"a worker {run['worker']:.0f} MB; fitting {fitting:.1f} s, then {rate:.2f} s a "
            f"million cells; Cancel within {run['wait']:.2f} s"
        )
        show(f"{side:,}², {wells:,} wells, {name}", run["seconds"], run["megabytes"], remark)


def questions(tiny: Case, wells: int) -> None:
    print(f"Questions on 1,000² cells, {wells:,} wells, all cores")
    for name, job in question_jobs(make_case(tiny.folder, 1000, wells)).items():
        run = warmed(tiny, job, -1)
        show(name, run["seconds"], run["megabytes"], f"Cancel within {run['wait']:.2f} s")


def with_faults(tiny: Case) -> None:
    """Sealed, since the wells would have these traces ignored."""
    case = make_case(tiny.folder, 1000, 2000)
    sealed = cokrige(case, FAULTS=write_faults(case, 200, 50), FAULT_SEPARATION=1)
    plain, faulted = (warmed(tiny, job, -1) for job in (cokrige(case), sealed))
    ratio = faulted["seconds"] / plain["seconds"]
    show("without faults", plain["seconds"], plain["megabytes"])
    remark = f"{ratio:.1f} x; Cancel within {faulted['wait']:.2f} s"
    show("200 traces of 50 vertices", faulted["seconds"], faulted["megabytes"], remark)
    if ratio > 4:
        raise SystemExit("Faults take more than four times as long.")


def section(name: str, tiny: Case, python: str, rounds: int) -> None:
    folder, neighbors = tiny.folder, comparisons.NEIGHBORS
    if name == "cells":
        for wells in (200, 5000):
            print(f"Each further million cells, {wells:,} wells")
            comparisons.further_cells(tiny, python, wells, rounds)
    elif name == "global":
        print("1,000² cells, 200 wells, all used")
        comparisons.against_peers(tiny, make_case(folder, 1000, 200), python, 0, rounds)
    elif name in ("local", "clustered"):
        print(f"1,000² cells, 5,000 wells, {name} (peers: the {neighbors} nearest)")
        case = make_case(folder, 1000, 5000, clustered=name == "clustered")
        comparisons.against_peers(tiny, case, python, neighbors, rounds)
    elif name == "nodata":
        print("The map of 2,000² cells from five whole rasters, then with 5% of each missing")
        for wells in (200, 5000):
            comparisons.with_holes(tiny, wells, rounds)
    elif name == "executors":
        print("The map of 3,000² cells, 5,000 wells, two rasters, from Python", flush=True)
        script = Path(__file__).with_name("executors.py")
        subprocess.run([python, script, folder, str(rounds)], check=True)
    elif name == "defaults":
        print("The defaults on 1,000² cells with two secondaries, on one core")
        for wells, clustered in ((200, False), (5000, False), (5000, True), (100_000, False)):
            defaults(tiny, wells, clustered)
    elif name == "simulation":
        print("20 realizations of 500² cells, 200 wells")
        comparisons.simulation(tiny, make_case(folder, 500, 200), rounds)
    elif name == "questions":
        for wells in (200, 5000):
            questions(tiny, wells)
    elif name == "faults":
        print("1,000² cells, 2,000 wells, defaults, all cores")
        with_faults(tiny)
    elif name == "tables":
        print("A million readings of 2,500 wells, to one substance in one year")
        million_readings(tiny)
        many_columns(tiny)
    elif name == "scale":
        print("Defaults, five secondaries")
        for side, wells in ((2500, 5000), (5000, 5000), (10_000, 5000), (2000, 100_000)):
            at_scale(tiny, side, wells)


def main() -> None:
    sections = ["cells", "global", "local", "clustered", "nodata", "executors", "defaults"]
    sections += ["simulation", "questions", "faults", "tables", "scale"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peers", required=True, help="a Python with PyKrige, GSTools and Dask")
    parser.add_argument("--only", nargs="+", choices=sections, default=sections)
    parser.add_argument("--rounds", type=int, default=2, help="the turns that each program gets")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        tiny = make_case(Path(scratch), 50, 30)
        (first,) = measure([cokrige(tiny, **typed(tiny))])
        print(f"Loading the plugin: {first['loading']:.3f} s. First use: {first['seconds']:.2f} s.")
        for name in options.only:
            section(name, tiny, options.peers, options.rounds)


if __name__ == "__main__":
    main()
