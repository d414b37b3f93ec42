"""Tells the wells from the other rows under a header. Every row left out is logged."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Callable, Sequence

from ...errors import InputError
from ...feedback import Monitor
from ...text.translation import tr
from ..numbers import read_number
from .coordinates import Axes
from .rdb import is_type_row
from .rms import is_end_marker
from .rows import SPACES, WIDE_SPACES, Cell, Row, absent, as_text, located, numeric, wordy

_COMMENT_MARKS = ("#", "//", "!", "%")
_RULE = re.compile(r"[-–—]+|[-=_+:| ]{3,}|```\w*")
_UNIT = re.compile(
    r"[(\[].*[)\]]|[a-zµμ]+/[a-z]+[23²³]?|%|°c?|k?m|ft|deg|md|ppm|ppb|frac(?:tion)?|pu|units?",
    re.IGNORECASE,
)
_SUMMARY = re.compile(
    r"(?:(?:grand |sub)?total(?:s|es)?|sum|suma|summe|mean|average|avg|median|promedio"
    r"|min(?:imum)?|max(?:imum)?|count):?",
    re.IGNORECASE,
)


def well_rows(
    rows: Sequence[Row], names: Sequence[str], axes: Axes, separator: str | None, monitor: Monitor
) -> list[Row]:
    """`separator` is None for a workbook, whose cells cannot slip into another column."""
    header = [name for name in names if name]
    wells: list[Row] = []
    skipped: list[Row] = []
    markers: list[Row] = []
    for row in rows:
        other = _is_comment(row, len(names), axes) or (
            not numeric(row.cell(axes.x))
            and (_is_rule(row) or _repeats(row, header) or is_type_row(row.filled()))
        )
        (skipped if other else markers if is_end_marker(row) else wells).append(row)
    _log(markers, tr("End markers"), monitor)
    _log(skipped, tr("Comments, rules and repeated headers"), monitor)

    start, end = 0, len(wells)
    while start < min(end - 1, 3) and _is_units(wells[start], wells[start + 1 : start + 20], axes):
        start += 1
    _log(wells[:start], tr("Units under the header"), monitor)
    while end - start > 1 and _is_footer(wells[end - 1], wells[start : end - 1], axes):
        end -= 1
    _log(wells[end:], tr("Totals and notes below the table"), monitor, warn=True)
    wells = _checked(wells[start:end], len(names), separator, monitor)
    for row in wells:
        if _is_marked(row) or _is_labelled(row):
            monitor.warn(
                tr(
                    'Line {line} ("{text}") begins like a comment or a total but has the columns '
                    "of a well. Such lines were kept; delete those that are not wells."
                ).format(line=row.line, text=row.excerpt())
            )
            break
    return wells


def reading_rows(
    rows: Sequence[Row],
    names: Sequence[str],
    names_a_site: Callable[[Row], bool],
    separator: str | None,
    monitor: Monitor,
) -> list[Row]:
    """As `well_rows`, for a table without coordinates: a row that names a site always stays."""
    header = [name for name in names if name]

    def is_other(row: Row) -> bool:
        comment = _is_marked(row) and (len(row.cells) != len(names) or len(row.filled()) == 1)
        return (comment or _is_rule(row) or _repeats(row, header)) and not names_a_site(row)

    def is_units(row: Row) -> bool:
        digits = any(letter.isdigit() for letter in as_text(row.cells[0]))
        units = any(_UNIT.fullmatch(as_text(cell)) for cell in row.cells)
        return units and not (digits or row.numbers() or names_a_site(row))

    def is_footer(row: Row) -> bool:
        return (_is_labelled(row) or len(row.filled()) == 1) and not names_a_site(row)

    odd = _odd_starts(rows, header)
    skipped = [row for row in rows if row.cells[0] in odd and is_other(row)]
    _log(skipped, tr("Comments, rules and repeated headers"), monitor)
    lines = {row.line for row in skipped}
    readings = [row for row in rows if row.line not in lines]
    start, end = 0, len(readings)
    while start < min(end - 1, 3) and is_units(readings[start]):
        start += 1
    _log(readings[:start], tr("Units under the header"), monitor)
    while end - start > 1 and is_footer(readings[end - 1]):
        end -= 1
    _log(readings[end:], tr("Totals and notes below the table"), monitor, warn=True)
    return _checked(readings[start:end], len(names), separator, monitor)


def _odd_starts(rows: Sequence[Row], header: Sequence[str]) -> set[Cell]:
    """The first cells of those few rows that may be no readings."""
    texts = (cell for cell in {row.cells[0] for row in rows} if isinstance(cell, str))
    return {
        t
        for t in texts
        if t.startswith(_COMMENT_MARKS) or _RULE.fullmatch(t) or t in ("", *header[:1])
    }


def _checked(rows: list[Row], width: int, separator: str | None, monitor: Monitor) -> list[Row]:
    if not rows:
        raise InputError(tr("There are no rows under the header. Check the file and HEADER_ROW."))
    if separator is not None:
        _check_widths(rows, width, separator, monitor)
    return rows


def _log(rows: Sequence[Row], what: str, monitor: Monitor, warn: bool = False) -> None:
    if rows:
        (monitor.warn if warn else monitor.info)(
            tr('{what}: {count} skipped, from line {line} ("{text}").').format(
                what=what, count=len(rows), line=rows[0].line, text=rows[0].excerpt()
            )
        )


def _is_marked(row: Row) -> bool:
    first = row.cells[0]
    return isinstance(first, str) and first.startswith(_COMMENT_MARKS) and not absent(first)


def _is_comment(row: Row, width: int, axes: Axes) -> bool:
    """A well may be called "#12", so the mark alone does not make a comment."""
    if not _is_marked(row):
        return False
    if len(row.filled()) == 1 or len(row.filled()) > width:
        return True
    return any(_is_word(row.cell(i)) for i in axes) or (
        len(row.cells) < width and not row.numbers()
    )


def _is_word(cell: Cell) -> bool:
    return wordy(cell) and not located(cell)


def _is_rule(row: Row) -> bool:
    return all(_RULE.fullmatch(as_text(cell)) for cell in row.filled())


def _repeats(row: Row, header: Sequence[str]) -> bool:
    return [" ".join(as_text(cell).split()) for cell in row.filled()] == header


def _is_units(row: Row, below: Sequence[Row], axes: Axes) -> bool:
    if row.numbers() or any(re.match(r"[-+]?\d", as_text(row.cell(i))) for i in axes):
        return False
    if all(_is_word(row.cell(i)) for i in axes):
        return True
    return any(
        _UNIT.fullmatch(as_text(cell)) and any(numeric(other.cell(i)) for other in below)
        for i, cell in enumerate(row.cells)
    )


def _is_footer(row: Row, above: Sequence[Row], axes: Axes) -> bool:
    label = row.filled()[0]
    if not isinstance(label, str) or not _is_word(label):
        return False
    column = row.cells.index(label)
    if _is_labelled(row):
        # "Total" is also an operator, and "Max" a well: the coordinates must agree.
        return any(not located(row.cell(i)) for i in axes) or _summarizes(row, above, axes)
    if len(row.filled()) > 1:
        return False
    apart = row.line > above[-1].line + 1 and above[-1].line - above[0].line < 2 * len(above) - 2
    return apart or column in axes or ":" in label or len(label.split()) > 3


def _summarizes(row: Row, above: Sequence[Row], axes: Axes) -> bool:
    located = [other for other in above if not _is_labelled(other)]

    def agrees(column: int, decimal: str) -> bool:
        value = _value(row.cell(column), decimal)
        read = (_value(other.cell(column), decimal) for other in located)
        values = sorted(number for number in read if number is not None)
        if value is None or len(values) < 2:
            return False
        total, count = sum(values), len(values)
        median = (values[count // 2] + values[(count - 1) // 2]) / 2
        slack = 1e-3 * (values[-1] - values[0])
        return math.isclose(value, total, rel_tol=1e-4) or any(
            abs(value - statistic) <= slack
            for statistic in (total / count, median, values[0], values[-1], count)
        )

    return any(all(agrees(column, decimal) for column in axes) for decimal in ".,")


def _is_labelled(row: Row) -> bool:
    return _SUMMARY.fullmatch(as_text(row.filled()[0])) is not None


def _value(cell: Cell, decimal: str) -> float | None:
    return read_number(cell, decimal) if isinstance(cell, str) else cell


def _check_widths(rows: Sequence[Row], width: int, separator: str, monitor: Monitor) -> None:
    usual = Counter(len(row.cells) for row in rows).most_common(1)[0][0]
    uneven = []
    for row in rows:
        count = len(row.cells)
        if count == width:
            continue
        # Between spaces an empty cell leaves no trace, so a short row could lack any column.
        if separator in (SPACES, WIDE_SPACES) or any(row.cells[width:]):
            raise InputError(
                tr(
                    'Line {line} ("{text}") has {count} values for {width} columns. Put quotes '
                    "around values that hold the separator and write NA for missing ones, or set "
                    "SEPARATOR and HEADER_ROW."
                ).format(line=row.line, text=row.excerpt(), count=count, width=width)
            )
        if count != usual or count < width:
            uneven.append(row)
    if uneven:
        monitor.warn(
            tr(
                "Rows with more or fewer cells than the header's {width}: {count}, from line "
                '{line} ("{text}"). They were filled from the left; check that no value slipped.'
            ).format(width=width, count=len(uneven), line=uneven[0].line, text=uneven[0].excerpt())
        )
