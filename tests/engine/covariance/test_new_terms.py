"""A covariance term and a drift term that the product has never heard of go through all of it."""

from dataclasses import dataclass, replace

import numpy as np
import pytest

from supersecondary.engine.covariance.ladder import Ladder
from supersecondary.engine.covariance.terms import Covariance, Parameter, Product, Sum
from supersecondary.engine.drift.basis import DriftBasis
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.fitting.default_covariance import fit_covariance
from supersecondary.engine.fitting.design import design_of
from supersecondary.engine.fitting.reml import RestrictedLikelihood
from supersecondary.engine.geometry.folds import block_folds
from supersecondary.engine.geometry.sites import Sites
from supersecondary.engine.kriging.cokriging import Observations
from supersecondary.engine.kriging.posterior import Posterior
from supersecondary.engine.stats.merging import Merge

CHECK = Monitor().check
RANGE, SLOPE = 30.0, 0.02


@dataclass(frozen=True)
class Elevation(Covariance):
    log_range: float = 4.5

    def of(self, pairs):
        first, second = pairs.ends("elevation")
        return np.exp(-3 * np.abs(first - second) / np.exp(self.log_range))

    def search_space(self, sites):
        return sites.coordinates["elevation"][:, None] / np.exp(self.log_range)

    @property
    def parameters(self):
        return (Parameter(self.log_range, (0, 8), 4.5, 2.0),)

    def with_values(self, values):
        return Elevation(values[0])


@dataclass(frozen=True)
class Lapse:
    scale: float = 0.01
    PRIOR, size = (0.0, 2.0), 1

    def columns(self, sites, filled):
        return self.scale * sites.coordinates["elevation"][None]

    def is_usable(self, present):
        return True

    def scaled(self, factor):
        return Lapse(self.scale * factor)


def survey(count, seed):
    """Ten levels a borehole, so rows share their x and y."""
    rng = np.random.default_rng(seed)
    xy, elevation = (
        np.repeat(rng.uniform(0, 1000, (count // 10, 2)), 10, 0),
        rng.uniform(0, 100, count),
    )
    matrix = np.exp(-3 * np.hypot(*(xy - xy[:, None]).T) / 600)
    matrix = matrix * np.exp(-3 * np.abs(elevation - elevation[:, None]) / RANGE) + 0.05 * np.eye(
        count
    )
    values = SLOPE * elevation + np.linalg.cholesky(matrix) @ rng.normal(size=count)
    return Observations(Sites(xy, coordinates={"elevation": elevation}), values, np.zeros(count))


def fitted(wells, *factors):
    merge, basis = Merge(np.eye(1)), DriftBasis((Lapse(),))
    fit = fit_covariance(design_of(wells, merge, basis), factors, False, Monitor())
    return Posterior.of(fit.model(merge, basis).condition_on(wells, CHECK), wells, CHECK)


@pytest.mark.parametrize("count", [400, 1300], ids=["dense", "nearest"])
def test_it_is_fitted_validated_and_predicted(count):
    everything = survey(count, 0)
    held = np.arange(count) % 10 == 0
    wells, targets = everything.take(~held), everything.take(held)
    posterior = fitted(wells, Elevation())
    covariance = posterior.model.covariance
    assert np.exp(covariance.find(Elevation).log_range) == pytest.approx(RANGE, rel=0.35)

    mean, variance = posterior.leave_one_out(Monitor())
    assert np.mean((wells.primary - mean) ** 2 / variance) == pytest.approx(1, abs=0.15)
    folds = block_folds(wells.xy, 3)
    mean, variance = posterior.cross_validate(folds, Monitor())
    assert np.mean((wells.primary[folds.judged] - mean) ** 2 / variance) == pytest.approx(
        1, abs=0.3
    )

    # The dense solve, with the drift as part of the covariance.
    drift = posterior.model.terms(everything.sites)
    matrix = covariance.matrix(everything.sites) + drift.T @ drift + 1e5
    weights = np.linalg.solve(matrix[np.ix_(~held, ~held)], matrix[np.ix_(~held, held)])
    left = matrix.diagonal()[held] - (weights * matrix[np.ix_(~held, held)]).sum(0)
    mean, variance = posterior.at(targets.sites)
    tolerance = 1e-3 if count < 1000 else 0.15
    assert np.sqrt(np.mean((mean - wells.primary @ weights) ** 2 / left)) < tolerance
    assert variance == pytest.approx(left, rel=tolerance)
    assert posterior.at(wells.sites.take(slice(5)))[0] == pytest.approx(wells.primary[:5])


@pytest.mark.parametrize("seed", range(3))
def test_sums_and_products_have_the_gradient_of_their_deviance(seed):
    wells = survey(60, seed)
    ladder = replace(Ladder.prior(wells.xy), anisotropic=True)
    likelihood = RestrictedLikelihood(design_of(wells, Merge(np.eye(1)), DriftBasis()), CHECK)
    start = likelihood.start(Sum(ladder, Product(ladder, Elevation()), Elevation(3.0)))
    values = np.array([parameter.value for parameter in likelihood.parameters(start)])
    values += np.random.default_rng(seed).normal(0, 0.3, len(values))
    deviance, gradient = likelihood.deviance(likelihood.with_values(start, values))
    moved = [likelihood.with_values(start, values + step) for step in 1e-6 * np.eye(len(values))]
    measured = [(likelihood.deviance(each)[0] - deviance) / 1e-6 for each in moved]
    assert gradient == pytest.approx(measured, rel=1e-3, abs=1e-3)
