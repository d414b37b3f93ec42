"""Both coordinates in one cell: WKT, or a latitude and a longitude."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from .angles import LETTERS, Angle, read_angle

_NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?"
_WKT = re.compile(
    r"(?:SRID=(\d{1,6}); ?)?((?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)"
    r"\s?(?:ZM|Z|M)?\s?(EMPTY$|\()",
    re.IGNORECASE,
)
_VERTEX = re.compile(rf"[( ]*({_NUMBER}) +({_NUMBER})(?: +(?:{_NUMBER}|nan)){{0,2}} *\)[) ]*", re.I)
_BREAK = re.compile(r"\s*[,;/]\s*|\s+")


class WktPoint(NamedTuple):
    x: float  # NaN if the point is EMPTY.
    y: float
    srid: str


def is_wkt(text: str) -> bool:
    return text[-1:] in ")Yy" and _WKT.match(text) is not None


def read_wkt(text: str) -> WktPoint | None:
    """None unless the text is one point."""
    text = " ".join(text.split())
    start = _WKT.match(text)
    if start is None or not start[2].upper().endswith("POINT") or len(text) > 200:
        return None
    if start[3] != "(":
        return WktPoint(math.nan, math.nan, "")
    vertex = _VERTEX.fullmatch(text, start.end())
    return WktPoint(float(vertex[1]), float(vertex[2]), start[1] or "") if vertex else None


def read_two_angles(text: str) -> tuple[Angle, Angle] | None:
    """As written. Either both have a letter, one for each axis, or neither has."""
    if len(text) > 80:
        return None
    text = text.strip("()[] ")
    found = set()
    for gap in _BREAK.finditer(text):
        first = read_angle(text[: gap.start()])
        second = first and read_angle(text[gap.end() :])
        if not first or not second:
            continue
        if first.letter and second.letter:
            if (first.letter in LETTERS[0]) != (second.letter in LETTERS[0]):
                return first, second
        elif not first.letter and not second.letter and text.count(".") in (0, 2):
            found.add((first, second))
    return found.pop() if len(found) == 1 else None
