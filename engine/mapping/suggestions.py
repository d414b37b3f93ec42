"""Where further wells would teach most, chosen one after another.

A well explains a share of each cell's score variance, and that share is known before it is drilled.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtri, owens_t

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..geometry.ordering import compact_groups
from ..kriging.error_correlations import ErrorCorrelations
from ..linalg.products import product
from ..stats.backtransform import BackTransform
from ..stats.hermite import ORDERS, hermite_shares
from ..survey.inputs import Wells
from ..survey.map_sample import offered_cells
from ..text.notes import Severity
from ..text.translation import tr
from ..validation.validated_fit import ValidatedFit
from .at_points import Places, predict_cells, predict_points
from .tile_writing import log_coverage

MOST_SUGGESTED = 500
# Cells that the map is judged on. More wells leave smaller gaps, which take more cells to see.
_JUDGED_A_WELL, _FEWEST_JUDGED, _MOST_JUDGED = 8, 6000, 24_000
_MOST_WEIGHED, _MOST_CORRELATIONS = 2500, 36_000_000
# Suggestions keep this share of an even spacing apart; gains this close to the best are as good.
_APART, _AS_GOOD = 0.4, 1 - 1e-5


@dataclass(frozen=True)
class Suggestions:
    """In order of worth. `rows` index any given candidates; places are in the grid's CRS.

    `errors`, and with a threshold the `misjudged` shares of the map, start with today's.
    They are means over the `judged` cells, whose own `doubts` are stacked: now, and at the end.
    """

    validated: ValidatedFit
    threshold: float | None
    rows: Array
    positions: Array
    places: Places
    errors: Array
    misjudged: Array | None
    judged: Array
    doubts: Array

    @property
    def columns(self) -> dict[str, Array]:
        here = self.places.columns(self.validated.fit.model.back, self.threshold)
        found = {"rank": np.arange(1, len(self.rows) + 1), "expected_error": self.errors[1:]}
        if self.misjudged is not None:
            found["misjudged"] = self.misjudged[1:]
        return found | here


class _Doubt:
    """What is expected to stay unknown of some places, once a share of their scores is known."""

    def __init__(self, back: BackTransform, places: Places, threshold: float | None) -> None:
        found = places.columns(back, threshold)
        shares = hermite_shares(back, places.mean, places.variance, places.trend)
        self._parts = (found["deviation"][:, None] * shares) ** 2
        self.cut = None
        if threshold is not None:
            self.cut = ndtri(np.clip(found["probability"], 1e-15, 1 - 1e-15))

    def variance(self, explained: Array) -> Array:
        return (self._parts * (1 - explained[:, None] ** ORDERS)).sum(1)

    def misjudged(self, explained: Array) -> Array:
        """The chance that the likelier side of the threshold will be the wrong one."""
        return 2 * owens_t(self.cut, np.sqrt((1 - explained) / np.maximum(explained, 1e-16)))

    def shown(self, explained: Array) -> Array:
        return np.sqrt(self.variance(explained)) if self.cut is None else self.misjudged(explained)

    def worth(self, explained: Array) -> Array:
        """How fast the aim falls as more is explained: the variance, or else p (1 - p)."""
        if self.cut is None:
            return (self._parts * ORDERS * explained[:, None] ** (ORDERS - 1)).sum(1)
        return np.exp(-(self.cut**2) / (1 + explained)) / np.sqrt(1.001 - explained**2)


class _Spacing:
    """Where the model sees little continuity, it would as soon put wells side by side."""

    def __init__(self, wells: Array, candidates: Array, judged: Array) -> None:
        self._candidates, self._count = candidates, len(wells)
        self._from_wells = cKDTree(wells).query(candidates)[0]
        self._from_chosen = np.full(len(candidates), np.inf)
        step = np.median(cKDTree(judged).query(judged, 2)[0][:, 1]) if len(judged) > 1 else 0.0
        self._area = len(judged) * step**2

    def take(self, gains: Array) -> int:
        """The best candidate that is clear of those taken, while any is."""
        allowed = self._from_chosen > _APART * np.sqrt(self._area / self._count)
        allowed = allowed if allowed.any() else self._from_chosen > 0
        allowed &= gains >= _AS_GOOD * gains[allowed].max()
        best = int(np.where(allowed, np.minimum(self._from_wells, self._from_chosen), -1).argmax())
        away = np.hypot(*(self._candidates - self._candidates[best]).T)
        self._from_chosen, self._count = np.minimum(self._from_chosen, away), self._count + 1
        return best


def suggest(
    validated: ValidatedFit,
    count: int,
    threshold: float | None,
    candidates: tuple[Wells, str] | None,
    monitor: Monitor,
) -> Suggestions:
    """`candidates` come with the wells' CRS. Without them, any cell of the map may be chosen."""
    fit = validated.fit
    survey, back = fit.survey, fit.model.back
    cells = offered_cells(survey.output_grid, survey.mask, monitor).T + 0.5
    rows, offered = predict_cells(fit, cells, monitor.part(0, 0.2))
    if not len(rows):
        log_coverage(survey.output_grid, np.zeros(2, int), monitor)
    most = np.clip(_JUDGED_A_WELL * len(survey.xy), _FEWEST_JUDGED, _MOST_JUDGED)
    cells, even = cells[rows], _thinned(cells[rows], int(most))
    judged_cells, judged = cells[even], offered.only(even)
    doubt, explained = _Doubt(back, judged, threshold), np.zeros(len(even))
    if doubt.cut is not None and np.abs(doubt.cut).min() > 4:
        text = tr(
            "All the map is already sure to lie on one side or the other of {threshold:g}. Give "
            "a THRESHOLD among the wells' values, or none."
        )
        raise InputError(text.format(threshold=threshold))
    if candidates is not None:
        rows, cells, offered = predict_points(fit, *candidates, monitor.part(0.2, 0.3))
    limit = min(_MOST_WEIGHED, _MOST_CORRELATIONS // len(even))
    weighed = _shortlist(
        back, offered, threshold, limit, monitor if candidates else monitor.quiet()
    )
    if len(weighed) < count:
        if not len(weighed):
            raise InputError(tr("Every place to choose from already has a well."))
        text = tr(
            "Only {count} places can be suggested, as there are no more to choose from. "
            "Offer more places, or lower COUNT."
        )
        monitor.warn(text.format(count=len(weighed)), Severity.MINOR)
    offered, both = offered.only(weighed), Places.joined([offered.only(weighed), judged])
    errors = ErrorCorrelations(fit.posterior(monitor))
    correlations = errors.among(both.sites, len(weighed))
    # New wells are taken to be measured as well as the usual one so far.
    unknown = 1 + np.median(fit.scored.wells.noise[~fit.scored.bounded]) / offered.variance
    spacing = _Spacing(survey.xy, offered.xy, judged.xy)
    chosen, history = _choose(correlations, unknown, doubt, spacing, count, monitor.part(0.6, 1))
    history, picked = [explained, *history], weighed[chosen]
    stated = np.sqrt([doubt.variance(shares).mean() for shares in history])
    return Suggestions(
        validated,
        threshold,
        rows[picked],
        survey.output_grid.to_map(*cells[picked].T).T,
        offered.only(chosen),
        stated / stated[0] * validated.assessment.expected_error,  # as the hidden wells correct it
        None if threshold is None else np.array([doubt.misjudged(s).mean() for s in history]),
        survey.output_grid.to_map(*judged_cells.T).T,
        np.array([doubt.shown(explained), doubt.shown(history[-1])]),
    )


def _thinned(cells: Array, most: int) -> Array:
    """Every n-th cell of a lattice, staggered from row to row. Clumps would draw the wells."""
    step = -(-len(cells) // most)
    rows, columns = (np.unique(axis, return_inverse=True)[1] for axis in cells.T)
    phases = (columns + round(step**0.5) * rows) % step
    return np.flatnonzero(phases == np.bincount(phases).argmax())


def _shortlist(
    back: BackTransform, places: Places, threshold: float | None, limit: int, monitor: Monitor
) -> Array:
    """The distinct places that have no well; if too many, the most doubtful of each few."""
    free = np.sort(np.unique(places.xy, axis=0, return_index=True)[1])
    free = free[places.variance[free] > 1e-9]
    if len(free) < len(places.xy):
        text = tr("{count} candidates repeat another or lie on a well, and are left out.")
        monitor.info(text.format(count=len(places.xy) - len(free)))
    if len(free) <= limit:
        return free
    found = places.only(free).columns(back, threshold)
    doubt = found["deviation"] if threshold is None else -np.abs(found["probability"] - 0.5)
    groups = compact_groups(places.xy[free], -(-len(free) // 2 ** int(np.log2(limit))))
    text = tr("Of candidates close together only the most doubtful is weighed: {count:,} in all.")
    monitor.info(text.format(count=len(groups)))
    return free[[group[doubt[group].argmax()] for group in groups]]


def _choose(
    correlations: Array,
    unknown: Array,
    doubt: _Doubt,
    spacing: _Spacing,
    count: int,
    monitor: Monitor,
) -> tuple[Array, list[Array]]:
    """Candidates in order, and the shares of the judged cells explained after each.

    `correlations` is candidates by candidates and then cells. It is conditioned in place.
    """
    offered = len(unknown)
    chosen: list[int] = []
    history, explained = [], np.zeros(correlations.shape[1] - offered)
    runs = [slice(start, start + 16) for start in range(0, offered, 16)]
    learnt, gains = np.zeros(correlations.shape[1], np.float32), np.empty(offered)
    for step in range(min(count, offered)):
        monitor.step(step / count)
        worth = doubt.worth(explained)
        worth = (worth / (worth.max() or 1.0) + 1e-12).astype(np.float32)
        for run in runs:  # a few rows at a time stay in the cache
            correlations[run] -= learnt[:offered][run, None] * learnt
            gains[run] = product(np.square(correlations[run, offered:]), worth)
        best = spacing.take(gains / unknown)
        chosen.append(best)
        learnt = correlations[best] / np.float32(np.sqrt(unknown[best]))
        # The floor keeps rounding from making a settled candidate look the best of all.
        unknown = np.maximum(unknown - learnt[:offered] ** 2, 1e-3)
        explained = np.minimum(explained + learnt[offered:] ** 2, 1)
        history.append(explained)
    return np.array(chosen), history
