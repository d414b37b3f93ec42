"""The default fit: a sum of parts, sized by restricted likelihood under weak priors.

The parts are a nugget; a short, a middle and a long structure; and groups of drift columns, such
as the secondaries and their curves, whose coefficients are integrated out.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.linalg import solve_triangular
from scipy.optimize import minimize
from scipy.spatial import cKDTree

from ..arrays import Array
from ..feedback import Monitor
from ..geometry.faults import Faults, kept_across, separation_of
from ..geometry.folds import Folds, survey_folds
from ..geometry.ordering import coarse_to_fine
from ..kriging.hidden_kriging import predict_hidden
from ..kriging.system import cholesky
from ..linalg.products import product
from ..stats.declustering import extent
from ..variography.variogram import MATERN_RATE, Structure, Variogram
from .design import Design
from .separation import RATE_PRIOR, log_rate_bounds
from .vecchia import EXACT_WELLS, VecchiaLikelihood

# Mean and deviation of the logarithm of the nugget, and of each structure's sill.
NUGGET_PRIOR, SILL_PRIOR = (-2.5, 2.5), (-2.0, 2.5)
# The likeliest ranges, as shares of the survey's diagonal, and the deviation of their logarithms.
LADDER, RANGE_DEVIATION = (0.04, 0.25, 1.5), 0.8
# Of the log of the ratio of the ranges. Wells along roads or in patches easily overstate it.
ANISOTROPY_DEVIATION = 0.38
# Deviance that anisotropy and smoothness must gain, and that a structure may cost to be dropped.
ANISOTROPY_COST, SMOOTHNESS_COST, STRUCTURE_COST = 3.0, 2.0, 1.0
_ROUGH, _SMOOTH = ("Exp", "Exp", "Exp"), ("Mat", "Mat", "Exp")
# A smooth fit extrapolates badly where it is wrong. So it is refused if its squared errors are
# this much larger, or if their kurtosis shows that some of the ground is rough.
_SMOOTH_ALLOWANCE, _MOST_KURTOSIS = 1.02, 6.0
# The longest range of each shape, as a share of the survey's diagonal.
_LONGEST = {"Exp": 4.0, "Mat": 0.6}
_SLIGHT_SHARE = 0.02


@dataclass(frozen=True)
class JointFit:
    """`variances` are those of the design's groups."""

    variogram: Variogram
    variances: Array
    interpolation: float
    cost: float = np.inf

    def hidden(self, design: Design, folds: Folds, check: Callable[[], None]) -> Array:
        """Mean and variance, stacked, at the judged wells."""
        precision = np.r_[0.0, 1 / self.variances[design.groups]]
        columns = design.read(self.interpolation)
        return predict_hidden(folds, self.variogram, design.noise, columns, precision, check)


@dataclass(frozen=True)
class _Candidate:
    """Rows of `structures` are log sill and log range. `stretch` is the log of the anisotropy.

    `rate` holds the log of the faults' rate, and is empty without faults.
    """

    shapes: tuple[str, ...]
    nugget: float
    structures: Array
    stretch: Array
    variances: Array
    interpolation: float
    rate: Array
    anisotropic: bool = False
    cost: float = np.inf

    @property
    def vector(self) -> Array:
        own = self.nugget, self.interpolation, self.stretch, self.structures.ravel(), self.variances
        return np.hstack([*own, self.rate])

    def at(self, vector: Array) -> _Candidate:
        sizes = 2, self.structures.size, len(self.variances)
        stretch, structures, variances, rate = np.split(vector[2:], np.cumsum(sizes))
        return replace(
            self,
            nugget=vector[0],
            interpolation=vector[1],
            stretch=stretch,
            structures=structures.reshape(-1, 2),
            variances=variances,
            rate=rate,
        )

    def without(self, index: int) -> _Candidate:
        structures = self.structures.copy()
        structures[index, 0] = -np.inf
        return replace(self, structures=structures)

    def fit(self, faults: Faults | None) -> JointFit:
        ratio = np.exp(np.hypot(*self.stretch))
        azimuth = float(np.degrees(np.arctan2(self.stretch[1], self.stretch[0])) / 2 % 180)
        parts = (
            Structure(shape, sill, reach * np.sqrt(ratio), reach / np.sqrt(ratio), azimuth)
            for shape, (sill, reach) in zip(self.shapes, np.exp(self.structures))
            if sill
        )
        structures = tuple(sorted(parts, key=lambda part: part.major))
        variogram = Variogram(float(np.exp(self.nugget)), structures, faults=faults)
        if faults:
            variogram = replace(variogram, separation=separation_of(np.exp(self.rate[0])))
        return JointFit(variogram, np.exp(self.variances), self.interpolation, self.cost)


def fit_roughly(design: Design, check: Callable[[], None]) -> JointFit:
    """Exponential and isotropic: quick, for judging other choices."""
    search = _Search(design, check)
    return search.optimize(search.prior, tolerance=0.3).fit(design.faults)


def fit_jointly(design: Design, anisotropic: bool | None, monitor: Monitor) -> JointFit:
    """None leaves the anisotropy to the wells."""
    search = _Search(design, monitor.check)
    best = search.optimize(search.prior)
    monitor.step(0.4)
    if anisotropic or (anisotropic is None and len(design.xy) >= 20):
        trial = search.optimize(replace(best, anisotropic=True))
        best = trial if anisotropic or trial.cost + ANISOTROPY_COST < best.cost else best
    monitor.step(0.65)
    trial = search.optimize(replace(best, shapes=_SMOOTH))
    if trial.cost + SMOOTHNESS_COST < best.cost:
        rough, smooth = (
            hidden_error(design, each.fit(design.faults), monitor.check) for each in (best, trial)
        )
        if smooth.square < _SMOOTH_ALLOWANCE * rough.square and smooth.kurtosis < _MOST_KURTOSIS:
            best = trial
    return search.pruned(best).fit(design.faults)


class HiddenError(NamedTuple):
    """The errors' mean square, in scores; and their kurtosis, in stated deviations."""

    square: float
    kurtosis: float


def hidden_error(design: Design, fit: JointFit, check: Callable[[], None]) -> HiddenError:
    """Among a few hundred wells that are spread over the survey."""
    design = design.only(coarse_to_fine(design.xy, EXACT_WELLS))
    folds = survey_folds(design.xy, 200)
    mean, variance = fit.hidden(design, folds, check)
    squares, weights = (mean - design.columns[folds.judged, -1]) ** 2, folds.weights
    kurtosis = (
        weights @ (squares / variance) ** 2 / max(weights @ (squares / variance), 1e-100) ** 2
    )
    return HiddenError(float(weights @ squares), float(kurtosis))


class _Search:
    def __init__(self, design: Design, check: Callable[[], None]) -> None:
        self.design, self.check, xy = design, check, design.xy
        self.likelihood = pairs = VecchiaLikelihood(xy)
        check()
        self.columns = np.hstack([design.columns, design.offsets])
        east, north = (xy[pairs.first] - xy[pairs.second]).T
        self.products = np.array([east**2 + north**2, north**2 - east**2, 2 * east * north])
        span = float(np.hypot(*extent(xy)))
        nearest = cKDTree(xy).query(xy[:: -(-len(xy) // 2000)], 2)[0][:, 1]
        spacing = max(np.quantile(nearest, 0.25), 1e-4 * span)
        ladder = span * np.array(LADDER)
        ladder[0] = min(ladder[0], np.sqrt(ladder[0] * 3 * spacing))
        shortest = min(spacing, ladder[0]) / 2
        self.ranges = {shape: np.log([shortest, share * span]) for shape, share in _LONGEST.items()}
        structures = np.column_stack([np.full(3, SILL_PRIOR[0]), np.log(ladder)])
        self.crossings = pairs.crossings(design.faults, xy) if design.faults else None
        self.rates = [log_rate_bounds(design.separation)] if design.faults else []
        rate = np.array([np.clip(RATE_PRIOR[0], *bounds) for bounds in self.rates])
        self.prior = _Candidate(
            _ROUGH, NUGGET_PRIOR[0], structures, np.zeros(2), design.priors[:, 0], 0.5, rate
        )
        structures = np.tile([SILL_PRIOR[1], RANGE_DEVIATION], (3, 1))
        stretch = np.full(2, ANISOTROPY_DEVIATION)
        rate = np.full(len(rate), RATE_PRIOR[1])
        self.widths = _Candidate(
            _ROUGH, NUGGET_PRIOR[1], structures, stretch, design.priors[:, 1], 1.0, rate
        ).vector

    def optimize(self, start: _Candidate, tolerance: float = 0.08) -> _Candidate:
        turn = 2.0 * start.anisotropic
        bounds = [(-12, 3), (0, 1), *[(-turn, turn)] * 2]
        bounds += [each for shape in start.shapes for each in ((-14, 5), tuple(self.ranges[shape]))]
        bounds += [(-14, 4)] * len(start.variances) + self.rates
        # So that the first step has a sensible length whatever the number of wells.
        scale = max(self.likelihood.count / 40, 1.0)

        def cost(vector: Array) -> tuple[float, Array]:
            deviance, gradient = self.deviance(start.at(vector))
            strain = (vector - self.prior.vector) / self.widths
            return float(deviance + strain @ strain) / scale, (
                gradient + 2 * strain / self.widths
            ) / scale

        options = {"ftol": 1e-7, "gtol": tolerance / np.sqrt(scale), "maxfun": 45}
        found = minimize(
            cost, start.vector, method="L-BFGS-B", jac=True, bounds=bounds, options=options
        )
        return replace(start.at(found.x), cost=float(found.fun) * scale)

    def pruned(self, best: _Candidate) -> _Candidate:
        """Without the structures that do nothing, as each slows the map."""
        sills = np.exp(best.structures[:, 0])
        for index in np.flatnonzero(sills < _SLIGHT_SHARE * sills.sum()):
            if self.deviance(best.without(index))[0] < self.deviance(best)[0] + STRUCTURE_COST:
                best = best.without(index)
        return best

    def deviance(self, candidate: _Candidate) -> tuple[float, Array]:
        """Minus twice the log likelihood, and its gradient along `vector`."""
        self.check()
        metric, by_stretch = _metric(candidate.stretch)
        squared = np.maximum(metric @ self.products, 1e-300)
        distance = np.sqrt(squared)
        sills, ranges = np.exp(candidate.structures.T)
        nugget = np.exp(candidate.nugget)
        parts = np.array(
            [
                _correlation(shape, distance / reach)
                for shape, reach in zip(candidate.shapes, ranges)
            ]
        )
        rate = np.exp(candidate.rate)
        if self.crossings is not None:
            parts *= kept_across(self.crossings, rate[0])
        covariances = sills @ parts[:, 0]
        factors = self.likelihood.factorize(
            covariances, nugget + sills.sum() + self.design.noise, self.columns
        )

        width, mixing = self.design.columns.shape[1], self.design.mixing(candidate.interpolation)
        moved, pulled = self.design.mixing(1) - self.design.mixing(0), product(factors.gram, mixing)
        gram = product(mixing.T, pulled)
        log_variances = candidate.variances[self.design.groups]
        precision = np.r_[0.0, np.exp(-log_variances)]
        factor = cholesky(gram[:-1, :-1] + np.diag(precision))
        root = solve_triangular(factor, np.eye(width - 1), lower=True).T
        values = root @ (root.T @ gram[:-1, -1])
        deviance = (
            factors.log_determinant
            + 2 * np.log(factor.diagonal()).sum()
            + log_variances.sum()
            + gram[-1, -1]
            - values @ gram[:-1, -1]
        )

        contrasts = np.block([[-values[:, None], root], [np.ones(1), np.zeros(width - 1)]])
        by_pair, by_well = self.likelihood.gradient(factors, mixing @ contrasts)
        by_structure = sills[:, None] * (parts @ by_pair + [by_well.sum(), 0])
        turning = np.zeros(2)
        if candidate.anisotropic:
            turning = (
                by_stretch @ (self.products @ (by_pair * (sills @ parts[:, 1]) / squared)) / -2
            )
        if self.crossings is not None:
            rate *= -(by_pair * covariances) @ self.crossings
        second_moments = values**2 + (root**2).sum(1)
        gradient = replace(
            candidate,
            nugget=nugget * by_well.sum(),
            interpolation=2 * np.sum((moved @ contrasts) * (pulled @ contrasts)),
            stretch=turning,
            rate=rate,
            structures=by_structure,
            variances=np.bincount(
                self.design.groups, (1 - precision * second_moments)[1:], len(candidate.variances)
            ),
        )
        return float(deviance), gradient.vector


def _metric(stretch: Array) -> tuple[Array, Array]:
    """What turns a pair's `products` into its squared distance, and that vector's derivatives."""
    size = max(float(np.hypot(*stretch)), 1e-6)
    ratio, direction = np.sinh(size) / size, stretch / size
    across = ratio * np.eye(2) + (np.cosh(size) - ratio) * np.outer(direction, direction)
    return np.r_[np.cosh(size), -ratio * stretch], np.column_stack([ratio * stretch, -across])


def _correlation(shape: str, distance: Array) -> tuple[Array, Array]:
    """At distances in ranges; and its derivative by the log of the range."""
    scaled = np.minimum(distance * (3.0 if shape == "Exp" else MATERN_RATE), 30.0)
    decay = np.exp(-scaled)
    slope = scaled * decay
    return (decay, slope) if shape == "Exp" else (decay + slope, scaled * slope)
