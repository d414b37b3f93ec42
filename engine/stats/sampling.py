"""The sampling distribution of a correlation coefficient, for bivariate Gaussian data."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

LEVELS = 0.1, 0.5, 0.9
_EDGES = np.linspace(-7, 7, 141)
_SERIES_TERMS = 6


def correlation_quantiles(correlation: Array, count: Array) -> Array:
    """P10, P50 and P90 (first axis) of r in `count` independent samples, for flat arrays.

    Hotelling's form of Fisher's exact density, integrated in atanh(r), where it is nearly normal.
    The count may be fractional, and is taken as at least three.
    """
    centre = np.arctanh(np.clip(correlation, -1 + 1e-12, 1 - 1e-12))[:, None]
    count = np.maximum(count, 3.0)[:, None]
    scale = 1 / np.sqrt(count - 2)
    offset = scale * (_EDGES[1:] + _EDGES[:-1]) / 2
    # 2F1(1/2, 1/2; n - 1/2; x), whose terms fall quickly.
    x, series = (1 + np.tanh(centre) * np.tanh(centre + offset)) / 2, 1.0
    for term in reversed(range(_SERIES_TERMS)):
        series = 1 + series * x * ((term + 0.5) ** 2 / ((count - 0.5 + term) * (term + 1)))
    density = series * np.sqrt(np.cosh(centre + offset)) * np.cosh(offset) ** (1.5 - count)
    density /= density.sum(1, keepdims=True)
    below, rows = np.cumsum(density, 1), np.arange(len(centre))
    quantiles = []
    for level in LEVELS:
        cell = (below < level).sum(1)
        excess = (below[rows, cell] - level) / density[rows, cell]
        place = _EDGES[cell + 1] - excess * (_EDGES[1] - _EDGES[0])
        quantiles.append(np.tanh(centre[:, 0] + scale[:, 0] * place))
    return np.array(quantiles)
