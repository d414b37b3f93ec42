"""Nested structures with geometric anisotropy (Chilès and Delfiner 2012).

C(h) = sum of sill * shape(|h A|), where A measures the lag h in practical ranges. The shapes are
the spherical, the exponential, the Gaussian and the Matérn 3/2.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..geometry.sites import SitePairs, Sites
from .terms import Covariance

SHAPES = ("Sph", "Exp", "Gau", "Mat")
# (1 + t) exp(-t) falls to 0.05 here, which makes the Matérn range a practical one.
MATERN_RATE = 4.744
# Squared distances past these count as no farther. For all but the spherical, that keeps far
# pairs from becoming subnormal numbers, which are very slow to multiply.
CAPS = {"Sph": 1.0, "Exp": 100.0, "Gau": 10.0, "Mat": 49.0}


@dataclass(frozen=True)
class Structure:
    """Practical ranges; the major axis points along `azimuth`, degrees clockwise from north."""

    shape: str
    sill: float
    major: float
    minor: float
    azimuth: float = 0.0

    @cached_property
    def axes(self) -> Array:
        """`xy @ axes` measures distance in ranges."""
        sin, cos = np.sin(np.radians(self.azimuth)), np.cos(np.radians(self.azimuth))
        return np.array([[sin, cos], [cos, -sin]]) / [self.major, self.minor]

    def __str__(self) -> str:
        if self.major == self.minor:
            return f"{self.sill:.5g} {self.shape}({self.major:.6g})"
        ranges = f"{self.major:.6g}, {self.minor:.6g}, {self.azimuth:.4g}"
        return f"{self.sill:.5g} {self.shape}({ranges})"


@dataclass(frozen=True)
class Nested(Covariance):
    nugget: float
    structures: tuple[Structure, ...]

    @property
    def sill(self) -> float:
        return self.nugget + sum(structure.sill for structure in self.structures)

    @property
    def search_axes(self) -> Array:
        """The metric in which wells count as near: that of the strongest structure."""
        if not self.structures:
            return np.eye(2)
        return max(self.structures, key=lambda structure: structure.sill).axes

    @property
    def parts_neighbors(self) -> bool:
        return False

    def of(self, pairs: SitePairs) -> Array:
        total = np.zeros(pairs.shape)
        for part in self.structures:
            total += correlate(part.shape, pairs.squared_distance(part.axes), sill=part.sill)
        return total

    def search_space(self, sites: Sites) -> Array:
        return sites.xy @ self.search_axes


def correlate(
    shape: str,
    squared: Array,
    scratch: Array | None = None,
    cap: Array | None = None,
    sill: float = 1.0,
) -> Array:
    """Overwrite squared distances, measured in ranges, with the correlation times the sill."""
    np.minimum(squared, CAPS[shape] if cap is None else cap, out=squared)
    if shape == "Sph":
        distance = np.sqrt(squared, out=scratch)
        squared -= 3
        squared *= distance
        squared += 2
        squared *= sill / 2
        return squared
    if shape != "Gau":
        np.sqrt(squared, out=squared)
    squared *= -MATERN_RATE if shape == "Mat" else -3
    if shape == "Mat":
        decay = np.exp(squared, out=scratch)
        np.subtract(1, squared, out=squared)
        squared *= decay
    else:
        np.exp(squared, out=squared)
    if sill != 1:
        squared *= sill
    return squared


def correlation_and_slope(shape: str, distance: Array) -> tuple[Array, Array]:
    """Of Exp or Mat, at distances in ranges. The slope is by the log of the range."""
    scaled = np.minimum(distance * (3.0 if shape == "Exp" else MATERN_RATE), 30.0)
    decay = np.exp(-scaled)
    slope = scaled * decay
    return (decay, slope) if shape == "Exp" else (decay + slope, scaled * slope)
