"""What a column's name says about the coordinate that it may hold."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


# The words for X and for Y. Where a name has several, the first style decides: "X (north)".
_STYLES = {
    "degrees": (
        _set("lon long lng longitude longitud longitudine langengrad laengengrad долгота 经度"),
        _set("lat latitude latitud latitudine breitengrad широта 纬度"),
    ),
    "compass": (
        _set("east easting eastings este leste rechtswert ostwert rechts oost nate locx"),
        _set("north northing northings norte nord hochwert nordwert hoch noord natn locy"),
    ),
    "letters": (_set("x"), _set("y")),
    "sides": (_set("ew"), _set("ns")),
    "initials": (_set("e est ost rw"), _set("n hw")),
}
_GEOGRAPHIC = _STYLES["degrees"][0] | _STYLES["degrees"][1]
_BACKWARD = (_set("w west oeste ouest"), _set("s south sur sul sud"))
_PARTS = {
    "minutes": _set("m min mins minute minutes minuto minutos mm"),
    "seconds": _set("s sec secs second seconds seg segundo segundos ss"),
    "hemisphere": _set("h hem hemi hemis hemisphere hemisferio dir direction ref ns ew code"),
}
_DEGREES = _set("d dd deg degs degree degrees grad grados graus")
PACKED = _set("dms ddmmss dddmmss gms")
UTM = _set("utm mga amg")
# Words that leave a name as plain as "X".
_PLAIN = (
    _set(
        "coord coords coordinate coordinates coordenada coordenadas coordonnee coordonnees koord "
        "koordinate loc location pos position point gps wgs nad etrs gda map m ft km feet meter "
        "meters metre metres metros dec decimal va utm"
    )
    | _DEGREES
    | PACKED
)
_WELLHEAD = _set("surface surf sur sh shl collar wellhead head wh")
_ELSEWHERE = _set("bottom bottomhole bot btm bh bhl toe heel td end eoh target local mine old")
_NO_PLACE = _set(
    "footage footages foot offset off dist distance delta from line error err accuracy acc "
    "precision uncertainty sd std sigma size dim inc index velocity vel max ppm pct"
)
# These are also run together with the axis, as in XCOLLAR and SURFLAT.
_JOINED = (
    _PLAIN
    | UTM
    | _WELLHEAD
    | _ELSEWHERE
    | _set("wlb well hole site station nat grid proj geo gis bng nztm rd gk sp pt utme utmn des")
    | _set("min minutes sec seconds hem dir code measure mid centre center orig best")
) - _set("d m end sur old")
_AXES = frozenset(word for style in _STYLES.values() for words in style for word in words)


def _any_of(words: frozenset[str]) -> str:
    return "|".join(sorted(words, key=lambda word: (-len(word), word)))


_PIECE = re.compile(_any_of(_JOINED | _set("x y")))
_COMPOUND = re.compile(
    rf"((?:{_any_of(_JOINED | _set('x y'))}){{0,3}}?)({_any_of(_AXES)})"
    rf"((?:{_any_of(_JOINED)}){{0,3}})([dmshcp]?)"
)
# The beginnings of long words, each with the rest.
_CUT = [
    (word[:length], word[length:])
    for word, shortest in {
        "easting": 5,
        "northing": 4,
        "longitude": 5,
        "latitude": 4,
        "rechtswert": 7,
        "hochwert": 5,
        "coordinate": 3,
        "collar": 3,
        "surface": 5,
    }.items()
    for length in range(len(word) - 1, shortest - 1, -1)
]


class Role(NamedTuple):
    axis: int  # 0 for X, 1 for Y.
    style: str  # A key of _STYLES.
    part: str  # A key of _PARTS, or "" for the coordinate or its degrees.
    words: frozenset[str]  # The others, which the two names of a pair share.
    negative: bool  # "Longitude (W)".
    tier: int  # The plainest names come first.
    demerit: int  # 1: not the wellhead, or not on the map's grid. 2: perhaps no position at all.

    @property
    def geographic(self) -> bool:
        return self.style == "degrees"

    @property
    def subject(self) -> frozenset[str]:
        """What the degrees, minutes and seconds of one angle have in common."""
        return self.words - _DEGREES - PACKED - _PARTS.get(self.part, frozenset())


@lru_cache(maxsize=4096)
def words_of(name: str) -> tuple[str, ...]:
    if len(name) > 80:
        return ()
    plain = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{3})(?=[A-Z][a-z])", " ", plain).lower()
    spaced = re.sub(r"\b(n)[/_-](s)\b|\b(e)[/_-](w)\b", r"\1\2\3\4", spaced)
    words = re.findall(r"\d+|[^\W\d_]+", spaced)
    # Older exports cut names short, and so only their last word.
    return tuple(
        piece for word in [*words[:-1], *map(_completed, words[-1:])] for piece in _split(word)
    )


def _completed(word: str) -> str:
    if word in _AXES or word in _JOINED or _COMPOUND.fullmatch(word):
        return word
    return next(
        (
            word + rest
            for stem, rest in _CUT
            if word.endswith(stem) and (word == stem or _COMPOUND.fullmatch(word + rest))
        ),
        word,
    )


def _split(word: str) -> list[str]:
    match = None if word in _AXES else _COMPOUND.fullmatch(word)
    if match is None:
        lettered = re.fullmatch("([dms])(lat|long?)", word)
        return list(lettered.groups()) if lettered else [word]
    before, axis, after, letter = match.groups()
    if letter and axis not in _GEOGRAPHIC and (letter in "dsh" or axis in ("e", "n")):
        return [word]
    return [*_PIECE.findall(before), axis, *_PIECE.findall(after), *letter]


@lru_cache(maxsize=4096)
def role_of(name: str) -> Role | None:
    words = frozenset(words_of(name))
    for style, (xs, ys) in _STYLES.items():
        if words & xs and words & ys:
            # A title, or a header split on the wrong separator.
            return None
        if words & (xs | ys):
            return _role(name, int(bool(words & ys)), style)
    return None


def part_of(name: str) -> str:
    """The part of an angle that a name without an axis stands for: "Min", "Hemisphere"."""
    words = {word for word in words_of(name) if not word.isdecimal()}
    if name in ("'", '"', "''"):
        return "minutes" if name == "'" else "seconds"
    return next((part for part, known in _PARTS.items() if words and words <= known), "")


def order_in(name: str) -> list[int]:
    """The axes of a name such as "Lat/Long", as they come."""
    words = re.findall("lat|lon|lng", name.lower())
    return [int(word == "lat") for word in words]


def _role(name: str, axis: int, style: str) -> Role:
    ordered = words_of(name)
    words = frozenset(ordered) - _AXES
    negative, part = False, ""
    if style == "sides" and words & (_DEGREES | _PARTS["minutes"] | _PARTS["seconds"]) - {"m"}:
        style = "degrees"
    if style == "degrees":
        part = next((part for part, known in _PARTS.items() if words & known), "")
        if part == "minutes" and words & (_DEGREES | _PARTS["seconds"]):
            part = ""  # "Lat (deg min sec)"
        elif {"n", "s"} <= set(ordered):
            part = "hemisphere"
        elif _counts_backward(ordered, axis):
            negative = True
            words -= _BACKWARD[axis] - {"s"}
    bare = frozenset(words_of(re.sub(r"\(.*?\)|\[.*?\]", " ", name))) - _AXES
    plain = all(word in _PLAIN or word.isdecimal() for word in bare & words)
    tier = 4 if style in ("sides", "initials") else 2 * (not plain) + (style == "degrees")
    footage = style in ("compass", "sides", "initials") and ordered[0] in ("feet", "ft")
    if words & _NO_PLACE or footage or (style == "sides" and not words & UTM):
        demerit = 2
    else:
        demerit = int(bool(words & _ELSEWHERE))
    return Role(axis, style, part, words, negative, tier, demerit)


def _counts_backward(words: tuple[str, ...], axis: int) -> bool:
    """As in "Longitude (W)". "S_LAT" is at the surface, and "Lat (+N/-S)" has its own signs."""
    at = next((i for i, word in enumerate(words) if word in _GEOGRAPHIC), len(words))
    spelled = words[:2] == (("west", "longitude"), ("south", "latitude"))[axis]
    signed = _set("e n east north neg negative minus") & set(words)
    return (spelled or bool(_BACKWARD[axis] & set(words[at:]))) and not signed


def at_wellhead(words: frozenset[str]) -> bool:
    return bool(words & _WELLHEAD)
