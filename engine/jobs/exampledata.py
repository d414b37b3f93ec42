"""A synthetic field, with its truth, to try everything on."""

from __future__ import annotations

import json
import os
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..io.outputs.destinations import Destinations
from ..io.outputs.result_table import PointTable
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.map import Map
from ..python.output_paths import PathLike, output_path
from ..python.results import JobResult
from ..python.table import Table
from ..simulation.example_field import SECONDARIES, Example, make_example
from ..text.translation import tr

if TYPE_CHECKING:
    from typing_extensions import Unpack

WELLS, FAULTS = "wells", "faults"


def run(
    destinations: Destinations,
    monitor: Monitor,
    folder: str | os.PathLike[str] | None = None,
    seed: int = 1,
    faulted: bool = False,
) -> Example:
    """The outputs' keys are the layers' names. With a `folder`, each is a file in it."""
    example = make_example(seed, faulted)
    if folder is not None:
        destinations.add_files(_paths(example, Path(folder)))
    for name in destinations.wanted_rasters(example.rasters):
        with destinations.raster(name, example.grid, [name], {}, monitor) as output:
            output.write(0, example.grid.window, example.rasters[name])
    wells = example.wells
    points = PointTable(list(wells.fields.items()), wells.x, wells.y, wells.crs)
    destinations.table(WELLS, points, monitor)
    if faulted:
        destinations.text(FAULTS, _geojson(example))
    return example


def _geojson(example: Example) -> str:
    shapes = ({"type": "LineString", "coordinates": line.tolist()} for line in example.faults)
    features = [{"type": "Feature", "properties": {}, "geometry": shape} for shape in shapes]
    crs = {"type": "name", "properties": {"name": example.wells.crs}}
    return json.dumps({"type": "FeatureCollection", "crs": crs, "features": features})


def _paths(example: Example, folder: Path) -> dict[str, Path]:
    paths = {name: folder / f"{name}.tif" for name in example.rasters}
    paths[WELLS] = folder / f"{WELLS}.gpkg"
    if example.faults:
        paths[FAULTS] = folder / f"{FAULTS}.geojson"
    # An earlier example may be replaced, but not the user's own files of the same names.
    taken = [path for path in paths.values() if path.exists()]
    if taken and paths["true_porosity"] not in taken:
        text = tr("'{path}' exists and is no example data. Choose an empty folder.")
        raise InputError(text.format(path=taken[0]))
    return paths


class _Options(shared.RunOptions, shared.SeedOption, total=False):
    faulted: shared.Flag


@dataclass(frozen=True)
class ExampleResult(JobResult):
    wells: Table
    secondaries: list[Map]
    categorical: Map
    truth: Map
    faults: tuple[Array, ...] | None = None


@public(_Options, ExampleResult)
def exampledata(
    call: Call, outputs: PathLike | None = None, **options: Unpack[_Options]
) -> ExampleResult:
    """Make a synthetic field with its truth. `outputs` is a folder that also gets it as files."""
    folder = None if outputs is None else output_path(outputs, "outputs")
    example = run(call.destinations, call.monitor, folder, **call.given("seed", "faulted"))
    maps = {
        name: Map(values.astype("float32"), example.grid, name=name)
        for name, values in example.rasters.items()
    }
    secondaries = [maps[name] for name in SECONDARIES]
    wells = call.destinations.made[WELLS]
    return ExampleResult(
        wells, secondaries, maps["facies"], maps["true_porosity"], example.faults or None
    )
