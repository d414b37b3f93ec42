"""Summaries of spatial continuity that need no variogram model, for many variables at once."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

_MOST_PAIRS, _PAIRS_PER_LAG, _FEWEST_PAIRS, _LAGS = 500_000, 2000, 30, 16
_BLOCK_SHIFTS = (0.1, 0.35), (0.35, 0.85), (0.6, 0.1), (0.85, 0.6)


def spatial_overlap(xy: Array, table: Array, weights: Array) -> Array:
    """For columns a and b, the sum over distinct wells of w_i w_j ρa(i, j) ρb(i, j).

    It adds to 1/n in the variance of their correlation. Weights sum to one. Each correlogram is
    experimental, and made to fall steadily to zero so that its noise does not add up.
    """
    count, rng = len(xy), np.random.default_rng(0)
    if count * (count - 1) // 2 > _MOST_PAIRS:
        first = rng.integers(0, count, _MOST_PAIRS)
        second = (first + rng.integers(1, count, _MOST_PAIRS)) % count
    else:
        first, second = np.triu_indices(count, 1)
    nearest_first = np.argsort(np.hypot(*(xy[first] - xy[second]).T))
    pair_weights = weights[first] * weights[second]
    pair_weights *= (1 - weights @ weights) / pair_weights.sum()
    variance = np.maximum(np.nanvar(table, axis=0), 1e-300)
    # Lags grow geometrically in their number of pairs, since the short ones matter most.
    least = max(_FEWEST_PAIRS, len(first) // count)
    ends = least * np.cumsum(np.geomspace(1, max(len(first) / least / 3, 1), _LAGS))
    ceiling, overlap = np.ones(table.shape[1]), np.zeros((table.shape[1],) * 2)
    for pairs in np.split(nearest_first, ends[ends < len(first)].astype(int)):
        some = pairs[:: -(-len(pairs) // _PAIRS_PER_LAG)]
        squares = (table[first[some]] - table[second[some]]) ** 2
        known = np.isfinite(squares).sum(0)
        found = 1 - np.nansum(squares, 0) / np.maximum(known, 1) / (2 * variance)
        correlation = np.clip(found, 0, ceiling) * (known > 0)
        ceiling = np.where(known >= 10, correlation, ceiling)
        overlap += pair_weights[pairs].sum() * np.outer(correlation, correlation)
    return overlap


def effective_counts(xy: Array, table: Array, weights: Array) -> Array:
    """For each pair of columns, the independent wells that would fix their correlation as well."""
    present = np.isfinite(table).astype(float)
    total, squares = ((present.T * part) @ present for part in (weights, weights**2))
    own = np.divide(squares, total**2, out=np.full(total.shape, np.inf), where=total > 0)
    return 1 / (own + spatial_overlap(xy, table, weights / weights.sum()))


def block_variance_ratios(xy: Array, table: Array, size: float) -> Array:
    """Each column's variance of block means over its variance at the wells, from 0 to 1.

    Blocks count by their wells; the result is averaged over shifted grids of blocks.
    """
    present = np.isfinite(table)
    centred = np.where(present, table - np.nanmean(table, axis=0), 0.0)
    between = np.zeros(table.shape[1])
    for shift in _BLOCK_SHIFTS:
        cells = np.floor((xy - xy.min(0)) / size + shift)
        order = np.lexsort(cells.T)
        starts = np.flatnonzero(np.r_[True, np.diff(cells[order], axis=0).any(1)])
        sums, counts = (np.add.reduceat(part[order], starts) for part in (centred, 1 * present))
        between += (sums**2 / np.maximum(counts, 1)).sum(0)
    return between / len(_BLOCK_SHIFTS) / np.maximum((centred**2).sum(0), 1e-300)
