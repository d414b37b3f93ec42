"""Scores for a variable whose histogram is partly hidden below or above limits.

Ranks cannot say what lies past a limit, so a power of the values is taken to be normal. Each value
is a row of `ranges`: its lowest and highest possibility, which are equal if it was measured.
"""

from __future__ import annotations

import numpy as np
from scipy.optimize import minimize
from scipy.special import boxcox, inv_boxcox

from ..arrays import Array
from .regression import posterior_mean
from .transforms import Transform
from .truncation import log_probability, truncated_quantile

# From the logarithm to no bending. What has a detection limit is usually close to lognormal, so a
# power costs this much deviance.
_POWERS, _POWER_COST = np.array([0, 0.05, 0.15, 0.3, 0.5, 0.75, 1]), 15.0
# Neighbours repeat one another, so wells count as no more than this many.
_MOST_EVIDENCE, _MOST_ROWS = 100, 2000
_LOWEST_SHARE, _HIGHEST_SCORE, _KNOTS = 1e-4, 2.5, 200
_SHARES = (np.arange(16) + 0.5) / 16


def is_positive(ranges: Array) -> bool:
    """Whether nothing says that a value could be negative."""
    low, high = ranges.T
    return bool(np.where(np.isfinite(low), low >= 0, high > 0).all())


def censored_scores(ranges: Array, weights: Array) -> Transform:
    """Straight for values that may be negative."""
    stated = np.unique(ranges[np.isfinite(ranges)])
    order = np.lexsort(ranges.T)[:: -(-len(ranges) // _MOST_ROWS)]
    order = np.union1d(order, np.flatnonzero(ranges[:, 0] == ranges[:, 1])[:3])
    ranges, weights = ranges[order], weights[order] / weights[order].sum()
    if not is_positive(ranges):
        _, mean, deviation = _normal(ranges, weights)
        return Transform(np.array([mean, mean + deviation]), np.array([0.0, 1.0]))
    offset, unit = stated[1] / 2 if stated[0] == 0 else 0.0, float(np.median(stated))
    scaled, exact = (ranges + offset) / unit, ranges[:, 0] == ranges[:, 1]

    def fitted(power: float) -> tuple[float, float, float]:
        bent = np.where(scaled > 0, boxcox(np.abs(scaled), power), -np.inf)
        deviance, mean, deviation = _normal(bent, weights)
        return (
            deviance - 2 * (power - 1) * weights[exact] @ np.log(scaled[exact, 0]),
            mean,
            deviation,
        )

    deviances = min(len(ranges), _MOST_EVIDENCE) * np.array([fitted(p)[0] for p in _POWERS])
    power = float(posterior_mean(_POWERS, deviances + _POWER_COST * _POWERS))
    _, mean, deviation = fitted(power)
    least, most = (stated[[0, -1]] + offset) / unit
    # Past the last knot the tail is straight, so that a high score gives no absurd value.
    if np.isinf(ranges[:, 1]).any():
        most = np.fmax(most, inv_boxcox(mean + deviation * _HIGHEST_SCORE, power))
    knots = np.geomspace(_LOWEST_SHARE * least, most, _KNOTS)
    # Below all that was seen it is a logarithm, which never reaches zero as a power would.
    tail = boxcox(least, power) + least**power * np.log(knots / least)
    bent = np.where(knots < least, tail, boxcox(knots, power))
    return Transform(knots * unit - offset, (bent - mean) / deviation)


def _normal(ranges: Array, weights: Array) -> tuple[float, float, float]:
    """The likeliest normal distribution: its deviance for one value, its mean and deviation."""
    stated, exact = ranges[np.isfinite(ranges)], ranges[:, 0] == ranges[:, 1]
    centre, spread = stated.mean(), stated.std()
    ranges = (ranges - centre) / spread

    def deviance(guess: Array) -> float:
        low, high = ((ranges - guess[0]) * np.exp(-guess[1])).T
        measured = weights[exact] @ (low[exact] ** 2 + 2 * (guess[1] + np.log(spread)))
        return float(measured - 2 * weights[~exact] @ log_probability(low[~exact], high[~exact]))

    best = minimize(deviance, np.zeros(2), method="L-BFGS-B", bounds=[(-100, 100), (-8, 5)])
    return float(best.fun), centre + spread * best.x[0], spread * np.exp(best.x[1])


def typical_values(ranges: Array) -> Array:
    """Each measured value, and the mean that the histogram gives to each range."""
    values, hidden = ranges[:, 0].copy(), ranges[:, 0] < ranges[:, 1]
    transform = censored_scores(ranges, np.ones(len(ranges)))
    distinct, which = np.unique(ranges[hidden], axis=0, return_inverse=True)
    low, high = transform.forward(distinct).T[..., None]
    possible = transform.backward(truncated_quantile(low, high, _SHARES))
    means = np.maximum(possible, 0 if is_positive(ranges) else -np.inf).mean(1)
    values[hidden] = np.clip(means, *distinct.T)[which.ravel()]
    return values
