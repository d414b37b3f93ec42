"""Simple kriging of blocks of cells from one system, in place and mostly in single precision."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from ...arrays import Array
from ...linalg.products import flushed, product, whitened
from ...variography.variogram import Variogram
from ..system import KrigingSystem
from .block_covariances import BlockCorrelations, Workspace, block_size

# Past this amplification of rounding errors, float32 would show in the map.
SINGLE_PRECISION_GAIN = 150.0


class FarField(Protocol):
    """Stands in for all but the `near` wells over a block of cells. See farfield.Expansion."""

    near: Array
    triangle: Array

    def add(self, rows: slice, out: Array) -> None: ...

    def add_weights(self, rows: slice, cells: Array, out: Array) -> None: ...


class WeightsWanted(NamedTuple):
    """Asks for the kriging weights of some `wells`. Each target whose entry in `slots` is not
    negative has them put in that row of `found`.
    """

    wells: Array
    slots: Array
    found: Array


class Predictor:
    """Kriges fixed columns of values, in float32 where the system allows it."""

    def __init__(
        self,
        system: KrigingSystem,
        variogram: Variogram,
        columns: Array,
        workspace: Workspace,
        check: Callable[[], None],
        with_variance: bool = True,
    ) -> None:
        self.system, self.columns, self.with_variance = system, columns, with_variance
        self.variogram, self.workspace, self.check = variogram, workspace, check
        self.dual = system.solve(columns)
        sill = variogram.sill
        self.gain = max(
            np.sqrt(system.precision_diagonal.max() * sill),
            sill * np.sqrt(np.einsum("ij,ij->j", self.dual, self.dual).max(initial=0)) / 4,
        )
        self.dtype = np.float32 if self.gain < SINGLE_PRECISION_GAIN else np.float64

    @cached_property
    def whitener(self) -> Array:
        return np.asfortranarray(self.system.whitener, self.dtype)

    def at(self, targets: Array) -> Array:
        """As KrigingSystem.predict."""
        found = np.empty((self.columns.shape[1] + 1, targets.shape[1], 1))
        self.fill(targets[..., None], found)
        self.honour_wells(targets[..., None], found)
        np.maximum(found[-1], 0, out=found[-1])
        return found[..., 0]

    def fill(
        self,
        targets: Array,
        out: Array,
        far: FarField | None = None,
        wanted: WeightsWanted | None = None,
    ) -> None:
        """For rows by columns of targets, none of which is a well. Rounding may leave a variance
        just below zero.
        """
        system, dtype, (height, width) = self.system, self.dtype, targets.shape[1:]
        near = slice(None) if far is None else far.near
        wells, dual = system.sites.xy[near], np.ascontiguousarray(self.dual[near].T, dtype)
        count, variogram = len(wells), self.variogram
        blocks = BlockCorrelations(
            wells.T, targets.reshape(2, -1), variogram, dtype, self.workspace
        )
        if wanted is not None:
            precision = flushed(system.precision[wanted.wells][:, near].T, dtype)
        size = -(-block_size(count + len(out), height * width) // width)
        for start in range(0, height, size):
            self.check()
            rows = slice(start, min(start + size, height))
            run = slice(start * width, rows.stop * width)
            buffer = self.workspace.array("block", (count + len(out), run.stop - run.start), dtype)
            block, found = buffer[:count], buffer[count:]
            blocks.fill(run, block)
            found[:-1], found[-1] = 0, variogram.sill
            if far is not None:
                far.add(rows, buffer)
            product(dual, block, found[:-1], add=True)
            if wanted is not None:
                slots = wanted.slots[rows].ravel()
                cells = np.flatnonzero(slots >= 0)
                weights = self.workspace.array(
                    "own weights", (len(cells), len(wanted.wells)), dtype
                )
                product(block.take(cells, 1, mode="wrap").T, precision, weights)
                if far is not None:
                    far.add_weights(rows, cells, weights)
                wanted.found[slots[cells]] = weights
            if self.with_variance and count:
                block = whitened(self.whitener if far is None else far.triangle, block)
                found[-1] -= np.einsum("ij,ij->j", block, block)
            out[:, rows] = found.reshape(len(out), -1, width)

    def honour_wells(self, targets: Array, out: Array, wanted: WeightsWanted | None = None) -> None:
        """Mends what `fill` gave: a target that is a well shares its nugget too."""
        system = self.system
        hits, wells = system.coincident(targets.reshape(2, -1).T)
        rows, columns = np.divmod(hits, targets.shape[2])
        out[:, rows, columns] = system.at_wells(wells, self.columns, self.dual)
        if wanted is not None and len(wells):
            slots, own = wanted.slots[rows, columns], wells[:, None] == wanted.wells
            weights = (
                own - system.noise[wells, None] * system.precision[np.ix_(wells, wanted.wells)]
            )
            wanted.found[slots[slots >= 0]] = weights[slots >= 0]
