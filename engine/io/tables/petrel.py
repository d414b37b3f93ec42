"""Petrel's well tops, well heads and points with attributes: one name a line, then the rows."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ...errors import InputError
from ...feedback import Monitor
from ...text.translation import tr
from .delimited import with_progress
from .header import SEARCH_ROWS
from .reference_systems import epsg_in, is_known, wkt_of
from .rows import SPACES, RawTable, Row, gathered, shorten

_TYPE = re.compile(
    r'(?:FLOAT|DOUBLE|INT|INTEGER|STRING|BOOL|BOOLEAN|DATE|DATETIME)(?:\s*,\s*|\s+(?="))', re.I
)
# An angle is not quoted, ends in a quote and a letter, and may have a space for its degree sign.
_VALUE = re.compile(
    r'"((?:[^"]|"")*)"(?!\S)|(-?\d{1,3}[°º ] ?\d\d?\' ?[\d.,]{1,20}" ?[NSEW](?!\S)|\S+)'
)
_UNDEFINED = re.compile(r"-999(?:[.,]0*)?")


def read_petrel(lines: Sequence[str], monitor: Monitor) -> RawTable | None:
    """None if the text has another layout."""
    begin = _find(lines[:SEARCH_ROWS], "BEGIN HEADER", 0)
    if begin is None:
        return None
    end = _find(lines, "END HEADER", begin)
    if end is None:
        raise InputError(
            tr(
                "The header that begins on line {line} has no END HEADER. Export the file again."
            ).format(line=begin + 1)
        )
    entries = [_bare(line) for line in lines[begin + 1 : end]]
    names = [_name(entry) for entry in entries if entry and not entry.startswith("#")]
    if len(names) < 2:
        return None  # A block of remarks above an ordinary table.
    monitor.info(tr("Format: Petrel, with {count} columns.").format(count=len(names)))
    rows = gathered(with_progress(_rows(lines, end + 1, len(names)), len(lines), monitor))
    return RawTable(
        without_undefined(rows, _UNDEFINED, monitor),
        SPACES,
        names,
        _crs(lines[:begin], monitor),
        True,
    )


def without_undefined(rows: list[Row], code: re.Pattern[str], monitor: Monitor) -> list[Row]:
    """Empties the cells that hold the format's own code for no value."""
    count = 0
    for index, row in enumerate(rows):
        cells = ["" if code.fullmatch(str(cell)) else cell for cell in row.cells]
        count += cells.count("") - row.cells.count("")
        rows[index] = Row(row.line, cells)
    if count:
        monitor.info(tr("Values marked as undefined, and left empty: {count}.").format(count=count))
    return [row for row in rows if row.filled()]


def _bare(line: str) -> str:
    """A spreadsheet pads the lines that it saves."""
    return line.strip().rstrip(",;\t ")


def _find(lines: Sequence[str], mark: str, start: int) -> int | None:
    found = (i for i in range(start, len(lines)) if _bare(lines[i]).upper().split() == mark.split())
    return next(found, None)


def _name(entry: str) -> str:
    entry = entry.strip('"') if entry.startswith('"') else entry
    typed = _TYPE.match(entry)
    return " ".join(entry[typed.end() if typed else 0 :].strip('"').split())


def _rows(lines: Sequence[str], start: int, width: int) -> Iterator[Row]:
    for index in range(start, len(lines)):
        line = lines[index]
        cells = [bare or quoted.replace('""', '"').strip() for quoted, bare in _VALUE.findall(line)]
        if len(cells) != width and line.count("\t") == width - 1:
            cells = [cell.strip().strip('"') for cell in line.split("\t")]
        if any(cells) and _bare(line) and (len(cells) == width or not line.startswith("#")):
            yield Row(index + 1, cells)


def _crs(comments: Sequence[str], monitor: Monitor) -> str:
    def after(label: str) -> str:
        found = (line.partition(":")[2] for line in comments if label in line.lower())
        return _bare(next(found, ""))

    written, unit = after("reference system x"), after("unit in x and y")
    crs = epsg_in(written)
    crs = crs if crs and is_known(crs) else ""
    # A project can show feet although its CRS is in metres, and the reverse.
    if crs and unit in ("m", "ft", "ftUS") and (unit == "m") == ("foot" in wkt_of(crs).lower()):
        crs = ""
    if written and not crs:
        monitor.info(
            tr('The file describes its CRS as "{text}".').format(text=shorten(written, 200))
        )
    if unit:
        monitor.info(tr("Unit of X and Y: {unit}.").format(unit=shorten(unit)))
    return crs
