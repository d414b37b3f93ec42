"""Raw cells to named, typed columns."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from ...errors import InputError
from ...feedback import Monitor
from ...text.free_names import free_names
from ...text.notes import OneOf
from ...text.translation import tr
from ..censored_text import split_limit
from ..numbers import MarkCounts, count_marks, read_number
from .rows import Cell, Row, as_text, numeric, shorten, wordy

# Leading zeros, more digits than a float keeps, or a name like 12D3 that mimics an exponent.
_CODE = re.compile(r"0\d+|\d{16,}|\d+[Dd]\d+")
_LABEL_NAME = re.compile(
    r"(?:.*[ _])?(?:id|name|nombre|code|c[oó]digo)|(?:well|hole|bh)(?:id|name)?|uwi|pozo|sample",
    re.IGNORECASE,
)
_MOST_TOLD = 10


@dataclass(frozen=True)
class Column:
    """`kind` is int, float or str, and every value is of that type or None."""

    name: str
    kind: type
    values: tuple[int | float | str | None, ...]


def unique_names(names: Sequence[str], monitor: Monitor) -> list[str]:
    """Unique whatever the case, as GeoPackage and shapefile fields must be."""
    found = free_names((name or f"field_{n}" for n, name in enumerate(names, 1)), avoided=names)
    text = tr('Column {number} repeats the name "{name}" and became "{unique}".')
    repeats = [
        (n, name, unique)
        for n, (name, unique) in enumerate(zip(names, found), 1)
        if name not in ("", unique)
    ]
    for number, name, unique in repeats[:_MOST_TOLD]:
        monitor.info(text.format(number=number, name=name, unique=unique))
    if len(repeats) > _MOST_TOLD:
        monitor.info(
            tr("{count} more columns were numbered likewise.").format(
                count=len(repeats) - _MOST_TOLD
            )
        )
    return found


def filled_columns(written: Sequence[str], rows: Sequence[Row]) -> set[int]:
    """Those with a name or a value."""
    unnamed = [index for index, name in enumerate(written) if not name]
    return set(range(len(written))) - {i for i in unnamed if all(row.cell(i) == "" for row in rows)}


def typed_columns(
    rows: Sequence[Row],
    names: dict[int, str],
    coordinates: Collection[int],
    decimal: str | None,
    separator: str | None,
    monitor: Monitor,
) -> dict[int, Column]:
    """`names` and the result are keyed by position in the row."""
    raws = {}
    for done, (index, name) in enumerate(names.items()):
        monitor.step(0.5 * done / len(names))
        cells = [row.cell(index) for row in rows]
        raws[index] = _raw(name, cells, rows, index in coordinates)
    numbers = {index: raw for index, raw in raws.items() if _holds_numbers(raw, decimal, monitor)}
    proven = {raw.found.decimal for raw in numbers.values()} - {None}
    columns, marks = {}, set()
    for done, (index, raw) in enumerate(raws.items()):
        monitor.step(0.5 + 0.5 * done / len(raws))
        if index in numbers:
            mark = decimal or _choose_mark(raw, proven, separator, monitor)
            read = _censored_column if raw.limits else _number_column
            columns[index] = read(raw, mark or ".")
            marks.add(mark)
            if raw.limits:
                text = tr('"{name}" holds non-detects, so it is text, with decimal points.')
                several = tr(
                    "These hold non-detects, so they are text, with decimal points: {list}."
                )
                monitor.info(text.format(name=raw.name), one_of=OneOf(several, raw.name))
        else:
            texts = {cell: as_text(cell) or None for cell in set(raw.cells)}
            columns[index] = Column(raw.name, str, tuple(map(texts.__getitem__, raw.cells)))
    for mark in sorted(filter(None, marks)):
        monitor.info(tr('Decimal mark: "{mark}".').format(mark=mark))
    return columns


@dataclass(frozen=True)
class _Raw:
    """`limits` splits each non-detect into its side and its limit."""

    name: str
    cells: list[Cell]
    rows: Sequence[Row]
    found: MarkCounts
    coordinate: bool
    limits: dict[str, tuple[str, str]]

    def place(self, value: str) -> dict[str, object]:
        """The fields of a message about the first cell with this value."""
        if value not in self.cells:
            value = next(text for text, (_, limit) in self.limits.items() if limit == value)
        line = self.rows[self.cells.index(value)].line
        return {"name": self.name, "value": shorten(value), "line": line}


def _raw(name: str, cells: list[Cell], rows: Sequence[Row], coordinate: bool) -> _Raw:
    texts = [cell for cell in dict.fromkeys(cells) if isinstance(cell, str)]
    found, limits = count_marks(texts), {}
    if found.words and not coordinate and all(split_limit(word)[0] for word in found.words):
        split = {word: split_limit(word) for word in found.words}
        # Without any number it is a column of flags.
        if any(map(numeric, cells)) or any(limit for _, limit in split.values()):
            limits = split
            found = count_marks(limits[text][1] if text in limits else text for text in texts)
    return _Raw(name, cells, rows, found, coordinate, limits)


def _holds_numbers(raw: _Raw, decimal: str | None, monitor: Monitor) -> bool:
    """A flawed column stays text, so that nothing is lost; a flawed coordinate is an error."""
    if not raw.coordinate and _is_label(raw):
        return False
    flaw = _flaw(raw, decimal)
    if flaw and raw.coordinate:
        raise InputError(flaw)
    sample = raw.cells[:1000]
    if flaw and sum(map(numeric, sample)) >= sum(map(wordy, sample)):
        several = tr(
            "These columns were kept as text: {list}. Correct those cells to have numbers, or list "
            "their words in MISSING."
        )
        monitor.warn(
            tr(
                "{flaw} The column was kept as text. Correct that cell to have numbers, or list "
                "its word in MISSING."
            ).format(flaw=flaw),
            one_of=OneOf(several, raw.name, flaw.rstrip(".")),
        )
    return not flaw


def _is_label(raw: _Raw) -> bool:
    texts = {cell for cell in set(raw.cells) if isinstance(cell, str) and cell}
    if _LABEL_NAME.fullmatch(raw.name):
        # Wells 1.1 and 1.10 are two wells, and 12E3 is not 12000.
        return not all(text.isdecimal() and not _CODE.fullmatch(text) for text in texts)
    found = raw.found
    fractions = found.point or found.comma or found.doubtful_point or found.doubtful_comma
    codes = [text for text in texts if _CODE.fullmatch(text)]
    # Among measurements with fractions, 045 is only padded.
    return bool(codes) and not fractions


def _flaw(raw: _Raw, decimal: str | None) -> str | None:
    found = raw.found
    if found.words:
        if raw.coordinate:
            text = tr(
                'Line {line} has "{value}" in the coordinate column "{name}". Replace it with a '
                "decimal number or leave it empty, or set X_FIELD, Y_FIELD or HEADER_ROW."
            )
        else:
            text = tr('Line {line} has "{value}" in "{name}", which is not a number.')
        return text.format(**raw.place(found.words[0]))
    if found.point and found.comma:
        return tr(
            '"{name}" has a decimal point on line {line} ("{value}") and a decimal comma on line '
            '{other_line} ("{other}"). Write all its values with the same mark.'
        ).format(
            **raw.place(found.point), other=found.comma, other_line=raw.place(found.comma)["line"]
        )
    against = {".": found.comma, ",": found.point}.get(decimal or "")
    if against:
        return tr(
            'Line {line} has "{value}" in "{name}", which is no number with "{mark}" as the '
            "decimal mark. Correct the value, or change DECIMAL."
        ).format(**raw.place(against), mark=decimal)
    return None


def _choose_mark(
    raw: _Raw, proven: set[str | None], separator: str | None, monitor: Monitor
) -> str | None:
    """The column's own evidence, else the other columns', else the separator's."""
    found = raw.found
    doubt = found.doubtful_comma or found.doubtful_point
    if doubt is None:
        return found.decimal
    mark = found.decimal or (next(iter(proven)) if len(proven) == 1 else None)
    certain = mark is not None
    if mark is None:
        if separator == ",":
            mark = "."
        elif separator == ";":
            # Semicolons go with decimal commas, but not surely enough to turn 1.234 into 1234.
            mark = None if found.doubtful_point or proven else ","
        elif not found.doubtful_comma and not proven:
            mark = "."
    if mark is None:
        raise InputError(
            tr(
                'Line {line} has "{value}" in "{name}", whose mark may be a decimal mark or a '
                "thousands mark. Set DECIMAL."
            ).format(**raw.place(doubt))
        )
    grouped = found.doubtful_comma if mark == "." else found.doubtful_point
    if grouped or not certain:
        doubt = grouped or doubt
        (monitor.warn if grouped or mark == "," else monitor.info)(
            tr(
                '"{value}" in "{name}" (line {line}) was read as {number:.15g}. If that is wrong, '
                "set DECIMAL."
            ).format(**raw.place(doubt), number=read_number(doubt, mark))
        )
    return mark


def _censored_column(raw: _Raw, mark: str) -> Column:
    """Text, which alone can hold a bound; with decimal points, so that no doubt is left."""

    def written(cell: Cell) -> str | None:
        side, rest = raw.limits.get(cell, ("", cell)) if isinstance(cell, str) else ("", cell)
        value = read_number(rest, mark) if isinstance(rest, str) else rest
        if value is None or not math.isfinite(value):
            return as_text(cell) if side else None
        return side + as_text(value)

    spelled = {cell: written(cell) for cell in set(raw.cells)}
    return Column(raw.name, str, tuple(spelled[cell] for cell in raw.cells))


def _number_column(raw: _Raw, mark: str) -> Column:
    read = {c: read_number(c, mark) if isinstance(c, str) else c for c in set(raw.cells)}
    present = {c: value for c, value in read.items() if value is not None and math.isfinite(value)}
    whole = bool(present) and all(v.is_integer() and abs(v) < 2**53 for v in present.values())
    if whole and not any(isinstance(cell, str) and mark in cell for cell in present):
        return Column(
            raw.name, int, tuple(map({c: int(v) for c, v in present.items()}.get, raw.cells))
        )
    return Column(raw.name, float, tuple(map(present.get, raw.cells)))
