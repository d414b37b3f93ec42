"""Wells whose score is known only to lie between bounds: non-detects, and classes.

Expectation propagation (Minka 2001) gives each a pseudo-value with an error variance, such that
kriging from those has the mean and variance that the bounds imply. So they then go through every
kriging as wells with measurement errors do.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..covariance.terms import Covariance
from ..drift.basis import DriftBasis
from ..feedback import Monitor
from ..geometry.ordering import shuffled
from ..kriging.cokriging import Cokriging, Observations
from ..kriging.posterior import Posterior
from ..kriging.solvers.solver import DENSE_WELLS
from ..stats.merging import Merge
from ..stats.truncation import truncated_moments
from .default_covariance import fit_roughly
from .design import design_of
from .vecchia import EXACT_WELLS

# All wells are updated at once, so whole steps would overshoot.
_STEP = 0.65
# The share of the variance that a bound removes is kept within this much of 0 and 1.
_LEAST_EFFECT = 1e-3
# Sweeps end when no well's expected score moves by this many deviations.
_TOLERANCE, _MOST_SWEEPS, _SWEEPS_AMONG_MANY = 2e-3, 40, 6
_ROUNDS, _SWEEPS_A_ROUND, _FEWEST_OF_A_KIND = 4, 4, 60


@dataclass(frozen=True)
class Bounds:
    """Each row puts the measured score of one of the `wells` between `low` and `high`.

    Rows that disagree about a well have `shares` that sum to one. `noise` is every well's own error
    variance, bounded or not.
    """

    wells: Array
    low: Array
    high: Array
    shares: Array
    noise: Array

    def only(self, kept: Array) -> Bounds:
        """`kept` holds the indices of wells, in rising order."""
        rows = np.isin(self.wells, kept)
        wells = np.searchsorted(kept, self.wells[rows])
        return Bounds(wells, self.low[rows], self.high[rows], self.shares[rows], self.noise[kept])


def from_the_others(
    model: Cokriging, wells: Observations, bounds: Bounds, check: Callable[[], None]
) -> tuple[Array, Array]:
    """Mean and deviation of each row's measured score, given every well but its own."""
    mean, variance = Posterior.of(model, wells, check).from_the_others()
    variance = np.maximum(variance - (wells.noise - bounds.noise), 1e-8)
    return mean[bounds.wells], np.sqrt(variance[bounds.wells])


def propagate(
    model: Cokriging,
    wells: Observations,
    bounds: Bounds,
    monitor: Monitor,
    sweeps: int | None = None,
    refit: bool = True,
) -> tuple[Cokriging, Observations]:
    """Improves the pseudo-values that `wells` holds; with `refit`, the model's weights too."""
    bounded, row = np.unique(bounds.wells, return_inverse=True)
    sweeps = sweeps or (_MOST_SWEEPS if len(wells.xy) <= DENSE_WELLS else _SWEEPS_AMONG_MANY)
    precision = 1 / (wells.noise - bounds.noise)[bounded]
    state = np.array([precision, precision * wells.primary[bounded]])
    before: Array = np.full(len(row), np.inf)
    for sweep in range(sweeps):
        monitor.step(sweep / sweeps)
        model = model.condition_on(wells, monitor.check) if refit else model
        mean, deviation = from_the_others(model, wells, bounds, monitor.check)
        shift, left = truncated_moments(
            (bounds.low - mean) / deviation, (bounds.high - mean) / deviation
        )
        expected = mean + shift * deviation
        if (np.abs(expected - before) < _TOLERANCE * deviation).all():
            return model, wells
        effect, before = np.clip(1 - left, _LEAST_EFFECT, 1 - _LEAST_EFFECT), expected
        precision = bounds.shares * effect / ((1 - effect) * deviation**2)
        value = mean + shift * deviation / effect
        state += _STEP * (
            [np.bincount(row, each) for each in (precision, precision * value)] - state
        )
        primary, noise = wells.primary.copy(), bounds.noise.copy()
        primary[bounded] = state[1] / state[0]
        noise[bounded] += 1 / state[0]
        wells = replace(wells, primary=primary, noise=noise)
    return model.condition_on(wells, monitor.check) if refit else model, wells


def first_guess(wells: Observations, bounds: Bounds) -> Observations:
    """The bounded wells' scores count as rough ones."""
    noise = bounds.noise.copy()
    noise[np.unique(bounds.wells)] += 0.5
    return replace(wells, noise=noise)


def rough_pseudo_values(
    wells: Observations,
    merge: Merge,
    curves: DriftBasis,
    factors: Sequence[Covariance],
    bounds: Bounds,
    monitor: Monitor,
) -> tuple[Cokriging, Observations]:
    """A rough model and its pseudo-values, each fitted to the other in turn.

    Where that settles, the model is the likeliest one given the bounds themselves.
    """

    def improved(
        wells: Observations, bounds: Bounds, monitor: Monitor
    ) -> tuple[Cokriging, Observations]:
        fit = fit_roughly(design_of(wells, merge, curves), factors, monitor.check)
        return propagate(fit.model(merge, curves), wells, bounds, monitor, _SWEEPS_A_ROUND)

    wells, some = first_guess(wells, bounds), _some_of_each_kind(bounds)
    few, edges = wells.take(some), np.linspace(0, 0.4, _ROUNDS + 1)
    for start, end in zip(edges, edges[1:]):
        model, few = improved(few, bounds.only(some), monitor.part(start, end))
    if len(some) == len(wells.xy):
        return model, few
    wells = propagate(model, wells, bounds, monitor.part(0.4, 0.7), _SWEEPS_A_ROUND)[1]
    return improved(wells, bounds, monitor.part(0.7, 1))


def _some_of_each_kind(bounds: Bounds) -> Array:
    """Few enough wells for quick fits, with some that are exact, bounded above, and below."""
    kinds, order = np.zeros(len(bounds.noise), int), shuffled(len(bounds.noise))
    np.bitwise_or.at(kinds, bounds.wells, np.isfinite(bounds.low) + 2 * np.isfinite(bounds.high))
    some = np.concatenate([order[kinds[order] == kind][:_FEWEST_OF_A_KIND] for kind in range(4)])
    return np.sort(np.r_[some, order[~np.isin(order, some)]][:EXACT_WELLS])
