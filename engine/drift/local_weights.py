"""A weight of the super secondary that wanders across the map.

It is a smooth random field, written as a few terms whose coefficients have standard normal priors.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from ..arrays import Array
from ..geometry.sites import Sites
from .curves import Curve

MOST_TERMS, _KEPT_VARIANCE, _KNOTS = 28, 0.98, 97


@dataclass(frozen=True)
class LocalWeights:
    """`direction` merges the secondaries. `(xy - centre) @ axes` is in ranges, and each term is
    the product of a shape of `along` and one of `across`, which a column of `pairs` picks.
    """

    direction: Array
    centre: Array
    axes: Array
    along: Curve
    across: Curve
    pairs: Array

    PRIOR: ClassVar[tuple[float, float]] = -3.0, 2.0

    @property
    def size(self) -> int:
        return self.pairs.shape[1]

    def shapes(self, points: Array) -> Array:
        """Terms by places, for a super secondary of one. `points` stacks x and y."""
        first, second = self.axes.T @ (points - self.centre[:, None])
        values = self.along.at(first)[self.pairs[0]]
        values *= self.across.at(second)[self.pairs[1]]
        return values

    def is_usable(self, present: Array) -> bool:
        return bool(self.direction[present].any())

    def scaled(self, factor: float) -> LocalWeights:
        return replace(self, along=self.along.scaled(factor))

    def columns(self, sites: Sites, filled: Array) -> Array:
        values = self.shapes(sites.xy.T)
        values *= self.direction[: len(filled)] @ filled
        return values


def local_weights(xy: Array, direction: Array, variance: float, reach: float) -> LocalWeights:
    """With a Gaussian covariance of this variance and practical range, over the wells' area."""
    centre = xy.mean(0)
    axes = np.linalg.eigh(np.cov(xy.T))[1] / reach
    (along, first), (across, second) = map(_axis, ((xy - centre) @ axes).T)
    shares = np.outer(first, second).ravel()
    order = np.argsort(-shares, kind="stable")[:MOST_TERMS]
    count = 1 + np.searchsorted(np.cumsum(shares[order]), _KEPT_VARIANCE * shares.sum())
    pairs = np.array(np.divmod(order[:count], len(second)))
    along, across = (
        Curve(0, curve.low, curve.high, curve.shapes[: used.max() + 1])
        for curve, used in zip((along, across), pairs)
    )
    return LocalWeights(direction, centre, axes, along.scaled(np.sqrt(variance)), across, pairs)


def _axis(places: Array) -> tuple[Curve, Array]:
    """The covariance's leading shapes over the wells' span, and their variances."""
    low, high = np.quantile(places, [0.005, 0.995])
    inner = np.linspace(low - 0.1, high + 0.1, 40)
    # A range and a half away they have died out, and the weight is the overall one.
    knots = np.linspace(low - 1.5, high + 1.5, _KNOTS)
    variances, vectors = np.linalg.eigh(np.exp(-3 * (inner[:, None] - inner) ** 2))
    kept = np.flatnonzero(variances > 1e-4 * variances[-1])[::-1]
    shapes = np.exp(-3 * (knots[:, None] - inner) ** 2) @ (
        vectors[:, kept] / np.sqrt(variances[kept])
    )
    return Curve(0, float(knots[0]), float(knots[-1]), shapes.T), variances[kept]
