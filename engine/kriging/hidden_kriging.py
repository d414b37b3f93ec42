"""Kriges the judged wells of each trial from the wells that stay."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from scipy.linalg import cho_solve

from ..arrays import Array
from ..geometry.folds import Fold, Folds
from ..linalg.products import product
from ..variography.variogram import Variogram
from .neighborhoods import ALL_WELLS, ever_sparser, krige_points, whiten
from .system import KrigingSystem, cholesky


class Kriged(NamedTuple):
    """`errors` holds the judged wells' columns less their estimates, and `variance` that of a
    measured value's error. `gram` is that of the wells that stay.
    """

    wells: Array
    errors: Array
    variance: Array
    gram: Array


def krige_hidden(
    folds: Folds, variogram: Variogram, noise: Array, columns: Array, check: Callable[[], None]
) -> Iterator[Kriged]:
    kind = _Exact if len(folds.xy) <= 2 * ALL_WELLS else _Local
    krige = kind(folds.xy, variogram, noise, columns, check)
    for fold in folds.members:
        check()
        yield krige(fold)


def predict_hidden(
    folds: Folds,
    variogram: Variogram,
    noise: Array,
    columns: Array,
    precision: Array,
    check: Callable[[], None],
) -> Array:
    """Mean and variance, stacked, of the last column. The others are a drift, whose coefficients
    have this prior precision.
    """
    found = []
    for wells, errors, variance, gram in krige_hidden(folds, variogram, noise, columns, check):
        factor = cholesky(gram[:-1, :-1] + np.diag(precision + 1e-9))
        pulls = cho_solve((factor, True), errors[:, :-1].T, check_finite=False)
        mean = columns[wells, -1] - errors[:, -1] + gram[-1, :-1] @ pulls
        found.append([mean, variance + (errors[:, :-1].T * pulls).sum(0)])
    return np.hstack(found)


class _Exact:
    """Every trial comes from one inverse."""

    def __init__(
        self,
        xy: Array,
        variogram: Variogram,
        noise: Array,
        columns: Array,
        check: Callable[[], None],
    ) -> None:
        whitener = KrigingSystem(xy, variogram, noise).whitener
        self._precision = product(whitener.T, whitener)
        self._solved = product(self._precision, columns)
        self._gram = product(columns.T, self._solved)

    def __call__(self, fold: Fold) -> Kriged:
        hidden, judged = fold
        factor, solved = cholesky(self._precision[hidden[:, None], hidden]), self._solved[hidden]
        both = cho_solve(
            (factor, True), np.hstack([np.eye(len(hidden), judged), solved]), check_finite=False
        )
        errors = both[:, judged:]
        return Kriged(
            hidden[:judged],
            errors[:judged],
            both.diagonal()[:judged],
            self._gram - product(solved.T, errors),
        )


class _Local:
    def __init__(
        self,
        xy: Array,
        variogram: Variogram,
        noise: Array,
        columns: Array,
        check: Callable[[], None],
    ) -> None:
        self._known, self._variogram, self._check = (xy, noise, columns), variogram, check
        self._whitened = whiten(xy, variogram, noise, columns, check)
        self._gram = product(self._whitened.T, self._whitened)
        self._levels, self._metric = ever_sparser(xy), (xy @ variogram.search_axes).T.copy()

    def __call__(self, fold: Fold) -> Kriged:
        (xy, noise, columns), wells = self._known, fold.hidden[: fold.judged]
        if fold.judged == 1:
            rest, lost = self._around(fold.hidden), self._whitened[fold.hidden]
            gram = self._gram - product(lost.T, lost)
        else:
            rest = np.setdiff1d(np.arange(len(xy)), fold.hidden)
            kept = whiten(xy[rest], self._variogram, noise[rest], columns[rest], self._check)
            gram = product(kept.T, kept)
        found = krige_points(
            xy[rest], self._variogram, noise[rest], columns[rest], xy[wells], self._check
        )
        return Kriged(wells, columns[wells] - found[:-1].T, found[-1] + noise[wells], gram)

    def _around(self, hidden: Array) -> Array:
        """The first hidden well's neighbourhood. A tree would have to step over all the hidden."""
        squared = ((self._metric - self._metric[:, hidden[:1]]) ** 2).sum(0)
        squared[hidden] = np.inf
        near = np.concatenate(
            [
                wells[np.argpartition(squared[wells], count - 1)[:count]]
                for wells, count in self._levels
            ]
        )
        return np.unique(near[np.isfinite(squared[near])])
