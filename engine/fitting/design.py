"""The drift of the default model: which terms are offered, and which of them the wells support."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..covariance.terms import Covariance
from ..drift.basis import DriftBasis, DriftTerm
from ..drift.curves import SHAPES, Curve, unit_curve
from ..drift.local_weights import LocalWeights
from ..geometry.sites import Sites
from ..kriging.cokriging import Observations
from ..kriging.solvers.nearest import solver_for
from ..linalg.products import product
from ..stats import regression
from ..stats.merging import Merge

MOST_CURVES, FEWEST_FOR_CURVES = 24, 15
# Mean and deviation of the logarithm of the prior variance of a secondary's weight.
_WEIGHT_PRIOR = -2.3, 1.5
SECONDARIES, CURVES, LOCAL = range(3)
# Deviance that the first curve must gain, and as much more as it had rivals to be picked from.
CURVE_COST = 3.0
_INTERPOLATIONS = np.linspace(0, 1, 9)
_CURVE_SIZES = np.geomspace(0.25, 16, 7)


@dataclass(frozen=True)
class Design:
    """`columns` holds ones, the secondaries, the basis's columns, and last the primary.

    `offsets` is what those terms change by if they are read at the wells' own places. `groups`
    numbers each term's prior variance, whose logarithm has the mean and deviation in `priors`.
    """

    sites: Sites
    columns: Array
    offsets: Array
    noise: Array
    groups: Array
    priors: Array

    def read(self, interpolation: float) -> Array:
        return self.columns + interpolation * np.pad(self.offsets, ((0, 0), (1, 1)))

    def mixing(self, interpolation: float) -> Array:
        """What `read` does, as a matrix that follows the columns with the offsets beside them."""
        width = self.columns.shape[1]
        return np.vstack([np.eye(width), interpolation * np.eye(width)[1:-1]])

    def take(self, rows: Array) -> Design:
        return replace(
            self,
            sites=self.sites.take(rows),
            columns=self.columns[rows],
            offsets=self.offsets[rows],
            noise=self.noise[rows],
        )


def offered_curves(wells: Observations, merge: Merge, allowed: Array) -> DriftBasis:
    """Of the secondaries marked, or of the strongest if they are many. Their variances sum to 1."""
    order = np.argsort(-np.abs(merge.with_primary), kind="stable")
    chosen = (
        np.sort(order[allowed[order]][:MOST_CURVES]) if len(wells.xy) >= FEWEST_FOR_CURVES else ()
    )
    curves = list(filter(None, (unit_curve(int(j), wells.secondaries[:, j]) for j in chosen)))
    return DriftBasis(tuple(curve.scaled(len(curves) ** -0.5) for curve in curves))


def design_of(wells: Observations, merge: Merge, offered: DriftBasis) -> Design:
    columns, merged = wells.columns(merge, offered), merge.solve()
    offsets = (wells.columns(merge, replace(offered, interpolation=1.0)) - columns)[:, 1:-1]
    noise = wells.noise + merge.filling_variance(
        wells.secondaries, merged.correlation * merged.unit
    )
    classes = _classes(offered)
    numbers = [1 + classes.index(type(term)) for term in offered.terms for _ in range(term.size)]
    groups = np.array([SECONDARIES] * merge.count + numbers, int)
    priors = np.array([_WEIGHT_PRIOR, *(each.PRIOR for each in classes)])
    return Design(wells.sites, columns, offsets, noise, groups, priors)


def sized(offered: DriftBasis, variances: Array, interpolation: float) -> DriftBasis:
    """With the variances that a fit found for its design's groups."""
    deviations = dict(zip(_classes(offered), np.sqrt(variances[1:])))
    terms = (term.scaled(deviations[type(term)]) for term in offered.terms)
    return DriftBasis(tuple(terms), interpolation)


def _classes(basis: DriftBasis) -> list[type[DriftTerm]]:
    """In the order of their groups."""
    return list(dict.fromkeys([Curve, LocalWeights, *map(type, basis.terms)]))


class TermEvidence:
    """What the wells say of a design's terms under one covariance."""

    def __init__(self, design: Design, covariance: Covariance, check: Callable[[], None]) -> None:
        self.design, self.check = design, check
        both = np.hstack([design.columns, design.offsets])
        whitened = solver_for(design.sites, covariance, check).whiten(both, design.noise)
        self._both = product(whitened.T, whitened)

    def gram(self, interpolation: float) -> Array:
        mixing = self.design.mixing(interpolation)
        return product(mixing.T, product(self._both, mixing))

    def deviance(self, gram: Array, curves: Array | float, local: float) -> float:
        """With these prior variances for each curve, and for the local weight."""
        groups = self.design.groups
        variances = np.where(groups == LOCAL, local, 1.0)
        variances[groups == CURVES] = np.repeat(curves, SHAPES) if np.ndim(curves) else curves
        scale = np.sqrt(np.r_[1.0, variances, 1.0])
        used, further = np.flatnonzero(scale), np.count_nonzero(variances[groups != SECONDARIES])
        rest, added = regression.integrated_out(
            (gram * np.outer(scale, scale))[np.ix_(used, used)], further
        )
        return regression.evidence(rest)[0] + added

    def supported(self, offered: DriftBasis, curve: float) -> DriftBasis:
        """The curves that earn their place, each at its own size; and the interpolation.

        They follow from the variogram alone, so its text gives the same map when typed back.
        """
        costs = [self.deviance(self.gram(share), curve, 1.0) for share in _INTERPOLATIONS]
        interpolation = float(regression.posterior_mean(_INTERPOLATIONS, np.array(costs)))
        gram, sizes = self.gram(interpolation), np.zeros(len(offered.curves))
        while curve and not sizes.all():
            self.check()
            straight = np.flatnonzero(sizes == 0)
            steps = np.eye(len(sizes))[straight, None] * (curve * _CURVE_SIZES[:, None])
            tried = np.array(
                [[self.deviance(gram, sizes + step, 1.0) for step in row] for row in steps]
            )
            best = tried.min(1).argmin()
            if self.deviance(gram, sizes, 1.0) - tried.min() < CURVE_COST + np.log(len(straight)):
                break
            sizes[straight[best]] = curve * np.exp(
                regression.posterior_mean(np.log(_CURVE_SIZES), tried[best])
            )
        if curve and not sizes.any():
            return self.supported(offered, 0.0)
        kept = (each.scaled(np.sqrt(size)) for each, size in zip(offered.curves, sizes) if size)
        return DriftBasis((*kept, *offered.terms[len(sizes) :]), interpolation)
