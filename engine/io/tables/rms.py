"""RMS and IRAP points: X, Y and Z without a header, then any attributes that the top declares."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...errors import InputError
from ...feedback import Monitor
from ...text.translation import tr
from ..numbers import is_number
from .delimited import split_lines, with_progress
from .header import SEARCH_ROWS
from .petrel import without_undefined
from .rows import SPACES, RawTable, Row, gathered, loose_number

_ATTRIBUTE = re.compile(r"\s*(?:Discrete|Integer|Int|Float|String)\s+(\S.*)", re.IGNORECASE)
_UNDEFINED = re.compile(r"UNDEF|-999(?:\.0*)?|9999900(?:\.0*)?")
_MARKER = re.compile(r"\s*(?:(?:999(?:\.0*)?|9\.990*[eE]\+?0*2)(?:\s+|$)){3}")
_AXES = ["X", "Y", "Z"]


def read_rms(lines: Sequence[str], monitor: Monitor) -> RawTable | None:
    """None if the text has another layout."""
    names: list[str] = []
    for index, line in enumerate(lines[:SEARCH_ROWS]):
        if line.startswith("Begin GEOMATIC"):
            raise InputError(
                tr(
                    "This is RMS's internal format, whose coordinates are shifted. Export the "
                    "points from RMS as text, with or without attributes."
                )
            )
        attribute = _ATTRIBUTE.fullmatch(line)
        if attribute:
            names.append(" ".join(attribute[1].split()).strip('"'))
        elif names and _starts_with_point(line):
            monitor.info(
                tr("Format: RMS points, with {count} attributes.").format(count=len(names))
            )
            return _table(lines, index, _AXES + names, monitor)
        elif names and line.strip() and not line.startswith("#"):
            break
    return None


def read_irap(lines: Sequence[str], monitor: Monitor) -> RawTable | None:
    """Only the end marker tells this format from any three columns of numbers."""
    filled = (i for i, line in enumerate(lines) if line.strip() and not line.startswith(("#", "!")))
    first = next(filled, None)
    if first is None or len(lines[first].split()) != 3 or not _starts_with_point(lines[first]):
        return None
    if not any(map(_MARKER.fullmatch, lines)):
        return None
    monitor.info(tr("Format: IRAP points."))
    return _table(lines, first, list(_AXES), monitor)


def is_end_marker(row: Row) -> bool:
    """999 three times ends a file or a line of points, in whatever table it was copied into."""
    cells = row.filled()
    return len(cells) >= 3 and all(loose_number(cell) == 999 for cell in cells)


def _starts_with_point(line: str) -> bool:
    return sum(map(is_number, line.split(None, 3)[:3])) == 3 or line.split()[2:3] == ["UNDEF"]


def _table(lines: Sequence[str], start: int, names: list[str], monitor: Monitor) -> RawTable:
    rows = split_lines(lines[start:], SPACES, start + 1)
    kept = gathered(with_progress(rows, len(lines), monitor))
    return RawTable(without_undefined(kept, _UNDEFINED, monitor), SPACES, names)
