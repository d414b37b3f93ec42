"""Finds the wells' names, and tells when the field to map is itself only a name or a place."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...io.dates import read_date
from ...text import column_names
from ...text.column_names import hints
from ...text.name_matching import common_spellings
from ...text.notes import Severity
from ...text.translation import tr
from .caveats import Caveat
from .table import ReadingTable, TableColumn

_LONGEST_NAME = 40


def name_column(
    table: ReadingTable, given: str, wells: Array, inclined: bool = False
) -> TableColumn | None:
    """One that has a value for each well and a well for each value. Numbers must be named for it.

    An `inclined` well has one name at several places.
    """
    if given:
        return table[given]
    count, found = wells.max(initial=0) + 1, []
    for column in table.others:
        well, name, number = (
            hints(kind, column.name)
            for kind in (column_names.WELL, column_names.NAME, column_names.NUMBER)
        )
        bare = len(column_names.words_in(column.name)) == 1
        numeric = column.numbers is not None
        if numeric and not (
            column.is_whole and ((well and (bare or number)) or name or column.name.lower() == "id")
        ):
            continue
        if column.share(lambda text: len(text) > _LONGEST_NAME) > 0.5:
            continue
        if not numeric and column.share(read_date) > 0.5:
            continue
        distinct = len(column.levels) >= 0.8 * count
        if (distinct or (inclined and well)) and np.mean(column.codes >= 0) > 0.8:
            shared = column.varying(wells).mean()
            if shared < 0.5 or (well and shared < 1 and len(column.levels) < 4 * count):
                found.append(((well, name or bare, not numeric, number, -shared), column))
    return max(found, key=lambda each: each[0])[1] if found else None


def well_labels(column: TableColumn | None, wells: Array, numbers: Array) -> Array:
    """Each well's name, or else its first row's number. Namesakes also get that number."""
    first = np.unique(wells, return_index=True)[1]
    labels = numbers[first].astype(str).astype(object)
    if column is None:
        return labels
    codes = column.codes[first]
    named = np.flatnonzero(codes >= 0)
    names = np.array(column.texts, object)[codes[named]]
    repeated = np.bincount(codes[named])[codes[named]] > 1
    labels[named] = np.where(repeated, names + " (" + labels[named] + ")", names)
    return labels


def joined_by_name(column: TableColumn, places: Array, tops: Array) -> Array:
    """Makes one well of an inclined hole's places. Namesakes that repeat a depth are two wells."""
    names = column.merged(common_spellings(column.commonest)).codes
    samples = np.unique(np.column_stack([names, tops, places]), axis=0)
    repeats = samples[1:, 0][(np.diff(samples[:, :2], axis=0) == 0).all(1)]
    whole = (names >= 0) & ~np.isin(names, repeats)
    lowest = np.full(len(column.levels) + 1, places.max())
    np.minimum.at(lowest, names, places)
    return np.unique(np.where(whole, lowest[names], places), return_inverse=True)[1]


def not_a_measurement(field: str, values: Array, x: Array, y: Array) -> Caveat | None:
    """`values` are by row, or by well where each well has one."""
    advice = tr("Choose another FIELD.")
    if len(values) >= 8 and any(np.allclose(values, axis, rtol=1e-7, atol=0) for axis in (x, y)):
        text = tr("'{field}' holds the points' own coordinates.").format(field=field)
    elif _are_numbered(field, values):
        text = tr(
            "'{field}' seems to hold identifiers, not measurements: it numbers the rows."
        ).format(field=field)
    else:
        return None
    return Caveat(
        tr("Do not rely on this map: its field measures nothing."),
        f"{text} {advice}",
        Severity.SERIOUS,
    )


def _are_numbered(field: str, values: Array) -> bool:
    steps = np.diff(np.sort(values))
    if len(values) < 5 or (values % 1).any() or not steps.all():
        return False
    words = column_names.words_in(field)
    named = bool(words) and hints(column_names.NUMBER, words[-1])
    in_order = (np.diff(values) > 0).all()
    # Counts may be all different, but hardly one after another as well.
    running = np.mean(steps == 1) > (0.5 if in_order else 0.9) and len(values) >= (
        10 if in_order else 20
    )
    return bool(
        running or (named and (in_order or np.median(steps) <= 2 or words[-1].endswith("id")))
    )
