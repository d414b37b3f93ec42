"""A longitude or latitude written as text: 38°15'30"N, W 98 30.5, 38:15:30, 381530N."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

# O is Oeste or Ouest, but also Ost.
LETTERS = ("EWO", "NS")
_WORDS = {
    "N": "n north norte nord",
    "S": "s south sur sul sud",
    "E": "e east este est leste l ost",
    "W": "w west oeste ouest ovest",
    "O": "o",
}
_LETTER = {word: letter for letter, words in _WORDS.items() for word in words.split()}
_SPELLINGS = str.maketrans(
    {
        **dict.fromkeys("º˚⁰*", "°"),
        **dict.fromkeys("′’‘´`ʹ", "'"),
        **dict.fromkeys("″”“ʺ", '"'),
        **dict.fromkeys("−–‐‑", "-"),
        **dict.fromkeys("\u00a0\u2009\u202f", " "),
        ",": ".",
        "Â": "",  # What a UTF-8 degree sign leaves when it is read as cp1252.
    }
)
_SIDE = "|".join(_LETTER)
_LAST = r"\d{1,2}(?:\.\d*)?"
_BODIES = (
    r"(\d{1,3}(?:\.\d*)?)(?: ?(?:°|deg))?",
    rf"(\d{{1,3}})(?: ?(?:°|deg|[d:-]) ?| )({_LAST})(?: ?['m])?",
    rf"(\d{{1,3}}) ?(?:deg|d|°) ?(\d\d?) ?m ?({_LAST}) ?s",
    rf"(\d{{1,3}})(?: ?(?:°|deg|[d:-]) ?| )(\d\d?)(?: ?[':-] ?| )({_LAST})(?: ?(?:\"|''?))?",
    r"(\d{1,3})\.(\d\d)\.(\d\d(?:\.\d+)?)",
    r"(\d{2,3})(\d\d)(\d\d(?:\.\d+)?)(?= ?[a-z])",
    r"(\d\d|[01]\d\d)(\d\d(?:\.\d+)?)(?= ?[a-z])",
)
_FORMS = [re.compile(rf"({_SIDE})? ?([-+])? ?{body}[ -]?({_SIDE})?\.?") for body in _BODIES]


class Angle(NamedTuple):
    degrees: float  # Negative after a minus sign; the letter is not applied.
    letter: str  # N, S, E, W, O or "".
    unmistakable: bool  # No date, time, township or grid line is written like this.


def read_angle(text: str) -> Angle | None:
    if len(text) > 48:
        return None
    spelling = " ".join(text.translate(_SPELLINGS).lower().split())
    for form in _FORMS:
        match = form.fullmatch(spelling)
        if match is None:
            continue
        before, sign, *parts, after = match.groups()
        degrees = compose(*map(float, parts))
        if (before and after) or not degrees <= 360:
            return None
        letter = _LETTER.get(before or after, "")
        spaced = len(re.findall(r"[\d.]+", spelling)) > 1
        clear = "°" in spelling or (spaced and (bool(letter) or "'" in spelling))
        # Some exports write the minus last.
        negative = sign == "-" or (spelling.endswith("-") and not letter)
        return Angle(-degrees if negative else degrees, letter, clear)
    return None


def hemisphere(text: str) -> str:
    """The letter that a cell of its own stands for, or ""."""
    return _LETTER.get(text.lower().rstrip("."), "")


def compose(degrees: float, minutes: float = 0, seconds: float = 0) -> float:
    """Of unsigned parts; NaN if they cannot be such. Rounding makes a 60 now and then."""
    if minutes > 60 or seconds > 60 or (seconds and minutes % 1) or (minutes and degrees % 1):
        return math.nan
    return degrees + minutes / 60 + seconds / 3600


def unpack(number: float) -> float:
    """DDDMMSS.ss as degrees."""
    degrees, rest = divmod(abs(float(number)), 10_000)  # NumPy 1.20 would warn of a NaN
    return math.copysign(compose(degrees, *divmod(rest, 100)), number)
