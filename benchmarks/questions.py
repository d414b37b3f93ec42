"""Many target points, many polygons and suggested wells, each on a case's whole grid."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from cases import CELL, Case, write_shapes
from in_qgis import Job

POINTS, POLYGONS, SUGGESTIONS = 100_000, 1000, 20


def question_jobs(case: Case) -> dict[str, Job]:
    rng, extent = np.random.default_rng(1), case.side * CELL
    sites = [f"POINT({x} {y})" for x, y in rng.uniform(0, extent, (POINTS, 2)).tolist()]
    # Circles that together have the grid's area.
    radius, turn = extent / np.sqrt(np.pi * POLYGONS), np.linspace(0, 2 * np.pi, 17)[np.r_[:16, 0]]
    ring = radius * np.column_stack([np.cos(turn), np.sin(turn)])
    leases = [
        "POLYGON(({}))".format(",".join(f"{x} {y}" for x, y in (middle + ring).tolist()))
        for middle in rng.uniform(radius, extent - radius, (POLYGONS, 2))
    ]

    def job(name: str, tag: str, **parameters: Path | int) -> Job:
        return name, case.parameters | parameters | {"OUTPUT": case.folder / f"{tag}.gpkg"}

    return {
        f"{POINTS:,} points": job(
            "predict", "at", TARGETS=write_shapes(case.folder / "sites.gpkg", sites)
        ),
        f"{POLYGONS:,} polygons": job(
            "predict", "over", TARGETS=write_shapes(case.folder / "leases.gpkg", leases)
        ),
        f"{SUGGESTIONS} suggested wells": job("suggestwells", "next", COUNT=SUGGESTIONS),
    }
