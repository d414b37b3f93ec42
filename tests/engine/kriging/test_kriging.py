"""The kriging engine against a published example and dense solutions."""

from dataclasses import replace

import numpy as np
import pytest

from supersecondary.engine.errors import InputError
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.geometry.sites import Sites
from supersecondary.engine.kriging.cokriging import Cokriging, Observations
from supersecondary.engine.kriging.grid.block_covariances import Workspace
from supersecondary.engine.kriging.grid.predictor import Predictor
from supersecondary.engine.kriging.methods import Method
from supersecondary.engine.kriging.solvers.nearest import NearestSolver
from supersecondary.engine.kriging.system import KrigingSystem
from supersecondary.engine.stats.merging import Merge
from supersecondary.engine.variography.variogram import parse_variogram

CHECK = Monitor().check


def cokrige(method, matrix, variogram, wells, targets, secondaries):
    model = Cokriging(method, Merge(matrix), variogram, np.eye(len(matrix) + 1), mean=0.0)
    drift = model.drift()
    system = KrigingSystem(wells.sites, variogram, model.noise(wells, drift))
    columns = wells.columns(model.merge) @ model.kriged_contrasts(drift)
    return np.array(
        model.combine(drift, Sites(targets), secondaries, system.predict(Sites(targets), columns))
    )


def test_pyrczs_example():
    xy = np.array([[60.0, 80], [25, 50], [80, 10]])
    system = KrigingSystem(Sites(xy), parse_variogram("1 Sph(300)"), np.zeros(3))
    columns = np.c_[np.eye(3), np.array([0.10, 0.12, 0.20]) - 0.14]
    *weights, residual, variance = system.predict(Sites(np.array([[50.0, 50.0]])), columns)[:, 0]
    assert weights == pytest.approx([0.3411, 0.4623, 0.2252], abs=6e-5)
    assert 1 - sum(weights) == pytest.approx(-0.0285, abs=6e-5)
    assert (0.14 + residual, variance) == pytest.approx((0.1306, 0.1386), abs=6e-5)


@pytest.mark.parametrize("method", [Method.INTRINSIC, Method.MARKOV])
@pytest.mark.parametrize("seed", range(15))
def test_the_super_secondary_equals_every_secondary_unmerged(method, seed):
    rng = np.random.default_rng(seed)
    wells, count = rng.integers(3, 15), rng.integers(1, 6)
    matrix = np.corrcoef(rng.normal(size=(count + 1, count + 4)))
    sites = rng.uniform(0, 100, (wells + 1, 2))
    values = rng.normal(size=(count + 1, wells + 1))
    distance = np.linalg.norm(sites[:, None] - sites, axis=2)
    full = np.kron(matrix, 0.8 * np.exp(-3 * distance / 70) + 0.2 * np.eye(wells + 1))
    used = np.ones(values.shape, bool)
    used[0, -1] = False
    used[1:, :-1] = method is Method.INTRINSIC
    used = used.ravel()
    weights = np.linalg.solve(full[np.ix_(used, used)], full[used, wells])
    expected = weights @ values.ravel()[used], 1 - weights @ full[used, wells]

    data = Observations(Sites(sites[:-1], values[1:, :-1].T), values[0, :-1], np.zeros(wells))
    variogram = parse_variogram("0.2 Nug + 0.8 Exp(70)")
    got = cokrige(method, matrix, variogram, data, sites[-1:], values[1:, -1:])
    assert got[:, 0] == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize("method", [Method.INTRINSIC, Method.MARKOV])
def test_limits_of_the_correlation(method):
    rng = np.random.default_rng(0)
    xy, y, targets, s = (
        rng.random((8, 2)),
        rng.normal(size=8),
        rng.random((5, 2)),
        rng.normal(size=(1, 5)),
    )
    wells, variogram = (
        Observations(Sites(xy, -y[:, None]), y, np.zeros(8)),
        parse_variogram("1 Sph(0.6)"),
    )
    alone = cokrige(Method.WELLS_ONLY, np.eye(2), variogram, wells, targets, s)
    assert cokrige(method, np.eye(2), variogram, wells, targets, s) == pytest.approx(
        alone, abs=1e-6
    )
    perfect = cokrige(method, np.array([[1.0, -1], [-1, 1]]), variogram, wells, targets, s)
    assert perfect == pytest.approx(np.array([-s[0], 0 * s[0]]), abs=1e-6)


@pytest.mark.parametrize(
    "text",
    [
        "1 Sph(300)",
        "1e-6 Nug + 1 Gau(900)",
        "1 Mat(2000, 300, 20)",
        "0.1 Nug + 2 Exp(40) + 1 Sph(5e4)",
    ],
)
def test_fast_arithmetic_stays_exact_far_from_the_origin_and_beside_wells(text):
    rng = np.random.default_rng(1)
    variogram, origin = parse_variogram(text), np.array([6e5, 7e6])
    xy, values = origin + rng.uniform(0, 1000, (150, 2)), rng.normal(size=(150, 1))
    targets = np.vstack([origin + rng.uniform(0, 1000, (3000, 2)), xy + 1e-3])
    right = variogram.at_lags(xy[:, None] - targets)
    weights = np.linalg.solve(variogram.matrix(Sites(xy)), right)
    system = KrigingSystem(Sites(xy), variogram, np.zeros(150))
    fast = Predictor(system, variogram, values, Workspace(), CHECK).at(targets.T)
    for got in (fast, system.predict(Sites(targets), values)):
        assert got[0] == pytest.approx(values[:, 0] @ weights, abs=2e-4)
        assert got[1] == pytest.approx(variogram.sill - (weights * right).sum(0), abs=2e-5)


def test_many_wells_approximate_the_dense_solution():
    rng = np.random.default_rng(2)
    xy, variogram = rng.uniform(0, 1000, (1300, 2)), parse_variogram("0.2 Nug + 0.8 Exp(200)")
    noise, matrix = np.zeros(1300), variogram.matrix(Sites(xy))
    columns = np.c_[np.ones(1300), np.linalg.cholesky(matrix) @ rng.normal(size=1300)]
    inverse, solver = np.linalg.inv(matrix), NearestSolver(Sites(xy), variogram, CHECK)
    whitened = solver.whiten(columns, noise)
    assert np.diag(whitened.T @ whitened) == pytest.approx(
        np.diag(columns.T @ inverse @ columns), rel=0.15
    )
    errors, variance = solver.leave_one_out(columns, noise)
    assert errors[:, 1] == pytest.approx(inverse @ columns[:, 1] / np.diag(inverse), abs=0.05)
    assert variance == pytest.approx(1 / np.diag(inverse), rel=0.01)


@pytest.mark.parametrize("shape", ["Sph", "Exp", "Gau", "Mat"])
def test_ranges_are_practical_and_azimuths_run_clockwise_from_north(shape):
    variogram = parse_variogram(f"1 {shape}(900, 300, 30)")
    ends = np.array([[900 * 0.5, 900 * 0.75**0.5], [300 * 0.75**0.5, -300 * 0.5]])
    assert variogram.at_lags(ends) == pytest.approx(0 if shape == "Sph" else 0.05, abs=3e-4)


def test_variogram_text_reads_back_and_forgives_spelling():
    text = "0.1 Nug + 0.6 Sph(900, 500, 30) + 0.3 Exp(1.5e+06)"
    variogram = parse_variogram(text)
    assert str(variogram) == text
    assert (
        parse_variogram(" .1*nugget+6e-1 SPH (900,500,30)+0.3 exponential(1500000) ") == variogram
    )
    assert parse_variogram("0.1 Nug(0)") == replace(variogram, structures=())


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("1 Sfr(9)", "Sfr"),
        ("1 Sph", "range"),
        ("0,5 Sph(9)", "0,5"),
        ("-1 Sph(9)", "-1"),
        ("1 Sph(1,500)", "1,500"),
        ("1 Sph(0)", "Sph\\(0"),
        ("0 Nug", "zero"),
        ("1 Sph(9) +", "Sph"),
        ("1 Sph(9) 2 Exp(3)", "Sph"),
        ("1 Exp(1e999)", "range"),
    ],
)
def test_bad_variogram_text_is_named(text, named):
    with pytest.raises(InputError, match=named):
        parse_variogram(text)
