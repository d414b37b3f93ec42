"""Simple kriging from one set of wells (Chilès and Delfiner 2012).

The estimate is c' K^-1 y and its variance C(0) - c' K^-1 c, where K holds the wells' covariances
and errors, and c their covariances with the target. One factorization serves any number of targets.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np
from scipy.linalg import lapack
from scipy.spatial import cKDTree

from ..arrays import Array
from ..covariance.terms import Covariance
from ..geometry.sites import Sites
from ..linalg.products import product, whitened

# Covariances that are worked out together: they stay in the cache.
_BLOCK_ENTRIES, _LEAST_TARGETS = 50_000, 128


def cholesky(matrix: Array) -> Array:
    """The lower factor. Adds the least jitter that rounding makes necessary."""
    for jitter in (0.0, 1e-10, 1e-8, 1e-6, 1e-4):
        trial = matrix + np.diag(jitter * np.diag(matrix)) if jitter else matrix
        factor, failed = lapack.dpotrf(trial.T, lower=True, clean=True)
        if not failed:
            return factor
    raise np.linalg.LinAlgError("the covariance matrix is not positive definite")


class KrigingSystem:
    """`noise` is each well's error variance, which the estimates filter out."""

    def __init__(self, sites: Sites, covariance: Covariance, noise: Array) -> None:
        self.sites, self.covariance, self.noise = sites, covariance, noise
        factor = cholesky(covariance.matrix(sites, noise))
        self.whitener = lapack.dtrtri(factor, lower=True, overwrite_c=True)[0]
        self.whitener[np.abs(self.whitener) < 1e-15] = 0.0  # subnormal in float32, and slow
        self.precision_diagonal = np.einsum("ij,ij->j", self.whitener, self.whitener)
        xy = sites.xy
        # Closer than this, a well and a target are one point but for rounding.
        self._touching = 1e-14 * np.abs(xy).max() + 1e-10 * np.ptp(xy, axis=0).max() + 1e-100
        self._eastings = np.append(np.sort(xy[:, 0]), np.inf)

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.sites.position)

    @cached_property
    def precision(self) -> Array:
        """The inverse of the covariance matrix."""
        lower = lapack.dlauum(self.whitener, lower=True)[0]
        lower += np.tril(lower, -1).T
        return lower.T

    def solve(self, columns: Array) -> Array:
        return product(self.whitener.T, product(self.whitener, columns))

    def leave_one_out(self, columns: Array) -> tuple[Array, Array]:
        """Each well's columns less their estimates from the others, and that error's variance."""
        variance = 1 / self.precision_diagonal
        return self.solve(columns) * variance[:, None], variance

    def predict(
        self, targets: Sites, columns: Array, check: Callable[[], None] = lambda: None
    ) -> Array:
        """Krige each column of values at the wells. The last row returned is the variance."""
        dual, found = self.solve(columns), np.empty((columns.shape[1] + 1, len(targets)))
        found[-1] = self.covariance.diagonal(targets)
        size = max(_BLOCK_ENTRIES // len(self.sites), _LEAST_TARGETS)
        for start in range(0, len(targets), size):
            check()
            run = slice(start, start + size)
            block = self.covariance.between(self.sites, targets.take(run))
            found[:-1, run] = product(dual.T, block)
            block = whitened(self.whitener, block)
            found[-1, run] -= np.einsum("ij,ij->j", block, block)
        hits, wells = self.coincident(targets.position)
        found[:, hits] = self.at_wells(wells, columns, dual)
        np.maximum(found[-1], 0, out=found[-1])
        return found

    def coincident(self, positions: Array) -> tuple[Array, Array]:
        """Which of these rows are at wells, and at which. Such a target shares the nugget too."""
        # Matching x first leaves next to nothing to measure.
        after = np.searchsorted(self._eastings, positions[:, 0] - self._touching)
        near = np.flatnonzero(self._eastings[after] <= positions[:, 0] + self._touching)
        if len(near) == 0:
            return near, near
        distances, wells = self._tree.query(
            positions[near], distance_upper_bound=2 * self._touching
        )
        return near[np.isfinite(distances)], wells[np.isfinite(distances)]

    def at_wells(self, wells: Array, columns: Array, dual: Array) -> Array:
        """As `predict`, given the solved columns. There c is a column of K, less the noise."""
        noise = self.noise[wells]
        variance = noise - noise**2 * self.precision_diagonal[wells]
        return np.vstack([columns[wells].T - noise * dual[wells].T, variance])

    def weights(self, target: Sites) -> Array:
        """Each well's weight at one site, and last the variance."""
        covariances, variance = (
            self.covariance.between(self.sites, target),
            self.covariance.diagonal(target)[0],
        )
        covariances[self.coincident(target.position)[1]] = variance
        weights = self.solve(covariances)[:, 0]
        return np.r_[weights, max(variance - weights @ covariances[:, 0], 0.0)]
