"""Faults as further coordinates of a place: one for each trace, which jumps by one across it.

The coordinate is the angle, in turns, that the trace subtends. It is smooth off the trace, and is
faded out at the tips and far away. Two places' `crossings` are the squared distance in these
coordinates: about the number of traces between them. Multiplying a covariance by
exp(-rate * crossings) keeps it valid, as that factor is itself a Gaussian covariance.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..linalg.products import product

# The rate of a sealed fault, which leaves a quarter of a percent of the correlation. A higher one
# would only loosen the ties round the tips.
SEALED = 6.0
# A coordinate ends where the way by both tips is this many chords longer than from the trace.
_FADE = 1.5
# The jump is whole from about this share of a fault's length away from its tips.
_HEALING = 0.1
# Traces times places that are worked out at once; and that may be remembered.
_AT_ONCE, _REMEMBERED = 400_000, 500_000


def rate_of(separation: float) -> float:
    """`separation` is the share of their correlation that two places lose across a trace."""
    return float(-np.log1p(separation * np.expm1(-SEALED)))


def kept_across(crossings: Array, rate: float) -> Array:
    """The share of their covariance that places keep. The floor avoids subnormal numbers."""
    return np.exp(np.maximum(-rate * crossings, -30.0))


def separation_of(rate: float) -> float:
    return float(min(np.expm1(-rate) / np.expm1(-SEALED), 1.0))


class Sides(NamedTuple):
    """The coordinates, traces by places, of those `traces` that reach the places."""

    traces: Array
    values: Array

    def of(self, traces: Array) -> Array:
        """Its values for other traces, which are sorted."""
        result = np.zeros((len(traces), self.values.shape[1]))
        _, here, there = np.intersect1d(self.traces, traces, True, True)
        result[there] = self.values[here]
        return result


class Faults:
    """`paths` are rows of x and y on the ground. One that ends where it starts is an outline.

    `lengths` are those of the faults themselves, where their paths run on beyond them.
    """

    def __init__(self, paths: Sequence[Array], lengths: Array | float = np.inf) -> None:
        self.paths = paths
        self._tips = np.array([path[[0, -1]] for path in paths]).transpose(1, 2, 0)
        self._chords = np.hypot(*(self._tips[1] - self._tips[0]))
        self._healing = _HEALING * self._chords * np.minimum(self._chords, lengths)
        self._inner = np.array(
            [np.max(sum(np.hypot(*(path - tip).T) for tip in path[[0, -1]])) for path in paths]
        )
        starts, ends = (np.vstack([path[part] for path in paths]) for part in np.s_[:-1, 1:])
        owners = np.repeat(np.arange(len(paths)), [len(path) - 1 for path in paths])
        rising, kept = ends[:, 1] > starts[:, 1], ends[:, 1] != starts[:, 1]
        # From their lower ends, so that rounding does not depend on the way a trace was drawn.
        self._lower = np.where(rising[:, None], starts, ends)[kept].T.copy()
        self._upper = np.where(rising[:, None], ends, starts)[kept].T.copy()
        self._signs = np.where(rising, -1.0, 1.0)[kept]
        self._firsts = np.searchsorted(owners[kept], np.arange(len(paths) + 1))

    def at(self, xy: Array) -> Sides:
        """At rows of x and y. The result may be shared, so it must not be changed."""
        if len(xy) * max(len(self.paths), 100) <= _REMEMBERED:
            return _remembered(self, np.asarray(xy, float).tobytes())
        return self.sides(xy.T)

    def crossings(self, first: Array, second: Array) -> Array:
        """Between two sets of places."""
        a = self.at(first)
        b = a if second is first else self.at(second)
        total = product(-2.0 * a.values.T.astype(float), b.of(a.traces)) if len(a.traces) else 0.0
        own, other = (np.square(each.values, dtype=float).sum(0) for each in (a, b))
        return np.maximum(total + own[:, None] + other, 0)

    def sides(self, points: Array) -> Sides:
        """At stacked x and y."""
        low, high = (points.min(1), points.max(1)) if points.size else (np.zeros(2), np.zeros(2))
        outside = np.clip(self._tips, low[:, None], high[:, None]) - self._tips
        way = np.hypot(outside[:, 0], outside[:, 1]).sum(0)
        traces = np.flatnonzero(way <= self._inner + _FADE * self._chords)
        values = np.empty((len(traces), points.shape[1]), np.float32)
        owners, segments = spread(self._firsts[traces], self._firsts[traces + 1])
        level = (self._lower[1, segments] < high[1]) & (self._upper[1, segments] >= low[1])
        owners, segments = owners[level], segments[level]
        size = max(_AT_ONCE // max(len(traces), 1), 64)
        for start in range(0, values.shape[1] if len(traces) else 0, size):
            some = points[:, start : start + size]
            windings = self._windings(len(traces), owners, segments, some)
            values[:, start : start + size] = self._turns(traces, some, windings)
        return Sides(traces, values)

    def _turns(self, traces: Array, points: Array, windings: Array) -> Array:
        offsets = np.empty((2, 2, len(traces), points.shape[1]), np.float32)
        np.subtract(self._tips[..., traces, None], points[:, None], offsets, casting="same_kind")
        first, last = np.arctan2(offsets[:, 1], offsets[:, 0])
        turns = (last - first) * np.float32(0.5 / np.pi)
        turns += windings
        offsets *= offsets
        first, last = np.sqrt(offsets[:, 0] + offsets[:, 1])
        # An outline has no tips, so it neither heals nor fades.
        chords = self._chords[traces, None]
        closed, chords = chords == 0, np.where(chords == 0, np.inf, chords)
        near = (
            (1 / np.where(closed, np.inf, self._healing[traces, None])).astype(np.float32)
            * first
            * last
        )
        near += closed
        np.minimum(near, 1, out=near)
        turns *= np.sqrt(near * (2 - near))
        far = first + last - self._inner[traces, None].astype(np.float32)
        far *= (1 / (_FADE * chords)).astype(np.float32)
        np.clip(far, 0, 1, out=far)
        turns *= 1 - far * far * (3 - 2 * far)
        return turns

    def _windings(self, count: int, owners: Array, segments: Array, points: Array) -> Array:
        """How often each trace crosses the ray west from each point, where the angles leap.

        `owners` numbers each of the `segments` by its trace, of which there are `count`.
        """
        x, y = points
        levels, level, counts = np.unique(y, return_inverse=True, return_counts=True)
        bottom, top = (
            np.searchsorted(levels, end[1, segments], "right") for end in (self._lower, self._upper)
        )
        ends = self._lower[0, segments], self._upper[0, segments]
        west, width = np.maximum(*ends) < x.min(), len(levels) + 1
        # A segment west of all the points counts for each one that is level with it.
        steps = np.bincount(
            np.r_[owners[west] * width + bottom[west], owners[west] * width + top[west]],
            np.r_[self._signs[segments[west]], -self._signs[segments[west]]],
            count * width,
        )
        windings: Array = np.take(steps.reshape(-1, width).cumsum(1).astype(np.float32), level, 1)
        among = np.flatnonzero(~west & (top > bottom) & (np.minimum(*ends) < x.max()))
        order, starts = np.argsort(level, kind="stable"), np.r_[0, counts.cumsum()]
        work = int((starts[top[among]] - starts[bottom[among]]).sum())
        for some in np.array_split(among, 1 + work // _AT_ONCE) if work else ():
            which, places = spread(starts[bottom[some]], starts[top[some]])
            own, places = segments[some], order[places]
            (x0, y0), (x1, y1) = self._lower[:, own], self._upper[:, own]
            crossed = x0[which] + (y[places] - y0[which]) * ((x1 - x0) / (y1 - y0))[which]
            rows, row = np.unique(owners[some], return_inverse=True)
            signs = self._signs[own][which] * (crossed < x[places])
            found = np.bincount(row[which] * len(x) + places, signs, len(rows) * len(x))
            windings[rows] += found.reshape(-1, len(x))
        return windings


@lru_cache(24)
def _remembered(faults: Faults, xy: bytes) -> Sides:
    """A fit asks about the same wells again and again."""
    return faults.sides(np.frombuffer(xy).reshape(-1, 2).T)


def spread(starts: Array, ends: Array) -> tuple[Array, Array]:
    """Every number of every range, after the index of its range."""
    sizes = ends - starts
    owners = np.repeat(np.arange(len(sizes)), sizes)
    return owners, np.arange(len(owners)) + (starts + sizes - sizes.cumsum())[owners]
