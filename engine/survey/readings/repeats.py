"""Why the rows at one place differ: they may be of other substances, dates or depths."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import fdtrc

from ...arrays import Array
from ...stats.quantiles import mean_ranks
from ...text import column_names
from ...text.column_names import hints
from .choices import ReadingChoices
from .intervals import Depths, depths_in, find_depths, given_depths
from .periods import Dates, date_columns
from .row_units import unit_columns
from .table import ReadingTable, TableColumn
from .variables import MOST_SUBSTANCES, tidied

# Shares of the values' variance that lie within wells: that of duplicates, and of unrelated things.
AGREEING, UNRELATED = 0.05, 0.7
# Samples this many days apart that agree are one visit.
_ONE_VISIT = 7
_CHANCE = 1e-4


@dataclass(frozen=True)
class Repeats:
    """The columns that tell a well's rows apart."""

    substances: TableColumn | None = None
    dates: Dates | None = None
    depths: Depths | None = None


def explain_repeats(
    table: ReadingTable, choices: ReadingChoices, wells: Array, values: Array
) -> Repeats:
    """Dates are tried first, then depths on one date, then substances in one sample."""
    scores = mean_ranks(values) / len(values)
    if not _scatter(scores, wells):
        return Repeats()
    dates = next(
        (d for d in date_columns(table, choices, wells) if d.column.varying(wells).any()), None
    )
    samples = wells if dates is None else dates.column.split(wells)
    columns = [c for c in table.others if c.varying(samples).any()]
    depths = given_depths(table, choices) or find_depths(columns, samples)
    substances = _substances(
        table,
        choices,
        columns,
        depths.columns[0].split(samples) if depths else samples,
        wells,
        scores,
    )
    if substances is not None:
        samples = substances.split(samples)
    depths = depths or _unnamed_depths(
        [c for c in columns if c.varying(samples).any()], samples, scores
    )
    if (
        dates
        and _scatter(scores, wells) < AGREEING
        and _longest_span(dates.days, wells) <= _ONE_VISIT
    ):
        dates = None
    return Repeats(
        substances, dates, depths if depths and depths.columns[0].varying(wells).any() else None
    )


def _within(values: Array, groups: Array) -> Array:
    return values - (np.bincount(groups, values) / np.maximum(np.bincount(groups), 1))[groups]


def _scatter(scores: Array, groups: Array) -> float:
    """The variance within groups, as a share of the whole."""
    squares = np.sum(_within(scores, groups) ** 2)
    return (
        0.0 if squares < 1e-20 else float(squares / (len(scores) - groups.max() - 1) / scores.var())
    )


def _longest_span(days: Array, wells: Array) -> float:
    first, last = np.full((2, wells.max() + 1), np.nan)
    np.fmin.at(first, wells, days)
    np.fmax.at(last, wells, days)
    return float(np.nanmax(last - first))


def _explained(scores: Array, groups: Array, codes: Array) -> float:
    """The share of the scatter within groups that goes with these codes; 0 if it may be chance."""
    repeated = np.bincount(groups)[groups] > 1
    groups, codes = (np.unique(each[repeated], return_inverse=True)[1] for each in (groups, codes))
    if not repeated.any():
        return 0.0
    left = own = _within(scores[repeated], groups)
    for _ in range(8):  # two-way means, by turns
        left = _within(_within(left, codes), groups)
    levels, freedom = codes.max(), len(own) - groups.max() - 1 - codes.max()
    if levels < 1 or freedom < 2 or not own.any():
        return 0.0
    share = min(float(1 - (left @ left) / (own @ own)), 1 - 1e-12)
    return (
        float(share)
        if fdtrc(levels, freedom, max(share, 0) / (1 - share) * freedom / levels) < _CHANCE
        else 0.0
    )


def _substances(
    table: ReadingTable,
    choices: ReadingChoices,
    columns: list[TableColumn],
    samples: Array,
    wells: Array,
    scores: Array,
) -> TableColumn | None:
    """A column of names that wells share, under which one sample has different values."""
    if choices.variable_field and not choices.variable:
        given = tidied(table[choices.variable_field], wells)
        return given if len(given.levels) > 1 else None
    scatter, found = _scatter(scores, samples), []
    several, units = np.mean(np.bincount(samples) > 1), {c.name for c in unit_columns(table)}
    # Two substances may never share a date, as with levels and analyses.
    named = [
        c for c in table.others if hints(column_names.SUBSTANCE, c.name) and c.varying(wells).any()
    ]
    for column in dict.fromkeys(named + columns):
        words = column.numbers is None
        if (
            column.name in units
            or not (words or column.is_whole)
            or len(column.levels) > min(MOST_SUBSTANCES, len(scores) / 2)
        ):
            continue
        is_named, column = column in named, tidied(column, wells)
        if not column.varying(wells if is_named else samples).any():
            continue
        explained = _explained(scores, samples, column.codes)
        # A sample has each substance once, which is not so of flags or methods.
        parted = 1 - (len(scores) - column.split(samples).max() - 1) / max(
            len(scores) - samples.max() - 1, 1
        )
        differ = explained * scatter > 0.25 or (
            words
            and scatter > UNRELATED
            and several > 0.5
            and column.share(lambda text: len(text) > 1) > 0.5
        )
        codes = words or (
            np.nanmin(np.asarray(column.numbers)) >= 10 and hints(column_names.NUMBER, column.name)
        )
        if is_named or (differ and codes and parted > 0.6):
            found.append(((is_named, words, parted, explained), column))
    return max(found, key=lambda each: each[0])[1] if found else None


def _unnamed_depths(columns: list[TableColumn], samples: Array, scores: Array) -> Depths | None:
    """Numbers that the values follow, and that wells share or that rise down each well's rows."""
    if _scatter(scores, samples) < AGREEING:
        return None
    order = np.argsort(samples, kind="stable")
    for column in columns:
        numbers = column.numbers
        if numbers is None or (column.is_whole and len(column.levels) > 0.9 * len(numbers)):
            continue
        steps = np.diff(numbers[order])[np.diff(samples[order]) == 0]
        ordered = len(steps) >= 20 and max(np.mean(steps > 0), np.mean(steps < 0)) > 0.95
        shared = len(column.levels) < len(numbers) / 5 and np.mean(steps != 0) > 0.9
        counting = column.is_whole and np.nanmax(np.abs(numbers)) <= len(column.levels) <= 10
        bands = (mean_ranks(np.nan_to_num(numbers)) * 8 / (len(numbers) + 1)).astype(int)
        if (ordered and not counting) or (
            (ordered or shared) and _explained(scores, samples, bands)
        ):
            return depths_in(column)
    return None
