"""Lines as they were drawn become paths whose only ends are the faults' free tips.

A jump heals round a path's end. So pieces are joined, a trace that stops on another runs on along
it, and the thin outline of a fault's gap is cut at its tips.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from .faults import Faults

# A gap is closed only if it is below this share of the trace's length.
_GAP_SHARE = 0.1
# The cosine of the sharpest turn by which one piece continues another.
_SHARPEST = -0.7
_MOST_HOSTS = 6
# A path that runs on at both ends does so this many lengths, which leaves each side all alike.
_RIGHT_ACROSS = 30
# An outline is a fault's gap if its mean width is below this share of its length.
_THIN = 0.06


class Foot(NamedTuple):
    """The nearest point of a trace: on its segment with this index."""

    trace: int
    segment: int
    place: Array
    distance: float


class Segments:
    def __init__(self, traces: Sequence[Array]) -> None:
        sizes = [len(trace) - 1 for trace in traces]
        self.owners, self._firsts = np.repeat(np.arange(len(sizes)), sizes), np.cumsum([0, *sizes])
        self._starts = np.vstack([trace[:-1] for trace in traces])
        self._steps = np.vstack([np.diff(trace, axis=0) for trace in traces])
        self._boxes = np.array([[trace.min(0), trace.max(0)] for trace in traces])

    def nearest(self, place: Array, within: float, but: int = -1) -> Foot | None:
        """Of any trace but one."""
        near = ((self._boxes[:, 0] - within <= place) & (place <= self._boxes[:, 1] + within)).all(
            1
        )
        found = []
        for trace in np.flatnonzero(near & (np.arange(len(near)) != but)).tolist():
            own = slice(*self._firsts[trace : trace + 2])
            feet = foot_on(self._starts[own], self._steps[own], place)
            distances = np.hypot(*(feet - place).T)
            best = int(distances.argmin())
            found.append(Foot(trace, best, feet[best], float(distances[best])))
        foot = min(found, key=lambda each: each.distance, default=None)
        return foot if foot is not None and foot.distance <= within else None


def foot_on(starts: Array, steps: Array, places: Array) -> Array:
    share = ((places - starts) * steps).sum(1) / np.maximum((steps**2).sum(1), 1e-300)
    return starts + np.clip(share, 0, 1)[:, None] * steps


def length_of(line: Array) -> float:
    return float(np.hypot(*np.diff(line, axis=0).T).sum())


def is_closed(line: Array) -> bool:
    return bool((line[0] == line[-1]).all())


def fault_network(
    lines: Sequence[Array],
    gap: float,
    onward: Callable[[Array, float], Array],
    check: Callable[[], None],
) -> Faults:
    """Ends within `gap` of a line meet it. `onward` gives any points that follow a free tip, from
    the tip and its path's length.
    """
    traces = [part for line in _joined(_distinct(lines), gap) for part in _cut_if_thin(line)]
    traces = _distinct(traces)
    segments, hosts = Segments(traces), []
    for index, trace in enumerate(traces):
        check()
        within = min(gap, _GAP_SHARE * length_of(trace))
        hosts.append([segments.nearest(tip, within, index) for tip in trace[[0, -1]]])
    paths = []
    for index, trace in enumerate(traces):
        check()
        paths.append(trace if is_closed(trace) else _continued(index, traces, hosts, onward))
    return Faults(paths, np.array([length_of(trace) for trace in traces]))


def _distinct(lines: Sequence[Array]) -> list[Array]:
    """Without repeats, and in an order and direction that do not depend on the drawing."""
    found = {}
    for line in lines:
        line = min(line, line[::-1], key=lambda way: way[:2].tolist())
        found[line.tobytes()] = line
    return sorted(found.values(), key=lambda line: (line[:2].tolist(), len(line)))


def _joined(lines: list[Array], gap: float) -> list[Array]:
    """Pieces that meet end to end as one line: the straightest first, where several meet."""
    loose = [line for line in lines if not is_closed(line)]
    whole = [line for line in lines if is_closed(line)]
    if not loose:
        return whole
    tips = np.vstack([line[[0, -1]] for line in loose])
    headings = tips - np.vstack([line[[1, -2]] for line in loose])
    headings /= np.hypot(*headings.T)[:, None]
    reach = np.repeat([_GAP_SHARE * length_of(line) for line in loose], 2)
    distances, others = cKDTree(tips).query(tips, 6, distance_upper_bound=gap)
    first, rank = np.nonzero(np.isfinite(distances))
    second, distances = others[first, rank], distances[first, rank]
    straightness = -(headings[first] * headings[second]).sum(1)
    fits = (first < second) & (distances <= np.maximum(reach[first], reach[second]))
    fits &= straightness > _SHARPEST
    partner = np.full(len(tips), -1)
    for pair in np.flatnonzero(fits)[np.argsort((distances / gap - straightness)[fits])]:
        if partner[first[pair]] < 0 and partner[second[pair]] < 0:
            partner[first[pair]], partner[second[pair]] = second[pair], first[pair]
    used = np.zeros(len(loose), bool)
    # Chains from their free ends; what is then left forms rings. Tip `t ^ 1` is t's other end.
    for tip in np.argsort(partner >= 0, kind="stable").tolist():
        pieces = []
        while tip >= 0 and not used[tip // 2]:
            used[tip // 2] = True
            pieces.append(loose[tip // 2][:: -1 if tip % 2 else 1])
            tip = partner[tip ^ 1]
        if pieces:
            whole.append(without_repeats(np.vstack(pieces + [pieces[0][:1]] * int(tip >= 0))))
    return whole


def without_repeats(line: Array) -> Array:
    return line[np.r_[True, np.diff(line, axis=0).any(1)]]


def is_wide_outline(line: Array) -> bool:
    return is_closed(line) and len(_cut_if_thin(line)) == 1


def _cut_if_thin(line: Array) -> list[Array]:
    """Left whole, a fault's gap would part only its inside from the rest, and not its two sides."""
    if not is_closed(line):
        return [line]
    x, y = (line - line[0]).T
    area = (x[:-1] * y[1:] - x[1:] * y[:-1]).sum() / 2
    along = np.r_[0, np.hypot(*np.diff(line, axis=0).T).cumsum()]
    width = max(2 * abs(area) / along[-1], 1e-4 * along[-1])
    if width > _THIN * along[-1] / 2:
        return [line]
    # At a tip the outline turns back, so that its points before and after lie close together.
    reach = 4 * width
    before, after = (
        np.array([np.interp((along[:-1] + step) % along[-1], along, axis) for axis in (x, y)])
        for step in (-reach, reach)
    )
    opening = np.hypot(*(after - before)) / (2 * reach)
    turn = (x[:-1] - before[0]) * (after[1] - y[:-1]) - (y[:-1] - before[1]) * (after[0] - x[:-1])
    pointed = np.flatnonzero((opening < 0.45) & (turn * area >= 0))
    tips = []
    while len(pointed):
        tips.append(pointed[opening[pointed].argmin()])
        apart = np.abs(along[pointed] - along[tips[-1]])
        pointed = pointed[np.minimum(apart, along[-1] - apart) > 2 * reach]
    if len(tips) < 2:
        return [line]
    tips.sort()
    twice = np.vstack([line[:-1], line])
    return [twice[start : end + 1] for start, end in zip(tips, [*tips[1:], tips[0] + len(x) - 1])]


def _continued(
    index: int,
    traces: list[Array],
    hosts: list[list[Foot | None]],
    onward: Callable[[Array, float], Array],
) -> Array:
    """Each end runs on along the trace that it meets, to that one's nearer end, and so on."""
    tails, stops = [], []
    for end in (0, -1):
        tail, seen, foot = [traces[index][[end]]], {index}, hosts[index][end]
        while foot and foot.trace not in seen and len(seen) <= _MOST_HOSTS:
            host = traces[foot.trace]
            tail.append(foot.place[None])
            if is_closed(host):
                break
            seen.add(foot.trace)
            ways = host[foot.segment :: -1], host[foot.segment + 1 :]
            lengths = [length_of(np.vstack([foot.place, way])) for way in ways]
            nearer = int(lengths[1] < lengths[0])
            tail.append(ways[nearer])
            foot = hosts[foot.trace][nearer]
        tails.append(np.vstack(tail))
        stops.append(foot)
    path = np.vstack([tails[0][::-1], traces[index], tails[1]])
    first, last = stops
    if first and last and first.trace == last.trace and is_closed(traces[first.trace]):
        # Right across an outline: it closes along that.
        ring = traces[first.trace][:-1]
        count = (first.segment - last.segment) % len(ring)
        path = np.vstack([path, np.roll(ring, -last.segment - 1, 0)[:count], path[:1]])
    if not is_closed(path):
        length = length_of(path)
        if all(len(onward(tip, length)) for tip in path[[0, -1]]):
            length *= _RIGHT_ACROSS
        path = np.vstack([onward(path[0], length), path, onward(path[-1], length)])
    return without_repeats(path)
