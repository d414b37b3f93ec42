"""Where a raster's cells lie."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..geometry.ellipsoid import to_plane
from ..geometry.lattice import Window

BLOCK = 256


@dataclass(frozen=True)
class Grid:
    """`transform` is GDAL's six numbers; `crs` is WKT or empty.

    `radians` is the size of a geographic CRS's unit, and 0 for any other CRS. `focus` is the
    longitude and latitude about which such a grid's distances are true, if not its centre.
    """

    transform: tuple[float, ...]
    height: int
    width: int
    crs: str = ""
    radians: float = 0.0
    focus: tuple[float, float] | None = None

    @property
    def window(self) -> Window:
        return Window(0, 0, self.height, self.width)

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east, north."""
        x, y = self.to_map(
            np.array([0, 0, 1, 1]) * self.height, np.array([0, 1, 0, 1]) * self.width
        )
        return float(x.min()), float(y.min()), float(x.max()), float(y.max())

    @property
    def centre(self) -> tuple[float, float]:
        west, south, east, north = self.bounds
        return (west + east) / 2, (south + north) / 2

    @property
    def fits_degrees(self) -> bool:
        """Whether the cells' centres could be longitudes and latitudes."""
        rows, columns = np.array([0.5, self.height - 0.5]), np.array([0.5, self.width - 0.5])
        x, y = self.to_map(rows[:, None], columns)
        return bool(np.abs(x).max() < 541 and np.ptp(x) < 362 and np.abs(y).max() < 90.01)

    @property
    def turn(self) -> float:
        """360 degrees in the CRS's units, or 0 unless it is geographic."""
        return 2 * np.pi / self.radians if self.radians else 0.0

    @property
    def period(self) -> int:
        """After how many columns a grid that circles the globe repeats. 0 for any other."""
        _, x_across, x_down, _, y_across, _ = self.transform
        if not self.radians or x_down or y_across:
            return 0
        columns = self.turn / abs(x_across)
        whole = round(columns)
        return whole if whole <= self.width and abs(columns - whole) < 0.05 else 0

    @property
    def steps(self) -> Array:
        """The ground vectors to the next row and to the next column, at the focus or centre."""
        start = np.array(self.window.shape) / 2
        if self.focus is not None:
            near = np.ravel(self.to_cells(*np.array(self.focus)[:, None])) - 0.5
            start = np.clip(near, 0, np.array(self.window.shape) - 1)
            start += 0.5 * np.array([start[0] == 0, 0])  # the top edge may be a pole
        points = self.points(*(start[:, None] + np.array([[0, 1, 0], [0, 0, 1]]))).T
        return points[1:] - points[0]

    @property
    def cell_size(self) -> float:
        """The shorter side on the ground."""
        return float(np.linalg.norm(self.steps, axis=1).min())

    def wrapped(self, columns: Array) -> Array:
        """Columns that run on past the seam of a grid that circles the globe, as its own."""
        return columns % self.period if self.period else columns

    def to_map(self, rows: Array, columns: Array) -> Array:
        """X and Y, stacked, of fractional rows and columns; 0.5 is a first cell's centre."""
        x0, x_across, x_down, y0, y_across, y_down = self.transform
        result = np.empty((2, *np.broadcast_shapes(rows.shape, columns.shape)))
        np.add(x0 + x_down * rows, x_across * columns, out=result[0])
        np.add(y0 + y_down * rows, y_across * columns, out=result[1])
        return result

    def to_cells(self, x: Array, y: Array, near: float | None = None) -> tuple[Array, Array]:
        """Fractional rows and columns. Longitudes go to the turn nearest `near`, or the centre."""
        x0, x_across, x_down, y0, y_across, y_down = self.transform
        if self.radians:
            x = x - self.turn * np.rint(
                (x - (self.centre[0] if near is None else near)) / self.turn
            )
        area = x_across * y_down - x_down * y_across
        x, y = x - x0, y - y0
        return (y * x_across - x * y_across) / area, (x * y_down - y * x_down) / area

    def holding_cells(self, cells: Array) -> Array:
        """Stacked rows and columns of fractional (row, column). The far edge is the last cell."""
        size = np.array(self.window.shape)
        whole = np.where(np.abs(cells - size) < 1e-9, size - 1, np.floor(np.clip(cells, -1e9, 1e9)))
        return whole.astype(np.int64).T

    def to_plane(self, x: Array, y: Array) -> Array:
        """The plane in which distances are measured: the map's own, or metres if geographic."""
        if not self.radians:
            return np.array([x, y])
        longitude, latitude = self.focus or self.centre
        centre = longitude * self.radians, latitude * self.radians
        return to_plane(x * self.radians, y * self.radians, centre)

    def points(self, rows: Array, columns: Array) -> Array:
        on_map = self.to_map(rows, columns)
        return self.to_plane(*on_map) if self.radians else on_map

    def part(self, window: Window) -> Grid:
        x, y = self.to_map(np.array([window.row]), np.array([window.column]))[:, 0]
        _, x_across, x_down, _, y_across, y_down = self.transform
        transform = (float(x), x_across, x_down, float(y), y_across, y_down)
        return replace(self, transform=transform, height=window.height, width=window.width)

    def tiles(self, layers: int = 1, values: int = 6_000_000) -> list[Window]:
        """Wide windows of whole blocks, each holding about `values` numbers in all its layers."""
        return self._tiles_of(int(np.clip(values // (layers * BLOCK**2), 1, 16)))

    def shares(self, layers: int = 1) -> list[Window]:
        """Tiles for workers: enough for many, and the same however many there are."""
        blocks = np.clip(self.window.size // (64 * BLOCK**2), 2, 8)
        return self._tiles_of(int(np.clip(4_000_000 // (max(layers, 1) * BLOCK**2), 1, blocks)))

    def _tiles_of(self, blocks: int) -> list[Window]:
        across = min(blocks, -(-self.width // BLOCK))
        return self.window.tiles(blocks // across * BLOCK, across * BLOCK)
