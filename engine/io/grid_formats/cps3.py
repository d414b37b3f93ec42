"""CPS-3 text grids. The limits are those of the outer nodes, and values run down each column."""

from __future__ import annotations

import re
from typing import Any

from ...text.translation import tr
from .grid_file import (
    GridFile,
    header_numbers,
    incomplete_header,
    is_number,
    plain_text,
    without_lines,
)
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
_HEADER_BYTES = 100_000
_STATED = re.compile(
    rb"\b([XY] *(?:MIN|MAX|INC|ORIGIN|INTERVAL)|NROW|NCOL|ROTATION +ANGLE)S? *[:=][ \t]*"
    rb"([-+]?\.?\d[\d.]*(?:[ED][-+]?\d+)?)"
)
_SYNONYMS = {"XORIGIN": "XMIN", "YORIGIN": "YMIN", "XINTERVAL": "XINC", "YINTERVAL": "YINC"}


def matches(head: bytes) -> bool:
    return without_lines(plain_text(head), _COMMENT).split(None, 1)[:1] == [b"FSASCI"]


def read(file: GridFile) -> NodeGrid:
    text = without_lines(plain_text(file.data), _COMMENT)
    records = {
        key: re.findall(rb'"[^"]*"|[^\s,]+', rest)
        for key, rest in re.findall(rb"\n[ \t]*(FS[A-Z]{4})([^\n]*)", text[:_HEADER_BYTES])
    }
    rows, columns, limits, steps = _geometry(file, records)
    values = file.numbers(without_lines(text, rb"FS[A-Z]{4}"))
    require_count(len(values), rows * columns)
    # The fifth entry, where some writers add more or leave some out.
    code = records.get(b"FSASCI", [])[:5][-1:]
    if code and is_number(code[0]) and (len(records[b"FSASCI"]) >= 5 or any(header_numbers(code))):
        values = blanked(values, *header_numbers(code))
    nodes = _nodes(file, limits, steps, rows, columns)
    return node_grid(values.reshape(columns, rows).T[::-1], nodes)


def _geometry(
    file: GridFile, records: dict[bytes, list[bytes]]
) -> tuple[int, int, list[float], list[float]]:
    """Rows, columns, limits and steps. What no record gives may stand in `!VOI Box` comments."""
    stated = _stated_in_comments(file.data)
    if angle := stated.get("ROTATIONANGLE", 0) % 360:
        text = tr(
            "a comment gives it a rotation of {angle:g}°, which programs differ on. It is not "
            "applied; 'Import a grid' (importgrid) takes it as ROTATION"
        )
        file.doubts.append(text.format(angle=angle))
    if not {b"FSNROW", b"FSLIMI"} <= set(records):
        names = {
            b"FSNROW": ("NROW", "NCOL"),
            b"FSLIMI": ("XMIN", "XMAX", "YMIN", "YMAX"),
            b"FSXINC": ("XINC", "YINC"),
        }
        for key in set(names) & set(records):
            stated |= zip(names[key], header_numbers(records[key], len(names[key])))
        west, east, dx, columns = _axis(stated, "X", "NCOL")
        south, north, dy, rows = _axis(stated, "Y", "NROW")
        rows, columns = node_counts(rows, columns)
        return rows, columns, [west, east, south, north], [dx, dy]
    rows, columns = node_counts(*header_numbers(records[b"FSNROW"], 2))
    steps = header_numbers(records[b"FSXINC"], 2) if b"FSXINC" in records else []
    return rows, columns, header_numbers(records[b"FSLIMI"], 4), steps


def _stated_in_comments(data: bytes) -> dict[str, float]:
    comments = re.findall(rb"(?m)^[ \t]*!.*", plain_text(data[:_HEADER_BYTES]).upper())
    stated: dict[str, float] = {}
    for word, number in _STATED.findall(b"\n".join(comments)):
        name = word.decode().replace(" ", "")
        stated.setdefault(_SYNONYMS.get(name, name), header_numbers([number])[0])
    return stated


def _axis(stated: dict[str, float], axis: str, counted: str) -> tuple[float, float, float, Any]:
    """The first and last node, the step and the count. Any one but the first may be left out."""
    low, high, step = (stated.get(axis + part) for part in ("MIN", "MAX", "INC"))
    count = stated.get(counted)
    if low is not None and high is not None and count is not None:
        return low, high, step or step_between(low, high, node_counts(count)[0]), count
    if low is not None and high is not None and step:
        return low, high, step, round((high - low) / step, 0) + 1
    if low is not None and step and count is not None:
        return low, low + step * (count - 1), step, count
    raise incomplete_header()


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
