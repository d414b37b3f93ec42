"""Gaussian distributions of scores, as moments, quantiles and probabilities in the user's units."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import ndtr, ndtri

from ..arrays import Array
from .transforms import Transform

_NODES = np.linspace(-5.5, 5.5, 89)
_NODE_WEIGHTS = np.exp(-0.5 * _NODES**2) / np.exp(-0.5 * _NODES**2).sum()
_TABLE_MEANS = np.linspace(-6, 6, 481)
_TABLE_DEVIATIONS = np.linspace(0, 2, 51)
_CHUNK = 16384


@dataclass(frozen=True)
class BackTransform:
    """value = the transform undone, plus the trend, held within the bounds."""

    transform: Transform
    lower: float = -np.inf
    upper: float = np.inf

    @property
    def bounded(self) -> bool:
        return bool(np.isfinite(self.lower) or np.isfinite(self.upper))

    def values(self, scores: Array, trend: Array | None = None) -> Array:
        values = self.transform.backward(scores)
        if trend is not None:
            values += trend
        # Within the step of a spike that lies on a bound, the value is that bound exactly.
        if self.lower > -np.inf:
            values[values < self.lower + self.transform.step_width] = self.lower
        if self.upper < np.inf:
            values[values > self.upper - self.transform.step_width] = self.upper
        return values

    def quantile(
        self, share: float, mean: Array, variance: Array, trend: Array | None = None
    ) -> Array:
        return self.values(mean + ndtri(share) * np.sqrt(variance), trend)

    def exceedance(
        self, threshold: float, mean: Array, variance: Array, trend: Array | None = None
    ) -> Array:
        if not self.lower <= threshold < self.upper:
            return np.full(mean.shape, float(threshold < self.lower))
        threshold += self.transform.step_width  # a spike on the threshold is not above it
        cut = self.transform.forward(np.array([threshold]) - (0 if trend is None else trend))
        return ndtr((mean - cut - 1e-12) / np.maximum(np.sqrt(variance), 1e-15))

    def moments(
        self,
        mean: Array,
        variance: Array,
        trend: Array | None = None,
        check: Callable[[], None] = lambda: None,
    ) -> tuple[Array, Array]:
        """Mean and variance of the back-transformed distribution."""
        if self.transform.is_linear and not self.bounded:
            slope = np.diff(self.transform.values)[0] / np.diff(self.transform.scores)[0]
            return self.values(mean, trend), variance * slope**2
        deviation = np.sqrt(variance)
        # With a trend the bounds fall at another score in every cell, so no table can serve.
        moving_bounds = trend is not None and self.bounded
        method = self._integrate if moving_bounds or len(mean) < 4000 else self._look_up
        expected, spread = np.empty(len(mean)), np.empty(len(mean))
        for start in range(0, len(mean), _CHUNK):
            check()
            part = slice(start, start + _CHUNK)
            shift = None if trend is None else trend[part]
            expected[part], spread[part] = method(mean[part], deviation[part], shift)
        return np.clip(expected, self.lower, self.upper, out=expected), spread**2

    def _integrate(self, mean: Array, deviation: Array, trend: Array | None) -> tuple[Array, Array]:
        nodes = mean[:, None] + deviation[:, None] * _NODES
        values = self.values(nodes, None if trend is None else trend[:, None])
        expected = values @ _NODE_WEIGHTS
        return expected, np.sqrt((values - expected[:, None]) ** 2 @ _NODE_WEIGHTS)

    @cached_property
    def _table(self) -> Array:
        """Bilinear coefficients of mean less median (real part) and deviation (imaginary)."""
        mean, deviation = np.meshgrid(_TABLE_MEANS, _TABLE_DEVIATIONS, indexing="ij")
        expected, spread = self._integrate(mean.ravel(), deviation.ravel(), None)
        t = (expected - self.values(mean.ravel()) + 1j * spread).reshape(mean.shape)
        across, down = np.diff(t, axis=1), np.diff(t, axis=0)
        corners = [t[:-1, :-1], across[:-1], down[:, :-1], np.diff(across, axis=0)]
        return np.array(corners).reshape(4, -1)

    def _look_up(self, mean: Array, deviation: Array, trend: Array | None) -> tuple[Array, Array]:
        row = (mean - _TABLE_MEANS[0]) / (_TABLE_MEANS[1] - _TABLE_MEANS[0])
        column = deviation / _TABLE_DEVIATIONS[1]
        columns = len(_TABLE_DEVIATIONS) - 1
        beyond = ~((row >= 0) & (row < len(_TABLE_MEANS) - 1) & (column < columns))
        row[beyond] = column[beyond] = 0
        i, j = row.astype(np.intp), column.astype(np.intp)
        row -= i
        column -= j
        base, across, down, twist = self._table.take(i * columns + j, axis=1)
        found = base + across * column + (down + twist * column) * row
        expected, spread = self.values(mean, trend) + found.real, found.imag
        if beyond.any():
            shift = None if trend is None else trend[beyond]
            expected[beyond], spread[beyond] = self._integrate(
                mean[beyond], deviation[beyond], shift
            )
        return expected, spread
