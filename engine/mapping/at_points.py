"""A fitted model at scattered places. At a cell's centre it gives what the map gives."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..fitting.fit import Fit
from ..fitting.repeats import reading_scatter
from ..geometry.sites import Sites
from ..stats.backtransform import BackTransform
from ..survey.inputs import Wells
from ..survey.misplaced import extent_text, grid_extent_text
from ..survey.site_values import SiteValues, cells_of_points, read_sites
from ..text.notes import Severity
from ..text.translation import tr
from .estimates import map_posterior
from .products import QUANTILES

# As a share of the survey's diagonal.
_ON_WELL = 1e-5


@dataclass(frozen=True)
class Places:
    """The mean and variance of the score at each. `scores` is places by secondaries."""

    xy: Array
    scores: Array
    mean: Array
    variance: Array
    trend: Array

    @property
    def sites(self) -> Sites:
        return Sites(self.xy, self.scores)

    def only(self, rows: Array | slice) -> Places:
        return Places(*(values[rows] for values in vars(self).values()))

    @staticmethod
    def joined(parts: Sequence[Places]) -> Places:
        return Places(*map(np.concatenate, zip(*(vars(part).values() for part in parts))))

    def columns(
        self, back: BackTransform, threshold: float | None, check: Callable[[], None] = lambda: None
    ) -> dict[str, Array]:
        """In the primary's units."""
        trend = self.trend if self.trend.any() else None
        estimate, variance = back.moments(self.mean, self.variance, trend, check)
        found = {"estimate": estimate, "deviation": np.sqrt(variance)}
        found |= {
            key.lower(): back.quantile(share, self.mean, self.variance, trend)
            for key, share in QUANTILES.items()
        }
        if threshold is not None:
            found["probability"] = back.exceedance(threshold, self.mean, self.variance, trend)
        return found


def predict_points(
    fit: Fit, points: Wells, wells_crs: str, monitor: Monitor
) -> tuple[Array, Array, Places]:
    """Which of the points get a value, their fractional (row, column), and the model there."""
    survey, grid = fit.survey, fit.survey.output_grid
    cells = cells_of_points(survey, points, wells_crs, monitor)
    placed = np.flatnonzero(np.isfinite(cells[:, 0]))
    covered, places = predict_cells(fit, cells[placed], monitor)
    if not len(covered):
        text = tr(
            "No point of '{name}' lies on the map. Points: {points}. Map: {map}. Check their CRS, "
            "the mask and the rasters' nodata."
        )
        spans = {"points": extent_text(points.x, points.y), "map": grid_extent_text(grid)}
        raise InputError(text.format(name=points.name, **spans))
    if len(covered) < len(placed):
        text = tr(
            "'{name}': {count} points lie outside the trend's data or every secondary's. "
            "Check their place, or give rasters that cover them."
        )
        monitor.warn(text.format(name=points.name, count=len(placed) - len(covered)))
    if (partly := np.isnan(places.scores).any(1)).any():
        text = tr("'{name}': {count} points lack some secondaries, and use the others.")
        monitor.info(text.format(name=points.name, count=partly.sum()))
    wells = survey.xy
    (distances, nearest), span = cKDTree(wells).query(places.xy), np.hypot(*np.ptp(wells, axis=0))
    # At a well, the interval is for one more reading of it.
    scatter = reading_scatter(survey, fit.model.scoring)[0][nearest] * (distances < _ON_WELL * span)
    places, far = replace(places, variance=places.variance + scatter), distances > span
    if far.any():
        text = tr(
            "'{name}': {count} points lie farther from the wells than the survey is wide. Their "
            "values are extrapolation; check their coordinates and CRS."
        )
        monitor.warn(text.format(name=points.name, count=far.sum()), Severity.SERIOUS)
    return placed[covered], cells[placed[covered]], places


def predict_cells(fit: Fit, cells: Array, monitor: Monitor) -> tuple[Array, Places]:
    """At fractional (row, column): the indices of those that the rasters cover, and the model."""
    sites = read_sites(fit.survey, cells, monitor.part(0, 0.3))
    return _predict_sites(fit, sites, monitor.part(0.3, 1))


def _predict_sites(fit: Fit, sites: SiteValues, monitor: Monitor) -> tuple[Array, Places]:
    scoring = fit.model.scoring
    scores = scoring.table(sites.values)
    trend = np.zeros(len(scores)) if sites.trend is None else sites.trend
    kept = np.flatnonzero((np.isfinite(scores).any(1) | (not scores.shape[1])) & np.isfinite(trend))
    scores, nearby, cells = scores[kept], scoring.table(sites.bilinear[kept]), sites.cells[kept]
    xy = fit.survey.output_grid.points(*cells.T).T
    targets = Sites(xy, scores, np.nan_to_num(nearby - scores), cells)
    mean, variance = map_posterior(fit, monitor).at(targets, monitor.step)
    return kept, Places(xy, scores, mean, variance, trend[kept])
