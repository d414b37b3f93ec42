"""Kriging with other error variances at a few wells, as a correction to one system's answer.

If the wells G gain the variances D, Woodbury's identity leaves M = (I + D P)^-1 D, with P their
block of the inverse matrix. With w their kriging weights, the variance grows by w'Mw, and an
estimate falls by its dual weights times Mw. Nothing is approximated.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..matrix_products import product
from .system import Predictor

# How much a correction may amplify rounding errors.
_GROWTH = 20.0


class NoiseCorrections:
    """`noises` is variants by the predictor's wells. Those `apart` are better off, or only right,
    with a system of their own.
    """

    def __init__(self, predictor: Predictor, noises: Array) -> None:
        system = predictor.system
        changes = noises - system.noise
        self.wells = wells = np.flatnonzero(changes.any(0))
        self.apart = np.full(len(noises), len(wells) > 0)
        if not 0 < len(wells) <= max(0.6 * len(system.xy), 40):
            return
        changes = changes[:, wells]
        left = changes[:, :, None] * system.precision[np.ix_(wells, wells)] + np.eye(len(wells))
        try:
            inverses = np.linalg.inv(left)
        except np.linalg.LinAlgError:
            return
        self.apart = ~(np.abs(inverses).max((1, 2)) < _GROWTH)
        inverses[self.apart] = 0
        middle = (inverses * changes[:, None, :]).reshape(-1, len(wells))
        both = np.hstack([middle, product(middle, -predictor.dual[wells])])
        both[np.abs(both) < 1e-20] = 0  # subnormal products are slow
        self._operators = both.reshape(len(noises), len(wells), -1).astype(predictor.dtype)

    def of(self, weights: Array, counts: Array) -> Array:
        """What to add to a result. `weights` is targets by `wells`, with `counts` of the targets
        for each variant in turn.
        """
        found = np.empty((len(weights), self._operators.shape[2]), weights.dtype)
        ends = np.cumsum(counts).tolist()
        for operator, start, end in zip(self._operators, [0, *ends], ends):
            if end > start:
                product(weights[start:end], operator, found[start:end])
        count = len(self.wells)
        return np.vstack([found[:, count:].T, np.einsum("ij,ij->i", found[:, :count], weights)])
