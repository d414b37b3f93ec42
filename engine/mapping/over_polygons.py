"""A fitted model's mean and total over each of some polygons. Only their cells are kriged."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..io.ground_areas import GroundAreas
from ..io.polygons import Area, GriddedArea
from ..kriging.lattice import Window
from ..model.fitting import Fit
from ..notes import Severity
from ..survey.misplaced import extent_text, grid_extent_text
from ..survey.tiles import Tile, read_tiles
from ..translation import tr
from .at_points import Places
from .estimates import grid_cokriging
from .polygon_cells import PolygonCells
from .polygon_means import DRAWS, Cells, MeanDistributions, PolygonSums
from .products import QUANTILES

MOST_POLYGONS = 200_000
_WHOLE = 0.995


def predict_polygons(
    fit: Fit, areas: Sequence[Area], threshold: float | None, monitor: Monitor
) -> dict[str, Array]:
    """Columns, with NaN for a polygon that has no data."""
    if len(areas) > MOST_POLYGONS:
        text = tr("'{name}' has {count:,} polygons; the limit is {limit:,}. Select fewer.")
        raise InputError(text.format(name=areas[0].name, count=len(areas), limit=MOST_POLYGONS))
    survey, sweep = fit.survey, _Sweep(fit, areas, threshold, monitor.part(0, 0.1))
    reading = monitor.part(0.1, 1)
    with read_tiles(survey, fit.model.scoring, reading, sweep.touches) as tiles:
        for tile in tiles:
            sweep.add(tile)
    if not sweep.covered.any():
        corners = [corner[:2] for area in areas for rings in area.polygons for corner in rings[0]]
        text = tr(
            "No polygon of '{name}' lies on the map. Polygons: {polygons}. Map: {map}. Check "
            "their CRS, the mask and the rasters' nodata."
        )
        spans = extent_text(*np.array(corners, float).T), grid_extent_text(survey.output_grid)
        raise InputError(text.format(name=areas[0].name, polygons=spans[0], map=spans[1]))
    shares = sweep.covered / np.where(sweep.covered > 0, sweep.on_grid, 1)
    shares *= [polygon.share_on_grid for polygon in sweep.polygons]
    _say_what_is_unusual(sweep, shares, monitor)
    found = sweep.figures
    totals = {"total": "estimate", "total_dev": "deviation"}
    totals |= {f"total_{key.lower()}": key.lower() for key in QUANTILES}
    found |= {name: found[mean] * sweep.covered for name, mean in totals.items()}
    return found | {"data_area": sweep.covered, "data_share": shares.round(6)}


class _Sweep:
    """Takes the grid's tiles in row order, and closes each polygon with its last."""

    def __init__(
        self, fit: Fit, areas: Sequence[Area], threshold: float | None, monitor: Monitor
    ) -> None:
        self._grid, self._back, self._threshold = fit.survey.output_grid, fit.model.back, threshold
        self.polygons = []
        for index, area in enumerate(areas):
            monitor.step(index / len(areas))
            gridded = GriddedArea(area, self._grid)
            gridded.report(monitor)
            self.polygons.append(PolygonCells(gridded))
        self._windows = np.array([polygon.window for polygon in self.polygons], int)
        self._cokriging, self._sizes = (
            grid_cokriging(fit, monitor),
            GroundAreas(self._grid, monitor),
        )
        self._distributions = MeanDistributions(fit, monitor.check)
        self._open: dict[int, PolygonSums] = {}
        self.covered, self.on_grid = np.zeros((2, len(areas)))
        self.overlapping = np.zeros(len(areas), bool)
        names = ["estimate", "deviation", *map(str.lower, QUANTILES)]
        names += [] if threshold is None else ["probability"]
        self.figures = {name: np.full(len(areas), np.nan) for name in names}

    def _near(self, window: Window) -> list[int]:
        row, column, height, width = self._windows.T
        near = (row < window.row + window.height) & (row + height > window.row)
        near &= (column < window.column + window.width) & (column + width > window.column)
        return list(np.flatnonzero(near & (height * width > 0)))

    def touches(self, window: Window) -> bool:
        return bool(self._near(window))

    def add(self, tile: Tile) -> None:
        window, near = tile.window, self._near(tile.window)
        parts = [self.polygons[index].window.intersection(window) for index in near]
        used, holders = np.zeros(window.shape, bool), np.zeros(window.shape, np.int32)
        for index, part in zip(near, parts):
            tile.monitor.check()
            inside = self.polygons[index].within(part) > 0
            used[part.within(window)] |= inside
            holders[part.within(window)] += inside & (not self.polygons[index].small)
        cells = self._predict(tile, used & tile.wanted)
        numbers, sizes = np.full(window.shape, -1), self._sizes.of(window)
        numbers[used & tile.wanted] = np.arange(len(cells.ids))
        for done, (index, part) in enumerate(zip(near, parts)):
            tile.monitor.step(0.4 + 0.6 * done / len(near))
            polygon, place = self.polygons[index], part.within(window)
            areas = polygon.within(part) * sizes[place]
            polygon.forget()
            self.on_grid[index] += areas.sum()
            held = (areas > 0) & (numbers[place] >= 0)
            self.overlapping[index] |= not polygon.small and (holders[place][held] > 1).any()
            if held.any():
                sums = self._open.setdefault(index, PolygonSums(polygon.size))
                sums.add(cells, numbers[place][held], areas[held], partial(_z_order, held))
            whole = polygon.window
            last = whole.row + whole.height - 1, whole.column + whole.width - 1
            if index in self._open and window.holds(*np.array(last)):
                self._close(index, self._open.pop(index))

    def _predict(self, tile: Tile, wanted: Array) -> Cells:
        window, kept = tile.window, wanted[tile.wanted]
        scores = tile.secondaries[:, kept]
        trend = None if tile.trend is None else tile.trend[kept]
        mean, variance = self._cokriging.predict(
            window, wanted, scores, tile.monitor.part(0, 0.4).step
        )
        estimate, spread = self._back.moments(mean, variance, trend, tile.monitor.check)
        rows, columns = np.nonzero(wanted)
        xy = self._cokriging.kriging.points(window, np.flatnonzero(wanted)).T
        places = Places(xy, scores.T, mean, variance, 0 * mean if trend is None else trend)
        ids = (window.row + rows) * self._grid.width + window.column + columns
        return Cells(ids, places, estimate, np.sqrt(spread))

    def _close(self, index: int, sums: PolygonSums) -> None:
        deviation, means = self._distributions.of(sums)
        levels = (np.arange(DRAWS) + 0.5) / DRAWS
        found = [sums.total / sums.area, deviation]
        found += np.interp(list(QUANTILES.values()), levels, np.sort(means)).tolist()
        if self._threshold is not None:
            found.append((means > self._threshold).mean())
        self.covered[index] = sums.area
        for column, value in zip(self.figures.values(), found):
            column[index] = value


def _z_order(marked: Array) -> Array:
    """Sorts the marked cells, taken in row order, so that any run of them is compact."""
    numbers, bits = np.arange(max(marked.shape))[:, None], np.arange(16)
    spread = ((numbers >> bits & 1).astype(np.int64) << 2 * bits).sum(1)
    rows, columns = np.nonzero(marked)
    return np.argsort(2 * spread[rows] + spread[columns])


def _say_what_is_unusual(sweep: _Sweep, shares: Array, monitor: Monitor) -> None:
    known = sweep.covered > 0
    if not known.all():
        text = tr(
            "{count} of {total} polygons lie outside the map's data, and get no values. "
            "Check their place, or give rasters that cover them."
        )
        monitor.warn(text.format(count=(~known).sum(), total=len(known)))
    if (partly := known & (shares < _WHOLE)).any():
        text = tr(
            "{count} polygons lie partly outside the map's data, by up to {share:.0%} of their "
            "area. Their means and totals are of the rest: see the field data_share."
        )
        monitor.warn(text.format(count=partly.sum(), share=1 - shares[partly].min()))
    if (small := known & [polygon.small for polygon in sweep.polygons]).any():
        text = tr(
            "{count} polygons are smaller than a cell, or too small or thin for the cells "
            "to follow. Each takes the mean of the cells under it, and its own area for "
            "the total. A smaller CELL_SIZE follows them better."
        )
        monitor.warn(text.format(count=small.sum()), Severity.MINOR)
    if sweep.overlapping.any():
        text = tr(
            "{count} polygons overlap. Each is answered on its own, so a sum of their "
            "totals counts some ground twice. Dissolve them for a grand total."
        )
        monitor.warn(text.format(count=sweep.overlapping.sum()), Severity.MINOR)
