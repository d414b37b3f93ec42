"""All of a job's rasters, read together on the output grid."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import InputError, no_grid_error, not_degrees_error
from ...feedback import Monitor
from ...geometry.lattice import Window
from ...text.notes import OneOf
from ...text.translation import tr
from ..grid import Grid
from .alignment import Aligned
from .backend import small_cache
from .directions import components
from .source import Raster, Source

MOST_CELLS = 2_000_000_000
MOST_BANDS = 500


@dataclass(frozen=True)
class Rasters:
    """The grid is that of `reference`, or else of the first of the others."""

    secondaries: Sequence[Raster] = ()
    categorical: Sequence[Raster] = ()
    trend: Raster | None = None
    reference: Raster | None = None
    circular: Sequence[Raster] = ()

    @property
    def all(self) -> list[Raster]:
        listed = [self.reference, *self.secondaries, *self.categorical, *self.circular, self.trend]
        return [raster for raster in listed if raster is not None]

    def changed(self, change: Callable[[Raster], Raster]) -> Rasters:
        return Rasters(
            [*map(change, self.secondaries)],
            [*map(change, self.categorical)],
            self.trend and change(self.trend),
            self.reference and change(self.reference),
            [*map(change, self.circular)],
        )


@dataclass(frozen=True)
class Layer:
    """One band, on the output grid."""

    name: str
    aligned: Aligned
    band: int

    def read(self, window: Window) -> Array:
        return self.aligned.read(self.band, window)


@dataclass(frozen=True)
class Stack:
    """`layers` are the bands of the secondaries, of the classes, and twice of the directions."""

    grid: Grid
    layers: tuple[Layer, ...]
    trend: Layer | None
    files: tuple[str, ...]
    rasters: Rasters

    @property
    def every_layer(self) -> list[Layer]:
        return [*self.layers, *([self.trend] if self.trend else [])]


@contextmanager
def open_stack(rasters: Rasters, monitor: Monitor, known: Grid | None = None) -> Iterator[Stack]:
    """`known` is the output grid, if it has been worked out before."""
    if not (rasters.all or known):
        raise no_grid_error()
    with ExitStack() as cleanup:
        cleanup.enter_context(small_cache())
        files: list[str] = []

        def opened(raster: Raster, classes: bool = False) -> Source:
            source = Source(raster, monitor, classes)
            cleanup.callback(source.close)
            files.extend(source.info.files)
            return source

        def layers(raster: Raster, classes: bool = False) -> list[Layer]:
            source = opened(raster, classes)
            aligned = Aligned(source, grid, classes)
            _describe(aligned, monitor)
            return [Layer(source.band_name(band), aligned, band) for band in source.bands]

        grid = known or _checked_grid(opened(rasters.all[0]), monitor)
        found = [layer for raster in rasters.secondaries for layer in layers(raster)]
        found += [layer for raster in rasters.categorical for layer in layers(raster, True)]
        angles = [layer for raster in rasters.circular for layer in layers(raster)]
        found += [part for layer in angles for part in _sine_and_cosine(layer)]
        if len(found) > MOST_BANDS:
            raise InputError(
                tr("The rasters have {count} bands; the limit is {limit}. Use fewer.").format(
                    count=len(found), limit=MOST_BANDS
                )
            )
        trends = layers(rasters.trend) if rasters.trend else []
        if len(trends) > 1:
            raise InputError(
                tr("The trend '{name}' has {count} bands. Extract the one to use.").format(
                    name=trends[0].aligned.source.name, count=len(trends)
                )
            )
        names = distinct_names([layer.name for layer in found])
        named = tuple(Layer(name, layer.aligned, layer.band) for name, layer in zip(names, found))
        yield Stack(grid, named, trends[0] if trends else None, tuple(files), rasters)


def _sine_and_cosine(layer: Layer) -> list[Layer]:
    """Taken before resampling, which would make south of 359 and 1 degrees."""
    source, grid = layer.aligned.source, layer.aligned.grid
    return [
        Layer(f"{name}({layer.name})", Aligned(source, grid, convert=convert), layer.band)
        for name, convert in components(source, layer.band).items()
    ]


def distinct_names(names: Sequence[str]) -> list[str]:
    """Repeats are numbered: two layers called OUTPUT stay two variables."""
    result: list[str] = []
    seen: Counter[str] = Counter()
    for name in names:
        candidate = name
        while candidate in result or (candidate != name and candidate in names):
            seen[name] += 1
            candidate = f"{name} ({seen[name] + 1})"
        result.append(candidate)
    return result


def _checked_grid(source: Source, monitor: Monitor) -> Grid:
    grid = source.grid
    if grid.height * grid.width > MOST_CELLS:
        raise InputError(
            tr(
                "The grid of '{name}' is too large: {width:,} x {height:,} cells, and the limit "
                "is {limit:,}. Check its extent and cell size, or give a coarser reference grid."
            ).format(name=source.name, width=grid.width, height=grid.height, limit=MOST_CELLS)
        )
    _, south, _, north = grid.bounds
    if grid.radians and max(abs(south), abs(north)) * grid.radians > np.radians(100):
        raise not_degrees_error(source.name, south, north)
    if grid.radians:
        monitor.info(tr("The grid is geographic: distances and ranges are metres on the ground."))
    return grid


def warn_of_shared_crs(name: str, monitor: Monitor) -> None:
    text = tr(
        "'{name}' or the output grid has no CRS; they are taken to share one. If they "
        "do not, assign each its own."
    )
    several = tr(
        "The output grid or these have no CRS, and all are taken to share one: "
        "{list}. If they do not, assign each its own."
    )
    monitor.warn(text.format(name=name), one_of=OneOf(several, name))


def _describe(aligned: Aligned, monitor: Monitor) -> None:
    name = aligned.source.name
    if bool(aligned.grid.crs) != bool(aligned.source.grid.crs):
        warn_of_shared_crs(name, monitor)
    if aligned.reprojected:
        several = tr("These are reprojected onto the output grid: {list}.")
        monitor.info(
            tr("'{name}' is reprojected onto the output grid.").format(name=name),
            one_of=OneOf(several, name),
        )
    elif aligned.resampled:
        several = tr("These are resampled onto the output grid: {list}.")
        monitor.info(
            tr("'{name}' is resampled onto the output grid.").format(name=name),
            one_of=OneOf(several, name),
        )
