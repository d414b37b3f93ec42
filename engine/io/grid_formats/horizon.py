"""Seismic horizons as text: a row a trace, with its inline, crossline, X, Y and values.

No header says where the grid lies, or which column is which. The line numbers are the two whole
columns of which two others, X and Y, are a linear function; that function places the grid.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from ...arrays import Array
from ...text.translation import tr
from .grid_file import COORDINATE_NAMES, GridFile, is_number, label_text, plain_text, without_lines
from .nodes import FormatError, NodeGrid, node_counts

_FEWEST_COLUMNS = 5
_MOST_COLUMNS = 40
_FEWEST_TRACES = 4
_SAMPLED_TRACES = 2000
_MOST_LINES = 1_000_000
# How far a trace may lie from its node, in cells. Coordinates are often rounded to whole metres.
_SLACK = 0.25
_ROW = re.compile(rb"^[ \t]*(?:[-+.\d][-+.\deEdD]*[ \t,;]+){4}[^\n]*", re.MULTILINE)
# Charisma labels both line numbers in every row.
_LABELS = re.compile(rb"(?:INLINE|XLINE)[ \t]*:")
_REMARKS = rb"[#!@]|EO[BDF]|END"
_EMPTY_CELL = re.compile(rb",[ \t]*(?=[,\n])")


@dataclass(frozen=True)
class _Layout:
    """Which columns hold what. `scale` is the distance from one line number to the next."""

    lines: list[int]
    places: list[int]
    skewed: bool
    scale: float


def matches(head: bytes) -> bool:
    if b"\0" in head:
        return False
    names, body, width = _parts(head)
    rows = [line.replace(b",", b" ").split()[:width] for line in body.split(b"\n")[:-1]]
    rows = [row for row in rows[:_SAMPLED_TRACES] if len(row) == width]
    if not _FEWEST_COLUMNS <= width <= _MOST_COLUMNS or len(rows) < _FEWEST_TRACES:
        return False
    table = np.array([[_number(word) for word in row] for row in rows])
    return _layout(table, names) is not None


def read(file: GridFile) -> NodeGrid:
    names, body, width = _parts(file.data)
    values = file.numbers(body)
    if len(values) % width:
        raise FormatError(tr("its rows do not all have {count} values").format(count=width))
    table = values.reshape(-1, width)
    spread = np.random.default_rng(0).choice(len(table), min(len(table), _SAMPLED_TRACES), False)
    layout = _layout(table[spread], names)
    if layout is None or not _are_line_numbers(table[:, layout.lines]).all():
        raise _uneven_error()
    is_northing_first = _is_named(names, layout.places[0], COORDINATE_NAMES[1])
    places = table[:, layout.places[::-1] if is_northing_first else layout.places]
    kept = [column for column in range(width) if column not in layout.lines + layout.places]
    cells, transform = _cells(table[:, layout.lines], places)
    shape = node_counts(*(cells.max(0) + 1), len(kept))[:2]
    bands = np.full((len(kept), *shape), np.nan)
    rows, columns = cells.T
    bands[:, rows, columns] = table[:, kept].T
    if not np.array_equal(bands[:, rows, columns], table[:, kept].T, equal_nan=True):
        raise FormatError(tr("it has several values for one trace, where one horizon has one"))
    return NodeGrid(bands, transform, tuple(label_text(names[at]) if names else "" for at in kept))


def _parts(data: bytes) -> tuple[list[bytes], bytes, int]:
    """The columns' names, if they have any; the rows, as plain numbers; and how many a row has."""
    text = _LABELS.sub(b" ", plain_text(data))
    first = _ROW.search(text)
    if first is None:
        return [], b"", 0
    heading = text[: first.start()].rstrip().rpartition(b"\n")[2].lstrip(b"#!@ \t")
    body = without_lines(text[first.start() :], _REMARKS) + b"\n"
    if re.search(rb"\d[ \t;]+-?\d", first[0]):
        body = re.sub(rb",(?=\d)", b".", body)  # something else parts the values
    body = _EMPTY_CELL.sub(b",nan", body.replace(b";", b","))
    width = len(body.lstrip()[:10_000].partition(b"\n")[0].replace(b",", b" ").split())
    for pattern in (rb'"[^"]*"|[^\s,;]+', rb"[^\t,;]+"):
        names = [name.strip(b' "') for name in re.findall(pattern, heading)]
        if len(names) == width:
            return names, body, width
    return [], body, width


def _is_named(names: list[bytes], column: int, pattern: bytes) -> bool:
    return bool(names and re.fullmatch(pattern, names[column].lower()))


def _number(word: bytes) -> float:
    return float(word.lower().replace(b"d", b"e").strip(b'"')) if is_number(word) else np.nan


def _are_line_numbers(numbers: Array) -> Array:
    return (np.abs(numbers) < _MOST_LINES) & (numbers == np.rint(numbers))


def _layout(table: Array, names: list[bytes]) -> _Layout | None:
    """On a north-up grid of whole metres either pair gives the other. Lines are the finer one."""
    pairs = [[first, first + 1] for first in range(table.shape[1] - 1)]
    found = [
        _tried(table, lines, places)
        for lines, places in permutations(pairs, 2)
        if abs(lines[0] - places[0]) > 1
        and _are_line_numbers(table[:, lines]).mean() > 0.95
        and not _is_named(names, lines[0], b"|".join(COORDINATE_NAMES))
    ]
    return min(filter(None, found), key=lambda one: (one.skewed, one.scale < 1), default=None)


def _tried(table: Array, lines: list[int], places: list[int]) -> _Layout | None:
    """Most rows decide, so that a horizon with a damaged row is still known, and refused."""
    usable = _are_line_numbers(table[:, lines]).all(1) & (np.abs(table[:, places]) < 1e15).all(1)
    numbers = table[usable][:, lines]
    xy = table[usable][:, places]
    if len(numbers) < _FEWEST_TRACES:
        return None
    _, _, misses = _fitted(numbers, xy)
    best = misses <= np.quantile(misses, 0.9)
    _, steps, misses = _fitted(numbers[best], xy[best])
    lengths = np.linalg.norm(steps, axis=1)
    cell = (lengths * _increments(numbers)).max()
    is_spread = _span_a_plane(steps) or _are_along_one_line(numbers[best])
    if not (np.median(misses) < _SLACK * cell and is_spread):
        return None
    skewed = abs(steps[0] @ steps[1]) > 0.02 * lengths.prod()
    return _Layout(lines, places, bool(skewed), float(lengths.max()))


def _fitted(numbers: Array, xy: Array) -> tuple[Array, Array, Array]:
    """The place of number (0, 0), the step of each number as a row, and each trace's miss."""
    centred = numbers - numbers.mean(0)
    middle = xy.mean(0)
    steps = np.linalg.lstsq(centred.T @ centred, centred.T @ (xy - middle), rcond=1e-12)[0]
    misses = np.linalg.norm(xy - middle - centred @ steps, axis=1)
    return middle - numbers.mean(0) @ steps, steps, misses


def _span_a_plane(steps: Array) -> bool:
    lengths = np.linalg.norm(steps, axis=1)
    area = abs(steps[0, 0] * steps[1, 1] - steps[0, 1] * steps[1, 0])
    return bool(area > 0.1 * lengths.prod() and lengths.min() > 1e-4 * lengths.max())


def _are_along_one_line(numbers: Array) -> bool:
    """As the start of a large file is."""
    are_distinct = 2 * len(np.unique(numbers, axis=0)) > len(numbers)
    return bool(are_distinct and np.linalg.matrix_rank(numbers - numbers[0]) < 2)


def _increments(numbers: Array) -> Array:
    """Surveys often number only every second or fourth line."""
    return np.maximum(np.gcd.reduce((numbers - numbers.min(0)).astype(np.int64)), 1)


def _cells(numbers: Array, xy: Array) -> tuple[Array, tuple[float, ...]]:
    """Each trace's row and column, and GDAL's six numbers, of the raster nearest to north-up."""
    cells = (numbers - numbers.min(0)).astype(np.int64) // _increments(numbers)
    if not (np.abs(xy) < 1e15).all():
        raise _uneven_error()
    _, steps, misses = _fitted(cells, xy)
    lengths = np.linalg.norm(steps, axis=1)
    if not (misses.max() < _SLACK * lengths.min() and _span_a_plane(steps)):
        raise _uneven_error()
    order = np.argsort(np.abs(steps[:, 0]) / lengths)
    backward = [steps[order[0], 1] > 0, steps[order[1], 0] < 0]
    cells = np.where(backward, cells.max(0)[order] - cells[:, order], cells[:, order])
    _, steps, _ = _fitted(cells, xy)
    # What is left of rounded coordinates must not turn a north-up grid.
    steps[np.abs(steps) * cells.max(0)[:, None] < 0.02 * lengths.min()] = 0
    digits = 9 - int(np.log10(lengths.min()))
    down, across = steps.round(digits)
    x, y = (xy.mean(0) - (cells.mean(0) + 0.5) @ steps).round(digits - 3)
    return cells, tuple(map(float, (x, across[0], down[0], y, across[1], down[1])))


def _uneven_error() -> FormatError:
    return FormatError(tr("its X and Y do not lie on an even grid of its inlines and crosslines"))
