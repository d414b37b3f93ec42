"""Chooses how far each variable is bent toward its normal scores.

Full normal scores suit skewed variables, but bend a relation that was straight in the original
units. So each transform is a blend, whose strength the wells decide.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..kriging.neighborhoods import ALL_WELLS, shuffled
from ..kriging.system import KrigingSystem
from ..kriging.variogram_fit import FitOptions, fit_variogram
from ..stats import regression
from ..stats.correlation import mean_and_deviation
from ..stats.transforms import (
    Transform,
    blend,
    cautious_blend,
    smooth_normal_scores,
    spiked_normal_scores,
    standardizing,
)

STRENGTHS = np.linspace(0, 1, 5)
PRIMARY_SMOOTHING, SECONDARY_SMOOTHING = 1.3, 0.5
# The likelihood alone favours the many small values; the map's error is set by the large ones.
LIKELIHOOD_SHARE, ERROR_SHARE = 0.2, 0.7
# Prior cost of bending one variable more than the others.
DISAGREEMENT_COST = 3.0
FEWEST_WELLS, MOST_SEPARATE = 8, 12
_NODES, _NODE_WEIGHTS = np.polynomial.hermite_e.hermegauss(12)


def choose_transforms(
    xy: Array,
    primary: Array,
    weights: Array,
    secondaries: Array,
    populations: Sequence[Array],
    monitor: Monitor,
) -> tuple[Transform, list[Transform]]:
    """`populations` holds a sample of each secondary's own distribution, such as its raster's."""
    own = (
        smooth_normal_scores(primary, weights, PRIMARY_SMOOTHING),
        standardizing(primary, weights),
    )
    spiked = spiked_normal_scores(primary, weights, PRIMARY_SMOOTHING)
    if spiked is not None:
        own = spiked, spiked  # any straightening would spread the spike out
    ends = []
    for population in populations:
        even = np.ones(len(population))
        curved = smooth_normal_scores(population, even, SECONDARY_SMOOTHING)
        ends.append((curved, standardizing(population, even)))

    # The best covered wells, and few enough for one system.
    order = shuffled(len(xy))
    missing = np.isnan(secondaries[order]).sum(1)
    order = order[np.argsort(missing, kind="stable")]
    wells = order[: min(max((missing == 0).sum(), 30), ALL_WELLS)]
    strength, strengths = 1.0, np.ones(len(ends))
    if len(wells) >= FEWEST_WELLS and np.ptp(primary[wells]) > 0:
        scores = np.zeros((2, len(wells), len(ends)))
        for column, pair in enumerate(ends):
            scores[:, :, column] = [end.forward(secondaries[wells, column]) for end in pair]
        trial = _Trial(xy[wells], primary[wells], weights[wells], own, scores, monitor)
        strength, strengths = trial.best_strengths()
    return blend(*own, strength), [
        cautious_blend(*pair, amount, np.nanmin(values), np.nanmax(values))
        for pair, amount, values in zip(ends, strengths, secondaries.T)
    ]


class _Trial:
    """Judges blends under one rough variogram, so that one factorization serves them all."""

    def __init__(
        self,
        xy: Array,
        primary: Array,
        weights: Array,
        own: tuple[Transform, Transform],
        scores: Array,
        monitor: Monitor,
    ) -> None:
        self.primary, self.weights, self.own, self.monitor = primary, weights, own, monitor
        self.curved, self.straight = np.nan_to_num(scores)
        self.count = self.curved.shape[1]
        columns = self.columns(self.transform(1.0), np.ones(self.count))
        exact = np.zeros(len(xy))
        rough = fit_variogram(xy, columns, exact, FitOptions("Exp", 1, False), monitor)
        self.system = KrigingSystem(xy, rough, exact)

    def transform(self, strength: float) -> Transform:
        mixed = blend(*self.own, strength)
        return mixed.standardized(*mean_and_deviation(mixed.forward(self.primary), self.weights))

    def columns(self, transform: Transform, strengths: Array) -> Array:
        secondaries = self.straight + strengths * (self.curved - self.straight)
        ones = np.ones(len(self.primary))
        return np.column_stack([ones, secondaries, transform.forward(self.primary)])

    def judge(self, transform: Transform, strengths: Array) -> tuple[float, float]:
        """The deviance of the scores, and n log of the leave-one-out error in the user's units."""
        self.monitor.check()
        columns, wells = self.columns(transform, strengths), len(self.primary)
        solved = self.system.solve(columns)
        gram = columns.T @ solved
        everything = np.ones(self.count, bool)
        # The rough variogram's sill is right for one blend only; refit it for this one.
        fit = regression.shrunk_estimate(gram, everything)
        scale = max(fit.misfit(gram) / max(wells - 1 - self.count / 2, wells / 2), 1e-9)
        fit = regression.shrunk_estimate(gram / scale, everything)
        deviance = regression.evidence(gram / scale)[0] + wells * np.log(scale)

        leverage = ((solved[:, :-1] @ fit.root) ** 2).sum(1) / scale
        precision = np.maximum(self.system.precision_diagonal - leverage, 1e-12)
        mean = columns[:, -1] - solved @ np.r_[-fit.values, 1] / precision
        nodes = mean[:, None] + np.sqrt(scale / precision)[:, None] * _NODES
        errors = np.average(transform.backward(nodes), 1, _NODE_WEIGHTS) - self.primary
        return deviance, wells * np.log(max(self.weights @ errors**2, 1e-300))

    def best_strengths(self) -> tuple[float, Array]:
        """Posterior means: they change smoothly with the data, as a best choice would not."""
        step = 0.05 * self.primary.std()
        pairs, costs = [], []
        for strength in STRENGTHS:
            transform = self.transform(strength)
            rise = transform.forward(self.primary + step) - transform.forward(self.primary - step)
            jacobian = -2 * np.log(rise).sum()
            for shared in STRENGTHS if self.count else [strength]:
                deviance, error = self.judge(transform, np.full(self.count, shared))
                cost = LIKELIHOOD_SHARE * (deviance + jacobian) + ERROR_SHARE * error
                pairs.append((strength, shared))
                costs.append(cost + DISAGREEMENT_COST * (strength - shared) ** 2)
        strength, shared = _posterior_mean(np.array(pairs), np.array(costs))
        transform, strengths = self.transform(strength), np.full(self.count, shared)
        for column in range(self.count if 1 < self.count <= MOST_SEPARATE else 0):
            trials = np.where(np.arange(self.count) == column, STRENGTHS[:, None], strengths)
            deviances = np.array([self.judge(transform, trial)[0] for trial in trials])
            prior = DISAGREEMENT_COST * (STRENGTHS - shared) ** 2
            strengths[column] = _posterior_mean(STRENGTHS, deviances + prior)
        return float(strength), strengths


def _posterior_mean(values: Array, costs: Array) -> Array:
    return np.average(values, axis=0, weights=np.exp(-0.5 * (costs - costs.min())))
