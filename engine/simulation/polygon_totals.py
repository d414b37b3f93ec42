"""Each realization's mean, total and area above a cut-off, within each of some polygons."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..geometry.lattice import Window
from ..io.grid import Grid
from ..io.ground_areas import GroundAreas
from ..io.polygons import Area, GriddedArea
from ..mapping.polygon_cells import PolygonCells
from ..mapping.products import QUANTILES
from ..stats.quantiles import quantiles
from ..text.notes import Severity
from ..text.translation import tr

MOST_SUMS = 20_000_000
_ENOUGH_DATA, _WHOLE = 0.9, 0.9999


class Zones:
    """A cell counts for each polygon by the share of it that the polygon covers."""

    def __init__(
        self,
        areas: Sequence[Area],
        grid: Grid,
        count: int,
        threshold: float | None,
        monitor: Monitor,
    ) -> None:
        if len(areas) * count > MOST_SUMS:
            text = tr("With {count:,} realizations the limit is {limit:,} polygons. Select fewer.")
            raise InputError(text.format(count=count, limit=MOST_SUMS // count))
        self._threshold, self._monitor = threshold, monitor
        self._sizes = GroundAreas(grid, monitor)
        self._areas = []
        for index, area in enumerate(areas):
            monitor.step(index / len(areas))
            self._areas.append(PolygonCells(GriddedArea(area, grid)))
            self._areas[-1].area.report(monitor)
        self._windows = np.array([area.window for area in self._areas], int).reshape(-1, 4)
        self._covered, self._total, self._above = np.zeros((3, count, len(areas)))
        self._on_grid = np.zeros(len(areas))

    def add(self, window: Window, values: Array) -> None:
        """`values` is realizations by the window's rows and columns."""
        row, column, height, width = self._windows.T
        near = (row < window.row + window.height) & (row + height > window.row)
        near &= (column < window.column + window.width) & (column + width > window.column)
        for index in np.flatnonzero(near & (height * width > 0)):
            self._monitor.check()
            part = self._areas[index].window.intersection(window)
            areas = self._areas[index].within(part) * self._sizes.of(part)
            inside = areas > 0
            sizes = areas[inside]
            self._on_grid[index] += sizes.sum()
            held = values[(slice(None), *part.within(window))][:, inside]
            known = np.isfinite(held)
            inside[inside] = known.any(0)
            self._areas[index].count(part, areas, inside)
            if self._threshold is not None:
                self._above[:, index] += (held > self._threshold) @ sizes
            held[~known] = 0
            self._covered[:, index] += known @ sizes
            self._total[:, index] += held @ sizes

    def columns(self) -> list[tuple[str, Array]]:
        """Names have at most ten letters, for shapefiles."""
        for polygon in self._areas:
            polygon.finish()
        rims = np.array([polygon.rim_factor for polygon in self._areas])
        covered, empty = rims * self._covered, ~self._covered.any(0)
        shares = covered.mean(0) / np.where(empty, 1, self._on_grid)
        if empty.any():
            text = tr(
                "{count} of {total} polygons lie outside the realizations' data, and get no "
                "values. Check their place."
            )
            self._monitor.warn(text.format(count=empty.sum(), total=len(empty)))
        if (partly := ~empty & (shares < _WHOLE)).any():
            text = tr(
                "{count} polygons are partly nodata; their figures are of the rest. See the "
                "field data_share."
            )
            self._monitor.warn(text.format(count=partly.sum()), Severity.MINOR)
        shares *= [area.share_on_grid for area in self._areas]
        if (lacking := ~empty & (shares < _ENOUGH_DATA)).any():
            text = tr(
                "{count} of {total} polygons have no data over much of their area, up to "
                "{share:.0%} of it, so their totals are too low. See the field data_share."
            )
            worst = 1 - shares[lacking].min()
            self._monitor.warn(
                text.format(count=lacking.sum(), total=len(empty), share=worst), Severity.SERIOUS
            )
        series = {"mean": rims * self._total / np.where(covered > 0, covered, np.nan)}
        series["total"] = rims * self._total
        if self._threshold is not None:
            series["above"] = rims * self._above
        columns = [("data_area", covered.mean(0))]
        for name, values in series.items():
            found = quantiles(np.where(covered > 0, values, np.nan), list(QUANTILES.values()))
            columns += [(f"{name}_{key.lower()}", part) for key, part in zip(QUANTILES, found)]
        return [*columns, ("data_share", shares.round(6))]
