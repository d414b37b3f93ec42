"""The default model's structures as a term to be fitted: a nugget, and a short, a middle and a
long structure that share one anisotropy. Each parameter has a weak lognormal prior.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..geometry.sites import PairsWithin, SitePairs, Sites
from ..stats.declustering import extent
from .structures import Nested, Structure, correlation_and_slope
from .terms import Covariance, Linearized, Parameter

# Mean and deviation of the logarithm of the nugget, and of each structure's sill.
NUGGET_PRIOR, SILL_PRIOR = (-2.5, 2.5), (-2.0, 2.5)
# The likeliest ranges, as shares of the survey's diagonal, and the deviation of their logarithms.
RANGE_SHARES, RANGE_DEVIATION = (0.04, 0.25, 1.5), 0.8
# Of the log of the ratio of the ranges. Wells along roads or in patches easily overstate it.
ANISOTROPY_DEVIATION = 0.38
ROUGH, SMOOTH = ("Exp", "Exp", "Exp"), ("Mat", "Mat", "Exp")
# The longest range of each shape, as a share of the survey's diagonal.
_LONGEST = {"Exp": 4.0, "Mat": 0.6}


@dataclass(frozen=True)
class Ladder(Covariance):
    """`stretch` has the log of the anisotropy as its length, and twice the azimuth as its angle."""

    log_nugget: float
    stretch: Array
    log_sills: Array
    log_ranges: Array
    prior_ranges: Array
    shortest: float
    span: float
    shapes: tuple[str, ...] = ROUGH
    anisotropic: bool = False

    @staticmethod
    def prior(xy: Array) -> Ladder:
        """The likeliest before any value is seen, for wells at these places."""
        span = float(np.hypot(*extent(xy)))
        nearest = cKDTree(xy).query(xy[:: -(-len(xy) // 2000)], 2)[0][:, 1]
        spacing = max(np.quantile(nearest, 0.25), 1e-4 * span)
        ranges = span * np.array(RANGE_SHARES)
        ranges[0] = min(ranges[0], np.sqrt(ranges[0] * 3 * spacing))
        log_sills, shortest = np.full(len(ranges), SILL_PRIOR[0]), min(spacing, ranges[0]) / 2
        return Ladder(
            NUGGET_PRIOR[0], np.zeros(2), log_sills, np.log(ranges), ranges, shortest, span
        )

    @cached_property
    def nested(self) -> Nested:
        root = np.exp(np.hypot(*self.stretch) / 2)
        azimuth = float(np.degrees(np.arctan2(self.stretch[1], self.stretch[0])) / 2 % 180)
        sizes = zip(self.shapes, np.exp(self.log_sills), np.exp(self.log_ranges))
        parts = (
            Structure(shape, sill, reach * root, reach / root, azimuth)
            for shape, sill, reach in sizes
            if sill
        )
        return Nested(float(np.exp(self.log_nugget)), tuple(sorted(parts, key=lambda p: p.major)))

    def without(self, index: int) -> Ladder:
        dropped = np.arange(len(self.shapes)) == index
        return replace(self, log_sills=np.where(dropped, -np.inf, self.log_sills))

    def of(self, pairs: SitePairs) -> Array:
        return self.nested.of(pairs)

    @property
    def sill(self) -> float:
        return self.nested.sill

    def search_space(self, sites: Sites) -> Array:
        return self.nested.search_space(sites)

    @property
    def parts_neighbors(self) -> bool:
        return False

    @property
    def parameters(self) -> tuple[Parameter, ...]:
        turn = 2.0 * self.anisotropic
        bounds = (np.log([self.shortest, _LONGEST[shape] * self.span]) for shape in self.shapes)
        return (
            Parameter(self.log_nugget, (-12, 3), *NUGGET_PRIOR),
            *(Parameter(value, (-turn, turn), 0, ANISOTROPY_DEVIATION) for value in self.stretch),
            *(Parameter(value, (-14, 5), *SILL_PRIOR) for value in self.log_sills),
            *(
                Parameter(value, (low, high), np.log(prior), RANGE_DEVIATION)
                for value, (low, high), prior in zip(self.log_ranges, bounds, self.prior_ranges)
            ),
        )

    def with_values(self, values: Array) -> Ladder:
        sills, ranges = values[3:].reshape(2, -1)
        return replace(
            self, log_nugget=values[0], stretch=values[1:3], log_sills=sills, log_ranges=ranges
        )

    def linearized(self, pairs: PairsWithin) -> Linearized:
        metric, metric_by_stretch = _metric(self.stretch)
        squared = np.maximum(metric @ pairs.lag_products, 1e-300)
        distance, sills = np.sqrt(squared), np.exp(self.log_sills)
        reaches = zip(self.shapes, np.exp(self.log_ranges))
        parts = np.array(
            [correlation_and_slope(shape, distance / reach) for shape, reach in reaches]
        )
        correlations, slopes = parts[:, 0], parts[:, 1]

        def gradient(by_pair: Array, by_site: Array) -> Array:
            by_stretch = np.zeros(2)
            if self.anisotropic:
                by_squared = by_pair * (sills @ slopes) / squared / -2
                by_stretch = metric_by_stretch @ (pairs.lag_products @ by_squared)
            by_sill = sills * (correlations @ by_pair + by_site.sum())
            by_nugget = np.exp(self.log_nugget) * by_site.sum()
            return np.r_[by_nugget, by_stretch, by_sill, sills * (slopes @ by_pair)]

        return Linearized(sills @ correlations, self.diagonal(pairs.sites), gradient)


def _metric(stretch: Array) -> tuple[Array, Array]:
    """What turns a pair's lag products into its squared distance, and that vector's derivatives."""
    size = max(float(np.hypot(*stretch)), 1e-6)
    ratio, direction = np.sinh(size) / size, stretch / size
    across = ratio * np.eye(2) + (np.cosh(size) - ratio) * np.outer(direction, direction)
    return np.r_[np.cosh(size), -ratio * stretch], np.column_stack([ratio * stretch, -across])
