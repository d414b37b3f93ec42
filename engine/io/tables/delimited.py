"""Lines of text to rows of cells: finds the separator and minds the quotes."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain

from ...errors import InputError
from ...feedback import Monitor
from ...text.translation import tr
from ..numbers import trim
from .coordinates import Wanted
from .header import named_header
from .rows import SPACES, WIDE_SPACES, RawTable, Row, as_text, gathered, located, shorten

_SAMPLE_LINES = 600
_NAMES = {
    "comma": ",",
    "semicolon": ";",
    "tab": "\t",
    "\\t": "\t",
    "pipe": "|",
    "space": SPACES,
    "whitespace": SPACES,
}
_DECLARATION = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)
# A unit in brackets belongs to the name before it: "X (m)".
_WORDS = {
    SPACES: re.compile(r'"((?:[^"]|"")*)"(?![^ \t])|([^ \t]+(?: [(\[][^)\]]{0,200}[)\]])?)'),
    WIDE_SPACES: re.compile(r'"((?:[^"]|"")*)"(?![^ \t])|([^ \t]+(?: [^ \t]+)*)'),
}


def parse_separator(option: str | None) -> str | None:
    if not option:
        return None
    separator = _NAMES.get(option.strip().lower(), option.strip() or option[0])
    if len(separator) != 1 or separator in '"\r\n':
        raise InputError(
            tr(
                'SEPARATOR must be one character, or comma, semicolon, tab or space, not "{text}".'
            ).format(text=option)
        )
    return separator


def read_delimited(
    lines: Sequence[str], separator: str | None, wanted: Wanted | None, monitor: Monitor
) -> RawTable:
    """`wanted` is None for a table that has no coordinates."""
    declared = _DECLARATION.fullmatch(lines[0])
    if declared:
        lines = ["", *lines[1:]]
    separator = separator or (declared and declared[1])
    separator = separator or (_most_even(lines) if wanted is None else _detect(lines, wanted))
    names = {"\t": tr("tabs"), SPACES: tr("spaces"), WIDE_SPACES: tr("two or more spaces")}
    monitor.info(tr("Separator: {name}.").format(name=names.get(separator, f'"{separator}"')))
    rows = gathered(with_progress(split_lines(lines, separator), len(lines), monitor))
    _check_quotes(rows, lines, separator)
    return RawTable(rows, separator)


def with_progress(rows: Iterable[Row], lines: int, monitor: Monitor) -> Iterator[Row]:
    for count, row in enumerate(rows):
        if count % 5000 == 0:
            monitor.step(row.line / lines)
        yield row


def split_lines(lines: Sequence[str], separator: str, first: int = 1) -> Iterator[Row]:
    """The rows that are not blank, numbered from `first`."""
    if separator in _WORDS:
        for number, line in enumerate(lines, first):
            words = _WORDS[separator].findall(line)
            cells = [trim(bare or quoted.replace('""', '"')) for quoted, bare in words]
            if any(cells):
                yield Row(number, cells)
        return
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    # Equal cells become one object, which is most of the memory of a long table.
    number, trimmed = first, lru_cache(2**16)(trim)
    try:
        for record in reader:
            cells = list(map(trimmed, record))
            if any(cells):
                yield Row(number, cells)
            number = first + reader.line_num
    except csv.Error:
        raise _open_quote(number, lines[number - first]) from None


def _detect(lines: Sequence[str], wanted: Wanted) -> str:
    """The separator that brings out the coordinates' names, and then the most numbers."""

    def score(separator: str) -> tuple[int, float]:
        try:
            rows = list(split_lines(lines[:_SAMPLE_LINES], separator))
        except InputError:
            return 0, -1
        data = [row for row in rows if row.numbers() >= 2]
        header = named_header(rows, wanted)
        digits = sum(len(as_text(cell)) for row in data for cell in row.cells if located(cell))
        if separator not in _WORDS:
            # A header that fits its rows outweighs the numbers that spaces free from "38 15 N".
            below = [len(row.cells) for row in rows if header and row.line > header.line]
            fits = header and below.count(len(header.cells)) > 0.8 * len(below) and below[0] > 1
            # Without any numbers, the header alone must show the separator.
            cells = sum(len(row.cells) - 1 for row in rows)
            return bool(header) + bool(fits), digits + 1e-6 * cells
        # Spaces also occur inside names and numbers, so they need a clear lead.
        widths = [len(row.cells) for row in data]
        width = len(header.cells) if header else max(widths, key=widths.count, default=0)
        return bool(header), 0.6 * digits * (1 + widths.count(width)) / (1 + len(widths))

    return max((",", ";", "\t", "|", SPACES, WIDE_SPACES), key=score)


def _most_even(lines: Sequence[str]) -> str:
    """The separator that gives most rows one width. Spaces come last, as names hold them."""

    def score(separator: str) -> tuple[float, int]:
        try:
            widths = Counter(
                len(row.cells) for row in split_lines(lines[:_SAMPLE_LINES], separator)
            )
        except InputError:
            return 0, 0
        width, count = max(
            ((w, n) for w, n in widths.items() if w > 1), key=lambda each: each[1], default=(0, 0)
        )
        share = min(count / max(sum(widths.values()), 1), 0.7)
        return share * (0.9 if separator in _WORDS else 1), width

    return max(("\t", ";", "|", ",", WIDE_SPACES, SPACES), key=score)


def _check_quotes(rows: Sequence[Row], lines: Sequence[str], separator: str) -> None:
    """A stray quote swallows whole rows into one cell, which the csv module takes as valid."""
    if separator in _WORDS or not rows:
        return
    widths = Counter(len(row.cells) for row in rows)
    needed = max(1, max(widths, key=lambda width: widths[width] * width) - 1)
    for row, after in zip(rows, chain((row.line for row in rows[1:]), [0])):
        if after == row.line + 1:
            continue
        breaks = sum(cell.count("\n") for cell in row.cells if isinstance(cell, str))
        if breaks:
            spanned = lines[row.line - 1 : row.line + breaks]
            if sum(line.count(separator) >= needed for line in spanned) > 1:
                raise _open_quote(row.line, spanned[0])


def _open_quote(number: int, line: str) -> InputError:
    return InputError(
        tr(
            'Line {line} ("{text}") opens a quote that runs on over other rows. Close the quote '
            "or remove it."
        ).format(line=number, text=shorten(line))
    )
