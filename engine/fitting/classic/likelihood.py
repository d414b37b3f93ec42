"""How well a variogram explains the wells: the restricted likelihood."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from scipy.linalg import lapack

from ...arrays import Array
from ...geometry.ordering import compact_groups, shuffled
from ...geometry.sites import Sites
from ...kriging.system import cholesky
from ...stats.regression import evidence
from ...variography.variogram import Variogram

ONE_GROUP_WELLS = 320
_SCATTERED, _COMPACT, _MOST_GROUPS = 240, 120, 16


class Likelihood:
    """`columns` are ones, any secondaries, and the primary; `noise` is error variance.

    Beyond a few hundred wells it is a composite: one scattered set for the long distances, and
    some compact groups for the short ones. Its cost then no longer grows.
    """

    def __init__(self, xy: Array, columns: Array, noise: Array) -> None:
        order = shuffled(len(xy))
        if len(xy) <= ONE_GROUP_WELLS:
            groups = [order]
        elif len(xy) <= 3 * ONE_GROUP_WELLS:
            groups = compact_groups(xy, ONE_GROUP_WELLS)
        else:
            rest = order[_SCATTERED:]
            compact = compact_groups(xy[rest], _COMPACT)
            chosen = np.unique(np.linspace(0, len(compact) - 1, _MOST_GROUPS).astype(int))
            groups = [order[:_SCATTERED], *(rest[compact[index]] for index in chosen)]
        self.groups = [(Sites(xy[group]), columns[group], noise[group]) for group in groups]
        self.count = sum(map(len, groups))

    def _terms(self, variogram: Variogram) -> tuple[Array, Array]:
        """The Gram matrix, and each well's variance given those before it."""
        whitened, pivots = [], []
        for sites, columns, noise in self.groups:
            factor = cholesky(variogram.matrix(sites, noise))
            whitened.append(lapack.dtrtrs(factor, columns, lower=True)[0])
            pivots.append(np.diag(factor) ** 2)
        stacked = np.vstack(whitened)
        return stacked.T @ stacked, np.concatenate(pivots)

    def deviance(self, variogram: Variogram) -> float:
        """Minus twice the log likelihood, up to a constant."""
        gram, pivots = self._terms(variogram)
        return evidence(gram)[0] + float(np.log(pivots).sum())

    def stabilized(self, variogram: Variogram, check: Callable[[], None]) -> Variogram:
        """The variogram with the least added nugget that keeps the map from swinging wildly.

        That happens when the model takes some wells for near copies and their values differ.
        """
        if variogram.nugget >= 0.01 * variogram.sill:
            return variogram
        smooth = any(part.shape in ("Gau", "Mat") for part in variogram.structures)
        for share in (0, 1e-6, 1e-5, 1e-4, 1e-3, 3e-3, 1e-2):
            check()
            trial = replace(variogram, nugget=max(variogram.nugget, share * variogram.sill))
            gram, pivots = self._terms(trial)
            least = pivots.min() / variogram.sill
            plausible = evidence(gram)[0] < 10 * self.count + 100
            if least > 1e-7 and (plausible or not smooth or least > 1e-2):
                break
        return trial
