"""Overlapping patches of cells that each share one set of wells, and blend without seams.

Among evenly spread wells the nearest few screen the rest, so neighbouring patches agree and a
narrow blend serves. In gaps and beside clusters they do not; there a patch also takes some
distant wells, and blends over most of its width.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array
from ...geometry.lattice import Lattice, Window
from ...geometry.sites import Sites

# A patch reaches this share of its side past each edge, and fades over twice that.
EVEN_OVERLAP, UNEVEN_OVERLAP = 0.12, 0.3
# A patch may hold this many times the wells that each of its cells seeks.
EVEN_SHARING, UNEVEN_SHARING = 5, 7
# Uneven: a cell's nearest well is this share of its farthest; or the farthest varies this much.
GAP, CONTRAST = 0.55, 2.3
_PROBES = np.linspace(0, 1, 4)


@dataclass(frozen=True)
class Patch:
    """The cores tile the grid; each patch is used over its wider support."""

    core: Window
    wells: Array
    overlap: float = 0.0

    @cached_property
    def support(self) -> Window:
        return _support(self.core, self.overlap)

    def weights(self, rows: Array, columns: Array) -> Array:
        """1 well inside the core, falling smoothly to 0 at the edge of the support."""
        down = self._fade(rows, self.core.row, self.core.height)
        return down * self._fade(columns, self.core.column, self.core.width)

    def _fade(self, cells: Array, start: int, side: int) -> Array:
        depth = np.minimum(cells + 0.5 - start, start + side - cells - 0.5)
        rise = np.minimum(0.5 + depth / max(2 * _margin(side, self.overlap), 1), 1)
        return rise * rise * (3 - 2 * rise)


def _margin(side: int, overlap: float) -> int:
    return int(np.ceil(overlap * side)) if side > 2 else 0


def _support(core: Window, overlap: float) -> Window:
    down, across = _margin(core.height, overlap), _margin(core.width, overlap)
    return Window(
        core.row - down, core.column - across, core.height + 2 * down, core.width + 2 * across
    )


def plan_patches(
    lattice: Lattice,
    xy: Array,
    cells: Array,
    axes: Array,
    neighbors: int,
    check: Callable[[], None],
    around: Array | None = None,
) -> list[Patch]:
    """Halve the grid until the nearest wells of all of a patch's cells are few enough to share.

    `cells` holds the wells' fractional (row, column), and `axes` measures distance in ranges.
    Given cells to plan `around`, patches that reach none of them are left out.
    """
    search = _Search(lattice, xy, cells, axes, neighbors)
    row_step, column_step = np.linalg.norm(lattice.steps @ axes, axis=1)
    patches = []
    pending = [(lattice.window, np.arange(len(xy)), around)]
    while pending:
        check()
        core, candidates, around = pending.pop()
        reach = _support(core, UNEVEN_OVERLAP)
        if around is not None and not len(around := around[reach.holds(*around.T)]):
            continue
        candidates = search.inside(reach, candidates)
        patch = search.patch(core, candidates)
        if patch is not None:
            patches.append(patch)
            continue
        tall = core.height * row_step >= core.width * column_step
        by_rows = core.width == 1 or (tall and core.height > 1)
        pending += [(half, candidates, around) for half in core.halves(by_rows)]
    return patches


def patch_probes(lattice: Lattice, patch: Patch) -> Sites:
    return Sites(_probes(lattice, patch.support, np.linspace(0, 1, 6)))


def _probes(lattice: Lattice, window: Window, shares: Array) -> Array:
    used = window.intersection(lattice.window)
    rows = used.row + 0.5 + shares * (used.height - 1)
    columns = used.column + 0.5 + shares * (used.width - 1)
    return lattice.points(rows[:, None], columns).reshape(2, -1).T


class _Search:
    def __init__(self, lattice: Lattice, xy: Array, cells: Array, axes: Array, count: int) -> None:
        self.lattice, self.cells, self.axes, self.count = lattice, cells, axes, count
        self.points = xy @ axes
        self.tree = cKDTree(self.points)

    @cached_property
    def thinned(self) -> list[tuple[Array, cKDTree]]:
        """Ever sparser subsets of the wells, up to one well a range."""
        wells, levels = np.arange(len(self.points)), []
        some = self.points[:: -(-len(wells) // 1000)]
        size = max(4 * float(np.median(self.tree.query(some, 2)[0][:, 1])), 1e-4)
        while size < 1 and len(wells) > self.count:
            square, place = np.divmod(self.points[wells] / size, 1)
            order = np.lexsort([((place - 0.5) ** 2).sum(1), *square.T])
            wells = wells[order[np.r_[True, np.diff(square[order], axis=0).any(1)]]]
            levels.append((wells, cKDTree(self.points[wells])))
            size *= 2
        return levels

    def inside(self, window: Window, candidates: Array) -> Array:
        return candidates[window.holds(*self.cells[candidates].T)]

    def probes(self, window: Window) -> Array:
        return _probes(self.lattice, window, _PROBES) @ self.axes

    def patch(self, core: Window, candidates: Array) -> Patch | None:
        """None if it would need too many wells."""
        support = _support(core, EVEN_OVERLAP)
        inside = self.inside(support, candidates)
        if core.size > 1 and len(inside) > EVEN_SHARING * self.count / 2:
            return None
        if core.size == 1:
            return Patch(core, np.unique(self.tree.query(self.probes(core)[0], self.count)[1]))
        probes = self.probes(_support(core, UNEVEN_OVERLAP))
        distances, nearest = self.tree.query(probes, range(1, self.count + 1))
        first, last = distances[:, 0], distances[:, -1]
        # Beyond the range of every well, all patches agree on the mean.
        gap = ((first > GAP * last) & (first < 1)).any() and self.count >= 16
        if not (gap or min(last.max(), 1) > CONTRAST * last.min()):
            wells = np.union1d(self.tree.query(self.probes(support), self.count)[1], inside)
            fits = len(wells) <= EVEN_SHARING * self.count
            return Patch(core, wells, EVEN_OVERLAP) if fits else None
        chosen = [candidates, nearest[:, : -(-3 * self.count // 4)].ravel()]
        for wells, tree in self.thinned:
            chosen.append(
                wells[tree.query(probes, min(-(-self.count // 4), len(wells)))[1].ravel()]
            )
        wells = np.unique(np.concatenate(chosen))
        fits = len(wells) <= UNEVEN_SHARING * self.count
        return Patch(core, wells, UNEVEN_OVERLAP) if fits else None
