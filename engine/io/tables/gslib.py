"""GSLIB and Geo-EAS text: a title, the number of variables, one name a line, then the values."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...errors import InputError
from ...feedback import Monitor
from ...text.notes import Severity
from ...text.translation import tr
from ..numbers import is_number
from .delimited import split_lines
from .rows import SPACES, RawTable, Row, gathered

_TITLE_LINES = 20
# Grid dimensions or a remark may follow the count.
_COUNT = re.compile(r"\s*(\d{1,4})(?:[,;\s]*|\s+(.*))")
_TOKEN = re.compile(r"[^\s,;|]+")


def read_gslib(lines: Sequence[str], separator: str | None, monitor: Monitor) -> RawTable | None:
    """None if the text has another layout."""
    filled = [index for index, line in enumerate(lines) if _TOKEN.search(line)]
    for position, index in enumerate(filled[:_TITLE_LINES]):
        match = _COUNT.fullmatch(lines[index])
        count = int(match[1]) if match else 0
        if match is None or count < 2 or position + count + 1 >= len(filled):
            continue
        *names, first = (lines[i] for i in filled[position + 1 : position + count + 2])
        if not _are_names(names):
            continue
        in_place = index == 1 and not match[2]
        if in_place or (_numbers(first) >= 2 and len(_TOKEN.findall(first)) <= count):
            monitor.info(tr("Format: GSLIB with {count} variables.").format(count=count))
            separator = separator or _separator(first, count)
            start = filled[position + count] + 1
            rows = gathered(split_lines(lines[start:], separator, start + 1))
            return RawTable(
                _unwrap(rows, count, monitor),
                separator,
                [" ".join(name.split()).strip(',;"') for name in names],
            )
    return None


def _numbers(line: str) -> int:
    return sum(map(is_number, _TOKEN.findall(line)))


def _are_names(lines: Sequence[str]) -> bool:
    return 2 * sum(_numbers(line) >= 2 for line in lines) < len(lines)


def _separator(line: str, count: int) -> str:
    if len(line.split()) == count and not re.search(r"[,;]\s", line):
        return SPACES
    return next((mark for mark in "\t;," if line.count(mark) == count - 1), SPACES)


def _unwrap(rows: list[Row], count: int, monitor: Monitor) -> list[Row]:
    """Fortran wraps long records. Only a regular wrap is joined, lest a gap shift the values."""
    pattern: list[int] = []
    for row in rows:
        if sum(pattern) >= count:
            break
        pattern.append(len(row.cells))
    span = len(pattern)
    regular = sum(pattern) == count and [len(r.cells) for r in rows] == pattern * (
        len(rows) // span
    )
    if span > 1 and regular:
        monitor.warn(
            tr(
                "Each record of {count} values was joined from {span} lines. Check that no "
                "value slipped to another column."
            ).format(count=count, span=span),
            Severity.MINOR,
        )
        return [
            Row(rows[i].line, [cell for row in rows[i : i + span] for cell in row.cells])
            for i in range(0, len(rows), span)
        ]
    if rows and not any(len(row.cells) == count for row in rows):
        raise InputError(
            tr(
                'The GSLIB header declares {count} variables, but line {line} ("{text}") has '
                "{found} values. Correct the count or the values, or set SEPARATOR."
            ).format(
                count=count, line=rows[0].line, text=rows[0].excerpt(), found=len(rows[0].cells)
            )
        )
    return rows
