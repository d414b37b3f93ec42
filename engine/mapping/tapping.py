"""Keeps a copy of one map as it streams to its destination, or in place of one."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext

from ..arrays import Array
from ..feedback import Monitor
from ..geometry.lattice import Window
from ..io.grid import Grid
from ..io.outputs.destinations import BandWriter, Destinations
from .preview import Preview


class Tapped(Destinations):
    """Rasters go on to `others`. That of `key` also fills `copy`."""

    def __init__(self, others: Destinations, key: str, copy: Preview) -> None:
        super().__init__(others.staging)
        self._others, self._key, self._copy = others, key, copy

    @contextmanager
    def raster(
        self, key: str, grid: Grid, names: Sequence[str], tags: Mapping[str, str], monitor: Monitor
    ) -> Iterator[BandWriter]:
        opened = self._others.raster(key, grid, names, tags, monitor)
        with opened if self._others.wants(key) else nullcontext() as output:
            yield _Tee(output, self._copy if key == self._key else None)


class _Tee:
    def __init__(self, output: BandWriter | None, copy: Preview | None) -> None:
        self._output, self._copy = output, copy

    def write(self, band: int, window: Window, values: Array) -> None:
        if self._copy is not None:
            self._copy.add(window, values)
        if self._output is not None:
            self._output.write(band, window, values)
