"""A fitted model at scattered places. At a cell's centre it gives what the map gives."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..fitting.fit import Fit
from ..kriging.grid.block_covariances import Workspace
from ..kriging.grid.grid_kriging import GridKriging
from ..kriging.neighborhoods import krige_points
from ..kriging.system import KrigingSystem, Predictor
from ..stats.backtransform import BackTransform
from ..stats.merging import patterns
from ..survey.inputs import Wells
from ..survey.misplaced import extent_text, grid_extent_text
from ..survey.site_values import SiteValues, cells_of_points, read_sites
from ..text.notes import Severity
from ..text.translation import tr
from .estimates import grid_cokriging
from .products import QUANTILES

_RUN = 20_000


@dataclass(frozen=True)
class Places:
    """The mean and variance of the score at each. `scores` is places by secondaries."""

    xy: Array
    scores: Array
    mean: Array
    variance: Array
    trend: Array

    def only(self, rows: Array | slice) -> Places:
        return Places(*(values[rows] for values in vars(self).values()))

    @staticmethod
    def joined(parts: Sequence[Places]) -> Places:
        return Places(*map(np.concatenate, zip(*(vars(part).values() for part in parts))))

    def columns(
        self, back: BackTransform, threshold: float | None, check: Callable[[], None] = lambda: None
    ) -> dict[str, Array]:
        """In the primary's units."""
        known = self.mean, self.variance, self.trend if self.trend.any() else None
        estimate, variance = back.moments(*known, check)
        found = {"estimate": estimate, "deviation": np.sqrt(variance)}
        found |= {key.lower(): back.quantile(share, *known) for key, share in QUANTILES.items()}
        if threshold is not None:
            found["probability"] = back.exceedance(threshold, *known)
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
    far = cKDTree(wells).query(places.xy)[0] > np.hypot(*np.ptp(wells, axis=0))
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
    model, scoring, wells = fit.model.cokriging, fit.model.scoring, fit.scored.wells
    scores = scoring.table(sites.values)
    trend = np.zeros(len(scores)) if sites.trend is None else sites.trend
    kept = np.flatnonzero((np.isfinite(scores).any(1) | (not scores.shape[1])) & np.isfinite(trend))
    scores, nearby, cells = scores[kept], scoring.table(sites.bilinear[kept]), sites.cells[kept]
    kriging, columns = grid_cokriging(fit, monitor).kriging, model.columns(wells)
    xy, found, done = kriging.lattice.points(*cells.T).T, np.empty((2, len(kept))), 0
    for present, members in patterns(np.isfinite(scores)):
        drift, members = model.drift(present), np.arange(len(kept))[members]
        known = columns @ model.kriged_contrasts(drift), model.noise(wells, drift)
        members = members[np.argsort(cells[members, 0], kind="stable")]
        for rows in np.array_split(members, -(-len(members) // _RUN)):
            monitor.step(done / len(kept))
            terms = model.terms(scores[rows].T, xy[rows].T)
            if share := model.response.interpolation:
                terms = terms + share * (model.terms(nearby[rows].T, xy[rows].T) - terms)
            kriged = _krige(kriging, cells[rows], xy[rows], *known)
            found[:, rows] = model.combine(drift, terms, kriged)
            done += len(rows)
    return kept, Places(xy, scores, found[0], found[1], trend[kept])


def _krige(kriging: GridKriging, cells: Array, xy: Array, columns: Array, noise: Array) -> Array:
    """With the map's own patches and their blend. `cells` are sorted by row."""
    total, weight = np.zeros((columns.shape[1] + 1, len(xy))), np.zeros(len(xy))
    rows, across = cells.T
    on_grid, workspace = kriging.lattice.window.holds(rows, across), Workspace()
    for patch in kriging.patches:
        inside, fade = np.arange(len(xy)), np.ones(1)
        if kriging.local:
            support = patch.support
            inside = np.arange(*np.searchsorted(rows, [support.row, support.row + support.height]))
            inside = inside[support.holds(rows[inside], across[inside]) & on_grid[inside]]
            fade = patch.weights(rows[inside] - 0.5, across[inside] - 0.5)
        if len(inside):
            wells = patch.wells
            system = KrigingSystem(kriging.xy[wells], kriging.variogram, noise[wells])
            predictor = Predictor(system, columns[wells], workspace, kriging.check)
            predictor.dtype = np.float64  # the points may lie too far apart for float32
            total[:, inside] += fade * predictor.at(xy[inside].T)
            weight[inside] += fade
    if (beyond := weight == 0).any():
        known = kriging.xy, kriging.variogram, noise, columns
        total[:, beyond], weight[beyond] = krige_points(*known, xy[beyond], kriging.check), 1
    return total / weight
