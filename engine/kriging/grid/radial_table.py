"""Several structures of one anisotropy as a single function of distance, in short straight pieces.

Looking that up costs about as much as one exponential, however many structures there are.
"""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from ...arrays import Array
from ...covariance.structures import Structure, correlate
from ...variography.variogram import ModelKind, Variogram

_PIECES = 16_384
# Pieces in the shortest range, at the least: the error is then under 5e-5 of its sill.
_PIECES_A_RANGE = 250


def radial_table(
    variogram: Variogram, wells: Array, targets: Array
) -> tuple[Array, Array, Array] | None:
    """Axes that measure distance in pieces, and each piece's intercept and slope.

    None where a table would be no quicker, or too coarse. Points are rows of x and y.
    """
    parts = variogram.structures
    shortest = (
        _shortest_if_alike(parts) if variogram.kind is ModelKind.DEFAULT and wells.size else None
    )
    if shortest is None:
        return None
    (low, high), (west, east) = ((v.min(1), v.max(1)) for v in (wells, targets))
    width, height = np.maximum(high - west, east - low).tolist()
    across, up = (complex(*axis) for axis in shortest.axes.tolist())
    longest = max(abs(width * across + height * up), abs(width * across - height * up))
    reach = 2.0 ** math.ceil(math.log2(1.001 * longest + 1e-9))
    if reach * _PIECES_A_RANGE > _PIECES:
        return None
    return shortest.axes * (_PIECES / reach), *_pieces(parts, reach * shortest.major)


@lru_cache(8)
def _shortest_if_alike(parts: tuple[Structure, ...]) -> Structure | None:
    if len(parts) < 2:
        return None
    shortest = min(parts, key=lambda part: part.major)
    return shortest if all(_alike(part, shortest) for part in parts) else None


def _alike(first: Structure, second: Structure) -> bool:
    """But for the rounding of their text."""
    ratios = first.major / first.minor, second.major / second.minor
    return abs(ratios[0] / ratios[1] - 1) < 2e-5 and (
        ratios[0] == 1 or first.azimuth == second.azimuth
    )


@lru_cache(8)
def _pieces(parts: tuple[Structure, ...], reach: float) -> tuple[Array, Array]:
    knots = np.arange(_PIECES + 1.0)
    values = np.zeros(len(knots))
    for part in parts:
        values += part.sill * correlate(part.shape, (knots * (reach / _PIECES / part.major)) ** 2)
    slopes = np.diff(values)
    return (values[:-1] - slopes * knots[:-1]).astype(np.float32), slopes.astype(np.float32)
