"""How the primary may curve in a secondary: a few smooth shapes, with the straight line taken out.

Their coefficients have independent standard normal priors.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from ..arrays import Array
from ..geometry.sites import Sites

KNOTS, SHAPES = 49, 4
# In deviations of the secondary: the length of the Matérn 3/2 prior that the shapes come from,
# and how far past the wells' values that prior still bends the curve.
LENGTH, REACH = 1.5, 2.0
FEWEST_VALUES = 4


@dataclass(frozen=True)
class Curve:
    """`shapes` is shapes by knots, which are even from `low` to `high` in the secondary's score.

    Past those ends a shape stays level and only the line goes on.
    """

    secondary: int
    low: float
    high: float
    shapes: Array

    PRIOR: ClassVar[tuple[float, float]] = -4.0, 2.0

    @property
    def size(self) -> int:
        return len(self.shapes)

    def columns(self, sites: Sites, filled: Array) -> Array:
        return self.at(sites.secondaries[:, self.secondary])

    def is_usable(self, present: Array) -> bool:
        return bool(present[self.secondary])

    def at(self, scores: Array) -> Array:
        """Shapes by scores; zero where the score is missing."""
        last = self.shapes.shape[1] - 1
        place = np.clip((scores - self.low) * (last / (self.high - self.low)), 0, last)
        missing = np.isnan(place)
        place[missing] = 0
        knot = np.minimum(place.astype(np.intp), last - 1)
        values = np.diff(self.shapes).take(knot, 1)
        values *= place - knot
        values += self.shapes.take(knot, 1)
        values[:, missing] = 0
        return values

    def scaled(self, factor: float) -> Curve:
        return replace(self, shapes=self.shapes * factor)


def unit_curve(secondary: int, scores: Array) -> Curve | None:
    """With a prior variance of one over these scores; None if they take too few values."""
    scores = scores[np.isfinite(scores)]
    if len(np.unique(scores.round(6))) < FEWEST_VALUES:
        return None
    low, high = scores.min() - REACH, scores.max() + REACH
    knots = np.linspace(low, high, KNOTS)
    mass = Curve(secondary, low, high, np.eye(KNOTS)).at(scores).mean(1) + 1e-3 / KNOTS
    mass /= mass.sum()
    line = np.column_stack([np.ones(KNOTS), knots])
    unbend = np.eye(KNOTS) - line @ np.linalg.solve(line.T * mass @ line, line.T * mass)
    distance = np.sqrt(3) * np.abs(knots[:, None] - knots) / LENGTH
    prior = unbend @ ((1 + distance) * np.exp(-distance)) @ unbend.T
    root = np.sqrt(mass)
    variances, vectors = (
        part[..., -SHAPES:] for part in np.linalg.eigh(prior * np.outer(root, root))
    )
    variances = np.maximum(variances, 0)
    shapes = (vectors * np.sqrt(variances / variances.sum())).T / root
    return Curve(secondary, float(low), float(high), shapes)
