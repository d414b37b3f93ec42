"""Cokriging over windows of a grid. A window's result does not depend on any other window."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..kriging.cokriging import Cokriging, Drift, ScoredWells
from ..kriging.covariances import Workspace
from ..kriging.farfield import Expansion, expansions
from ..kriging.lattice import Lattice, Window
from ..kriging.neighborhoods import ALL_WELLS, NEIGHBORS
from ..kriging.system import KrigingSystem, Predictor
from ..kriging.variogram import Variogram
from ..stats.merging import patterns
from ..translation import tr
from .patches import UNEVEN_SHARING, Patch, plan_patches, with_kin

LARGEST_SYSTEM = 8000
# The side of the largest block of cells that is kriged at once.
_PIECE = 128


class _WholeBlend:
    """The patches' weighted sums, for a window whose cells are all wanted."""

    def __init__(self, window: Window, wanted: Array, rows: int) -> None:
        self.window, count = window, np.count_nonzero(wanted)
        self.total, self.weight = np.zeros((rows, count)), np.zeros(count)

    def cells(
        self, block: Window, expansion: Expansion | None
    ) -> tuple[Array, Array, Expansion | None]:
        """The rows and columns to krige, and the expansion for just those."""
        return block.rows[:, None], block.columns, expansion

    def add(self, block: Window, found: Array, fade: Array | float) -> None:
        place, shape = block.within(self.window), self.window.shape
        found *= fade
        self.total.reshape(-1, *shape)[(slice(None), *place)] += found
        self.weight.reshape(shape)[place] += fade


class _MaskedBlend(_WholeBlend):
    def __init__(self, window: Window, wanted: Array, rows: int) -> None:
        super().__init__(window, wanted, rows)
        self._wanted, self._places = wanted, np.empty(window.shape, np.intp)
        self._places[wanted] = np.arange(len(self.weight))

    def cells(
        self, block: Window, expansion: Expansion | None
    ) -> tuple[Array, Array, Expansion | None]:
        wanted = self._wanted[block.within(self.window)]
        rows, columns = np.nonzero(wanted)
        if expansion is not None and len(rows) < block.size:
            expansion = replace(expansion, terms=expansion.terms[:, wanted.ravel()])
        return rows + block.row, columns + block.column, expansion

    def add(self, block: Window, found: Array, fade: Array | float) -> None:
        place = block.within(self.window)
        listed = self._places[place][self._wanted[place]]
        found *= fade
        self.total[:, listed] += found
        self.weight[listed] += fade


class GridKriging:
    """Simple kriging of a grid: from all the wells, or from overlapping patches of them."""

    def __init__(
        self,
        lattice: Lattice,
        xy: Array,
        cells: Array,
        variogram: Variogram,
        neighbors: int,
        check: Callable[[], None],
    ) -> None:
        """`cells` holds the wells' fractional (row, column); `neighbors` 0 is automatic."""
        self.lattice, self.xy, self.variogram, self.check = lattice, xy, variogram, check
        self.cells, self._workspace = cells, Workspace()
        self.local = len(xy) > (neighbors or ALL_WELLS)
        if neighbors and min(len(xy), UNEVEN_SHARING * neighbors) > LARGEST_SYSTEM:
            raise InputError(
                tr(
                    "MAX_NEIGHBORS of {count} needs systems of more than {limit} wells. Use 0 "
                    "(automatic) or at most {most}."
                ).format(
                    count=neighbors, limit=LARGEST_SYSTEM, most=LARGEST_SYSTEM // UNEVEN_SHARING
                )
            )
        self.patches = [Patch(lattice.window, np.arange(len(xy)))]
        if self.local:
            axes = variogram.search_axes
            self.patches = plan_patches(lattice, xy, cells, axes, neighbors or NEIGHBORS, check)
            if variogram.parting:
                self.patches = with_kin(self.patches, lattice, xy, variogram, check)
        self._supports = np.array([patch.support for patch in self.patches])
        largest = max(len(patch.wells) for patch in self.patches)
        self._system = lru_cache(max(1, 8_000_000 // largest**2))(self._factorize)

    def points(self, window: Window, listed: Array) -> Array:
        """The centres, stacked, of the window's cells with these flat indices."""
        rows, columns = np.divmod(listed, window.width)
        return self.lattice.points(window.row + rows + 0.5, window.column + columns + 0.5)

    def _factorize(self, index: int, noise: bytes) -> KrigingSystem:
        return KrigingSystem(
            self.xy[self.patches[index].wells], self.variogram, np.frombuffer(noise)
        )

    def _parts(self, window: Window) -> list[tuple[int, Window]]:
        """The patches that reach into the window, and where."""
        row, column, height, width = self._supports.T
        touching = (row < window.row + window.height) & (row + height > window.row)
        touching &= (column < window.column + window.width) & (column + width > window.column)
        indices = np.flatnonzero(touching).tolist()
        return [(index, self.patches[index].support.intersection(window)) for index in indices]

    def predict(
        self,
        window: Window,
        wanted: Array,
        columns: Array,
        noise: Array,
        step: Callable[[float], None] = lambda _: None,
        with_variance: bool = True,
    ) -> Array:
        """As KrigingSystem.predict, for the wanted cells of the window in row order."""
        blend = (_WholeBlend if wanted.all() else _MaskedBlend)(
            window, wanted, columns.shape[1] + 1
        )
        parts = self._parts(window)
        for done, (index, part) in enumerate(parts):
            chosen = wanted[part.within(window)]
            if not chosen.any():
                continue
            patch = self.patches[index]
            system = self._system(index, noise[patch.wells].tobytes())
            values = columns[patch.wells]
            predictor = Predictor(system, values, self._workspace, self.check, with_variance)
            for block, expansion, share in self._blocks(patch, predictor, part, chosen):
                step((done + share) / len(parts))
                rows, cols, expansion = blend.cells(block, expansion)
                if rows.size == 0:
                    continue
                points = self.lattice.points(rows + 0.5, cols + 0.5)
                found = predictor.at(points.reshape(2, -1), expansion)
                fade = patch.weights(rows, cols) if self.local else 1.0
                blend.add(block, found.reshape(-1, *points.shape[1:]), fade)
        total = blend.total
        return np.divide(total, blend.weight, out=total) if self.local else total

    def _blocks(
        self, patch: Patch, predictor: Predictor, part: Window, wanted: Array
    ) -> Iterator[tuple[Window, Expansion | None, float]]:
        """Blocks that tile the part, each with any expansion and the share done before it."""
        if np.count_nonzero(wanted) < 2000:
            yield part, None, 0.0
            return
        pieces = part.tiles(_PIECE, _PIECE) if part.size > 2 * _PIECE**2 else [part]
        wells = predictor.system.xy, self.cells[patch.wells]
        for done, piece in enumerate(pieces):
            blocks: list[tuple[Window, Expansion | None]] = [(piece, None)]
            # Across faults, covariances are not polynomials.
            smooth = predictor.dtype is np.float32 and not self.variogram.parting
            if smooth and wanted[piece.within(part)].mean() > 0.25:
                blocks = expansions(self.lattice, piece, *wells, self.variogram, predictor.gain)
            for block, expansion in blocks:
                yield block, expansion, done / len(pieces)


@dataclass(frozen=True)
class SubsetProblem:
    """The kriging problem of the cells that one subset of the secondaries covers."""

    drift: Drift
    columns: Array
    noise: Array


class GridCokriging:
    def __init__(self, model: Cokriging, wells: ScoredWells, kriging: GridKriging) -> None:
        self.model, self.wells, self.kriging = model, wells, kriging
        self._columns = model.columns(wells)
        self._subset = lru_cache(max(1, 4_000_000 // self._columns.size))(self._solve)

    def _solve(self, present: bytes) -> SubsetProblem:
        drift = self.model.drift(np.frombuffer(present, bool))
        columns = self._columns @ self.model.kriged_contrasts(drift)
        return SubsetProblem(drift, columns, self.model.noise(self.wells, drift))

    def subsets(
        self, window: Window, wanted: Array, secondaries: Array, step: Callable[[float], None]
    ) -> Iterator[tuple[Array | slice, SubsetProblem, Array, Array]]:
        """For each subset: which of the wanted cells, its problem, their drift terms, and the
        kriged contrasts. `secondaries` is variables by wanted cells, NaN where absent.
        """
        done, listed = 0.0, np.flatnonzero(wanted)
        for present, cells in patterns(np.isfinite(secondaries).T):
            subset = self._subset(present.tobytes())
            points = None
            if self.model.response.local is not None:
                points = self.kriging.points(window, listed[cells])
            here, chosen = self.model.terms(secondaries[:, cells], points), wanted
            if not isinstance(cells, slice):
                chosen = np.zeros(window.shape, bool)
                chosen.flat[listed[cells]] = True
            share = here.shape[1] / secondaries.shape[1]
            progress = partial(_within, step, done, share)
            kriged = self.kriging.predict(window, chosen, subset.columns, subset.noise, progress)
            done += share
            yield cells, subset, here, kriged

    def predict(
        self, window: Window, wanted: Array, secondaries: Array, step: Callable[[float], None]
    ) -> Array:
        """Mean and variance, stacked, of the wanted cells."""
        result = np.empty((2, secondaries.shape[1]))
        for cells, subset, here, kriged in self.subsets(window, wanted, secondaries, step):
            result[0, cells], result[1, cells] = self.model.combine(subset.drift, here, kriged)
        return result


def _within(step: Callable[[float], None], start: float, share: float, fraction: float) -> None:
    step(start + share * fraction)
