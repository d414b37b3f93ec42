"""Kriging with other error variances at a few wells, as a correction to one system's answer.

If the wells G gain the variances D, Woodbury's identity leaves M = (I + D P)^-1 D, with P their
block of the inverse matrix. With w their kriging weights, the variance grows by w'Mw, and an
estimate falls by its dual weights times Mw. Nothing is approximated.
"""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ...arrays import Array
from ...linalg.products import flushed, product
from .predictor import Predictor

# How much a correction may amplify rounding errors.
_GROWTH = 20.0
_RUN, _HELD_VALUES = 1024, 1_000_000


class NoiseCorrections:
    """`noises` is variants by the predictor's wells. Those `apart` are better off, or only right,
    with a system of their own. For `errors`, see `with_errors`.
    """

    def __init__(self, predictor: Predictor, noises: Array, errors: Array | None) -> None:
        system, self._workspace = predictor.system, predictor.workspace
        changes = noises - system.noise
        self.wells = wells = np.flatnonzero(changes.any(0))
        self.apart = np.full(len(noises), len(wells) > 0)
        if not 0 < len(wells) <= max(0.6 * len(system.sites), 40):
            return
        count, columns = len(wells), predictor.columns.shape[1]
        self._operators = np.zeros((len(noises), count, count + columns), predictor.dtype)
        step = max(_HELD_VALUES // count**2, 1)
        for start in range(0, len(noises), step):
            predictor.check()
            some = slice(start, start + step)
            with suppress(np.linalg.LinAlgError):
                self._operators[some], self.apart[some] = _operators(
                    predictor, wells, noises[some].take(wells, 1), errors
                )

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


def _operators(
    predictor: Predictor, wells: Array, noises: Array, errors: Array | None
) -> tuple[Array, Array]:
    """For each variant, M beside the estimates' changes by weight; and whether it is unsound."""
    system, count = predictor.system, len(wells)
    changes = noises - system.noise[wells]
    left = changes[:, :, None] * system.precision[np.ix_(wells, wells)]
    left[:, range(count), range(count)] += 1
    inverses = np.linalg.inv(left)
    entries = inverses.reshape(len(left), -1)
    unsound = ~(np.maximum(entries.max(1), -entries.min(1)) < _GROWTH)
    inverses[unsound] = 0
    middle = flushed((inverses * changes[:, None, :]).reshape(-1, count), predictor.dtype)
    estimates = product(middle, flushed(-predictor.dual[wells], predictor.dtype))
    if errors is not None:
        growth = np.sqrt(noises[:, None]) - np.sqrt(system.noise[wells])
        estimates += product((inverses * growth).reshape(-1, count), errors[wells])
    return np.hstack([middle, estimates]).reshape(len(noises), count, -1), unsound


def with_errors(columns: Array, errors: Array | None, noise: Array, other: Array) -> Array:
    """Simulated columns hold `errors` times the root of the noise, and so change with it."""
    return (
        columns if errors is None else columns + (np.sqrt(other) - np.sqrt(noise))[:, None] * errors
    )
