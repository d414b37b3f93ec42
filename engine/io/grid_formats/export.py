"""One band of a raster as a writer of nodes needs it: upright, and in long strips."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import BinaryIO

import numpy as np

from ...arrays import Array
from ...feedback import Monitor
from ...geometry.lattice import Window
from ...text.translation import tr
from ..grid import BLOCK, Grid
from .nodes import FormatError, Nodes


def upright_nodes(grid: Grid) -> Nodes:
    """From the lower left node, whichever row of the raster holds it."""
    nodes = Nodes.of(tuple(map(float, grid.transform)), grid.height)
    if np.abs(np.subtract(nodes.transform(grid.height), grid.transform)).max() > 0.01 * nodes.dx:
        raise FormatError(tr("this format cannot hold these bands on this grid"))
    if nodes.dy < 0:
        x, y = ([nodes.x, nodes.y] + nodes.axes[1] * (grid.height - 1)).tolist()
        nodes = replace(nodes, x=x, y=y, dy=-nodes.dy)
    return replace(nodes, rotation=round(nodes.rotation, 10) % 360)


class Export:
    """`read` gives a window's values, with NaN for blanks."""

    def __init__(
        self, grid: Grid, title: str, read: Callable[[Window], Array], monitor: Monitor
    ) -> None:
        self.rows, self.columns, self.title = grid.height, grid.width, " ".join(title.split())[:70]
        self._read, self.monitor = read, monitor
        self.nodes, self._south_up = upright_nodes(grid), Nodes.of(grid.transform, 1).dy < 0

    @property
    def limits(self) -> tuple[float, float, float, float]:
        """The first and last X, then Y, of the nodes before any rotation."""
        x, y, dx, dy = self.nodes.x, self.nodes.y, self.nodes.dx, self.nodes.dy
        return x, x + dx * (self.columns - 1), y, y + dy * (self.rows - 1)

    def rows_from_bottom(self) -> Iterator[Array]:
        order = 1 if self._south_up else -1
        for strip in self._strips(BLOCK, self.columns)[::order]:
            yield from self._checked(self._read(strip)[::order])

    def columns_from_top(self) -> Iterator[Array]:
        for strip in self._strips(self.rows, BLOCK):
            yield from self._checked(self._read(strip)[:: -1 if self._south_up else 1].T)

    def _strips(self, height: int, width: int) -> list[Window]:
        return Window(0, 0, self.rows, self.columns).tiles(height, width)

    def _checked(self, lines: Array) -> Iterator[Array]:
        for line in lines:
            self.monitor.check()
            yield line.astype(float)


def write_values(file: BinaryIO, values: Array, pattern: bytes, per_line: int) -> None:
    full, rest = divmod(len(values), per_line)
    lines = (pattern * per_line + b"\n") * full + (pattern * rest + b"\n") * (rest > 0)
    file.write(lines % tuple(values.tolist()))
