"""Bounds as pseudo-values, against draws that are simply rejected when they break a bound."""

import numpy as np
import pytest
from scipy.stats import truncnorm

from supersecondary.engine.feedback import Monitor
from supersecondary.engine.fitting.expectation_propagation import Bounds, first_guess, propagate
from supersecondary.engine.geometry.sites import Sites
from supersecondary.engine.kriging.cokriging import Cokriging, Observations
from supersecondary.engine.kriging.methods import Method
from supersecondary.engine.kriging.system import KrigingSystem
from supersecondary.engine.stats.merging import Merge
from supersecondary.engine.stats.truncation import (
    log_probability,
    truncated_moments,
    truncated_quantile,
)
from supersecondary.engine.variography.variogram import parse_variogram

INF = np.inf


def test_truncated_normals_agree_with_scipy():
    low, high = np.array([(-INF, 0), (2, INF), (-1, 0.5), (6, 7), (-INF, -9), (-INF, INF)]).T
    expected = [truncnorm(a, b) for a, b in zip(low, high)]
    mean, variance = truncated_moments(low, high)
    np.testing.assert_allclose(mean, [each.mean() for each in expected], atol=1e-7)
    np.testing.assert_allclose(variance, [each.var() for each in expected], atol=1e-6)
    quantiles = truncated_quantile(low, high, np.full(6, 0.3))
    np.testing.assert_allclose(quantiles, [each.ppf(0.3) for each in expected], atol=1e-6)
    np.testing.assert_allclose(np.exp(log_probability(low, high))[[0, 5]], [0.5, 1])


def test_absurd_bounds_stay_finite_and_inside():
    low, high = np.array([(-INF, -1e6), (500, INF), (3, 3 + 1e-12), (-1e9, 1e9)]).T
    mean, variance = truncated_moments(low, high)
    np.testing.assert_allclose(mean, [-1e6, 500, 3, 0], atol=0.05)
    assert (variance[:3] < 2e-3).all()
    assert np.isfinite(log_probability(low, high)).all()


@pytest.mark.parametrize("seed", range(3))
def test_kriging_pseudo_values_gives_the_distribution_that_the_bounds_imply(seed):
    rng, variogram = np.random.default_rng(seed), parse_variogram("0.1 Nug + 0.9 Exp(150)")
    xy, targets = rng.uniform(0, 100, (2, 7, 2))
    exact = rng.normal(0, 0.5, 2)
    low, high = np.array([(-INF, -0.3), (-INF, 0), (-INF, 0.5), (0, INF), (-1, 0.5)]).T

    matrix = variogram.matrix(Sites(np.vstack([xy, targets])))
    pull = np.linalg.solve(matrix[:2, :2], matrix[:2, 2:]).T
    draws = rng.multivariate_normal(pull @ exact, matrix[2:, 2:] - pull @ matrix[:2, 2:], 400_000)
    kept = draws[((low < draws[:, :5]) & (draws[:, :5] < high)).all(1), 5:]

    wells = Observations(Sites(xy), np.r_[exact, np.zeros(5)], np.zeros(7))
    bounds = Bounds(np.arange(2, 7), low, high, np.ones(5), wells.noise)
    model = Cokriging(Method.WELLS_ONLY, Merge(np.eye(1)), variogram, np.empty(0), mean=0.0)
    _, wells = propagate(model, first_guess(wells, bounds), bounds, Monitor())
    system = KrigingSystem(Sites(xy), variogram, wells.noise)
    mean, variance = system.predict(Sites(targets), wells.primary[:, None])
    error = 0.01 + 3.5 / np.sqrt(len(kept))
    np.testing.assert_allclose(mean, kept.mean(0), atol=error)
    np.testing.assert_allclose(np.sqrt(variance), kept.std(0), atol=error)
