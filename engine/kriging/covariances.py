"""Covariances between wells and blocks of targets, computed in place in cache-sized buffers."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..matrix_products import product
from .variogram import CAPS, Variogram, correlate

# Numbers in a block: a few such float32 arrays stay in a core's cache.
BLOCK_ENTRIES = 100_000
_LEAST_TARGETS = 384


class Workspace:
    """Buffers that serve block after block: fresh ones would cost a page fault every 4 kB."""

    def __init__(self) -> None:
        self._buffers: dict[tuple[str, type], Array] = {}

    def array(self, name: str, shape: tuple[int, ...], dtype: type, fill: float = 0.0) -> Array:
        size = shape[0] * shape[1]
        buffer = self._buffers.get((name, dtype))
        if buffer is None or len(buffer) < size + 64:
            # The spare end matters: NumPy 1 leaves its fast loops for arrays that touch.
            buffer = self._buffers[name, dtype] = np.full(size + size // 4 + 64, fill, dtype)
        return buffer[:size].reshape(shape)


def block_size(rows: int, targets: int) -> int:
    """Equal blocks, none much above BLOCK_ENTRIES."""
    blocks = -(-targets // max(BLOCK_ENTRIES // max(rows, 1), _LEAST_TARGETS))
    return max(1, -(-targets // max(blocks, 1)))


class BlockCorrelations:
    """Covariances without the nugget, in units of `unit`, between wells and runs of targets.

    Points are rows of x and y. All their differences come from one thin matrix product, which
    is far faster than broadcasting.
    """

    def __init__(
        self, wells: Array, targets: Array, variogram: Variogram, dtype: type, workspace: Workspace
    ) -> None:
        self.parts, self.dtype, self.workspace = variogram.structures, dtype, workspace
        self.unit = self.parts[0].sill if self.parts else 1.0
        centre = targets[:, [targets.shape[1] // 2]]
        self.targets: Array = np.ones((3, targets.shape[1]), dtype)
        np.subtract(targets, centre, out=self.targets[:2], casting="same_kind")
        self.lefts = []
        for part in self.parts:
            left: Array = np.empty((2, wells.shape[1], 3), dtype)
            left[:, :, :2] = -part.axes.T[:, None]
            left[:, :, 2] = part.axes.T @ (wells - centre)
            self.lefts.append(left.reshape(-1, 3))

    def fill(self, run: slice, out: Array) -> None:
        if not self.parts:
            out[:] = 0
        count, array = out.shape[0], self.workspace.array
        both = array("differences", (2 * count, out.shape[1]), self.dtype)
        for index, (part, left) in enumerate(zip(self.parts, self.lefts)):
            squared = array("other", out.shape, self.dtype) if index else out
            product(left, self.targets[:, run], out=both)
            both *= both
            np.add(both[:count], both[count:], out=squared)
            # An array as the cap is five times faster than a number.
            cap = array(part.shape, out.shape, self.dtype, CAPS[part.shape])
            correlate(part.shape, squared, both[:count], cap)
            if index:
                squared *= part.sill / self.unit
                out += squared
