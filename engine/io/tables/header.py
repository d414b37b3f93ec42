"""Finds the row of column names among titles, export details and comments."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ...errors import InputError
from ...feedback import Monitor
from ...text.translation import tr
from .coordinates import Wanted, candidates
from .rows import RawTable, Row, absent, as_text, located, wordy

SEARCH_ROWS = 500
_DIRECTED_UNIT = re.compile(r"\(?(?:°|deg(?:rees?)?|m|ft)[ _]?(?:e|east)\)?", re.IGNORECASE)
_COMMENT_MARK = re.compile(r"^(?:#+|//|[!%])\s*")


def header_and_rows(
    table: RawTable, header_row: int | None, wanted: Wanted, monitor: Monitor
) -> tuple[list[str], list[Row]]:
    """The names as written, "" where there is none, and the rows below them."""
    written, rows = _split_header(table, header_row, wanted, monitor)
    if table.separator is None:
        # A sheet's row ends at its last value, so the header may be the shorter.
        written += [""] * (max((len(row.cells) for row in rows), default=0) - len(written))
    return written, rows


def _split_header(
    table: RawTable, header_row: int | None, wanted: Wanted, monitor: Monitor
) -> tuple[list[str], list[Row]]:
    rows = table.rows
    if table.names is not None:
        return table.names, rows
    if not rows:
        raise InputError(tr("The file is empty. Export the table again."))
    if header_row is None:
        header = named_header(rows, wanted) or _header_by_shape(rows)
    else:
        header = _header_at(rows, header_row) if header_row else None
    if header is None:
        monitor.info(tr("The table has no header. Its columns are field_1, field_2 and so on."))
        start = 0 if header_row == 0 else _first_data(rows)
        # A well without coordinates has the table's width; a title has not.
        while start and len(rows[start - 1].cells) == len(rows[start].cells):
            start -= 1
        names = [""] * _width(rows[start:])
    else:
        monitor.info(tr("Header: line {line}.").format(line=header.line))
        start = sum(row.line <= header.line for row in rows)
        names = _names(header)
    above = [row for row in rows[:start] if header is None or row.line < header.line]
    if above:
        log = monitor.warn if any(row.numbers() >= 2 for row in above) else monitor.info
        log(
            tr('Lines skipped above the table: {count}, from line {line} ("{text}").').format(
                count=len(above), line=above[0].line, text=above[0].excerpt()
            )
        )
    return names, rows[start:]


def named_header(rows: Sequence[Row], wanted: Wanted) -> Row | None:
    """The row that names both coordinates, with numbers under those names."""
    # Column numbers would fit any row.
    wanted = Wanted(*(None if not choice or choice.isdecimal() else choice for choice in wanted))
    found: list[tuple[Row, list[int], list[int]]] = []
    past_numbers = False
    for index, row in enumerate(rows[:SEARCH_ROWS]):
        fitting = [
            header
            for header, xs, ys in found
            if any(located(row.cell(i)) for i in xs) and any(located(row.cell(i)) for i in ys)
        ]
        if fitting:
            width = _width(rows[index:])
            return min(reversed(fitting), key=lambda header: abs(len(header.filled()) - width))
        # A header may have years for names, but then it is the first row with numbers.
        if row.numbers() >= 2:
            if past_numbers:
                continue
            past_numbers = True
        for reading in _readings(row):
            xs, ys = candidates(_names(reading), wanted)
            if xs and not (found and _DIRECTED_UNIT.fullmatch(as_text(reading.cell(xs[0])))):
                found.append((reading, xs, ys))
    return None


def _readings(row: Row) -> Iterator[Row]:
    """A header may be written as a comment. A lone "#" may be that mark, or a column's name."""
    first = as_text(row.cells[0])
    rest = _COMMENT_MARK.sub("", first)
    if rest == first:
        yield row
    elif rest:
        yield Row(row.line, [rest, *row.cells[1:]])
    else:
        yield Row(row.line, row.cells[1:])
        yield row


def _names(row: Row) -> list[str]:
    return [" ".join(as_text(cell).split()) for cell in row.cells]


def _width(rows: Sequence[Row]) -> int:
    widths = [len(row.cells) for row in rows[:SEARCH_ROWS] if row.numbers() >= 2]
    return max(widths, key=widths.count, default=0)


def _closest(row: Row, width: int) -> Row:
    return min(_readings(row), key=lambda reading: abs(len(reading.cells) - width))


def _first_data(rows: Sequence[Row]) -> int:
    for index, row in enumerate(rows[:SEARCH_ROWS]):
        if row.numbers() >= 2 and not _COMMENT_MARK.match(as_text(row.cells[0])):
            return index
    raise InputError(
        tr(
            'No row holds two numbers to serve as coordinates; line {line} reads "{text}". Check '
            "that the table has wells with decimal coordinates, or set SEPARATOR and HEADER_ROW."
        ).format(line=rows[-1].line, text=rows[-1].excerpt())
    )


def _header_by_shape(rows: Sequence[Row]) -> Row | None:
    """The row above the first numbers that has words over the most of them."""
    first = _first_data(rows)
    columns = [i for i, cell in enumerate(rows[first].cells) if Row(0, [cell]).numbers()]
    width = _width(rows[first:])

    def fit(row: Row) -> tuple[bool, int]:
        names = {cell for cell in row.cells if not absent(cell)}
        return len(row.cells) == width, min(len(names), width)

    above = [_closest(row, width) for row in rows[:first]]
    needed = min(2, len(columns))  # One column may hold whole points.
    headers = [row for row in above if sum(wordy(row.cell(i)) for i in columns) >= needed]
    return max(headers, key=fit, default=None)


def _header_at(rows: Sequence[Row], line: int) -> Row:
    for index, row in enumerate(rows):
        if row.line == line:
            return _closest(row, _width(rows[index + 1 :]))
    raise InputError(
        tr(
            "Line {line} is empty or outside the table. Set HEADER_ROW to the line of the column "
            "names, counting from 1, or to 0 if there is none."
        ).format(line=line)
    )
