"""Geosoft's Grid eXchange Files: rotated, stored from any corner, scaled and compressed."""

from __future__ import annotations

import re

import numpy as np

from ...arrays import Array
from ...text.translation import tr
from .grid_file import (
    GridFile,
    header_numbers,
    incomplete_header,
    is_number,
    plain_text,
    without_lines,
)
from .nodes import FormatError, NodeGrid, Nodes, blanked, node_counts, node_grid, require_count

# Only a label's first four letters count.
_LABEL = re.compile(rb"\n#([A-Z_]{4})[^\n]*")
_ZERO, _DUMMY, _REPEAT = b'%!"'
# By #SENSE: whether the stored rows stand upright, start at the top, and start at the right.
_SENSES = {
    1: (False, False, False),
    -1: (True, False, False),
    2: (True, True, False),
    -2: (False, True, False),
    3: (False, True, True),
    -3: (True, True, True),
    4: (True, False, True),
    -4: (False, False, True),
}


def matches(head: bytes) -> bool:
    return {b"POIN", b"ROWS"} <= set(_LABEL.findall(b"\n" + plain_text(head)))


def read(file: GridFile) -> NodeGrid:
    text = b"\n" + plain_text(file.data)
    start = re.search(rb"\n#GRID\b[^\n]*", text)
    if start is None:
        raise incomplete_header()
    parts = _LABEL.split(without_lines(text[: start.start()], b"!"))
    objects = {
        label: re.findall(rb'"[^"]*"|[^\s,]+', lines.lstrip().partition(b"\n")[0][:1000])
        for label, lines in zip(parts[1::2], parts[2::2])
    }

    def number(label: bytes, default: float) -> float:
        return header_numbers(objects[label], 1)[0] if label in objects else default

    rows, points = node_counts(number(b"ROWS", 0), number(b"POIN", 0))
    body, digits, sense = text[start.end() :], number(b"GTYP", 0), number(b"SENS", 1)
    if digits not in range(9) or sense not in _SENSES:
        raise FormatError(tr("its #GTYPE or #SENSE is not one that the format has"))
    if digits:
        values = _expanded(body, int(digits), rows * points)
    else:
        values = blanked(file.numbers(without_lines(body, b"!")), number(b"DUMM", np.nan))
        require_count(len(values), rows * points)
    scale, offset = header_numbers(objects.get(b"TRAN", [b"1", b"0"]), 2)
    with np.errstate(over="ignore", invalid="ignore"):
        values = (values * scale + offset).reshape(rows, points)

    dx, dy = number(b"PTSE", 1), number(b"RWSE", 1)
    upright, from_top, from_right = _SENSES[int(sense)]
    if upright:
        values, dx, dy = values.T, dy, dx
    if from_top or from_right:
        doubt = tr("its origin is taken as the bottom left node, though it is stored from another")
        file.doubts.append(doubt)
    unit = objects.get(b"UNIT", [])[:2]
    if len(unit) == 2 and unit[1].strip(b"0.") != b"1" and b"MAP_" not in objects:
        doubt = tr("its coordinates are in {unit}, so it needs a CRS in that unit")
        file.doubts.append(doubt.format(unit=unit[0].strip(b'"').decode("latin-1")))
    nodes = Nodes(number(b"XORI", 0), number(b"YORI", 0), dx, dy, number(b"ROTA", 0))
    grid = node_grid(values[:: -1 if from_top else 1, :: -1 if from_right else 1], nodes)
    if _limits_disagree(text[: start.start()], nodes, values.shape):
        doubt = tr("its ##XMAX and ##YMAX do not fit its origin and rotation; check where it lies")
        file.doubts.append(doubt)
    return grid


def _limits_disagree(header: bytes, nodes: Nodes, shape: tuple[int, ...]) -> bool:
    """These are no part of the format, but may show that a writer meant its angle otherwise."""
    words = [re.search(rb"\n##%bMAX\s+(\S+)" % axis, header) for axis in (b"X", b"Y")]
    given = [word[1] for word in words if word and is_number(word[1])]
    if len(given) < 2:
        return False
    counts = np.array(shape[::-1]) - 1
    sides = nodes.axes * counts[:, None]
    # Of the unrotated grid, the far corner, the bounding box's corner, and the box's size.
    meanings = counts * [nodes.dx, nodes.dy], sides.sum(0), sides.clip(0).sum(0), abs(sides).sum(0)
    misses = np.abs(np.subtract(header_numbers(given), [nodes.x, nodes.y]) - meanings).max(1)
    return bool(misses.min() > 2 * max(abs(nodes.dx), abs(nodes.dy)))


def _expanded(body: bytes, digits: int, count: int) -> Array:
    """Numbers in base 90. A repeat mark is followed by how many times, and then by the value."""
    letters = np.frombuffer(without_lines(body, rb"\$").translate(None, b" \t\n"), np.uint8)
    words = letters[: len(letters) // digits * digits].reshape(-1, digits)
    dummies, marks = words[:, 0] == _DUMMY, np.flatnonzero(words[:, 0] == _REPEAT)
    plain = ~dummies
    plain[marks] = False
    whole_runs = (np.diff(np.r_[marks, len(words)]) >= 3).all() and plain[marks + 1].all()
    if not whole_runs or ((words[plain] < _ZERO) | (words[plain] >= _ZERO + 90)).any():
        raise FormatError(tr("its compressed values are garbled"))
    values = np.zeros(len(words))
    for digit in words.T:
        values = values * 90 + digit - _ZERO
    times = np.ones(len(words))
    times[marks + 2], times[marks], times[marks + 1] = values[marks + 1], 0, 0
    require_count(int(times.sum()), count)
    values[dummies] = np.nan
    return np.repeat(values, times.astype(np.intp))
