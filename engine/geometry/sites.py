"""A set of places, and pairs of them. Wells, targets and cells are all sites."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any, TypeVar, Union

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Array
from ..portable import Portable

T = TypeVar("T")


class Sites(Portable):
    """One row a place. `xy` is always the ground plane; other `coordinates` go by their names.

    `secondaries` holds the scores of each place's cell, NaN where absent, and `offsets` what they
    change by from the cell to the place itself. `cells` is the fractional (row, column).
    """

    def __init__(
        self,
        xy: Array,
        secondaries: Array | None = None,
        offsets: Array | None = None,
        cells: Array | None = None,
        coordinates: Mapping[str, Array] | None = None,
    ) -> None:
        self.xy, self.offsets, self.cells = xy, offsets, cells
        self.secondaries = np.empty((len(xy), 0)) if secondaries is None else secondaries
        self.coordinates = dict(coordinates or {})

    def __len__(self) -> int:
        return len(self.xy)

    def take(self, rows: Array | slice) -> Sites:
        offsets, cells = (None if v is None else v[rows] for v in (self.offsets, self.cells))
        coordinates = {name: values[rows] for name, values in self.coordinates.items()}
        return Sites(self.xy[rows], self.secondaries[rows], offsets, cells, coordinates)

    def with_secondaries(self, secondaries: Array, offsets: Array | None) -> Sites:
        return Sites(self.xy, secondaries, offsets, self.cells, self.coordinates)

    @property
    def position(self) -> Array:
        """Every coordinate, side by side: sites that agree in all are one place."""
        return np.column_stack([self.xy, *(self.coordinates[n] for n in sorted(self.coordinates))])

    @cached_property
    def _derived(self) -> dict[Hashable, Any]:
        return {}

    def derived(self, key: Hashable, compute: Callable[[], T]) -> T:
        """Keeps what a covariance works out about these sites, as a fit asks again and again."""
        if key not in self._derived:
            self._derived[key] = compute()
        return self._derived[key]


class PairsBetween:
    """Each of one set with each of another. Their values form a matrix."""

    def __init__(self, first: Sites, second: Sites) -> None:
        self.first, self.second, self.shape = first, second, (len(first), len(second))

    def ends(self, coordinate: str) -> tuple[Array, Array]:
        """The coordinate at the two ends of each pair."""
        return self.first.coordinates[coordinate][:, None], self.second.coordinates[coordinate]

    def squared_distance(self, axes: Array) -> Array:
        """On the ground, as `xy @ axes` measures it."""
        origin = self.first.xy[:1].sum(0)
        first, second = ((sites.xy - origin) @ axes for sites in (self.first, self.second))
        return cdist(first, second, "sqeuclidean")


class PairsWithin:
    """The pairs inside small sets of the sites. Their values form one flat array.

    Each of the `stacks` holds sets of one size, a set a row. Values run by stack, then by pair in
    the order of `lower_triangle`, then by set.
    """

    def __init__(self, sites: Sites, stacks: Sequence[Array]) -> None:
        self.sites, self.stacks = sites, stacks
        self.shape = (sum(sets.size * (sets.shape[1] - 1) // 2 for sets in stacks),)
        self.derived: dict[Hashable, Array] = {}

    def ends(self, coordinate: str) -> tuple[Array, Array]:
        return self._ends(self.sites.coordinates[coordinate])

    def squared_distance(self, axes: Array) -> Array:
        (east, across), (_, north) = axes @ axes.T
        weights = np.array([(east + north) / 2, (north - east) / 2, across])
        return np.maximum(weights @ self.lag_products, 0)

    @cached_property
    def lag_products(self) -> Array:
        """Of the lags e and n: e² + n², n² - e² and 2en. Any squared distance is a sum of them."""
        east, north = (np.subtract(*self._ends(values)) for values in self.sites.xy.T)
        return np.array([east**2 + north**2, north**2 - east**2, 2 * east * north])

    def _ends(self, values: Array) -> tuple[Array, Array]:
        ends = [
            [values[sets.T][side].ravel() for side in lower_triangle(sets.shape[1])]
            for sets in self.stacks
        ]
        first, second = map(np.concatenate, zip(*ends))
        return first, second


SitePairs = Union[PairsBetween, PairsWithin]


@lru_cache(8)
def lower_triangle(size: int) -> tuple[Array, Array]:
    rows, columns = np.tril_indices(size, -1)
    return rows, columns
