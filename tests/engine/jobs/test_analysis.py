"""variogram, trend, crossvalidate, bayesianupdate, preparewells and importwells."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from scipy.spatial.distance import cdist, pdist
from scipy.stats import norm, rankdata

from supersecondary.engine.variography.variogram import parse_variogram
from support import CELL, NORTH, TYPED, WEST, Scene, points, write_layer

TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.mark.parametrize("method", [0, 1, 3])
def test_the_variograms_text_gives_cokriges_own_map(run, scene, method):
    text = run("variogram", **scene.inputs, METHOD=method)["FITTED_VARIOGRAM"]
    fitted = run("cokrige", **scene.inputs, METHOD=method)
    typed = run("cokrige", **scene.inputs, METHOD=method, VARIOGRAM=text)
    for name in ("ESTIMATE", "VARIANCE"):
        assert typed.raster(name) == pytest.approx(fitted.raster(name), abs=1e-4)


def test_experimental_variogram_equals_a_direct_count(run, scene):
    choices = {"TRANSFORM": 1, "DECLUSTER": False, "LAGS": 4, "MAX_DISTANCE": 400, "AZIMUTH": 90}
    got = run("variogram", INPUT=scene.wells, FIELD="value", **choices).table("OUTPUT")
    distance, half = (
        pdist(np.c_[scene.x, scene.y]),
        pdist(scene.z[:, None]) ** 2 / 2 / scene.z.var(),
    )
    eastward = pdist(scene.y[:, None]) <= distance * np.sin(np.radians(22.5))
    for azimuth, used in ((None, True), (90, eastward)):
        rows = [v for v, a in zip(got["semivariance"], got["azimuth"]) if a == azimuth]
        assert rows == pytest.approx([half[used & (distance // 100 == k)].mean() for k in range(4)])


def test_fixed_parts_of_the_variogram_stay_fixed(run, scene):
    got = run("variogram", **scene.inputs, NUGGET=0.07, RANGE=333, SHAPE=1, STRUCTURES=2)
    variogram = parse_variogram(got["FITTED_VARIOGRAM"])
    assert (variogram.nugget, variogram.structures[-1].major) == (0.07, 333)
    assert [part.shape for part in variogram.structures] == ["Sph", "Sph"]


def test_white_noise_is_called_pure_nugget(run, tmp_path):
    scene = Scene(tmp_path, wells=200)
    noise = write_layer(
        tmp_path / "n.gpkg", scene.shapes, value=np.random.default_rng(0).normal(size=200)
    )
    assert "pure nugget" in run("variogram", INPUT=noise, FIELD="value").warnings
    assert "pure nugget" not in run("variogram", INPUT=scene.wells, FIELD="value").warnings


def test_trend_is_the_gaussian_average_and_splits_the_variance(run, scene):
    got = run("trend", **scene.inputs, WINDOW=150, DECLUSTER=False, RESIDUALS=TEMPORARY)
    weights = np.exp(-0.5 * (cdist(scene.centres, np.c_[scene.x, scene.y]) / 150) ** 2)
    expected = (weights @ scene.z / weights.sum(1)).reshape(scene.shape)
    assert got.raster("OUTPUT") == pytest.approx(expected, abs=1e-4)
    residuals = scene.z - expected[scene.rows, scene.columns]
    assert got.table("RESIDUALS")["residual"] == pytest.approx(residuals, abs=1e-4)
    assert got["RESIDUAL_VARIANCE"] == pytest.approx(residuals.var(), rel=1e-4)
    total = got["TREND_VARIANCE"] + got["RESIDUAL_VARIANCE"] + 2 * got["COVARIANCE"]
    assert total == pytest.approx(scene.z.var())


def test_the_chosen_window_finds_a_slope_under_noise(run, tmp_path):
    scene = Scene(tmp_path, wells=2500, shape=(80, 100))
    values = (scene.x - WEST) / 500 + np.random.default_rng(0).normal(size=2500)
    wells = write_layer(tmp_path / "slope.gpkg", scene.shapes, value=values)
    got = run("trend", INPUT=wells, FIELD="value", REFERENCE=scene.rasters[0]).raster("OUTPUT")
    assert np.sqrt(np.mean((got.ravel() - (scene.centres[:, 0] - WEST) / 500) ** 2)) < 0.15


def test_areal_and_vertical_trends_combine(run, scene):
    depth = np.repeat(np.arange(100.0, 141), len(scene.z))
    values = np.tile(1 + (scene.x - WEST) / 700, 41) * (1 + (depth - 100) / 40)
    wells = write_layer(scene.folder / "logs.gpkg", scene.shapes * 41, value=values, depth=depth)
    choices = {"INPUT": wells, "DEPTH_FIELD": "depth", "LEVELS": 4, "VERTICAL_WINDOW": 1.5}
    extras = {"COMBINED": TEMPORARY, "VERTICAL": TEMPORARY, "REPORT": scene.folder / "r.html"}
    got = run("trend", **scene.inputs | choices | extras)
    assert got.table("VERTICAL")["depth"] == [105, 115, 125, 135]
    expected = got.raster("OUTPUT") * (np.array([1.125, 1.375, 1.625, 1.875]) / 1.5)[:, None, None]
    assert got.raster("COMBINED") == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize("scheme", [0, 1])
@pytest.mark.parametrize(
    ("method", "mean"), [(0, 0), (0, 1), (1, 0), (2, 0), (2, 1), (3, 0), (3, 1)]
)
def test_cross_validation_equals_running_cokrige_without_the_wells(
    run, scene, method, mean, scheme
):
    x, y = WEST + CELL * (scene.columns + 0.5), NORTH - CELL * (scene.rows + 0.5)
    common = scene.inputs | TYPED | {"METHOD": method, "MEAN": mean}
    wells = write_layer(scene.folder / "all.gpkg", points(x, y), value=scene.z)
    errors = run("crossvalidate", **common | {"INPUT": wells}, SCHEME=scheme).table("OUTPUT")
    hidden = np.array(errors["fold"]) == errors["fold"][7]
    assert hidden.sum() == 1 if scheme == 0 else 4 < hidden.sum() < 14
    rest = write_layer(
        scene.folder / "rest.gpkg", points(x[~hidden], y[~hidden]), value=scene.z[~hidden]
    )
    refit = run("cokrige", **common | {"INPUT": rest})
    for name in ("estimate", "variance"):
        expected = refit.raster(name.upper())[scene.rows, scene.columns][hidden]
        assert np.array(errors[name])[hidden] == pytest.approx(expected, abs=1e-4)


def test_the_methods_stand_side_by_side(run, scene):
    got = run("crossvalidate", **scene.inputs, TRANSFORM=1, DECLUSTER=False, REGULARIZATION=1)
    table, errors = got.table("TABLE"), np.array(got.table("OUTPUT")["error"])
    assert table["method_id"] == [0, 1, 2, 3, None]
    assert (table["rmse"][0], table["bias"][0]) == pytest.approx(
        (np.sqrt(np.mean(errors**2)), errors.mean())
    )
    design = np.c_[np.ones(45), scene.grids[:, scene.rows, scene.columns].T]
    hat = design @ np.linalg.pinv(design)
    press = (scene.z - hat @ scene.z) / (1 - np.diag(hat))
    assert table["rmse"][-1] == pytest.approx(np.sqrt(np.mean(press**2)))


@pytest.mark.parametrize("settings", [{}, TYPED])
def test_bayesian_updating_equals_markov_model_i(run, scene, settings):
    update = run("bayesianupdate", **scene.inputs | settings)
    markov = run("cokrige", **scene.inputs | settings | {"METHOD": 2})
    for name in ("ESTIMATE", "VARIANCE"):
        assert update.raster(name) == pytest.approx(markov.raster(name), abs=1e-5)


def test_the_update_is_prior_times_likelihood(run, scene):
    got = run("bayesianupdate", **scene.inputs | TYPED)
    alone = run("cokrige", **scene.inputs | TYPED | {"METHOD": 3})
    assert got.raster("PRIOR_MEAN") == pytest.approx(alone.raster("ESTIMATE"), abs=1e-4)
    prior, likelihood = (1 / got.raster(f"{name}_VARIANCE") for name in ("PRIOR", "LIKELIHOOD"))
    precision = prior + likelihood - 1 / scene.z.var()
    total = prior * got.raster("PRIOR_MEAN") + likelihood * got.raster("LIKELIHOOD_MEAN")
    assert got.raster("VARIANCE") == pytest.approx(1 / precision, abs=1e-4)
    expected = (total - scene.z.mean() / scene.z.var()) / precision
    assert got.raster("ESTIMATE") == pytest.approx(expected, abs=1e-3)


def test_prepared_wells_hold_their_cells_values_and_scores(run, scene):
    got = run(
        "preparewells", **scene.inputs, DECLUSTER=False, OUTPUT=scene.folder / "p.gpkg"
    ).table("OUTPUT")
    assert got["a"] == list(scene.grids[0, scene.rows, scene.columns])
    assert got["weight"] == pytest.approx(np.ones(45))
    assert got["score"] == pytest.approx(norm.ppf((rankdata(scene.z) - 0.5) / 45))


@pytest.mark.parametrize(
    ("crs", "name", "cause"),
    [("EPSG:4326", "t.gpkg", "no latitude"), (None, "t.geojson", "Give CRS")],
)
def test_an_import_with_an_impossible_crs_is_refused(run, tmp_path, crs, name, cause):
    (tmp_path / "t.csv").write_text("x,y,z\n430000,5700000,1\n430100,5700100,2\n")
    with pytest.raises(QgsProcessingException, match=cause):
        run("importwells", INPUT=tmp_path / "t.csv", CRS=crs, OUTPUT=tmp_path / name)


def test_an_imported_table_cokriges_like_the_layer(run, scene):
    lines = [
        f"{i % 2};{x:.6f};{y:.6f};{z:.4f}"
        for i, (x, y, z) in enumerate(zip(scene.x, scene.y, scene.z))
    ]
    text = "\r\n".join(["Campaña 3", "", "fid;Este;Norte;value", *lines, "1;;;5.5"])
    (scene.folder / "t.csv").write_text(text.replace(".", ","), encoding="utf-16")
    path = run(
        "importwells",
        INPUT=scene.folder / "t.csv",
        CRS="EPSG:32632",
        OUTPUT=scene.folder / "t.gpkg",
    )["OUTPUT"]
    assert QgsVectorLayer(path).featureCount() == 46
    got, clean = (
        run("cokrige", **scene.inputs | TYPED | {"INPUT": p}) for p in (path, scene.wells)
    )
    assert got.raster("ESTIMATE") == pytest.approx(clean.raster("ESTIMATE"), abs=1e-4)
