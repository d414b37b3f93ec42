"""A lattice's field carried to points between its nodes, or beyond them."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix, identity
from scipy.sparse.linalg import SuperLU, splu
from scipy.spatial import cKDTree

from ..arrays import Array
from ..geometry.ordering import shuffled
from ..portable import Portable
from ..variography.variogram import Variogram
from .embedding import LatticeCovariance

SIDE = 4
_BLOCK = np.indices((SIDE, SIDE)).reshape(2, -1).T
_EARLIER = 16


class PointSampler(Portable):
    """Sequential simulation of points, each given the nodes around it and nearby earlier points.

    `points` are fractional (row, column), and `metric` turns them into distances. `clipped` is
    the variance by which the covariance may fall short of being valid.
    """

    def __init__(
        self,
        covariance: LatticeCovariance,
        shape: tuple[int, int],
        points: Array,
        metric: Array,
        clipped: float,
        check: Callable[[], None],
    ) -> None:
        count, size = len(points), len(_BLOCK) + _EARLIER
        self._order = shuffled(count)
        points = points[self._order]
        sill = float(covariance(np.zeros(1), np.zeros(1))[0])
        jitter = size * clipped + 1e-10 * abs(sill) + 1e-14
        corners = np.clip(np.floor(points) - 1, 0, np.array(shape) - SIDE).astype(int)
        earlier = _earlier_neighbors(points @ metric, check)
        weights, self._deviations = np.empty((count, size)), np.empty(count)
        for start in range(0, count, 500):
            check()
            part = slice(start, start + 500)
            places = np.hstack([corners[part, None] + _BLOCK, points[earlier[part]]])
            rows, columns = np.moveaxis(places - points[part, None], -1, 0)
            used = np.hstack([np.ones((len(rows), len(_BLOCK)), bool), earlier[part] >= 0])
            left = covariance(*(axis[:, None] - axis[..., None] for axis in (rows, columns)))
            left *= used[:, None] & used[..., None]
            right = covariance(rows, columns) * used
            found = np.linalg.solve(left + jitter * np.eye(size), right[..., None])[..., 0]
            variance = sill - (found * (right + jitter * found)).sum(1)
            weights[part], self._deviations[part] = found, np.sqrt(np.maximum(variance, 0))
        self._nodes = (corners @ [shape[1], 1])[:, None] + _BLOCK @ [shape[1], 1]
        self._weights = weights[:, : len(_BLOCK)].copy()
        later, slot = np.nonzero(earlier >= 0)
        links = weights[later, len(_BLOCK) + slot], (later, earlier[later, slot])
        self._links = (identity(count) - csr_matrix(links, (count, count))).tocsc()

    @cached_property
    def _chain(self) -> SuperLU:
        return splu(self._links, "NATURAL", diag_pivot_thresh=0)

    def draw(self, rng: np.random.Generator, nodes: Array) -> Array:
        own = np.einsum("ij,ij->i", self._weights, nodes.take(self._nodes))
        values = np.empty(len(own))
        values[self._order] = self._chain.solve(own + rng.normal(0, self._deviations))
        return values


def _earlier_neighbors(xy: Array, check: Callable[[], None]) -> Array:
    """For each point, the nearest of those listed before it; -1 where they run out."""
    found = np.full((len(xy), _EARLIER), -1)
    done = 1
    while done < len(xy):
        end = min(max(2 * done, 3 * _EARLIER), len(xy))
        tree = cKDTree(xy[:end])
        for rows in np.array_split(np.arange(done, end), -(-(end - done) // 10_000)):
            check()
            near = tree.query(xy[rows], 3 * _EARLIER)[1]
            first = np.argsort(near >= rows[:, None], axis=1, kind="stable")[:, :_EARLIER]
            near = np.take_along_axis(near, first, 1)
            found[rows] = np.where(near < rows[:, None], near, -1)
        done = end
    return found


def interpolate(nodes: Array, points: Array, variogram: Variogram, steps: Array) -> Array:
    """Bilinear values at fractional rows and columns, stacked with the variance that they lack."""
    row, column = corner = np.floor(points).astype(np.intp)
    down, across = points - corner
    index, width = row * nodes.shape[1] + column, nodes.shape[1]
    top, bottom = (
        (1 - across) * nodes.take(first) + across * nodes.take(first + 1)
        for first in (index, index + width)
    )
    lags = np.array([[0, 0], [1, 0], [0, 1], [1, 1], [1, -1]]) @ steps
    covariances = variogram.at_lags(lags)
    by_row, by_column, *diagonals = covariances[0] - covariances[1:]
    # The chances that two corners, drawn by their weights, lie in different rows or columns.
    rows, columns = 2 * down * (1 - down), 2 * across * (1 - across)
    lost = rows * (1 - columns) * by_row + columns * (1 - rows) * by_column
    lost += rows * columns * np.mean(diagonals)
    return np.array([top + down * (bottom - top), np.maximum(lost, 0)])
