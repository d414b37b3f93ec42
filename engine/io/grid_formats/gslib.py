"""GSLIB and SGeMS grids: a column a variable, X fastest, then Y, level and realization."""

from __future__ import annotations

import re
from itertools import takewhile

import numpy as np

from ...arrays import Array
from ...text.translation import tr
from .grid_file import (
    COORDINATE_NAMES,
    GridFile,
    header_numbers,
    incomplete_header,
    is_number,
    label_text,
    plain_text,
)
from .nodes import FormatError, NodeGrid, Nodes, node_counts, node_grid, require_count

MOST_BANDS = 65_535
_COUNTS = re.compile(rb"[ \t]*(\d{1,4})(?=[ \t,]|$)")
# SGeMS writes "name (100x130x1)", and others open the title with the three counts.
_TITLES = rb"\((\d+) ?x ?(\d+) ?x ?(\d+)\)", rb"^\s*(\d+)\s+(\d+)\s+(\d+)(?![\d.])"


def _parts(text: bytes) -> tuple[bytes, bytes, list[bytes], bytes] | None:
    """The title, what follows the count of variables, their names, and the values."""
    title, second, rest = [*text.split(b"\n", 2), b"", b""][:3]
    count = _COUNTS.match(second)
    if count is None or not int(count[1]):
        return None
    *names, body = rest.split(b"\n", int(count[1]))
    names = [name.strip() for name in names]
    if len(names) < int(count[1]) or any(all(map(is_number, n.split()[:9])) for n in names):
        return None
    return title, second[count.end() :], names, body


def matches(head: bytes) -> bool:
    parts = None if b"\0" in head else _parts(plain_text(head))
    first = parts[3].replace(b",", b" ").split(None, 1)[:1] if parts else []
    return bool(first) and is_number(first[0])


def read(file: GridFile) -> NodeGrid:
    parts = _parts(plain_text(file.data))
    if parts is None:
        raise incomplete_header()
    title, definition, labels, body = parts
    values = file.numbers(body)
    require_count(len(values), max(-(-len(values) // len(labels)), 1) * len(labels))
    table = values.reshape(-1, len(labels))
    table[np.abs(table) >= 0.99e21] = np.nan
    numbers = header_numbers(takewhile(is_number, definition.replace(b",", b" ").split()[:10]))
    sizes = _sizes(file, title, numbers, len(table))
    if sizes is None:
        return _from_coordinates(table, labels)
    columns, rows, levels = sizes
    repeats = int(numbers[9]) if len(numbers) == 10 and 1 <= numbers[9] <= len(table) else 0
    repeats = repeats or -(-len(table) // (columns * rows * levels))
    require_count(len(table), columns * rows * levels * repeats)
    if len(labels) * levels * repeats > MOST_BANDS:
        raise FormatError(tr("its header gives no usable numbers of rows and columns"))
    if levels > 1:
        text = tr("it has {count} levels, and each becomes a band")
        file.doubts.append(text.format(count=levels))
    names = tuple(
        label_text(label) + f" z{level + 1}" * (levels > 1) + f" #{repeat + 1}" * (repeats > 1)
        for label in labels
        for level in range(levels)
        for repeat in range(repeats)
    )
    bands = table.T.reshape(-1, repeats, levels, rows, columns).swapaxes(1, 2)
    bands, transform = bands.reshape(-1, rows, columns), None
    if len(numbers) >= 9:
        transform = node_grid(bands[0], Nodes(*numbers[3:5], *numbers[6:8])).transform
    return NodeGrid(bands[:, ::-1], transform, names)


def _sizes(
    file: GridFile, title: bytes, numbers: list[float], count: int
) -> tuple[int, ...] | None:
    """Columns, rows and levels: as given, or from the second line, or from the title."""
    columns, rows = file.placement.columns, file.placement.rows
    if columns or rows:
        return node_counts(
            columns or -(-count // (rows or 1)), rows or -(-count // (columns or 1)), 1
        )
    if len(numbers) >= 2:
        return node_counts(*[*numbers, 1][:3])
    found = next(filter(None, (re.search(pattern, title[:200]) for pattern in _TITLES)), None)
    return node_counts(*header_numbers(found.groups())) if found else None


def _from_coordinates(table: Array, labels: list[bytes]) -> NodeGrid:
    """Rows that give their own X and Y, and fill at least half of an even lattice."""
    found = [
        next((i for i, label in enumerate(labels) if re.fullmatch(pattern, label.lower())), -1)
        for pattern in COORDINATE_NAMES
    ]
    kept = [index for index in range(len(labels)) if index not in found]
    axes = [_axis(table[:, index]) for index in found if index >= 0]
    if not kept or len(axes) < 2 or axes[0] is None or axes[1] is None:
        raise UnknownShape
    (x, dx, across), (y, dy, up) = axes[0], axes[1]
    rows, columns = int(up.max()) + 1, int(across.max()) + 1
    if rows * columns > 2 * len(table) or len(np.unique(up * columns + across)) < len(table):
        raise UnknownShape
    bands = np.full((len(kept), rows, columns), np.nan)
    bands[:, up, across] = table[:, kept].T
    transform = node_grid(bands[0], Nodes(x, y, dx, dy)).transform
    return NodeGrid(bands[:, ::-1], transform, tuple(label_text(labels[index]) for index in kept))


def _axis(places: Array) -> tuple[float, float, Array] | None:
    """The first place, the step, and each row's count of steps."""
    distinct = np.unique(places)
    if len(distinct) < 2 or not np.isfinite(distinct).all():
        return None
    step = np.ptp(distinct) / (len(distinct) - 1)
    steps = (places - distinct[0]) / step
    even = np.abs(steps - np.rint(steps)).max() < 0.05
    return (float(distinct[0]), float(step), np.rint(steps).astype(np.int64)) if even else None


class UnknownShape(Exception):
    """A sound file that does not say how many rows and columns it has."""
