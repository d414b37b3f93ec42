"""Simple kriging from one set of wells: one factorization serves any number of targets."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np
from scipy.linalg import blas, lapack
from scipy.spatial import cKDTree

from ..arrays import Array
from ..matrix_products import product
from .covariances import BlockCorrelations, Workspace, block_size
from .farfield import Expansion
from .variogram import Variogram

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

    def at(self, targets: Array, expansion: Expansion | None = None) -> Array:
        """As KrigingSystem.predict. The expansion's terms have a column for each target."""
        system, count = self.system, targets.shape[1]
        wells = system.xy if expansion is None else system.xy[expansion.near]
        near = len(wells)
        blocks = BlockCorrelations(wells.T, targets, system.variogram, self.dtype, self.workspace)
        dual, whitener = self._operators(blocks.unit, expansion)
        multiply = blas.strmm if self.dtype is np.float32 else blas.dtrmm
        found: Array = np.zeros((len(dual) + 1, count), self.dtype)
        size = block_size(dual.shape[1], count)
        for start in range(0, count, size):
            self.check()
            run = slice(start, min(start + size, count))
            block = self.workspace.array("block", (dual.shape[1], run.stop - start), self.dtype)
            blocks.fill(run, block[:near])
            if expansion is not None:
                block[near:] = expansion.terms[:, run]
            found[:-1, run] = product(dual, block)
            if self.with_variance:
                block = multiply(
                    1.0, whitener, block.T, side=1, lower=1, trans_a=1, overwrite_b=1
                ).T
                np.einsum("ij,ij->j", block, block, out=found[-1, run])
        result = found.astype(float)
        np.maximum(system.variogram.sill - result[-1], 0, out=result[-1])
        self._honour_wells(targets, result)
        return result

    def _operators(self, unit: float, expansion: Expansion | None) -> tuple[Array, Array]:
        """What turns a block into estimates, and the triangle that gives explained variance."""
        dual, whitener = self.dual.T, self.system.whitener
        if expansion is None:
            dual = dual * unit
            whitener = whitener * unit if self.with_variance else whitener[:0]
        else:
            near, far = expansion.near, expansion.coefficients
            dual = np.hstack([dual[:, near] * unit, product(dual, far)])
            if self.with_variance:
                whitener = _triangle(np.hstack([whitener[:, near] * unit, product(whitener, far)]))
        return np.ascontiguousarray(dual, self.dtype), np.asfortranarray(whitener, self.dtype)

    def _honour_wells(self, targets: Array, result: Array) -> None:
        """A target that is a well shares its nugget too."""
        system = self.system
        low, high = targets.min(1) - system.touching, targets.max(1) + system.touching
        if not ((system.xy >= low) & (system.xy <= high)).all(1).any():
            return
        # Matching x first leaves next to nothing to measure.
        after = np.searchsorted(system.eastings, targets[0] - system.touching)
        suspects = np.flatnonzero(system.eastings[after] <= targets[0] + system.touching)
        if len(suspects) == 0:
            return
        distances, wells = system.tree.query(targets[:, suspects].T, 1, 0, 2, 2 * system.touching)
        cells, wells = suspects[np.isfinite(distances)], wells[np.isfinite(distances)]
        # The target's covariances are the matrix's own column, less the well's noise.
        noise = system.noise[wells]
        result[:-1, cells] = self.columns[wells].T - noise * self.dual[wells].T
        result[-1, cells] = np.maximum(noise - noise**2 * system.precision_diagonal[wells], 0)


def _triangle(matrix: Array) -> Array:
    """Lower triangular T with T'T = M'M, to rounding."""
    # Only its lower half is filled, which is the half that `cholesky` reads once it is reversed.
    gram = blas.dsyrk(1.0, matrix.T, lower=True)
    gram.flat[:: len(gram) + 1] += 1e-13 * gram.diagonal().max() + 1e-30
    triangle = cholesky(gram[::-1, ::-1]).T[::-1, ::-1]
    return np.where(np.abs(triangle) < 1e-15, 0.0, triangle)
