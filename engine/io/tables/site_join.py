"""Gives each reading its well's position, and the rest of that well's row, by the well's name."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...errors import InputError
from ...feedback import Monitor
from ...text.column_names import NAME, WELL, hints
from ...text.free_names import free_names
from ...text.name_matching import NameIndex, loosest, tidy
from ...text.notes import Severity
from ...text.translation import tr
from ...text.wording import listed
from ..numbers import is_number
from .columns import Column
from .rows import Row, check_size
from .table_file import ImportOptions
from .well_table import WellTable

_TRIED_ROWS, _TRIED_NAMES = 20_000, 400
# Of a column's different values: the share that must be names of sites, if nothing else says so.
_LEAST_MATCHED = 0.3


class SiteNames:
    """The columns of the sites that could hold their names."""

    def __init__(self, sites: WellTable, given: str) -> None:
        self.indexes: dict[str, NameIndex] = {}
        for column in (
            [column_named(sites.columns, given, "SITES_ID_FIELD")] if given else sites.columns
        ):
            names = {value for value in column.values if value is not None}
            plain = column.kind is not float and column.name not in (sites.x_column, sites.y_column)
            if given or (plain and len(names) > 0.5 * len(sites.x)):
                self.indexes[column.name] = NameIndex(names)

    def in_row(self, row: Row) -> bool:
        return any(
            index.candidates(cell) for cell in row.filled()[:50] for index in self.indexes.values()
        )

    def best_pair(
        self, columns: Iterable[tuple[str, Sequence[object]]], given: bool = False
    ) -> tuple[str, str] | None:
        """The readings' column of names, and the sites'. Numbers match by chance, so theirs must
        be named alike, or for wells.
        """
        found = []
        for name, values in columns:
            some = list(dict.fromkeys(values[:: -(-len(values) // _TRIED_ROWS) or 1]))
            some = [value for value in some if value not in (None, "")][:_TRIED_NAMES]
            numbers = all(is_number(tidy(value)) for value in some)
            for other, index in self.indexes.items():
                matched = sum(bool(index.candidates(value)) for value in some)
                alike = loosest(name) == loosest(other)
                named = all(
                    hints(WELL, each) or hints(NAME, each) or each.lower() == "id"
                    for each in (name, other)
                )
                share = matched / max(min(len(some), len(index)), 1)
                if matched and (
                    given or alike or named or (not numbers and share >= _LEAST_MATCHED)
                ):
                    found.append(((round(share, 1), named, alike, not numbers), (name, other)))
        return max(found, key=lambda each: each[0])[1] if found else None


def column_named(columns: Sequence[Column], name: str, option: str) -> Column:
    for column in sorted(columns, key=lambda column: column.name != name):
        if column.name.casefold() == name.strip().casefold():
            return column
    text = tr('There is no column "{name}". Set {option} to one of {columns}.')
    raise InputError(
        text.format(name=name, option=option, columns=listed([f'"{c.name}"' for c in columns], 20))
    )


def no_names_error(sites: WellTable) -> InputError:
    text = tr(
        "No column of the readings holds the names of the sites, whose columns are {columns}. Set "
        "ID_FIELD and SITES_ID_FIELD to the wells' names in each."
    )
    return InputError(text.format(columns=listed([f'"{c.name}"' for c in sites.columns], 20)))


def join_sites(
    readings: Sequence[Column],
    sites: WellTable,
    options: ImportOptions,
    monitor: Monitor,
    keep_unread: bool = False,
) -> WellTable:
    """With `keep_unread`, a site without readings gets a row of its own."""
    known = SiteNames(sites, options.sites_id_field)
    offered = (
        [column_named(readings, options.id_field, "ID_FIELD")] if options.id_field else readings
    )
    pair = known.best_pair(
        ((c.name, c.values) for c in offered if options.id_field or c.kind is not float),
        bool(options.id_field),
    )
    if pair is None:
        raise no_names_error(sites)
    own, theirs = (
        column_named(readings, pair[0], "ID_FIELD"),
        column_named(sites.columns, pair[1], "SITES_ID_FIELD"),
    )
    monitor.info(
        tr('Readings are joined to sites by "{name}" and "{other}".').format(
            name=own.name, other=theirs.name
        )
    )
    site_of = _site_rows(own, theirs, known.indexes[theirs.name], sites, monitor)
    rows, spelled = (
        [site_of[value] for value in own.values],
        {value: theirs.values[row] for value, row in site_of.items() if row >= 0},
    )
    read = {tidy(name) for name in spelled.values()}
    unread = [
        row for row, name in enumerate(theirs.values) if name is None or tidy(name) not in read
    ]
    if unread:
        text = tr("{count} sites have no readings: {list}.")
        monitor.info(
            text.format(
                count=len(unread), list=listed([tidy(theirs.values[row] or "–") for row in unread])
            )
        )
    added = unread if keep_unread else []
    written = {
        value: value if (name := spelled.get(value, value)) is None else tidy(name)
        for value in site_of
    }
    names = (
        *map(written.__getitem__, own.values),
        *(theirs.values[row] and tidy(theirs.values[row]) for row in added),
    )
    rows += added
    left = [
        Column(c.name, str, names)
        if c is own
        else replace(c, values=c.values + (None,) * len(added))
        for c in readings
    ]
    right = [c for c in sites.columns if c is not theirs or (keep_unread and c.name != own.name)]
    check_size(len(rows) * (len(left) + len(right)))
    free = dict(
        zip((c.name for c in right), free_names((c.name for c in right), (c.name for c in left)))
    )
    right = [
        Column(free[c.name], c.kind, tuple(map((*c.values, None).__getitem__, rows))) for c in right
    ]
    x, y = (np.append(axis, np.nan)[rows] for axis in (sites.x, sites.y))
    return replace(sites, columns=(*left, *right), x=x, y=y)


def _site_rows(
    own: Column, theirs: Column, index: NameIndex, sites: WellTable, monitor: Monitor
) -> dict[Any, int]:
    """For each name among the readings; -1 if it has no one place."""
    listed_at: dict[str, list[int]] = {}
    for row, name in enumerate(theirs.values):
        if name is not None:
            listed_at.setdefault(tidy(name), []).append(row)
    found, counts = {}, Counter(own.values)
    trouble: dict[str, list[Any]] = {"unmatched": [], "several": [], "repeated": []}
    for value in counts:
        rows = (
            []
            if value is None
            else [row for name in index.candidates(value) for row in listed_at[name]]
        )
        placed = [row for row in rows if np.isfinite(sites.x[row])] or rows[:1]
        one = len(placed) < 2 or not (np.ptp(sites.x[placed]) or np.ptp(sites.y[placed]))
        found[value] = placed[0] if placed and one else -1
        if len(rows) != 1:
            trouble["unmatched" if not rows else "repeated" if one else "several"].append(value)
    texts = {
        "unmatched": tr(
            "{count} readings are of wells that are not among the sites: {list}. They were kept, "
            "without a position. Add those wells, or correct their names."
        ),
        "several": tr(
            "{count} readings are of names that several sites share: {list}. They were kept, "
            "without a position. Give each site its own name."
        ),
        "repeated": tr(
            "These sites are listed more than once, at one place: {list}. Their first rows were "
            "used."
        ),
    }
    for kind, values in trouble.items():
        if values:
            names = listed(
                ["–" if value is None else f'"{tidy(value)[:40]}"' for value in values], 30
            )
            text = texts[kind].format(count=sum(counts[value] for value in values), list=names)
            monitor.warn(text, Severity.MINOR if kind == "repeated" else Severity.CAUTION)
    return found
