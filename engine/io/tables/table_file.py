"""A file's rows, whatever its format; and the options of an import."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ...errors import InputError
from ...feedback import Monitor
from ...text.translation import tr
from ..numbers import trim
from .coordinates import Wanted
from .decoding import decode_lines
from .delimited import parse_separator, read_delimited
from .gslib import read_gslib
from .petrel import read_petrel
from .rdb import read_rdb
from .rms import read_irap, read_rms
from .rows import RawTable, Row, as_text, loose_number, numeric
from .workbook import is_workbook, read_workbook

MAX_FILE_MB = 100


@dataclass(frozen=True)
class ImportOptions:
    """Whatever is None or "" is detected. Lines, columns and sheets count from 1."""

    header_row: int | None = None  # 0: the table has no header.
    encoding: str | None = None
    separator: str | None = None  # One character, or comma, semicolon, tab or space.
    decimal: str | None = None  # "." or ",".
    x_column: str | None = None  # A name or a number, as are the next two.
    y_column: str | None = None
    sheet: str | None = None
    crs: str = ""  # Of the coordinates; it also tells which of two pairs is meant.
    missing: Sequence[str] = ()  # Further words or numbers that stand for no value.
    sites_sheet: str | None = None
    id_field: str = ""
    sites_id_field: str = ""

    @property
    def wanted(self) -> Wanted:
        return Wanted(self.x_column, self.y_column)


def file_bytes(path: Path) -> bytes:
    try:
        if path.stat().st_size > MAX_FILE_MB * 2**20:
            raise InputError(
                tr(
                    "The file is larger than {limit} MB. Remove the rows and columns that you do "
                    "not need."
                ).format(limit=MAX_FILE_MB)
            )
        return path.read_bytes()
    except OSError as error:
        raise InputError(
            tr("The file cannot be read ({cause}). Check its path and permissions.").format(
                cause=error.strerror
            )
        ) from error


def read_table(
    data: bytes, options: ImportOptions, monitor: Monitor, placed: bool = True
) -> RawTable:
    """A table that is not `placed` has no coordinates to go by."""
    monitor.step(0)
    table = _rows(data, options, monitor, placed)
    return _blanked(table, options.missing, monitor) if options.missing else table


def _rows(data: bytes, options: ImportOptions, monitor: Monitor, placed: bool) -> RawTable:
    wanted = options.wanted
    # The content decides, since exports often carry the wrong extension.
    if is_workbook(data):
        return read_workbook(data, options.sheet, wanted, monitor)
    separator = parse_separator(options.separator)
    lines = decode_lines(data, options.encoding, monitor)
    known = None
    if options.header_row is None:
        known = (
            read_petrel(lines, monitor)
            or read_rms(lines, monitor)
            or read_rdb(lines, monitor)
            or read_gslib(lines, separator, monitor)
            or (None if any(wanted) or not placed else read_irap(lines, monitor))
        )
    return known or read_delimited(lines, separator, wanted if placed else None, monitor)


def _blanked(table: RawTable, missing: Sequence[str], monitor: Monitor) -> RawTable:
    """A number counts however it is written: -99 is also -99.0."""
    words = {trim(word).casefold() for text in missing for word in text.split(";")} - {""}
    numbers = {loose_number(word) for word in words} - {None}
    cells = {cell for row in table.rows for cell in row.cells}
    blank = {
        c
        for c in cells
        if as_text(c).casefold() in words or (numbers and numeric(c) and loose_number(c) in numbers)
    }
    count = sum(cell in blank for row in table.rows for cell in row.cells)
    monitor.info(
        tr("{count} cells hold a word of MISSING, and were read as empty.").format(count=count)
    )
    rows = (
        Row(row.line, ["" if cell in blank else cell for cell in row.cells]) for row in table.rows
    )
    return replace(table, rows=[row for row in rows if row.filled()])
