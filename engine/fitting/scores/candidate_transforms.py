"""The transforms that an anamorphosis chooses among, at the wells that judge them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...covariance.terms import Covariance
from ...stats.correlation import mean_and_deviation
from ...stats.transforms import Transform, blend

STRENGTHS = np.linspace(0, 1, 5)
# Prior cost of bending one variable more than the others.
DISAGREEMENT_COST = 3.0
MOST_SEPARATE = 12
_NODES, _NODE_WEIGHTS = np.polynomial.hermite_e.hermegauss(12)


@dataclass(frozen=True)
class CandidateTransforms:
    """`own` is the primary's curved and straight transform.

    `scores` is the secondaries': curved or straight, by cell or own place, by wells, by variables.
    """

    xy: Array
    primary: Array
    weights: Array
    own: tuple[Transform, Transform]
    scores: Array
    factors: Sequence[Covariance] = ()

    @property
    def count(self) -> int:
        return self.scores.shape[-1]

    def transform(self, strength: float) -> Transform:
        mixed = blend(*self.own, strength)
        return mixed.standardized(*mean_and_deviation(mixed.forward(self.primary), self.weights))

    def secondaries(self, strengths: Array) -> Array:
        """In the cells and at the wells' own places, stacked; a gap is zero."""
        curved, straight = np.nan_to_num(self.scores)
        return straight + strengths * (curved - straight)

    def log_jacobian(self, transform: Transform) -> float:
        """What the scores' deviance needs added to be that of the values."""
        step = 0.05 * self.primary.std()
        rise = transform.forward(self.primary + step) - transform.forward(self.primary - step)
        return -2 * float(np.log(rise).sum())


def expected_values(transform: Transform, mean: Array, variance: Array) -> Array:
    nodes = mean[:, None] + np.sqrt(variance)[:, None] * _NODES
    return np.average(transform.backward(nodes), 1, _NODE_WEIGHTS)
