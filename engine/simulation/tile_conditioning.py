"""Turns a tile of unconditional fields into realizations, in the user's units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Array
from ..geometry.lattice import Window
from ..kriging.grid.grid_posterior import GridPosterior
from ..kriging.grid.grid_solver import Variants
from ..stats.backtransform import BackTransform
from ..stats.scores import Secondary
from ..survey.tiles import Tile
from .conditioning import Conditioning

# Cells that go to a worker together; and that are kriged together.
TILE, _PIECE = (256, 256), (128, 256)


@dataclass(frozen=True)
class TileFields:
    """A tile's `extra`. `own` and each of the `earlier` primaries that it follows are realizations
    by rows by columns. `mapped` marks the cells of the first primary.
    """

    own: Array
    earlier: Sequence[Array]
    mapped: Array | None


@dataclass(frozen=True)
class TileConditioning:
    """`links` score the earlier primaries."""

    conditioning: Conditioning
    posterior: GridPosterior
    back: BackTransform
    links: Sequence[Secondary]

    def __call__(self, tile: Tile) -> tuple[Array, Array]:
        """Realizations by rows by columns, and the tile's coverage."""
        fields: TileFields = tile.extra
        found = np.full(fields.own.shape, np.nan, np.float32)
        order = np.cumsum(tile.wanted).reshape(tile.window.shape) - 1
        pieces = tile.window.tiles(*_PIECE)
        for done, piece in enumerate(pieces):
            tile.monitor.step(done / len(pieces))
            place = piece.within(tile.window)
            wanted = tile.wanted[place] & (True if fields.mapped is None else fields.mapped[place])
            block, full, cells = (
                fields.own[(slice(None), *place)],
                wanted.all(),
                order[place][wanted],
            )
            listed, values = np.flatnonzero(wanted), block.reshape(len(block), -1)
            values = values.copy() if full else values.take(listed, 1)
            own = np.empty((len(block), len(self.links), len(listed)))
            for row, (link, maps) in enumerate(zip(self.links, fields.earlier)):
                own[:, row] = link.scores(maps[(slice(None), *place)][:, wanted])
            targets = self.posterior.cell_sites(piece, listed, tile.secondaries[:, cells])
            krige = partial(self._krige, piece, listed)
            for part, scores in self.conditioning.scores(
                krige, values, targets, own, together=True
            ):
                trend = None if tile.trend is None else tile.trend[cells[part]]
                values[:, part] = self.back.values(scores, trend)
            if full:
                found[(slice(None), *place)] = values.reshape(block.shape)
            else:
                found[(slice(None), *place)][:, wanted] = values
        return found, tile.coverage

    def _krige(
        self,
        piece: Window,
        listed: Array,
        part: Array,
        columns: Array,
        noise: Array,
        variants: Variants | None,
    ) -> Array:
        wanted = np.zeros(piece.shape, bool)
        wanted.flat[listed[part]] = True
        if variants is not None:
            chosen = np.full(piece.shape, -1, np.int16)
            chosen[wanted] = variants.chosen
            variants = variants._replace(chosen=chosen)
        needed = self.posterior.model.checked_variance is not None
        return self.posterior.solver.krige_window(
            piece, wanted, columns, noise, with_variance=needed, variants=variants
        )
