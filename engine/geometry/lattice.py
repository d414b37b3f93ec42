"""Rectangles of cells, and what kriging needs to know about a grid."""

from __future__ import annotations

from typing import NamedTuple, Protocol

import numpy as np

from ..arrays import Array


class Window(NamedTuple):
    """May reach outside the grid."""

    row: int
    column: int
    height: int
    width: int

    @property
    def shape(self) -> tuple[int, int]:
        return self.height, self.width

    @property
    def size(self) -> int:
        return self.height * self.width

    @property
    def rows(self) -> Array:
        return np.arange(self.row, self.row + self.height)

    @property
    def columns(self) -> Array:
        return np.arange(self.column, self.column + self.width)

    def holds(self, rows: Array, columns: Array) -> Array:
        down, across = rows - self.row, columns - self.column
        return (down >= 0) & (down < self.height) & (across >= 0) & (across < self.width)

    def intersection(self, other: Window) -> Window:
        row, column = max(self.row, other.row), max(self.column, other.column)
        bottom = min(self.row + self.height, other.row + other.height)
        right = min(self.column + self.width, other.column + other.width)
        return Window(row, column, max(bottom - row, 0), max(right - column, 0))

    def within(self, outer: Window) -> tuple[slice, slice]:
        """Where this window lies in an array that holds the outer one."""
        row, column = self.row - outer.row, self.column - outer.column
        return slice(row, row + self.height), slice(column, column + self.width)

    def halves(self, by_rows: bool) -> tuple[Window, Window]:
        if by_rows:
            cut = self.height // 2
            rest = self._replace(row=self.row + cut, height=self.height - cut)
            return self._replace(height=cut), rest
        cut = self.width // 2
        rest = self._replace(column=self.column + cut, width=self.width - cut)
        return self._replace(width=cut), rest

    def tiles(self, height: int, width: int) -> list[Window]:
        return [
            Window(row, column, height, width).intersection(self)
            for row in range(self.row, self.row + self.height, height)
            for column in range(self.column, self.column + self.width, width)
        ]

    def even_tiles(self, side: int) -> list[Window]:
        """The fewest that are no longer than `side`, and nearly equal."""
        return self.tiles(*(-(-length // -(-length // side)) for length in self.shape))


class Lattice(Protocol):
    @property
    def height(self) -> int: ...

    @property
    def width(self) -> int: ...

    @property
    def window(self) -> Window: ...

    @property
    def steps(self) -> Array:
        """The ground vectors from a cell to the next row and to the next column."""

    def points(self, rows: Array, columns: Array) -> Array:
        """Ground coordinates, stacked on the first axis, of fractional rows and columns."""


class Widened:
    """A lattice whose window also holds these fractional (row, column)."""

    def __init__(self, lattice: Lattice, cells: Array) -> None:
        low = np.minimum(np.floor(cells.min(0)), 0).astype(int).tolist()
        high = np.maximum(np.floor(cells.max(0)) + 1, lattice.window.shape).astype(int).tolist()
        self.height, self.width = high[0] - low[0], high[1] - low[1]
        self.window = Window(low[0], low[1], self.height, self.width)
        self.steps, self._lattice = lattice.steps, lattice

    def points(self, rows: Array, columns: Array) -> Array:
        return self._lattice.points(rows, columns)
