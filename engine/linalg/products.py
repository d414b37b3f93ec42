"""Large matrix products, through SciPy's BLAS.

QGIS for Windows has a NumPy built without a BLAS, where `@` is tens of times slower. Products with
a side of only two or three gain nothing from this, and may stay with `@`.
"""

from __future__ import annotations

import numpy as np
from scipy.linalg import blas

from ..arrays import Array


def product(left: Array, right: Array, out: Array | None = None, add: bool = False) -> Array:
    """`left @ right`, for matrices and vectors. float32 if both are; otherwise float64.

    `out` must be a C-contiguous matrix of the result's type. With `add`, it keeps what it holds.
    """
    if right.ndim == 1:
        return product(left, right[:, None])[..., 0]
    if left.ndim == 1:
        return product(left[None], right)[0]
    if not (left.size and right.size):  # which the BLAS refuses
        return out if add and out is not None else np.matmul(left, right, out=out)
    single = left.dtype == right.dtype == np.float32
    if out is None and 1 in (len(left), right.shape[1]):  # five times faster than as matrices
        matrix, vector = (right.T, left[0]) if len(left) == 1 else (left, right[:, 0])
        matrix, turned = _by_columns(matrix)
        found = (blas.sgemv if single else blas.dgemv)(1.0, matrix, vector, trans=turned)
        return found.reshape(len(left), -1)
    multiply = blas.sgemm if single else blas.dgemm
    # The BLAS stores by columns, so it is asked for the transposed product, and copies nothing.
    (first, turn_first), (second, turn_second) = _by_columns(right.T), _by_columns(left.T)
    into = None if out is None else out.T
    return multiply(1.0, first, second, float(add), into, turn_first, turn_second, True).T


def add_products(left: Array, rights: Array, ends: Array, out: Array) -> None:
    """Each run of rows, up to one of the `ends`, times its own of the `rights`.

    All are float32 and C-contiguous. The runs are many and short, so nothing is checked.
    """
    left, out, stops = left.T, out.T, ends.tolist()
    for right, start, end in zip(rights.transpose(0, 2, 1), [0, *stops], stops):
        if end > start:
            blas.sgemm(1.0, right, left[:, start:end], 1.0, out[:, start:end], 0, 0, True)


def whitened(triangle: Array, block: Array) -> Array:
    """A lower triangle, stored by columns, times a block, which is overwritten."""
    multiply = blas.strmm if block.dtype == np.float32 else blas.dtrmm
    return multiply(1.0, triangle, block.T, side=1, lower=1, trans_a=1, overwrite_b=1).T


def flushed(matrix: Array, dtype: type = np.float32) -> Array:
    """A copy by rows, whose tiniest numbers are zero: subnormal products are very slow."""
    copy: Array = np.array(matrix, dtype, order="C")
    copy += 1e-10
    copy -= 1e-10
    return copy


def _by_columns(matrix: Array) -> tuple[Array, bool]:
    """The matrix as the BLAS takes it, and whether that is its transpose."""
    turned = matrix.flags.c_contiguous and not matrix.flags.f_contiguous
    return (matrix.T, True) if turned else (matrix, False)
