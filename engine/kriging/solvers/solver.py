"""What every solver does. They differ in the wells that they give each target."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...covariance.terms import Covariance
from ...geometry.folds import Folds
from ...geometry.sites import Sites
from ...portable import Portable
from ..system import KrigingSystem

# Up to here a map takes every well in one system; and up to here everything else does.
ALL_WELLS, DENSE_WELLS = 500, 1000
# Entries of the factors that are kept for the next call.
_KEPT_ENTRIES = 4_000_000


class Neighborhood(NamedTuple):
    """Targets that share wells. A target in several has the mean of its results by `share`."""

    targets: Array
    wells: Array
    share: Array | float = 1.0


class KrigedFold(NamedTuple):
    """`errors` holds the judged wells' columns less their estimates, and `variance` that of a
    measured value's error. `gram` is that of the wells that stay.
    """

    wells: Array
    errors: Array
    variance: Array
    gram: Array


class Solver(Portable, ABC):
    """Simple kriging of `columns` of values at the wells, whose error variances are `noise`."""

    def __init__(self, sites: Sites, covariance: Covariance, check: Callable[[], None]) -> None:
        self.sites, self.covariance, self.check = sites, covariance, check

    @abstractmethod
    def neighborhoods(self, targets: Sites) -> Iterator[Neighborhood]: ...

    @abstractmethod
    def whiten(self, columns: Array, noise: Array) -> Array:
        """W with W'W = columns' K^-1 columns."""

    @abstractmethod
    def leave_one_out(
        self, columns: Array, noise: Array, most: int | None = None
    ) -> tuple[Array, Array]:
        """As KrigingSystem.leave_one_out. It may be NaN for all but about `most` wells."""

    @abstractmethod
    def krige_folds(self, folds: Folds, columns: Array, noise: Array) -> Iterator[KrigedFold]: ...

    def krige(self, targets: Sites, columns: Array, noise: Array) -> Array:
        """As KrigingSystem.predict."""
        total, shares = np.zeros((columns.shape[1] + 1, len(targets))), np.zeros(len(targets))
        for members, wells, share in self.neighborhoods(targets):
            found = self.system(wells, noise[wells]).predict(
                targets.take(members), columns[wells], self.check
            )
            total[:, members] += share * found
            shares[members] += share
        return total / shares

    def weights(self, target: Sites, noise: Array) -> Array:
        """As KrigingSystem.weights."""
        total, shares = np.zeros(len(self.sites) + 1), np.zeros(1)
        for _, wells, share in self.neighborhoods(target):
            total[np.r_[wells, -1]] += share * self.system(wells, noise[wells]).weights(target)
            shares += share
        return total / shares

    def system(self, wells: Array, noise: Array) -> KrigingSystem:
        """Of these wells, with their own `noise`."""
        return self._systems(np.asarray(wells, np.intp).tobytes(), noise.tobytes())

    @property
    def is_coarse(self) -> bool:
        """Whether it takes too few wells to krige well. `leave_one_out` does not show that."""
        return False

    @property
    def largest_system(self) -> int:
        return min(len(self.sites), DENSE_WELLS)

    @cached_property
    def _systems(self) -> Callable[[bytes, bytes], KrigingSystem]:
        sites, covariance = self.sites, self.covariance

        def factorized(wells: bytes, noise: bytes) -> KrigingSystem:
            return KrigingSystem(
                sites.take(np.frombuffer(wells, np.intp)), covariance, np.frombuffer(noise)
            )

        return lru_cache(max(1, _KEPT_ENTRIES // self.largest_system**2))(factorized)
