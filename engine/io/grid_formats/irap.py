"""IRAP classic grids, as text and binary. Values run along each row, from the first node."""

from __future__ import annotations

import re
import struct
from dataclasses import replace
from typing import BinaryIO

import numpy as np

from ...arrays import Array
from ...text.notes import Severity
from ...text.translation import tr
from .export import Export, write_values
from .grid_file import GridFile, incomplete_header, plain_text
from .nodes import (
    FormatError,
    NodeGrid,
    Nodes,
    node_counts,
    node_grid,
    require_count,
    unrounded,
)

_MARK, _BLANK, _BINARY_BLANK = -996, 9999900.0, 1e30
_HEADER_WORDS = 19
# Three Fortran records, each between two counts of its bytes.
_BINARY_HEADER = "3i6f3i3f10i"
_BINARY_STARTS = {struct.pack(f"{order}2i", 32, _MARK): order for order in "><"}


def matches_text(head: bytes) -> bool:
    return bool(re.match(rb"\s*-996[ \t]+\d+\s+[-+.\d]\S*\s+[-+.\d]", plain_text(head)))


def matches_binary(head: bytes) -> bool:
    return head[:8] in _BINARY_STARTS


def read_text(file: GridFile) -> NodeGrid:
    numbers = file.numbers(plain_text(file.data))
    if len(numbers) < _HEADER_WORDS:
        raise incomplete_header()
    _, rows, dx, dy, west, east, south, north, columns, rotation, *pivot = numbers[:12].tolist()
    rows, columns = node_counts(rows, columns)
    dx, dy = unrounded(dx, west, east, columns), unrounded(dy, south, north, rows)
    nodes = Nodes(west, south, dx, dy, rotation)
    return _grid(file, numbers[_HEADER_WORDS:], (rows, columns), nodes, pivot)


def read_binary(file: GridFile) -> NodeGrid:
    order, size = _BINARY_STARTS[file.data[:8]], struct.calcsize(f">{_BINARY_HEADER}")
    if len(file.data) < size:
        raise incomplete_header()
    header = struct.unpack_from(order + _BINARY_HEADER, file.data)
    if (header[9], header[10], header[15], header[16], header[24]) != (32, 16, 16, 28, 28):
        raise incomplete_header()
    west, _, south, _, dx, dy = header[3:9]
    shape = node_counts(header[2], header[11])
    # The shortest decimals that give these single-precision numbers are what was meant.
    dx, dy, rotation = (float(str(np.float32(number))) for number in (dx, dy, header[12]))
    values = _records(file, size, order)
    return _grid(file, values, shape, Nodes(west, south, dx, dy, rotation), list(header[13:15]))


def _records(file: GridFile, start: int, order: str) -> Array:
    data, joined = file.data, bytearray()
    while start < len(data):
        file.check()
        count = data[start : start + 4]
        end = start + 4 + int.from_bytes(count, "big" if order == ">" else "little")
        if (end - start) % 4 or data[end : end + 4] != count:
            text = tr("it breaks off at byte {byte:,}")
            raise FormatError(text.format(byte=start))
        joined += data[start + 4 : end]
        start = end + 4
    return np.frombuffer(joined, f"{order}f4").astype(np.float32)


def _grid(
    file: GridFile, values: Array, shape: tuple[int, ...], nodes: Nodes, pivot: list[float]
) -> NodeGrid:
    require_count(len(values), shape[0] * shape[1])
    with np.errstate(invalid="ignore"):
        values[(values == _BLANK) | (values >= 0.99 * _BINARY_BLANK)] = np.nan
    offset = nodes.x - pivot[0], nodes.y - pivot[1]
    if nodes.rotation % 360 > 0 and not max(map(abs, offset)) <= 0.01 * abs(nodes.dx):
        x, y = pivot + Nodes(0, 0, *offset, nodes.rotation).axes.sum(0)
        nodes = replace(nodes, x=x, y=y)
        text = tr("it is rotated about a point other than its first node, which programs differ on")
        file.doubts.append(text)
    return node_grid(values.reshape(shape), nodes)


def write_text(export: Export, file: BinaryIO) -> None:
    nodes, limits = export.nodes, " ".join(map(repr, export.limits))
    header = (
        f"{_MARK} {export.rows} {nodes.dx!r} {nodes.dy!r}\n{limits}\n"
        f"{export.columns} {nodes.rotation!r} {nodes.x!r} {nodes.y!r}\n0 0 0 0 0 0 0\n"
    )
    file.write(header.encode("ascii"))
    waiting = np.empty(0)
    for row in export.rows_from_bottom():
        if (row >= _BLANK).any():
            text = tr("IRAP text takes values from 9999900 up as blank; binary (.gri) does not")
            raise FormatError(text)
        # Every line but the last is full, as Fortran readers expect.
        waiting = np.r_[waiting, np.where(np.isnan(row), _BLANK, row)]
        full, waiting = np.split(waiting, [len(waiting) // 6 * 6])
        write_values(file, full, b" %#.9g", 6)
    write_values(file, waiting, b" %#.9g", 6)


def write_binary(export: Export, file: BinaryIO) -> None:
    nodes = export.nodes
    first = 32, _MARK, export.rows, *export.limits, nodes.dx, nodes.dy, 32
    second = 16, export.columns, nodes.rotation, nodes.x, nodes.y, 16
    file.write(struct.pack(f">{_BINARY_HEADER}", *first, *second, 28, *[0] * 7, 28))
    shift = max(abs(float(np.float32(place)) - place) for place in (nodes.x, nodes.y))
    if shift > 0.05 * min(nodes.dx, nodes.dy):
        text = tr(
            "IRAP binary rounds the origin, which moves the grid by {shift:.2g}. Text (.irap) "
            "keeps its place."
        )
        export.monitor.warn(text.format(shift=shift), Severity.MINOR)
    count = struct.pack(">i", 4 * export.columns)
    for row in export.rows_from_bottom():
        values = np.where(np.isnan(row), _BINARY_BLANK, row)
        file.write(count + values.astype(">f4").tobytes() + count)
