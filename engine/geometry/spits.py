"""Spits: where an outline runs out into the wells' side of it, and back.

An outline parts only its inside from its outside. A line along each spit also parts the water on
its one side from that on its other.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array

_POINTS, _SPINE_POINTS = 2000, 12
# Two points of a spit's shores are closer than this share of the way round its tip.
_OPENING = 0.4
# The shortest spit, as a share of the wells' diagonal; and how far its line runs on inland.
_SHORTEST, _INLAND = 0.04, 0.3
# So many of the wells may have strayed over the shore.
_STRAYS = 0.02


def inside(ring: Array, points: Array) -> Array:
    starts, ends, found = ring[:-1], ring[1:], []
    for part in np.array_split(points, 1 + len(points) * len(ring) // 2_000_000):
        x, y = part.T[:, :, None]
        spanned = (starts[:, 1] > y) != (ends[:, 1] > y)
        left = (ends[:, 0] - starts[:, 0]) * (y - starts[:, 1])
        left = left > (x - starts[:, 0]) * (ends[:, 1] - starts[:, 1])
        found.append((spanned & (left == (ends[:, 1] > starts[:, 1]))).sum(1) % 2 == 1)
    return np.concatenate(found)


def wells_side(ring: Array, wells: Array) -> bool | None:
    """Whether they are inside; None if it parts them."""
    share = inside(ring, wells[:: -(-len(wells) // 2000)]).mean()
    return None if _STRAYS < share < 1 - _STRAYS else bool(share > 0.5)


def spit_lines(ring: Array, wells_inside: bool, diagonal: float) -> list[Array]:
    """From each tip to the land, the longest first."""
    along = np.r_[0, np.hypot(*np.diff(ring, axis=0).T).cumsum()]
    x, y = (ring - ring[0]).T
    # A tip of the land turns against the ring from within, and with it from without.
    landward = np.sign((x[:-1] * y[1:] - x[1:] * y[:-1]).sum()) * (-1 if wells_inside else 1)

    def at(distances: Array) -> Array:
        return np.array([np.interp(distances % along[-1], along, axis) for axis in ring.T]).T

    def on_land(points: Array) -> Array:
        return inside(ring, points) != wells_inside

    count = int(np.clip(4 * along[-1] / (_SHORTEST * diagonal), _POINTS, 50 * _POINTS))
    places = np.arange(count) * along[-1] / count
    points, free, lines = at(places), np.ones(count, bool), []
    reach = min(along[-1] / 4, 2 * diagonal)
    while reach > _SHORTEST * diagonal:
        before, after = at(places - reach) - points, at(places + reach) - points
        opening = np.hypot(*(after - before).T) / (2 * reach)
        turn = after[:, 0] * before[:, 1] - after[:, 1] * before[:, 0]
        pointed = free & (opening < _OPENING) & (turn * landward > 0)
        while pointed.any():
            tip = places[pointed][opening[pointed].argmin()]
            steps = np.linspace(0, reach, _SPINE_POINTS)
            spine = (at(tip - steps) + at(tip + steps)) / 2
            apart = np.abs((places - tip + along[-1] / 2) % along[-1] - along[-1] / 2)
            if on_land(spine[1:]).all():
                onward = spine[-1] + _INLAND * (spine[-1] - spine[0])
                clear = on_land(np.linspace(spine[-1], onward, 6)).all()
                lines.append(np.vstack([spine, onward]) if clear else spine)
                free &= apart > reach
            pointed &= free & (apart > reach / 8)
        reach /= 1.3
    return lines
