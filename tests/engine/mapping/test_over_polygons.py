"""Means and totals over polygons, against realizations and against dense algebra."""

import numpy as np
import pytest
from osgeo import ogr
from scipy.spatial.distance import cdist
from shapely import affinity, geometry

from supersecondary import engine
from support import CELL, EPSG, NORTH, TRANSFORM, TYPED, WEST, smooth_fields, write_layer


def box(top, left, bottom, right):
    x, y = (WEST + CELL * left, WEST + CELL * right), (NORTH - CELL * top, NORTH - CELL * bottom)
    return "POLYGON(({0} {2},{1} {2},{1} {3},{0} {3},{0} {2}))".format(*x, *y)


def layer(folder, shapes, epsg=EPSG, **fields):
    return write_layer(folder / "blocks.gpkg", shapes, epsg, ogr.wkbPolygon, **fields)


def survey(shape, wells, values):
    rng = np.random.default_rng(4)
    a, b, c = smooth_fields(rng, 3, shape)
    rows, columns = rng.uniform(0, shape, (wells, 2)).T
    z = values((a + 0.5 * b + c)[rows.astype(int), columns.astype(int)] + rng.normal(0, 0.3, wells))
    a[:10, :10] = np.nan
    rasters = [engine.Map(each, TRANSFORM, EPSG) for each in (a, b)]
    return {"x": WEST + CELL * columns, "y": NORTH - CELL * rows, "z": z}, "z", rasters


@pytest.mark.parametrize(
    "values", [lambda z: np.exp(0.6 * z), lambda z: np.maximum(z, 0)], ids=["skewed", "zeros"]
)
def test_it_agrees_with_summarized_realizations(tmp_path, values):
    given = survey((36, 44), 50, values)
    boxes = [(0, 0, 36, 44), (0, 0, 16, 16), (20, 5, 26, 12), (2, 30, 30, 33), (30, 30, 32, 32)]
    blocks = layer(tmp_path, [box(*each) for each in boxes])
    found = engine.predict(*given, blocks, crs=EPSG, threshold=1)
    typed = {"crs": EPSG, "variogram": found.variogram}
    maps = engine.cosimulate(*given, ["output"], realizations=4000, **typed).output
    summary, table = engine.summarize(maps, blocks, ["output"]).output, found.output
    means = np.array([maps.values[:, a:c, b:d].mean((1, 2)) for a, b, c, d in boxes])
    spread = means.std(1)
    np.testing.assert_allclose(table["deviation"], spread, 0.15)
    np.testing.assert_allclose(table["probability"], (means > 1).mean(1), atol=0.06)
    assert np.abs((table["estimate"] - means.mean(1)) / spread).max() < 0.2
    np.testing.assert_allclose(table["data_area"], summary["data_area"])
    for name in ("p10", "p50", "p90"):
        assert np.abs((table[name] - summary[f"mean_{name}"]) / spread).max() < 0.25
        missed = (table[f"total_{name}"] - summary[f"total_{name}"]) / table["total_dev"]
        assert np.abs(missed).max() < 0.25
    assert "5 polygons overlap" in str(found.warnings)


@pytest.mark.parametrize(("wells", "nugget", "reach"), [(40, 0.5, 60), (1200, 0.2, 400)])
def test_the_variance_of_a_mean_is_that_of_block_kriging(tmp_path, wells, nugget, reach):
    shape = 50, 60
    table, _, rasters = survey(shape, wells, lambda z: z)
    options = {"method": 3, "mean": "known", "normal_scores": False, "decluster": False}
    options |= {"variogram": f"{nugget} Nug + {1 - nugget} Exp({reach})", "lower_bound": -1e9}
    boxes = [(0, 0, 50, 60), (10, 10, 40, 25), (3, 3, 9, 9)]
    blocks = layer(tmp_path, [box(*each) for each in boxes])
    found = engine.predict(table, "z", targets=blocks, reference=rasters[1], crs=EPSG, **options)

    def covariance(first, second):
        distances = cdist(first, second)
        return (1 - nugget) * np.exp(-3 * distances / reach) + nugget * (distances == 0)

    xy = np.c_[NORTH - table["y"], table["x"] - WEST]
    for (top, left, bottom, right), deviation in zip(boxes, found.output["deviation"]):
        cells = CELL * (np.mgrid[top:bottom, left:right].reshape(2, -1).T + 0.5)
        shared = covariance(xy, cells).mean(1)
        explained = shared @ np.linalg.solve(covariance(xy, xy), shared)
        exact = np.sqrt(covariance(cells, cells).mean() - explained) * table["z"].std()
        assert deviation == pytest.approx(exact, rel=0.07)


def test_small_thin_and_straying_polygons_are_answered_and_named(run, scene):
    boxes = {
        "in a corner": (3.1, 4.1, 3.3, 4.4),
        "on a centre": (5.4, 5.4, 5.6, 5.6),
        "sliver": (8.1, 2, 8.3, 12),
        "half off": (10, 30, 20, 42),
        "off": (50, 50, 60, 60),
    }
    shapes = [*(box(*each) for each in boxes.values()), None]
    blocks = layer(scene.folder, shapes, lease=[*boxes, "none"], true=[20, 21, 20, None, 1, 1])
    given = {"TARGETS": blocks, "MEASURED_FIELD": "true", "REPORT": scene.folder / "report.html"}
    found = run("predict", **scene.inputs, **TYPED, **given)
    table, maps = found.table("OUTPUT"), run("cokrige", **scene.inputs, **TYPED)
    cells = maps.raster("ESTIMATE")
    means = [cells[3, 4], cells[5, 5], cells[8, 2:12].mean(), cells[10:20, 30:].mean()]
    areas = CELL**2 * np.array([0.06, 0.04, 2, 60])
    np.testing.assert_allclose(table["estimate"][:4], means, 2e-3)
    np.testing.assert_allclose(table["total"][:4], means * areas, 2e-3)
    assert table["deviation"][0] == pytest.approx(maps.raster("VARIANCE")[3, 4] ** 0.5, 1e-4)
    assert table["data_share"] == [1, 1, 1, 0.5, 0, 0]
    assert table["estimate"][4:] == [None, None]
    assert table["lease"] == [*boxes, "none"]
    assert found["BIAS"] == pytest.approx(np.mean(means[:3]) - 61 / 3, abs=0.02)
    for said in ("2 polygons are smaller", "by up to 50%", "2 of 6 polygons lie outside"):
        assert said in found.warnings
    assert "overlap" not in found.warnings


def test_a_polygon_that_crosses_itself_has_the_area_of_its_cells(run, scene):
    corners = (2, 2), (14, 14.4), (14, 2), (2, 14), (2, 2)
    ring = ",".join(f"{WEST + CELL * x} {NORTH - CELL * y}" for x, y in corners)
    found = run(
        "predict", **scene.inputs, **TYPED, TARGETS=layer(scene.folder, [f"POLYGON(({ring}))"])
    )
    assert found.table("OUTPUT")["data_area"][0] == pytest.approx(73 * CELL**2, rel=0.1)


def test_totals_on_a_geographic_grid_across_its_tiles(tmp_path):
    x, y, z = np.random.default_rng(0).uniform(size=(3, 20)) + np.array([[10], [60], [5]])
    shape = "POLYGON((9.5 60.4,11.5 60.4,11.5 60.41,9.5 60.41,9.5 60.4))"
    blocks = layer(tmp_path, [shape], 4326)
    options = {"crs": 4326, "variogram": "0.1 Nug + 0.9 Sph(30000)", "targets": blocks}
    coarse, fine = (engine.predict(x, y, z, cell_size=s, **options).output for s in (1e-2, 4e-4))
    assert fine["data_share"] == 1  # the grid grows to hold it
    assert fine["data_area"] == pytest.approx(2 * 55_116 * 1114.2, rel=1e-3)
    for name in ("total", "total_dev"):
        assert fine[name] == pytest.approx(coarse[name], rel=0.03)


def on_ground(shape):
    """From columns and rows."""
    return affinity.affine_transform(shape, [CELL, 0, 0, -CELL, WEST, NORTH])


def test_each_cell_counts_by_the_share_that_is_covered():
    given, options = survey((36, 44), 50, lambda z: z + 9), {"crs": EPSG, "method": 3}
    shapes = [
        geometry.box(12, 10.6, 40, 11.4),
        geometry.LineString([(3, 33), (20, 14), (41, 20)]).buffer(0.15),
        geometry.Point(25, 20).buffer(7.3) - geometry.Point(26, 21).buffer(2.2),
        geometry.box(14.2, 3.2, 14.4, 3.9) | geometry.box(14.6, 3.1, 17.5, 4.3),
        geometry.Point(42, 34).buffer(5),
    ]
    cells = [geometry.box(c, r, c + 1, r + 1) for r, c in np.ndindex(36, 44)]
    areas = CELL**2 * np.array([[(cell & each).area for cell in cells] for each in shapes])
    shapes = list(map(on_ground, shapes))
    estimate = engine.cokrige(*given, **options).estimate
    totals = areas @ estimate.values.ravel()
    predicted = engine.predict(*given, shapes, **options).output
    twice = engine.Map(np.array([estimate.values] * 2), TRANSFORM, EPSG)
    summary = engine.summarize(twice, shapes, ["output"]).output
    for table, total in ((predicted, "total"), (summary, "total_p50")):
        np.testing.assert_allclose(table["data_area"], areas.sum(1), 1e-7)
        np.testing.assert_allclose(table[total], totals, 1e-5)
        shares = areas.sum(1) / [each.area for each in shapes]
        np.testing.assert_allclose(table["data_share"], shares, 1e-5)


def test_a_polygon_with_the_outline_of_the_mask_is_whole():
    given = survey((270, 44), 50, lambda z: z + 9)
    # Its lowest slivers are the first row of another tile.
    site = geometry.Point(22, 245).buffer(13.2) & geometry.box(0, 0, 44, 256.3)
    site, options = on_ground(site), {"crs": EPSG, "method": 3}
    found = engine.predict(*given, [site], mask=site, **options)
    cells = engine.cokrige(*given, mask=site, **options).estimate.values
    summary = engine.summarize(engine.Map(np.array([cells] * 2), TRANSFORM, EPSG), site, ["output"])
    for result, total in ((found, "total"), (summary, "total_p50")):
        assert result.output["data_share"] == 1
        assert result.output[total] == pytest.approx(np.nanmean(cells) * site.area, rel=2e-3)
        assert "partly" not in str(result.warnings)
