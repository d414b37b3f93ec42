"""A laboratory's field of flags, as the side of its limit that each result lies on."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..io.censored_text import ABOVE, BELOW, split_limit
from ..io.numbers import is_missing, parse_numbers, trim
from ..text.translation import tr
from .cleaning import column_of
from .inputs import Wells

SIGNS = {BELOW: -1, ABOVE: 1, "": 0}
_YES, _NO = {"1", "y", "yes", "t", "true", "sí", "si", "s"}, {"0", "n", "no", "f", "false"}
# Qualifiers of a detected value that need no remark; and those that start with U, for undetected.
_DETECTED, _UNDETECTED = {"", "=", "j", "d", "detected", "detect"}, re.compile(r"u\W*[a-z]?\W*")
_DENIAL = re.compile(r"no[nt]?[\W_]*detect|undetect|below|under|less|limit|cens", re.IGNORECASE)


def read_flags(wells: Wells, name: str, monitor: Monitor) -> tuple[Array, Array, bool]:
    """Each feature's side, any limit that its flag states, and whether the flags are yes and no."""
    column = column_of(wells, name)
    flags = ["" if flag is None else trim(str(flag)).casefold() for flag in column]
    flags = ["" if is_missing(flag) else flag.removesuffix(".0") for flag in flags]
    distinct = set(flags) - {""}
    if distinct and distinct <= _YES | _NO:
        detects = "detect" in name.casefold() and not _DENIAL.search(name)
        marked = np.isin(flags, list(_NO if detects else _YES))
        text = tr("In '{field}', yes, true or 1 is read as a non-detect.")
        if detects:
            text = tr("In '{field}', no, false or 0 is read as a non-detect.")
        monitor.info(text.format(field=name))
        return -marked.astype(int), np.full(len(flags), np.nan), True
    sides = {flag: flag_side(flag) for flag in set(flags)}
    unknown = sorted(flag for flag in distinct - _DETECTED if not sides[flag])
    if unknown:
        text = tr(
            "The flags {list} in '{field}' are not known, so their values count as measured. "
            "Write < or U for a non-detect, and > for a value above its limit."
        )
        monitor.warn(text.format(list=quoted(unknown), field=name))
    stated = {flag: split_limit(flag)[1] if split_limit(flag)[0] else "" for flag in sides}
    limits = parse_numbers([stated[flag] for flag in flags], f"{wells.name}: {name}").values
    return np.array([sides[flag] for flag in flags], int), limits, False


def flag_side(flag: str) -> int:
    return -1 if _UNDETECTED.fullmatch(flag.casefold()) else SIGNS[split_limit(flag)[0]]


def quoted(words: Sequence[str]) -> str:
    return ", ".join(f'"{trim(word)[:40]}"' for word in words[:10])
