"""How the primary follows the secondaries, beyond one weight for each."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .curves import Curve
from .local_weights import LocalWeights


@dataclass(frozen=True)
class DriftBasis:
    """Its terms follow the secondaries in the drift, and have standard normal priors.

    `interpolation` runs from 0, where a well has its cell's secondaries, to 1, where it has those
    at its own place.
    """

    curves: tuple[Curve, ...] = ()
    local: LocalWeights | None = None
    interpolation: float = 0.0

    def usable(self, present: Array) -> Array:
        """Marks its terms that the present secondaries give."""
        marks = [present[curve.secondary] for curve in self.curves for _ in curve.shapes]
        if self.local is not None:
            marks += [self.local.direction[present].any()] * self.local.size
        return np.array(marks, bool)

    def terms(self, filled: Array, scores: Array, points: Array | None) -> Array:
        """The secondaries and its own terms, by places. Only local weights need the `points`.

        `filled` has no gaps; a curve says nothing where `scores` has one.
        """
        own = [curve.at(scores[curve.secondary]) for curve in self.curves]
        if self.local is not None and points is not None:
            own.append(self.local.at(filled, points))
        return np.vstack([filled, *own]) if own else filled
