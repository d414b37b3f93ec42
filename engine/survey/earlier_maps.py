"""Rasters that were interpolated from the wells themselves, which hidden wells cannot test.

Such a raster bends at the wells, the more the further a well is from what its neighbours suggest;
or, if it is very smooth, it follows between the wells from its values at them. Any other raster
does both as much at the same pattern moved aside, so that is what it is compared with.
"""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..feedback import Monitor
from ..geometry.ordering import shuffled
from ..io.rasters.stack import Layer
from ..stats.quantiles import mean_ranks
from ..text.notes import Severity
from ..text.translation import tr
from .readings.caveats import Caveat
from .survey import Survey

MARK = "MADE_FROM"
_FEWEST_WELLS, _MOST_TRIED, _NEIGHBOURS, _MOST_COMPANIONS = 12, 200, 12, 4
_SHIFTS = np.array([[0.0, 0.0], [1.0, 0.3], [-0.75, 0.72], [-0.25, -1.0]])
_CROSS = np.array([[0, 0], [1, 0], [-1, 0], [0, 1], [0, -1]])
# Its bends must be this many times those of the moved patterns; and, in logarithms, this much
# over the root of the number of wells.
_LEAST_BEND, _BEND_CHANCE = 1.6, 4.6
# Its error between the wells, over that of the moved patterns: plain, and as a share of each
# pattern's error at hidden wells, which wells that keep to smooth ground would also lower.
_MOST_ERROR, _MOST_SHARE = 0.55, 0.6
# With the primary's errors at hidden wells: of its own, and of its bends.
_LEAST_CORRELATION = 0.5


def wells_mark(survey: Survey) -> str:
    """The same for the same readings, in any order or CRS."""
    readings = np.sort(survey.readings.ranges.astype("<f4"), axis=0)
    return hashlib.sha256(readings.tobytes()).hexdigest()[:16]


class EarlierMapTest:
    """The rasters must be read in its `cells`: stacked rows and columns."""

    def __init__(self, survey: Survey) -> None:
        cells = survey.output_grid.holding_cells(survey.cells).T
        wells, first = np.unique(cells, axis=0, return_index=True)
        self._primary, self.cells = survey.measured[first], np.empty((2, 0), int)
        if len(wells) < _FEWEST_WELLS:
            return
        tree, count = cKDTree(wells), min(_NEIGHBOURS, len(wells) - 1)
        tried = np.resize(shuffled(len(wells))[:_MOST_TRIED], _MOST_TRIED)
        distances, around = tree.query(wells[tried], count + 1)
        angles = np.arange(_MOST_TRIED) * np.pi * (3 - np.sqrt(5))
        steps = np.maximum(0.5 * distances[:, 2], 1.0)
        away = steps[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])
        probes = wells[tried] + np.rint(away).astype(int)
        # The wells are hidden in the first half of the trials.
        targets = np.vstack([wells[tried], probes])
        near = np.vstack([around[:, 1:], tree.query(probes, count)[1]])
        self._weights = _interpolators(wells[near] - targets[:, None])
        self._primary = self._primary[np.column_stack([tried, around[:, 1:]])]
        crosses = wells[tried, None] + _CROSS * max(1, round(0.3 * np.median(steps)))
        pattern = np.concatenate([targets[:, None], wells[near]], axis=1).reshape(-1, 2)
        pattern, self._count = np.vstack([crosses.reshape(-1, 2), pattern]), len(np.unique(tried))
        pattern, self._places = np.unique(pattern, axis=0, return_inverse=True)
        shifts = np.rint(_SHIFTS * max(1.2 * np.median(steps), 2.0)).astype(int)
        self.cells = (pattern + shifts[:, None]).reshape(-1, 2).T

    def found(self, values: Array) -> Array:
        """Marks the columns, of values in its cells, that were made from the wells."""
        marks = np.zeros(values.shape[1], bool)
        if not values.size:
            return marks
        patterns = values.reshape(len(_SHIFTS), -1, len(marks))
        crosses, trials = np.split(self._places.ravel(), [len(_CROSS) * _MOST_TRIED])

        def errors(column: int) -> Array:
            return self._errors(
                patterns[:, trials, column].reshape(len(_SHIFTS), 2 * _MOST_TRIED, -1)
            )

        primary = self._errors(np.vstack([self._primary] * 2)[None])[0, :_MOST_TRIED, 0]
        alike = np.abs(
            [_correlation(errors(j)[0, :_MOST_TRIED, 0], primary) for j in range(len(marks))]
        )
        strongest = np.argsort(-alike, kind="stable")[: _MOST_COMPANIONS + 1]
        for column in np.flatnonzero(alike > _LEAST_CORRELATION):
            around = patterns[:, crosses, column].reshape(len(_SHIFTS), _MOST_TRIED, -1)
            # It may have been made with the help of the others.
            others = [np.nan_to_num(errors(j)[..., :2]) for j in strongest if j != column]
            least = 1e-4 * float(np.nanstd(values[:, column]))
            marks[column] = self._bends_at_wells(around, primary, least) or _follows_from_wells(
                errors(column), others, least
            )
        return marks

    def _bends_at_wells(self, around: Array, primary: Array, least: float) -> bool:
        """`around` is patterns by wells by the cells of a cross."""
        bends = around[..., 0] - around[..., 1:].mean(2)
        if abs(_correlation(bends[0], primary)) < _LEAST_CORRELATION:
            return False
        own, moved = (each[np.isfinite(each)] for each in (bends[0], bends[1:]))
        if len(moved) < _MOST_TRIED // 2:
            return False
        wells = self._count * len(own) / _MOST_TRIED
        size, usual = (np.abs(each - np.median(each)).mean() for each in (own, moved))
        return bool(size > max(_LEAST_BEND, np.exp(_BEND_CHANCE / wells**0.5)) * max(usual, least))

    def _errors(self, values: Array) -> Array:
        """Patterns by trials by interpolators. Each trial's target comes before its neighbours."""
        return values[..., :1] - np.einsum("ptn,tni->pti", values[..., 1:], self._weights)


def _interpolators(offsets: Array) -> Array:
    """Trials by neighbours by methods, whose mixtures come close to any usual interpolator."""
    lags = np.hypot(*offsets.transpose(2, 0, 1))
    unit, count = lags.mean(1)[:, None], lags.shape[1]
    between = np.linalg.norm(offsets[:, :, None] - offsets[:, None], axis=3) / unit[:, None]
    lags, found = lags / unit, []
    for power in (1.0, 1.8):  # ordinary kriging with a power variogram
        system = np.pad(between**power, ((0, 0), (0, 1), (0, 1)), constant_values=1.0)
        system[:, count, count] = 0
        right = np.pad(lags**power, ((0, 0), (0, 1)), constant_values=1.0)
        found.append(np.linalg.solve(system, right[..., None])[:, :count, 0])
    for power in (0.0, 2.0, 3.0, 12.0):  # inverse distance, from the mean to the nearest
        weights = np.maximum(lags, 1e-6) ** -power
        found.append(weights / weights.sum(1, keepdims=True))
    return np.stack(found, axis=2)


def _correlation(first: Array, second: Array) -> float:
    """Of ranks, so that a map of the logarithm counts too."""
    known = np.isfinite(first + second)
    if known.sum() < _MOST_TRIED // 4 or not np.ptp(first[known]) * np.ptp(second[known]):
        return 0.0
    return float(np.corrcoef(mean_ranks(first[known]), mean_ranks(second[known]))[0, 1])


def _follows_from_wells(errors: Array, others: Sequence[Array], least: float) -> bool:
    """`errors` is patterns by trials by interpolators, and so is each of the `others`."""
    hidden, probed = np.split(np.isfinite(errors).all((0, 2)), 2)
    if min(hidden.sum(), probed.sum()) < _MOST_TRIED // 4:
        return False
    terms = np.concatenate([errors[..., 1:] - errors[..., :1], *others], axis=2)
    rows = _MOST_TRIED + np.flatnonzero(probed)
    between = np.array([_misfit(*each) for each in zip(terms[:, rows], errors[:, rows, 0])])
    at_wells = np.abs(errors[:, np.flatnonzero(hidden), 0]).mean(1)
    if min(between[1:].min(), at_wells.min()) <= least:
        return False  # it is so smooth that any pattern gives it
    shares = between / at_wells
    return bool(
        between[0] < _MOST_ERROR * between[1:].mean()
        and shares[0] < _MOST_SHARE * shares[1:].mean()
    )


def _misfit(terms: Array, errors: Array) -> float:
    return float(np.abs(errors - terms @ np.linalg.lstsq(terms, errors, rcond=1e-8)[0]).mean())


def with_earlier_maps(
    survey: Survey, layers: Sequence[Layer], found: Array, kept: bool, monitor: Monitor
) -> Survey:
    """`found` marks the layers that failed the test. Those that bear the wells' mark join them."""
    mark, variables, caveats = wells_mark(survey), list(survey.variables), []
    for index, layer in enumerate(layers):
        marked = mark in layer.aligned.source.info.tags.get(MARK, "")
        if not (marked or (found[index] and not layer.aligned.classes)):
            continue
        variables[index] = replace(variables[index], left_out=not kept)
        if kept:
            text = tr(
                "'{name}' was made from these same wells, so it already knows each hidden one. The "
                "true errors are far larger than stated. Untick KEEP_EARLIER_MAPS."
            ).format(name=variables[index].name)
            headline = tr("Do not rely on this map: one of its rasters was made from its wells.")
            caveats.append(Caveat(headline, text, Severity.SERIOUS))
            caveats[-1].warn(monitor)
    return replace(survey, variables=tuple(variables), caveats=(*survey.caveats, *caveats))
