"""Quantiles of many short series at once."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array


def quantiles(values: Array, shares: Sequence[float]) -> list[Array]:
    """As numpy.nanquantile along the first axis, which would loop in Python over the others."""
    ordered = np.sort(values, axis=0)
    last = np.maximum(np.count_nonzero(~np.isnan(values), axis=0) - 1, 0)[None]
    found = []
    for share in shares:
        below = (share * last).astype(np.intp)
        low = np.take_along_axis(ordered, below, 0)
        high = np.take_along_axis(ordered, np.minimum(below + 1, last), 0)
        found.append((low + (share * last - below) * (high - low))[0])
    return found


def mean_ranks(values: Array) -> Array:
    """From 1, with ties at their mean. Importing scipy.stats for it would take half a second."""
    _, places, counts = np.unique(values, return_inverse=True, return_counts=True)
    return (np.cumsum(counts) - (counts - 1) / 2)[places]
