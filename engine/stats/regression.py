"""Generalized least squares from a Gram matrix.

The Gram matrix is V' K^-1 V, where K is the residual's covariance at the wells and the columns
of V are ones, the standardized secondaries, any further terms whose coefficients have standard
normal priors, and last the primary.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import solve_triangular

from ..arrays import Array

# Candidate prior variances of one weight, from "no secondary matters" to "no shrinking".
PRIOR_VARIANCES = np.exp(np.linspace(-8, 3, 23))


@dataclass(frozen=True)
class Coefficients:
    """The mean, then one weight per secondary. Their covariance is `root @ root.T`."""

    values: Array
    root: Array

    def misfit(self, gram: Array) -> float:
        """The generalized sum of squared residuals."""
        contrast = np.r_[-self.values, 1.0]
        return float(max(contrast @ gram @ contrast, 0.0))


def estimate(
    gram: Array, fixed: Array, directions: Array, precision: Array | None = None
) -> Coefficients:
    """Coefficients `fixed + directions @ b`, with b estimated under the given prior precision."""
    if directions.shape[1] == 0:
        return Coefficients(fixed, directions)
    left = directions.T @ gram[:-1, :-1] @ directions
    if precision is not None:
        left = left + np.diag(precision)
    eigenvalues, vectors = np.linalg.eigh(left)
    known = eigenvalues > 1e-12 * eigenvalues[-1]
    root = directions @ (vectors[:, known] / np.sqrt(eigenvalues[known]))
    return Coefficients(fixed + root @ (root.T @ (gram[:-1, -1] - gram[:-1, :-1] @ fixed)), root)


def shrunk_estimate(gram: Array, present: Array, further: int = 0) -> Coefficients:
    """The mean and the present terms' weights. The last `further` terms have unit priors; the
    secondaries before them are shrunk as far as the evidence asks.
    """
    used = np.r_[True, present]
    with_primary, count = np.r_[used, True], int(present[len(present) - further :].sum())
    _, prior_variance = evidence(integrated_out(gram[np.ix_(with_primary, with_primary)], count)[0])
    precision = np.r_[0.0, np.full(present.sum() - count, 1 / prior_variance), np.ones(count)]
    return estimate(gram, np.zeros(len(used)), np.eye(len(used))[:, used], precision)


def integrated_out(gram: Array, further: int) -> tuple[Array, float]:
    """The Gram matrix once K includes the `further` terms, and what they add to log det K."""
    if not further:
        return gram, 0.0
    own, rest = slice(-1 - further, -1), np.r_[: len(gram) - 1 - further, -1]
    factor = np.linalg.cholesky(gram[own, own] + np.eye(further))
    shared = solve_triangular(factor, gram[own, rest], lower=True, check_finite=False)
    return gram[np.ix_(rest, rest)] - shared.T @ shared, 2 * float(np.log(factor.diagonal()).sum())


def evidence(gram: Array) -> tuple[float, float]:
    """The restricted deviance less log det K, and the weights' likely prior variance.

    The mean has a flat prior, and the weights a normal one whose variance is integrated out.
    """
    centred = gram[1:, 1:] - np.outer(gram[0, 1:], gram[0, 1:]) / gram[0, 0]
    base = float(np.log(gram[0, 0]) + centred[-1, -1])
    if len(centred) == 1:
        return base, 1.0
    eigenvalues, vectors = np.linalg.eigh(centred[:-1, :-1])
    growth = PRIOR_VARIANCES[:, None] * np.maximum(eigenvalues, 0)
    explained = (vectors.T @ centred[:-1, -1]) ** 2 * PRIOR_VARIANCES[:, None] / (1 + growth)
    deviances = (np.log1p(growth) - explained).sum(1)
    likelihood = np.exp(-0.5 * (deviances - deviances.min()))
    return (
        base + float(deviances.min() - 2 * np.log(likelihood.mean())),
        float(np.exp(np.average(np.log(PRIOR_VARIANCES), weights=likelihood))),
    )


def posterior_mean(values: Array, deviances: Array) -> Array:
    """Along the first axis. It changes smoothly with the data, as a best choice would not."""
    return np.average(values, axis=0, weights=np.exp(-0.5 * (deviances - deviances.min())))
