"""Predictions at points, against the map and against measurements held back."""

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

from supersecondary import engine
from support import (
    CELL,
    EPSG,
    NORTH,
    TRANSFORM,
    TYPED,
    WEST,
    points,
    reproject,
    smooth_fields,
    write_layer,
)

SHAPE = 40, 50
FULL = "0.1 Nug + 0.3 Exp(300, 200, 40) + 0.3 Cur + 0.1 Loc(600)"
NAMES = "estimate", "deviation", "p10", "p50", "p90", "probability"


def raster(values):
    return engine.Map(values, TRANSFORM, EPSG)


def at(rows, columns, **fields):
    return {"x": WEST + CELL * columns, "y": NORTH - CELL * rows, **fields}


def skewed_survey(wells):
    """Curved in the first secondary, and with holes in both."""
    rng = np.random.default_rng(1)
    a, b, c = smooth_fields(rng, 3, SHAPE)
    truth = np.exp(0.4 * (a**2 + b * np.linspace(-1, 2, SHAPE[1]) + 0.7 * c))
    rows, columns = rng.uniform(0, SHAPE, (wells, 2)).T
    z = truth[rows.astype(int), columns.astype(int)] * rng.lognormal(0, 0.05, wells)
    a[:8, :12], b[5:12, 8:20] = np.nan, np.nan
    return at(rows, columns, z=z), {"a": raster(a), "b": raster(b)}


SLOPE = raster(np.indices(SHAPE)[1] / 50.0)
CASES = {
    "curves and local weights": (150, {"variogram": FULL}),
    "patches": (550, {"variogram": FULL}),
    "trend and bounds": (60, {"trend": SLOPE, "lower_bound": 0, "upper_bound": 60}),
    "markov": (90, {"method": 2, "variogram": "0.2 Nug + 0.8 Sph(300)", "max_neighbors": 12}),
}


@pytest.mark.parametrize("case", CASES)
def test_at_a_cells_centre_it_is_the_map(case):
    count, options = CASES[case]
    wells, rasters = skewed_survey(count)
    options = {"crs": EPSG, "threshold": 1.5, **options}
    maps = engine.cokrige(wells, "z", rasters, **options)
    rows, columns = np.random.default_rng(0).permutation(np.indices(SHAPE).reshape(2, -1).T).T
    found = engine.predict(wells, "z", rasters, at(rows + 0.5, columns + 0.5), **options)
    assert found.variogram == maps.variogram
    if options.get("variogram") == FULL:
        assert "0.3 Cur + 0.1 Loc" in found.variogram
    for name in NAMES:
        expected = np.sqrt(maps.variance) if name == "deviation" else getattr(maps, name).values
        np.testing.assert_allclose(found.output[name], expected[rows, columns], 2e-4, 2e-4)
    assert "12 points lie outside the trend's data or every secondary's" in str(found.warnings)


def test_between_centres_it_reads_the_rasters_as_at_the_wells():
    rng = np.random.default_rng(2)
    ramp = raster(np.add(*np.indices(SHAPE) + 0.5))
    rows, columns = rng.uniform(1, 9, (2, 140))
    z = 3 * (rows + columns) + rng.normal(0, 0.02, 140)
    wells, targets = at(rows[:60], columns[:60], z=z[:60]), at(rows, columns, z=z)
    options = {"crs": EPSG, "measured_field": "z", "normal_scores": False}
    found = engine.predict(wells, "z", [ramp], targets, **options)
    np.testing.assert_allclose(found.output["estimate"][:60], z[:60], atol=1e-6)
    assert found.rmse < 0.1  # the cells' own values would miss by 1.2
    assert "60 targets lie on wells" in str(found.warnings)


def test_the_blind_test_in_another_crs_keeps_the_targets_fields(run, scene):
    cells = np.arange(0, scene.truth.size, 7)
    truth = scene.truth.ravel()[cells]
    shapes = [*points(*reproject(*scene.centres[cells].T, EPSG, 4326)), None, "POINT(8 52)"]
    fields = {"true": [None, *truth[1:], 1, 1], "estimate": ["<old>"] * len(shapes)}
    targets = write_layer(scene.folder / "sites.gpkg", shapes, 4326, **fields)
    given = {"TARGETS": targets, "MEASURED_FIELD": "true", "REPORT": scene.folder / "report.html"}
    found = run("predict", **scene.inputs, **TYPED, **given, OUTPUT=scene.folder / "out.gpkg")
    table = found.table("OUTPUT")
    expected = run("cokrige", **scene.inputs, **TYPED).raster("ESTIMATE").ravel()[cells]
    np.testing.assert_allclose(table["estimate"][:-2], expected, 1e-5)
    assert table["estimate"][-2:] == [None, None]
    assert table["estimate_2"] == fields["estimate"]
    assert QgsVectorLayer(found["OUTPUT"]).crs().authid() == "EPSG:4326"
    errors = (expected - truth)[1:]
    np.testing.assert_allclose(table["error"][1:-2], errors, atol=1e-4)
    assert found["RMSE"] == pytest.approx(np.sqrt(np.mean(errors**2)), 1e-4)
    assert found["BIAS"] == pytest.approx(errors.mean(), abs=1e-4)
    low, high = (np.array(table[name][1:-2]) for name in ("p10", "p90"))
    assert found["COVERAGE"] == np.mean((low <= truth[1:]) & (truth[1:] <= high))
    assert "1 points have no geometry" in found.warnings
    assert "The blind test" in given["REPORT"].read_text("utf-8")


def test_a_point_is_in_the_mask_by_its_own_place(run, scene):
    corners = np.array([[13, 17], [611, 90], [300, 533], [13, 17]])
    hole = np.array([[250, 200], [350, 200], [300, 300], [250, 200]])
    rings = (",".join(f"{WEST + a} {NORTH - b}" for a, b in ring) for ring in (corners, hole))
    shape = "POLYGON(({}),({}))".format(*rings)
    mask = write_layer(scene.folder / "mask.gpkg", [shape], kind=ogr.wkbPolygon)
    targets = at(*np.random.default_rng(0).uniform(0, scene.shape, (500, 2)).T)
    typed = {"variogram": TYPED["VARIOGRAM"], "mask": mask}
    found = engine.predict(scene.wells, "value", scene.rasters, targets, **typed)
    contains = ogr.CreateGeometryFromWkt(shape)
    inside = [contains.Contains(ogr.CreateGeometryFromWkt(p)) for p in points(*targets.values())]
    assert np.isfinite(found.output["estimate"]).tolist() == inside


def test_from_wells_alone_in_degrees_and_beyond_their_grid(tmp_path):
    x, y = np.random.default_rng(0).uniform(size=(2, 40)) * 0.1 + [[179.95], [-17]]
    wells = {"lon": (x + 180) % 360 - 180, "lat": y, "z": np.sin(40 * x) + 20 * y}
    table = tmp_path / "sites.csv"
    table.write_text("name,lon,lat\nwest,179.99,-16.95\neast,-179.99,-16.95\nfar,170,-10\n")
    found = engine.predict(wells, "z", targets=table, crs=4326)
    expected = np.sin(40 * np.array([179.99, 180.01])) - 20 * 16.95
    np.testing.assert_allclose(found.output["estimate"][:2], expected, atol=0.1)
    assert found.output["deviation"][2] > 5 * found.output["deviation"][0]
    assert "1 points lie farther from the wells" in str(found.warnings)


@pytest.mark.parametrize(
    ("shapes", "kind", "message"),
    [
        ([], ogr.wkbPoint, "has no points or polygons"),
        (["POINT(5 5)"], ogr.wkbPoint, "No point of 'sites' lies on the map"),
        (["POLYGON((0 0,9 0,9 9,0 0))"], ogr.wkbPolygon, "No polygon of 'sites' lies on the map"),
        (["LINESTRING(0 0,9 9)"], ogr.wkbUnknown, "has lines|not a single point"),
    ],
)
def test_targets_that_cannot_be_used(run, scene, shapes, kind, message):
    targets = write_layer(scene.folder / "sites.gpkg", shapes, kind=kind)
    with pytest.raises(QgsProcessingException, match=message):
        run("predict", **scene.inputs, **TYPED, TARGETS=targets)
    with pytest.raises(engine.InputError, match=message):
        engine.predict(scene.wells, "value", scene.rasters, targets, variogram=TYPED["VARIOGRAM"])
