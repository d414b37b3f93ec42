"""Dates as people write them. Each is a span of days: a day, a month, a quarter or a year."""

from __future__ import annotations

import re
from datetime import date
from typing import NamedTuple

from ..text.name_matching import folded

SERIAL_EPOCH = date(1899, 12, 30).toordinal()
_MONTHS = (
    "jan|ene|gen|янв",
    "feb|fev|фев",
    "mar|maa|mrt|mrz|мар",
    "apr|abr|avr|апр",
    "may|mai|mei|mag|maj|ма[ия]",
    "jun|giu|juin|июн",
    "jul|lug|juil|июл",
    "aug|ago|aou|авг",
    "sep|set|сен",
    "oct|okt|out|ott|окт",
    "nov|ноя",
    "dec|dez|dic|des|дек",
)
_NAME = rf"(?P<name>(?:{'|'.join(_MONTHS)})[^\W\d_]*)\.?"
_YEAR, _ANY_YEAR = r"(?P<year>(?:1[6-9]|2[01])\d\d)", r"(?P<year>(?:1[6-9]|2[01])?\d\d)"
_DAY, _MONTH, _GAP = (
    r"(?P<day>\d\d?)(?:st|nd|rd|th|er)?",
    r"(?P<month>\d\d?)",
    r"(?:[-/., ]+(?:del? )?)?",
)
_TIME = r"(?:(?:t|,? )\d\d?[:.h]?\d\d.{0,24})?"
_FORMS = [
    re.compile(form + _TIME)
    for form in (
        rf"{_YEAR}[-/.年] ?{_MONTH}[-/.月] ?{_DAY}日?z?",
        rf"{_YEAR}(?P<month>\d\d)(?P<day>\d\d)(?:\d{{4}}|\d{{6}})?",
        rf"{_DAY}\. ?{_MONTH}\. ?{_ANY_YEAR}",
        rf"(?P<first>\d\d?)([-/])(?P<second>\d\d?)\2{_ANY_YEAR}",
        rf"(?:[^\W\d_]+\.?,? )?{_DAY}{_GAP}{_NAME}{_GAP}{_ANY_YEAR}",
        rf"(?:[^\W\d_]+\.?,? )?{_NAME}{_GAP}{_DAY}[-/, ]+{_ANY_YEAR}",
        rf"{_YEAR}{_GAP}{_NAME}(?:{_GAP}{_DAY})?",
        rf"{_YEAR}[-/]{_MONTH}",
        rf"{_MONTH}[-/]{_YEAR}",
        rf"{_NAME}{_GAP}{_YEAR}",
        rf"{_YEAR}[-/ ]?[qt](?P<quarter>[1-4])",
        rf"[qt](?P<quarter>[1-4])[-/ ]?{_YEAR}",
        rf"(?P<quarter>[1-4])[qt][-/ ]?{_YEAR}",
    )
] + [re.compile(_YEAR)]


class Span(NamedTuple):
    """The first and the last day, as `date.toordinal` counts them."""

    first: int
    last: int


def read_date(text: str, day_first: bool = True) -> Span | None:
    """`day_first` settles 03/04/2023. With dots the day is always first. A time is ignored."""
    plain = folded(text) if len(text) < 64 else ""
    found = next(filter(None, (form.fullmatch(plain) for form in _FORMS)), None)
    if found is None:
        return None
    parts = {key: value for key, value in found.groupdict().items() if value}
    if name := parts.pop("name", ""):
        parts["month"] = str(next(i for i, m in enumerate(_MONTHS, 1) if re.match(m, name)))
    if "first" in parts:
        order = ("day", "month") if day_first else ("month", "day")
        parts.update(zip(order, (parts.pop("first"), parts.pop("second"))))
    numbers = {key: int(value) for key, value in parts.items()}
    if numbers["year"] < 100:  # a reading is not of the future
        numbers["year"] += 2000 if 2000 + numbers["year"] <= date.today().year + 1 else 1900
    try:
        return span_of(**numbers)
    except ValueError:
        return None


def span_of(year: int, month: int | None = None, day: int | None = None, quarter: int = 0) -> Span:
    if month is not None and day is not None:
        return Span(*[date(year, month, day).toordinal()] * 2)
    start, months = (3 * quarter - 2, 3) if quarter else (1, 12) if month is None else (month, 1)
    years, following = divmod(start - 1 + months, 12)
    after = date(year + years, following + 1, 1)
    return Span(date(year, start, 1).toordinal(), after.toordinal() - 1)


def day_text(day: float) -> str:
    return date.fromordinal(int(day)).isoformat()
