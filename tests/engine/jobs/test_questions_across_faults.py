"""`predict` and `suggestwells` where a sealed fault runs north through the middle of the map."""

import numpy as np
import pytest
from osgeo import ogr

from supersecondary import engine
from support import EPSG, points, write_layer

GRID = {"extent": (0, 0, 1000, 1000), "cell_size": 25, "crs": EPSG}
KNOWN = {"method": 3, "mean": "known", "normal_scores": False, "lower_bound": -1e9}
VARIOGRAM = "0.02 Nug + 0.98 Exp(1500)"


@pytest.fixture
def sealed(tmp_path):
    trace = ["LINESTRING(500 -100,500 1100)"]
    path = write_layer(tmp_path / "fault.gpkg", trace, kind=ogr.wkbLineString)
    return {"faults": path, "fault_separation": 1}


def stepped(count):
    rng = np.random.default_rng(0)
    x, y = rng.uniform(0, 1000, (2, count))
    return x, y, 4.0 * (x > 500) + y / 1000 + rng.normal(0, 0.05, count)


@pytest.mark.parametrize("neighbors", [0, 12], ids=["all wells", "patches"])
def test_points_jump_as_the_map_does(sealed, neighbors):
    options = {**GRID, **sealed, "variogram": VARIOGRAM, "max_neighbors": neighbors}
    estimate = engine.cokrige(*stepped(80), outputs=["estimate"], **options).estimate
    x, y = estimate.grid.to_map(*np.indices((40, 40)).reshape(2, -1) + 0.5)
    targets = {"x": [*x, 499, 501], "y": [*y, 500, 500]}
    *centres, west, east = engine.predict(*stepped(80), targets=targets, **options).output[
        "estimate"
    ]
    np.testing.assert_allclose(centres, estimate.values.ravel(), atol=1e-3)
    assert 3 < east - west < 4  # each side leans a little toward the common mean


def test_processing_takes_the_faults(run, sealed, tmp_path):
    x, y, z = stepped(60)
    given = {"INPUT": write_layer(tmp_path / "wells.gpkg", points(x, y), z=z), "FIELD": "z"}
    given["TARGETS"] = write_layer(tmp_path / "sites.gpkg", points([499, 501], [500, 500]))
    report = tmp_path / "report.html"
    found = run("predict", **given, FAULTS=sealed["faults"], REPORT=report).table("OUTPUT")
    assert np.diff(found["estimate"]) == pytest.approx(4, abs=0.5)
    assert np.diff(run("predict", **given).table("OUTPUT")["estimate"]) < 0.5


@pytest.mark.parametrize("count", [12, 520])
def test_the_two_sides_of_a_polygon_err_apart(sealed, tmp_path, count):
    box = "POLYGON(({0} 400,{1} 400,{1} 500,{0} 500,{0} 400))"
    shapes = [box.format(*sides) for sides in ((450, 500), (500, 550), (450, 550))]
    blocks = write_layer(tmp_path / "blocks.gpkg", shapes, kind=ogr.wkbPolygon)

    def correlation(**options):
        options |= {**GRID, **KNOWN, "variogram": VARIOGRAM, "targets": blocks}
        west, east, both = engine.predict(*stepped(count), **options).output["total_dev"]
        return (both**2 - west**2 - east**2) / (2 * west * east)

    assert correlation(**sealed) == pytest.approx(0, abs=0.03)
    assert correlation() > 0.15


def test_the_first_suggestion_is_in_a_block_that_has_no_well(tmp_path):
    x, y, z = stepped(60)
    kept = (np.abs(x - 500) > 110) | (np.abs(y - 500) > 110)
    outline = ["POLYGON((400 400,600 400,600 600,400 600,400 400))"]
    block = write_layer(tmp_path / "block.gpkg", outline, kind=ogr.wkbPolygon)
    pads = {"x": [500, 610, 100, 900], "y": [500, 500, 900, 100], "name": [*"abcd"]}
    options = {**GRID, **KNOWN, "variogram": VARIOGRAM, "candidates": pads, "count": 1}
    wells = x[kept], y[kept], z[kept]
    plain = engine.suggestwells(*wells, **options)
    parted = engine.suggestwells(*wells, **options, faults=block, fault_separation=1)
    assert parted.output["name"].tolist() == ["a"]
    gains = [1 - found.error_after / found.expected_error for found in (plain, parted)]
    assert gains[1] > 2 * gains[0]
