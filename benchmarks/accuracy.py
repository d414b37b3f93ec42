"""Errors and coverage of the defaults where the truth is known. Run it with `make accuracy`."""

from __future__ import annotations

import argparse
import json
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from cases import CELL, Waves, centres, create_raster, write_wells
from designs import sampling_designs
from in_qgis import Job, measure
from intervals import coverage_text, held, interval_score
from osgeo import gdal, ogr

SIDE = 80
KINDS = "Gaussian", "lognormal", "skewed secondaries", "both skewed", "useless secondaries"
Z90 = 1.2816


def job(folder: Path, wells: Path, field: str, rasters: list[Path], **more: Any) -> Job:
    files = {key: folder / f"{key}.tif" for key in ("ESTIMATE", "P10", "P90")}
    return "cokrige", {"INPUT": wells, "FIELD": field, "SECONDARIES": rasters, **files, **more}


def at_points(path: str | Path, x: Any, y: Any) -> Any:
    dataset = gdal.Open(str(path))
    west, across, _, north, _, down = dataset.GetGeoTransform()
    band = dataset.GetRasterBand(1)
    values = np.where(band.GetMaskBand().ReadAsArray(), band.ReadAsArray(), np.nan)
    return values[((y - north) // down).astype(int), ((x - west) // across).astype(int)]


def scores(truth: Any, estimate: Any, low: Any, high: Any) -> tuple[float, float]:
    return float(np.sqrt(np.mean((estimate - truth) ** 2))), float(held(truth, low, high).mean())


def simulate(folder: Path, kind: str, seed: int) -> tuple[Job, Any]:
    """1 to 6 secondaries, 35 to 180 wells, and wells that favour high values one time in three."""
    rng = np.random.default_rng([KINDS.index(kind), seed])
    x, y = centres(SIDE)
    xy = np.dstack(np.meshgrid(x, y)).reshape(-1, 2)

    def field(ratio: float = 1.0) -> Any:
        return Waves(rng, SIDE * CELL * rng.uniform(0.2, 0.9), ratio).on(x, y).ravel()

    count, nugget, rho = rng.integers(1, 7), rng.choice([0, 0.1, 0.3]), rng.uniform(0.4, 0.9)
    mixing = np.eye(count) + 0.4 * rng.normal(size=(count, count))
    hidden = np.column_stack([field() for _ in range(count)]) @ mixing
    hidden = (hidden - hidden.mean(0)) / hidden.std(0)
    rasters = np.exp(hidden * rng.uniform(0.2, 0.8, count)) if "skewed" in kind else hidden
    weights = np.r_[1, rng.normal(size=count - 1) * (rng.random(count - 1) < 0.7)]
    signal = (rasters if kind == "skewed secondaries" else hidden) @ weights
    signal = (signal - signal.mean()) / signal.std() * (kind != "useless secondaries")
    rest = np.sqrt(1 - nugget) * field(rng.choice([1, 1, 3])) + rng.normal(0, nugget**0.5, len(xy))
    score = rho * signal + np.sqrt(1 - rho**2) * rest
    truth = np.exp(0.8 * score) if kind in ("lognormal", "both skewed") else score
    appeal = np.exp(0.8 * score * (seed % 3 == 0))
    wells = rng.choice(len(xy), rng.choice([35, 60, 100, 180]), False, appeal / appeal.sum())
    targets = np.setdiff1d(np.arange(0, len(xy), 3), wells)

    folder.mkdir()
    write_wells(folder, xy[wells], truth[wells])
    paths = [folder / f"s{index}.tif" for index in range(count)]
    for path, values in zip(paths, rasters.T):
        dataset = create_raster(path, SIDE)
        dataset.GetRasterBand(1).WriteArray(values.reshape(SIDE, SIDE))
        dataset.FlushCache()
    table, header = np.c_[xy, truth, rasters], ",".join(["x,y,z", *(path.stem for path in paths)])
    for name, rows in (("known", wells), ("targets", targets)):
        np.savetxt(folder / f"{name}.csv", table[rows], delimiter=",", header=header, comments="")
    return job(folder, folder / "wells.gpkg", "z", paths), table[targets, :3].T


def mapped(run: dict[str, Any], x: Any, y: Any) -> list[Any]:
    return [at_points(run["outputs"][key], x, y) for key in ("ESTIMATE", "P10", "P90")]


def gstat(folders: list[Path]) -> list[tuple[Any, Any, Any]]:
    """The estimate, P10 and P90 at each folder's targets."""
    script, found = Path(__file__).with_name("accuracy_gstat.R"), []
    subprocess.run(["Rscript", script, *folders], check=True, capture_output=True)
    for folder in folders:
        mean, variance = np.genfromtxt(folder / "gstat.csv", delimiter=",", skip_header=1).T
        half = Z90 * np.sqrt(np.maximum(variance, 0))
        found.append((mean, mean - half, mean + half))
    return found


def simulated_fields(scratch: Path, count: int) -> None:
    print(f"{'':<22}RMSE / gstat's   worst   within P10-P90   gstat's")
    for kind in KINDS:
        folders = [scratch / f"{kind}{seed}" for seed in range(count)]
        jobs, truths = zip(*(simulate(folder, kind, seed) for seed, folder in enumerate(folders)))
        rows = []
        for peers, run, (x, y, truth) in zip(gstat(folders), measure(list(jobs)), truths):
            theirs = scores(truth, *peers)
            ours = scores(truth, *mapped(run, x, y))
            rows.append((ours[0] / theirs[0], ours[1], theirs[1]))
        ratio, coverage, peer = np.array(rows).T
        mean = np.exp(np.log(ratio).mean())
        print(f"{kind:<22}{mean:14.3f}{ratio.max():8.2f}{coverage.mean():17.0%}{peer.mean():10.0%}")


def read_wells(path: Path, field: str) -> Any:
    """Rows of id, x, y and value."""
    source = ogr.Open(str(path))
    rows = [(f.GetFID(), *f.GetGeometryRef().GetPoint_2D(), f[field]) for f in source.GetLayer()]
    return np.array(rows, float)


def write_for_gstat(
    folder: Path, wells: Any, targets: Any, rasters: list[Path], classes: list[Path]
) -> Path:
    """Every raster is a drift, and so is each class with five wells or more, but the commonest."""
    table, count = np.vstack([wells, targets]), len(wells)
    drifts = [at_points(path, *table.T[:2]) for path in rasters]
    for codes in (at_points(path, *table.T[:2]) for path in classes):
        kinds, counts = np.unique(codes[:count], return_counts=True)
        drifts += [
            1.0 * (codes == kind)
            for kind in np.delete(kinds, counts.argmax())
            if (codes[:count] == kind).sum() >= 5
        ]
    drifts = [np.nan_to_num((each - np.nanmean(each)) / np.nanstd(each)) for each in drifts]
    # A slight jitter keeps coincident wells from making its system singular.
    table[:count, :2] += (
        np.random.default_rng(0).normal(size=(count, 2)) * 1e-7 * np.ptp(table[:, 0])
    )
    header = ",".join(["x,y,z", *(f"s{index}" for index in range(len(drifts)))])
    folder.mkdir(parents=True)
    for name, rows in zip(
        ("known", "targets"), np.split(np.column_stack([table, *drifts]), [count])
    ):
        np.savetxt(folder / f"{name}.csv", rows, delimiter=",", header=header, comments="")
    return folder


def trials_of(folder: Path, field: str, split: str, scratch: Path) -> list[tuple[Path, Any]]:
    """Wells to map, each with the x, y and value at which the map is judged.

    From truth.csv if there is one; else five folds, those of folds.csv or every fifth well.
    """
    wells = folder / "wells.gpkg"
    if (folder / "truth.csv").exists():
        return [(wells, np.loadtxt(folder / "truth.csv", delimiter=",", skiprows=1))]
    table, trials = read_wells(wells, field), []
    folds = np.arange(len(table)) % 5
    if split:
        splits: Any = np.genfromtxt(folder / "folds.csv", delimiter=",", names=True)
        folds = splits[split]
    for fold in range(5):
        hidden, rest = table[folds == fold], scratch / f"{folder.name}{split}{fold}.gpkg"
        listed = ",".join(str(int(number)) for number in hidden[:, 0])
        gdal.VectorTranslate(str(rest), str(wells), where=f"fid NOT IN ({listed})")
        trials.append((rest, hidden[:, 1:]))
    return trials


def public_set(folder: Path, scratch: Path) -> dict[str, float]:
    """The RMSE over gstat's, by the way in which the wells are split."""
    case, ratios = json.loads((folder / "case.json").read_text()), {}
    rasters = [folder / name for name in case["secondaries"]]
    classes = [folder / name for name in case.get("categorical", ())]
    peers = case.get("rmse") or {"gstat": {"": case["gstat_rmse"]}}
    for split in peers["gstat"]:
        trials, out = trials_of(folder, case["field"], split, scratch), scratch / folder.name
        jobs = [
            job(out / str(i), trial[0], case["field"], rasters, CATEGORICAL=classes)
            for i, trial in enumerate(trials)
        ]
        folders = [
            write_for_gstat(
                out / f"gstat{split}{i}",
                read_wells(wells, case["field"])[:, 1:],
                known,
                rasters,
                classes,
            )
            for i, (wells, known) in enumerate(trials)
        ]
        runs = zip(measure(jobs), (known.T for _, known in trials), gstat(folders))
        found = np.hstack([[x, y, z, *mapped(run, x, y), *peer] for run, (x, y, z), peer in runs])
        x, y, truth, estimate, low, high, _, *theirs = found[:, np.isfinite(found[:6]).all(0)]
        error, coverage = scores(truth, estimate, low, high)
        beside = ", ".join(f"{error / own[split]:.2f} x {peer}" for peer, own in peers.items())
        print(f"{folder.name:<10}{split:<7}RMSE {error:8.4g} = {beside}; {coverage:.0%} in P10-P90")
        score = interval_score(truth, low, high) / interval_score(truth, *theirs)
        parts = coverage_text(x, y, estimate, held(truth, low, high))
        print(f"{'':<17}{parts}; interval score {score:.2f} x gstat", flush=True)
        ratios[split] = error / peers["gstat"][split]
    return ratios


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fields", type=int, default=30, help="simulated fields of each kind")
    parser.add_argument("--designs", type=int, default=8, help="fields for each sampling design")
    parser.add_argument("--data", type=Path, nargs="+", default=[], help="see docs/accuracy.md")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for data in options.data:
            cases = sorted(data.resolve().glob("*/case.json"))
            ratios = [public_set(case.parent, Path(scratch)) for case in cases]
            for split in dict.fromkeys(split for own in ratios for split in own):
                mean = np.exp(np.mean([np.log(own[split]) for own in ratios if split in own]))
                print(f"geometric mean {split} {mean:.3f}")
        if options.designs:
            sampling_designs(Path(scratch), options.designs)
        if options.fields:
            simulated_fields(Path(scratch), options.fields)


if __name__ == "__main__":
    main()
