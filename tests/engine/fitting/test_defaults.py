"""The automatic choices on simulated fields, where the truth is known."""

import numpy as np
import pytest

from supersecondary import engine
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.fitting.classic.variogram_fit import FitOptions, fit_variogram
from supersecondary.engine.geometry.sites import Sites
from supersecondary.engine.variography.variogram import parse_variogram
from support import Scene, read_raster, smooth_fields, write_raster


def fitted(text, count, seed, **options):
    rng = np.random.default_rng(seed)
    xy = rng.uniform(0, 1000, (count, 2))
    values = np.linalg.cholesky(parse_variogram(text).matrix(Sites(xy))) @ rng.normal(size=count)
    columns = np.c_[np.ones(count), values]
    return fit_variogram(xy, columns, np.zeros(count), FitOptions(**options), Monitor())


def test_anisotropy_is_found_where_it_is():
    (found,) = fitted("0.05 Nug + 0.95 Sph(450, 120, 125)", 220, 0).structures
    assert found.azimuth == pytest.approx(125, abs=8)
    assert 2.5 < found.major / found.minor < 5.5


def test_anisotropy_is_not_invented():
    found = [fitted("0.1 Nug + 0.9 Exp(300)", 80, seed).structures[0] for seed in range(10)]
    assert sum(part.major > part.minor for part in found) <= 1


def test_a_smooth_field_gets_a_smooth_shape():
    assert fitted("0.01 Nug + 1 Gau(300)", 120, 1).structures[0].shape == "Gau"


def test_many_wells_recover_a_nested_variogram():
    text = "0.1 Nug + 0.5 Sph(50) + 0.5 Sph(400)"
    found, lags = (
        fitted(text, 1800, 2, shape="Sph", anisotropic=False),
        np.array([10.0, 30, 60, 150]),
    )
    assert len(found.structures) == 2
    assert found.semivariance(lags) == pytest.approx(
        parse_variogram(text).semivariance(lags), rel=0.2
    )


def mapped(scene, values, rasters, **options):
    files = {name: scene.folder / f"{name}.tif" for name in ("estimate", "variance", "p10", "p90")}
    engine.cokrige(scene.x, scene.y, values, rasters, files, **options)
    return [read_raster(path) for path in files.values()]


def test_useless_secondaries_cost_little(tmp_path):
    ratios = []
    for seed in range(8):
        scene = Scene(tmp_path, wells=50, shape=(40, 40), seed=seed)
        noise = smooth_fields(np.random.default_rng(100 + seed), 3, scene.shape)
        useless = [write_raster(tmp_path / "noise.tif", noise)]
        runs = mapped(scene, scene.z, useless), mapped(scene, scene.z, useless, method=3)
        ratios.append(np.divide(*(np.sqrt(np.mean((r[0] - scene.truth) ** 2)) for r in runs)))
    assert np.exp(np.mean(np.log(ratios))) < 1.04


def test_skewed_fields_get_honest_intervals_and_gain_from_normal_scores(tmp_path):
    coverage, ratios = [], []
    for seed in range(8):
        scene = Scene(tmp_path, wells=70, shape=(40, 40), seed=seed)
        truth, values = np.exp(0.45 * (scene.truth - 20)), np.exp(0.45 * (scene.z - 20))
        estimate, _, low, high = mapped(scene, values, scene.rasters)
        linear = mapped(scene, values, scene.rasters, normal_scores=False)[0]
        coverage.append(np.mean((low <= truth) & (truth <= high)))
        ratios.append(np.std(estimate - truth) / np.std(linear - truth))
        assert low.min() >= 0
    assert 0.74 < np.mean(coverage) < 0.9
    assert np.mean(ratios) < 0.85


@pytest.mark.parametrize("sign", [1, -1])
def test_a_spike_of_equal_values_keeps_its_probability(tmp_path, sign):
    shares = []
    for seed in range(4):
        scene = Scene(tmp_path, wells=90, shape=(40, 40), seed=seed)
        cut, files = np.quantile(scene.z, 0.45), {"probability": tmp_path / "p.tif"}
        values, threshold = sign * np.maximum(scene.z - cut, 0), min(0, sign * 1e-6)
        engine.cokrige(scene.x, scene.y, values, scene.rasters, files, threshold=threshold)
        above = read_raster(files["probability"])
        chance, truth = above if sign > 0 else 1 - above, scene.truth > cut
        shares.append((chance.mean() - truth.mean(), np.mean((chance - truth) ** 2)))
    bias, brier = np.mean(shares, 0)
    assert abs(bias) < 0.08  # docs/methods.md gives the known lean; half the spike would be 0.22
    assert brier < 0.1


def test_units_and_order_of_the_inputs_do_not_matter(scene):
    rescaled = [write_raster(scene.folder / "other.tif", scene.grids[::-1] * 1e-6 + 3)]
    plain, other = mapped(scene, scene.z, scene.rasters), mapped(scene, scene.z * 1e9, rescaled)
    assert np.abs(other[0] / 1e9 - plain[0]).max() < 0.03


@pytest.mark.parametrize("seed", range(24))
def test_odd_little_surveys_give_a_whole_finite_map(tmp_path, seed):
    rng = np.random.default_rng(seed)
    scene = Scene(tmp_path, wells=int(rng.choice([3, 4, 6, 12, 30])), seed=seed)
    grids = smooth_fields(rng, rng.integers(1, 9), scene.shape)
    grids[1:][rng.random(grids[1:].shape) < rng.choice([0, 0, 0.4])] = np.nan
    values = [
        scene.z,
        scene.z >= np.median(scene.z),
        grids[0, scene.rows, scene.columns],
        10**scene.z / 1e20,
    ][seed % 4]
    if seed % 5 == 0:
        scene.y[:] = scene.y[0]
    options = {"method": int(rng.integers(4)), "normal_scores": bool(rng.random() < 0.7)}
    estimate, variance, low, high = mapped(
        scene, values, [write_raster(tmp_path / "g.tif", grids)], **options
    )
    assert np.isfinite([estimate, variance, low, high]).all()
    assert (variance >= 0).all()
    assert (low <= high).all()
