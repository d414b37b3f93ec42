"""What every covariance offers to the solvers and the fit; and sums and products of covariances.

Both are valid whenever their terms are.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from functools import reduce
from operator import add, mul
from typing import NamedTuple, TypeVar

import numpy as np

from ..arrays import Array
from ..geometry.sites import PairsBetween, PairsWithin, SitePairs, Sites

C = TypeVar("C", bound="Covariance")
_STEP = 1e-5


class Parameter(NamedTuple):
    """On a scale, usually a logarithm, where its prior is normal. Equal bounds fix it."""

    value: float
    bounds: tuple[float, float]
    prior_mean: float
    prior_deviation: float


class Linearized(NamedTuple):
    """A covariance's values; and what turns the derivatives of any function by those values into
    its derivatives by the parameters.
    """

    pairs: Array
    diagonal: Array
    gradient: Callable[[Array, Array], Array]


class Covariance(ABC):
    """A term needs only `of`. To be fitted, it also needs `parameters` and `with_values`."""

    @abstractmethod
    def of(self, pairs: SitePairs) -> Array:
        """Between different measurements, and so without any nugget. The caller may change it."""

    @property
    def sill(self) -> float:
        """The usual variance, with the nugget."""
        return 1.0

    def diagonal(self, sites: Sites) -> Array:
        """The variance at each site, with the nugget."""
        return np.full(len(sites), self.sill)

    def search_space(self, sites: Sites) -> Array:
        """Coordinates, in ranges, in which the nearest sites are the most correlated."""
        return np.empty((len(sites), 0))

    @property
    def parts_neighbors(self) -> bool:
        """Whether sites that are near in the search space may yet be unrelated."""
        return True

    @property
    def parameters(self) -> tuple[Parameter, ...]:
        return ()

    def with_values(self, values: Array) -> Covariance:
        return self

    def linearized(self, pairs: PairsWithin) -> Linearized:
        """By central differences, unless a term knows better."""
        values = np.array([parameter.value for parameter in self.parameters])

        def gradient(by_pair: Array, by_site: Array) -> Array:
            def total(step: Array) -> float:
                moved = self.with_values(values + step)
                return float(by_pair @ moved.of(pairs) + by_site @ moved.diagonal(pairs.sites))

            steps = _STEP * np.eye(len(values))
            return np.array([total(step) - total(-step) for step in steps]) / (2 * _STEP)

        return Linearized(self.of(pairs), self.diagonal(pairs.sites), gradient)

    def between(self, first: Sites, second: Sites) -> Array:
        return self.of(PairsBetween(first, second))

    def matrix(self, sites: Sites, noise: Array | float = 0.0) -> Array:
        """Of measurements with these error variances."""
        matrix = self.between(sites, sites)
        np.fill_diagonal(matrix, self.diagonal(sites) + noise)
        return matrix

    def leaves(self) -> Iterator[Covariance]:
        yield self

    def find(self, kind: type[C]) -> C | None:
        return next((term for term in self.leaves() if isinstance(term, kind)), None)

    def swapped(self, old: Covariance, new: Covariance) -> Covariance:
        return new if self is old else self


class Combination(Covariance):
    def __init__(self, *terms: Covariance) -> None:
        self._terms = terms

    @property
    def terms(self) -> tuple[Covariance, ...]:
        return self._terms

    @abstractmethod
    def _alike(self, *terms: Covariance) -> Combination: ...

    def search_space(self, sites: Sites) -> Array:
        return np.hstack([term.search_space(sites) for term in self.terms])

    @property
    def parts_neighbors(self) -> bool:
        return any(term.parts_neighbors for term in self.terms)

    @property
    def parameters(self) -> tuple[Parameter, ...]:
        return tuple(parameter for term in self.terms for parameter in term.parameters)

    def with_values(self, values: Array) -> Covariance:
        parts = np.split(values, np.cumsum([len(term.parameters) for term in self.terms]))
        return self._alike(*(term.with_values(own) for term, own in zip(self.terms, parts)))

    def leaves(self) -> Iterator[Covariance]:
        return (leaf for term in self.terms for leaf in term.leaves())

    def swapped(self, old: Covariance, new: Covariance) -> Covariance:
        return self._alike(*(term.swapped(old, new) for term in self.terms))


class Sum(Combination):
    def _alike(self, *terms: Covariance) -> Sum:
        return Sum(*terms)

    @property
    def sill(self) -> float:
        return sum(term.sill for term in self.terms)

    def of(self, pairs: SitePairs) -> Array:
        return reduce(add, (term.of(pairs) for term in self.terms))

    def diagonal(self, sites: Sites) -> Array:
        return reduce(add, (term.diagonal(sites) for term in self.terms))

    def linearized(self, pairs: PairsWithin) -> Linearized:
        values, diagonals, gradients = zip(*(term.linearized(pairs) for term in self.terms))
        return Linearized(
            reduce(add, values),
            reduce(add, diagonals),
            lambda by_pair, by_site: np.concatenate([own(by_pair, by_site) for own in gradients]),
        )


class Product(Combination):
    def _alike(self, *terms: Covariance) -> Product:
        return Product(*terms)

    @property
    def sill(self) -> float:
        return reduce(mul, (term.sill for term in self.terms))

    def of(self, pairs: SitePairs) -> Array:
        return reduce(mul, (term.of(pairs) for term in self.terms))

    def diagonal(self, sites: Sites) -> Array:
        return reduce(mul, (term.diagonal(sites) for term in self.terms))

    def linearized(self, pairs: PairsWithin) -> Linearized:
        values, diagonals, gradients = zip(*(term.linearized(pairs) for term in self.terms))

        def gradient(by_pair: Array, by_site: Array) -> Array:
            def times_others(index: int, factors: tuple[Array, ...], start: Array) -> Array:
                return reduce(mul, factors[:index] + factors[index + 1 :], start)

            return np.concatenate(
                [
                    own(times_others(i, values, by_pair), times_others(i, diagonals, by_site))
                    for i, own in enumerate(gradients)
                ]
            )

        return Linearized(reduce(mul, values), reduce(mul, diagonals), gradient)
