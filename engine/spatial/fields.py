"""Unconditional Gaussian fields on a regular lattice, by circulant embedding."""

from __future__ import annotations

import numpy as np
from scipy import fft

from ..arrays import Array
from .variogram import Variogram


def periodic_field(variogram: Variogram, side: int, cell: float, rng: np.random.Generator) -> Array:
    """A north-up square of cells, cut from a torus twice as wide. For ranges below its side."""
    lags = fft.fftfreq(2 * side, 1 / (2 * side)) * cell
    covariance = variogram.at_lags(np.stack(np.meshgrid(lags, -lags), axis=-1))
    covariance[0, 0] += variogram.nugget
    amplitude = np.sqrt(np.maximum(fft.rfft2(covariance).real, 0))
    return fft.irfft2(amplitude * fft.rfft2(rng.normal(size=covariance.shape)))[:side, :side]
