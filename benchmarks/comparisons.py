"""The plugin beside other programs, and beside itself on rasters with holes."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import peers
from cases import Case, make_case
from in_qgis import measure
from osgeo import gdal
from runs import CORES, best_in_turn, cokrige, ordinary, reached, show, typed, warmed

NEIGHBORS = 32
Programs = dict[Any, Callable[[], dict[str, Any]]]


def grids(run: dict[str, Any]) -> Any:
    return np.array([gdal.Open(run["outputs"][k]).ReadAsArray() for k in ("ESTIMATE", "VARIANCE")])


def _of_peer(run: Callable[..., peers.PeerRun], *arguments: Any) -> Callable[[], dict[str, Any]]:
    return lambda: vars(run(*arguments))


def further_cells(tiny: Case, python: str, wells: int, rounds: int) -> None:
    """Seconds for each further million cells, as one field is mapped more and more finely.

    PyKrige stops at 1,000², where it takes 8 GB; its cost for a cell does not depend on their size.
    """
    cases = {side: make_case(tiny.folder, side, wells) for side in (500, 1000, 2000, 4000)}
    neighbors, programs = NEIGHBORS * (wells > 500), Programs()
    for side, case in cases.items():
        if side <= 1000:
            known = "PyKrige", python, case, neighbors, side
            programs["PyKrige", side] = _of_peer(peers.python_peer, *known)
        for name, cores in CORES.items():
            programs[name, side] = partial(warmed, tiny, cokrige(case, **ordinary(case)), cores)
    best = best_in_turn(programs, rounds)

    def pace(name: str, side: int) -> float:
        more = best[name, 2 * side]["seconds"] - best[name, side]["seconds"]
        return float(more / (3 * side**2) * 1e6)

    peer = pace("PyKrige", 500)
    print(f"  PyKrige    500² to 1,000²: {peer:.2f} s")
    for name in CORES:
        steps = [
            f"{side:,}² to {2 * side:,}²: {pace(name, side):.2f} s, {peer / pace(name, side):.0f} x"
            for side in (500, 1000, 2000)
        ]
        print(f"  {name:<10} {'; '.join(steps)}", flush=True)


def against_peers(tiny: Case, case: Case, python: str, neighbors: int, rounds: int) -> None:
    others: Programs = {
        "PyKrige": _of_peer(peers.python_peer, "PyKrige", python, case, neighbors, case.side),
        "gstat": _of_peer(peers.gstat, case, neighbors),
        "SAGA": _of_peer(peers.saga, case, neighbors),
    }
    if not neighbors:
        others["GSTools"] = _of_peer(peers.python_peer, "GSTools", python, case, 0, case.side // 5)
    jobs = {
        "ours": cokrige(case, **ordinary(case)),
        "two rasters": cokrige(case, "2", **typed(case)),
    }
    ours: Programs = {
        f"{label}, {name}": partial(warmed, tiny, job, cores)
        for label, job in jobs.items()
        for name, cores in CORES.items()
    }
    best = best_in_turn(others | ours, rounds)
    exact = found = grids(best["ours, all cores"])
    if neighbors:
        exact = grids(measure([cokrige(case, "all", **ordinary(case, MAX_NEIGHBORS=5000))])[0])

    def distance(other: Any) -> Any:
        return np.sqrt(np.mean((other - exact[:, : other.shape[1]]) ** 2, (1, 2)))

    def agreement(other: Any) -> str:
        return "off the all-wells map by {:.1e}, variance {:.1e}".format(*distance(other))

    for name in others:
        peer = best[name]
        show(peer["name"], peer["seconds"], peer["megabytes"], agreement(peer["grids"]))
        # Local searches differ, so there ours must only be no further from the exact map.
        theirs = distance(peer["grids"])
        agree = distance(found) <= theirs if neighbors else theirs < 1e-4
        # SAGA's variance leaves out the Lagrange multiplier.
        if not (agree[0] and (agree[1] or name == "SAGA")):
            raise SystemExit(f"The answers of {name} and the plugin do not agree.")
    fastest = min(best[name]["seconds"] for name in others)
    for name in ours:
        run = best[name]
        show(
            name, run["seconds"], run["megabytes"], f"{fastest / run['seconds']:.0f} x the fastest"
        )
    if neighbors:
        print(f"  Ours is {agreement(found)}")


def with_holes(tiny: Case, wells: int, rounds: int) -> None:
    """With the defaults. The map alone is the harder test, as the fit is the same work."""
    cases = [make_case(tiny.folder, 2000, wells, 5, nodata=share) for share in (0, 0.05)]

    def mapping(case: Case, cores: int) -> dict[str, Any]:
        run = warmed(tiny, cokrige(case), cores)
        return {"seconds": run["seconds"] - reached(run, 30)[0], "job": run["seconds"]}

    programs: Programs = {
        (name, index): partial(mapping, case, cores)
        for name, cores in CORES.items()
        for index, case in enumerate(cases)
    }
    best = best_in_turn(programs, rounds)
    for name in CORES:
        whole, holed = (best[name, index]["seconds"] for index in (0, 1))
        times = f"{whole:.2f} s, then {holed:.2f} s: {holed / whole:.2f} x"
        job = best[name, 1]["job"] / best[name, 0]["job"]
        print(f"  {wells:>5,} wells, {name:<10} {times}; the whole job {job:.2f} x", flush=True)


def simulation(tiny: Case, case: Case, rounds: int) -> None:
    chosen = {"FIELDS": ["z"], "REALIZATIONS": 20, "OUTPUT": case.folder / "realizations.tif"}
    job = "cosimulate", case.parameters | ordinary(case) | chosen
    programs: Programs = {name: partial(warmed, tiny, job, cores) for name, cores in CORES.items()}
    best = best_in_turn(programs | {"gstat": _of_peer(peers.gstat, case, NEIGHBORS, 20)}, rounds)
    peer, found = best["gstat"], gdal.Open(str(chosen["OUTPUT"])).ReadAsArray()
    show("gstat", peer["seconds"], peer["megabytes"])
    spread = found.var(0, ddof=1).mean() / peer["grids"].var(0, ddof=1).mean()
    for name in CORES:
        remark = (
            f"{peer['seconds'] / best[name]['seconds']:.0f} x; variance {spread:.2f} of gstat's"
        )
        show(f"ours, {name}", best[name]["seconds"], best[name]["megabytes"], remark)
    if not 0.9 < spread < 1.1:
        raise SystemExit("The realizations of gstat and the plugin do not agree.")
