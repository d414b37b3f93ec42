"""The super secondary: the combination of the secondaries that best follows the primary."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Array


@dataclass(frozen=True)
class Merged:
    """`weights` solve R w = r (zero for absent secondaries); `unit` gives unit variance."""

    weights: Array
    unit: Array
    correlation: float


@dataclass(frozen=True)
class Merge:
    """`matrix` holds the correlations of the primary (first) and the secondaries.

    `diagonal` replaces the ones of the secondaries' block: Tikhonov regularization.
    """

    matrix: Array
    diagonal: float = 1.0

    @property
    def count(self) -> int:
        return len(self.matrix) - 1

    @property
    def among(self) -> Array:
        return self.matrix[1:, 1:]

    @property
    def with_primary(self) -> Array:
        return self.matrix[0, 1:]

    def solve(self, present: Array | None = None) -> Merged:
        """For the secondaries marked present; all of them by default."""
        used = np.ones(self.count, bool) if present is None else present
        weights = np.zeros(self.count)
        if used.any():
            weights[used] = self._regress(used, self.with_primary[used])
        deviation = np.sqrt(max(float(weights @ self.among @ weights), 0.0))
        if deviation < 1e-12:
            # Nothing correlates, so any direction serves.
            unit = np.zeros(self.count)
            unit[np.flatnonzero(used)[:1]] = 1.0
            return Merged(weights, unit, 0.0)
        unit = weights / deviation
        return Merged(weights, unit, float(min(unit @ self.with_primary, 1.0)))

    def super_secondary(self, scores: Array) -> Array:
        """One value a row, from the secondaries present in it; NaN where there is none."""
        merged = np.full(len(scores), np.nan)
        for present, rows in patterns(np.isfinite(scores)):
            if present.any():
                merged[rows] = scores[rows][:, present] @ self.solve(present).unit[present]
        return merged

    def filled(self, scores: Array) -> Array:
        """Missing secondaries replaced by their regression on those present in the row."""
        filled = scores.copy()
        for present, rows in patterns(np.isfinite(scores)):
            if not present.all():
                part = filled[rows]
                part[:, ~present] = part[:, present] @ self._filling(present)
                filled[rows] = part
        return filled

    def filling_variance(self, scores: Array, coefficients: Array) -> Array:
        """The variance that filling leaves unknown in `scores @ coefficients`, row by row."""
        variance = np.zeros(len(scores))
        for present, rows in patterns(np.isfinite(scores)):
            if coefficients[~present].any():
                error = np.where(present, 0.0, coefficients)
                error[present] = -self._filling(present) @ coefficients[~present]
                variance[rows] = max(error @ self.among @ error, 0.0)
        return variance

    def _filling(self, present: Array) -> Array:
        shared = self.among[np.ix_(present, ~present)]
        return self._regress(present, shared) if present.any() else shared

    def _regress(self, used: Array, right: Array) -> Array:
        left = self.among[np.ix_(used, used)]
        # The tiny ridge picks the shortest solution where the secondaries are collinear.
        np.fill_diagonal(left, max(self.diagonal, 1 + 1e-10))
        return np.linalg.solve(left, right)


def automatic_diagonal(matrix: Array, wells: float) -> float:
    """Lawless and Wang's ridge: stronger with many secondaries, few wells or a weak relation."""
    count = len(matrix) - 1
    if count < 2:
        return 1.0
    apparent = Merge(matrix, 1.02).solve().correlation ** 2
    unexplained = min((1 - apparent) * wells / max(wells - count - 1, 1), 0.95)
    if count >= wells - 2:
        unexplained = max(unexplained, 0.5)
    return 1 + float(np.clip(count * unexplained / (wells * (1 - unexplained)), 1e-3, 1.0))


def patterns(present: Array) -> Iterator[tuple[Array, Array | slice]]:
    """Each distinct row of a boolean table, with the rows that equal it."""
    if len(present) == 0:
        return
    varying = np.flatnonzero(present.any(0) & ~present.all(0))
    if len(varying) == 0:
        yield present[0], slice(None)
        return
    packed = np.packbits(present[:, varying], axis=1)
    order = np.lexsort(packed.T)
    changes = np.flatnonzero((packed[order[1:]] != packed[order[:-1]]).any(1)) + 1
    for rows in np.split(order, changes):
        yield present[rows[0]], rows
