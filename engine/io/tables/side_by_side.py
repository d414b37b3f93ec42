"""Tells when one sheet holds two tables side by side: readings, and their sites."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...feedback import Monitor
from ...text.name_matching import NameIndex, loosest
from ...text.notes import Severity
from ...text.translation import tr
from .coordinates import Axes
from .rows import Row, as_text, wordy

_TRIED_ROWS, _WIDEST = 5000, 200


class TablePart(NamedTuple):
    names: list[str]
    rows: list[Row]


def split_tables(
    names: Sequence[str], rows: Sequence[Row], axes: Axes, monitor: Monitor
) -> tuple[TablePart, TablePart] | None:
    """The readings and the sites. Both name the same wells, but not row by row."""
    some = rows[:_TRIED_ROWS]
    columns = (
        [[as_text(row.cell(index)) for row in some] for index in range(len(names))]
        if len(names) <= _WIDEST
        else []
    )
    lengths = [
        max((at for at, cell in enumerate(cells, 1) if cell), default=0) for cells in columns
    ]
    gaps = [index for index, length in enumerate(lengths) if not length and not names[index]]
    for site, cells in enumerate(columns):
        filled = [cell for cell in cells if cell]
        if site in axes or not filled or len(set(filled)) < 0.8 * len(filled):
            continue
        for reading in range(len(columns)):
            low, high = sorted((site, reading))
            cut = next((gap for gap in gaps if low < gap < high), high)
            same_name = bool(names[site]) and loosest(names[site]) == loosest(names[reading])
            apart = cut in gaps or (
                lengths[site] != lengths[reading] == max(lengths)
                and lengths[site] == lengths[axes.x]
            )
            with_axes = all((axis < cut) == (site < cut) for axis in axes)
            if (
                site != reading
                and with_axes
                and (same_name or (apart and any(map(wordy, filled[:20]))))
                and _name_the_same_wells(cells, columns[reading])
            ):
                parts = slice(cut), slice(cut, None)
                first, second = (_block(names, rows, part) for part in parts)
                text = tr(
                    'The sheet holds two tables side by side: readings by "{name}", and their '
                    "sites."
                )
                monitor.info(text.format(name=names[reading]))
                return (second, first) if site < cut else (first, second)
    _warn_if_ragged(names, lengths, gaps, axes, monitor)
    return None


def _name_the_same_wells(sites: list[str], readings: list[str]) -> bool:
    wanted = [name for name in dict.fromkeys(readings) if name][:200]
    index = NameIndex(sites)
    if not wanted or sum(bool(index.candidates(name)) for name in wanted) < 0.5 * min(
        len(wanted), len(index)
    ):
        return False
    return any(
        reading and loosest(reading) != loosest(site) for site, reading in zip(sites, readings)
    )


def _block(names: Sequence[str], rows: Sequence[Row], part: slice) -> TablePart:
    own = list(names[part])
    cut = (Row(row.line, [*row.cells[part], *[""] * len(own)][: len(own)]) for row in rows)
    return TablePart(own, [row for row in cut if row.filled()])


def _warn_if_ragged(
    names: Sequence[str], lengths: list[int], gaps: list[int], axes: Axes, monitor: Monitor
) -> None:
    """Across an empty column, the coordinates' side may end long before or after the other."""
    for gap in gaps:
        left, right = max(lengths[:gap], default=0), max(lengths[gap:], default=0)
        own, other = (left, right) if axes.x < gap else (right, left)
        if own < 0.8 * other - 1:
            text = tr(
                "The sheet seems to hold two tables side by side, which share no names of wells. "
                "It was read row by row, so values may lie at the wrong wells. Save each table "
                "by itself, and give the positions as SITES."
            )
            monitor.warn(text, Severity.SERIOUS)
            return
