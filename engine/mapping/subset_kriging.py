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

from ..arrays import Array
from ..kriging.cokriging import Cokriging, Drift, ScoredWells
from ..kriging.lattice import Window
from ..matrix_products import product
from ..portable import Portable
from ..stats.merging import patterns
from .grid_kriging import GridKriging, Variants

# A subset with this share of a window's cells is kriged by itself.
_OWN_SHARE = 0.2
# About the most by which a weight differs between subsets. Kriging picks its precision by its
# largest column, so the secondaries go in at this size.
_CHANGE = 0.25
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


_Group = list[tuple[Array, "Array | slice"]]


class GridCokriging(Portable):
    def __init__(self, model: Cokriging, wells: ScoredWells, kriging: GridKriging) -> None:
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
        groups = self._groups(list(patterns(np.isfinite(secondaries).T)), count)
        for group in groups:
            if len(groups) == 1:
                yield from self._krige(window, wanted, listed, secondaries, group, step)
                return
            cells = np.sort(np.concatenate([members for _, members in group]))
            chosen, places = np.zeros(window.shape, bool), np.empty(count, np.intp)
            chosen.flat[listed[cells]], places[cells] = True, np.arange(len(cells))
            own: _Group = [(present, places[members]) for present, members in group]
            progress = partial(_within, step, done / count, len(cells) / count)
            known = listed[cells], secondaries.take(cells, 1), own, progress
            for found in self._krige(window, chosen, *known):
                yield found._replace(cells=cells[found.cells])
            done += len(cells)

    def _groups(self, subsets: _Group, count: int) -> list[_Group]:
        """Those that are kriged together, each led by its largest."""
        if len(subsets) < 2:
            return [subsets] if subsets else []
        sized = sorted(subsets, key=lambda subset: -np.size(subset[1]))  # type: ignore[arg-type]
        large = sum(np.size(cells) >= _OWN_SHARE * count for _, cells in sized[1:])  # type: ignore[arg-type]
        rest, size = [sized[0], *sized[1 + large :]], min(self._most_subsets, 128)
        together = [rest[start : start + size] for start in range(0, len(rest), size)]
        return [[subset] for subset in sized[1 : 1 + large]] + together

    def _krige(
        self,
        window: Window,
        wanted: Array,
        listed: Array,
        secondaries: Array,
        group: _Group,
        step: Callable[[float], None],
    ) -> Iterator[KrigedCells]:
        """`listed` holds the wanted cells' flat indices."""
        subsets = []
        for present, _ in group:
            self.kriging.check()
            subsets.append(self._subset(present.tobytes()))
        lead, basis, variants = subsets[0], subsets[0].contrasts, None
        if len(group) > 1:
            basis = np.column_stack([basis[:, 0], _CHANGE * np.eye(len(basis))[:, :-1]])
            chosen = np.full(window.size, -1, np.int16)
            for number, (_, cells) in enumerate(group[1:]):
                chosen[listed[cells]] = number
            variants = Variants(chosen.reshape(window.shape), [each.noise for each in subsets[1:]])
        columns = product(self._columns, basis)
        kriged = self.kriging.predict(window, wanted, columns, lead.noise, step, variants=variants)
        for number, (subset, (_, members)) in enumerate(zip(subsets, group)):
            mixture = None if variants is None else _mixture(basis, subset.contrasts)
            # The lead takes every cell, which is quicker than picking out its own.
            for start in range(0, np.size(members) if number else len(listed), _CHUNK):  # type: ignore[arg-type]
                self.kriging.check()
                run = slice(start, start + _CHUNK)
                cells = members[run] if number else run  # type: ignore[index]
                points = None
                if self.model.response.local is not None:
                    points = self.kriging.points(window, listed[cells])
                own = _columns_of(kriged, cells)
                terms = self.model.terms(_columns_of(secondaries, cells), points)
                yield KrigedCells(
                    cells, subset.drift, terms, own if mixture is None else product(mixture, own)
                )


def _mixture(basis: Array, contrasts: Array) -> Array:
    """Turns the kriged basis and variance into the kriged contrasts and variance."""
    mixture = np.zeros((contrasts.shape[1] + 1, len(basis) + 1))
    mixture[:-1, 0], mixture[-1, -1] = contrasts[-1], 1.0
    mixture[:-1, 1:-1] = (contrasts[:-1].T - np.outer(contrasts[-1], basis[:-1, 0])) / _CHANGE
    return mixture


def _columns_of(table: Array, cells: Array | slice) -> Array:
    return table[:, cells] if isinstance(cells, slice) else table.take(cells, 1)


def _within(step: Callable[[float], None], start: float, share: float, fraction: float) -> None:
    step(start + share * fraction)
