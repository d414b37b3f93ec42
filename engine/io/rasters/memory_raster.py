"""Bands that are no file, read as a file's are."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Array
from ...geometry.lattice import Window
from .backend import RasterInfo


@dataclass(eq=False)
class MemoryRaster:
    """`bands[band, rows, columns]` gives an array, masked or not. It may be read only then."""

    bands: Any
    info: RasterInfo

    def read(self, band: int, window: Window, shape: tuple[int, int] | None = None) -> Array:
        return np.asarray(self._part(band, window, shape))

    def valid(self, band: int, window: Window, shape: tuple[int, int] | None = None) -> Array:
        return ~np.ma.getmaskarray(self._part(band, window, shape))

    def close(self) -> None:
        """What holds the bands stays its owner's."""

    def _part(self, band: int, window: Window, shape: tuple[int, int] | None) -> Any:
        height, width = shape or window.shape
        rows = slice(window.row, window.row + window.height, window.height // height)
        columns = slice(window.column, window.column + window.width, window.width // width)
        part = np.asanyarray(self.bands[band, rows, columns])
        if part.shape == (height, width):
            return part
        picked = (np.arange(n) * size // n for n, size in zip((height, width), part.shape))
        return part[np.ix_(*picked)]
