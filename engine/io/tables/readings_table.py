"""A table of readings. It has no coordinates, so the sites' names show where it starts."""

from __future__ import annotations

from collections.abc import Sequence

from ...feedback import Monitor
from .body import reading_rows
from .columns import Column, filled_columns, typed_columns, unique_names
from .header import SEARCH_ROWS
from .rows import RawTable, Row, check_size, wordy
from .site_join import SiteNames
from .table_file import ImportOptions


def readings_header(table: RawTable, header_row: int | None, sites: SiteNames) -> int | None:
    """Its line: the fullest row without numbers above the first that names a site."""
    if header_row is not None or table.names is not None:
        return header_row
    rows = table.rows[:SEARCH_ROWS]
    first = next(
        (index for index, row in enumerate(rows) if index and sites.in_row(row)), len(rows)
    )
    above = rows[:first] or rows
    if not above:
        return None
    width = max(len(row.filled()) for row in rows[first : first + 20] or above)

    def fit(row: Row) -> tuple[int, int]:
        words = sum(map(wordy, row.cells))
        return min(len(row.filled()), width) + min(words, width), -row.line

    return max(above, key=fit).line


def reading_columns(
    table: RawTable,
    written: Sequence[str],
    sites: SiteNames,
    options: ImportOptions,
    monitor: Monitor,
) -> list[Column]:
    """`table` holds the rows under the header."""
    names = unique_names(written, monitor)
    rows = reading_rows(table.rows, written, sites.in_row, table.separator, monitor)
    filled = filled_columns(written, rows)
    check_size(len(rows) * len(filled))
    kept = {index: name for index, name in enumerate(names) if index in filled}
    return list(
        typed_columns(rows, kept, (), options.decimal or None, table.separator, monitor).values()
    )
