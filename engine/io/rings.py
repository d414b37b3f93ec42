"""A polygon's rings, each as stacked X and Y whose last corner is its first."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

_PIECES = 32


def ring_area(ring: Array) -> float:
    x, y = ring - ring[:, :1]
    return abs(float((x[:-1] * y[1:] - x[1:] * y[:-1]).sum())) / 2


def densified(ring: Array) -> Array:
    """With corners added along its long edges."""
    lengths, size = np.hypot(*np.diff(ring)), np.ptp(ring, axis=1).max()
    if not 0 < size < np.inf:
        return ring
    counts = np.r_[0, np.cumsum(np.maximum(np.ceil(_PIECES * lengths / size), 1))]
    return np.array([np.interp(np.arange(counts[-1] + 1), counts, axis) for axis in ring])


def clipped(ring: Array, axis: int, low: float, high: float) -> Array:
    """The part between two values of X (axis 0) or Y. Parts that fall apart stay one ring."""
    for limit, side in ((low, 1), (high, -1)):
        depth = side * (ring[axis] - limit)
        inside = depth >= 0
        if inside.all():
            continue
        crossing = inside[:-1] != inside[1:]
        share = depth[:-1] / np.where(crossing, depth[:-1] - depth[1:], 1)
        corners = np.stack([ring[:, :-1], ring[:, :-1] + share * np.diff(ring)], axis=2)
        ring = corners[:, np.column_stack([inside[:-1], crossing])]
        ring = np.hstack([ring, ring[:, :1]])
    return ring


def crossings(ring: Array, x: Array, y: Array) -> Array:
    """How many edges pass each point at a lower Y. The points are sorted by X."""
    counts, places = np.zeros(len(x), int), np.searchsorted(x, ring[0])
    for edge in np.flatnonzero(np.diff(places)):
        (x0, x1), (y0, y1) = ring[:, edge : edge + 2]
        run = slice(*sorted(places[edge : edge + 2]))
        counts[run] += y0 + (x[run] - x0) * (y1 - y0) / (x1 - x0) < y[run]
    return counts


def _unwrapped(x: Array, turn: float) -> Array:
    return x - turn * np.r_[0, np.cumsum(np.rint(np.diff(x) / turn))]


def crosses_seam(ring: Array, turn: float) -> bool:
    """For a ring drawn in longitudes: a box from 170 to -170 does, and one round the world not."""
    x, steps = _unwrapped(ring[0], turn), np.abs(np.diff(ring[0]))
    leaps = steps[steps > turn / 2]
    if not len(leaps) or leaps.min() < 0.7 * turn or abs(x[-1] - x[0]) > turn / 2:
        return False
    seam = turn / 2 * (np.floor(x.min() / (turn / 2) + 1e-9) + 1)
    return bool(seam < x.max() - 1e-9 * turn)


def continuous(rings: list[Array], turn: float) -> list[Array]:
    """Longitudes without leaps, and holes in their shell's turn. A ring round a pole holds it."""
    result: list[Array] = []
    for ring in rings:
        x, y = _unwrapped(ring[0], turn), ring[1]
        if abs(x[-1] - x[0]) > turn / 2:
            pole = np.copysign(turn / 4, y.mean())
            x, y = np.r_[x, x[-1], x[0], x[0]], np.r_[y, pole, pole, y[0]]
        middle = (result[0][0].min() + result[0][0].max()) / 2 if result else x.mean()
        result.append(np.array([x - turn * np.rint((x.mean() - middle) / turn), y]))
    return result
