"""Reads a raster on another grid: averaged when finer, bilinear when coarser, nearest for classes.

Nodata never enters a result. Every cell's value is the same whatever window asks for it, which
GDAL's warper does not promise.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import sparse

from ...arrays import Array
from ...geometry.lattice import Window
from ..grid import Grid
from ..reprojection import reprojected
from .backend import backend
from .source import Source

_MOST_READ = 4_000_000
_MOST_SAMPLES = 500_000
_FINER = 1.001
_SAMPLES_A_SIDE = 24


class Aligned:
    """`convert` is applied to the source's values before they are resampled."""

    def __init__(
        self,
        source: Source,
        grid: Grid,
        classes: bool = False,
        convert: Callable[[Array], Array] = np.asarray,
    ) -> None:
        self.source, self.grid, self.classes, self._convert = source, grid, classes, convert
        known = bool(source.grid.crs and grid.crs)
        self.reprojected = known and not backend().same_crs(source.grid.crs, grid.crs)
        down, across = np.array([[0, 1, 0], [0, 0, 1]]) + np.array([grid.window.shape]).T / 2
        x, y = self._in_source_crs(down, across)
        rows, columns = source.grid.to_cells(x, y, x[0])
        # A source that circles the globe is read on round it, so that its seam is no edge.
        self._near = float(x[0]) if source.grid.period and np.isfinite(x[0]) else None
        # Source rows and columns crossed by one step down, and by one step across.
        steps = np.nan_to_num(np.array([rows[1:] - rows[0], columns[1:] - columns[0]]).T, nan=1)
        self.ratios = np.linalg.norm(steps, axis=1)
        skew = abs(steps[0, 1]) * grid.height + abs(steps[1, 0]) * grid.width
        self.parallel = not self.reprojected and skew < 1e-4
        self._step = self._interpolation_step() if self.reprojected else 1
        self._shift = None if self.reprojected else self._whole_cell_shift()

    @property
    def resampled(self) -> bool:
        return self._shift is None

    @property
    def placing(self) -> Array:
        """The source's size, and the rows and columns in it of nine points of the grid."""
        rows, columns = (np.array([0.05, 0.5, 0.95]) * side for side in self.grid.window.shape)
        # Far from zero, so that a relative tolerance is a small share of a cell.
        places = 1e4 + np.ravel(self._locate(rows[:, None], columns))
        return np.r_[self.source.grid.window.shape, places]

    @property
    def _reach(self) -> Window:
        """The source's cells, and their repeats on either side if it circles the globe."""
        grid = self.source.grid
        return Window(0, -3 * grid.period, grid.height, grid.width + 6 * grid.period)

    def _whole_cell_shift(self) -> tuple[int, int] | None:
        corners = np.array([[0, 0, 1], [0, 1, 0]]) * [[self.grid.height], [self.grid.width]]
        shift = np.array(self._locate(*corners)) - corners
        whole = np.rint(shift[:, :1])
        return (int(whole[0, 0]), int(whole[1, 0])) if np.abs(shift - whole).max() < 1e-4 else None

    def _in_source_crs(self, rows: Array, columns: Array) -> tuple[Array, Array]:
        x, y = self.grid.to_map(rows, columns)
        if self.reprojected:
            crs = self.grid.crs, self.source.grid.crs
            moved = reprojected(x.ravel(), y.ravel(), *crs, self.source.name)
            x, y = (part.reshape(x.shape) for part in moved)
        return x, y

    def _locate(self, rows: Array, columns: Array) -> tuple[Array, Array]:
        """Fractional rows and columns of the grid, as the source's."""
        return self.source.grid.to_cells(*self._in_source_crs(rows, columns), self._near)

    def _values(self, band: int, window: Window) -> Array:
        return self._convert(self.source.read(band, window))

    def _interpolation_step(self) -> int:
        """How many cells apart exact reprojections may be, for a hundredth of a source cell."""
        rows = np.linspace(0, self.grid.height, 5)[:, None]
        columns = np.linspace(0, self.grid.width, 5)
        exact = np.array(self._locate(rows, columns))
        for step in (32, 16, 8, 4, 2):
            for down, across in ((step / 2, 0), (0, step / 2)):
                ends = [
                    self._locate(rows + side * down, columns + side * across) for side in (-1, 1)
                ]
                if not np.abs(np.mean(ends, axis=0) - exact).max() < 0.005:
                    break
            else:
                return step
        return 1

    def read(self, band: int, window: Window) -> Array:
        if self._shift is not None:
            moved = Window(
                window.row + self._shift[0], window.column + self._shift[1], *window.shape
            )
            return self._values(band, moved)
        self.source.monitor.check()
        cost = window.size * np.maximum(self.ratios, 1).prod()
        if window.size > 1 and cost > (_MOST_READ if self.parallel else _MOST_SAMPLES / 4):
            by_rows = window.height >= window.width
            halves = [self.read(band, half) for half in window.halves(by_rows)]
            return np.concatenate(halves, axis=0 if by_rows else 1)
        return self._read_parallel(band, window) if self.parallel else self._read_any(band, window)

    def _read_parallel(self, band: int, window: Window) -> Array:
        """Rows and columns resample apart, so weights are exact and the work is two products."""
        corner = np.array([window.row + 0.5]), np.array([window.column + 0.5])
        centres = (
            self._locate(window.rows + 0.5, corner[1])[0],
            self._locate(corner[0], window.columns + 0.5)[1],
        )
        reach = self._reach
        limits = (reach.row, reach.height), (reach.column, reach.column + reach.width)
        down, across = (
            _Axis(middle, ratio, ends, self.classes)
            for middle, ratio, ends in zip(centres, self.ratios, limits)
        )
        if not (down.count and across.count):
            return np.full(window.shape, np.nan)
        values = self._values(band, Window(down.first, across.first, down.count, across.count))
        valid = np.isfinite(values)
        weight = down.weights @ valid.astype(float) @ across.weights.T
        covered = down.holders @ valid.astype(float) @ across.holders.T > 1e-6
        total = down.weights @ np.where(valid, values, 0.0) @ across.weights.T
        return np.divide(total, weight, out=np.full(window.shape, np.nan), where=covered)

    def _read_any(self, band: int, window: Window) -> Array:
        averaged = not self.classes and self.ratios.max() > 1.25
        down, across = np.minimum(np.ceil(2 * self.ratios), _SAMPLES_A_SIDE).astype(int)
        down, across = (down, across) if averaged else (1, 1)
        rows, columns = self._positions(
            window.row + (np.arange(window.height * down) + 0.5) / down,
            window.column + (np.arange(window.width * across) + 0.5) / across,
        )
        inside = self._reach.holds(rows, columns)
        if not inside.any():
            return np.full(window.shape, np.nan)
        rows, columns = rows[inside], columns[inside]
        top, left = int(rows.min()) - 1, int(np.floor(columns.min())) - 1
        part = Window(top, left, int(rows.max()) + 2 - top, int(columns.max()) + 2 - left)
        values = self._values(band, part)
        rows, columns = rows - top, columns - left
        found = values[rows.astype(np.intp), columns.astype(np.intp)]
        if not (averaged or self.classes):
            found = _bilinear(values, rows, columns, np.isfinite(found))
        samples = np.full(inside.shape, np.nan)
        samples[inside] = found
        samples = samples.reshape(window.height, down, window.width, across)
        count = np.isfinite(samples).sum((1, 3))
        return np.where(count > 0, np.nansum(samples, (1, 3)) / np.maximum(count, 1), np.nan)

    def _positions(self, rows: Array, columns: Array) -> tuple[Array, Array]:
        """As _locate for every pair, interpolating between nodes that are fixed to the grid."""
        if self._step == 1:
            return self._locate(rows[:, None], columns)
        row, down = np.divmod(rows / self._step, 1)
        column, across = np.divmod(columns / self._step, 1)
        node_rows, node_columns = (np.arange(v[0], v[-1] + 2) * self._step for v in (row, column))
        nodes = np.array(self._locate(node_rows[:, None], node_columns))
        if self._jumps(nodes):
            return self._locate(rows[:, None], columns)
        i, j = (row - row[0]).astype(np.intp), (column - column[0]).astype(np.intp)
        nodes = nodes[:, i] + (nodes[:, i + 1] - nodes[:, i]) * down[:, None]
        found = nodes[..., j] + (nodes[..., j + 1] - nodes[..., j]) * across
        return found[0], found[1]

    def _jumps(self, nodes: Array) -> bool:
        """Whether the longitudes wrap round between two of the nodes."""
        grid = self.source.grid
        x = grid.to_map(*nodes)[0]
        wraps = (np.abs(np.diff(x, axis=axis)) > grid.turn / 2 for axis in (0, 1))
        return bool(grid.turn) and any(wrap.any() for wrap in wraps)


class _Axis:
    """Weights of the source's cells in each output cell, along rows or along columns.

    An output cell has data if one of its `holders` does.
    """

    def __init__(self, centres: Array, ratio: float, ends: tuple[int, int], classes: bool) -> None:
        # A box one source cell wide weighs its two cells exactly as linear interpolation does.
        half = max(ratio, 1.0) / 2
        cells = np.floor(centres - half)[:, None] + np.arange(int(2 * half) + 2)
        middle = centres[:, None]
        overlap = np.minimum(cells + 1, middle + half) - np.maximum(cells, middle - half)
        overlap[overlap < 1e-9] = 0
        nearest = (cells == np.floor(middle + 1e-9)).astype(float)
        inside = (cells >= ends[0]) & (cells < ends[1])
        self.first = int(cells[inside].min(initial=ends[1]))
        self.count = max(int(cells[inside].max(initial=ends[0] - 1)) + 1 - self.first, 0)
        place = np.nonzero(inside)[0], (cells[inside] - self.first).astype(np.intp)
        self.weights, self.holders = (
            sparse.csr_matrix((weights[inside], place), (len(centres), max(self.count, 1)))
            for weights in (
                nearest if classes else overlap,
                overlap if ratio > _FINER and not classes else nearest,
            )
        )


def _bilinear(values: Array, rows: Array, columns: Array, covered: Array) -> Array:
    (row, down), (column, across) = np.divmod(rows - 0.5, 1), np.divmod(columns - 0.5, 1)
    i, j = row.astype(np.intp), column.astype(np.intp)
    total, weight = np.zeros((2, len(rows)))
    for below, vertical in enumerate((1 - down, down)):
        for right, horizontal in enumerate((1 - across, across)):
            corner = values[i + below, j + right]
            share = vertical * horizontal * np.isfinite(corner)
            total += share * np.nan_to_num(corner)
            weight += share
    return np.divide(total, weight, out=np.full(len(rows), np.nan), where=covered)
