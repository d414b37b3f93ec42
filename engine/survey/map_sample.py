"""An even sample of the cells that will be mapped: where a map is judged before it is made."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..geometry.ordering import shuffled
from ..io.grid import Grid
from ..io.polygons import Area, GriddedArea

# Cells that are read, of which some may prove to be nodata; and cells that are kept.
_OFFERED, _KEPT = 40_000, 4000


@dataclass(frozen=True)
class MapSample:
    """In a shuffled order, so that any first rows are a sample too. `values` is by variables."""

    xy: Array
    cells: Array
    values: Array
    trend: Array | None = None

    def only(self, rows: Array | slice) -> MapSample:
        trend = None if self.trend is None else self.trend[rows]
        return MapSample(self.xy[rows], self.cells[rows], self.values[rows], trend)

    def with_columns(self, columns: list[int]) -> MapSample:
        """A column past the last is a variable that no cell knows."""
        padded = np.column_stack([self.values, np.full(len(self.xy), np.nan)])
        return replace(
            self, values=padded[:, np.minimum(columns, self.values.shape[1]).astype(int)]
        )


def offered_cells(grid: Grid, mask: Area | None, monitor: Monitor) -> Array:
    """Stacked rows and columns of every n-th cell in the mask, however small a part that is."""
    area = GriddedArea(mask, grid) if mask else None
    tiles = (area.window if area else grid.window).tiles(2048, 2048)
    count = sum(int(area.cells(tile).sum()) if area else tile.size for tile in tiles)
    stride, found = max(1, int(np.ceil(np.sqrt(count / _OFFERED)))), [np.empty((2, 0), int)]
    for tile in tiles:
        monitor.check()
        rows, columns = (each[each % stride == stride // 2] for each in (tile.rows, tile.columns))
        cells = np.array(np.meshgrid(rows, columns, indexing="ij")).reshape(2, -1)
        if area:
            cells = cells[:, area.cells(tile)[cells[0] - tile.row, cells[1] - tile.column]]
        found.append(cells)
    return np.hstack(found)


@dataclass(frozen=True)
class OfferedCells:
    """`cells` holds stacked rows and columns, and `values` a column for each layer of the stack."""

    cells: Array
    values: Array
    trend: Array | None

    def of_layers(self, layers: Sequence[int | None]) -> OfferedCells:
        """Those that the trend and any of these layers cover. None is a field of the wells."""
        values = np.full((len(self.values), len(layers)), np.nan)
        rasters = [column for column, layer in enumerate(layers) if layer is not None]
        values[:, rasters] = self.values[:, [layer for layer in layers if layer is not None]]
        covered = np.isfinite(values).any(1) | (not rasters)
        return replace(self, values=values).only(
            covered if self.trend is None else covered & np.isfinite(self.trend)
        )

    def only(self, rows: Array) -> OfferedCells:
        trend = None if self.trend is None else self.trend[rows]
        return OfferedCells(self.cells[:, rows], self.values[rows], trend)

    def sample(self, grid: Grid) -> MapSample | None:
        if not len(self.values):
            return None
        some = self.only(shuffled(len(self.values))[:_KEPT])
        centres = some.cells + 0.5
        return MapSample(grid.points(*centres).T, centres.T, some.values, some.trend)
