"""The default fit's parts, against dense solves and known truths."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial import cKDTree

from supersecondary.engine.covariance.ladder import Ladder
from supersecondary.engine.drift.local_weights import local_weights
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.fitting.default_covariance import fit_covariance, variogram_of
from supersecondary.engine.fitting.design import design_of, offered_curves
from supersecondary.engine.fitting.reml import RestrictedLikelihood
from supersecondary.engine.fitting.vecchia import VecchiaLikelihood
from supersecondary.engine.geometry.ordering import coarse_to_fine
from supersecondary.engine.geometry.sites import Sites
from supersecondary.engine.kriging.cokriging import Observations
from supersecondary.engine.kriging.solvers.nearest import NearestSolver
from supersecondary.engine.kriging.system import KrigingSystem
from supersecondary.engine.stats.merging import Merge
from supersecondary.engine.variography.variogram import parse_variogram


def design(text, count, seed, secondaries=0):
    rng = np.random.default_rng(seed)
    xy = rng.uniform(0, 1000, (count, 2))
    values = np.linalg.cholesky(parse_variogram(text).matrix(Sites(xy))) @ rng.normal(size=count)
    scores, offsets = rng.normal(size=(2, count, secondaries)) * [[[1]], [[0.1]]]
    wells = Observations(Sites(xy, scores, offsets), values + scores.sum(1) / 2, np.zeros(count))
    merge = Merge(np.eye(secondaries + 1))
    return design_of(wells, merge, offered_curves(wells, merge, np.ones(secondaries, bool)))


def candidate(given):
    search = RestrictedLikelihood(given, Monitor().check)
    shapes, stretch = ("Mat", "Exp", "Exp"), np.array([0.3, -0.2])
    ladder = replace(Ladder.prior(given.sites.xy), shapes=shapes, stretch=stretch, anisotropic=True)
    return search, search.start(ladder)


def fitted(given, anisotropic):
    return variogram_of(fit_covariance(given, (), anisotropic, Monitor()))


def test_the_deviance_is_that_of_the_dense_model():
    given = design("0.1 Nug + 1 Exp(300)", 60, 0, 2)
    (search, fit), columns = candidate(given), given.read(0.5)
    terms, ones, y = columns[:, 1:-1], columns[:, 0], columns[:, -1]
    matrix = fit.covariance.matrix(given.sites) + terms * fit.variances[given.groups] @ terms.T
    inverse = np.linalg.inv(matrix)
    total = ones @ inverse @ ones
    dense = (
        np.linalg.slogdet(matrix)[1]
        + np.log(total)
        + y @ inverse @ y
        - (ones @ inverse @ y) ** 2 / total
    )
    assert search.deviance(fit)[0] == pytest.approx(dense)


@pytest.mark.parametrize("count", [50, 600])
def test_the_gradient_is_the_deviances(count):
    search, start = candidate(design("0.1 Nug + 1 Exp(300)", count, 1, 2))
    vector = np.array([parameter.value for parameter in search.parameters(start)])
    value, gradient = search.deviance(start)
    steps = np.eye(len(gradient)) * 1e-6
    measured = [
        (search.deviance(search.with_values(start, vector + step))[0] - value) / 1e-6
        for step in steps
    ]
    assert gradient == pytest.approx(measured, rel=1e-3, abs=1e-3)


def test_the_likelihood_sees_long_and_short_distances_at_a_bounded_cost():
    xy = np.random.default_rng(0).uniform(0, 1000, (30_000, 2))
    distances = np.sqrt(VecchiaLikelihood(Sites(xy)).pairs.squared_distance(np.eye(2)))
    assert len(distances) < 250_000
    assert (distances > 700).sum() > 5000
    assert (distances < 5).sum() > 200


def test_nested_structures_are_recovered_from_many_wells():
    text, lags = "0.1 Nug + 0.5 Exp(40) + 0.5 Exp(400)", np.array([5.0, 20, 60, 150])
    found = fitted(design(text, 1300, 2), False)
    assert found.semivariance(lags) == pytest.approx(
        parse_variogram(text).semivariance(lags), rel=0.2
    )


def test_anisotropy_is_found_and_not_invented():
    def shortest(*given):
        return fitted(design(*given), None).structures[0]

    found = shortest("0.05 Nug + 0.95 Exp(450, 120, 125)", 220, 0)
    assert found.azimuth == pytest.approx(125, abs=10)
    assert 2.2 < found.major / found.minor < 5
    plain = [shortest("0.1 Nug + 0.9 Exp(300)", 80, seed) for seed in range(10)]
    assert sum(part.major > part.minor for part in plain) <= 2


def test_the_first_wells_in_order_cover_every_plot():
    rng = np.random.default_rng(0)
    plots = rng.uniform(0, 1000, (12, 2))
    xy = np.repeat(plots, [2000, *[30] * 11], 0) + rng.normal(0, 1, (2330, 2))
    order = coarse_to_fine(xy)
    assert sorted(order) == list(range(len(xy)))
    assert coarse_to_fine(xy, 20).tolist() == order[:20].tolist()
    assert cKDTree(xy[order[:20]]).query(plots)[0].max() < 60


def test_fewer_neighbours_for_ample_wells_keep_the_weights():
    rng = np.random.default_rng(0)
    xy = rng.uniform(0, 10_000, (30_000, 2))
    raster, rest = np.cos(xy @ rng.normal(0, 0.01, (2, 2, 30))).sum(2) / 4
    columns = np.c_[np.ones(len(xy)), raster, 2 * raster + rest + rng.normal(0, 0.3, len(xy))]
    weights = []
    for text in ("0.1 Nug + 1 Exp(500)", "0.1 Nug + 1 Exp(500) + 0 Cur"):
        rows = NearestSolver(Sites(xy), parse_variogram(text), lambda: None).whiten(
            columns, np.zeros(len(xy))
        )
        weights.append(np.linalg.lstsq(rows[:, :2], rows[:, 2], rcond=None)[0][1])
    assert weights[1] == pytest.approx(weights[0], abs=0.01)
    assert weights[1] == pytest.approx(2, abs=0.15)


def test_one_dense_line_does_not_use_up_a_neighbourhood():
    rng, variogram = np.random.default_rng(0), parse_variogram("0.02 Nug + 1 Exp(900)")
    xy = np.array([(x, y) for y in (0.0, 300, 600) for x in np.linspace(0, 600, 400)])
    values = np.linalg.cholesky(variogram.matrix(Sites(xy))) @ rng.normal(size=(len(xy), 5))
    targets, exact = rng.uniform(0, 600, (30, 2)), np.zeros(len(xy))
    dense = KrigingSystem(Sites(xy), variogram, exact).predict(Sites(targets), values)
    solver = NearestSolver(Sites(xy), variogram, Monitor().check)
    local = np.hstack([solver.krige(Sites(t[None]), values, exact) for t in targets])
    assert np.mean((local - dense)[:-1] ** 2 / dense[-1]) < 0.03


def test_local_weights_have_the_covariance_that_their_text_says():
    xy = np.random.default_rng(0).uniform(0, [1000, 600], (80, 2))
    shapes = local_weights(xy, np.ones(1), 0.3, 700).shapes(xy.T)
    assert (
        np.abs(shapes.T @ shapes - parse_variogram("0.3 Gau(700)").matrix(Sites(xy))).max() < 0.03
    )


def test_the_default_variogram_is_read_back_from_its_text():
    text = "0.1 Nug + 0.5 Exp(40) + 0.02 Cur + 0.3 Loc(700)"
    assert str(parse_variogram(text)) == text
    assert parse_variogram(text).sill == pytest.approx(0.6)


@pytest.mark.parametrize("seed", range(3))
def test_each_empty_square_takes_the_point_nearest_its_centre(seed):
    xy = np.random.default_rng(seed).normal(size=(150, 2)) ** 3
    unit = (xy - xy.min(0)) / (1.0001 * np.ptp(xy, axis=0).max())
    order, done = coarse_to_fine(xy).tolist(), 0
    for level in range(24):
        squares, places = np.divmod(unit * 2**level, 1)
        empty = set(map(tuple, squares)) - set(map(tuple, squares[order[:done]]))
        gaps = np.hypot(*(places - 0.5).T)
        nearest = {np.where((squares == each).all(1), gaps, 9).argmin() for each in empty}
        assert set(order[done : done + len(nearest)]) == nearest
        done += len(nearest)
    assert done == len(xy)
