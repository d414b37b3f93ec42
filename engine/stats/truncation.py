"""A standard normal variable that is known to lie between two bounds, either of them infinite."""

from __future__ import annotations

import numpy as np
from scipy.special import log_ndtr, ndtr, ndtri

from ..arrays import Array

# Rounding spoils the moments of an interval that is farther out, or narrower, than this.
_FARTHEST, _NARROWEST = 30.0, 1e-3


def _leftward(low: Array, high: Array) -> tuple[Array, Array, Array, Array]:
    """Mirrored into the left tail, where probabilities keep their digits, and moved within reach.

    Returns the bounds; and the sign and the shift that undo it.
    """
    sign = np.where(low > -high, -1.0, 1.0)
    low, high = np.where(sign < 0, -high, low), np.where(sign < 0, -low, high)
    shift = np.minimum(high + _FARTHEST, 0)
    high = np.minimum(high - shift, _FARTHEST)
    return np.clip(low - shift, -2 * _FARTHEST, high - _NARROWEST), high, sign, shift


def _log_mass(low: Array, high: Array) -> Array:
    below = log_ndtr(high)
    return below + np.log1p(-np.exp(log_ndtr(low) - below))


def log_probability(low: Array, high: Array) -> Array:
    low, high, _, shift = _leftward(low, high)
    return _log_mass(low, high) + shift * (_FARTHEST - shift / 2)


def truncated_moments(low: Array, high: Array) -> tuple[Array, Array]:
    """Mean and variance."""
    low, high, sign, shift = _leftward(low, high)
    mass = _log_mass(low, high) + 0.5 * np.log(2 * np.pi)
    at_low, at_high = (np.exp(-0.5 * end**2 - mass) for end in (low, high))
    mean = at_low - at_high
    variance = 1 + (low - mean) * at_low - (high - mean) * at_high
    return sign * (mean + shift), np.clip(variance, 0, 1)


def truncated_quantile(low: Array, high: Array, share: Array) -> Array:
    """The value with this share of the interval's probability below it."""
    left, right, sign, shift = _leftward(low, high)
    share = np.where(sign < 0, 1 - share, share)
    found = ndtri(ndtr(left) * (1 - share) + ndtr(right) * share)
    return np.clip(sign * (found + shift), low, high)
