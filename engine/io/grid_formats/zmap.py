"""ZMAP+ grids. The limits are those of the outer nodes, and values run down each column."""

from __future__ import annotations

import re
from typing import BinaryIO

import numpy as np

from ...arrays import Array
from ...text.translation import tr
from .export import Export, write_values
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

_COMMENT = rb"!|\+(?![\d.])"
_OPENING = re.compile(rb"\s*@[^\n]{0,200},[ \t]*GRID[ \t]*,[^\n]*\n", re.IGNORECASE)
# Readers compare the header's blank with single-precision values, which hold this one exactly.
_BLANK = -99999.0


def matches(head: bytes) -> bool:
    return bool(_OPENING.match(without_lines(plain_text(head), _COMMENT)))


def read(file: GridFile) -> NodeGrid:
    text = without_lines(plain_text(file.data), _COMMENT)
    opening = _OPENING.match(text)
    header, _, body = text[opening.end() if opening else len(text) :].partition(b"@")
    first, _, rest = header[:2000].strip().partition(b"\n")
    layout = [word.strip() for word in first.split(b",")] + [b""] * 4
    if not body:
        raise incomplete_header()
    rows, columns, *limits = header_numbers(rest.replace(b",", b" ").split(), 6)
    rows, columns = node_counts(rows, columns)
    values = _values(file, body.partition(b"\n")[2], layout, rows * columns)
    nodes = _nodes(file, limits, rows, columns)
    return node_grid(values.reshape(columns, rows).T[::-1], nodes)


def _values(file: GridFile, body: bytes, layout: list[bytes], count: int) -> Array:
    width, decimals, start = header_numbers(layout[index] or b"0" for index in (0, 3, 4))
    if not (0 <= width < 100 and 0 <= decimals < 100 and 0 <= start < 1000):
        raise incomplete_header()
    codes = [word for word in layout[1:3] if word]
    blanks = header_numbers(filter(is_number, codes))
    try:
        body = _with_blank_words(body, codes)
        values = file.numbers(body)
        require_count(len(values), count)
    except FormatError:
        if not width:
            raise
        body = _parted(file, body, int(width), max(int(start) - 1, 0), count)
        values = file.numbers(body)
    # With both given, the text is only another way to write the number.
    values = blanked(values, blanks[0]) if blanks else values
    if decimals and body.count(b".") < count:
        values = _with_implied_points(file, body, values, int(decimals))
    return blanked(values, blanks[0]) if blanks else values


def _with_blank_words(body: bytes, codes: list[bytes]) -> bytes:
    """Keeps the fields' widths, where the word is long enough."""
    for code in codes:
        if not is_number(code):
            body = body.replace(code, b"nan".rjust(len(code)))
    return body


def _parted(file: GridFile, body: bytes, width: int, skipped: int, count: int) -> bytes:
    """Fields of fixed width, which may touch, with spaces put between them."""
    lines = []
    for index, line in enumerate(body.split(b"\n")):
        if index % 10_000 == 0:
            file.check()
        line = line[skipped:].rstrip()
        fields = (line[at : at + width].strip() or b"nan" for at in range(0, len(line), width))
        lines.append(b" ".join(fields))
    parted = b"\n".join(lines)
    require_count(len(file.numbers(parted)), count)
    return parted


def _with_implied_points(file: GridFile, body: bytes, values: Array, decimals: int) -> Array:
    """A value without a point has the header's decimals, unless those with one show otherwise."""
    whole = file.numbers(body, lambda word: word.lstrip(b"+-").isdigit()).astype(bool)
    written, bare = values[~whole & np.isfinite(values)], values[whole & np.isfinite(values)]
    if not bare.any():
        return values
    if len(written):
        usual, size = np.abs(written).mean() + 1e-300, np.abs(bare[bare != 0]).mean()
        if np.log10(size) - np.log10(usual) < max(decimals / 2, 1):
            return values
    text = tr("values without a decimal point are given {count} decimals, as its header says")
    file.doubts.append(text.format(count=decimals))
    return np.where(whole, values / 10.0**decimals, values)


def _nodes(file: GridFile, limits: list[float], rows: int, columns: int) -> Nodes:
    west, east, south, north = limits
    nodes = Nodes(west, south, step_between(west, east, columns), step_between(south, north, rows))
    if b"Created by GDAL" not in file.data[:200]:
        return nodes
    # By default GDAL writes the cells' outer edges instead, and leaves no sign of which it did.
    dx, dy = (east - west) / columns, (north - south) / rows
    edges = Nodes(west + dx / 2, south + dy / 2, dx, dy)
    if _oddness(edges) < _oddness(nodes):
        text = tr("GDAL wrote it, and its limits are taken as the cells' outer edges")
        file.doubts.append(text)
        return edges
    if _oddness(edges) == _oddness(nodes):
        file.doubts.append(tr("GDAL wrote it, so it may lie up to half a cell out of place"))
    return nodes


def _oddness(nodes: Nodes) -> int:
    """People choose square cells, of a size with few digits."""
    dx, dy = (f"{step:.5e}".partition("e")[0].rstrip("0") for step in (nodes.dx, nodes.dy))
    return len(dx) + len(dy) + 4 * (dx != dy)


def write(export: Export, file: BinaryIO) -> None:
    limits = ", ".join(map(repr, export.limits))
    header = (
        f"! {export.title}\n@GRID FILE, GRID, 5\n16, {_BLANK:.7E}, , 8, 1\n"
        f"{export.rows}, {export.columns}, {limits}\n0.0, 0.0, 0.0\n@\n"
    )
    file.write(header.encode("ascii", "replace"))
    for column in export.columns_from_top():
        column[np.abs(column - _BLANK) < 0.02] = _BLANK + 0.03  # data must not read as blank
        write_values(file, np.where(np.isnan(column), _BLANK, column), b"%16.8E", 5)
