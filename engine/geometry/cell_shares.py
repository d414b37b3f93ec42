"""The exact share of each cell that a ring encloses, by Green's theorem.

The ring is cut at the cells' edges. Each piece adds its height to all the cells east of it in its
row, and a trapezium to its own cell. Those that go down add, and those that go up take away.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .faults import spread
from .lattice import Window

# In cells: a corner this near to a cell's edge is on it. A smaller share is only rounding.
_ON_EDGE, _ROUNDING = 1e-6, 1e-12


def polygon_shares(rings: list[Array], window: Window) -> Array:
    """Of a shell and its holes, each as stacked fractional rows and columns."""
    shares = _ring_shares(rings[0], window)
    for hole in rings[1:]:
        part = window_about(hole).intersection(window)
        if part.size:
            shares[part.within(window)] -= _ring_shares(hole, part)
    shares[shares < _ROUNDING] = 0
    return shares


def window_about(ring: Array) -> Window:
    low, high = np.floor(ring.min(1)), np.ceil(ring.max(1))
    return Window(*(int(value) for value in (*low, *(high - low))))


def cells_cut(ring: Array) -> float:
    """About how many cells its edges pass through."""
    ring = _snapped(ring)
    steps = np.abs(np.diff(ring))
    between_cells = ((steps == 0) & (ring[:, 1:] % 1 == 0)).any(0)
    return float(steps[:, ~between_cells].sum())


def _snapped(ring: Array) -> Array:
    whole = np.rint(ring)
    return np.where(np.abs(ring - whole) < _ON_EDGE, whole, ring)


def _ring_shares(ring: Array, window: Window) -> Array:
    """Whichever way it turns, so both lobes of a ring that crosses itself count."""
    height, width = window.shape
    ring = _snapped(ring - [[window.row], [window.column]])
    first, last = ring[:, :-1], ring[:, 1:]
    level = (np.minimum(first[0], last[0]) < height) & (np.maximum(first[0], last[0]) > 0)
    (rows, columns), drops = _pieces(first[:, level], last[:, level], window.shape)
    kept = (rows >= 0) & (rows < height)
    whole, part = np.divmod(np.clip(columns[kept], 0, width), 1)
    cells = rows[kept].astype(int) * (width + 2) + whole.astype(int)
    added = np.concatenate([drops[kept] * (1 - part), drops[kept] * part])
    steps = np.bincount(np.concatenate([cells, cells + 1]), added, height * (width + 2))
    shares = steps.reshape(height, -1)[:, :width].cumsum(1, dtype=float)
    return np.minimum(np.abs(shares, out=shares), 1, out=shares)


def _pieces(first: Array, last: Array, shape: tuple[int, int]) -> tuple[Array, Array]:
    """Edges cut at whole rows and columns: each piece's middle, and the rows that it goes down."""
    steps, each = last - first, np.arange(first.shape[1])
    edges, cuts = [each, each], [np.zeros(len(each)), np.ones(len(each))]
    for axis, size in enumerate(shape):
        low = np.clip(np.floor(np.minimum(first[axis], last[axis])) + 1, 0, size + 1)
        high = np.clip(np.ceil(np.maximum(first[axis], last[axis])), low, size + 1)
        owners, lines = spread(low.astype(int), high.astype(int))
        edges.append(owners)
        cuts.append((lines - first[axis, owners]) / steps[axis, owners])
    edge, along = np.concatenate(edges), np.concatenate(cuts)
    order = np.lexsort((along, edge))
    edge, along = edge[order], along[order]
    same = edge[1:] == edge[:-1]
    edge, start, end = edge[1:][same], along[:-1][same], along[1:][same]
    return first[:, edge] + steps[:, edge] * (start + end) / 2, steps[0, edge] * (end - start)
