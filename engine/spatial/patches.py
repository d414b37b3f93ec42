"""Overlapping patches of cells that each share one set of wells, and blend without seams."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from .lattice import Lattice, Window

# A patch reaches this share of its side past each edge, and fades over twice that.
OVERLAP = 0.15
# A patch may hold this many times the wells that each of its cells needs.
SHARING = 5
_PROBES = np.linspace(0, 1, 4)


@dataclass(frozen=True)
class Patch:
    """The cores tile the grid; each patch is used over its wider support."""

    core: Window
    wells: Array

    @property
    def support(self) -> Window:
        return _support(self.core)

    def weights(self, window: Window) -> Array:
        """1 well inside the core, falling smoothly to 0 at the edge of the support."""
        down = _fade(window.rows, self.core.row, self.core.height)
        across = _fade(window.columns, self.core.column, self.core.width)
        return np.outer(down, across)


def _margin(side: int) -> int:
    return int(np.ceil(OVERLAP * side)) if side > 2 else 0


def _support(core: Window) -> Window:
    down, across = _margin(core.height), _margin(core.width)
    return Window(
        core.row - down, core.column - across, core.height + 2 * down, core.width + 2 * across
    )


def _fade(cells: Array, start: int, side: int) -> Array:
    depth = np.minimum(cells + 0.5 - start, start + side - cells - 0.5)
    rise = np.clip(0.5 + depth / max(2 * _margin(side), 1), 0, 1)
    return rise * rise * (3 - 2 * rise)


def plan_patches(
    lattice: Lattice,
    xy: Array,
    cells: Array,
    axes: Array,
    neighbors: int,
    check: Callable[[], None],
) -> list[Patch]:
    """Halve the grid until the nearest wells of all of a patch's cells are few enough to share.

    `cells` holds the wells' fractional (row, column), and `axes` the metric of nearness.
    """
    tree = cKDTree(xy @ axes)
    most = SHARING * neighbors
    middle = lattice.points(
        lattice.height / 2 + np.array([0, 1, 0]), lattice.width / 2 + np.array([0, 0, 1])
    )
    row_step, column_step = np.linalg.norm((middle.T[1:] - middle.T[0]) @ axes, axis=1)
    patches = []
    pending = [(lattice.window, np.arange(len(xy)))]
    while pending:
        check()
        core, candidates = pending.pop()
        support = _support(core)
        inside = candidates[support.holds(*cells[candidates].T)]
        single = core.height == core.width == 1
        if single or len(inside) <= most / 2:
            used = support.intersection(lattice.window)
            rows = used.row + 0.5 + _PROBES * (used.height - 1)
            columns = used.column + 0.5 + _PROBES * (used.width - 1)
            probes = lattice.points(np.repeat(rows, len(columns)), np.tile(columns, len(rows)))
            nearest = tree.query(probes.T @ axes, neighbors)[1].ravel()
            wells = np.unique(nearest if single else np.r_[nearest, inside])
            if single or len(wells) <= most:
                patches.append(Patch(core, wells))
                continue
        tall = core.height * row_step >= core.width * column_step
        by_rows = core.width == 1 or (tall and core.height > 1)
        pending += [(half, inside) for half in core.halves(by_rows)]
    return patches
