"""CPS-3 text grids. The limits are those of the outer nodes, and values run down each column."""

from __future__ import annotations

import re

from ...text.translation import tr
from .grid_file import GridFile, header_numbers, is_number, plain_text, without_lines
from .nodes import (
    FormatError,
    NodeGrid,
    Nodes,
    blanked,
    node_counts,
    node_grid,
    require_count,
    step_between,
)

_COMMENT = rb"!|#|->"


def matches(head: bytes) -> bool:
    return without_lines(plain_text(head), _COMMENT).split(None, 1)[:1] == [b"FSASCI"]


def read(file: GridFile) -> NodeGrid:
    text = without_lines(plain_text(file.data), _COMMENT)
    records = {
        key: re.findall(rb'"[^"]*"|[^\s,]+', rest)
        for key, rest in re.findall(rb"\n[ \t]*(FS[A-Z]{4})([^\n]*)", text[:100_000])
    }
    rows, columns = node_counts(*header_numbers(records.get(b"FSNROW", []), 2))
    limits = header_numbers(records.get(b"FSLIMI", []), 4)
    steps = header_numbers(records[b"FSXINC"], 2) if b"FSXINC" in records else []
    values = file.numbers(without_lines(text, rb"FS[A-Z]{4}"))
    require_count(len(values), rows * columns)
    # The fifth entry, where some writers add more or leave some out.
    code = records.get(b"FSASCI", [])[:5][-1:]
    if code and is_number(code[0]) and (len(records[b"FSASCI"]) >= 5 or any(header_numbers(code))):
        values = blanked(values, *header_numbers(code))
    nodes = _nodes(file, limits, steps, rows, columns)
    return node_grid(values.reshape(columns, rows).T[::-1], nodes)


def _nodes(
    file: GridFile, limits: list[float], steps: list[float], rows: int, columns: int
) -> Nodes:
    west, east, south, north = limits
    spanned = step_between(west, east, columns), step_between(south, north, rows)

    def misfit(dx: float, dy: float) -> float:
        """How many cells the limits are from where these steps lead."""
        pairs = (east - west, columns, dx), (north - south, rows, dy)
        return max(abs(span / (step or 1e-300) - count + 1) for span, count, step in pairs)

    if not steps or (all(spanned) and min(misfit(*steps), misfit(*steps[::-1])) < 0.5):
        return Nodes(west, south, *spanned)
    if not misfit(*steps) < 1.01:
        raise FormatError(tr("its limits, spacing and numbers of rows and columns disagree"))
    if misfit(*steps) >= 0.5:
        file.doubts.append(tr("its limits and its spacing disagree; the spacing is used"))
    return Nodes(west, south, *steps)
