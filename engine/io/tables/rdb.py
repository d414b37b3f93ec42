"""The USGS's RDB: comments, a row of names, a row of widths and types, then the values."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import islice

from ...feedback import Monitor
from ...translation import tr
from ..numbers import trim
from .delimited import with_progress
from .rows import Cell, RawTable, Row, as_text, gathered

_TYPE = re.compile(r"\d{0,4}[sndSND]")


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
    monitor.info(tr("Format: USGS RDB."))
    body = gathered(with_progress((row for row in rows if row.filled()), len(lines), monitor))
    return RawTable(body, "\t", [" ".join(as_text(cell).split()) for cell in top[0].cells])


def is_type_row(cells: Sequence[Cell]) -> bool:
    """Such as "5s 15s 16n 10d"."""
    texts = [as_text(cell) for cell in cells]
    return len(texts) > 1 and all(map(_TYPE.fullmatch, texts))


def _unquoted(text: str) -> str:
    """Only a spreadsheet that saved the file again quotes a whole cell."""
    quoted = len(text) > 1 and text[0] == text[-1] == '"'
    return text[1:-1].replace('""', '"') if quoted else text
