"""The cells that stand for a polygon, and the ground that each stands for."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..geometry.lattice import Window
from ..io.polygons import GriddedArea

# Up to this many cells, counting their centres may miss a polygon's area by too much.
_FEW_CELLS, _TOLERANCE = 50, 0.1


class PolygonCells:
    """Those whose centres it holds, each counted whole, as in a summary of realizations.

    Where that would misstate its area, it is `small`: the cells then share its true area. One that
    holds no centre takes the cells along its outline.
    """

    def __init__(self, area: GriddedArea) -> None:
        self._area, self.window, self.share_on_grid = area, area.window, area.share_on_grid
        self.size, self.small = area.size * self.share_on_grid, False
        self._listed: tuple[Array, Array] | None = None
        self._packed: dict[Window, Array] = {}
        if not (self.window.size and self.size <= _FEW_CELLS):
            return
        tiles = self.window.tiles(2048, 2048)
        cells = np.vstack([np.argwhere(area.cells(tile)) + tile[:2] for tile in tiles])
        weights, perimeter = np.ones(len(cells)), np.hypot(*np.diff(area.outline)).sum()
        if len(cells) > min(self.size + perimeter + 2, 2 * _FEW_CELLS):
            # Its outline crosses itself, so its size means nothing.
            self.size, self.share_on_grid = len(cells), self.share_on_grid or 1.0
        elif abs(len(cells) - self.size) > _TOLERANCE * self.size > 0:
            if not len(cells):
                outline = np.floor(area.outline).astype(int).T
                outline = outline[self.window.holds(*outline.T)]
                cells, weights = np.unique(outline, axis=0, return_counts=True)
            self.small, weights = True, weights * self.size / max(weights.sum(), 1)
        self._listed = cells, weights

    def within(self, part: Window) -> Array:
        """How much of each cell of a part of its window counts: marks, or else shares."""
        if self._listed is None:
            if part not in self._packed:
                self._packed[part] = np.packbits(self._area.cells(part))
            return np.unpackbits(self._packed[part], count=part.size).reshape(part.shape).view(bool)
        cells, weights = self._listed
        held, shares = part.holds(*cells.T), np.zeros(part.shape)
        shares[tuple((cells[held] - part[:2]).T)] = weights[held]
        return shares

    def forget(self, part: Window) -> None:
        """Its marks, which are kept as they are asked for twice."""
        self._packed.pop(part, None)
