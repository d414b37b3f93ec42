"""Kriging with other error variances at a few wells, as a correction to one system's answer.

If the wells G gain the variances D, Woodbury's identity leaves M = (I + D P)^-1 D, with P their
block of the inverse matrix. With w their kriging weights, the variance grows by w'Mw, and an
estimate falls by its dual weights times Mw. Nothing is approximated.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..matrix_products import flushed, product
from .system import Predictor

# How much a correction may amplify rounding errors.
_GROWTH = 20.0
_RUN = 1024


class NoiseCorrections:
    """`noises` is variants by the predictor's wells. Those `apart` are better off, or only right,
    with a system of their own. For `errors`, see `with_errors`.
    """

    def __init__(self, predictor: Predictor, noises: Array, errors: Array | None) -> None:
        system, self._workspace = predictor.system, predictor.workspace
        changes = noises - system.noise
        self.wells = wells = np.flatnonzero(changes.any(0))
        self.apart = np.full(len(noises), len(wells) > 0)
        if not 0 < len(wells) <= max(0.6 * len(system.xy), 40):
            return
        changes = np.ascontiguousarray(changes[:, wells])
        left = changes[:, :, None] * system.precision[np.ix_(wells, wells)]
        left[:, range(len(wells)), range(len(wells))] += 1
        try:
            inverses = np.linalg.inv(left)
        except np.linalg.LinAlgError:
            return
        entries = inverses.reshape(len(left), -1)
        self.apart = ~(np.maximum(entries.max(1), -entries.min(1)) < _GROWTH)
        inverses[self.apart] = 0
        middle = flushed((inverses * changes[:, None, :]).reshape(-1, len(wells)), predictor.dtype)
        estimates = product(middle, flushed(-predictor.dual[wells], predictor.dtype))
        if errors is not None:
            growth = np.sqrt(noises[:, None, wells]) - np.sqrt(system.noise[wells])
            estimates += product((inverses * growth).reshape(-1, len(wells)), errors[wells])
        both = np.hstack([middle, estimates])
        self._operators = both.reshape(len(noises), len(wells), -1)

    def of(self, weights: Array, counts: Array) -> Array:
        """What to add to a result. `weights` is targets by `wells`, with `counts` of the targets
        for each variant in turn.
        """
        count, dtype = len(self.wells), weights.dtype.type
        changes = np.empty((self._operators.shape[2] - count + 1, len(weights)), dtype)
        ends = np.cumsum(counts).tolist()
        for operator, first, end in zip(self._operators, [0, *ends], ends):
            for start in range(first, end, _RUN):
                own = weights[start : min(start + _RUN, end)]
                found = self._workspace.array("corrections", (len(own), operator.shape[1]), dtype)
                product(own, operator, found)
                changes[:-1, start : start + len(own)] = found[:, count:].T
                changes[-1, start : start + len(own)] = np.einsum("ij,ij->i", found[:, :count], own)
        return changes


def with_errors(columns: Array, errors: Array | None, noise: Array, other: Array) -> Array:
    """Simulated columns hold `errors` times the root of the noise, and so change with it."""
    return (
        columns if errors is None else columns + (np.sqrt(other) - np.sqrt(noise))[:, None] * errors
    )
