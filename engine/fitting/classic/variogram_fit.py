"""The classic variogram fit, for all but the default model: one shape, by restricted likelihood."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from ...arrays import Array
from ...covariance.fault_barrier import RATE_BOUNDS, RATE_PRIOR, FaultBarrier
from ...covariance.structures import SHAPES, Structure
from ...covariance.terms import Covariance, Product
from ...errors import InputError
from ...feedback import Monitor
from ...stats.declustering import extent
from ...text.translation import tr
from ...variography.variogram import Variogram
from .likelihood import Likelihood

# Deviance that a richer model must gain. 6 is the 5% point of chi-square with two parameters.
RICHER_MODEL_COST = 6.0
# The exponential forgives a wrong choice most, and the Gaussian least.
SHAPE_COSTS = {"Exp": 0.0, "Sph": 2.0, "Mat": 2.0, "Gau": 6.0}
# Fitted parameters are uncertain, which makes errors larger by about this many wells' worth.
PARAMETER_WELLS = 6.0
MOST_STRUCTURES = 3


@dataclass(frozen=True)
class FitOptions:
    """None leaves the choice to the data. `range` is the longest structure's major range."""

    shape: str | None = None
    structures: int | None = None
    anisotropic: bool | None = None
    nugget: float | None = None
    range: float | None = None
    unit_sill: bool = False

    def __post_init__(self) -> None:
        if self.nugget is not None and not 0 <= self.nugget < (1 if self.unit_sill else 10):
            raise InputError(
                tr(
                    "The fixed nugget {value} is out of range. Give it as a share of the "
                    "primary's variance, from 0 to 1."
                ).format(value=self.nugget)
            )
        if self.range is not None and not 0 < self.range < np.inf:
            raise InputError(tr("The fixed range must be greater than zero."))
        if self.structures is not None and not 1 <= self.structures <= MOST_STRUCTURES:
            raise InputError(tr("A variogram can be fitted with one to three structures."))


@dataclass(frozen=True)
class _Candidate:
    """Parameters: log sill, logit of the nugget's share, log range, two for the anisotropy, and
    for each shorter structure the logit of its share and its log range over the previous one.
    """

    shape: str
    parameters: Array
    anisotropic: bool = False
    cost: float = np.inf
    log_rate: float = RATE_PRIOR[0]

    @property
    def structures(self) -> int:
        return (len(self.parameters) - 3) // 2


def fit_variogram(
    xy: Array,
    columns: Array,
    noise: Array,
    options: FitOptions,
    monitor: Monitor,
    factors: Sequence[Covariance] = (),
) -> Variogram:
    """The variogram of the last column's residual from the others (see Likelihood).

    Of the `factors` it takes a barrier, whose separation is fitted too unless it is fixed.
    """
    search = _Search(
        xy, columns, noise, options, monitor.check, Product(*factors).find(FaultBarrier)
    )
    shapes = [options.shape] if options.shape else list(SHAPES)
    start = search.first_guess()
    best = start
    for index, shape in enumerate(sorted(shapes, key=SHAPE_COSTS.__getitem__)):
        monitor.step(0.5 * index / len(shapes))
        if shape == "Gau" and best.shape != "Mat" and not options.shape:
            continue
        trial = search.optimize(replace(best if index else start, shape=shape))
        best = min(best, trial, key=lambda candidate: candidate.cost)
    monitor.step(0.5)
    if options.anisotropic is not False and (options.anisotropic or len(xy) >= 20):
        trial = search.optimize(replace(best, anisotropic=True))
        if options.anisotropic or trial.cost + RICHER_MODEL_COST < best.cost:
            best = trial
    monitor.step(0.75)
    while best.structures < (options.structures or (2 if len(xy) >= 100 else 1)):
        trial = search.optimize(replace(best, parameters=np.r_[best.parameters, -1.0, -1.5]))
        if not options.structures and trial.cost + RICHER_MODEL_COST >= best.cost:
            break
        best = trial
    variogram = search.variogram(best)
    if not options.unit_sill:
        variogram = variogram.scaled(1 + PARAMETER_WELLS / max(len(xy), PARAMETER_WELLS))
    if options.nugget is not None:
        variogram = replace(variogram, nugget=options.nugget)
    return variogram.rounded


class _Search:
    def __init__(
        self,
        xy: Array,
        columns: Array,
        noise: Array,
        options: FitOptions,
        check: Callable[[], None],
        barrier: FaultBarrier | None,
    ) -> None:
        self.barrier = barrier
        self.likelihood = Likelihood(xy, columns, noise)
        self.columns, self.options, self.check = columns, options, check
        self.log_extent = float(np.log(np.hypot(*extent(xy))))

    def first_guess(self) -> _Candidate:
        drift, primary = self.columns[:, :-1], self.columns[:, -1]
        ridge = drift.T @ drift + 1e-3 * np.eye(drift.shape[1])
        residual: Array = primary - drift @ np.linalg.solve(ridge, drift.T @ primary)
        log_sill = np.log(max(residual.var(), 1e-3))
        guesses = [
            _Candidate("Exp", np.array([log_sill, -1.5, self.log_extent - shorter, 0.0, 0.0]))
            for shorter in (1.4, 2.8, 4.2)
        ]
        return min(guesses, key=self.cost)

    def variogram(self, candidate: _Candidate) -> Variogram:
        log_sill, nugget_logit, log_range, stretch, shear, *nested = candidate.parameters
        sill = 1.0 if self.options.unit_sill else np.exp(log_sill)
        nugget = sill * expit(nugget_logit)
        if self.options.nugget is not None:
            nugget = self.options.nugget
            sill += 0 if self.options.unit_sill else nugget
        ratio = np.exp(np.hypot(stretch, shear))
        azimuth = float(np.degrees(np.arctan2(shear, stretch)) / 2 % 180)
        major = self.options.range or np.exp(log_range) * np.sqrt(ratio)
        left, parts = sill - nugget, []
        for share_logit, log_shortening in [*zip(nested[::2], nested[1::2]), (-np.inf, 0.0)]:
            passed_on = left * expit(share_logit)
            parts.append(
                Structure(candidate.shape, left - passed_on, major, major / ratio, azimuth)
            )
            left, major = passed_on, major * np.exp(log_shortening)
        variogram, barrier = Variogram(nugget, tuple(reversed(parts))), self.barrier
        if barrier is None:
            return variogram
        barrier = barrier if barrier.fixed else barrier.with_values(np.array([candidate.log_rate]))
        return replace(variogram, separation=barrier.separation, faults=barrier.faults)

    def cost(self, candidate: _Candidate) -> float:
        self.check()
        _, nugget_logit, log_range, stretch, shear, *nested = candidate.parameters
        # With few wells the likelihood is flat; these lean to a modest nugget and a third of
        # the extent, and away from strong anisotropy.
        prior = ((log_range - self.log_extent + 1.1) / 1.7) ** 2 + ((nugget_logit + 1.7) / 2.4) ** 2
        prior += (stretch**2 + shear**2) / 0.7**2 + sum((logit / 3) ** 2 for logit in nested[::2])
        prior += ((candidate.log_rate - RATE_PRIOR[0]) / RATE_PRIOR[1]) ** 2
        deviance = self.likelihood.deviance(self.variogram(candidate))
        return deviance + prior + SHAPE_COSTS[candidate.shape]

    def optimize(self, candidate: _Candidate) -> _Candidate:
        options, shorter = self.options, candidate.structures - 1
        free = np.array(
            [not options.unit_sill, options.nugget is None, options.range is None]
            + [candidate.anisotropic] * 2
            + [True, True] * shorter
            + [self.barrier is not None and not self.barrier.fixed]
        )
        ranges = (self.log_extent - 7, self.log_extent + 1.1)
        bounds = [(-14, 5), (-10, 5), ranges, (-2, 2), (-2, 2)] + [(-5, 5), (-5, -0.7)] * shorter
        bounds.append(RATE_BOUNDS)
        start = np.r_[candidate.parameters, candidate.log_rate]

        def with_values(values: Array) -> _Candidate:
            parameters = start.copy()
            parameters[free] = values
            return replace(candidate, parameters=parameters[:-1], log_rate=parameters[-1])

        if not free.any():
            return replace(candidate, cost=self.cost(candidate))
        # Per well, so that the first step has a sensible length whatever their number.
        scale = max(self.likelihood.count / 10, 1.0)
        found = minimize(
            lambda values: self.cost(with_values(values)) / scale,
            start[free],
            method="L-BFGS-B",
            bounds=np.array(bounds)[free],
            options={"eps": 1e-5, "ftol": 2e-3 / self.likelihood.count, "maxfun": 200},
        )
        return replace(with_values(found.x), cost=float(found.fun) * scale)
