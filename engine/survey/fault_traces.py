"""A layer of faults, brought onto the survey's ground. What cannot be used is counted."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..geometry.fault_network import fault_network, foot_on, is_wide_outline, without_repeats
from ..geometry.faults import Faults, spread
from ..geometry.lattice import Window
from ..geometry.spits import spit_lines, wells_side
from ..io.grid import Grid
from ..io.rasters.backend import backend
from ..io.rasters.stack import warn_of_shared_crs
from ..io.reprojection import into_crs
from ..io.rings import continuous, densified
from ..stats.declustering import extent
from ..text.notes import Severity
from ..text.translation import tr
from .inputs import Lines
from .misplaced import extent_text

MOST_TRACES, MOST_VERTICES = 5000, 1_000_000
# As shares of the wells' diagonal: the gap that a trace may stop short by, and how near to a trace
# a well is on it.
GAP, ON_TRACE = 0.005, 1e-4


@dataclass(frozen=True)
class FaultTraces:
    """`lines` are those that are used, in the grid's CRS."""

    name: str
    lines: Sequence[Array]
    faults: Faults

    @property
    def fingerprint(self) -> str:
        """The same for the same lines, in any order or direction."""
        corners = np.unique(np.vstack(self.lines).astype("<f4"), axis=0)
        return hashlib.sha256(corners.tobytes()).hexdigest()[:16]


def place_faults(
    given: Lines, plane: Grid, mapped: Window | None, positions: Array, monitor: Monitor
) -> FaultTraces | None:
    """`positions` are the wells', in the CRS of `plane`. `mapped` is its cells, before any cut."""
    _refuse_too_many(given)
    if not given.runs:
        text = tr("'{name}' has no lines or polygons, so no faults are used. Check its selection.")
        monitor.warn(text.format(name=given.name))
        return None
    lines = [_in_turn(line, plane) for line in _in_crs(given, plane.crs, monitor)]
    flat = replace(plane, radians=0.0)  # which leaves longitudes in their own turn
    cells = [np.column_stack(flat.to_cells(*line.T)) for line in lines]
    held = np.column_stack(plane.to_cells(*positions.T))
    if mapped:
        corner = np.array([mapped.row, mapped.column])
        held = np.vstack([held, corner, corner + mapped.shape])
    low, high = held.min(0), held.max(0)
    near = [(each.min(0) <= high).all() and (each.max(0) >= low).all() for each in cells]
    if lines and not any(near):
        text = tr(
            "The faults '{name}' lie off the map, so none is used. Faults: {faults}. Wells: "
            "{wells}. Check the layer's CRS."
        )
        own, wells = extent_text(*np.vstack(lines).T), extent_text(*positions.T)
        monitor.warn(text.format(name=given.name, faults=own, wells=wells), Severity.SERIOUS)
    elif not all(near):
        text = tr("'{name}': {count} lines lie off the map.")
        monitor.info(text.format(name=given.name, count=near.count(False)))
    lines = [line for line, kept in zip(lines, near) if kept]
    if not lines:
        return None
    bent = [densified(line.T) if plane.radians else line.T for line in lines]
    ground = [without_repeats(plane.to_plane(*line).T) for line in bent]
    xy = plane.to_plane(*positions.T).T
    span = float(np.hypot(*extent(xy)))
    outline = _outline(plane, low, high) if mapped else np.empty((0, 2))
    traces = ground + _spits(ground, xy, span, given.name, monitor)
    faults = fault_network(traces, GAP * span, partial(_onward, outline, GAP * span), monitor.check)
    monitor.info(tr("'{name}': {count} fault traces.").format(name=given.name, count=len(lines)))
    _warn_of_wells_on(ground, xy, ON_TRACE * span, positions, monitor)
    return FaultTraces(given.name, lines, faults)


def _spits(lines: list[Array], xy: Array, span: float, name: str, monitor: Monitor) -> list[Array]:
    """Of the outlines that have the wells on one side, as a shore has."""
    found, shores = [], 0
    for line in filter(is_wide_outline, lines):
        monitor.check()
        if (side := wells_side(line, xy)) is not None:
            found += spit_lines(line, side, span)
            shores += 1
    if found:
        text = tr("'{name}' is taken as a shore. Spits that part its two sides: {count}.")
        monitor.info(text.format(name=name, count=len(found)))
    elif shores == len(lines):
        text = tr(
            "'{name}' parts no wells from one another: they all lie on one side of its outlines, "
            "which have no spit. Draw a line where the values jump, or give it as the MASK."
        )
        monitor.warn(text.format(name=name))
    return found


def _refuse_too_many(given: Lines) -> None:
    count, vertices = len(given.runs), sum(map(len, given.runs))
    if count > MOST_TRACES or vertices > MOST_VERTICES:
        text = tr(
            "'{name}' has {count:,} lines with {vertices:,} vertices; the limits are {lines:,} and "
            "{limit:,}. Select the faults that matter, merge their pieces, or simplify them."
        )
        limits = {"lines": MOST_TRACES, "limit": MOST_VERTICES}
        raise InputError(text.format(name=given.name, count=count, vertices=vertices, **limits))


def _in_crs(given: Lines, crs: str, monitor: Monitor) -> list[Array]:
    if given.crs is not None and bool(given.crs) != bool(crs):
        warn_of_shared_crs(given.name, monitor)
    lines = _sound([np.array(run, float)[:, :2] for run in given.runs if len(run)])
    if lines and given.crs and crs and not backend().same_crs(backend().crs_as_wkt(given.crs), crs):
        radians = backend().radians_per_unit(backend().crs_as_wkt(given.crs))
        if radians:
            lines = [continuous([line.T], 2 * np.pi / radians)[0].T for line in lines]
        # Long edges bend, so they get more corners.
        lines = [densified(line.T).T for line in lines]
        x, y = np.vstack(lines).T
        moved = np.column_stack(into_crs(x, y, given.crs, crs, given.name))
        lines = _sound(np.split(moved, np.cumsum([len(line) for line in lines])[:-1]))
    if len(lines) < len(given.runs):
        text = tr(
            "'{name}': {count} lines are skipped, as they have no length or cannot be "
            "brought into the output's CRS. Check their geometry."
        )
        monitor.warn(text.format(name=given.name, count=len(given.runs) - len(lines)))
    return lines


def _in_turn(line: Array, plane: Grid) -> Array:
    """Longitudes without leaps, and nearest the grid's own."""
    if not plane.radians:
        return line
    x, y = continuous([line.T], plane.turn)[0]
    return np.column_stack([x - plane.turn * np.rint((x.mean() - plane.centre[0]) / plane.turn), y])


def _sound(lines: list[Array]) -> list[Array]:
    known = (line[(np.abs(line) < 1e15).all(1)] for line in lines)
    return [
        line for line in (without_repeats(each) for each in known if len(each)) if len(line) > 1
    ]


def _outline(grid: Grid, low: Array, high: Array) -> Array:
    """On the ground, of a box of rows and columns."""
    box = np.array([low, [low[0], high[1]], high, [high[0], low[1]], low])
    return grid.points(*densified(box.T)).T


def _onward(outline: Array, gap: float, tip: Array, length: float) -> Array:
    """A fault that reaches the edge of the map is taken to run on beyond it."""
    if not len(outline):
        return outline
    starts, steps = outline[:-1], np.diff(outline, axis=0)
    away = foot_on(starts, steps, tip) - tip
    nearest = int(np.hypot(*away.T).argmin())
    outward = np.array([steps[nearest, 1], -steps[nearest, 0]])
    outward *= np.sign(outward @ (starts[nearest] - starts.mean(0))) / (np.hypot(*outward) or 1)
    if away[nearest] @ outward > min(gap, 0.1 * length):
        return outline[:0]
    return (tip + length * outward)[None]


def _warn_of_wells_on(
    lines: list[Array], xy: Array, within: float, positions: Array, monitor: Monitor
) -> None:
    starts = np.vstack([line[:-1] for line in lines])
    steps = np.vstack([np.diff(line, axis=0) for line in lines])
    tree, touched = cKDTree(xy), np.zeros(len(xy), bool)
    for part in np.array_split(np.arange(len(starts)), 1 + len(starts) * len(xy) // 20_000_000):
        monitor.check()
        radii = np.hypot(*steps[part].T) / 2 + within
        near = tree.query_ball_point(starts[part] + steps[part] / 2, radii)
        own = part[spread(0 * part, np.array([len(each) for each in near], int))[0]]
        wells = np.array([well for each in near for well in each], int)
        apart = np.hypot(*(foot_on(starts[own], steps[own], xy[wells]) - xy[wells]).T)
        touched[wells[apart <= within]] = True
    if touched.any():
        text = tr(
            "{count} wells lie on a fault's trace, the first at {x:.8g}, {y:.8g}. Each counts for "
            "one side only, which may be the wrong one: move it to its own side, or leave it out."
        )
        x, y = positions[touched][0]
        monitor.warn(text.format(count=touched.sum(), x=x, y=y))
