"""A pair of columns as X and Y, however they are written."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...feedback import Monitor
from ...text.notes import OneOf, Severity
from ...text.translation import tr
from ..numbers import count_marks, read_number
from .angles import LETTERS, Angle, hemisphere, read_angle, unpack
from .axis_names import PACKED, order_in, role_of, words_of
from .cell_positions import SENTINELS, angle_in, placeholders
from .columns import Column
from .coordinates import AxisColumns, Pair, is_geographic
from .point_text import is_wkt, read_two_angles, read_wkt
from .rows import Cell, Row, absent, as_text, shorten, wordy

# The USGS writes these as DDDMMSS, and counts longitudes westward.
_USGS_PACKED = {"long_va": -1, "lat_va": 1}


@dataclass(frozen=True)
class Positions:
    """Where a row has none, both `x` and `y` are NaN."""

    pair: Pair
    x: Array
    y: Array
    geographic: bool  # Named or written as longitude and latitude.

    @property
    def known(self) -> Array:
        return np.isfinite(self.x)

    @property
    def one_place(self) -> bool:
        """One place for several wells is the field's, or a placeholder."""
        x, y = self.x[self.known], self.y[self.known]
        return len(x) > 1 and not np.ptp(x) and not np.ptp(y)

    @property
    def outside_degrees(self) -> Array:
        return (np.abs(self.x) > 360) | (np.abs(self.y) > 90)

    @property
    def fits_degrees(self) -> bool:
        return bool(2 * self.outside_degrees.sum() < self.known.sum())

    @property
    def degrees(self) -> bool:
        return self.geographic and self.fits_degrees


class PositionReader:
    """With `columns`, a bad cell is an error. Without, it is no position: pairs are on trial."""

    def __init__(
        self,
        names: Sequence[str],
        rows: Sequence[Row],
        monitor: Monitor,
        columns: Mapping[int, Column] | None = None,
    ) -> None:
        self._names, self._rows, self._columns = names, rows, columns
        self._monitor = monitor.quiet() if columns is None else monitor

    def decimal_columns(self, pair: Pair) -> list[int]:
        """Those of the pair that must hold nothing but numbers."""
        if pair.x == pair.y:
            return []
        return [s.column for s in (pair.x, pair.y) if s.minutes is None and not self._is_text(s)]

    def read(self, pair: Pair) -> Positions:
        self._monitor.check()
        if pair.x == pair.y:
            x, y, geographic = self._points(pair.x.column)
        else:
            decimal = self.decimal_columns(pair)
            angles = [self._axis(source, source.column in decimal) for source in (pair.x, pair.y)]
            signed = any((values < 0).any() for values, _ in angles)
            x, y = (
                self._with_sides(source, axis, *angles[axis], signed, source.column in decimal)
                for axis, source in enumerate((pair.x, pair.y))
            )
            x_name, y_name = (self._names[index] for index in pair.axes)
            geographic = is_geographic(x_name, y_name) or not decimal
            if is_geographic(y_name, x_name):
                self._monitor.warn(
                    tr(
                        "X_FIELD is a latitude and Y_FIELD a longitude. They may be swapped. If "
                        "so, exchange them."
                    ),
                    Severity.SERIOUS,
                )
        unknown = placeholders(x, y)
        return Positions(
            pair, np.where(unknown, np.nan, x), np.where(unknown, np.nan, y), geographic
        )

    def _cells(self, index: int) -> list[Cell]:
        return [row.cell(index) for row in self._rows]

    def _is_text(self, source: AxisColumns) -> bool:
        """On a mine's grid, 100N is no latitude; under that name it is."""
        role = role_of(self._names[source.column])
        texts = {cell for cell in self._cells(source.column) if isinstance(cell, str)}
        angles = (read_angle(text) for text in texts if not _is_plain(text) and wordy(text))
        return any(a and (a.unmistakable or (role and role.geographic)) for a in angles)

    def _axis(self, source: AxisColumns, decimal: bool) -> tuple[Array, list[str]]:
        """The values with their own signs, and the letters written with them."""
        index = source.column
        if decimal:
            return self._unpacked(index, self._numbers(index)), []
        angles = []
        for row in self._rows:
            cell = row.cell(index)
            angle = Angle(math.nan, "", False) if absent(cell) else angle_in(row, source)
            if angle is None:
                text = " ".join(as_text(row.cell(i)) for i in source[:3] if i is not None)
                self._refuse(
                    tr(
                        'Line {line} has "{value}" in "{name}", which is no angle in degrees, '
                        "minutes and seconds. Correct it or leave it empty."
                    ),
                    row,
                    index,
                    text,
                )
            angles.append(angle or Angle(math.nan, "", False))
        if source.minutes is not None:
            parts = ", ".join(f'"{self._names[i]}"' for i in source[:3] if i is not None)
            self._monitor.info(tr("Degrees were composed from {columns}.").format(columns=parts))
        for row, angle in zip(self._rows, angles):
            if source.seconds is not None and absent(row.cell(source.seconds)) and angle[0] % 1 > 0:
                text = tr(
                    'Empty seconds in "{name}", from line {line}, were taken as 0. Fill them in '
                    "where they are known."
                )
                several = tr(
                    "Empty seconds were taken as 0 in {list}. Fill them in where they are known."
                )
                self._monitor.warn(
                    text.format(name=self._names[source.seconds], line=row.line),
                    Severity.MINOR,
                    one_of=OneOf(several, self._names[source.seconds]),
                )
                break
        return np.array([a.degrees for a in angles]), [a.letter for a in angles]

    def _numbers(self, index: int) -> Array:
        if self._columns is not None:
            return np.array(self._columns[index].values, dtype=float)
        cells = self._cells(index)
        found = count_marks(cell for cell in cells[:1000] if isinstance(cell, str))
        mark = found.decimal or ("," if found.doubtful_comma else ".")
        return np.array(
            [read_number(c, mark) if isinstance(c, str) else c for c in cells], dtype=float
        )

    def _unpacked(self, index: int, values: Array) -> Array:
        name = self._names[index]
        if name.lower() not in _USGS_PACKED and not PACKED & set(words_of(name)):
            return values
        if not (np.abs(values) >= 1e4).any():
            several = tr(
                "These are named like degrees, minutes and seconds, but were read as decimal "
                "degrees: {list}. If 38.1530 stands for 38 15 30, write it with spaces."
            )
            self._monitor.warn(
                tr(
                    '"{name}" is named like degrees, minutes and seconds, but was read as decimal '
                    "degrees. If 38.1530 stands for 38 15 30, write it with spaces."
                ).format(name=name),
                one_of=OneOf(several, name),
            )
            return values
        values = np.where(np.isin(values, SENTINELS) | np.isinf(values), np.nan, values)
        degrees = np.array([unpack(value) for value in values])
        for bad in np.flatnonzero(np.isnan(degrees) & ~np.isnan(values))[:1]:
            text = tr('Line {line} has "{value}" in "{name}", which is not DDMMSS. Correct it.')
            self._refuse(text, self._rows[bad], index)
        self._monitor.info(tr('"{name}" was read as DDMMSS.').format(name=name))
        return degrees * _USGS_PACKED.get(name.lower(), 1)

    def _with_sides(
        self,
        source: AxisColumns,
        axis: int,
        values: Array,
        letters: list[str],
        signed: bool,
        decimal: bool,
    ) -> Array:
        name = self._names[source.column]
        role = role_of(name)
        if source.hemisphere is not None and not any(letters) and _mostly_angles(values):
            label = self._names[source.hemisphere]
            side = role_of(label)
            # Beside signed degrees, a bare "NS" belongs to a footage or a township.
            if not (signed and decimal) or (side and side.geographic) or "hemis" in label.lower():
                letters = [hemisphere(as_text(cell)) for cell in self._cells(source.hemisphere)]
        if any(letters):
            return self._lettered(source.column, axis, values, letters)
        if role and role.negative and not (values < 0).any():
            self._monitor.info(
                tr('"{name}" counts west or south: its signs were changed.').format(name=name)
            )
            return -values
        if not decimal and not signed:
            several = tr(
                "These have no signs or hemisphere letters, so they were taken as north or "
                "east: {list}. Add W or S to their names if that is wrong."
            )
            self._monitor.warn(
                tr(
                    '"{name}" has no signs or hemisphere letters, so it was taken as north or '
                    "east. Add W or S to its name if that is wrong."
                ).format(name=name),
                one_of=OneOf(several, name),
            )
        return values

    def _lettered(self, index: int, axis: int, values: Array, letters: Sequence[str]) -> Array:
        name = self._names[index]
        negative = {"W", "S"}
        if "O" in letters and "W" not in letters and not {"lange", "laenge"} & set(words_of(name)):
            negative.add("O")
            if "E" not in letters:
                self._monitor.warn(
                    tr('The O in "{name}" was read as west. Write E if it means east.').format(
                        name=name
                    )
                )
        usual = negative & set(letters)
        values = values.copy()
        for i, letter in enumerate(letters):
            if letter not in LETTERS[axis]:
                text = tr(
                    'Line {line} has "{value}" in "{name}", with a letter of the other axis. '
                    "Correct it, or swap X_FIELD and Y_FIELD."
                )
            elif letter and letter not in negative and values[i] < 0:
                text = tr(
                    'Line {line} has "{value}" in "{name}", whose sign and hemisphere disagree. '
                    "Remove one."
                )
            elif not letter and usual and values[i] > 0:
                text = tr(
                    'Line {line} has "{value}" in "{name}", without the hemisphere that other '
                    "rows have. Add its letter."
                )
            else:
                values[i] = -abs(values[i]) if letter in negative else values[i]
                continue
            self._refuse(text, self._rows[i], index)
            values[i] = np.nan
        return values

    def _points(self, index: int) -> tuple[Array, Array, bool]:
        texts = ["" if absent(cell) else as_text(cell) for cell in self._cells(index)]
        wkt = any(map(is_wkt, texts))
        order = order_in(self._names[index])
        values = np.full((2, len(texts)), np.nan)
        letters = [[""] * len(texts), [""] * len(texts)]
        for i, text in enumerate(texts):
            point, two = (read_wkt(text), None) if wkt else (None, read_two_angles(text))
            if point:
                values[:, i] = point[:2]
            elif two and (two[0].letter or sorted(order) == [0, 1]):
                first = int(two[0].letter in LETTERS[1]) if two[0].letter else order[0]
                for axis, angle in zip((first, 1 - first), two):
                    values[axis, i], letters[axis][i] = angle.degrees, angle.letter
            elif text:
                problem = tr(
                    'Line {line} has "{value}" in "{name}", which is not one point. Correct it or '
                    "leave it empty, or set X_FIELD and Y_FIELD."
                )
                self._refuse(problem, self._rows[i], index)
        x, y = (self._lettered(index, axis, values[axis], letters[axis]) for axis in (0, 1))
        return x, y, not wkt

    def _refuse(self, text: str, row: Row, index: int, value: str = "") -> None:
        if self._columns is not None:
            value = shorten(value or as_text(row.cell(index)))
            raise InputError(text.format(line=row.line, value=value, name=self._names[index]))


def _mostly_angles(values: Array) -> bool:
    """The hemisphere of a UTM northing does not make it negative."""
    return bool((np.abs(values) <= 360).sum() > (np.abs(values) > 360).sum())


def _is_plain(text: str) -> bool:
    """Spares most numbers the slower tests."""
    return text.lstrip("-").replace(".", "", 1).isdecimal()
