"""A fitted model's mean and total over each of some polygons. Only their cells are kriged."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing
from functools import partial

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..fitting.fit import Fit
from ..geometry.lattice import Window
from ..io.ground_areas import GroundAreas
from ..io.polygons import Area, GriddedArea
from ..kriging.grid.grid_posterior import GridPosterior
from ..parallel.dispatch import in_parallel
from ..stats.backtransform import BackTransform
from ..survey.misplaced import extent_text, grid_extent_text
from ..survey.tiles import Tile, map_tiles
from ..text.notes import Severity
from ..text.translation import tr
from .at_points import Places
from .estimates import map_posterior
from .polygon_cells import PolygonCells
from .polygon_means import DRAWS, Cells, MeanDistributions, PolygonSums
from .products import QUANTILES

MOST_POLYGONS = 200_000
_WHOLE = 0.995
# Neighbours may seem to share a little of a cell, if their common edge was reprojected.
_OVERLAP = 1.05


def predict_polygons(
    fit: Fit, areas: Sequence[Area], threshold: float | None, monitor: Monitor
) -> dict[str, Array]:
    """Columns, with NaN for a polygon that has no data."""
    if len(areas) > MOST_POLYGONS:
        text = tr("'{name}' has {count:,} polygons; the limit is {limit:,}. Select fewer.")
        raise InputError(text.format(name=areas[0].name, count=len(areas), limit=MOST_POLYGONS))
    survey, sweep = fit.survey, _Sweep(fit, areas, monitor.part(0, 0.1))
    scoring, back, sweeping = fit.model.scoring, fit.model.back, monitor.part(0.1, 1)
    windows = list(filter(sweep.touches, survey.output_grid.shares(len(scoring.secondaries))))
    krige = partial(_predict, map_posterior(fit, monitor), back)
    figures = partial(_figures, MeanDistributions(fit, monitor.check), threshold)
    names = ["estimate", "deviation", *map(str.lower, QUANTILES)]
    names += [] if threshold is None else ["probability"]
    table = np.full((len(names), len(areas)), np.nan)
    # Few polygons spend their time on their cells, and many on themselves.
    by_tile = len(windows) > len(areas)
    reading, summing = (
        sweeping if own else sweeping.without_progress() for own in (by_tile, not by_tile)
    )
    with map_tiles(survey, scoring, krige, reading, windows, sweep.used) as tiles:
        whole = (each for window, found in tiles for each in sweep.add(window, *found))
        with closing(in_parallel(figures, whole, len(areas), summing)) as answers:
            for index, answer in answers:
                table[:, index] = answer
    if not sweep.covered.any():
        corners = [corner[:2] for area in areas for rings in area.polygons for corner in rings[0]]
        text = tr(
            "No polygon of '{name}' lies on the map. Polygons: {polygons}. Map: {map}. Check "
            "their CRS, the mask and the rasters' nodata."
        )
        spans = extent_text(*np.array(corners, float).T), grid_extent_text(survey.output_grid)
        raise InputError(text.format(name=areas[0].name, polygons=spans[0], map=spans[1]))
    shares = np.array([polygon.data_share for polygon in sweep.polygons])
    _say_what_is_unusual(sweep, shares, monitor)
    found = dict(zip(names, table))
    totals = {"total": "estimate", "total_dev": "deviation"}
    totals |= {f"total_{key.lower()}": key.lower() for key in QUANTILES}
    found |= {name: found[mean] * sweep.covered for name, mean in totals.items()}
    return found | {"data_area": sweep.covered, "data_share": shares.round(6)}


class _Sweep:
    """Takes the grid's tiles in row order, and gives each polygon's sums with its last."""

    def __init__(self, fit: Fit, areas: Sequence[Area], monitor: Monitor) -> None:
        self._grid, self._check = fit.survey.output_grid, monitor.check
        self.polygons = []
        for index, area in enumerate(areas):
            monitor.step(index / len(areas))
            gridded = GriddedArea(area, self._grid)
            gridded.report(monitor)
            self.polygons.append(PolygonCells(gridded))
        self._windows = np.array([polygon.window for polygon in self.polygons], int)
        self._sizes = GroundAreas(self._grid, monitor)
        self._open: dict[int, PolygonSums] = {}
        self._shared: dict[Window, Array] = {}
        self.covered = np.zeros(len(areas))
        self.overlapping = np.zeros(len(areas), bool)

    def _near(self, window: Window) -> list[int]:
        row, column, height, width = self._windows.T
        near = (row < window.row + window.height) & (row + height > window.row)
        near &= (column < window.column + window.width) & (column + width > window.column)
        return list(np.flatnonzero(near & (height * width > 0)))

    def touches(self, window: Window) -> bool:
        return bool(self._near(window))

    def _parts(self, window: Window) -> Iterator[tuple[int, PolygonCells, Window]]:
        for index in self._near(window):
            self._check()
            yield index, self.polygons[index], self.polygons[index].window.intersection(window)

    def used(self, window: Window) -> Array:
        """Marks the cells that some polygon needs."""
        shares = np.zeros(window.shape)
        for _, polygon, part in self._parts(window):
            shares[part.within(window)] += polygon.within(part)
        self._shared[window] = shares > _OVERLAP
        return shares > 0

    def add(self, window: Window, known: Array, cells: Cells) -> Iterator[tuple[int, PolygonSums]]:
        """`cells` are those that are marked as `known`."""
        numbers, sizes = np.full(window.shape, -1), self._sizes.of(window)
        numbers[known], shared = np.arange(len(cells.ids)), self._shared.pop(window)
        for index, polygon, part in self._parts(window):
            place = part.within(window)
            areas = polygon.within(part) * sizes[place]
            polygon.count(part, areas, known[place])
            held = (areas > 0) & (numbers[place] >= 0)
            self.overlapping[index] |= shared[place][held].any()
            if held.any():
                sums = self._open.setdefault(index, PolygonSums(polygon.size))
                sums.add(cells, numbers[place][held], areas[held], partial(_z_order, held))
            whole = polygon.window
            last = whole.row + whole.height - 1, whole.column + whole.width - 1
            if index in self._open and window.holds(*np.array(last)):
                polygon.finish()
                self.covered[index] = polygon.data_area
                yield index, self._open.pop(index)


def _predict(posterior: GridPosterior, back: BackTransform, tile: Tile) -> tuple[Array, Cells]:
    """Of the cells that the tile's `extra` marks."""
    window, wanted, kept = tile.window, tile.wanted & tile.extra, tile.extra[tile.wanted]
    scores = tile.secondaries[:, kept]
    trend = None if tile.trend is None else tile.trend[kept]
    mean, variance = posterior.on_grid(window, wanted, scores, tile.monitor.step)
    estimate, spread = back.moments(mean, variance, trend, tile.monitor.check)
    rows, columns = np.nonzero(wanted)
    xy = posterior.solver.points(window, np.flatnonzero(wanted)).T
    places = Places(xy, scores.T, mean, variance, 0 * mean if trend is None else trend)
    ids = (window.row + rows) * posterior.solver.lattice.width + window.column + columns
    return wanted, Cells(ids, places, estimate, np.sqrt(spread))


def _figures(
    distributions: MeanDistributions,
    threshold: float | None,
    polygon: tuple[int, PolygonSums],
    _: Monitor,
) -> tuple[int, list[float]]:
    index, sums = polygon
    deviation, means = distributions.of(sums)
    levels = (np.arange(DRAWS) + 0.5) / DRAWS
    found = [sums.total / sums.area, deviation]
    found += np.interp(list(QUANTILES.values()), levels, np.sort(means)).tolist()
    return index, found if threshold is None else [*found, (means > threshold).mean()]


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
    if (small := known & [polygon.area.size < 1 for polygon in sweep.polygons]).any():
        text = tr(
            "{count} polygons are smaller than a cell. Each takes the mean of the cells under "
            "it, and its own area for the total. A smaller CELL_SIZE follows them better."
        )
        monitor.warn(text.format(count=small.sum()), Severity.MINOR)
    if sweep.overlapping.any():
        text = tr(
            "{count} polygons overlap. Each is answered on its own, so a sum of their "
            "totals counts some ground twice. Dissolve them for a grand total."
        )
        monitor.warn(text.format(count=sweep.overlapping.sum()), Severity.MINOR)
