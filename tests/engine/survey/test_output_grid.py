"""A grid from the wells alone, or from CELL_SIZE and EXTENT."""

import html
import re

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsRectangle

from supersecondary import engine
from support import CELL, NORTH, TYPED, WEST, points, reproject, write_layer, write_raster

X, Y, Z = np.random.default_rng(0).uniform(size=(3, 40))
X[:2], Y[:2] = (0, 1), (0, 1)


def grid_of(x, y, z=Z, **options):
    result = engine.trend(x, y, z, outputs=["output"], window=1e4, **options)
    return result.output.grid, " ".join(result.warnings)


def placed(path):
    dataset = gdal.Open(path)
    return dataset.GetGeoTransform(), (dataset.RasterYSize, dataset.RasterXSize)


@pytest.mark.parametrize("seed", range(8))
def test_the_cells_are_round_and_the_map_holds_every_well(seed):
    rng = np.random.default_rng(seed)
    size = 10 ** rng.uniform(-1, 5)
    x, y = rng.uniform(-1e6, 1e6, (2, 1)) + size * np.array([X, Y * rng.uniform() * (seed > 0)])
    grid, _ = grid_of(x, y)
    west, south, east, north = grid.bounds
    cell = grid.transform[1]
    assert f"{cell:.9e}"[:11] in ("1.000000000", "2.000000000", "5.000000000")
    assert west / cell == pytest.approx(round(west / cell), abs=1e-5)
    assert west < x.min() < x.max() < east
    assert south < y.min() <= y.max() < north
    assert east - west < 1.2 * size
    assert 10_000 < grid.window.size < 150_000


@pytest.mark.parametrize("west", [8, 179.5], ids=["plain", "antimeridian"])
def test_wells_in_degrees(west):
    grid, _ = grid_of((west + X + 180) % 360 - 180, 50 + Y, crs=4326)
    assert grid.radians
    assert grid.transform[1] == 0.005
    assert np.array(grid.bounds) % 360 == pytest.approx(
        [west - 0.05, 49.95, west + 1.05, 51.05], abs=0.006
    )


def test_strays_and_wells_without_a_value_do_not_stretch_the_map():
    x, y = WEST + 1000 * X, NORTH + 1000 * Y
    grid, warnings = grid_of(np.r_[x, 0, WEST + 3000], np.r_[y, 0, NORTH], np.r_[Z, 0.5, np.nan])
    assert grid == grid_of(x, y)[0]
    assert "1 wells lie far from all the others" in warnings


def test_a_mask_in_another_crs_sets_the_extent(run, scene):
    x = WEST + np.array([100, 400, 400, 100, 100])
    y = NORTH - np.array([300, 300, 100, 100, 300])
    ring = ",".join(f"{a} {b}" for a, b in zip(*reproject(x, y, 32632, 4326)))
    mask = write_layer(scene.folder / "mask.gpkg", [f"POLYGON(({ring}))"], 4326, ogr.wkbPolygon)
    found = run("trend", INPUT=scene.wells, FIELD="value", MASK=mask, CELL_SIZE=40)
    assert placed(found["OUTPUT"]) == ((WEST + 80, 40, 0, NORTH - 80, 0, -40), (6, 8))
    assert "Output grid: 8 x 6 cells of 40" in found.log


def test_an_extent_alone_cuts_out_the_rasters_own_cells(run, scene):
    whole = run("cokrige", **scene.inputs, **TYPED).raster("ESTIMATE")
    box = WEST + 105, NORTH - 295, WEST + 400, NORTH - 50
    text = "{0},{2},{1},{3}".format(*box)
    for extent in (text, text + " [EPSG:32632]", QgsRectangle(*box)):
        found = run("cokrige", **scene.inputs, **TYPED, EXTENT=extent)
        assert placed(found["ESTIMATE"])[0] == (WEST + 100, CELL, 0, NORTH - 40, 0, -CELL)
        np.testing.assert_allclose(found.raster("ESTIMATE"), whole[2:15, 5:20], 1e-5)


def test_the_command_in_the_report_repeats_a_rectangle(run, scene):
    report, box = scene.folder / "report.html", QgsRectangle(WEST, NORTH - 90, WEST + 70, NORTH)
    run("trend", INPUT=scene.wells, FIELD="value", EXTENT=box, CELL_SIZE=10, REPORT=report)
    extent = re.search("--EXTENT='(.*?)'", html.unescape(report.read_text("utf-8")))[1]
    found = run("trend", INPUT=scene.wells, FIELD="value", EXTENT=extent, CELL_SIZE=10)
    assert placed(found["OUTPUT"]) == ((WEST, 10, 0, NORTH, 0, -10), (9, 7))


def test_an_extent_in_degrees_is_brought_to_the_wells(run, scene):
    (west, east), (south, north) = reproject(
        [WEST, WEST + 600], [NORTH - 500, NORTH], 32632, 4326
    ).tolist()
    extent = f"{west},{east},{south},{north} [EPSG:4326]"
    found = run("trend", INPUT=scene.wells, FIELD="value", EXTENT=extent, CELL_SIZE=10)
    transform, shape = placed(found["OUTPUT"])
    assert (transform[0], transform[3], *shape) == pytest.approx((WEST, NORTH, 51, 61), abs=9)


def test_a_cell_size_is_as_good_as_a_reference_grid(run, scene):
    transform = WEST, 40, 0, NORTH, 0, -40
    coarse = write_raster(scene.folder / "coarse.tif", np.zeros((14, 18)), transform)
    expected = run("cokrige", **scene.inputs, **TYPED, REFERENCE=coarse).raster("ESTIMATE")
    found = run("cokrige", **scene.inputs, **TYPED, CELL_SIZE=40)
    np.testing.assert_array_equal(found.raster("ESTIMATE"), expected)


def test_a_map_from_points_alone_is_that_on_the_same_reference_grid(run, scene):
    given = {"INPUT": scene.wells, "FIELD": "value"}
    found = run("cokrige", **given)
    transform, shape = placed(found["ESTIMATE"])
    assert f"{shape[1]} x {shape[0]} cells of {transform[1]:g}" in found.log
    blank = write_raster(scene.folder / "blank.tif", np.zeros(shape), transform)
    expected = run("cokrige", **given, REFERENCE=blank)
    for name in ("ESTIMATE", "VARIANCE"):
        np.testing.assert_array_equal(found.raster(name), expected.raster(name))


def test_realizations_from_points_alone(run, scene):
    given = {"FIELDS": ["value"], "REALIZATIONS": 2, "CELL_SIZE": 25, "METHOD": 3}
    found = run("cosimulate", INPUT=scene.wells, **(TYPED | given))
    (west, _, _, north, _, _), _ = placed(found["OUTPUT"])
    rows, columns = ((north - scene.y) // 25).astype(int), ((scene.x - west) // 25).astype(int)
    assert np.median(np.abs(found.raster("OUTPUT")[:, rows, columns] - scene.z)) < 1e-4


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"cell_size": 0}, "greater than zero"),
        ({"cell_size": 1e-300}, "larger `cell_size`"),
        ({"cell_size": 100}, "in degrees here. For cells of 100 m, give 0.0009"),
        ({"extent": (9, 50, 8, 51)}, "X runs from 9 to 8"),
        ({"extent": (8, 9, 50)}, "west, south, east, north"),
        ({"extent": (50, 8, 51, 9)}, "far from the wells"),
    ],
)
def test_refusals(options, message):
    with pytest.raises(engine.InputError, match=message):
        grid_of(8 + X, 50 + Y, crs=4326, **options)


def test_an_extent_off_the_rasters_and_wells_in_one_place_are_refused(run, scene):
    with pytest.raises(QgsProcessingException, match="EXTENT lies outside the rasters"):
        run("cokrige", **scene.inputs, EXTENT="0,10,0,10")
    wells = write_layer(scene.folder / "one.gpkg", points([5] * 4, [5] * 4), value=[1, 2, 3, 4])
    with pytest.raises(QgsProcessingException, match="only 1 usable wells"):
        run("trend", INPUT=wells, FIELD="value")
