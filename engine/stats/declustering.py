"""Weights that undo the crowding of wells in favoured places."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

OFFSETS = 8


def extent(xy: Array) -> Array:
    """Width and height of the wells, not stretched by a stray one far away."""
    low, high = np.percentile(xy, [10, 90], axis=0)
    full = np.ptp(xy, axis=0)
    typical = 2 * (high - low).max()
    return np.minimum(full, typical) if typical > 0 else full


def even_spacing(xy: Array) -> float:
    """The spacing that the wells would have if spread evenly over their extent."""
    sides = extent(xy)
    return float(max(np.sqrt(sides.prod() / len(xy)), sides.max() / len(xy)))


def cell_weights(xy: Array, size: float | None = None) -> Array:
    """Wells share their cell's weight; averaged over shifted grids, and summing to one.

    The size defaults to 1.5 even spacings. Choosing the size that moves the mean most, as is
    common, finds a bias even in wells that have none.
    """
    size = size or 1.5 * even_spacing(xy) or 1.0
    position = (xy - xy.min(0)) / size
    weights = np.zeros(len(xy))
    for step in range(OFFSETS):
        # The odd fraction keeps wells on a regular pattern off the cells' edges.
        shift = (np.array([step, 3 * step % OFFSETS]) + 0.4142) / OFFSETS
        cell = np.floor(position + shift)
        key = cell[:, 0] * (cell[:, 1].max() + 1) + cell[:, 1]
        _, which, count = np.unique(key, return_inverse=True, return_counts=True)
        weights += 1 / (count[which] * len(count))
    return weights / OFFSETS
