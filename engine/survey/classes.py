"""A field of classes: their names, their codes in a raster, and their shares at each well."""

from __future__ import annotations

import unicodedata
from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..io.blank_codes import HUGE, SENTINELS
from ..io.numbers import is_missing, read_number, trim
from ..text.notes import Severity
from ..text.translation import tr
from .cleaning import column_of
from .inputs import Inputs
from .readings.row_selection import choose_rows
from .survey import Survey

MOST_CLASSES, RARE_WELLS = 64, 5
# Of the plain words that mean "no number", these alone cannot be a class, as "none" can.
_NO_CLASS = ("NA", "NULL", "null", "NaN", "nan", "nodata", "NoData", "NODATA")
# Larger whole numbers do not survive in a raster of 32-bit floats.
_LARGEST_CODE = 2**24


@dataclass(frozen=True)
class Classes:
    """In sorted order. `codes` stand for them in a raster; `shares` is classes by wells."""

    names: tuple[str, ...]
    codes: tuple[int, ...]
    shares: Array

    @property
    def legend(self) -> dict[int, str]:
        return dict(zip(self.codes, self.names))


def numbered_classes(inputs: Inputs, monitor: Monitor) -> tuple[Inputs, list[str]]:
    """The inputs with each feature's class as its place among the sorted names; and those names."""
    wells, field = inputs.wells, inputs.field
    values = column_of(wells, field)
    spelled = {value: _name(value) for value in set(values) if value == value}  # not NaN
    labels, chosen = [""] * len(values), choose_rows(inputs, monitor.quiet()).rows
    for row in chosen.tolist():
        labels[row] = spelled.get(values[row], "")
    counts = Counter(label for label, x in zip(labels, wells.x) if label and np.isfinite(x))
    blanks = sorted(filter(_is_blank, counts))
    if blanks:
        text = tr(
            "'{field}': {count} values of {codes} are taken as missing. If they are a "
            "class, give it another name."
        )
        count = sum(counts.pop(blank) for blank in blanks)
        monitor.warn(text.format(field=field, count=count, codes=_listed(blanks)), Severity.MINOR)
    numbers = {name: read_number(name, ".") for name in counts}
    by_number = None not in numbers.values()
    names = sorted(counts, key=lambda name: (numbers[name] if by_number else 0, name))
    _refuse_unfit(field, names, sum(counts.values()))
    spellings = Counter(name.casefold() for name in names)
    alike = [name for name in names if spellings[name.casefold()] > 1]
    if alike:
        text = tr(
            "'{field}': {list} differ only in case, and are taken as different classes. "
            "If they are one, spell them alike."
        )
        monitor.warn(text.format(field=field, list=_listed(alike)))
    places = {name: float(place) for place, name in enumerate(names)}
    # Features without a place keep a value, so that they are counted as what they are.
    column = np.array(
        [places.get(label, np.nan if np.isfinite(x) else 0.0) for label, x in zip(labels, wells.x)]
    )
    numbered = replace(wells, fields={**wells.fields, field: column})
    return replace(inputs, wells=numbered, classes=True), names


def classes_at_wells(
    survey: Survey, numbered: Inputs, names: list[str], monitor: Monitor
) -> Classes:
    """Coincident features that disagree share their well."""
    used = survey.readings.rows
    places = np.asarray(numbered.wells.fields[numbered.field])[used].astype(int)
    counts = np.zeros((len(names), len(survey.xy)), np.float32)
    np.add.at(counts, (places, survey.member[used]), survey.readings.weights)
    names, counts = [name for name, row in zip(names, counts) if row.any()], counts[counts.any(1)]
    wells, mixed = np.count_nonzero(counts, axis=1), (np.count_nonzero(counts, axis=0) > 1).sum()
    if mixed:
        text = tr(
            "{count} wells hold samples of several classes, and count for each in proportion."
        )
        monitor.warn(text.format(count=mixed), Severity.MINOR)
    if wells.min() < RARE_WELLS:
        text = tr(
            "These classes have fewer than {fewest} wells: {list}. Their probabilities are rough, "
            "and they will seldom be the likeliest. Consider joining them to similar classes."
        )
        rare = [name for name, count in zip(names, wells) if count < RARE_WELLS]
        monitor.warn(text.format(fewest=RARE_WELLS, list=_listed(rare)))
    classes = Classes(tuple(names), _codes(names), counts / counts.sum(0))
    for code, name, count in zip(classes.codes, names, wells):
        text = tr("Class '{name}': code {code}, at {count} wells.")
        monitor.info(text.format(name=name, code=code, count=count))
    return classes


def _name(value: Any) -> str:
    """Empty for no value. 3, 3.0 and "3.0" are one class."""
    if value is None:
        return ""
    if isinstance(value, (bool, np.bool_)):
        value = int(value)
    text = unicodedata.normalize("NFC", trim(str(value)))
    whole = text.removesuffix(".0")
    return whole if whole.removeprefix("-").isdecimal() else text


def _is_blank(name: str) -> bool:
    number = read_number(name, ".")
    if number is not None:
        return number in SENTINELS or abs(number) >= HUGE
    # A lone minus is absence in a field of presence.
    return name in _NO_CLASS or (is_missing(name) and not name.isalpha() and name != "-")


def _codes(names: list[str]) -> tuple[int, ...]:
    """Whole numbers stand for themselves; anything else is numbered from 1."""
    whole = all(name.removeprefix("-").isdecimal() and len(name) < 10 for name in names)
    own = tuple(map(int, names)) if whole else ()
    if len(set(own)) == len(names) and max(map(abs, own)) <= _LARGEST_CODE:
        return own
    return tuple(range(1, len(names) + 1))


def _refuse_unfit(field: str, names: list[str], features: int) -> None:
    if len(names) == 1:
        text = tr(
            "'{field}' is '{name}' at every well, so there is nothing to tell apart. To map "
            "presence, add the places where it is absent."
        )
        raise InputError(text.format(field=field, name=names[0]))
    if len(names) > min(MOST_CLASSES, max(features / 2, RARE_WELLS)):
        text = tr(
            "'{field}' has {count:,} different values among {features:,} features, such as "
            "{list}. At most {limit} classes can be mapped, with two wells each on average. Join "
            "similar classes; or, if these are measurements, use 'Cokrige wells with rasters'."
        )
        raise InputError(
            text.format(
                field=field,
                count=len(names),
                features=features,
                list=_listed(names[:3]),
                limit=MOST_CLASSES,
            )
        )


def _listed(names: list[str]) -> str:
    return ", ".join(f'"{name[:40]}"' for name in names)
