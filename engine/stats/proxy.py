"""The linear stand-in for cokriging by which secondaries are judged: a weighted ridge regression.

Leaving out a well and dropping a variable are both rank-one updates, so one inverse serves all.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..matrix_products import product
from .merging import Merge

_LEAST_RIDGE = 1e-8
# Limits on filling the gaps afresh without each variable: variables, and wells x variables^3.
_MOST_REFILLED, _MOST_REFILL_WORK = 30, 1e7


@dataclass(frozen=True)
class ProxyFit:
    """`weights` are by column, `gains` by variable; `correlation` is that of leave-one-out."""

    weights: Array
    correlation: float
    gains: Array
    residuals: Array


@dataclass(frozen=True)
class Proxy:
    """`owners` gives each column's variable, as a class raster has several columns.

    `without` holds the table that remains without a variable, where that is more than the table
    less one column.
    """

    table: Array
    primary: Array
    ridge: float
    owners: Array
    without: Mapping[int, Array]

    def fit(self, well_weights: Array) -> ProxyFit:
        """A well is left out with all its weight, so no bootstrap copy of it stays behind."""
        used = well_weights > 0
        share, primary = well_weights[used] / well_weights.sum(), self.primary[used]
        ridge = _Ridge(self.table[used], primary, share, self.ridge)
        correlation = ridge.skill()
        remaining = ridge.skill_without_each()[np.unique(self.owners, return_index=True)[1]]
        for variable, table in self.without.items():
            remaining[variable] = _Ridge(table[used], primary, share, self.ridge).skill()
        return ProxyFit(ridge.weights, correlation, correlation - remaining, ridge.residuals)


def build_proxy(scores: Array, primary: Array, merge: Merge, owners: Array) -> Proxy:
    """`owners` counts from zero. `merge` describes the columns of `scores`."""
    ridge = max(merge.diagonal - 1, _LEAST_RIDGE)
    merge = Merge(merge.matrix, 1 + ridge)
    table, sizes = merge.filled(scores), np.bincount(owners)
    # Otherwise a dropped variable lives on in the gaps that it helped to fill.
    refill = (
        np.isnan(scores).any()
        and len(sizes) <= _MOST_REFILLED
        and len(scores) * len(owners) ** 3 <= _MOST_REFILL_WORK
    )
    without = {}
    for variable in np.flatnonzero((sizes > 1) | refill):
        rest = owners != variable
        kept = merge.subset(rest).filled(scores[:, rest]) if refill else table[:, rest]
        without[int(variable)] = kept
    return Proxy(table, primary, ridge, owners, without)


class _Ridge:
    """With a free mean. `share` sums to one."""

    def __init__(self, table: Array, primary: Array, share: Array, ridge: float) -> None:
        table, self.share = table - share @ table, share
        self.primary: Array = primary - share @ primary
        rooted = table * np.sqrt(share)[:, None]
        inverse = np.linalg.inv(product(rooted.T, rooted) + ridge * np.eye(table.shape[1]))
        self.influence, self.pivots = product(table, inverse), np.diag(inverse)
        self.weights = (share * self.primary) @ self.influence
        self.residuals: Array = self.primary - table @ self.weights
        self.slack = 1 - share * (1 + np.einsum("ij,ij->i", self.influence, table))

    def skill(self) -> float:
        return float(self._correlations(self.residuals[:, None], self.slack[:, None])[0])

    def skill_without_each(self) -> Array:
        residuals = self.residuals[:, None] + self.influence * (self.weights / self.pivots)
        slack = self.slack[:, None] + self.influence**2 * (self.share[:, None] / self.pivots)
        return self._correlations(residuals, slack)

    def _correlations(self, residuals: Array, slack: Array) -> Array:
        """Never negative: the mean of the other wells alone scores -1, and that is no loss."""
        predicted = self.primary[:, None] - residuals / np.maximum(slack, 1e-12)
        predicted -= self.share @ predicted
        spread = np.sqrt((self.share @ predicted**2) * (self.share @ self.primary**2))
        return np.clip((self.share * self.primary) @ predicted / np.maximum(spread, 1e-12), 0, 1)
