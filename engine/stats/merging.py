"""The super secondary: the combination of the secondaries that best follows the primary."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..linalg.products import product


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
            left = self._regularized[np.ix_(used, used)]
            weights[used] = np.linalg.solve(left, self.with_primary[used])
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

    def subset(self, kept: Array) -> Merge:
        """Of the secondaries with these indices, or marks, alone."""
        rows = np.r_[0, np.arange(1, self.count + 1)[kept]]
        return Merge(self.matrix[np.ix_(rows, rows)], self.diagonal)

    def filled(self, scores: Array) -> Array:
        """Missing secondaries replaced by their regression on those present in the row."""
        missing = np.isnan(scores)
        table = np.where(missing, 0.0, scores)
        for rows, columns, block in self._gaps(missing):
            pull = np.take_along_axis(product(table[rows], self._precision), columns, 1)
            table[rows[:, None], columns] = -np.linalg.solve(block, pull[..., None])[..., 0]
        return table

    def filling_variance(self, scores: Array, coefficients: Array) -> Array:
        """The variance that filling leaves unknown in `scores @ coefficients`, row by row."""
        variance = np.zeros(len(scores))
        for rows, columns, block in self._gaps(np.isnan(scores)):
            solved = np.zeros((len(rows), self.count))
            found = np.linalg.solve(block, coefficients[columns][..., None])[..., 0]
            np.put_along_axis(solved, columns, found, 1)
            error = product(solved, self._precision)
            variance[rows] = np.maximum((product(error, self.among) * error).sum(1), 0)
        return variance

    def _gaps(self, missing: Array) -> Iterator[tuple[Array, Array, Array]]:
        """Rows with equally many gaps, their missing columns, and those blocks of the precision."""
        gaps = missing.sum(1)
        for count in np.unique(gaps[gaps > 0]):
            alike = np.flatnonzero(gaps == count)
            for rows in np.array_split(alike, 1 + len(alike) * count**2 // 2_000_000):
                columns = np.nonzero(missing[rows])[1].reshape(-1, count)
                yield rows, columns, self._precision[columns[:, :, None], columns[:, None, :]]

    @cached_property
    def _regularized(self) -> Array:
        matrix = self.among.copy()
        # The tiny ridge picks the shortest solution where the secondaries are collinear.
        np.fill_diagonal(matrix, max(self.diagonal, 1 + 1e-10))
        return matrix

    @cached_property
    def _precision(self) -> Array:
        return np.linalg.inv(self._regularized)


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
    # NumPy sorts 16-bit keys in linear time.
    keys = np.zeros((-(-len(varying) // 16), len(present)), np.uint16)
    for bit, column in enumerate(varying):
        keys[bit // 16] += present[:, column] * np.uint16(1 << bit % 16)
    order = np.lexsort(keys) if len(keys) > 1 else np.argsort(keys[0], kind="stable")
    keys = keys.take(order, 1)
    for rows in np.split(order, np.flatnonzero((keys[:, 1:] != keys[:, :-1]).any(0)) + 1):
        yield present[rows[0]], rows
