"""Variogram models and their text: `0.1 Nug + 0.6 Sph(900, 500, 30) + 0.3 Exp(1500)`."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Array
from ..errors import InputError
from ..geometry.faults import Faults, kept_across, rate_of
from ..text.translation import tr

SHAPES = ("Sph", "Exp", "Gau", "Mat")
_SPELLINGS = {
    "Nug": "nugget",
    "Sph": "spherical",
    "Exp": "exponential",
    "Gau": "gaussian",
    "Mat": "matern",
    "Cur": "curve",
    "Loc": "local",
    "Fau": "faults",
}
# (1 + t) exp(-t) falls to 0.05 here, which makes the Matérn range a practical one.
MATERN_RATE = 4.744
# Squared distances past these count as no farther. For all but the spherical, that keeps far
# pairs from becoming subnormal numbers, which are very slow to multiply.
CAPS = {"Sph": 1.0, "Exp": 100.0, "Gau": 10.0, "Mat": 49.0}
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_TERM = re.compile(rf"\s*({_NUMBER})\s*\*?\s*([^\W\d]+)\s*(?:\(([^()]*)\))?\s*(\+(?=\s*\S)|$)")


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
class Variogram:
    """A joint fit's variogram has two more parts, which are not in the sill. `curve` is the prior
    variance of the secondaries' curves; `local` is the variance and range of a wandering weight.

    `separation` is the share of their correlation that places lose across one of the `faults`.
    What takes lags rather than places describes the ground between faults.
    """

    nugget: float
    structures: tuple[Structure, ...] = ()
    curve: float | None = None
    local: tuple[float, float] | None = None
    separation: float | None = None
    faults: Faults | None = field(default=None, compare=False, repr=False)

    @property
    def parting(self) -> Faults | None:
        """The faults, if they have any effect."""
        return self.faults if self.separation and self.structures else None

    @property
    def rate(self) -> float:
        return rate_of(self.separation or 0.0)

    @property
    def rounded(self) -> Variogram:
        """As its text is, so that typing that text in gives the very same map."""
        return replace(parse_variogram(str(self)), faults=self.faults)

    @property
    def sill(self) -> float:
        return self.nugget + sum(structure.sill for structure in self.structures)

    @property
    def search_axes(self) -> Array:
        """The metric in which wells count as near: that of the strongest structure."""
        if not self.structures:
            return np.eye(2)
        return max(self.structures, key=lambda structure: structure.sill).axes

    def scaled(self, factor: float) -> Variogram:
        parts = tuple(replace(part, sill=part.sill * factor) for part in self.structures)
        return replace(self, nugget=self.nugget * factor, structures=parts)

    def at_lags(self, lags: Array) -> Array:
        """Covariance, without the nugget, for separation vectors along the last axis."""
        total = np.zeros(lags.shape[:-1])
        for part in self.structures:
            scaled = lags @ part.axes
            total += part.sill * correlate(part.shape, np.einsum("...i,...i", scaled, scaled))
        return total

    def semivariance(self, distances: Array, azimuth: float | None = None) -> Array:
        """Along the azimuth, or averaged over all directions."""
        angles = np.radians(np.arange(0, 180, 5) if azimuth is None else [azimuth])
        directions = np.column_stack([np.sin(angles), np.cos(angles)])
        return self.sill - self.at_lags(distances[:, None, None] * directions).mean(1)

    def between(self, first: Array, second: Array) -> Array:
        """Covariances, without the nugget, between two sets of points."""
        total = np.zeros((len(first), len(second)))
        for part in self.structures:
            a, b = ((points - first[0]) @ part.axes for points in (first, second))
            total += correlate(part.shape, cdist(a, b, "sqeuclidean"), sill=part.sill)
        if self.parting:
            total *= kept_across(self.parting.crossings(first, second), self.rate)
        return total

    def among(self, points: Array) -> Array:
        """Covariances, without the nugget, within each of a stack of small sets of lags."""
        first, second = np.tril_indices(points.shape[1])
        pairs = np.zeros((len(first), len(points)))
        for part in self.structures:
            u, v = np.ascontiguousarray((points @ part.axes).T)
            squared = (u[first] - u[second]) ** 2 + (v[first] - v[second]) ** 2
            pairs += part.sill * correlate(part.shape, squared)
        total = np.empty((points.shape[1], points.shape[1], len(points)))
        total[first, second] = total[second, first] = pairs
        return np.moveaxis(total, -1, 0)

    def matrix(self, xy: Array, noise: Array | float = 0.0) -> Array:
        """The covariance matrix of wells measured with the given error variances."""
        matrix = self.between(xy, xy)
        np.fill_diagonal(matrix, self.sill + noise)
        return matrix

    def __str__(self) -> str:
        nugget = [f"{self.nugget:.5g} Nug"] if self.nugget or not self.structures else []
        curve = [] if self.curve is None else [f"{self.curve:.3g} Cur"]
        local = ["{:.3g} Loc({:.4g})".format(*self.local)] if self.local else []
        faults = [] if self.separation is None else [f"{self.separation:.3g} Fau"]
        return " + ".join([*nugget, *map(str, self.structures), *faults, *curve, *local])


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


def parse_variogram(text: str) -> Variogram:
    nugget, structures, position = 0.0, [], 0
    curve: float | None = None
    local = separation = None
    text = text.strip().replace("\N{MINUS SIGN}", "-")
    while position < len(text):
        term = _TERM.match(text, position)
        if term is None:
            raise _refusal(tr("cannot read '{part}'").format(part=text[position:].strip()))
        position = term.end()
        sill, shape = float(term[1]), _shape(term[2])
        if not 0 <= sill < np.inf:
            raise _refusal(tr("the sill {sill} is not zero or more").format(sill=term[1]))
        if shape == "Nug":
            nugget += sill
        elif shape == "Cur":
            curve = sill + (curve or 0)
        elif shape == "Loc":
            local, curve = (sill, _ranges(shape, term[3] or "")[0]) if sill else None, curve or 0.0
        elif shape == "Fau":
            if sill > 1 or separation is not None:
                raise _refusal(tr("Fau takes one share from 0 to 1"))
            separation = sill
        elif sill > 0:
            structures.append(Structure(shape, sill, *_ranges(shape, term[3] or "")))
    variogram = Variogram(nugget, tuple(structures), curve, local, separation)
    if variogram.sill <= 0:
        raise _refusal(tr("its sills sum to zero"))
    return variogram


def _shape(word: str) -> str:
    for shape, spelling in _SPELLINGS.items():
        if word.lower().replace("é", "e") in (shape.lower(), spelling):
            return shape
    raise _refusal(tr("'{shape}' is not one of Nug, Sph, Exp, Gau and Mat").format(shape=word))


def _ranges(shape: str, text: str) -> tuple[float, float, float]:
    words = [word.strip() for word in text.split(",")]
    # A leading zero, as in "1,050", shows a thousands mark rather than a second range.
    marked = any(re.fullmatch(r"0\d\d", word) for word in words[1:2])
    if len(words) <= 3 and all(re.fullmatch(_NUMBER, word) for word in words) and not marked:
        numbers = [float(word) for word in words]
        major, minor = numbers[0], numbers[:2][-1]
        if 0 < minor <= major < np.inf and np.isfinite(numbers[-1]):
            return major, minor, numbers[2] if len(numbers) == 3 else 0.0
    raise _refusal(
        tr(
            "{shape}({text}) needs a positive range, or a major range, a minor range no longer "
            "than it, and an azimuth"
        ).format(shape=shape, text=text)
    )


def _refusal(cause: str) -> InputError:
    return InputError(
        tr(
            "The variogram cannot be used: {cause}. Write it with decimal points, like "
            "0.1 Nug + 0.9 Sph(900, 500, 30), or leave it empty to have it fitted."
        ).format(cause=cause)
    )
