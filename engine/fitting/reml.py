"""Restricted maximum likelihood for any covariance (Patterson and Thompson 1971), under priors.

The deviance is log|K| + log|F' K^-1 F + P| - log|P| + y' K^-1 y - b' F' K^-1 y. K is the wells'
covariance, F the drift's columns, P the prior precision of their coefficients, and b the estimate
of those. Each parameter adds its squared distance from its prior mean, in prior deviations.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import cho_solve, solve_triangular
from scipy.optimize import minimize

from ..arrays import Array
from ..covariance.terms import Covariance, Parameter
from ..drift.basis import DriftBasis
from ..geometry.folds import Folds
from ..kriging.cokriging import Cokriging
from ..kriging.methods import Method
from ..kriging.solvers.nearest import solver_for
from ..kriging.system import cholesky
from ..linalg.products import product
from ..stats.merging import Merge
from .design import Design, sized
from .vecchia import VecchiaLikelihood


@dataclass(frozen=True)
class RemlFit:
    """`variances` are those of the design's groups. `cost` is the deviance with the priors."""

    covariance: Covariance
    variances: Array
    interpolation: float = 0.5
    cost: float = np.inf

    def model(self, merge: Merge, offered: DriftBasis) -> Cokriging:
        """For the design of these terms. It has yet to be conditioned on the wells."""
        basis = sized(offered, self.variances, self.interpolation)
        refine = bool(merge.count or basis.terms)
        return Cokriging(
            Method.RESIDUAL, merge, self.covariance, np.empty(0), refine=refine, basis=basis
        )

    def cross_validate(self, design: Design, folds: Folds, check: Callable[[], None]) -> Array:
        """Mean and variance, stacked, at the judged wells, with the groups' variances as fitted."""
        precision = np.diag(np.r_[0.0, 1 / self.variances[design.groups]] + 1e-9)
        columns, found = design.read(self.interpolation), []
        solver = solver_for(design.sites, self.covariance, check)
        for wells, errors, variance, gram in solver.krige_folds(folds, columns, design.noise):
            factor = cholesky(gram[:-1, :-1] + precision)
            pulls = cho_solve((factor, True), errors[:, :-1].T, check_finite=False)
            mean = columns[wells, -1] - errors[:, -1] + gram[-1, :-1] @ pulls
            found.append([mean, variance + (errors[:, :-1].T * pulls).sum(0)])
        return np.hstack(found)


class RestrictedLikelihood:
    def __init__(self, design: Design, check: Callable[[], None]) -> None:
        self._check, self._vecchia = check, VecchiaLikelihood(design.sites)
        self._design = design.take(self._vecchia.used)
        self._columns = np.hstack([self._design.columns, self._design.offsets])

    def start(self, covariance: Covariance) -> RemlFit:
        return RemlFit(covariance, np.exp(self._design.priors[:, 0]))

    def parameters(self, fit: RemlFit) -> list[Parameter]:
        groups = zip(np.log(fit.variances), self._design.priors)
        return [
            Parameter(fit.interpolation, (0, 1), 0.5, 1.0),
            *(Parameter(value, (-14, 4), *prior) for value, prior in groups),
            *fit.covariance.parameters,
        ]

    def with_values(self, fit: RemlFit, values: Array) -> RemlFit:
        log_variances, rest = np.split(values[1:], [len(fit.variances)])
        return RemlFit(fit.covariance.with_values(rest), np.exp(log_variances), values[0])

    def maximize(self, start: RemlFit, tolerance: float = 0.08) -> RemlFit:
        first, bounds, means, deviations = map(np.array, zip(*self.parameters(start)))
        # So that the first step has a sensible length whatever the number of wells.
        scale = max(self._vecchia.count / 40, 1.0)

        def cost(values: Array) -> tuple[float, Array]:
            deviance, gradient = self.deviance(self.with_values(start, values))
            strain = (values - means) / deviations
            gradient = gradient + 2 * strain / deviations
            return float(deviance + strain @ strain) / scale, gradient / scale

        options = {"ftol": 1e-7, "gtol": tolerance / np.sqrt(scale), "maxfun": 45}
        found = minimize(cost, first, method="L-BFGS-B", jac=True, bounds=bounds, options=options)
        return replace(self.with_values(start, found.x), cost=float(found.fun) * scale)

    def deviance(self, fit: RemlFit) -> tuple[float, Array]:
        """Without the priors; and its gradient by the `parameters`."""
        self._check()
        design, linear = self._design, fit.covariance.linearized(self._vecchia.pairs)
        factors = self._vecchia.factorize(
            linear.pairs, linear.diagonal + design.noise, self._columns
        )

        width, mixing = design.columns.shape[1], design.mixing(fit.interpolation)
        pulled = product(factors.gram, mixing)
        gram, variances = product(mixing.T, pulled), fit.variances[design.groups]
        precision = np.r_[0.0, 1 / variances]
        factor = cholesky(gram[:-1, :-1] + np.diag(precision))
        root = solve_triangular(factor, np.eye(width - 1), lower=True).T
        values = root @ (root.T @ gram[:-1, -1])
        determinants = 2 * np.log(factor.diagonal()).sum() + np.log(variances).sum()
        deviance = factors.log_determinant + determinants + gram[-1, -1] - values @ gram[:-1, -1]

        contrasts = np.block([[-values[:, None], root], [np.ones(1), np.zeros(width - 1)]])
        moved = design.mixing(1) - design.mixing(0)
        by_interpolation = 2 * np.sum((moved @ contrasts) * (pulled @ contrasts))
        by_column = 1 - precision * (values**2 + (root**2).sum(1))
        by_group = np.bincount(design.groups, by_column[1:], len(fit.variances))
        by_term = linear.gradient(*self._vecchia.gradient(factors, mixing @ contrasts))
        return float(deviance), np.r_[by_interpolation, by_group, by_term]
