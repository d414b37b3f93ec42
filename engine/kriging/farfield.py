"""Over a small block of cells, covariances with distant wells are low-order polynomials.

So a few dozen polynomial terms stand in for all those wells, and only the near ones are computed
cell by cell. Each well's neglected terms are measured, which keeps the error at rounding level
whatever the variogram's shape, its anisotropy or the grid.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.polynomial.chebyshev import chebvander
from scipy.spatial.distance import cdist

from ..arrays import Array
from ..matrix_products import product
from .lattice import Lattice, Window
from .variogram import Variogram, correlate

DEGREE = 6
# Of a covariance, as a share of the sill, in a system that does not amplify errors.
TOLERANCE = 2e-5
_NODES = np.cos(np.linspace(np.pi, 0, DEGREE + 2))
_ORDERS = np.indices((len(_NODES), len(_NODES))).reshape(2, -1)
_KEPT = _ORDERS.sum(0) <= DEGREE
TERMS = int(_KEPT.sum())
# The inverse of the nodes' Chebyshev matrix, by its closed form: a cosine transform with both ends
# halved. Inverting it here, outside the BLAS guard, could overflow a worker thread's stack.
_ENDS = np.r_[0.5, np.ones(DEGREE), 0.5]
_ONE_AXIS = 2 / (DEGREE + 1) * np.outer(_ENDS, _ENDS) * chebvander(_NODES, DEGREE + 1).T
_TO_COEFFICIENTS = np.kron(_ONE_AXIS, _ONE_AXIS).T[:, np.argsort(~_KEPT, kind="stable")]
# The diagonals of the widest gap between nodes: two corners, then the opposite two.
_MIDDLE = (len(_NODES) // 2 - np.array([[1, 1], [1, 0], [0, 0], [0, 1]])) @ [len(_NODES), 1]
_LEAST_CELLS, _LEAST_SIDE = 1500, 16


@dataclass(frozen=True)
class Expansion:
    """Covariances are `coefficients @ terms`, but for the `near` wells, whose rows are zero."""

    near: Array
    coefficients: Array
    terms: Array


@lru_cache(16)
def _terms(height: int, width: int) -> Array:
    down, across = (chebvander(np.linspace(-1, 1, side), DEGREE).T for side in (height, width))
    rows, columns = _ORDERS[:, _KEPT]
    return (down[rows, :, None] * across[columns, None]).reshape(TERMS, -1).astype(np.float32)


def _cell_cost(wells: float, terms: int) -> float:
    """Roughly nanoseconds: the covariances, then the triangular product."""
    return 1.5 * wells + 1.0 * terms + 0.01 * (wells + terms) ** 2


def expansions(
    lattice: Lattice, window: Window, xy: Array, cells: Array, variogram: Variogram, gain: float
) -> list[tuple[Window, Expansion | None]]:
    """Blocks that tile the window, each with its expansion where that saves time.

    `cells` holds the wells' (row, column), and `gain` is how much their system amplifies errors.
    """
    count = len(xy)
    setup = 250_000 + 1500 * count + 3 * count**2
    direct = _cell_cost(count, 0)

    def saves(block: Window, near: float) -> bool:
        large = block.size >= _LEAST_CELLS and min(block.shape) >= _LEAST_SIDE
        return large and block.size * (direct - _cell_cost(near, TERMS)) > 1.5 * setup

    def split(block: Window) -> list[tuple[Window, Expansion | None]]:
        centre = np.array([block.row, block.column]) + np.array(block.shape) / 2
        close = (np.abs(cells - centre) < np.array(block.shape)).all(1)
        halves = block.halves(block.height >= block.width)
        found = None
        if saves(block, close.sum()):
            found = _expand(lattice, block, xy, variogram, TOLERANCE / max(gain, 1))
        near = close.sum() if found is None else len(found.near)
        if found is None or not saves(block, near):
            found, cost = None, direct
        else:
            cost = _cell_cost(near, TERMS)
        # Halving leaves about two thirds of the near wells.
        gained = block.size * (cost - _cell_cost(0.65 * near, TERMS))
        if gained < 2 * setup or not saves(halves[0], 0.65 * near):
            return [(block, found)]
        return [part for half in halves for part in split(half)]

    return split(window)


def _expand(
    lattice: Lattice, block: Window, xy: Array, variogram: Variogram, tolerance: float
) -> Expansion:
    share = (_NODES + 1) / 2
    rows = block.row + 0.5 + share * (block.height - 1)
    columns = block.column + 0.5 + share * (block.width - 1)
    nodes = lattice.points(rows[:, None], columns).reshape(2, -1).T
    near, covariances = np.zeros(len(xy), bool), np.zeros((len(xy), len(nodes)))
    for part in variogram.structures:
        wells, at = ((points - nodes[0]) @ part.axes for points in (xy, nodes))
        squared = cdist(wells, at, "sqeuclidean")
        # The nodes cannot see a peak, or the edge of a spherical range, that falls between them.
        nearest, gap = squared.min(1), ((at[_MIDDLE[:2]] - at[_MIDDLE[2:]]) ** 2).sum(1).max()
        near |= nearest < gap
        if part.shape == "Sph":
            near |= (nearest > 1 - gap / 4) & (nearest < 1 + gap / 4)
        covariances += part.sill * correlate(part.shape, squared)
    coefficients = product(covariances, _TO_COEFFICIENTS)
    near |= np.abs(coefficients[:, TERMS:]).sum(1) > tolerance * variogram.sill
    coefficients[near] = 0
    return Expansion(np.flatnonzero(near), coefficients[:, :TERMS], _terms(*block.shape))
