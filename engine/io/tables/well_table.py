"""A table as wells with coordinates and typed columns."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...feedback import Monitor
from ...text.notes import Severity
from ...text.translation import tr
from ..numbers import check_decimal
from .agreement import is_precise, matching_zone
from .axis_names import at_wellhead, role_of
from .body import well_rows
from .choice import Choice, PairJudge
from .columns import Column, filled_columns, typed_columns, unique_names
from .coordinates import Pair, Wanted, find_pairs, other_pairs
from .placing import Placed, Placing
from .positions import PositionReader, Positions
from .reference_systems import in_degrees, looks_like_utm, utm_zone_of
from .rows import RawTable, Row, check_size, rows_of
from .table_file import ImportOptions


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


def placed_table(
    table: RawTable, written: Sequence[str], options: ImportOptions, monitor: Monitor
) -> WellTable:
    """`table` holds the rows under the header."""
    names = unique_names(written, monitor)
    pairs = find_pairs(names, table.rows, options.wanted)
    rows = well_rows(table.rows, written, pairs[0].axes, table.separator, monitor)
    filled = filled_columns(written, rows)
    check_size(len(rows) * len(filled))
    return _locate(replace(table, rows=rows), names, pairs, filled, options, monitor.part(0.5, 1))


def locate_wells(
    columns: Mapping[str, Sequence[object] | Array], options: ImportOptions, monitor: Monitor
) -> WellTable:
    """For a table that is in memory already. The result has the coordinates' columns only."""
    check_decimal(options.decimal or None)
    names, rows = list(columns), rows_of(list(columns.values()))
    pairs = find_pairs(names, rows, options.wanted)
    return _locate(RawTable(rows), names, pairs, (), options, monitor)


def _locate(
    table: RawTable,
    names: Sequence[str],
    pairs: Sequence[Pair],
    keep: Collection[int],
    options: ImportOptions,
    monitor: Monitor,
) -> WellTable:
    rows, wanted = table.rows, options.wanted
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
    if not crs and choice.witness is not None:
        x, y, crs = _placed_by_degrees(
            Placing(names, rows, positions, "", choice, monitor), choice.witness, any(wanted)
        )
    _report_unplaced(x, x_name, y_name, rows, monitor)
    geographic = in_degrees(crs) if crs else positions.geographic
    return WellTable(tuple(columns.values()), x, y, x_name, y_name, geographic, crs)


def _placed_by_degrees(plane: Placing, degrees: Positions, insisted: bool) -> Placed:
    """Eastings with no CRS cannot be laid over anything, and the table's degrees can."""
    monitor, label = plane.monitor, degrees.pair.label(plane.names)
    own = replace(plane, positions=degrees, choice=Choice(degrees.pair)).place("")
    if (zone := matching_zone(plane.positions, degrees)) is not None and own.crs in (
        "",
        "EPSG:4326",
    ):
        crs = f"EPSG:{32600 + zone if zone > 0 else 32700 - zone}"
        monitor.info(tr("{columns} show that the CRS is {crs}.").format(columns=label, crs=crs))
        return Placed(plane.positions.x, plane.positions.y, crs)
    if insisted or (plane.positions.known & ~degrees.known).any() or not is_precise(degrees):
        return Placed(plane.positions.x, plane.positions.y, "")
    text = tr(
        "The CRS of {first} is not known, so the wells are placed by {second}. To use the former, "
        "set CRS."
    )
    monitor.warn(
        text.format(first=plane.positions.pair.label(plane.names), second=label), Severity.MINOR
    )
    return own._replace(crs=own.crs or "EPSG:4326")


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
