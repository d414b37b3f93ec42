"""Surfer's text grids. GDAL reads its two binary forms as they are meant."""

from __future__ import annotations

import re

import numpy as np

from .grid_file import GridFile, incomplete_header, plain_text
from .nodes import NodeGrid, Nodes, node_counts, node_grid, require_count, step_between

_HEADER_WORDS = 8
_BLANK_FROM = 1.7e38


def matches(head: bytes) -> bool:
    return bool(re.match(rb"\s*DSAA\s", plain_text(head)))


def read(file: GridFile) -> NodeGrid:
    numbers = file.numbers(plain_text(file.data).partition(b"DSAA")[2])
    if len(numbers) < _HEADER_WORDS:
        raise incomplete_header()
    columns, rows, west, east, south, north = numbers[:6].tolist()
    rows, columns = node_counts(rows, columns)
    values = numbers[_HEADER_WORDS:]
    require_count(len(values), rows * columns)
    values[values >= _BLANK_FROM] = np.nan
    nodes = Nodes(west, south, step_between(west, east, columns), step_between(south, north, rows))
    return node_grid(values.reshape(rows, columns), nodes)
