"""Orders and groups of places that are the same on every run. `xy` is places by axes."""

from __future__ import annotations

import numpy as np

from ..arrays import Array


def compact_groups(xy: Array, most: int) -> list[Array]:
    """Indices of nearby points, at most `most` and more than half that in a group."""
    groups, pending = [], [np.arange(len(xy))]
    while pending:
        members = pending.pop()
        if len(members) <= most:
            groups.append(members)
            continue
        along = xy[members, np.ptp(xy[members], axis=0).argmax()]
        pending += np.array_split(members[np.argsort(along, kind="stable")], 2)
    return groups


def shuffled(count: int) -> Array:
    """The same order on every run."""
    return np.random.default_rng(0).permutation(count)


def coarse_to_fine(xy: Array, most: int | None = None) -> Array:
    """An order in which the points so far are always spread over the whole set; its first `most`.

    Squares are halved again and again, and each empty one takes the point nearest its centre.
    """
    unit = (xy - xy.min(0)) / (1.0001 * np.ptp(xy, axis=0).max() or 1.0)
    taken, order, live = np.zeros(len(xy), bool), [], np.arange(len(xy))
    for level in range(24):
        scaled = unit[live].T * 2**level
        square = scaled.astype(np.int64)
        keys = square[0] * 2**level + square[1]
        # Sorted by the last level's squares, they are nearly in order already.
        by_square = np.argsort(keys, kind="stable")
        gaps = ((scaled - square - 0.5) ** 2).sum(0)[by_square]
        live, starts = live[by_square], np.flatnonzero(np.diff(keys[by_square], prepend=-1))
        sizes = np.diff(starts, append=len(live))
        gaps[taken[live]] = -1
        nearest = gaps == np.repeat(np.minimum.reduceat(gaps, starts), sizes)
        new = np.minimum.reduceat(np.where(nearest, live, len(xy)), starts)
        new = new[~taken[new]]
        order.append(new[shuffled(len(new))])
        taken[new] = True
        live = live[np.repeat(sizes > 1, sizes)]
        if taken.sum() >= min(most or len(xy), len(xy)):
            break
    return np.concatenate([*order, np.flatnonzero(~taken)])[:most]
