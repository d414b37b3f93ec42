"""The likelihood of wells at every distance, and its gradient, at a cost that stops growing.

The wells are ordered from coarse to fine. The first few hundred, spread over the whole survey,
enter exactly. The rest enter in compact blocks, each given the earlier wells around it
(Vecchia 1988; in blocks, Stein, Chi and Welty 2004).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import blas, lapack
from scipy.spatial import cKDTree

from ..arrays import Array
from ..geometry.ordering import coarse_to_fine, compact_groups
from ..geometry.sites import PairsWithin, Sites, lower_triangle
from ..kriging.system import cholesky

EXACT_WELLS = 400
_SPREAD_WELLS, _BLOCK, _GIVEN, _MOST_BLOCKS = 280, 56, 28, 44


@dataclass(frozen=True)
class _Block:
    """The first `given` of its wells only condition the rest."""

    wells: Array
    given: int
    pairs: slice
    lower: tuple[Array, Array]


@dataclass(frozen=True)
class Factors:
    """Of one covariance: each block's inverse Cholesky factor, and its whitened columns."""

    inverses: list[Array]
    whitened: list[Array]
    gram: Array
    log_determinant: float


class VecchiaLikelihood:
    """Covariances come and go as flat arrays that follow its `pairs`. Values at wells are for the
    `used` ones only.
    """

    def __init__(self, sites: Sites) -> None:
        blocks, start = _blocks(sites.xy), 0
        self.used = np.unique(np.concatenate([wells for wells, _ in blocks]))
        self._blocks: list[_Block] = []
        for wells, given in blocks:
            lower = lower_triangle(len(wells))
            pairs, start = slice(start, start + len(lower[0])), start + len(lower[0])
            self._blocks.append(_Block(np.searchsorted(self.used, wells), given, pairs, lower))
        self.pairs = PairsWithin(
            sites.take(self.used), [block.wells[None] for block in self._blocks]
        )
        self.count = sum(len(block.wells) - block.given for block in self._blocks)

    def factorize(self, covariances: Array, variances: Array, columns: Array) -> Factors:
        inverses, whitened, log_determinant = [], [], 0.0
        for block in self._blocks:
            matrix = np.diag(variances[block.wells])
            matrix.T[block.lower] = covariances[block.pairs]
            factor = cholesky(matrix)
            log_determinant += 2 * float(np.log(factor.diagonal()[block.given :]).sum())
            inverses.append(lapack.dtrtri(factor, lower=True, overwrite_c=True)[0])
            whitened.append(blas.dtrmm(1.0, inverses[-1], columns[block.wells], lower=1))
        own = np.vstack([part[block.given :] for block, part in zip(self._blocks, whitened)])
        return Factors(inverses, whitened, blas.dgemm(1.0, own, own, trans_a=1), log_determinant)

    def gradient(self, factors: Factors, contrasts: Array) -> tuple[Array, Array]:
        """Of log det K + trace(C' gram C): by each pair's covariance, and each well's variance."""
        by_pair, by_well = np.empty(self.pairs.shape), np.zeros(len(self.used))
        for block, inverse, whitened in zip(self._blocks, factors.inverses, factors.whitened):
            given, errors = block.given, blas.dgemm(1.0, whitened, contrasts)
            # The whole block's share, less that of the wells that are only given.
            whole = blas.dtrmm(1.0, inverse, errors, lower=1, trans_a=1)
            matrix = blas.dsyrk(1.0, inverse[given:], trans=1, lower=1)
            matrix = blas.dsyrk(-1.0, whole, 1.0, matrix, lower=1, overwrite_c=1)
            if given:
                known = blas.dgemm(1.0, inverse[:given, :given], errors[:given], trans_a=1)
                matrix[:given, :given] += blas.dsyrk(1.0, known, lower=1)
            by_pair[block.pairs] = matrix[block.lower]
            by_well[block.wells] += matrix.diagonal()
        return 2 * by_pair, by_well


def _blocks(xy: Array) -> list[tuple[Array, int]]:
    order = coarse_to_fine(xy)
    if len(xy) <= EXACT_WELLS:
        return [(order, 0)]
    ends = [_SPREAD_WELLS]
    while ends[-1] < len(xy):
        ends.append(len(xy) if len(xy) < 5 * ends[-1] else 4 * ends[-1])
    blocks, left = [(order[:_SPREAD_WELLS], 0)], _MOST_BLOCKS
    for stage, (start, end) in enumerate(zip(ends, ends[1:])):
        earlier, later = order[:start], order[start:end]
        tree, groups = cKDTree(xy[earlier]), compact_groups(xy[later], _BLOCK)
        count = min(len(groups), left // (len(ends) - 1 - stage))
        left -= count
        for index in np.linspace(0, len(groups) - 1, count).astype(int):
            wells = later[groups[index]]
            # Each well's nearest first, then each one's second nearest, and so on.
            ranked = tree.query(xy[wells], _GIVEN)[1].T.ravel()
            given = ranked[np.sort(np.unique(ranked, return_index=True)[1])[:_GIVEN]]
            blocks.append((np.r_[earlier[given], wells], _GIVEN))
    return blocks
