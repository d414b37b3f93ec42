"""Turns a tile of unconditional fields into realizations, in the user's units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import Array
from ..kriging.lattice import Window
from ..mapping.grid_kriging import GridKriging
from ..stats.backtransform import BackTransform
from ..stats.scores import Secondary
from ..survey.tiles import Tile
from .conditioning import Conditioning

# Cells that go to a worker together; and that are conditioned together, few enough that a whole
# batch of them stays in the cache.
TILE, _PIECE = (256, 256), (128, 128)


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
    kriging: GridKriging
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
            values = block.copy().reshape(len(block), -1) if full else block[:, wanted]
            krige = partial(self._krige, piece, wanted)
            own = partial(self._earlier_scores, fields.earlier, place, wanted)
            local = self.conditioning.model.response.local is not None
            points = self.kriging.points(piece, np.flatnonzero(wanted)) if local else None
            shared = tile.secondaries[:, cells]
            for slot, part, scores in self.conditioning.scores(krige, values, shared, own, points):
                trend = None if tile.trend is None else tile.trend[cells[part]]
                values[slot, part] = self.back.values(scores, trend)
            if full:
                found[(slice(None), *place)] = values.reshape(block.shape)
            else:
                found[(slice(None), *place)][:, wanted] = values
        return found, tile.coverage

    def _earlier_scores(
        self, earlier: Sequence[Array], place: tuple[slice, slice], wanted: Array, slot: int
    ) -> Array:
        rows = [link.scores(maps[slot][place][wanted]) for link, maps in zip(self.links, earlier)]
        return np.reshape(rows, (len(rows), np.count_nonzero(wanted)))

    def _krige(
        self, piece: Window, wanted: Array, part: Array | slice, columns: Array, noise: Array
    ) -> Array:
        chosen = np.zeros(piece.shape, bool)
        chosen.flat[np.flatnonzero(wanted)[part]] = True
        return self.kriging.predict(piece, chosen, columns, noise, with_variance=False)
