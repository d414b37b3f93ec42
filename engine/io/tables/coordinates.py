"""Which columns hold X and Y, judged by their names."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from ...errors import InputError
from ...feedback import Monitor
from ...translation import tr
from .rows import shorten

_PROJECTED = (
    "x|east|eastings?|este|leste|rechtswert|ostwert|xeast",
    "y|north|northings?|norte|nord|hochwert|nordwert|ynorth",
)
_GEOGRAPHIC = ("lon|long|lng|longitude?|longitudine", "lat|latitude?|latitudine")
_INITIALS = ("e|est", "n|nord")
_QUALIFIER = (
    "(?:coord(?:s|inates?|enadas?|onnees?)?|koord(?:inate)?|loc|location|pos|position|point|"
    "utm|gps|wgs|nad|etrs|map|m|ft|km|feet|meters?|metres?|metros|dd|deg|degrees?|dec|decimal|"
    r"grados|\d)*"
)


class Wanted(NamedTuple):
    """The user's choice for each axis: a column's name, or its number from 1."""

    x: str | None = None
    y: str | None = None


class Axes(NamedTuple):
    x: int
    y: int


def candidates(names: Sequence[str], wanted: Wanted) -> tuple[list[int], list[int]]:
    """The best-named columns for each axis. Either list is empty if none fits."""
    given = [_lookup(names, choice) if choice else None for choice in wanted]
    taken = {index for found in given for index in found or ()}
    for exact, family in (
        (True, _PROJECTED),
        (True, _GEOGRAPHIC),
        (False, _PROJECTED),
        (False, _GEOGRAPHIC),
        (True, _INITIALS),
    ):
        xs, ys = (
            [i for i, name in enumerate(names) if i not in taken and _fits(name, words, exact)]
            if found is None
            else found
            for words, found in zip(family, given)
        )
        # One cell that names both axes is a title, or a header split on the wrong separator.
        both = set(xs) & set(ys) - taken
        xs, ys = [i for i in xs if i not in both], [i for i in ys if i not in both]
        if xs and ys:
            return xs, ys
    return [], []


def find_axes(names: Sequence[str], wanted: Wanted, monitor: Monitor) -> Axes:
    listing = shorten(", ".join(f'"{name}"' for name in names), 400)
    for option, choice in zip(("X_FIELD", "Y_FIELD"), wanted):
        if choice and not _lookup(names, choice):
            raise InputError(
                tr('There is no column "{name}". Set {option} to one of {columns}.').format(
                    name=choice, option=option, columns=listing
                )
            )
    xs, ys = candidates(names, wanted)
    if not xs:
        raise InputError(
            tr(
                "No pair of columns is named like X and Y. The columns are {columns}. Set X_FIELD "
                "and Y_FIELD, or HEADER_ROW and SEPARATOR if these are not the columns."
            ).format(columns=listing)
        )
    for option, found in (("X_FIELD", xs), ("Y_FIELD", ys)):
        if len(found) > 1:
            raise InputError(
                tr("Several columns may be the coordinate: {columns}. Set {option}.").format(
                    columns=", ".join(f'"{names[i]}"' for i in found), option=option
                )
            )
    axes = Axes(xs[0], ys[0])
    if axes.x == axes.y:
        raise InputError(
            tr('X_FIELD and Y_FIELD are both "{name}". Choose two columns.').format(
                name=names[axes.x]
            )
        )
    _report(names, axes, wanted, monitor)
    return axes


def is_geographic(x_name: str, y_name: str) -> bool:
    return all(
        any(re.fullmatch(f"{_QUALIFIER}(?:{words}){_QUALIFIER}", word) for word in _words(name))
        for name, words in zip((x_name, y_name), _GEOGRAPHIC)
    )


def _report(names: Sequence[str], axes: Axes, wanted: Wanted, monitor: Monitor) -> None:
    x, y = names[axes.x], names[axes.y]
    monitor.info(tr('Coordinates: X is "{x}", Y is "{y}".').format(x=x, y=y))
    if is_geographic(y, x):
        monitor.warn(tr("X_FIELD is a latitude and Y_FIELD a longitude. They may be swapped."))
    others = [name for index, name in enumerate(names) if index not in axes]
    xs, ys = candidates(others, Wanted())
    if xs and not any(wanted):
        monitor.warn(
            tr(
                '"{other_x}" and "{other_y}" also look like coordinates. To use them in place of '
                '"{x}" and "{y}", set X_FIELD and Y_FIELD.'
            ).format(other_x=others[xs[0]], other_y=others[ys[0]], x=x, y=y)
        )


def _lookup(names: Sequence[str], choice: str) -> list[int]:
    choice = " ".join(unicodedata.normalize("NFC", choice).split())
    found = [i for i, name in enumerate(names) if name == choice]
    found = found or [i for i, name in enumerate(names) if name.casefold() == choice.casefold()]
    if not found and choice.isdecimal() and 1 <= int(choice) <= len(names):
        return [int(choice) - 1]
    return found


def _words(name: str) -> list[str]:
    plain = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", plain).lower())


def _fits(name: str, axis: str, exact: bool) -> bool:
    """Exactly: the axis with only units and the like, as in "X (m)". Else: "Surface X"."""
    if len(name) > 80:
        return False
    pattern = f"{_QUALIFIER}(?:{axis}){_QUALIFIER}"
    if exact:
        bare = re.sub(r"\(.*?\)|\[.*?\]", " ", name)
        return re.fullmatch(pattern, "".join(_words(bare))) is not None
    return any(re.fullmatch(pattern, word) for word in _words(name))
