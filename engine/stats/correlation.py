"""Weighted moments and correlation matrices. NaN marks a missing value."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Array
from ..linalg.products import product


def mean_and_deviation(values: Array, weights: Array) -> tuple[float, float]:
    """Of the values present, in the population form."""
    present = np.isfinite(values)
    mean = np.average(values[present], weights=weights[present])
    variance = np.average((values[present] - mean) ** 2, weights=weights[present])
    return float(mean), float(np.sqrt(variance))


def effective_count(weights: Array) -> float:
    """How many equally weighted wells would tell as much (Kish)."""
    return float(weights.sum() ** 2 / (weights**2).sum())


def pair_sums(table: Array, weights: Array) -> Array:
    """Weight, sum, sum of squares and of products, over the rows that hold both columns.

    Sums of separate rows add up, so they serve streaming and leaving out alike. Give columns
    that are roughly centred.
    """
    present = np.isfinite(table).astype(float)
    filled = np.where(present, table, 0.0)
    weighted = filled.T * weights
    return np.array(
        [
            product(present.T * weights, present),
            product(weighted, present),
            product(weighted * filled.T, present),
            product(weighted, filled),
        ]
    )


def correlation_from_sums(sums: Array) -> Array:
    """Zero for pairs that share no rows, or where one of the two does not vary."""
    # Taking rows away can leave a pair nothing but rounding.
    shared = sums[0] > 1e-13 * max(sums[0].max(initial=0), 1e-200)
    mean, square, joint = sums[1:] / np.where(shared, sums[0], np.inf)
    variance = square - mean**2
    variance[variance <= 1e-12 * square] = np.inf
    matrix = np.clip((joint - mean * mean.T) / np.sqrt(variance * variance.T), -1, 1)
    np.fill_diagonal(matrix, 1.0)
    return matrix


def correlation_matrix(table: Array, weights: Array) -> Array:
    """Pairwise over the columns; indefinite matrices can arise where values are missing."""
    present = np.isfinite(table)
    centre = np.where(present, table, 0.0).sum(0) / np.maximum(present.sum(0), 1)
    return correlation_from_sums(pair_sums(table - centre, weights))


def nearest_correlation(matrix: Array, floor: float = 1e-3) -> Array:
    """The matrix itself if it is valid, else the nearest with eigenvalues above about `floor`.

    Higham's alternating projections, with Dykstra's correction.
    """
    if np.linalg.eigvalsh(matrix)[0] > -1e-9:
        return matrix
    current, correction = matrix, np.zeros_like(matrix)
    for _ in range(100):
        shifted = current - correction
        eigenvalues, vectors = np.linalg.eigh(shifted)
        definite = (vectors * np.maximum(eigenvalues, floor)) @ vectors.T
        correction = definite - shifted
        current = definite.copy()
        np.fill_diagonal(current, 1.0)
        if np.abs(np.diag(definite) - 1).max() < 1e-6:
            break
    scale = np.sqrt(np.diag(definite))
    return definite / np.outer(scale, scale)


def redundant_columns(
    table: Array, order: Array, check: Callable[[], None] = lambda: None
) -> list[int]:
    """Columns that those earlier in `order` determine linearly, wherever the column has values."""
    present = np.isfinite(table)
    filled = np.where(present, table, 0.0)
    centred = np.where(present, table - filled.sum(0) / np.maximum(present.sum(0), 1), 0.0)
    centred /= np.maximum(np.abs(centred).max(0), 1e-300)
    design = np.column_stack([centred, np.ones(len(table))])
    products: dict[bytes, Array] = {}
    kept: list[int] = []
    redundant: list[int] = []
    for column in order:
        check()
        rows = present[:, column]
        givers = [-1, *np.array(kept, int)[~(rows[:, None] & ~present[:, kept]).any(0)]]
        if len(givers) == 1 or rows.sum() <= len(givers) + 2:
            kept.append(int(column))
            continue
        key = rows.tobytes()
        if key not in products:
            products[key] = product(design[rows].T, design[rows])
        gram = products[key]
        shared = gram[givers, column]
        explained = shared @ np.linalg.lstsq(gram[np.ix_(givers, givers)], shared, rcond=1e-12)[0]
        total = gram[column, column]
        (redundant if total - explained < 1e-6 * total else kept).append(int(column))
    return sorted(redundant)
