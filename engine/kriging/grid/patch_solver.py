"""The map's solver: all the wells, or the overlapping patches of them that a grid is cut into."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...geometry.folds import Folds
from ...geometry.lattice import Lattice, Widened
from ...geometry.sites import Sites
from ...text.translation import tr
from ...variography.variogram import Variogram
from ..solvers.nearest import NEIGHBORS, NearestSolver, solver_for
from ..solvers.solver import ALL_WELLS, KrigedFold, Neighborhood, Solver
from .patches import UNEVEN_SHARING, Patch, patch_probes, plan_patches

LARGEST_SYSTEM = 8000
# A hidden well's patches are planned among so many of the wells around it.
_PLANNED_AMONG = 300


class PatchSolver(Solver):
    """Sites need their `cells`. `neighbors` 0 is automatic."""

    def __init__(
        self,
        lattice: Lattice,
        sites: Sites,
        variogram: Variogram,
        neighbors: int,
        check: Callable[[], None],
    ) -> None:
        super().__init__(sites, variogram, check)
        self.lattice, self.variogram, self.neighbors = lattice, variogram, neighbors
        self.cells, self._general = np.asarray(sites.cells), solver_for(sites, variogram, check)
        self.local = len(sites) > (neighbors or ALL_WELLS)
        if neighbors and min(len(sites), UNEVEN_SHARING * neighbors) > LARGEST_SYSTEM:
            raise InputError(
                tr(
                    "MAX_NEIGHBORS of {count} needs systems of more than {limit} wells. Use 0 "
                    "(automatic) or at most {most}."
                ).format(
                    count=neighbors, limit=LARGEST_SYSTEM, most=LARGEST_SYSTEM // UNEVEN_SHARING
                )
            )

    @property
    def is_coarse(self) -> bool:
        return self.local and 0 < self.neighbors < NEIGHBORS

    def plan(self, around: Array | None = None) -> list[Patch]:
        """Every patch, or those that reach these fractional (row, column)."""
        xy, variogram = self.sites.xy, self.variogram
        if not self.local:
            return [Patch(self.lattice.window, np.arange(len(xy)))]
        count, nearest = (
            self.neighbors or NEIGHBORS,
            NearestSolver(self.sites, variogram, self.check),
        )
        patches = plan_patches(
            self.lattice, xy, self.cells, variogram.search_axes, count, self.check, around
        )
        for index, patch in enumerate(patches if variogram.parts_neighbors else ()):
            self.check()
            wells = nearest.with_most_correlated(patch.wells, patch_probes(self.lattice, patch))
            patches[index] = replace(patch, wells=wells)
        return patches

    def patches_around(self, cells: Array) -> list[Patch]:
        return self.plan(cells)

    def neighborhoods(self, targets: Sites) -> Iterator[Neighborhood]:
        if not self.local:
            yield Neighborhood(np.arange(len(targets)), np.arange(len(self.sites)))
            return
        cells = np.asarray(targets.cells)
        rows, columns = cells.T
        on_grid = self.lattice.window.holds(rows, columns)
        order = np.flatnonzero(on_grid)[np.argsort(rows[on_grid], kind="stable")]
        patches = self.patches_around(cells[order])
        tops, _, heights, _ = np.reshape([patch.support for patch in patches], (-1, 4)).T
        starts, ends = np.searchsorted(rows[order], [tops, tops + heights])
        for index in np.flatnonzero(ends > starts):
            patch, level = patches[index], order[starts[index] : ends[index]]
            inside = level[patch.support.holds(rows[level], columns[level])]
            if len(inside):
                yield Neighborhood(inside, patch.wells, patch.weights(*(cells[inside].T - 0.5)))
        if len(beyond := np.flatnonzero(~on_grid)):
            for members, wells, _ in self._general.neighborhoods(targets.take(beyond)):
                yield Neighborhood(beyond[members], wells)

    def whiten(self, columns: Array, noise: Array) -> Array:
        return self._general.whiten(columns, noise)

    def leave_one_out(
        self, columns: Array, noise: Array, most: int | None = None
    ) -> tuple[Array, Array]:
        return self._general.leave_one_out(columns, noise, most)

    def krige_folds(self, folds: Folds, columns: Array, noise: Array) -> Iterator[KrigedFold]:
        """With ample neighbours, patches are as good as the general solver, which is quicker."""
        kriged = self._general.krige_folds(folds, columns, noise)
        if not self.is_coarse:
            yield from kriged
            return
        space, lattice = self.covariance.search_space(self.sites), Widened(self.lattice, self.cells)
        for (hidden, judged), fold in zip(folds.members, kriged):
            rest = np.setdiff1d(np.arange(len(noise)), hidden)
            if judged == 1:
                distances = ((space[rest] - space[hidden[0]]) ** 2).sum(1)
                rest = np.sort(rest[np.argsort(distances, kind="stable")[:_PLANNED_AMONG]])
            solver = PatchSolver(
                lattice, self.sites.take(rest), self.variogram, self.neighbors, self.check
            )
            found = solver.krige(self.sites.take(fold.wells), columns[rest], noise[rest])
            yield fold._replace(
                errors=columns[fold.wells] - found[:-1].T, variance=found[-1] + noise[fold.wells]
            )
