"""Times the plugin beside its peers, and at scale. Run it with `make bench`."""

from __future__ import annotations

import argparse
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import peers
from cases import Case, make_case, write_faults
from in_qgis import Job, measure
from osgeo import gdal
from questions import question_jobs

NEIGHBORS = 32
REPEATS = 3


def cokrige(case: Case, tag: str = "ours", **parameters: Any) -> Job:
    files = {key: case.folder / f"{tag}_{key}.tif" for key in ("ESTIMATE", "VARIANCE")}
    return "cokrige", case.parameters | files | parameters


def typed(case: Case, **parameters: Any) -> dict[str, Any]:
    fixed = {"TRANSFORM": 1, "DECLUSTER": False, "REGULARIZATION": 1}
    return fixed | {"VARIOGRAM": case.variogram} | parameters


def ordinary(case: Case, **parameters: Any) -> dict[str, Any]:
    """The peers' model."""
    return typed(case, METHOD=3, SECONDARIES=None, REFERENCE=case.rasters[0], **parameters)


def median_run(job: Job) -> dict[str, Any]:
    runs = measure([job] * (1 + REPEATS))[1:]
    return sorted(runs, key=lambda run: run["seconds"])[REPEATS // 2]


def grids(run: dict[str, Any]) -> Any:
    return np.array([gdal.Open(run["outputs"][k]).ReadAsArray() for k in ("ESTIMATE", "VARIANCE")])


def reached(run: dict[str, Any], percent: int) -> Any:
    """By the clock, and the processor's. Cokrige reads to 10%, fits to 25% and validates to 30%."""
    return np.array(min(times for at, times in run["reached"].items() if int(at) >= percent))


def fitting_seconds(run: dict[str, Any]) -> float:
    return float((reached(run, 30) - reached(run, 10))[0])


def show(name: str, seconds: float, megabytes: float, remark: str = "") -> None:
    print(f"  {name:<34}{seconds:8.2f} s{megabytes:8.0f} MB  {remark}", flush=True)


def against_peers(case: Case, python: str, neighbors: int) -> None:
    ours = median_run(cokrige(case, **ordinary(case)))
    exact = found = grids(ours)
    if neighbors:
        exact = grids(measure([cokrige(case, "all", **ordinary(case, MAX_NEIGHBORS=5000))])[0])

    def distance(other: Any) -> Any:
        return np.sqrt(np.mean((other - exact[:, : other.shape[1]]) ** 2, (1, 2)))

    def agreement(other: Any) -> str:
        return "off the all-wells map by {:.1e}, variance {:.1e}".format(*distance(other))

    others = [
        peers.python_peer("PyKrige", python, case, neighbors, case.side),
        peers.gstat(case, neighbors),
        peers.saga(case, neighbors),
    ]
    if not neighbors:
        others.append(peers.python_peer("GSTools", python, case, 0, case.side // 5))
    for peer in others:
        show(peer.name, peer.seconds, peer.megabytes, agreement(peer.grids))
        # Local searches differ, so there ours must only be no further from the exact map.
        agree = (
            distance(found) <= distance(peer.grids) if neighbors else distance(peer.grids) < 1e-4
        )
        # SAGA's variance leaves out the Lagrange multiplier.
        if not (agree[0] and (agree[1] or peer.name == "SAGA")):
            raise SystemExit(f"The answers of {peer.name} and the plugin do not agree.")
    fastest = min(peer.seconds for peer in others)
    remark = f"{fastest / ours['seconds']:.0f} x the fastest"
    show(
        "ours, the same model",
        ours["seconds"],
        ours["megabytes"],
        f"{remark}; {agreement(found)}" if neighbors else remark,
    )
    both = median_run(cokrige(case, **typed(case)))
    show(
        "ours, cokriging two rasters",
        both["seconds"],
        both["megabytes"],
        f"{fastest / both['seconds']:.0f} x the fastest",
    )


def defaults(tiny: Case, wells: int, clustered: bool) -> None:
    """The least of two runs each, taken in turn."""
    case = make_case(tiny.folder, 1000, wells, clustered=clustered)
    jobs = [cokrige(case, VARIOGRAM=case.variogram), cokrige(case)]
    steps = []
    for run in measure([cokrige(tiny), *jobs, *jobs])[1:]:
        steps.append(np.diff([*(reached(run, at)[1] for at in (10, 25, 30)), run["processor"]]))
    (*_, typed_map), (fit, validation, own_map) = np.minimum(steps[:2], steps[2:])
    print(
        f"  {wells:>7,} wells{', clustered' * clustered:<12} fit {fit:.1f} s, validation "
        f"{validation:.1f} s, map {own_map:.2f} s, {own_map / typed_map:.2f} x when typed",
        flush=True,
    )


def simulation(case: Case) -> None:
    peer = peers.gstat(case, NEIGHBORS, 20)
    show(peer.name, peer.seconds, peer.megabytes)
    chosen = {"FIELDS": ["z"], "REALIZATIONS": 20, "OUTPUT": case.folder / "realizations.tif"}
    ours = median_run(("cosimulate", case.parameters | ordinary(case) | chosen))
    found = gdal.Open(ours["outputs"]["OUTPUT"]).ReadAsArray()
    spread = found.var(0, ddof=1).mean() / peer.grids.var(0, ddof=1).mean()
    remark = f"{peer.seconds / ours['seconds']:.0f} x; variance {spread:.2f} of gstat's"
    show("ours", ours["seconds"], ours["megabytes"], remark)
    if not 0.9 < spread < 1.1:
        raise SystemExit("The realizations of gstat and the plugin do not agree.")


def at_scale(tiny: Case, side: int, wells: int) -> None:
    case = make_case(tiny.folder, side, wells, secondaries=5)
    _, run = measure([cokrige(tiny), cokrige(case)])
    fitting = fitting_seconds(run)
    rate = (run["seconds"] - fitting) / side**2 * 1e6
    remark = (
        f"fitting {fitting:.1f} s, then {rate:.2f} s a million cells; "
        f"Cancel within {run['wait']:.2f} s"
    )
    show(f"{side:,}² cells, {wells:,} wells", run["seconds"], run["megabytes"], remark)


def questions(tiny: Case, wells: int) -> None:
    print(f"Questions on 1,000² cells, {wells:,} wells: the processor's time")
    for name, job in question_jobs(make_case(tiny.folder, 1000, wells)).items():
        _, run = measure([cokrige(tiny), job])
        show(name, run["processor"], run["megabytes"], f"Cancel within {run['wait']:.2f} s")


def with_faults(tiny: Case) -> None:
    """Sealed, since the wells would have these traces ignored. By the processor's time."""
    case = make_case(tiny.folder, 1000, 2000)
    sealed = cokrige(case, FAULTS=write_faults(case, 200, 50), FAULT_SEPARATION=1)
    plain, faulted = (measure([cokrige(tiny), job])[1] for job in (cokrige(case), sealed))
    ratio = faulted["processor"] / plain["processor"]
    show("without faults", plain["processor"], plain["megabytes"])
    remark = f"{ratio:.1f} x; Cancel within {faulted['wait']:.2f} s"
    show("200 traces of 50 vertices", faulted["processor"], faulted["megabytes"], remark)
    if ratio > 4:
        raise SystemExit("Faults take more than four times as long.")


def main() -> None:
    sections = (
        "global",
        "local",
        "clustered",
        "defaults",
        "simulation",
        "faults",
        "questions",
        "scale",
    )
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peers", required=True, help="a Python with PyKrige and GSTools")
    parser.add_argument("--only", nargs="+", choices=sections, default=sections)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        tiny = make_case(folder, 50, 30)
        (first,) = measure([cokrige(tiny, **typed(tiny))])
        print(f"Loading the plugin: {first['loading']:.3f} s. First use: {first['seconds']:.2f} s.")
        if "global" in options.only:
            print("1,000² cells, 200 wells, all used")
            against_peers(make_case(folder, 1000, 200), options.peers, 0)
        if "local" in options.only:
            print(f"1,000² cells, 5,000 wells (peers: the {NEIGHBORS} nearest)")
            against_peers(make_case(folder, 1000, 5000), options.peers, NEIGHBORS)
        if "clustered" in options.only:
            print("The same, with nine wells in ten in 20 clusters")
            against_peers(make_case(folder, 1000, 5000, clustered=True), options.peers, NEIGHBORS)
        if "defaults" in options.only:
            print("The defaults on 1,000² cells with two secondaries: the processor's time")
            for wells, clustered in ((200, False), (5000, False), (5000, True), (100_000, False)):
                defaults(tiny, wells, clustered)
        if "simulation" in options.only:
            print("20 realizations of 500² cells, 200 wells")
            simulation(make_case(folder, 500, 200))
        if "questions" in options.only:
            for wells in (200, 5000):
                questions(tiny, wells)
        if "faults" in options.only:
            print("1,000² cells, 2,000 wells, defaults")
            with_faults(tiny)
        if "scale" in options.only:
            print("Defaults, five secondaries")
            for side, wells in ((2500, 5000), (5000, 5000), (10_000, 5000), (2000, 100_000)):
                at_scale(tiny, side, wells)


if __name__ == "__main__":
    main()
