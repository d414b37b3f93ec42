"""How the primary follows the secondaries, beyond one weight for each."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar, Protocol

import numpy as np

from ..arrays import Array
from ..geometry.sites import Sites
from .curves import Curve
from .local_weights import LocalWeights


class DriftTerm(Protocol):
    """Columns of the drift whose coefficients have standard normal priors.

    A fit scales all terms of one class together. `PRIOR` is the mean and deviation of the
    logarithm of their variance.
    """

    PRIOR: ClassVar[tuple[float, float]]

    @property
    def size(self) -> int: ...

    def columns(self, sites: Sites, filled: Array) -> Array:
        """Its columns by the sites. `filled` is their secondaries by the sites, with no gaps."""

    def is_usable(self, present: Array) -> bool:
        """Where only these secondaries have values."""

    def scaled(self, factor: float) -> DriftTerm: ...


@dataclass(frozen=True)
class DriftBasis:
    """Its terms follow the secondaries in the drift.

    `interpolation` runs from 0, where a site has its cell's secondaries, to 1, where it has those
    at its own place.
    """

    terms: tuple[DriftTerm, ...] = ()
    interpolation: float = 0.0

    @property
    def curves(self) -> tuple[Curve, ...]:
        return tuple(term for term in self.terms if isinstance(term, Curve))

    @property
    def local(self) -> LocalWeights | None:
        return next((term for term in self.terms if isinstance(term, LocalWeights)), None)

    @property
    def needs_places(self) -> bool:
        return len(self.curves) < len(self.terms)

    def usable(self, present: Array) -> Array:
        """Marks its columns that the present secondaries give."""
        return np.array(
            [term.is_usable(present) for term in self.terms for _ in range(term.size)], bool
        )

    def columns(self, sites: Sites, fill: Callable[[Array], Array]) -> Array:
        """The secondaries and then its own columns, by the sites. `fill` closes the gaps."""
        filled = fill(sites.secondaries).T
        own = [term.columns(sites, filled) for term in self.terms]
        found = np.vstack([filled, *own]) if own else filled
        if not self.interpolation or sites.offsets is None:
            return found
        moved = self.columns(sites.with_secondaries(sites.secondaries + sites.offsets, None), fill)
        return found + self.interpolation * (moved - found)
