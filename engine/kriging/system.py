"""Simple kriging from one set of wells: one factorization serves any number of targets."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np
from scipy.linalg import blas, lapack
from scipy.spatial import cKDTree

from ..arrays import Array
from ..linalg.products import flushed, product
from ..variography.variogram import Variogram
from .grid.block_covariances import BlockCorrelations, Workspace, block_size

# Past this amplification of rounding errors, float32 would show in the map.
SINGLE_PRECISION_GAIN = 150.0


def cholesky(matrix: Array) -> Array:
    """The lower factor. Adds the least jitter that rounding makes necessary."""
    for jitter in (0.0, 1e-10, 1e-8, 1e-6, 1e-4):
        trial = matrix + np.diag(jitter * np.diag(matrix)) if jitter else matrix
        factor, failed = lapack.dpotrf(trial.T, lower=True, clean=True)
        if not failed:
            return factor
    raise np.linalg.LinAlgError("the covariance matrix is not positive definite")


class KrigingSystem:
    """`noise` is each well's error variance, which the estimates filter out."""

    def __init__(self, xy: Array, variogram: Variogram, noise: Array) -> None:
        self.xy, self.variogram, self.noise = xy, variogram, noise
        factor = cholesky(variogram.matrix(xy, noise))
        self.whitener = lapack.dtrtri(factor, lower=True, overwrite_c=True)[0]
        self.whitener[np.abs(self.whitener) < 1e-15] = 0.0  # subnormal in float32, and slow
        self.precision_diagonal = np.einsum("ij,ij->j", self.whitener, self.whitener)
        # Closer than this, a well and a target are one point but for rounding.
        self.touching = 1e-14 * np.abs(xy).max() + 1e-10 * np.ptp(xy, axis=0).max() + 1e-100
        self.eastings = np.append(np.sort(xy[:, 0]), np.inf)

    @cached_property
    def tree(self) -> cKDTree:
        return cKDTree(self.xy)

    @cached_property
    def precision(self) -> Array:
        """The inverse of the covariance matrix."""
        lower = lapack.dlauum(self.whitener, lower=True)[0]
        lower += np.tril(lower, -1).T
        return lower.T

    def solve(self, columns: Array) -> Array:
        return product(self.whitener.T, product(self.whitener, columns))

    def leave_one_out(self, columns: Array) -> tuple[Array, Array]:
        """Each well's columns less their estimates from the others, and that error's variance."""
        variance = 1 / self.precision_diagonal
        return self.solve(columns) * variance[:, None], variance

    def predict(
        self, targets: Array, columns: Array, check: Callable[[], None] = lambda: None
    ) -> Array:
        """Krige each column of values at the wells. The last row returned is the variance.

        `targets` has shape (2, m).
        """
        return Predictor(self, columns, Workspace(), check).at(targets)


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
        columns: Array,
        workspace: Workspace,
        check: Callable[[], None],
        with_variance: bool = True,
    ) -> None:
        self.system, self.columns, self.with_variance = system, columns, with_variance
        self.workspace, self.check = workspace, check
        self.dual = system.solve(columns)
        sill = system.variogram.sill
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
        wells, dual = system.xy[near], np.ascontiguousarray(self.dual[near].T, dtype)
        count, variogram = len(wells), system.variogram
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
        system, flat = self.system, targets.reshape(2, -1)
        # Matching x first leaves next to nothing to measure.
        after = np.searchsorted(system.eastings, flat[0] - system.touching)
        suspects = np.flatnonzero(system.eastings[after] <= flat[0] + system.touching)
        if len(suspects) == 0:
            return
        distances, wells = system.tree.query(flat[:, suspects].T, 1, 0, 2, 2 * system.touching)
        hits = np.isfinite(distances)
        (rows, columns), wells = np.divmod(suspects[hits], targets.shape[2]), wells[hits]
        # The target's covariances are the matrix's own column, less the well's noise.
        noise = system.noise[wells]
        out[:-1, rows, columns] = self.columns[wells].T - noise * self.dual[wells].T
        out[-1, rows, columns] = noise - noise**2 * system.precision_diagonal[wells]
        if wanted is not None:
            slots, own = wanted.slots[rows, columns], wells[:, None] == wanted.wells
            weights = own - noise[:, None] * system.precision[np.ix_(wells, wanted.wells)]
            wanted.found[slots[slots >= 0]] = weights[slots >= 0]


def whitened(triangle: Array, block: Array) -> Array:
    """A lower triangle, stored by columns, times a block, which is overwritten."""
    multiply = blas.strmm if block.dtype == np.float32 else blas.dtrmm
    return multiply(1.0, triangle, block.T, side=1, lower=1, trans_a=1, overwrite_b=1).T
