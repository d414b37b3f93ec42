"""A CSV, XLSX or GSLIB table as wells with coordinates and typed columns."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...feedback import Monitor
from ...translation import tr
from ..numbers import check_decimal
from .body import well_rows
from .columns import Column, typed_columns, unique_names
from .coordinates import Wanted, find_axes, is_geographic
from .decoding import decode_lines
from .delimited import parse_separator, read_delimited
from .gslib import read_gslib
from .header import split_header
from .rows import RawTable, Row
from .xlsx import read_xlsx

MAX_FILE_MB = 100
_SENTINELS = (-999, -999.25, -9999)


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


@dataclass(frozen=True)
class WellTable:
    """Every row of the table. Where one has no position, both `x` and `y` are NaN."""

    columns: tuple[Column, ...]
    x: Array
    y: Array
    x_column: str
    y_column: str
    geographic: bool  # The coordinates are named as longitude and latitude.


def import_wells(
    path: str | os.PathLike[str], options: ImportOptions, monitor: Monitor
) -> WellTable:
    try:
        return _import(Path(path), options, monitor)
    except InputError as error:
        raise InputError(
            tr("{file}: {message}").format(file=Path(path).name, message=error)
        ) from error


def _import(path: Path, options: ImportOptions, monitor: Monitor) -> WellTable:
    decimal = options.decimal or None
    check_decimal(decimal)
    wanted = Wanted(options.x_column, options.y_column)
    table = _read(path, options, wanted, monitor.part(0, 0.4))
    written, rows = split_header(table, options.header_row, wanted, monitor)
    if table.separator is None:
        # A sheet's row ends at its last value, so the header may be the shorter.
        written += [""] * (max((len(row.cells) for row in rows), default=0) - len(written))
    names = unique_names(written, monitor)
    axes = find_axes(names, wanted, monitor)
    rows = well_rows(rows, written, axes, table.separator, monitor)
    kept = {
        index: name
        for index, name in enumerate(names)
        if written[index] or index in axes or any(row.cell(index) != "" for row in rows)
    }
    columns = typed_columns(rows, kept, axes, decimal, table.separator, monitor.part(0.5, 1))
    x_name, y_name = names[axes.x], names[axes.y]
    x, y = _positions(columns[axes.x], columns[axes.y], rows, monitor)
    geographic = is_geographic(x_name, y_name)
    if geographic:
        _check_degrees(x, y, rows, monitor)
    monitor.info(tr("Read {rows} rows of {count} columns.").format(rows=len(rows), count=len(kept)))
    monitor.step(1)
    return WellTable(tuple(columns.values()), x, y, x_name, y_name, geographic)


def _read(path: Path, options: ImportOptions, wanted: Wanted, monitor: Monitor) -> RawTable:
    monitor.step(0)
    try:
        if path.stat().st_size > MAX_FILE_MB * 2**20:
            raise InputError(
                tr(
                    "The file is larger than {limit} MB. Remove the rows and columns that you do "
                    "not need."
                ).format(limit=MAX_FILE_MB)
            )
        data = path.read_bytes()
    except OSError as error:
        raise InputError(
            tr("The file cannot be read ({cause}). Check its path and permissions.").format(
                cause=error.strerror
            )
        ) from error
    # The content decides, since exports often carry the wrong extension.
    if data.startswith(b"PK\x03\x04"):
        return read_xlsx(data, options.sheet, wanted, monitor)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            tr(
                "This is an old XLS workbook, or one with a password. Save it as XLSX or CSV, "
                "without a password."
            )
        )
    separator = parse_separator(options.separator)
    lines = decode_lines(data, options.encoding, monitor)
    gslib = read_gslib(lines, separator, monitor) if options.header_row is None else None
    return gslib or read_delimited(lines, separator, wanted, monitor)


def _positions(
    x_column: Column, y_column: Column, rows: Sequence[Row], monitor: Monitor
) -> tuple[Array, Array]:
    x, y = np.array(x_column.values, dtype=float), np.array(y_column.values, dtype=float)
    # On a local grid one coordinate can really be -999; both at once is a placeholder.
    placeholder = np.isin(x, _SENTINELS) & (x == y)
    unknown = placeholder | ~((np.abs(x) < 1e21) & (np.abs(y) < 1e21))
    if unknown.all():
        raise InputError(
            tr('No row has numbers in both "{x}" and "{y}". Set X_FIELD and Y_FIELD.').format(
                x=x_column.name, y=y_column.name
            )
        )
    if unknown.any():
        monitor.warn(
            tr(
                "Rows without coordinates: {count}, from line {line}. They were kept, without a "
                "position."
            ).format(count=int(unknown.sum()), line=rows[int(unknown.argmax())].line)
        )
    x[unknown] = y[unknown] = np.nan
    return x, y


def _check_degrees(x: Array, y: Array, rows: Sequence[Row], monitor: Monitor) -> None:
    outside = np.flatnonzero((np.abs(x) > 360) | (np.abs(y) > 90))
    if outside.size:
        first = outside[0]
        monitor.warn(
            tr(
                "Line {line} has longitude {x:.10g} and latitude {y:.10g}, which cannot be "
                "degrees. Check the CRS, DECIMAL, and whether the columns are swapped."
            ).format(line=rows[first].line, x=x[first], y=y[first])
        )
