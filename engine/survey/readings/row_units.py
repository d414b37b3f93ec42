"""Finds each row's unit, and what brings all the rows into one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...feedback import Monitor
from ...io.units import assumes_water, conversion, read_unit
from ...text import column_names
from ...text.column_names import hints
from ...text.notes import Severity
from ...text.translation import tr
from ...text.wording import listed
from .caveats import Caveat
from .choices import ReadingChoices
from .table import ReadingTable, TableColumn


@dataclass(frozen=True)
class RowUnits:
    """A row's value becomes `value * factor + offset`, in `unit`. NaN marks an unknown unit."""

    unit: str = ""
    factors: Array | float = 1.0
    offsets: Array | float = 0.0
    caveat: Caveat | None = None

    def convert(self, values: Array) -> Array:
        return values * self.factors + self.offsets


def unit_columns(table: ReadingTable) -> list[TableColumn]:
    """Single letters alone are more likely classes, and a column named Unit may hold strata."""

    def holds_units(column: TableColumn) -> bool:
        if column.numbers is not None:
            return False
        if hints(column_names.UNIT, column.name):
            return column.share(
                lambda text: read_unit(text) or "/" in text
            ) > 0.5 and not _are_letters(column, "cfkm")
        return column.share(
            lambda text: (unit := read_unit(text)) and not unit.qualifier
        ) > 0.9 and not _are_letters(column, "")

    return [column for column in table.others if holds_units(column)]


def _are_letters(column: TableColumn, except_for: str) -> bool:
    """Such as A, B and C, or codes of states."""
    letters = [
        text
        for text in column.texts
        if text.isalpha() and len(text) <= (1 if text.islower() else 2)
    ]
    known = except_for and all(
        read_unit(text) and text.lower() in (*except_for, "ft", "cm", "mm", "md")
        for text in letters
    )
    return len(letters) == len(column.texts) and not known


def unit_column(table: ReadingTable, field: str, choices: ReadingChoices) -> TableColumn | None:
    if choices.unit_field and field == table.field:
        return table[choices.unit_field]
    found = unit_columns(table)
    own = [column for column in found if table.owner(column.name, column_names.UNIT) == field]
    if own or field != table.field:
        return next(iter(own), None)
    # In a long table, a column that is named only "Unit" may stand anywhere.
    long = choices.variable or any(hints(column_names.SUBSTANCE, name) for name in table.names)
    bare = (c for c in found if all(map(column_names.UNIT.search, column_names.words_in(c.name))))
    return next(bare, None) if long and not hints(column_names.DEPTH, field) else None


def row_units(
    column: TableColumn | None,
    needed: Array,
    choices: ReadingChoices,
    monitor: Monitor,
    target: str = "",
) -> RowUnits:
    """`needed` marks the rows that hold a value. `target` is for a second column of units."""
    target, used = target or choices.unit.strip(), column and column.take(needed)
    if column is None or used is None or not used.levels:
        return RowUnits(target)
    spelled = used.commonest
    sizes = [
        sum(n for text, n in zip(used.texts, used.counts) if conversion(text, unit) == (1, 0))
        for unit in spelled
    ]
    target = target or spelled[int(np.argmax(sizes))]
    if foreign := [text for text in spelled if conversion(text, target) is None]:
        return _unconverted(column.name, foreign, target, choices, monitor)
    found = [conversion(text, target) or (np.nan, np.nan) for text in column.texts]
    kinds = {conversion(text, target) for text in spelled}
    unstated = next(iter(kinds)) if len(kinds) == 1 else (np.nan, np.nan)
    factors, offsets = column.per_row(found, unstated).T
    changed = needed & np.isfinite(factors) & ((factors != 1) | (offsets != 0))
    if changed.any():
        others = [text for text in spelled if conversion(text, target) != (1, 0)]
        text = tr(
            "{count} rows in {list} are converted to {unit}, as '{field}' states their units."
        )
        text = text.format(count=changed.sum(), list=listed(others), unit=target, field=column.name)
        if any(assumes_water(other, target) for other in others):
            text += " " + tr("A litre is taken to weigh a kilogram.")
        if choices.unit:
            monitor.info(text)
        else:
            monitor.warn(text + " " + tr("Set UNIT to choose another."), Severity.MINOR)
    if (lost := needed & np.isnan(factors)).any():
        text = tr(
            "{count} rows are left out, as '{field}' gives them no unit and the others have "
            "several. Fill it in to use them."
        )
        monitor.warn(text.format(count=lost.sum(), field=column.name))
    return RowUnits(target, factors, offsets)


def _unconverted(
    field: str, foreign: list[str], target: str, choices: ReadingChoices, monitor: Monitor
) -> RowUnits:
    text = tr("'{field}' has rows in {list}, which cannot be converted to {unit}.")
    text = text.format(field=field, list=listed(foreign), unit=target)
    if choices.unit or choices.unit_field or choices.variable:
        raise InputError(
            text + " " + tr("Choose another UNIT, or correct or filter out those rows.")
        )
    advice = tr("Choose one substance with VARIABLE, or correct or filter out those rows.")
    headline = tr("Do not rely on this map: it mixes units.")
    return RowUnits(caveat=Caveat(headline, f"{text} {advice}", Severity.SERIOUS))
