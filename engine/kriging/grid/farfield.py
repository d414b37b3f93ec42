"""Over a block of cells, all that distant wells contribute is smooth.

So it is worked out on a few Chebyshev nodes and interpolated, and only the near wells are taken
cell by cell. Each well's last terms are measured, which keeps the error at rounding level whatever
the variogram's shape, its anisotropy or the grid.

With k the covariances and P the inverse of the wells' matrix, let u be the near wells' k less what
the far wells' k predicts of it. The explained variance is then u'Pu, over the near wells alone,
plus a smooth part; and so for each estimate.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from numpy.polynomial.chebyshev import chebvander
from scipy.linalg import lapack
from scipy.spatial.distance import cdist

from ...arrays import Array
from ...geometry.lattice import Lattice, Window
from ...linalg.products import add_products, flushed, product, whitened
from ...variography.variogram import Variogram
from ..system import cholesky
from .block_covariances import BlockCorrelations
from .predictor import Predictor

NODES = 16
# Of a covariance's last terms, as a share of the sill, in a system that does not amplify errors.
TOLERANCE = 1.5e-5
_PLACES = np.cos(np.linspace(np.pi, 0, NODES))
# The inverse of the nodes' Chebyshev matrix, by its closed form: a cosine transform with both ends
# halved. Inverting it here, outside the BLAS guard, could overflow a worker thread's stack.
_ENDS = np.r_[0.5, np.ones(NODES - 2), 0.5]
_TO_TERMS = 2 / (NODES - 1) * np.outer(_ENDS, _ENDS) * chebvander(_PLACES, NODES - 1).T
_ORDERS = np.indices((NODES, NODES)).reshape(2, -1)
_TO_LAST_TERMS = np.kron(_TO_TERMS, _TO_TERMS)[_ORDERS.max(0) >= NODES - 2].T.astype(np.float32)
_RIM = np.flatnonzero((_ORDERS % (NODES - 1) == 0).any(0))
# The diagonals of the widest gap between nodes: two corners, then the opposite two.
_MIDDLE = (NODES // 2 - np.array([[1, 1], [1, 0], [0, 0], [0, 1]])) @ [NODES, 1]


@lru_cache(256)
def _interpolation(side: int) -> Array:
    """Cells by nodes."""
    return product(chebvander(np.linspace(-1, 1, side), NODES - 1), _TO_TERMS).astype(np.float32)


class Expansion:
    """The far field of one block, for Predictor.fill.

    It is only to be used if it `is_sound`. `cells` holds the wells' (row, column), and `weighed`
    those whose weights will be asked for.
    """

    def __init__(
        self,
        predictor: Predictor,
        lattice: Lattice,
        block: Window,
        cells: Array,
        weighed: Array | None = None,
    ) -> None:
        system, share = predictor.system, (_PLACES + 1) / 2
        rows = block.row + 0.5 + share * (block.height - 1)
        columns = block.column + 0.5 + share * (block.width - 1)
        nodes = lattice.points(rows[:, None], columns).reshape(2, -1)
        covariances = np.empty((len(system.sites.xy), NODES**2), np.float32)
        wells, variogram = system.sites.xy.T, predictor.variogram
        BlockCorrelations(wells, nodes, variogram, np.float32, predictor.workspace).fill(
            slice(None), covariances
        )
        last_terms = np.abs(product(covariances, _TO_LAST_TERMS)).sum(1)
        near = last_terms > TOLERANCE * predictor.variogram.sill / max(predictor.gain, 1)
        near |= block.holds(*cells.T) | _unseen(system.sites.xy, nodes.T, predictor.variogram)
        self.near = np.flatnonzero(near)
        self.triangle, shifts = _given_the_far(system.precision, self.near)
        shift = product(shifts, covariances)
        own = covariances[self.near] + shift

        def remainder(operator: Array) -> Array:
            operator = flushed(operator)
            return product(operator, covariances) - product(operator[:, self.near], own)

        self._down, self._across = _interpolation(block.height), _interpolation(block.width)
        if weighed is not None:
            self._weights = remainder(system.precision[weighed]).T.reshape(NODES, -1)
        estimates, variance = remainder(predictor.dual.T), np.zeros(NODES**2, np.float32)
        if predictor.with_variance:
            whole = whitened(predictor.whitener, covariances)
            part = whitened(self.triangle, own) if len(own) else own
            variance = np.einsum("ij,ij->j", part, part) - np.einsum("ij,ij->j", whole, whole)
        # A variance ripples twice as fast as the covariances in it.
        ripple = np.abs(product(variance, _TO_LAST_TERMS)).sum()
        self.is_sound = bool(ripple < TOLERANCE * predictor.variogram.sill)
        smooth = np.vstack([shift, estimates, variance]).reshape(-1, NODES, NODES)
        down = product(self._down, smooth.transpose(1, 0, 2).reshape(NODES, -1))
        self._smooth = down.reshape(block.height, -1, NODES).transpose(1, 0, 2)

    def add(self, rows: slice, out: Array) -> None:
        """To the near wells' covariances, the estimates and the variance, by the rows' cells."""
        smooth = self._smooth[:, rows].reshape(-1, NODES)
        product(smooth, self._across.T, out.reshape(len(smooth), -1), add=True)

    def add_weights(self, rows: slice, cells: Array, out: Array) -> None:
        """To `out`, which is some of the rows' cells by wells."""
        by_row = product(self._down[rows], self._weights).reshape(-1, NODES, out.shape[1])
        own_rows, columns = np.divmod(cells, len(self._across))
        ends = np.searchsorted(own_rows, np.arange(len(by_row)), "right")
        add_products(self._across.take(columns, 0), by_row, ends, out)


def _unseen(wells: Array, nodes: Array, variogram: Variogram) -> Array:
    """The nodes cannot see a peak, or the edge of a spherical range, that falls between them."""
    marks = np.zeros(len(wells), bool)
    wells, nodes = wells - nodes[0], nodes - nodes[0]
    for part in variogram.structures:
        at = nodes @ part.axes
        gap = ((at[_MIDDLE[:2]] - at[_MIDDLE[2:]]) ** 2).sum(1).max()
        # A peak that is much wider than the gap shows in the last terms.
        if gap > 0.01 or part.shape == "Sph":
            nearest = cdist(at[_RIM], wells @ part.axes, "sqeuclidean").min(0)
            marks |= nearest < gap
            if part.shape == "Sph":
                marks |= np.abs(nearest - 1) < gap / 4
    return marks


def _given_the_far(precision: Array, near: Array) -> tuple[Array, Array]:
    """Lower triangular T whose T'T is the near wells' block of the precision, and the matrix that
    turns all covariances into the change of the near ones.
    """
    if not len(near):
        return np.empty((0, 0), np.float32), np.empty((0, len(precision)), np.float32)
    rows = precision[near[::-1]]
    factor = cholesky(rows[:, near[::-1]])
    inverse = lapack.dtrtri(factor, lower=True)[0]
    shifts = product(product(inverse.T, inverse), rows)[::-1]
    shifts[:, near] = 0
    return flushed(factor[::-1, ::-1]).T, flushed(shifts)
