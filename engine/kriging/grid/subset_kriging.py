"""Cokriging over windows of a grid, where cells may have different subsets of the secondaries.

A subset has its own residual, but that is a mixture of the same few columns, and its wells' errors
differ only where those lack a secondary or were measured roughly. So the subsets that are scattered
among a larger one are kriged along with it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache, partial
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...geometry.lattice import Window
from ...linalg.products import product
from ...portable import Portable
from ..cokriging import Cokriging, Drift, Observations
from .grid_kriging import GridKriging, Variants
from .subset_groups import CHANGE, Group, runs, subset_groups

_HELD_VALUES, _CHUNK = 4_000_000, 16_384


class _Subset(NamedTuple):
    drift: Drift
    contrasts: Array
    noise: Array


class KrigedCells(NamedTuple):
    """Which of the wanted cells, their drift and its terms, and their kriged contrasts."""

    cells: Array | slice
    drift: Drift
    terms: Array
    kriged: Array


class GridCokriging(Portable):
    def __init__(self, model: Cokriging, wells: Observations, kriging: GridKriging) -> None:
        self.model, self.wells, self.kriging = model, wells, kriging
        self._columns = model.columns(wells)
        self._most_subsets = int(np.clip(_HELD_VALUES // len(wells.xy), 32, 4096))

    @cached_property
    def _subset(self) -> Callable[[bytes], _Subset]:
        return lru_cache(self._most_subsets)(self._solve)

    def _solve(self, present: bytes) -> _Subset:
        drift = self.model.drift(np.frombuffer(present, bool))
        return _Subset(
            drift, self.model.kriged_contrasts(drift), self.model.noise(self.wells, drift)
        )

    def predict(
        self, window: Window, wanted: Array, secondaries: Array, step: Callable[[float], None]
    ) -> Array:
        """Mean and variance, stacked, of the wanted cells."""
        result = np.empty((2, secondaries.shape[1]))
        for cells, drift, terms, kriged in self.subsets(window, wanted, secondaries, step):
            result[0, cells], result[1, cells] = self.model.combine(drift, terms, kriged)
        return result

    def subsets(
        self, window: Window, wanted: Array, secondaries: Array, step: Callable[[float], None]
    ) -> Iterator[KrigedCells]:
        """`secondaries` is variables by wanted cells, NaN where absent. A cell may come twice;
        the later answer is its own.
        """
        count, listed, done = secondaries.shape[1], np.flatnonzero(wanted), 0
        groups = subset_groups(np.isfinite(secondaries).T, self._most_subsets)
        for group in groups:
            if len(groups) == 1:
                yield from self._krige(window, wanted, listed, secondaries, group, step)
                return
            cells = np.sort(np.concatenate([members for _, members in group]))
            chosen, places = np.zeros(window.shape, bool), np.empty(count, np.intp)
            chosen.flat[listed[cells]], places[cells] = True, np.arange(len(cells))
            own: Group = [(present, places[members]) for present, members in group]
            progress = partial(_within, step, done / count, len(cells) / count)
            known = listed[cells], secondaries.take(cells, 1), own, progress
            for found in self._krige(window, chosen, *known):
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
            self.kriging.check()
            subsets.append(self._subset(present.tobytes()))
        lead, basis, variants = subsets[0], subsets[0].contrasts, None
        others = [np.asarray(cells) for _, cells in group[1:]]
        if others:
            basis, chosen = _completed(basis), np.full(window.size, -1, np.int16)
            for number, cells in enumerate(others):
                chosen[listed[cells]] = number
            variants = Variants(chosen.reshape(window.shape), [each.noise for each in subsets[1:]])
        columns = product(self._columns, basis)
        kriged = self.kriging.predict(window, wanted, columns, lead.noise, step, variants=variants)

        def terms(cells: Array | slice, scores: Array) -> Array:
            self.kriging.check()
            local = self.model.response.local is not None
            return self.model.terms(
                scores, self.kriging.points(window, listed[cells]) if local else None
            )

        # The lead takes every cell, which is quicker than picking out its own.
        count = lead.contrasts.shape[1]
        rows = slice(None) if count == basis.shape[1] else np.r_[:count, -1]
        for run in runs(0, len(listed), _CHUNK):
            yield KrigedCells(run, lead.drift, terms(run, secondaries[:, run]), kriged[rows, run])
        if not others:
            return
        cells, ends = np.concatenate(others), np.cumsum([0, *map(len, others)]).tolist()
        kriged, secondaries = kriged.take(cells, 1), secondaries.take(cells, 1)
        inverse = np.linalg.inv(basis)
        for subset, start, end in zip(subsets[1:], ends, ends[1:]):
            mixture = np.zeros((subset.contrasts.shape[1] + 1, len(kriged)))
            mixture[:-1, :-1], mixture[-1, -1] = product(inverse, subset.contrasts).T, 1
            for run in runs(start, end, _CHUNK):
                own = terms(cells[run], secondaries[:, run])
                yield KrigedCells(cells[run], subset.drift, own, product(mixture, kriged[:, run]))


def _completed(contrasts: Array) -> Array:
    """With the further columns that it takes to mix any other subset's contrasts."""
    doubts = contrasts[:-1, 1:]
    rest = np.linalg.qr(doubts, "complete")[0] if doubts.size else np.eye(len(doubts))
    rest = rest[:, doubts.shape[1] :]
    return np.hstack([contrasts, np.vstack([CHANGE * rest, np.zeros(rest.shape[1])])])


def _within(step: Callable[[float], None], start: float, share: float, fraction: float) -> None:
    step(start + share * fraction)
