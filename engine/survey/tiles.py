"""Streams a survey's rasters through in tiles, and writes what a function makes of each."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..io.polygons import GriddedArea
from ..io.stack import Stack, open_stack
from ..kriging.lattice import Window
from ..stats.scores import Scoring
from ..translation import tr
from .survey import Survey


@dataclass(frozen=True)
class Tile:
    """`secondaries` (scores, variables by cells) and `trend` hold the wanted cells, in row order.

    `monitor` spans this tile's share of the progress.
    """

    window: Window
    wanted: Array
    secondaries: Array
    trend: Array | None
    monitor: Monitor

    def spread(self, values: Array) -> Array:
        """The wanted cells' values on the whole window, NaN elsewhere."""
        if values.size == self.wanted.size:
            return values.reshape(self.wanted.shape)
        full = np.full(self.wanted.shape, np.nan)
        full[self.wanted] = values
        return full


@contextmanager
def read_tiles(
    survey: Survey,
    scoring: Scoring,
    monitor: Monitor,
    needed: Callable[[Window], bool] = lambda _: True,
    for_statistics: bool = False,
) -> Iterator[Iterator[Tile]]:
    """Wanted cells are those in the mask that the trend and at least one secondary cover.

    For statistics, the survey's region takes the place of its mask.
    """
    mask, region = (None, survey.region) if for_statistics else (survey.mask, None)
    with open_stack(survey.rasters, monitor) as stack:
        area = GriddedArea(mask, stack.grid) if mask else None
        windows = list(filter(needed, stack.grid.tiles(max(len(scoring.secondaries), 1))))
        edges = np.cumsum([0, *(window.size for window in windows)])
        edges = edges / max(edges[-1], 1)
        yield (
            _read(survey, scoring, stack, area, region, window, monitor.part(start, end))
            for window, start, end in zip(windows, edges, edges[1:])
        )


def _read(
    survey: Survey,
    scoring: Scoring,
    stack: Stack,
    area: GriddedArea | None,
    region: Window | None,
    window: Window,
    monitor: Monitor,
) -> Tile:
    monitor.step(0)
    wanted = area.cells(window) if area else np.ones(window.shape, bool)
    if region:
        wanted &= np.isin(window.rows, region.rows)[:, None]
        wanted &= np.isin(window.columns, stack.grid.wrapped(region.columns))
    scores = np.empty((len(scoring.secondaries), window.size))
    if not wanted.any():
        return Tile(window, wanted, scores[:, :0], None, monitor)
    source, values = -1, scores[:0]
    for row, secondary in enumerate(scoring.secondaries):
        monitor.check()
        if secondary.source != source:
            source = secondary.source
            variable = survey.variables[source]
            if variable.layer is None:
                text = tr("'{name}' is a field of the wells, so it cannot be used in a raster.")
                raise InputError(text.format(name=variable.name))
            values = stack.layers[variable.layer].read(window).ravel()
        scores[row] = secondary.scores(values)
    if len(scores):
        wanted &= np.isfinite(scores).any(0).reshape(window.shape)
    trend = None
    if stack.trend:
        trend = stack.trend.read(window)
        wanted &= np.isfinite(trend)
        trend = trend[wanted]
    return Tile(
        window, wanted, scores if wanted.all() else scores[:, wanted.ravel()], trend, monitor
    )
