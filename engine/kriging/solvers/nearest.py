"""Kriging among many wells, with no wells-by-wells matrix: each place takes those around it.

Whitening follows Vecchia (1988): each well is kriged from its nearest among the wells before it in
a random order, and its row is that error over its deviation.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array
from ...covariance.terms import Covariance
from ...geometry.folds import Folds
from ...geometry.ordering import coarse_to_fine, compact_groups, shuffled
from ...geometry.sites import PairsWithin, Sites, lower_triangle
from ...linalg.products import product
from ...variography.variogram import ModelKind, kind_of
from ..system import KrigingSystem
from .dense import DenseSolver
from .solver import DENSE_WELLS, KrigedFold, Neighborhood, Solver

NEIGHBORS = 32
_EXACTLY_WHITENED, _CONDITIONING = 250, 16
# So many wells settle the default model's weights, and further ones take half the neighbours.
_AMPLE_WELLS = 20_000
_GROUP = 40
# Targets share one system as long as their neighbourhoods hold no more wells than this.
_MOST_SHARED = 200
# Where the nearest may be unrelated, a place also takes its most correlated out of so many.
_MOST_CORRELATED, _CORRELATED_AMONG = 12, 256
# So many of a group's places seek wells for it.
_PROBES = 32


def solver_for(sites: Sites, covariance: Covariance, check: Callable[[], None]) -> Solver:
    return (DenseSolver if len(sites) <= DENSE_WELLS else NearestSolver)(sites, covariance, check)


def probes(members: Array) -> Array:
    return members[:: -(-len(members) // _PROBES)]


class Level(NamedTuple):
    """An even subset of the wells, and how many of its nearest a place takes."""

    wells: Array
    tree: cKDTree
    taken: int


class NearestSolver(Solver):
    @cached_property
    def _space(self) -> Array:
        return self.covariance.search_space(self.sites)

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self._space)

    @cached_property
    def levels(self) -> list[Level]:
        """All the wells, then ever sparser subsets: a dense plot cannot fill a neighbourhood."""
        wells = coarse_to_fine(self.sites.xy)
        levels = [Level(np.arange(len(wells)), self._tree, min(NEIGHBORS, len(wells)))]
        while len(wells) > 2 * NEIGHBORS:
            wells = wells[: len(wells) // 4]
            levels.append(Level(wells, cKDTree(self._space[wells]), NEIGHBORS // 4))
        return levels

    def with_most_correlated(self, wells: Array, places: Sites) -> Array:
        """The nearest may all lie across a fault, and those that matter farther off."""
        if not self.covariance.parts_neighbors:
            return wells
        count = min(_CORRELATED_AMONG, len(self.sites))
        near = np.unique(self._tree.query(self.covariance.search_space(places), count)[1])
        ranks = np.argsort(
            -self.covariance.between(places, self.sites.take(near)), 1, kind="stable"
        )
        return np.union1d(wells, near[ranks[:, :_MOST_CORRELATED]])

    def neighborhoods(self, targets: Sites) -> Iterator[Neighborhood]:
        space = self.covariance.search_space(targets)
        near = np.hstack(
            [wells[tree.query(space, range(1, taken + 1))[1]] for wells, tree, taken in self.levels]
        )
        pending = compact_groups(space, 8 * _GROUP)
        while pending:
            group = pending.pop()
            wells = np.unique(near[group])
            if len(wells) > _MOST_SHARED and len(group) > 1:
                pending += [
                    group[half] for half in compact_groups(space[group], -(-len(group) // 2))
                ]
            else:
                yield Neighborhood(
                    group, self.with_most_correlated(wells, targets.take(probes(group)))
                )

    def whiten(self, columns: Array, noise: Array) -> Array:
        """Rows follow the wells."""
        order, done = shuffled(len(self.sites)), _EXACTLY_WHITENED
        sites, noise, columns = self.sites.take(order), noise[order], columns[order]
        space, variances = self._space[order], self.covariance.diagonal(sites)
        exact = DenseSolver(sites.take(slice(done)), self.covariance, self.check)
        parts = [exact.whiten(columns[:done], noise[:done])]
        while done < len(sites):
            ample = done >= _AMPLE_WELLS and kind_of(self.covariance) is ModelKind.DEFAULT
            tree, count = cKDTree(space[:done]), _CONDITIONING // (2 if ample else 1)
            stage = np.arange(done, min(done + done // 5, len(sites)))
            for wells in np.array_split(stage, -(-len(stage) // 1000)):
                self.check()
                near = tree.query(space[wells], count)[1]
                sets = np.c_[wells, near]
                matrices = self._matrices(sites, sets, variances[sets] * (1 + 1e-10) + noise[sets])
                weights = np.linalg.solve(matrices[:, 1:, 1:], matrices[:, 1:, :1])[..., 0]
                left = variances[wells] + noise[wells] - (weights * matrices[:, 0, 1:]).sum(1)
                errors = columns[wells] - np.einsum("ij,ijk->ik", weights, columns[near])
                parts.append(errors / np.sqrt(np.maximum(left, 1e-10 * variances[wells]))[:, None])
            done += len(stage)
        return np.vstack(parts)[np.argsort(order)]

    def _matrices(self, sites: Sites, sets: Array, diagonals: Array) -> Array:
        count, size = sets.shape
        matrices, (rows, columns) = np.empty((size, size, count)), lower_triangle(size)
        pairs = self.covariance.of(PairsWithin(sites, [sets])).reshape(-1, count)
        matrices[rows, columns] = matrices[columns, rows] = pairs
        matrices[np.diag_indices(size)] = diagonals.T
        return np.moveaxis(matrices, -1, 0)

    def leave_one_out(
        self, columns: Array, noise: Array, most: int | None = None
    ) -> tuple[Array, Array]:
        errors, variance = np.full(columns.shape, np.nan), np.full(len(noise), np.nan)
        for group in compact_groups(self._space, _GROUP)[:: -(-len(noise) // (most or len(noise)))]:
            self.check()
            wells = np.union1d(self._tree.query(self._space[group], NEIGHBORS)[1], group)
            system = KrigingSystem(self.sites.take(wells), self.covariance, noise[wells])
            own = np.searchsorted(wells, group)
            errors[group], variance[group] = (
                part[own] for part in system.leave_one_out(columns[wells])
            )
        return errors, variance

    def krige_folds(self, folds: Folds, columns: Array, noise: Array) -> Iterator[KrigedFold]:
        whitened, space = self.whiten(columns, noise), self._space.T.copy()
        whole = product(whitened.T, whitened)
        for hidden, judged in folds.members:
            self.check()
            wells = hidden[:judged]
            rest = (
                self._around(space, hidden)
                if judged == 1
                else np.setdiff1d(np.arange(len(noise)), hidden)
            )
            solver = solver_for(self.sites.take(rest), self.covariance, self.check)
            if judged == 1:
                gram = whole - product(whitened[hidden].T, whitened[hidden])
            else:
                kept = solver.whiten(columns[rest], noise[rest])
                gram = product(kept.T, kept)
            found = solver.krige(self.sites.take(wells), columns[rest], noise[rest])
            yield KrigedFold(wells, columns[wells] - found[:-1].T, found[-1] + noise[wells], gram)

    def _around(self, space: Array, hidden: Array) -> Array:
        """The first hidden well's neighbourhood. A tree would have to step over all the hidden."""
        squared = ((space - space[:, hidden[:1]]) ** 2).sum(0)
        squared[hidden] = np.inf
        near = np.concatenate(
            [
                wells[np.argpartition(squared[wells], taken - 1)[:taken]]
                for wells, _, taken in self.levels
            ]
        )
        return np.unique(near[np.isfinite(squared[near])])
