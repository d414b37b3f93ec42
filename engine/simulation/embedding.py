"""Gaussian fields on a lattice of parallelograms, by circulant embedding. No nugget."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from scipy import fft

from ..arrays import Array
from ..covariance.structures import Structure, correlate
from ..variography.variogram import Variogram
from .waves import TAIL, Waves

# In ranges, where each shape's correlation has fallen to a thousandth.
_REACH = {"Sph": 1.0, "Exp": 2.31, "Gau": 1.52, "Mat": 1.95}
_LEAST_PADDING, _MOST_PADDING = 64, 512
_CHUNK_VALUES = 500_000


class LatticeCovariance:
    """The part of a variogram that fits a torus, in lags of rows and columns.

    Structures that would need more padding than half the lattice leave the rest to `waves`.
    `reach` is the lag, in rows and in columns, past which nothing is correlated.
    """

    def __init__(self, variogram: Variogram, steps: Array, shape: tuple[int, int]) -> None:
        padding = np.clip(np.array(shape) / 2, _LEAST_PADDING, _MOST_PADDING)
        self.waves: list[Waves] = []
        self._parts: list[tuple[Array, Callable[[Array], Array]]] = []
        reaches = [np.zeros(2)]
        for structure in variogram.structures:
            metric = steps @ structure.axes
            cells_per_range = np.linalg.norm(np.linalg.inv(metric), axis=0)
            room = float((padding / cells_per_range).min())
            if room < _REACH[structure.shape]:
                self.waves.append(Waves(structure, steps, room))
                self._parts.append((metric, self.waves[-1].remainder))
            else:
                self._parts.append((metric, partial(_whole, structure)))
            reaches.append(min(room, _REACH[structure.shape]) * cells_per_range)
        self.reach = np.ceil(np.max(reaches, axis=0)).astype(int)

    def __call__(self, rows: Array, columns: Array) -> Array:
        total = np.zeros(np.broadcast_shapes(rows.shape, columns.shape))
        for ((a, b), (c, d)), covariance in self._parts:
            total += covariance((a * rows + c * columns) ** 2 + (b * rows + d * columns) ** 2)
        return total


def _whole(structure: Structure, squared: Array) -> Array:
    return structure.sill * correlate(structure.shape, squared)


class Torus:
    """Wider than the lattice by the covariance's reach, so that opposite edges are unrelated.

    The covariance is wrapped around it and summed, which keeps the spectrum from going negative.
    `clipped` is the little variance by which it still did.
    """

    def __init__(
        self, covariance: LatticeCovariance, shape: tuple[int, int], check: Callable[[], None]
    ) -> None:
        self.shape = shape
        tails = np.ceil(TAIL * covariance.reach).astype(int)
        sides = np.maximum(shape + covariance.reach, tails + 1)
        height, width = (fft.next_fast_len(int(side), real=True) for side in sides)
        self._width = width
        down, across = (np.arange(-tail, tail + 1) for tail in tails)
        # Rows of negative lags mirror the others, so their transforms are the conjugates.
        half = np.empty((tails[0] + 1, width // 2 + 1), complex)
        for rows in _chunks(len(half), width, check):
            half[rows] = fft.rfft(_wrapped(covariance(down[tails[0] :][rows, None], across), width))
        self._amplitude = np.empty((half.shape[1], height), np.float32)
        self.clipped = 0.0
        for columns in _chunks(half.shape[1], height, check):
            part = half[:, columns].T
            spectrum = fft.fft(_wrapped(np.hstack([part[:, :0:-1].conj(), part]), height)).real
            spectrum /= height * width
            self.clipped -= 2 * float(np.minimum(spectrum, 0).sum())
            # Times what the inverse transforms divide by: SciPy 1.5 cannot be told not to.
            self._amplitude[columns] = np.sqrt(np.maximum(spectrum, 0) / 2) * (height * width)
        # The real transform drops the imaginary half of the frequencies that have no mirror.
        self._amplitude[[0] if width % 2 else [0, -1]] *= np.sqrt(2)

    def draw(self, rng: np.random.Generator, check: Callable[[], None]) -> Array:
        height, width = self.shape
        count, length = self._amplitude.shape
        half = np.empty((height, count), np.complex64)
        for part in _chunks(count, length, check):
            amplitude = self._amplitude[part]
            noise = standard_normals(rng, len(amplitude), 2 * length).view(np.complex64)
            noise *= amplitude
            half[:, part] = fft.ifft(noise, overwrite_x=True)[:, :height].T
        nodes = np.empty(self.shape, np.float32)
        for part in _chunks(height, self._width, check):
            nodes[part] = fft.irfft(half[part], self._width)[:, :width]
        return nodes


def standard_normals(rng: np.random.Generator, rows: int, columns: int) -> Array:
    """Box and Muller's method in float32: a few times as fast as the generator's own."""
    bits = rng.bit_generator.random_raw((rows * columns + 1) // 2)
    radius, angle = bits.view(np.int32).astype(np.float32).reshape(2, -1)
    np.abs(radius, out=radius)
    radius += 0.5
    radius *= 2.0**-31
    np.log(radius, out=radius)
    radius *= -2
    np.sqrt(radius, out=radius)
    angle *= np.pi * 2.0**-31
    normals = np.empty((2, len(angle)), np.float32)
    np.cos(angle, out=normals[0])
    np.sin(angle, out=normals[1])
    normals *= radius
    return normals.ravel()[: rows * columns].reshape(rows, columns)


def _wrapped(values: Array, period: int) -> Array:
    """Rows that run from a negative lag to its opposite, summed into one period."""
    tail = values.shape[1] // 2
    result = np.zeros((len(values), period), values.dtype)
    result[:, : tail + 1] = values[:, tail:]
    result[:, period - tail :] += values[:, :tail]
    return result


def _chunks(count: int, length: int, check: Callable[[], None]) -> Iterator[slice]:
    size = max(1, _CHUNK_VALUES // length)
    for start in range(0, count, size):
        check()
        yield slice(start, start + size)
