"""A text table or a workbook as wells with coordinates and typed columns."""

from __future__ import annotations

import os
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...feedback import Monitor
from ...text.notes import Severity
from ...text.translation import tr
from ..numbers import check_decimal
from .axis_names import at_wellhead, role_of
from .body import well_rows
from .choice import Choice, PairJudge
from .columns import Column, typed_columns, unique_names
from .coordinates import Pair, Wanted, find_pairs, other_pairs
from .decoding import decode_lines
from .delimited import parse_separator, read_delimited
from .gslib import read_gslib
from .header import split_header
from .petrel import read_petrel
from .placing import Placing
from .positions import PositionReader, Positions
from .rdb import read_rdb
from .reference_systems import in_degrees, looks_like_utm, utm_zone_of
from .rms import read_irap, read_rms
from .rows import RawTable, Row, check_size, rows_of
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


@dataclass(frozen=True)
class WellTable:
    """Every row of the table. Where one has no position, both `x` and `y` are NaN."""

    columns: tuple[Column, ...]
    x: Array
    y: Array
    x_column: str
    y_column: str
    geographic: bool  # `x` and `y` are longitude and latitude.
    crs: str = ""  # Of `x` and `y`: the one in the options, or else what the table says.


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
    check_decimal(options.decimal or None)
    wanted = Wanted(options.x_column, options.y_column)
    table = _read(path, options, wanted, monitor.part(0, 0.4))
    written, rows = split_header(table, options.header_row, wanted, monitor)
    if table.separator is None:
        # A sheet's row ends at its last value, so the header may be the shorter.
        written += [""] * (max((len(row.cells) for row in rows), default=0) - len(written))
    names = unique_names(written, monitor)
    pairs = find_pairs(names, rows, wanted)
    rows = well_rows(rows, written, pairs[0].axes, table.separator, monitor)
    filled = {index for index, name in enumerate(written) if name}
    if len(filled) < len(names):
        filled.update(i for row in rows for i, cell in enumerate(row.cells) if cell != "")
    check_size(len(rows) * len(filled))
    wells = _locate(replace(table, rows=rows), names, pairs, filled, options, monitor.part(0.5, 1))
    monitor.info(
        tr("Read {rows} rows of {count} columns.").format(rows=len(rows), count=len(wells.columns))
    )
    monitor.step(1)
    return wells


def locate_wells(
    columns: Mapping[str, Sequence[object] | Array], options: ImportOptions, monitor: Monitor
) -> WellTable:
    """For a table that is in memory already. The result has the coordinates' columns only."""
    check_decimal(options.decimal or None)
    names, rows = list(columns), rows_of(list(columns.values()))
    pairs = find_pairs(names, rows, Wanted(options.x_column, options.y_column))
    return _locate(RawTable(rows), names, pairs, (), options, monitor)


def _locate(
    table: RawTable,
    names: Sequence[str],
    pairs: Sequence[Pair],
    keep: Collection[int],
    options: ImportOptions,
    monitor: Monitor,
) -> WellTable:
    rows, wanted = table.rows, Wanted(options.x_column, options.y_column)
    trial = PositionReader(names, rows, monitor)
    if table.on_plane:
        pairs = [pair._replace(tier=0) if _is_surface_xy(pair, names) else pair for pair in pairs]
    judge = PairJudge(names, rows, options.crs or table.crs, monitor)
    choice = _choose(pairs, wanted, trial, judge)
    pair = choice.pair
    x_name, y_name = names[pair.x.column], names[pair.y.column]
    monitor.info(tr('Coordinates: X is "{x}", Y is "{y}".').format(x=x_name, y=y_name))
    kept = {index: name for index, name in enumerate(names) if index in keep or index in pair.axes}
    columns = typed_columns(
        rows, kept, trial.decimal_columns(pair), options.decimal or None, table.separator, monitor
    )
    positions = _checked(PositionReader(names, rows, monitor, columns).read(pair), judge)
    x, y, crs = Placing(names, rows, positions, options.crs, choice, monitor).place(table.crs)
    _report_unplaced(x, x_name, y_name, rows, monitor)
    geographic = in_degrees(crs) if crs else positions.geographic
    return WellTable(tuple(columns.values()), x, y, x_name, y_name, geographic, crs)


def _is_surface_xy(pair: Pair, names: Sequence[str]) -> bool:
    role = role_of(names[pair.x.column])
    return role is not None and role.style == "letters" and at_wellhead(role.words)


def _choose(
    pairs: Sequence[Pair], wanted: Wanted, trial: PositionReader, judge: PairJudge
) -> Choice:
    if len(pairs) > 1:
        return judge.choose([trial.read(pair) for pair in pairs])
    others = other_pairs(judge.names, judge.rows, pairs[0]) if any(wanted) else []
    if others:
        return judge.check(trial.read(pairs[0]), [trial.read(pair) for pair in others])
    return Choice(pairs[0])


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
            or (None if any(wanted) else read_irap(lines, monitor))
        )
    return known or read_delimited(lines, separator, wanted, monitor)


def _checked(positions: Positions, judge: PairJudge) -> Positions:
    """Warns of what the values make doubtful. Stray rows that are no degrees lose their place."""
    monitor, pair = judge.monitor, positions.pair
    if pair.guessed or pair.demerit == 2:
        monitor.warn(
            tr(
                "{columns} were taken as X and Y for want of better names. If they are not, set "
                "X_FIELD and Y_FIELD."
            ).format(columns=pair.label(judge.names))
        )
    swapped = looks_like_utm(positions.y, positions.x) and np.nanmedian(positions.x) > 1e6
    if swapped and judge.crs and utm_zone_of(judge.crs):
        monitor.warn(
            tr(
                "{columns} look like a UTM northing and easting, in that order. If so, exchange "
                "them with X_FIELD and Y_FIELD."
            ).format(columns=pair.label(judge.names)),
            Severity.SERIOUS,
        )
    outside = positions.outside_degrees
    if not positions.geographic or (judge.crs and not positions.fits_degrees):
        return positions
    if outside.any():
        first = int(outside.argmax())
        monitor.warn(
            tr(
                "Line {line} has longitude {x:.10g} and latitude {y:.10g}, which cannot be "
                "degrees. Check the CRS, DECIMAL, and whether the columns are swapped."
            ).format(line=judge.rows[first].line, x=positions.x[first], y=positions.y[first]),
            Severity.SERIOUS,
        )
    if not positions.fits_degrees:
        return positions
    x, y = np.where(outside, np.nan, positions.x), np.where(outside, np.nan, positions.y)
    if not (x > np.floor(x)).any() and not (y > np.floor(y)).any():
        monitor.warn(
            tr(
                "{columns} hold whole degrees only. If other columns have the minutes and "
                "seconds, name them like Lat_min and Lat_sec."
            ).format(columns=pair.label(judge.names))
        )
    return replace(positions, x=x, y=y)


def _report_unplaced(
    x: Array, x_name: str, y_name: str, rows: Sequence[Row], monitor: Monitor
) -> None:
    unknown = np.isnan(x)
    if unknown.all():
        raise InputError(
            tr('No row has numbers in both "{x}" and "{y}". Set X_FIELD and Y_FIELD.').format(
                x=x_name, y=y_name
            )
        )
    if unknown.any():
        monitor.warn(
            tr(
                "Rows without coordinates: {count}, from line {line}. They were kept, without "
                "a position. Fill those in to map them."
            ).format(count=int(unknown.sum()), line=rows[int(unknown.argmax())].line),
            Severity.MINOR,
        )
