"""A raster's value at a well's own place, from the four cells whose centres surround it."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

_CORNERS = np.array([[0, 0, 1, 1], [0, 1, 0, 1]])


def surrounding_cells(places: Array) -> Array:
    """Stacked rows and columns, four for each fractional (row, column)."""
    first = np.floor(np.clip(places, -1e9, 1e9) - 0.5).astype(np.int64).T
    return (first[:, :, None] + _CORNERS[:, None]).reshape(2, -1)


def bilinear_values(places: Array, corners: Array, own: Array) -> Array:
    """`corners` holds the values in `surrounding_cells`, and `own` those in each place's own cell.

    The own cell stands in for a corner without data, and there is no value where it has none.
    """
    fraction = ((places - 0.5) % 1).T[:, :, None]
    shares = np.where(_CORNERS[:, None], fraction, 1 - fraction).prod(0)
    rises = corners.reshape(len(own), 4, own.shape[1]) - own[:, None]
    return own + np.einsum("ij,ijk->ik", shares, np.nan_to_num(rises))
