"""Cokriging over windows of a grid, where cells may have different subsets of the secondaries.

A subset has its own residual, but that is a mixture of the same few columns, and its wells' errors
differ only where those lack a secondary or were measured roughly. So the subsets that are scattered
among a larger one are kriged along with it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...geometry.lattice import Window
from ...geometry.sites import Sites
from ...linalg.products import product
from ..cokriging import Drift
from ..posterior import Posterior
from .grid_solver import GridSolver, Variants
from .subset_groups import CHANGE, Group, runs, subset_groups

_CHUNK = 16_384


class KrigedCells(NamedTuple):
    """Which of the wanted cells, their drift, sites and terms, and their kriged contrasts."""

    cells: Array | slice
    drift: Drift
    sites: Sites
    terms: Array
    kriged: Array


class GridPosterior(Posterior):
    solver: GridSolver

    def cell_sites(self, window: Window, listed: Array, secondaries: Array) -> Sites:
        """For the drift at these flat indices. `secondaries` is variables by cells."""
        places = self.solver.points(window, listed).T if self.model.needs_places else None
        return Sites(
            np.broadcast_to(np.nan, (len(listed), 2)) if places is None else places, secondaries.T
        )

    def on_grid(
        self, window: Window, wanted: Array, secondaries: Array, step: Callable[[float], None]
    ) -> Array:
        """Mean and variance, stacked, of the wanted cells."""
        result = np.empty((2, secondaries.shape[1]))
        for cells, drift, sites, terms, kriged in self.subsets(window, wanted, secondaries, step):
            result[0, cells], result[1, cells] = self.model.combine(drift, sites, terms, kriged)
        return result

    def subsets(
        self, window: Window, wanted: Array, secondaries: Array, step: Callable[[float], None]
    ) -> Iterator[KrigedCells]:
        """`secondaries` is variables by wanted cells, NaN where absent. A cell may come twice;
        the later answer is its own.
        """
        count, listed, done = secondaries.shape[1], np.flatnonzero(wanted), 0
        groups = subset_groups(np.isfinite(secondaries).T, self.most_subsets)
        for group in groups:
            if len(groups) == 1:
                yield from self._krige(window, wanted, listed, secondaries, group, step)
                return
            cells = np.sort(np.concatenate([members for _, members in group]))
            chosen, places = np.zeros(window.shape, bool), np.empty(count, np.intp)
            chosen.flat[listed[cells]], places[cells] = True, np.arange(len(cells))
            own: Group = [(present, places[members]) for present, members in group]
            progress = partial(_within, step, done / count, len(cells) / count)
            scores = secondaries.take(cells, 1)
            for found in self._krige(window, chosen, listed[cells], scores, own, progress):
                yield found._replace(cells=cells[found.cells])
            done += len(cells)

    def _krige(
        self,
        window: Window,
        wanted: Array,
        listed: Array,
        secondaries: Array,
        group: Group,
        step: Callable[[float], None],
    ) -> Iterator[KrigedCells]:
        """`listed` holds the wanted cells' flat indices."""
        subsets = []
        for present, _ in group:
            self.solver.check()
            subsets.append(self.subset(present))
        lead, basis, variants = subsets[0], subsets[0].contrasts, None
        others = [np.asarray(cells) for _, cells in group[1:]]
        if others:
            basis, chosen = _completed(basis), np.full(window.size, -1, np.int16)
            for number, cells in enumerate(others):
                chosen[listed[cells]] = number
            variants = Variants(chosen.reshape(window.shape), [each.noise for each in subsets[1:]])
        columns = product(self.columns, basis)
        kriged = self.solver.krige_window(
            window, wanted, columns, lead.noise, step, variants=variants
        )

        def found(cells: Array | slice, drift: Drift, scores: Array, own: Array) -> KrigedCells:
            self.solver.check()
            sites = self.cell_sites(window, listed[cells], scores)
            return KrigedCells(cells, drift, sites, self.model.terms(sites), own)

        # The lead takes every cell, which is quicker than picking out its own.
        count = lead.contrasts.shape[1]
        rows = slice(None) if count == basis.shape[1] else np.r_[:count, -1]
        for run in runs(0, len(listed), _CHUNK):
            yield found(run, lead.drift, secondaries[:, run], kriged[rows, run])
        if not others:
            return
        cells, ends = np.concatenate(others), np.cumsum([0, *map(len, others)]).tolist()
        kriged, secondaries = kriged.take(cells, 1), secondaries.take(cells, 1)
        inverse = np.linalg.inv(basis)
        for subset, start, end in zip(subsets[1:], ends, ends[1:]):
            mixture = np.zeros((subset.contrasts.shape[1] + 1, len(kriged)))
            mixture[:-1, :-1], mixture[-1, -1] = product(inverse, subset.contrasts).T, 1
            for run in runs(start, end, _CHUNK):
                own = product(mixture, kriged[:, run])
                yield found(cells[run], subset.drift, secondaries[:, run], own)


def _completed(contrasts: Array) -> Array:
    """With the further columns that it takes to mix any other subset's contrasts."""
    root = contrasts[:-1, 1:]
    rest = np.linalg.qr(root, "complete")[0] if root.size else np.eye(len(root))
    rest = rest[:, root.shape[1] :]
    return np.hstack([contrasts, np.vstack([CHANGE * rest, np.zeros(rest.shape[1])])])


def _within(step: Callable[[float], None], start: float, share: float, fraction: float) -> None:
    step(start + share * fraction)
