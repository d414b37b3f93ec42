"""The pairs of columns that may hold the wells' positions."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from ...errors import InputError
from ...text.translation import tr
from .angles import LETTERS, hemisphere, read_angle
from .axis_names import Role, order_in, part_of, role_of, words_of
from .point_text import is_wkt, read_two_angles
from .rows import Row, absent, as_text, located, loose_number, numeric, shorten

_SAMPLE_ROWS = 200
_MOST_PER_AXIS = 12
_POINT_NAME = re.compile(
    r"wkt(?:_geom)?|(?:the_)?geom(?:etry)?|(?:(?:lat(?:itude)?|lo?ng?(?:itude)?)[ _/]?){2}", re.I
)
_SIDES = (("ns",), ("ew",))
_BY_VALUES = 5  # The tier after those of names.


class Wanted(NamedTuple):
    """The user's choice for each axis: a column's name, or its number from 1."""

    x: str | None = None
    y: str | None = None


class Axes(NamedTuple):
    x: int
    y: int


class AxisColumns(NamedTuple):
    """Where one coordinate is written. `column` has all of it, or its degrees."""

    column: int
    minutes: int | None = None
    seconds: int | None = None
    hemisphere: int | None = None


class Pair(NamedTuple):
    """Both axes have the same column where one cell holds the point. See Role for the rest."""

    x: AxisColumns
    y: AxisColumns
    tier: int = 0
    demerit: int = 0
    guessed: bool = False

    @property
    def axes(self) -> Axes:
        return Axes(self.x.column, self.y.column)

    def label(self, names: Sequence[str]) -> str:
        x, y = (names[index] for index in self.axes)
        return f'"{x}"' if x == y else tr('"{x}" and "{y}"').format(x=x, y=y)


def candidates(names: Sequence[str], wanted: Wanted) -> tuple[list[int], list[int]]:
    """The columns named like each axis, the plainest first. Both are empty if one would be."""
    given = [_lookup(names, choice) if choice else None for choice in wanted]
    roles = {i: role for i, role in enumerate(map(role_of, names)) if role}
    order = sorted(roles, key=lambda i: (roles[i].demerit, roles[i].tier))
    found: tuple[list[int], list[int]] = ([], [])
    for geographic in (False, True):
        xs, ys = (
            [i for i in order if (roles[i].axis, roles[i].geographic) == (axis, geographic)]
            if chosen is None
            else chosen
            for axis, chosen in enumerate(given)
        )
        if xs and ys:
            found = (found[0] + xs, found[1] + ys)
    points = [i for i, name in enumerate(names) if _POINT_NAME.fullmatch(name)]
    return found[0] + points, found[1] + points


def is_geographic(x_name: str, y_name: str) -> bool:
    roles = map(role_of, (x_name, y_name))
    return [role.axis if role and role.geographic else None for role in roles] == [0, 1]


def find_pairs(names: Sequence[str], rows: Sequence[Row], wanted: Wanted) -> list[Pair]:
    """All that the names or the values suggest, the likeliest first; or the user's choice."""
    sample = _Sample(names, rows)
    pairs = _named_pairs(sample) + _pairs_by_values(sample)
    if any(wanted):
        pairs = _wanted_pairs(sample, pairs, wanted)
    pairs = pairs or _grid_like_pair(sample)
    if not pairs:
        raise InputError(
            tr(
                "No pair of columns is named like X and Y. The columns are {columns}. Set X_FIELD "
                "and Y_FIELD, or HEADER_ROW and SEPARATOR if these are not the columns."
            ).format(columns=_listing(names))
        )
    return sorted(pairs, key=lambda p: (not all(map(sample.usable, p.axes)), p.demerit, p.tier))


def other_pairs(names: Sequence[str], rows: Sequence[Row], chosen: Pair) -> list[Pair]:
    """The named pairs that share no column with this one."""
    pairs = _named_pairs(_Sample(names, rows))
    return sorted((p for p in pairs if not {*p.axes} & {*chosen.axes}), key=lambda p: p.tier)


class _Sample:
    def __init__(self, names: Sequence[str], rows: Sequence[Row]) -> None:
        self.names = names
        self.roles = [role_of(name) for name in names]
        self._rows = rows[:: 1 + len(rows) // _SAMPLE_ROWS]
        self._texts: dict[int, list[str]] = {}

    def texts(self, index: int) -> list[str]:
        if index not in self._texts:
            cells = (row.cell(index) for row in self._rows)
            self._texts[index] = [as_text(c) for c in cells if c != "" and not absent(c)]
        return self._texts[index]

    def numbers(self, index: int) -> list[float]:
        return [n for n in map(loose_number, self.texts(index)) if n is not None]

    def usable(self, index: int) -> bool:
        return any(map(located, self.texts(index)))

    def unnamed(self, index: int) -> bool:
        return self.names[index] == f"field_{index + 1}"

    def letters_of(self, index: int, axis: int) -> bool:
        return _mostly([(hemisphere(t) or "?") in LETTERS[axis] for t in self.texts(index)])


def _mostly(facts: Sequence[bool]) -> bool:
    """Units, totals and notes are still among the rows."""
    return any(facts) and 2 * sum(facts) >= len(facts)


def _named_pairs(sample: _Sample) -> list[Pair]:
    axes: tuple[list[tuple[AxisColumns, Role]], ...] = ([], [])
    parts: set[int | None] = set()
    split = any(role and role.part == "minutes" for role in sample.roles)
    for index, role in enumerate(sample.roles):
        if role is None or len(axes[role.axis]) == _MOST_PER_AXIS:
            continue
        # "Lat_S" is a latitude south and "S_Lat" one at the surface, unless there are minutes.
        lone_s = role.part == "seconds" and "s" in role.words and not split
        if not role.part or lone_s or (role.part == "hemisphere" and sample.usable(index)):
            columns = _with_parts(sample, index, role.axis)
            axes[role.axis].append((columns, role))
            parts.update(columns[1:])
    xs, ys = ([item for item in found if item[0].column not in parts] for found in axes)
    options = [(x, y) for x, y in product(xs, ys) if x[1].geographic == y[1].geographic]
    alike = [
        (x, y)
        for x, y in options
        if (x[1].style, x[1].words - {"s"}) == (y[1].style, y[1].words - {"s"})
    ]
    taken = {columns for both in alike for columns, _ in both}
    rest = [(x, y) for x, y in options if x[0] not in taken and y[0] not in taken]
    return [
        Pair(x, y, max(x_role.tier, y_role.tier), max(x_role.demerit, y_role.demerit))
        for (x, x_role), (y, y_role) in alike + rest
    ]


def _with_parts(sample: _Sample, index: int, axis: int) -> AxisColumns:
    role = sample.roles[index]
    if role and not role.geographic and role.style != "sides":
        return AxisColumns(index)

    def find(part: str, after: int) -> int | None:
        """The column named as this part of the same angle, or else the next if it may be that."""
        for i, other in enumerate(sample.roles):
            same = role and other and (other.axis, other.subject) == (role.axis, role.subject)
            if same and other and other.part == part and i != index:
                return i
        i = after + 1
        if i >= len(sample.names):
            return None
        other = sample.roles[i]
        if part_of(sample.names[i]) == part or (other and (other.axis, other.part) == (axis, part)):
            return i
        if role is None or part == "hemisphere":
            return i if role and sample.unnamed(i) else None
        # "Lat1", "Lat2", "Lat3"; but not "Lat_deg" beside the same latitude in decimals.
        sibling = other and other.geographic and other.axis == axis
        numbers = sample.numbers(i)
        again = {abs(int(n)) for n in numbers if abs(n) < 1e9} <= set(
            map(abs, sample.numbers(index))
        )
        small = all(0 <= number <= 60 for number in numbers)
        return i if numbers and (sample.unnamed(i) or (sibling and small and not again)) else None

    whole = [number.is_integer() for number in sample.numbers(index)]
    minutes = find("minutes", index) if whole and sum(whole) > 0.9 * len(whole) else None
    seconds = None if minutes is None else find("seconds", minutes)
    last = max(i for i in (index, minutes, seconds) if i is not None)
    beside = [find("hemisphere", last), find("hemisphere", index - 2) if index else None]
    named = [
        i
        for i, (name, other) in enumerate(zip(sample.names, sample.roles))
        if (other and other.geographic and other.axis == axis) or "hemis" in name.lower()
    ]
    if minutes is not None:
        beside += [last + 1, *(i for i, n in enumerate(sample.names) if words_of(n) in _SIDES)]
    letters = (i for i in beside + named if i is not None and sample.letters_of(i, axis))
    return AxisColumns(index, minutes, seconds, next(letters, None))


def _pairs_by_values(sample: _Sample) -> list[Pair]:
    """Points in one cell, and angles whose letters tell the axis, whatever their names."""
    pairs = []
    angles: tuple[list[int], list[int]] = ([], [])
    for index, name in enumerate(sample.names):
        texts = sample.texts(index)[:20]
        if not _mostly([not numeric(text) for text in texts]):
            continue
        here = AxisColumns(index)
        two = [read_two_angles(text) for text in texts]
        ordered = sorted(order_in(name)) == [0, 1]
        lettered = [bool(t and t[0].letter and (t[0].unmistakable or t[0][0] % 1)) for t in two]
        if _mostly(list(map(is_wkt, texts))) or _mostly(
            list(map(bool, two)) if ordered else lettered
        ):
            pairs.append(Pair(here, here, _BY_VALUES))
        elif sample.roles[index] is None:
            read = [
                a if a and a.unmistakable and a.letter else None for a in map(read_angle, texts)
            ]
            for axis, letters in enumerate(LETTERS):
                if _mostly([a is not None and a.letter in letters for a in read]):
                    angles[axis].append(index)
    by_letters = product(*(found[:_MOST_PER_AXIS] for found in angles))
    return pairs + [Pair(AxisColumns(x), AxisColumns(y), _BY_VALUES) for x, y in by_letters]


def _grid_like_pair(sample: _Sample) -> list[Pair]:
    """Without a header: the only two large columns, if they look like an easting and a northing."""
    if not all(map(sample.unnamed, range(len(sample.names)))):
        return []
    large = {}
    for index in range(len(sample.names)):
        numbers = sorted(sample.numbers(index))
        if numbers and abs(numbers[len(numbers) // 2]) >= 1e4:
            large[index] = numbers[len(numbers) // 2]
    if len(large) != 2:
        return []
    x, y = large
    if y == x + 1 and 1e5 < large[x] < 9e5 and 1e6 < large[y] < 1e7:
        return [Pair(AxisColumns(x), AxisColumns(y), _BY_VALUES, guessed=True)]
    return []


def _wanted_pairs(sample: _Sample, pairs: Sequence[Pair], wanted: Wanted) -> list[Pair]:
    names = sample.names
    given: list[int | None] = []
    for option, choice in zip(("X_FIELD", "Y_FIELD"), wanted):
        found = _lookup(names, choice) if choice else []
        if choice and not found:
            raise InputError(
                tr('There is no column "{name}". Set {option} to one of {columns}.').format(
                    name=choice, option=option, columns=_listing(names)
                )
            )
        given.append(found[0] if found else None)
    fitting = [p for p in pairs if all(g in (None, i) for g, i in zip(given, p.axes))]
    if fitting:
        return fitting
    if given[0] is not None and given[0] == given[1]:
        raise InputError(
            tr('X_FIELD and Y_FIELD are both "{name}". Choose two columns.').format(
                name=names[given[0]]
            )
        )
    xs, ys = (
        [(index, 0)]
        if index is not None
        else [
            (i, role.tier)
            for i, role in enumerate(sample.roles)
            if role and role.axis == axis and not role.part and i not in given
        ][:_MOST_PER_AXIS]
        for axis, index in enumerate(given)
    )
    return [
        Pair(_with_parts(sample, x, 0), _with_parts(sample, y, 1), x_tier + y_tier)
        for (x, x_tier), (y, y_tier) in product(xs, ys)
    ]


def _listing(names: Sequence[str]) -> str:
    return shorten(", ".join(f'"{name}"' for name in names), 400)


def _lookup(names: Sequence[str], choice: str) -> list[int]:
    choice = " ".join(unicodedata.normalize("NFC", choice).split())
    found = [i for i, name in enumerate(names) if name == choice]
    found = found or [i for i, name in enumerate(names) if name.casefold() == choice.casefold()]
    if not found and choice.isdecimal() and len(choice) < 9 and 1 <= int(choice) <= len(names):
        return [int(choice) - 1]
    return found
