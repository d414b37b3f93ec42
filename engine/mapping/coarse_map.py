"""The map at every n-th cell, from what the survey holds: no raster is read."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..fitting.fit import Fit
from ..fitting.summaries.typical_cell import far_above_median
from ..io.grid import Grid
from ..survey.site_values import SiteValues
from ..text.translation import tr
from .at_points import _predict_sites
from .preview import PREVIEW_SIDE, Preview

MOST_CELLS = 14_000


@dataclass(frozen=True)
class CoarseMap:
    """Each cell is centred on one of the full map's, `step` apart, and has that cell's value.

    `median` is there if it is the map to show.
    """

    estimate: Preview
    deviation: Preview
    step: int
    median: Preview | None = None


def coarse_map(fit: Fit, monitor: Monitor, most: int = MOST_CELLS) -> CoarseMap:
    grid, offered = fit.survey.output_grid, fit.survey.covered
    if offered is None or not len(offered.values):
        raise InputError(
            tr("No cell of the grid has data. Check that it overlaps the mask and the rasters.")
        )
    first = offered.cells.min(1)[:, None]
    spacing = int(np.gcd.reduce((offered.cells - first).ravel())) or 1
    side = np.ptp(offered.cells, axis=1).max() / spacing
    step = spacing * (1 + int(max(np.sqrt(len(offered.values) / most), side / PREVIEW_SIDE)))
    # The lattice goes through an offered cell, so that it is never empty.
    some = offered.only(((offered.cells - offered.cells[:, :1]) % step == 0).all(0))
    sites = SiteValues(some.cells.T + 0.5, some.values, some.values, some.trend)
    kept, places = _predict_sites(fit, sites, monitor.quiet())
    trend = None if some.trend is None else places.trend
    estimate, variance = fit.model.back.moments(places.mean, places.variance, trend, monitor.check)
    first = some.cells.min(1)
    place = (some.cells - first[:, None]) // step
    coarse = _coarse_grid(grid, first, step, place.max(1) + 1)
    found = Preview(coarse), Preview(coarse), Preview(coarse)
    medians = fit.model.back.values(places.mean, trend)
    for preview, values in zip(found, (estimate, np.sqrt(variance), medians)):
        table = np.full(coarse.window.shape, np.nan)
        table[tuple(place[:, kept])] = values
        preview.add(coarse.window, table)
    return CoarseMap(found[0], found[1], step, found[2] if far_above_median(fit) else None)


def _coarse_grid(grid: Grid, first: Array, step: int, shape: Array) -> Grid:
    x, y = grid.to_map(*(first[:, None] + (1 - step) / 2))[:, 0].tolist()
    _, x_across, x_down, _, y_across, y_down = (step * each for each in grid.transform)
    transform = x, x_across, x_down, y, y_across, y_down
    return replace(grid, transform=transform, height=int(shape[0]), width=int(shape[1]))
