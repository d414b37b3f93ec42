"""Exact kriging from all the wells. Every fold comes from one inverse Q: the errors at hidden
wells h are (Q_hh)^-1 (Q y)_h, with covariance (Q_hh)^-1 (Dubrule 1983).
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.linalg import cho_solve, solve_triangular

from ...arrays import Array
from ...geometry.folds import Folds
from ...geometry.sites import Sites
from ...linalg.products import product
from ..system import KrigingSystem, cholesky
from .solver import KrigedFold, Neighborhood, Solver


class DenseSolver(Solver):
    def neighborhoods(self, targets: Sites) -> Iterator[Neighborhood]:
        yield Neighborhood(np.arange(len(targets)), np.arange(len(self.sites)))

    def whiten(self, columns: Array, noise: Array) -> Array:
        factor = cholesky(self.covariance.matrix(self.sites, noise))
        return solve_triangular(factor, columns, lower=True, check_finite=False)

    def leave_one_out(
        self, columns: Array, noise: Array, most: int | None = None
    ) -> tuple[Array, Array]:
        return KrigingSystem(self.sites, self.covariance, noise).leave_one_out(columns)

    def krige_folds(self, folds: Folds, columns: Array, noise: Array) -> Iterator[KrigedFold]:
        precision = KrigingSystem(self.sites, self.covariance, noise).precision
        solved = product(precision, columns)
        gram = product(columns.T, solved)
        for hidden, judged in folds.members:
            self.check()
            factor, own = cholesky(precision[hidden[:, None], hidden]), solved[hidden]
            right = np.hstack([np.eye(len(hidden), judged), own])
            covariances, errors = np.hsplit(
                cho_solve((factor, True), right, check_finite=False), [judged]
            )
            yield KrigedFold(
                hidden[:judged],
                errors[:judged],
                covariances.diagonal(),
                gram - product(own.T, errors),
            )
