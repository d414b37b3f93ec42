"""The anamorphosis of the classic models: by leave-one-out, under one rough variogram."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...feedback import Monitor
from ...geometry.sites import Sites
from ...kriging.system import KrigingSystem
from ...stats import regression
from ...stats.regression import posterior_mean
from ...stats.transforms import Transform
from ..scores.candidate_transforms import (
    DISAGREEMENT_COST,
    MOST_SEPARATE,
    STRENGTHS,
    CandidateTransforms,
    expected_values,
)
from .variogram_fit import FitOptions, fit_variogram

# The likelihood alone favours the many small values; the map's error is set by the large ones.
LIKELIHOOD_SHARE, ERROR_SHARE = 0.2, 0.7


class ClassicJudge:
    """One factorization serves every blend."""

    def __init__(self, candidates: CandidateTransforms, monitor: Monitor) -> None:
        self.candidates, self.count, self.monitor = candidates, candidates.count, monitor
        columns = self.columns(candidates.transform(1.0), np.ones(self.count))
        exact = np.zeros(len(candidates.xy))
        rough = fit_variogram(
            candidates.xy, columns, exact, FitOptions("Exp", 1, False), monitor, candidates.factors
        )
        self.system = KrigingSystem(Sites(candidates.xy), rough, exact)

    def columns(self, transform: Transform, strengths: Array) -> Array:
        primary = transform.forward(self.candidates.primary)
        return np.column_stack(
            [np.ones(len(primary)), self.candidates.secondaries(strengths)[0], primary]
        )

    def judge(self, transform: Transform, strengths: Array) -> tuple[float, float]:
        """The deviance of the scores, and n log of the leave-one-out error in the user's units."""
        self.monitor.check()
        columns, wells = self.columns(transform, strengths), len(self.candidates.primary)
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
        errors = expected_values(transform, mean, scale / precision) - self.candidates.primary
        return deviance, wells * np.log(max(self.candidates.weights @ errors**2, 1e-300))

    def best_strengths(self) -> tuple[float, Array]:
        pairs, costs = [], []
        for strength in STRENGTHS:
            transform = self.candidates.transform(strength)
            jacobian = self.candidates.log_jacobian(transform)
            for shared in STRENGTHS if self.count else [strength]:
                deviance, error = self.judge(transform, np.full(self.count, shared))
                cost = LIKELIHOOD_SHARE * (deviance + jacobian) + ERROR_SHARE * error
                pairs.append((strength, shared))
                costs.append(cost + DISAGREEMENT_COST * (strength - shared) ** 2)
        strength, shared = posterior_mean(np.array(pairs), np.array(costs))
        transform, strengths = self.candidates.transform(strength), np.full(self.count, shared)
        for column in range(self.count if 1 < self.count <= MOST_SEPARATE else 0):
            trials = np.where(np.arange(self.count) == column, STRENGTHS[:, None], strengths)
            deviances = np.array([self.judge(transform, trial)[0] for trial in trials])
            prior = DISAGREEMENT_COST * (STRENGTHS - shared) ** 2
            strengths[column] = posterior_mean(STRENGTHS, deviances + prior)
        return float(strength), strengths
