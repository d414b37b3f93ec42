"""A synthetic field, with its truth, to try everything on."""

from __future__ import annotations

import os
from pathlib import Path

from ..errors import InputError
from ..feedback import Monitor
from ..io.destinations import Destinations
from ..io.result_table import PointTable
from ..simulation.example_field import Example, make_example
from ..translation import tr

WELLS = "wells"


def run(
    destinations: Destinations,
    monitor: Monitor,
    folder: str | os.PathLike[str] | None = None,
    seed: int = 1,
) -> Example:
    """The outputs' keys are the layers' names. With a `folder`, each is a file in it."""
    example = make_example(seed)
    if folder is not None:
        destinations.add_files(_paths(example, Path(folder)))
    for name in destinations.wanted_rasters(example.rasters):
        with destinations.raster(name, example.grid, [name], {}, monitor) as output:
            output.write(0, example.grid.window, example.rasters[name])
    wells = example.wells
    points = PointTable(list(wells.fields.items()), wells.x, wells.y, wells.crs)
    destinations.table(WELLS, points, monitor)
    return example


def _paths(example: Example, folder: Path) -> dict[str, Path]:
    paths = {name: folder / f"{name}.tif" for name in example.rasters}
    paths[WELLS] = folder / f"{WELLS}.gpkg"
    # An earlier example may be replaced, but not the user's own files of the same names.
    taken = [path for path in paths.values() if path.exists()]
    if taken and paths["true_porosity"] not in taken:
        text = tr("'{path}' exists and is no example data. Choose an empty folder.")
        raise InputError(text.format(path=taken[0]))
    return paths
