"""Simple kriging from one set of wells: one factorization serves any number of targets."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.linalg import blas, lapack

from ..arrays import Array
from .variogram import Structure, Variogram, correlate

# Covariances a block: two such float32 arrays stay in a core's cache.
BLOCK_ENTRIES = 110_000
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

    def solve(self, columns: Array) -> Array:
        return self.whitener.T @ (self.whitener @ columns)

    def leave_one_out(self, columns: Array) -> tuple[Array, Array]:
        """Each well's columns less their estimates from the others, and that error's variance."""
        variance = 1 / self.precision_diagonal
        return self.solve(columns) * variance[:, None], variance

    def predict(
        self,
        targets: Array,
        columns: Array,
        check: Callable[[], None] = lambda: None,
        with_variance: bool = True,
    ) -> Array:
        """Krige each column of values at the wells. The last row returned is the variance.

        `targets` has shape (2, m), and runs fastest when neighbours follow one another.
        """
        sill = self.variogram.sill
        dual = self.solve(columns)
        gain = max(
            np.sqrt(self.precision_diagonal.max() * sill),
            sill * np.sqrt(np.einsum("ij,ij->j", dual, dual).max(initial=0)) / 4,
        )
        dtype = np.float32 if gain < SINGLE_PRECISION_GAIN else np.float64
        multiply = blas.strmm if dtype is np.float32 else blas.dtrmm
        blocks = _CovarianceBlocks(self.xy, self.variogram, dtype, targets.shape[1])
        whitener = np.asfortranarray(self.whitener * blocks.unit, dtype)
        dual = np.ascontiguousarray(dual.T * blocks.unit, dtype)
        result: Array = np.zeros((len(dual) + 1, targets.shape[1]), dtype)
        exact = []
        for start in range(0, targets.shape[1], blocks.size):
            check()
            part = slice(start, start + blocks.size)
            covariances, wells, cells = blocks.at(targets[:, part])
            result[:-1, part] = dual @ covariances
            if with_variance:
                whitened = multiply(
                    1.0, whitener, covariances.T, side=1, lower=1, trans_a=1, overwrite_b=1
                ).T
                np.einsum("ij,ij->j", whitened, whitened, out=result[-1, part])
            if len(wells):
                exact.append((wells, cells + start))
        result = result.astype(float)
        np.maximum(sill - result[-1], 0, out=result[-1])
        for wells, cells in exact:
            certain = self.noise[wells] == 0
            result[:-1, cells[certain]] = columns[wells[certain]].T
            result[-1, cells[certain]] = 0.0
        return result


class _CovarianceBlocks:
    """Wells-by-targets covariances, divided by `unit`, computed in reused buffers."""

    def __init__(self, xy: Array, variogram: Variogram, dtype: type, targets: int) -> None:
        self.parts = variogram.structures or (Structure("Exp", 0.0, 1.0, 1.0),)
        self.unit = self.parts[0].sill or 1.0
        self.nugget = variogram.nugget / self.unit
        self.xy = np.ascontiguousarray(xy.T)
        self.axes = [part.axes.T for part in self.parts]
        # Closer than this, a well and a target are one point but for rounding.
        self.touching = (1e-14 * np.abs(xy).max() + 1e-10 * np.ptp(xy, axis=0).max()) ** 2
        largest = max(BLOCK_ENTRIES // len(xy), 512)
        self.size = max(1, -(-targets // max(1, -(-targets // largest))))
        self.buffers: Array = np.empty((3, len(xy) * self.size), dtype)
        self.left: Array = np.ones((len(xy), 4), dtype)
        self.right: Array = np.ones((4, self.size), dtype)

    def at(self, targets: Array) -> tuple[Array, Array, Array]:
        """The block, and the wells and targets that coincide in it."""
        count = targets.shape[1]
        total, scratch, other = (
            buffer[: len(self.left) * count].reshape(-1, count) for buffer in self.buffers
        )
        low, high = targets.min(1, keepdims=True), targets.max(1, keepdims=True)
        centre, half = (low + high) / 2, (high - low) / 2
        wells, targets = self.xy - centre, targets - centre
        for index, (part, axes) in enumerate(zip(self.parts, self.axes)):
            squared = other if index else total
            self._squared_distances(axes @ wells, axes @ targets, squared)
            correlate(part.shape, squared, scratch)
            if part.sill != self.unit:
                squared *= part.sill / self.unit
            if index:
                total += squared
        inside = np.flatnonzero((np.abs(wells) <= half + np.sqrt(self.touching)).all(0))
        if len(inside) == 0:
            return total, inside, inside
        rows, cells = np.nonzero(_exact_squares(wells[:, inside], targets) <= self.touching)
        total[inside[rows], cells] += self.nugget
        return total, inside[rows], cells

    def _squared_distances(self, wells: Array, targets: Array, out: Array) -> None:
        """|w|² + |t|² - 2 w·t as one matrix product; exactly for the wells where that cancels."""
        right = self.right[:, : targets.shape[1]]
        self.left[:, :2] = -2 * wells.T
        self.left[:, 2] = wells[0] ** 2 + wells[1] ** 2
        right[:2] = targets
        right[3] = targets[0] ** 2 + targets[1] ** 2
        np.matmul(self.left, right, out=out)
        margin = 0.05 * np.sqrt(right[3].max())
        low, high = targets.min(1, keepdims=True), targets.max(1, keepdims=True)
        near = np.flatnonzero(((wells >= low - margin) & (wells <= high + margin)).all(0))
        if len(near):
            out[near] = _exact_squares(wells[:, near], targets)


def _exact_squares(wells: Array, targets: Array) -> Array:
    east, north = wells[0, :, None] - targets[0], wells[1, :, None] - targets[1]
    east *= east
    north *= north
    east += north
    return east
