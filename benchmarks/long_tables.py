"""A laboratory's long table from its file to its wells, and a very wide one."""

from __future__ import annotations

from datetime import date, timedelta

import numpy as np
from cases import Case
from in_qgis import Job, measure
from runs import cokrige, show, typed, warmed

WELLS, DATES, SUBSTANCES = 2500, 40, 10
MOST_SECONDS, MOST_MEGABYTES = 60, 1500


def million_readings(tiny: Case) -> None:
    folder, rng = tiny.folder, np.random.default_rng(0)
    places = rng.uniform(0, 20_000, (WELLS, 2)) + np.array([500_000, 6_000_000])
    sites = "".join(f"MW-{well},{x:.1f},{y:.1f}\n" for well, (x, y) in enumerate(places))
    (folder / "sites.csv").write_text("Well,Easting,Northing\n" + sites)
    with (folder / "readings.csv").open("w", encoding="utf-8") as file:
        file.write("Well,Date,Analyte,Result,Unit\n")
        for quarter, substance in np.ndindex(DATES, SUBSTANCES):
            day = date(2014, 2, 1) + timedelta(91 * quarter)
            for well, value in enumerate(rng.lognormal(substance / 3, 1, WELLS)):
                result = f"{1000 * value:.1f},µg/L" if well % 3 else f"{value:.4f},mg/L"
                file.write(
                    f"MW-{well},{day + timedelta(well % 20)},Substance {substance},{result}\n"
                )
    files = {"INPUT": folder / "readings.csv", "SITES": folder / "sites.csv"}
    choices = {"FIELD": "Result", "VARIABLE": "Substance 3", "UNIT": "mg/L", "PERIOD": "2020"}
    jobs: list[Job] = [
        ("importwells", {**files, "CRS": "EPSG:32631", "OUTPUT": folder / "readings.gpkg"}),
        (
            "preparewells",
            {"INPUT": folder / "readings.gpkg", **choices, "OUTPUT": folder / "w.gpkg"},
        ),
    ]
    runs = [warmed(tiny, job, 1) for job in jobs]
    for (name, _), run in zip(jobs, runs):
        show(name, run["seconds"], run["megabytes"], f"Cancel within {run['wait']:.2f} s")
    if (
        sum(run["seconds"] for run in runs) > MOST_SECONDS
        or max(run["megabytes"] for run in runs) > MOST_MEGABYTES
    ):
        raise SystemExit("A million readings take over a minute or 1.5 GB.")


def many_columns(tiny: Case, count: int = 9990) -> None:
    """GDAL writes no more than 10,000 fields."""
    jobs: dict[str, Job] = {}
    for kind, names in (
        ("distinct", [f"v{n}" for n in range(count)]),
        ("of one name", ["v"] * count),
    ):
        path = tiny.folder / f"{kind}.csv"
        rows = [["x", "y", *names], *([str(row + n) for n in range(count + 2)] for row in range(5))]
        path.write_text("".join(",".join(row) + "\n" for row in rows))
        jobs[kind] = "importwells", {"INPUT": path, "OUTPUT": tiny.folder / f"out {kind}.csv"}
    for kind, run in zip(jobs, measure([cokrige(tiny, **typed(tiny)), *jobs.values()], 1)[1:]):
        show(f"{count:,} columns, {kind}", run["seconds"], run["megabytes"])
