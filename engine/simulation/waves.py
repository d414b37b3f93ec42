"""A structure too long for a torus, split by frequency into plane waves and a short remainder.

Both parts are valid covariances, and they sum to the structure. Distances here are in ranges.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.special import gammaincc, spherical_jn

from ..arrays import Array
from ..covariance.structures import MATERN_RATE, Structure, correlate
from ..linalg.products import product

WAVES = 256
# A covariance is kept out to this many times its reach, so that it ends without a step.
TAIL = 1.5
# The remainder falls off like exp(-(cutoff * distance / 2)²): to 1e-4 at its reach.
_CUTOFF_TIMES_REACH = 6.0
# Steps of a sequence that covers a square evenly, from the plastic number.
_EVEN_STEPS = np.array([0.7548776662466927, 0.5698402909980532])
_CHUNK = 1024


def _density(shape: str, frequency: Array) -> Array:
    """Of the frequency's length in three dimensions, where every shape has a closed form."""
    if shape == "Sph":
        return 3 / np.pi * spherical_jn(1, frequency / 2) ** 2
    square = frequency**2
    if shape == "Gau":
        return square * np.exp(-square / 12) / np.sqrt(108 * np.pi)
    if shape == "Exp":
        return 12 / np.pi * square / (9 + square) ** 2
    return 16 / np.pi * MATERN_RATE**3 * square / (MATERN_RATE**2 + square) ** 3


class Waves:
    """`reach` is how far the remainder may be correlated; `steps` are those of the lattice."""

    def __init__(self, structure: Structure, steps: Array, reach: float) -> None:
        self._metric, self._end = steps @ structure.axes, TAIL * reach
        cutoff = _CUTOFF_TIMES_REACH / reach
        # The Gaussian shape has no high frequencies, so the waves can carry all of it.
        whole = structure.shape == "Gau"
        fine = np.geomspace(1e-3, 20 if whole else 4 * cutoff, 20_000)
        mass = _density(structure.shape, fine) * fine * np.log(fine[1] / fine[0])
        if not whole:
            mass *= gammaincc(3, (fine / cutoff) ** 2)
        band = np.searchsorted(np.geomspace(max(0.3, fine[-1] / 4000), fine[-1], WAVES)[:-1], fine)
        shares, moments = (np.bincount(band, part) for part in (mass, mass * fine**2))
        held = shares > 1e-16
        self._frequencies = np.sqrt(moments[held] / shares[held])
        self._deviations = np.sqrt(structure.sill * shares[held])

        distance = np.linspace(0, self._end, 513)
        carried = np.sinc(np.outer(distance, self._frequencies) / np.pi) @ shares[held]
        rest = structure.sill * (correlate(structure.shape, distance**2) - carried)
        fade = 0 if whole else np.clip((self._end - distance) / (self._end - reach), 0, 1)
        self._remainder = CubicSpline(distance, rest * np.sin(np.pi / 2 * fade) ** 2)

    def remainder(self, squared: Array) -> Array:
        """The covariance that the waves leave out, at squared distances."""
        return self._remainder(np.minimum(np.sqrt(squared), self._end))

    def add(
        self,
        rng: np.random.Generator,
        nodes: Array,
        points: Array,
        at_points: Array,
        check: Callable[[], None],
    ) -> None:
        """Adds one draw to a lattice's nodes, and to the values at fractional (row, column)."""
        count = len(self._frequencies)
        # Directions spread evenly over a sphere, and seen from above.
        height, turn = ((np.arange(count)[:, None] * _EVEN_STEPS + rng.random(2)) % 1).T
        length, angle = self._frequencies * np.sqrt(1 - height**2), 2 * np.pi * turn
        rates = self._metric @ (length * np.array([np.cos(angle), np.sin(angle)]))
        sizes = (self._deviations * rng.rayleigh(size=count)).astype(np.float32)
        phases = rng.uniform(0, 2 * np.pi, count)
        for row in range(0, nodes.shape[0], _CHUNK):
            rows = np.arange(nodes.shape[0])[row : row + _CHUNK]
            down = _cosines_and_sines(np.outer(rows, rates[0]) + phases) * np.tile(sizes, 2)
            for column in range(0, nodes.shape[1], _CHUNK):
                check()
                columns = np.arange(nodes.shape[1])[column : column + _CHUNK]
                across = _cosines_and_sines(np.outer(-columns, rates[1]))
                nodes[row : row + _CHUNK, column : column + _CHUNK] += product(down, across.T)
        for start in range(0, len(points), _CHUNK):
            check()
            part = slice(start, start + _CHUNK)
            at_points[part] += np.cos(points[part] @ rates + phases) @ sizes


def _cosines_and_sines(angles: Array) -> Array:
    single = angles.astype(np.float32)
    return np.hstack([np.cos(single), np.sin(single)])
