"""Groups of variables, from a matrix of dissimilarities."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.cluster.hierarchy import linkage
from scipy.spatial.distance import squareform

from ..arrays import Array

LINKAGES = "single", "complete", "average"
_MOST_ROUNDS = 100


def correlation_tree(correlation: Array, method: str) -> Array:
    """SciPy's linkage table on 1 - |r|; empty for one variable. Unknown pairs count as zero."""
    if len(correlation) < 2:
        return np.empty((0, 4))
    return linkage(squareform(correlation_distance(correlation), checks=False), method)


def correlation_distance(correlation: Array) -> Array:
    return 1 - np.abs(np.nan_to_num(correlation))


def sampling_gaps(present: Array) -> Array:
    """How many wells hold the row's variable but not the column's."""
    return present.T.astype(float) @ (~present).astype(float)


def sampling_distance(present: Array) -> Array:
    """The wells that hold one of two variables but not the other; the largest is scaled to 1."""
    only_first = sampling_gaps(present)
    return _scaled(only_first + only_first.T)


def spatial_distance(ratios: Array) -> Array:
    """From block over point variance, variables by block sizes; the largest is scaled to 1."""
    return _scaled(np.abs(ratios[:, None] - ratios).sum(2))


def _scaled(distance: Array) -> Array:
    return distance / distance.max() if distance.max() > 1e-9 else np.zeros_like(distance)


def medoid_clusters(
    distance: Array, count: int, restarts: int, seed: int, step: Callable[[float], None]
) -> Array:
    """Each variable's cluster, from the restart with the least scatter. None is empty."""
    rng = np.random.default_rng(seed)
    best, least = np.zeros(len(distance), int), np.inf
    for restart in range(restarts):
        step(restart / restarts)
        medoids = _spread_medoids(distance, count, rng)
        for _ in range(_MOST_ROUNDS):
            labels = distance[:, medoids].argmin(1)
            labels[medoids] = np.arange(count)
            previous, medoids = medoids, _medoids(distance, labels)
            if np.array_equal(previous, medoids):
                break
        found = scatter(distance, labels)
        if found < least - 1e-12:
            best, least = labels, found
    return best


def scatter(distance: Array, labels: Array) -> float:
    """The sum of the variables' distances to their clusters' medoids."""
    return float(distance[np.arange(len(labels)), _medoids(distance, labels)[labels]].sum())


def _medoids(distance: Array, labels: Array) -> Array:
    member = labels[:, None] == np.arange(labels.max() + 1)
    return np.where(member, distance @ member.astype(float), np.inf).argmin(0)


def _spread_medoids(distance: Array, count: int, rng: np.random.Generator) -> Array:
    """Each is drawn with odds that grow with its distance from the earlier ones (k-means++)."""
    medoids, nearest = np.empty(count, int), np.full(len(distance), distance.max())
    for index in range(count):
        odds = nearest**2 + 1e-12
        odds[medoids[:index]] = 0
        medoids[index] = rng.choice(len(odds), p=odds / odds.sum())
        nearest = np.minimum(nearest, distance[medoids[index]])
    return medoids
