"""Correlations of scores as correlations in the user's units.

Where two scores correlate at r, their values do at the sum of a[k] b[k] r^k: a and b are the
back-transform's Hermite coefficients at the two places, over its standard deviation there.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..linalg.products import product
from .backtransform import BackTransform

ORDERS = np.arange(1, 9)
_NODES = np.linspace(-5.5, 5.5, 67)


def hermite_shares(back: BackTransform, mean: Array, variance: Array, trend: Array) -> Array:
    """Places by ORDERS, with squares that sum to 1. The last order stands for all higher ones."""
    weights = np.exp(-0.5 * _NODES**2) / np.exp(-0.5 * _NODES**2).sum()
    polynomials = [np.ones(len(_NODES)), _NODES]
    for order in ORDERS[1:-1]:
        raised = _NODES * polynomials[-1] - np.sqrt(order - 1) * polynomials[-2]
        polynomials.append(raised / np.sqrt(order))
    values = back.values(mean[:, None] + np.sqrt(variance)[:, None] * _NODES, trend[:, None])
    values -= product(values, weights)[:, None]
    deviation = np.sqrt(product(values**2, weights))[:, None]
    found = product(values, (np.array(polynomials[1:]) * weights).T)
    found /= np.where(deviation > 0, deviation, np.inf)
    return np.column_stack([found, np.sqrt(np.maximum(1 - (found**2).sum(1), 0))])


def variance_of_sum(weights: Array, shares: Array, correlations: Array, pairs: Array) -> float:
    """Of weights times the standardized values. `pairs` says how often each pair counts."""
    total, power = 0.0, pairs.astype(float)
    for column in (weights[:, None] * shares).T:
        power *= correlations
        total += column @ product(power, column)
    return total
