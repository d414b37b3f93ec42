"""Covariances between wells and blocks of targets, computed in place in cache-sized buffers."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...covariance.fault_barrier import FaultBarrier
from ...covariance.structures import CAPS, correlate
from ...linalg.products import product
from ...variography.variogram import Variogram
from .radial_table import radial_table

# Numbers in a block: a few such float32 arrays stay in a core's cache.
BLOCK_ENTRIES = 100_000
_LEAST_TARGETS = 384
# Targets whose faults are worked out together.
_STRETCH = 4096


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
    """Covariances without the nugget, between wells and runs of targets.

    Points are rows of x and y. All their differences come from one thin matrix product, which
    is far faster than broadcasting.
    """

    def __init__(
        self, wells: Array, targets: Array, variogram: Variogram, dtype: type, workspace: Workspace
    ) -> None:
        self.parts, self.dtype, self.workspace = variogram.structures, dtype, workspace
        centre = targets[:, [targets.shape[1] // 2]]
        self.targets: Array = np.ones((3, targets.shape[1]), dtype)
        np.subtract(targets, centre, out=self.targets[:2], casting="same_kind")
        self.table = radial_table(variogram, wells, targets) if dtype is np.float32 else None
        metrics = [part.axes for part in self.parts]
        if self.table is not None:
            metrics = [self.table[0]]
        self.lefts = []
        for axes in metrics:
            left: Array = np.empty((2, wells.shape[1], 3), dtype)
            left[:, :, :2] = -axes.T[:, None]
            left[:, :, 2] = axes.T @ (wells - centre)
            self.lefts.append(left.reshape(-1, 3))
        self.across = variogram.barrier and _AcrossFaults(variogram.barrier, wells, targets, dtype)

    def _look_up(self, intercepts: Array, slopes: Array, squared: Array, scratch: Array) -> None:
        distance = np.sqrt(squared, out=squared)
        pieces = self.workspace.array("pieces", distance.shape, np.intp)
        np.copyto(pieces, distance, casting="unsafe")
        distance *= slopes.take(pieces, out=scratch, mode="wrap")
        distance += intercepts.take(pieces, out=scratch, mode="wrap")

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
            if self.table is not None:
                self._look_up(*self.table[1:], squared, both[:count])
                break
            # An array as the cap is five times faster than a number.
            cap = array(part.shape, out.shape, self.dtype, CAPS[part.shape])
            correlate(part.shape, squared, both[:count], cap, part.sill)
            if index:
                out += squared
        if self.across:
            kept = array("other", out.shape, self.dtype)
            self.across.exponents(run, kept)
            np.maximum(kept, array("floor", out.shape, self.dtype, -20.0), out=kept)
            out *= np.exp(kept, out=kept)


class _AcrossFaults:
    """Minus the rate times the crossings, as one product over the traces near the targets."""

    def __init__(self, barrier: FaultBarrier, wells: Array, targets: Array, dtype: type) -> None:
        self.faults, self.rate, self.targets, self.dtype = (
            barrier.faults,
            barrier.rate,
            targets,
            dtype,
        )
        self.wells, self.stretch = self.faults.at(wells.T), range(0)
        self.squares = np.square(self.wells.values, dtype=float).sum(0)

    def exponents(self, run: slice, out: Array) -> None:
        if run.start not in self.stretch or run.stop - 1 not in self.stretch:
            size = run.stop - run.start
            self._prepare(range(run.start, run.start + size * max(_STRETCH // size, 1)))
        first = self.stretch.start
        product(self.left, self.right[:, run.start - first : run.stop - first], out=out)

    def _prepare(self, stretch: range) -> None:
        traces, values = self.faults.sides(self.targets[:, stretch.start : stretch.stop])
        # About one of the targets, so that little cancels in single precision.
        centre: Array = values[:, [values.shape[1] // 2]].astype(self.dtype)
        wells = self.wells.of(traces)
        own = self.squares - (wells**2).sum(0) + ((wells - centre) ** 2).sum(0)
        left: Array = np.vstack([2 * (wells - centre), -np.ones(len(own)), -own])
        self.stretch = stretch
        self.left: Array = np.ascontiguousarray(self.rate * left.T, self.dtype)
        self.right: Array = np.ones((len(traces) + 2, values.shape[1]), self.dtype)
        moved = np.subtract(values, centre, out=self.right[:-2])
        np.einsum("ij,ij->j", moved, moved, out=self.right[-2])
