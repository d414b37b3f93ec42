"""How laboratories write a result that lies past a limit: `<0.5`, `>2000`, `0.5 U`, `ND`."""

from __future__ import annotations

import math
import re

from .numbers import is_number, trim

BELOW, ABOVE = "<", ">"
_UNDER, _OVER = r"(?:<=?|=<|≤|⩽|＜)", r"(?:>=?|=>|≥|⩾|＞)"
_LIMIT = r"(?:lod|loq|lld|lor|ldl|udl|uloq|lloq|mdl|mrl|pql|idl|dl|rl|ql|ld|lq|lc|bg|nwg)"
_NOT_DETECTED = (
    r"n\.?\s?d\.?|b\.?d\.?(?:l\.?)?|bl[dq]|bql|brl|blo[dq]|uj?|lt|no[nt]?[- ]?detect(?:ed|ado)?"
    r"|undetected"
    r"|below (?:the )?(?:(?:detection|reporting|quantif?i[ct]ation)(?: limit| level)?|limit)"
    r"|not detected at \w+ limit|present below quantification limit|non? d[ée]tect(?:[ée]e?|able)"
    r"|n[ãa]o detectado|non rilevato|nicht (?:nachweisbar|nachgewiesen)|n\.\s?n\.|не обнаружено"
)
_WORDS = {
    BELOW: re.compile(rf"{_NOT_DETECTED}|{_UNDER}\s*{_LIMIT}?", re.IGNORECASE),
    ABOVE: re.compile(rf"gt|adl|tntc|{_OVER}\s*{_LIMIT}?", re.IGNORECASE),
}
_WITH_LIMIT = [
    (side, re.compile(pattern, re.IGNORECASE))
    for side, pattern in (
        (BELOW, rf"(?:(?:{_NOT_DETECTED})\s*)?{_UNDER}(.+?)(?:\s*(?:uj?|nd))?"),
        (BELOW, rf"(?:{_NOT_DETECTED})\s*\(\s*{_UNDER}?(.+)\)"),
        (BELOW, r"(.+?)\s*(?:uj?|nd)"),
        (ABOVE, rf"{_OVER}(.+)"),
    )
]


def split_limit(text: str) -> tuple[str, str]:
    """The side of its limit that a result lies on, and that limit, which may be empty.

    Any other text comes back whole, with no side.
    """
    if is_number(text):
        return "", text
    bare = trim(text)
    for side, words in _WORDS.items():
        if words.fullmatch(bare):
            return side, ""
    for side, pattern in _WITH_LIMIT if len(bare) < 80 else ():
        found = pattern.fullmatch(bare)
        if found and is_number(found[1]):
            return side, trim(found[1])
    return "", text


def range_text(low: float, high: float, otherwise: float) -> str:
    """A limit if the range is open on one side, and else the number."""
    if math.isinf(low) == math.isinf(high):
        return f"{otherwise:.15g}"
    return f"{BELOW}{high:.15g}" if math.isinf(low) else f"{ABOVE}{low:.15g}"
