"""Variogram models and their text: `0.1 Nug + 0.6 Sph(900, 500, 30) + 0.3 Exp(1500)`."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..covariance.fault_barrier import FaultBarrier
from ..covariance.structures import Nested, Structure
from ..covariance.terms import Covariance, Product
from ..errors import InputError
from ..geometry.faults import Faults
from ..geometry.sites import Sites
from ..text.translation import tr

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
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_TERM = re.compile(rf"\s*({_NUMBER})\s*\*?\s*([^\W\d]+)\s*(?:\(([^()]*)\))?\s*(\+(?=\s*\S)|$)")


class ModelKind(Enum):
    """The default model's parts are fitted together. The classic ones keep to the papers' steps,
    and take none of the default's shortcuts. In text, a Cur or Loc term marks the default.
    """

    DEFAULT = "default"
    CLASSIC = "classic"


@dataclass(frozen=True)
class Variogram(Product):
    """The covariance on a plane that has a text: nested structures, times any faults' barrier.

    The default model has two more parts, which are not in the sill. `curve` is the prior variance
    of the secondaries' curves; `local` is the variance and range of a wandering weight.
    """

    nugget: float
    structures: tuple[Structure, ...] = ()
    kind: ModelKind = ModelKind.CLASSIC
    curve: float = 0.0
    local: tuple[float, float] | None = None
    separation: float | None = None
    faults: Faults | None = field(default=None, compare=False, repr=False)

    @cached_property
    def nested(self) -> Nested:
        return Nested(self.nugget, self.structures)

    @cached_property
    def barrier(self) -> FaultBarrier | None:
        """If the faults have any effect."""
        if self.faults and self.separation and self.structures:
            return FaultBarrier.given(self.faults, self.separation)
        return None

    @property
    def terms(self) -> tuple[Covariance, ...]:
        return (self.nested, self.barrier) if self.barrier else (self.nested,)

    @property
    def rounded(self) -> Variogram:
        """As its text is, so that typing that text in gives the very same map."""
        return replace(parse_variogram(str(self)), faults=self.faults)

    @property
    def search_axes(self) -> Array:
        return self.nested.search_axes

    def scaled(self, factor: float) -> Variogram:
        parts = tuple(replace(part, sill=part.sill * factor) for part in self.structures)
        return replace(self, nugget=self.nugget * factor, structures=parts)

    def at_lags(self, lags: Array) -> Array:
        """Covariance, without nugget or faults, for separation vectors along the last axis."""
        found = self.nested.between(Sites(np.zeros((1, 2))), Sites(lags.reshape(-1, 2)))
        return found.reshape(lags.shape[:-1])

    def semivariance(self, distances: Array, azimuth: float | None = None) -> Array:
        """Along the azimuth, or averaged over all directions."""
        angles = np.radians(np.arange(0, 180, 5) if azimuth is None else [azimuth])
        directions = np.column_stack([np.sin(angles), np.cos(angles)])
        return self.sill - self.at_lags(distances[:, None, None] * directions).mean(1)

    def __str__(self) -> str:
        nugget = [f"{self.nugget:.5g} Nug"] if self.nugget or not self.structures else []
        curve = [f"{self.curve:.3g} Cur"] if self.kind is ModelKind.DEFAULT else []
        local = ["{:.3g} Loc({:.4g})".format(*self.local)] if self.local else []
        faults = [] if self.separation is None else [f"{self.separation:.3g} Fau"]
        return " + ".join([*nugget, *map(str, self.structures), *faults, *curve, *local])


def kind_of(covariance: Covariance) -> ModelKind:
    return covariance.kind if isinstance(covariance, Variogram) else ModelKind.DEFAULT


def parse_variogram(text: str) -> Variogram:
    nugget, structures, position = 0.0, [], 0
    kind, curve = ModelKind.CLASSIC, 0.0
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
            kind, curve = ModelKind.DEFAULT, curve + sill
        elif shape == "Loc":
            kind = ModelKind.DEFAULT
            local = (sill, _ranges(shape, term[3] or "")[0]) if sill else None
        elif shape == "Fau":
            if sill > 1 or separation is not None:
                raise _refusal(tr("Fau takes one share from 0 to 1"))
            separation = sill
        elif sill > 0:
            structures.append(Structure(shape, sill, *_ranges(shape, term[3] or "")))
    variogram = Variogram(nugget, tuple(structures), kind, curve, local, separation)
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
