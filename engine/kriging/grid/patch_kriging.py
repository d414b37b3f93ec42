"""Kriges rectangles of cells from one patch's wells."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...geometry.lattice import Lattice, Window
from .block_plan import plan_blocks
from .farfield import Expansion
from .noise_variants import NoiseCorrections
from .predictor import Predictor, WeightsWanted

# Below this share of a block, its wanted cells are quicker one by one.
_DENSE = 0.3


class PatchKriging:
    """`cells` holds the wells' fractional (row, column)."""

    def __init__(self, lattice: Lattice, cells: Array, predictor: Predictor) -> None:
        self.lattice, self.cells, self.predictor = lattice, cells, predictor
        self._on_centres = bool((np.abs(cells % 1 - 0.5) < 1e-3).all(1).any())

    def over(self, piece: Window, chosen: Array, wanted: WeightsWanted | None = None) -> Array:
        """The columns and the variance, by rows by columns. Only the chosen cells are right."""
        predictor, xy, variogram = (
            self.predictor,
            self.predictor.system.sites.xy,
            self.predictor.variogram,
        )
        found = np.zeros((predictor.columns.shape[1] + 1, *piece.shape), np.float32)
        # Across faults, covariances are not smooth.
        smooth = predictor.dtype is np.float32 and not variogram.barrier
        blocks = [(piece, False)]
        if smooth and np.count_nonzero(chosen) > _DENSE * piece.size:
            blocks = plan_blocks(self.lattice, piece, xy, variogram)
        while blocks:
            block, expanded = blocks.pop()
            place = block.within(piece)
            share = np.count_nonzero(chosen[place]) / block.size
            own = wanted and wanted._replace(slots=wanted.slots[place])
            out = found[(slice(None), *place)]
            if share > (_DENSE if expanded else 0.9):
                weighed = wanted and wanted.wells
                far = (
                    Expansion(predictor, self.lattice, block, self.cells, weighed)
                    if expanded
                    else None
                )
                if far is not None and not far.is_sound:
                    for half in block.halves(block.height >= block.width):
                        blocks += plan_blocks(self.lattice, half, xy, variogram)
                    continue
                self._fill(block.rows[:, None], block.columns, out, far, own)
            elif share:
                rows, columns = np.nonzero(chosen[place])
                own = own and own._replace(slots=own.slots[rows, columns, None])
                some = np.empty((len(found), len(rows), 1), np.float32)
                self._fill(
                    block.row + rows[:, None], block.column + columns[:, None], some, None, own
                )
                out[:, rows, columns] = some[..., 0]
        return found

    def corrected(
        self, piece: Window, chosen: Array, variants: Array, corrections: NoiseCorrections
    ) -> Array:
        """As `over`, but a cell whose entry in `variants` is not negative gets that correction."""
        cells = np.flatnonzero(variants >= 0)
        if not len(cells):
            return self.over(piece, chosen)
        own = variants.ravel()[cells]
        cells = cells[np.argsort(own, kind="stable")]
        slots = np.full(piece.size, -1, np.int32)
        slots[cells] = np.arange(len(cells))
        shape, predictor = (len(cells), len(corrections.wells)), self.predictor
        weights = predictor.workspace.array("weights", shape, predictor.dtype)
        wanted = WeightsWanted(corrections.wells, slots.reshape(piece.shape), weights)
        found = self.over(piece, chosen, wanted)
        for row, change in zip(found, corrections.of(weights, np.bincount(own))):
            row.ravel()[cells] += change
        return found

    def _fill(
        self,
        rows: Array,
        columns: Array,
        out: Array,
        far: Expansion | None,
        wanted: WeightsWanted | None,
    ) -> None:
        points = self.lattice.points(rows + 0.5, columns + 0.5)
        self.predictor.fill(points, out, far, wanted)
        if self._on_centres:
            self.predictor.honour_wells(points, out, wanted)
