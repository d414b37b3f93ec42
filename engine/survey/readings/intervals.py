"""Finds a table's depths, and weighs each reading by its length within an interval."""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...io.numbers import read_number
from ...text import column_names
from ...text.column_names import hints
from ...text.translation import tr
from .choices import ReadingChoices
from .table import ReadingTable, TableColumn

# The share of the interval that a well's samples must cover.
LEAST_COVERED = 0.5
_WRITTEN_RANGE = re.compile(
    r"(\d+(?:[.,]\d+)?) ?(?:-|–|\.\.|to|a) ?(\d+(?:[.,]\d+)?) ?(?:c?m|ft|in)?"
)
_MOST_PAIRED, _TRIED_ROWS = 12, 20_000


@dataclass(frozen=True)
class Depths:
    """By row, positive down. A point's `bottom` is its `top`."""

    columns: tuple[TableColumn, ...]
    top: Array
    bottom: Array

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    @property
    def range_text(self) -> str:
        return f"{np.nanmin(self.top):g}..{np.nanmax(self.bottom):g}"


def parse_interval(text: str) -> tuple[float, float]:
    ends = [read_number(part, "." if "." in part else ",") for part in text.split("..")]
    top, bottom = ends if len(ends) == 2 and "..." not in text else (None, None)
    if top is None or bottom is None or not top < bottom:
        problem = tr("INTERVAL '{text}' is not understood. Write it like 0..30, the top first.")
        raise InputError(problem.format(text=text))
    return top, bottom


def depths_in(*columns: TableColumn) -> Depths | None:
    """One column of depths or of ranges such as 0-30, or one of tops and one of bottoms."""
    first, last = columns[0].numbers, columns[-1].numbers
    if first is None and columns[0].share(_WRITTEN_RANGE.fullmatch) > 0.8:
        found = (_WRITTEN_RANGE.fullmatch(text) for text in columns[0].texts)
        ends = [
            [float(end.replace(",", ".")) for end in each.groups()] if each else [np.nan] * 2
            for each in found
        ]
        first, last = columns[0].per_row(ends, [np.nan] * 2).T
    if first is None or last is None:
        return None
    # Codes for missing depths must not pass for long samples.
    first, last = (
        np.where(np.isin(end, (-999, -999.25, -9999)), np.nan, end) for end in (first, last)
    )
    last = np.where(np.isnan(last), first, last)
    return Depths(columns, np.minimum(first, last), np.maximum(first, last))


def given_depths(table: ReadingTable, choices: ReadingChoices) -> Depths | None:
    names = [name for name in (choices.top_field, choices.bottom_field) if name]
    found = depths_in(*(table[name] for name in names)) if names else None
    if names and found is None:
        text = tr("TOP_FIELD and BOTTOM_FIELD must hold numbers. Check {list}.")
        raise InputError(text.format(list=", ".join(f"'{name}'" for name in names)))
    return found


def find_depths(columns: list[TableColumn], places: Array) -> Depths | None:
    """A pair in which one sample ends where the next begins; or else what the names say."""
    numeric = [column for column in columns if column.numbers is not None]
    named = [
        c
        for c in numeric
        if hints(column_names.DEPTH, c.name) and not hints(column_names.WATER, c.name)
    ]
    varying = [column for column in numeric if column.varying(places).any()]
    for top, bottom in permutations(list(dict.fromkeys(named + varying))[:_MOST_PAIRED], 2):
        if _follow_on(np.asarray(top.numbers), np.asarray(bottom.numbers), places):
            return depths_in(top, bottom)
    for top in (c for c in numeric if hints(column_names.TOP, c.name)):
        for bottom in (c for c in numeric if c is not top and hints(column_names.BOTTOM, c.name)):
            if np.mean(np.asarray(top.numbers) <= np.asarray(bottom.numbers)) > 0.8:
                return depths_in(top, bottom)
    ranges = [c for c in columns if c.numbers is None and not hints(column_names.DATE, c.name)]
    found = filter(None, map(depths_in, ranges + sorted(named, key=lambda c: c not in varying)))
    return next(
        (
            each
            for each in found
            if np.mean(each.top <= each.bottom) > 0.8
            and (each.columns[0] in named or len(each.columns[0].levels) < len(places) / 2)
        ),
        None,
    )


def common_layers(depths: Depths, most: int = 12) -> list[str]:
    """The intervals that many samples share, from the top down."""
    ends, counts = np.unique(
        np.column_stack([depths.top, depths.bottom])[depths.top < depths.bottom],
        axis=0,
        return_counts=True,
    )
    chosen = np.sort(np.argsort(-counts, kind="stable")[:most])
    return [
        f"{top:g}..{bottom:g}"
        for top, bottom in ends[chosen[counts[chosen] >= 0.02 * counts.sum() + 2]]
    ]


def _follow_on(top: Array, bottom: Array, places: Array) -> bool:
    rows = np.flatnonzero(np.isfinite(top + bottom))
    rows = (
        rows[places[rows] <= np.quantile(places[rows], min(1, _TRIED_ROWS / len(rows)))]
        if len(rows)
        else rows
    )
    if len(rows) < 4 or np.mean(top[rows] < bottom[rows]) < 0.95:
        return False
    rows = rows[np.lexsort([top[rows], places[rows]])]
    steps = (np.diff(places[rows]) == 0) & (np.diff(top[rows]) > 0)
    meeting = np.isclose(top[rows[1:]], bottom[rows[:-1]])[steps]
    return len(meeting) >= 3 and meeting.mean() > 0.5


def lengths_within(
    interval: tuple[float, float], top: Array, bottom: Array, wells: Array
) -> tuple[Array, Array]:
    """Each row's weight, and the share of the interval that each well covers.

    A point inside the interval stands for the stretch that is nearer to it than to any other.
    """
    low, high = interval
    points, start, end = top == bottom, top.copy(), bottom.copy()
    if points.any():
        start[points], end[points] = _stretches(top[points], wells[points], low, high)
    start, end = np.clip(start, low, high), np.clip(end, low, high)
    order = np.lexsort([start, wells])
    # Each well is shifted past the last, so that one running maximum serves them all.
    shift = wells[order] * 2 * (high - low)
    reached = np.r_[-np.inf, np.maximum.accumulate(end[order] + shift)[:-1]] - shift
    fresh = np.maximum(end[order] - np.maximum(start[order], reached), 0)
    return end - start, np.bincount(wells[order], fresh) / (high - low)


def _stretches(depths: Array, wells: Array, low: float, high: float) -> Array:
    """Rows at one depth share its stretch. Past a well's ends it is half the usual spacing;
    or without end, where most wells have just one depth.
    """
    levels, rows = np.unique(np.column_stack([wells, depths]), axis=0, return_inverse=True)
    well, depth = levels.T
    gaps = np.where(np.diff(well) == 0, np.diff(depth), np.nan)
    logged = np.mean(np.unique(well, return_counts=True)[1] > 1) > 0.5
    usual = np.nanmedian(gaps) if logged else np.inf
    inside = (low <= depth) & (depth <= high)
    above = np.where(np.r_[True, inside[:-1]], 0.5, 1) * np.r_[np.nan, gaps]
    below = np.where(np.r_[inside[1:], True], 0.5, 1) * np.r_[gaps, np.nan]
    above, below = (np.where(np.isnan(reach), usual / 2, reach) for reach in (above, below))
    return np.where(inside, [depth - above, depth + below], depth)[:, rows.ravel()]
