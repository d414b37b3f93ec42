"""The linear stand-in for cokriging by which secondaries are judged: a weighted ridge regression.

Hiding wells and dropping a variable are both low-rank updates, so one inverse serves all.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..linalg.products import product
from .merging import Merge

_LEAST_RIDGE = 1e-8
# Limits on filling the gaps afresh without each variable: variables, and wells x variables^3.
_MOST_REFILLED, _MOST_REFILL_WORK = 30, 1e7


@dataclass(frozen=True)
class ProxyTrial:
    """At the judged wells: the primary, and its predictions from every variable (the first
    column) and then without each.
    """

    primary: Array
    predictions: Array

    def skill(self, weights: Array) -> tuple[float, Array]:
        """The correlation, and each variable's gain in it.

        Never negative: the mean of the other wells alone scores -1, and that is no loss.
        """
        share = weights / max(weights.sum(), 1e-300)
        predicted, primary = (
            self.predictions - share @ self.predictions,
            self.primary - share @ self.primary,
        )
        spread = np.sqrt((share @ predicted**2) * (share @ primary**2))
        found = np.clip((share * primary) @ predicted / np.maximum(spread, 1e-12), 0, 1)
        return float(found[0]), found[0] - found[1:]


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

    def fit(self, well_weights: Array) -> tuple[Array, Array]:
        """The columns' weights, and the wells' residuals."""
        ridge = _Ridge(self.table, self.primary, well_weights, self.ridge)
        return ridge.weights[1:], self.primary - ridge.table @ ridge.weights

    def validate(
        self, well_weights: Array, hidden: Sequence[Array], check: Callable[[], None]
    ) -> ProxyTrial:
        """The first well of each hidden set is predicted from the wells outside that set."""
        whole = _Ridge(self.table, self.primary, well_weights, self.ridge).hide(hidden, check)
        predictions = whole[:, np.r_[0, 1 + np.unique(self.owners, return_index=True)[1]]]
        for variable, table in self.without.items():
            ridge = _Ridge(table, self.primary, well_weights, self.ridge)
            predictions[:, 1 + variable] = ridge.hide(hidden, check)[:, 0]
        return ProxyTrial(self.primary[[wells[0] for wells in hidden]], predictions)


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
    """With a free mean, whose column comes first."""

    def __init__(self, table: Array, primary: Array, weights: Array, ridge: float) -> None:
        self.table = np.column_stack([np.ones(len(table)), table])
        root = np.sqrt(weights / weights.sum())
        self.rooted, self.target = self.table * root[:, None], primary * root
        self.left = product(self.rooted.T, self.rooted) + np.diag(
            np.r_[1e-12, np.full(table.shape[1], ridge)]
        )
        self.right, self.inverse = self.target @ self.rooted, np.linalg.inv(self.left)
        self.weights = self.inverse @ self.right

    def hide(self, hidden: Sequence[Array], check: Callable[[], None]) -> Array:
        """By sets: the prediction, then the same without each column."""
        sizes, width = np.array([len(wells) for wells in hidden]), len(self.left)
        found = np.empty((len(hidden), width))
        for size in np.unique(sizes):
            alike = np.flatnonzero(sizes == size)
            for part in np.array_split(alike, 1 + len(alike) * size * width // 2_000_000):
                check()
                if len(part):
                    found[part] = self._hide_alike(np.array([hidden[index] for index in part]))
        return found

    def _hide_alike(self, wells: Array) -> Array:
        rows, own = self.rooted[wells], self.table[wells[:, 0]]
        # The judged wells' rows, and the right side that the other wells leave.
        both = np.stack([own, self.right - np.einsum("ij,ijk->ik", self.target[wells], rows)], 1)
        if rows.shape[1] < rows.shape[2]:  # Woodbury's identity is the smaller problem
            pulled = rows @ self.inverse
            spread = np.linalg.solve(np.eye(rows.shape[1]) - pulled @ rows.swapaxes(1, 2), pulled)
            solved = both @ self.inverse + both @ pulled.swapaxes(1, 2) @ spread
            pivots = self.inverse.diagonal() + (pulled * spread).sum(1)
        else:
            inverse = np.linalg.inv(self.left - rows.swapaxes(1, 2) @ rows)
            solved, pivots = both @ inverse, inverse.diagonal(0, 1, 2)
        influence, weights = solved.swapaxes(0, 1)
        lost = influence * weights / pivots
        lost[:, 0] = 0
        return (own * weights).sum(1)[:, None] - lost
