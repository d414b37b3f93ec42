"""Which wells a cross-validation hides together, and at which of them it is judged.

Every scheme is a list of such trials, so one mechanism runs them all.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import ConvexHull, cKDTree
from scipy.spatial.distance import cdist

from ..arrays import Array
from ..stats.declustering import cell_weights
from .ordering import compact_groups, shuffled

# A trial keeps at least this share of the wells: with fewer it would test another survey.
LEAST_KEPT = 0.5
MOST_FOLDS = 500
# Trials times wells, which bounds the memory of the hidden sets.
_MOST_HIDDEN = 15_000_000
# Steps of a sequence that covers a square evenly, from the plastic number.
_EVEN_STEPS = np.array([0.7548776662466927, 0.5698402909980532])


class Fold(NamedTuple):
    """The first `judged` of the hidden wells are predicted."""

    hidden: Array
    judged: int = 1


@dataclass(frozen=True)
class Folds:
    """`weights` sum to one. They follow `judged`, as do the `distances` to the wells that stay."""

    xy: Array
    members: Sequence[Fold]
    weights: Array
    distances: Array

    @cached_property
    def judged(self) -> Array:
        return np.concatenate([fold.hidden[: fold.judged] for fold in self.members])

    @cached_property
    def independent(self) -> float:
        """How many unrelated checks these are worth.

        Two wells err alike as far as they are closer to each other than to the wells that stay.
        """
        some = shuffled(len(self.judged))[:MOST_FOLDS]
        xy, reach, weights = self.xy[self.judged[some]], self.distances[some], self.weights[some]
        alike = np.clip(1 - cdist(xy, xy) / np.minimum.outer(reach, reach), 0, 1) ** 2
        np.fill_diagonal(alike, 0)
        return float(
            1 / (self.weights @ self.weights + weights @ alike @ weights / weights.sum() ** 2)
        )


def single_folds(xy: Array, most: int | None = None) -> Folds:
    """Each well alone, or `most` of them."""
    wells = np.sort(shuffled(len(xy))[:most])
    distances = cKDTree(xy).query(xy[wells], 2)[0][:, 1]
    return Folds(
        xy, [Fold(well) for well in wells[:, None]], np.full(len(wells), 1 / len(wells)), distances
    )


def block_folds(xy: Array, count: int) -> Folds:
    """`count` folds, each of a few compact blocks of wells."""
    blocks = compact_groups(xy, max(1, -(-len(xy) // (2 * count))))
    folds = np.empty(len(xy), int)
    for place, block in zip(shuffled(len(blocks)), blocks):
        folds[block] = place % count
    groups = [np.flatnonzero(folds == fold) for fold in np.unique(folds)]
    distances = [cKDTree(np.delete(xy, wells, 0)).query(xy[wells])[0] for wells in groups]
    members = [Fold(wells, len(wells)) for wells in groups]
    return Folds(xy, members, np.full(len(xy), 1 / len(xy)), np.concatenate(distances))


def nndm_folds(xy: Array, cells: Array, most: int = MOST_FOLDS, fewest: int = 1) -> Folds:
    """Each well is hidden with as many neighbours as leave it as far from the rest as a mapped
    cell is from the wells: nearest-neighbour distance matching (Milà and others 2022).

    `cells` is an even sample of the map. Wells far from it are never judged. Each trial hides
    at least the `fewest` nearest wells.
    """
    tree = cKDTree(xy)
    gaps, nearest = tree.query(cells)
    wells = wells_among(xy, cells)
    # A well beyond the map counts if it is the nearest to some cell, and is near as wells go.
    spacing = np.quantile(tree.query(xy[:: -(-len(xy) // 2000)], 2)[0][:, 1], 0.9)
    wells = np.union1d(wells, nearest[gaps <= max(spacing, np.median(gaps))])
    weights, most = cell_weights(xy[wells]), min(most, max(_MOST_HIDDEN // len(xy), 100))
    if len(wells) > most:
        luck = np.random.default_rng(0).exponential(size=len(wells))
        wells = wells[np.sort(np.argsort(luck / weights)[:most])]
        weights = cell_weights(xy[wells])
    # The loneliest wells take the longest distances, so that no more are hidden than need be.
    order = np.argsort(tree.query(xy[wells], 2)[0][:, 1], kind="stable")
    shares = np.empty(len(wells))
    shares[order] = np.cumsum(weights[order]) - weights[order] / 2
    found = [_ring(xy, well, aim, fewest) for well, aim in zip(wells, np.quantile(gaps, shares))]
    return Folds(xy, [fold for fold, _ in found], weights, np.array([gap for _, gap in found]))


def _ring(xy: Array, well: int, aim: float, fewest: int) -> tuple[Fold, float]:
    """The well hidden with those around it, and its distance to the rest: the nearest to `aim`."""
    squared = (xy[:, 0] - xy[well, 0]) ** 2 + (xy[:, 1] - xy[well, 1]) ** 2
    squared[well] = -1
    count = int(np.clip((squared < aim**2).sum(), fewest, len(xy) * (1 - LEAST_KEPT)))
    near = np.argpartition(squared, [0, count - 1, count])[: count + 1].astype(np.int32)
    last, beyond = np.sqrt(np.abs(squared[near[-2:]]))
    if count > fewest and aim - last < beyond - aim:
        return Fold(near[:-2]), last
    return Fold(near[:-1]), beyond


def wells_among(xy: Array, cells: Array) -> Array:
    """The wells within about a step of an even sample of cells."""
    tree = cKDTree(cells)
    steps = tree.query(cells[:: -(-len(cells) // 200)], 2)[0][:, 1]
    return np.flatnonzero(tree.query(xy)[0] <= 1.5 * (np.median(steps) if len(cells) > 1 else 0))


def survey_folds(xy: Array, most: int = MOST_FOLDS) -> Folds:
    """As for a map of the area that the wells span. The fit's own choices use this, so that a
    mask or a wider raster never changes a cell's value.
    """
    return nndm_folds(xy, area_of(xy), most)


def area_of(xy: Array) -> Array:
    """Points spread evenly over the wells' convex hull."""
    centre = xy.mean(0)
    axes = np.linalg.eigh(np.cov(xy.T))[1]
    turned = (xy - centre) @ axes
    low, high = np.quantile(turned, [0.002, 0.998], axis=0)
    even = (np.arange(1, 3001)[:, None] * _EVEN_STEPS % 1) * (high - low) + low
    try:
        sides = ConvexHull(turned).equations
    except RuntimeError:  # the wells lie on one line
        sides = np.empty((0, 3))
    inside = (even @ sides[:, :2].T + sides[:, 2] <= 0).all(1)
    return (even[inside] if inside.sum() > 100 else even) @ axes.T + centre
