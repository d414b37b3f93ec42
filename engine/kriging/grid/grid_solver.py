"""Kriging over windows of a grid. A window's result does not depend on any other window."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...geometry.lattice import Lattice, Window
from ...geometry.sites import Sites
from ...variography.variogram import Variogram
from .block_covariances import Workspace
from .noise_variants import NoiseCorrections, with_errors
from .patch_kriging import PatchKriging
from .patch_solver import PatchSolver
from .patches import Patch
from .predictor import Predictor

# The side of the largest block of cells that is kriged at once.
_PIECE = 256


class Variants(NamedTuple):
    """Other error variances of the wells. A cell of the window whose entry in `chosen` is not
    negative is kriged with those `noises`. For `errors`, see noise_variants.with_errors.
    """

    chosen: Array
    noises: Sequence[Array]
    errors: Array | None = None


class GridSolver(PatchSolver):
    """With every patch planned once."""

    def __init__(
        self,
        lattice: Lattice,
        sites: Sites,
        variogram: Variogram,
        neighbors: int,
        check: Callable[[], None],
    ) -> None:
        super().__init__(lattice, sites, variogram, neighbors, check)
        self.patches = self.plan()
        self._supports = np.array([patch.support for patch in self.patches])

    @cached_property
    def _workspace(self) -> Workspace:
        return Workspace()

    @property
    def largest_system(self) -> int:
        return max(len(patch.wells) for patch in self.patches)

    def patches_around(self, cells: Array) -> list[Patch]:
        return self.patches

    def points(self, window: Window, listed: Array) -> Array:
        """The centres, stacked, of the window's cells with these flat indices."""
        rows, columns = np.divmod(listed, window.width)
        return self.lattice.points(window.row + rows + 0.5, window.column + columns + 0.5)

    def _parts(self, window: Window) -> list[tuple[int, Window]]:
        """The patches that reach into the window, and where."""
        row, column, height, width = self._supports.T
        touching = (row < window.row + window.height) & (row + height > window.row)
        touching &= (column < window.column + window.width) & (column + width > window.column)
        indices = np.flatnonzero(touching).tolist()
        return [(index, self.patches[index].support.intersection(window)) for index in indices]

    def krige_window(
        self,
        window: Window,
        wanted: Array,
        columns: Array,
        noise: Array,
        step: Callable[[float], None] = lambda _: None,
        with_variance: bool = True,
        variants: Variants | None = None,
    ) -> Array:
        """As KrigingSystem.predict, for the wanted cells of the window in row order."""
        total = np.zeros((columns.shape[1] + 1, *window.shape), np.float32)
        weight, parts = np.zeros(window.shape, np.float32), self._parts(window)
        for done, (index, part) in enumerate(parts):
            patch, place = self.patches[index], part.within(window)
            if not wanted[place].any():
                continue
            own = variants and variants._replace(chosen=variants.chosen[place])
            pieces = self._pieces(
                patch.wells, part, wanted[place], columns[patch.wells], noise, with_variance, own
            )
            for piece, found, share in pieces:
                step((done + share) / len(parts))
                place = piece.within(window)
                np.maximum(found[-1], 0, out=found[-1])
                if self.local:
                    fade = patch.weights(piece.rows[:, None], piece.columns).astype(np.float32)
                    found *= fade
                    weight[place] += fade
                total[(slice(None), *place)] += found
        total, weight = total.reshape(len(total), -1), weight.ravel()
        if not wanted.all():
            listed = np.flatnonzero(wanted)
            total, weight = total.take(listed, 1), weight[listed]
        if self.local:
            total /= weight
        return total.astype(float)

    def _pieces(
        self,
        wells: Array,
        part: Window,
        wanted: Array,
        columns: Array,
        noise: Array,
        with_variance: bool,
        variants: Variants | None,
    ) -> Iterator[tuple[Window, Array, float]]:
        """Pieces of a patch's part, each with its result and the share done with it."""
        errors = None if variants is None or variants.errors is None else variants.errors[wells]

        def with_noise(own: Array) -> PatchKriging:
            system = self.system(wells, own)
            values = with_errors(columns, errors, noise[wells], own)
            predictor = Predictor(
                system, self.variogram, values, self._workspace, self.check, with_variance
            )
            return PatchKriging(self.lattice, self.cells[wells], predictor)

        kriging, corrections, apart = with_noise(noise[wells]), None, []
        if variants is not None:
            counts = np.bincount(variants.chosen.ravel() + 1, minlength=len(variants.noises) + 1)
            used = np.flatnonzero(counts[1:])
            noises = np.reshape([variants.noises[each][wells] for each in used], (-1, len(wells)))
            corrections = NoiseCorrections(kriging.predictor, noises, errors)
            numbers = np.full(len(counts), -1, np.int16)
            if len(corrections.wells):
                numbers[used] = np.where(corrections.apart, -1, np.arange(len(used)))
            apart = list(zip(used[corrections.apart], noises[corrections.apart]))
        pieces = part.even_tiles(_PIECE)
        for done, piece in enumerate(pieces, 1):
            chosen = wanted[piece.within(part)]
            if variants is None or corrections is None:
                yield piece, kriging.over(piece, chosen), done / len(pieces)
                continue
            own = variants.chosen[piece.within(part)]
            found = kriging.corrected(piece, chosen, numbers[own], corrections)
            for variant, its_noise in apart:
                if (marked := own == variant).any():
                    rows, across = np.nonzero(marked)
                    points = self.lattice.points(
                        piece.row + rows + 0.5, piece.column + across + 0.5
                    )
                    found[:, rows, across] = with_noise(its_noise).predictor.at(points)
            yield piece, found, done / len(pieces)
