"""On a real disk that is too small, each format is written whole or refused in the same words."""

import os
import shutil
import subprocess
import sys

import numpy as np
import pytest

from supersecondary.engine.errors import OutputError
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.io.grid import Grid
from supersecondary.engine.io.outputs.destinations import Destinations
from supersecondary.engine.io.outputs.result_table import PointTable
from supersecondary.engine.io.outputs.staging import Staging
from supersecondary.engine.io.rasters.source import Raster, Source
from supersecondary.engine.python.features import Features
from supersecondary.engine.python.vector_files import write_table
from supersecondary.processing_provider.table_targets import TableTarget, copy_table
from supersecondary.processing_provider.vector_files import LayerFiles
from support import EPSG, TRANSFORM, points, read_table, reference, write_layer

VALUES = np.random.default_rng(0).integers(1, 2**20, (120, 120)).astype(float)
RASTERS = "tif", "asc", "bil", "ers", "gpkg", "grd", "img", "nc", "rst", "sdat", "zmap", "gri"
TABLES = "gpkg", "shp", "csv", "geojson", "sqlite", "xlsx", "ods", "gml", "fgb"
# Enough comes first: after a failure, some drivers keep a deleted file open, and its space.
ROOMS = [900_000, 0, *range(20_000, 180_000, 16_384)]


@pytest.fixture
def disk(tmp_path):
    folder = tmp_path / "disk"
    folder.mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=1m", "tmpfs", folder]
    if sys.platform != "linux" or subprocess.run(mount, capture_output=True).returncode:
        pytest.skip("mounting a small disk needs root, on Linux")
    yield folder
    subprocess.run(["umount", "--lazy", folder], check=True)


def check_each_room(disk, name, write, check):
    outcomes = set()
    for room in ROOMS:
        for file in disk.iterdir():
            file.unlink()
        (disk / "filler").write_bytes(bytes(max(shutil.disk_usage(disk).free - room, 0)))
        try:
            with Staging() as staging:
                write(staging, disk / name)
        except OutputError as error:
            outcomes.add(str(error).split(". ")[0])
            assert os.listdir(disk) == ["filler"]
        else:
            outcomes.add("whole")
            (disk / "filler").unlink()  # reading a database can need room too
            check(disk / name)
    assert outcomes == {"whole", f"Cannot write '{disk / name}': the disk is full"}


@pytest.mark.parametrize("extension", RASTERS)
def test_rasters(disk, extension, each_backend):
    grid = Grid(TRANSFORM, *VALUES.shape, reference(EPSG).ExportToWkt())

    def write(staging, path):
        with Destinations(staging, {"A": path}).raster("A", grid, ["a"], {}, Monitor()) as output:
            output.write(0, grid.window, VALUES)

    def check(path):
        source = Source(Raster(path), Monitor())
        assert np.array_equal(source.read(0, grid.window), VALUES)
        assert source.grid.crs or extension == "ers"  # of which Debian's GDAL writes none
        source.close()

    check_each_room(disk, f"a.{extension}", write, check)


@pytest.mark.parametrize("extension", TABLES)
@pytest.mark.parametrize("face", ["processing", "python"])
def test_tables(disk, extension, face, qgis_app):
    x, y, values = VALUES.reshape(3, -1)[:, :400]

    def write(staging, path):
        crs = reference(EPSG).ExportToWkt()
        table = PointTable([("v", values)], x, y, crs)
        if face == "python":
            write_table(Features({"v": values}, np.c_[x, y], None, crs), path, staging)
        else:
            LayerFiles(staging, {"A": path}).table("A", table, Monitor())

    def check(path):
        assert sorted(map(float, read_table(path)["v"])) == sorted(values)

    check_each_room(disk, f"a.{extension}", write, check)


def test_a_table_that_does_not_fit_leaves_the_earlier_one(disk, qgis_app):
    x, y, values = VALUES.reshape(3, -1)
    earlier = write_layer(disk / "a.gpkg", points(x[:3], y[:3]), v=values[:3])
    new = write_layer(disk.parent / "a.gpkg", points(x, y), v=values)
    (disk / "filler").write_bytes(bytes(shutil.disk_usage(disk).free - 100_000))
    with pytest.raises(OutputError, match="the disk is full"):
        copy_table(new, TableTarget(disk / "a.gpkg", "a"))
    (disk / "filler").unlink()
    assert read_table(earlier)["v"] == list(values[:3])
