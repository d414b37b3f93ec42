"""The USGS's RDB: comments, a row of names, a row of widths and types, then the values."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import islice

from ...feedback import Monitor
from ...text.translation import tr
from ..numbers import trim
from .delimited import with_progress
from .rows import Cell, RawTable, Row, as_text, gathered, numeric

_TYPE = re.compile(r"\d{1,4}[snd]")


def read_rdb(lines: Sequence[str], monitor: Monitor) -> RawTable | None:
    """None if the text has another layout. Tabs alone divide cells: a quote is part of a name."""
    rows = (
        Row(number, [_unquoted(trim(cell)) for cell in line.split("\t")])
        for number, line in enumerate(lines, 1)
        if line.strip() and not line.startswith("#")
    )
    top = list(islice(rows, 2))
    if len(top) < 2 or not is_type_row(top[1].filled()):
        return None
    body = gathered(with_progress((row for row in rows if row.filled()), len(lines), monitor))
    if any(len(row.cells) != len(top[0].cells) and '\t"' in lines[row.line - 1] for row in body):
        return None  # Saved again by a spreadsheet, which quotes tabs and line ends.
    monitor.info(tr("Format: USGS RDB."))
    return RawTable(body, "\t", [" ".join(as_text(cell).split()) for cell in top[0].cells])


def is_type_row(cells: Sequence[Cell]) -> bool:
    """Such as "5s 15s 16n 10d"."""
    types = sum(bool(_TYPE.fullmatch(as_text(cell))) for cell in cells)
    return types > 1 and types > 0.7 * len(cells) and not any(map(numeric, cells))


def _unquoted(text: str) -> str:
    """Only a spreadsheet that saved the file again quotes a whole cell."""
    quoted = len(text) > 1 and text[0] == text[-1] == '"'
    return text[1:-1].replace('""', '"') if quoted else text
