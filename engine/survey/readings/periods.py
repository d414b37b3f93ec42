"""Finds a table's dates, and takes the readings of a period."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...feedback import Monitor
from ...io.dates import SERIAL_EPOCH, Span, day_text, read_date, span_of
from ...io.numbers import read_number
from ...text import column_names
from ...text.column_names import hints
from ...text.translation import tr
from .choices import ReadingChoices
from .table import ReadingTable, TableColumn

# A spreadsheet's days from 1950 to 2049, where nothing else says that a column holds dates.
_USUAL_SERIALS, _ANY_SERIAL = (18_264, 54_789), (1, 110_000)
_NO_DATE = np.nan, np.nan


@dataclass(frozen=True)
class Dates:
    """`spans` is rows by first and last day, NaN for none. If day and month could be either way,
    it has the day first, and `otherwise` the month.
    """

    column: TableColumn
    spans: Array
    otherwise: Array | None = None

    @property
    def days(self) -> Array:
        return self.spans[:, 0]

    @property
    def range_text(self) -> str:
        return f"{day_text(np.nanmin(self.days))}..{day_text(np.nanmax(self.spans))}"


def parse_period(text: str) -> Span:
    start, dots, end = (part.strip() for part in text.partition(".."))
    ends = [(start, date.min), (end if dots else start, date.max)]
    first, last = (
        read_date(part) if part else Span(*[open_end.toordinal()] * 2) for part, open_end in ends
    )
    either_way = any(read_date(part) != read_date(part, False) for part, _ in ends)
    if first is None or last is None or either_way or first.first > last.last:
        problem = tr(
            "PERIOD '{text}' is not understood. Write it like 2023, 2023Q2, 2023-05 or "
            "2023-04-01..2023-06-30, the earlier date first."
        )
        raise InputError(problem.format(text=text))
    return Span(first.first, last.last)


def date_columns(table: ReadingTable, choices: ReadingChoices, places: Array) -> list[Dates]:
    """The likeliest first. Sampling dates vary at a well, and come before those of analysis."""
    if choices.date_field:
        return [_given(table, choices)]
    found = []
    for column in table.others:
        if column.numbers is not None and not _may_be_dates(column, places):
            continue
        if (
            column.numbers is not None
            or column.share(lambda text: read_date(text) or read_date(text, False)) > 0.8
        ):
            found.append(_read(table, column, choices.day_first))

    def rank(dates: Dates) -> tuple[bool, float, float]:
        vagueness = np.nanmedian(dates.spans[:, 1] - dates.days)
        return not dates.column.varying(places).any(), vagueness, float(np.nanmean(dates.days))

    return sorted((dates for dates in found if np.isfinite(dates.days).any()), key=rank)


def rows_of_period(
    table: ReadingTable, choices: ReadingChoices, places: Array, among: Array, monitor: Monitor
) -> Array:
    """Marks those of the rows `among` that lie in it."""
    period, found = parse_period(choices.period), date_columns(table, choices, places)
    if not found:
        text = tr(
            "PERIOD needs dates, and no column of '{name}' seems to hold any. Set DATE_FIELD."
        )
        raise InputError(text.format(name=table.name))
    dates, name = found[0], found[0].column.name

    def inside(spans: Array) -> Array:
        return among & (spans[:, 0] >= period.first) & (spans[:, 1] <= period.last)

    rows = inside(dates.spans)
    if dates.otherwise is not None and (differs := rows != inside(dates.otherwise)).any():
        row = int(differs.argmax())
        text = tr(
            "In '{field}', day and month could be either way round: \"{value}\" is {first} or "
            "{second}. Which comes first? Set DATE_ORDER."
        )
        value, first, second = (
            dates.column.texts[dates.column.codes[row]],
            day_text(dates.days[row]),
            day_text(dates.otherwise[row, 0]),
        )
        raise InputError(text.format(field=name, value=value, first=first, second=second))
    if not rows.any():
        text = tr("No reading lies within PERIOD {period}. The dates in '{field}' span {range}.")
        raise InputError(text.format(period=choices.period, field=name, range=dates.range_text))
    unknown = among & ~rows & ~(dates.days > period.last) & ~(dates.spans[:, 1] < period.first)
    if unknown.any():
        text = tr(
            "{count} rows are left out, as '{field}' does not say whether they lie in PERIOD. "
            "Give them full dates to use them."
        )
        monitor.warn(text.format(count=unknown.sum(), field=name))
    for rival in found[1:]:
        alike = rival.column.varying(places).any() == dates.column.varying(places).any()
        if (
            alike
            and (rival.days == rival.spans[:, 1]).any()
            and (inside(rival.spans) != rows).any()
        ):
            text = tr(
                "PERIOD goes by '{field}', and '{other}' would give other rows. If that is the day "
                "of the reading, set DATE_FIELD."
            )
            monitor.warn(text.format(field=name, other=rival.column.name))
            break
    text = tr("{count} rows lie in {period}, by '{field}'.")
    monitor.info(text.format(count=rows.sum(), period=choices.period, field=name))
    return rows


def periods_of(dates: Dates, wells: Array) -> dict[str, int]:
    """Each year and quarter with readings, the latest first, and its number of wells."""
    found: dict[tuple[int, int], int] = {}
    known = np.isfinite(dates.days)
    days = (dates.spans[known] - date(1970, 1, 1).toordinal()).astype(int).astype("datetime64[D]")
    first, last = days.astype("datetime64[M]").astype(int).T + 12 * 1970
    for months in (12, 3):
        fits = first // months == last // months
        pairs = np.unique(first[fits] // months * (wells.max() + 1) + wells[known][fits])
        for number, count in zip(*np.unique(pairs // (wells.max() + 1), return_counts=True)):
            found[(number, 5) if months == 12 else (number // 4, number % 4 + 1)] = int(count)
    return {
        f"{year}Q{part}".removesuffix("Q5"): found[year, part]
        for year, part in sorted(found, reverse=True)
    }


def _given(table: ReadingTable, choices: ReadingChoices) -> Dates:
    dates = _read(table, table[choices.date_field], choices.day_first)
    if not np.isfinite(dates.days).any():
        text = tr(
            "'{field}' holds no dates, but values such as \"{value}\". Choose another DATE_FIELD."
        )
        raise InputError(
            text.format(field=choices.date_field, value=next(iter(dates.column.texts), "")[:40])
        )
    return dates


def _may_be_dates(column: TableColumn, places: Array) -> bool:
    """Years, 20230214 or serials: if so named, or if wells share them and each has several."""
    numbers = np.asarray(column.numbers)[column.codes >= 0]
    low, high = np.nanmin(numbers), np.nanmax(numbers)
    years = column.is_whole and 1800 <= low <= high <= 2100
    if not (
        years
        or _USUAL_SERIALS[0] <= low <= high <= _USUAL_SERIALS[1]
        or (low > 1e7 and column.share(read_date) == 1)
    ):
        return False
    if hints(column_names.DATE, column.name) or hints(column_names.YEAR, column.name):
        return True
    shared = column.is_whole and len(column.levels) < 0.6 * len(numbers)
    return (
        shared
        and column.varying(places).mean() > 0.25
        and not hints(column_names.DEPTH, column.name)
    )


def _read(table: ReadingTable, column: TableColumn, day_first: bool | None) -> Dates:
    readings = [
        np.array([_span(text, order) for text in column.texts], float).reshape(-1, 2)
        for order in ([True, False] if day_first is None else [day_first])
    ]
    if len(readings) == 2:
        only = [
            np.isfinite(own[:, 0]) & np.isnan(other[:, 0])
            for own, other in (readings, readings[::-1])
        ]
        if only[0].any() != only[1].any():
            readings = [readings[int(only[1].any())]]
        elif np.array_equal(readings[0], readings[1], equal_nan=True):
            readings.pop()
        else:  # where both orders occur, each date that can be read only one way is so read
            readings = [
                np.where(np.isnan(own), other, own) for own, other in (readings, readings[::-1])
            ]
    spans = [column.per_row(each, _NO_DATE) for each in readings]
    return Dates(column, _with_month_and_day(table, column, spans[0]), *spans[1:])


def _span(text: str, day_first: bool) -> tuple[float, float]:
    if found := read_date(text, day_first):
        return found
    number = read_number(text, "." if "." in text else ",")
    if number is None or not _ANY_SERIAL[0] <= number <= _ANY_SERIAL[1]:
        return _NO_DATE
    if 1800 <= number <= 2100:  # a year with a fraction
        first, last = span_of(int(number))
        return (first + int(number % 1 * (last + 1 - first)),) * 2
    return (SERIAL_EPOCH + int(number),) * 2


def _with_month_and_day(table: ReadingTable, years: TableColumn, spans: Array) -> Array:
    """A column of years may have others beside it for the rest of the date."""
    if not (years.is_whole and hints(column_names.YEAR, years.name)):
        return spans
    parts = [years]
    for pattern in (column_names.MONTH, column_names.DAY):
        part = next((c for c in table.others if hints(pattern, c.name) and c.is_whole), None)
        if part is None:
            break
        parts.append(part)
    written, rows = np.unique(
        np.nan_to_num([part.numbers for part in parts]).T.astype(int), axis=0, return_inverse=True
    )
    found = np.array([read_date("-".join(map(str, each))) or _NO_DATE for each in written], float)
    return np.where(np.isnan(found[rows.ravel()]), spans, found[rows.ravel()])
