"""A survey in scores, with its correlations: all that merging needs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...arrays import Array
from ...feedback import Monitor
from ...geometry.sites import Sites
from ...kriging.cokriging import Cokriging, Observations
from ...kriging.grid.patch_solver import PatchSolver
from ...kriging.methods import Method
from ...kriging.posterior import Posterior
from ...stats.correlation import (
    correlation_from_sums,
    correlation_matrix,
    effective_count,
    mean_and_deviation,
    nearest_correlation,
    pair_sums,
)
from ...stats.merging import Merge, automatic_diagonal
from ...stats.scores import Scoring, Secondary
from ...stats.transforms import Transform, spike_range, standardizing
from ...survey.survey import FEWEST_WELLS, Survey
from ...survey.tiles import Tile, map_tiles
from ...text.notes import Action, Remedy
from ...text.translation import tr
from ...variography.variogram import ModelKind
from ..censoring import Censoring, bounded_wells, censored_transform, censoring_of
from ..repeats import reading_scatter
from ..settings import Settings
from .anamorphosis import choose_transforms
from .usable_secondaries import usable_secondaries, varies

# Statistics come from the complete wells alone while they are this share of the covered ones.
COMPLETE_SHARE = 0.6


@dataclass(frozen=True)
class Weighting:
    """The wells' weights in the primary's moments, and in the correlations.

    `from_rasters`: the secondaries' own statistics did not come from the wells.
    """

    primary: Array
    correlations: Array
    from_rasters: bool = False


@dataclass(frozen=True)
class Scored:
    """At non-detects `wells` holds plausible scores; in a fit, pseudo-values instead."""

    survey: Survey
    scoring: Scoring
    wells: Observations
    weighting: Weighting
    merge: Merge
    censoring: Censoring | None = None

    @property
    def completed(self) -> Array:
        """The primary, with a plausible value at each non-detect."""
        survey = self.survey
        if self.censoring is None:
            return survey.measured
        return survey.measured + survey.censored * (self.censoring.completed - survey.values)

    @property
    def bounded(self) -> Array:
        """Marks the wells that hold pseudo-values."""
        return bounded_wells(self.survey, self.scoring)

    @property
    def completed_wells(self) -> Observations:
        if self.censoring is None:
            return self.wells
        return replace(self.wells, primary=self.scoring.primary.forward(self.censoring.completed))

    def posterior(self, model: Cokriging, settings: Settings, monitor: Monitor) -> Posterior:
        """With the map's solver, wherever another would do better than the map does."""
        grid, neighbors = self.survey.grid, settings.max_neighbors
        if grid and neighbors:
            solver = PatchSolver(grid, self.wells.sites, model.variogram, neighbors, monitor.check)
            if solver.is_coarse:
                return Posterior(model, self.wells, solver)
        return Posterior.of(model, self.wells, monitor.check)


def score_survey(
    survey: Survey, settings: Settings, monitor: Monitor, keep_redundant: bool = False
) -> Scored:
    everywhere = survey.well_weights(settings.decluster)
    secondaries = usable_secondaries(survey, everywhere, monitor, keep_redundant)
    raw = Scoring(standardizing(survey.values, everywhere), tuple(secondaries), tuple(survey.names))
    raw = replace(raw, repeats=settings.kind is ModelKind.DEFAULT)
    table = raw.table(survey.secondaries)
    weighting = weigh_wells(survey, table, settings, everywhere)
    if not np.array_equal(weighting.correlations > 0, np.isfinite(table).any(1) & (everywhere > 0)):
        text = tr("The correlations come from the {count} wells that every secondary covers.")
        if secondaries:
            monitor.info(text.format(count=np.count_nonzero(weighting.correlations)))
    if settings.normal_scores:
        raw = _anamorphosed(survey, raw, table, everywhere, settings, monitor.part(0, 0.8))
    if past_limits := censored_transform(survey, everywhere, settings):
        raw = replace(raw, primary=past_limits)
    elif settings.normal_scores and settings.kind is ModelKind.DEFAULT:
        raw = replace(raw, spike=spike_range(survey.values, everywhere))
    if not bounded_wells(survey, raw).any():
        return _correlated(survey, survey.values, raw, weighting, settings, monitor)
    rough = _correlated(survey, survey.values, raw, weighting, settings, monitor.quiet())
    old, merge = rough.scoring.primary, rough.merge
    censoring = censoring_of(
        survey, rough.scoring, rough.wells, merge, settings, monitor.part(0.8, 1)
    )
    scored = _correlated(survey, censoring.completed, raw, weighting, settings, monitor)
    scored = replace(scored, censoring=censoring.rescored(old, scored.scoring.primary))
    return replace(scored, wells=scored.completed_wells)


def _correlated(
    survey: Survey,
    values: Array,
    raw: Scoring,
    weighting: Weighting,
    settings: Settings,
    monitor: Monitor,
) -> Scored:
    """Standardized, with the correlations of these values of the primary."""
    primary, table = raw.primary.forward(values), raw.table(survey.secondaries)
    matrix = correlation_matrix(np.column_stack([primary, table]), weighting.correlations)
    moments = [mean_and_deviation(column, weighting.correlations) for column in table.T]
    raw = _standardized(raw, mean_and_deviation(primary, weighting.primary), moments)
    if weighting.from_rasters:
        moments, matrix[1:, 1:] = _raster_statistics(survey, raw, monitor.part(0.8, 1))
        raw = _standardized(raw, (0.0, 1.0), moments)
    repaired = nearest_correlation(matrix)
    if repaired is not matrix:
        text = tr(
            "The correlations contradict one another, as they come from different wells "
            "or cells. They are repaired; the largest change is {change:.3f}. Rasters "
            "that cover all the wells avoid this."
        )
        monitor.warn(text.format(change=np.abs(repaired - matrix).max()))
    merge = Merge(repaired, _diagonal(repaired, weighting, settings, monitor))
    return Scored(survey, raw, score_wells(survey, raw), weighting, merge)


def score_wells(survey: Survey, scoring: Scoring) -> Observations:
    forward, values = scoring.primary.forward, survey.values
    noise = np.zeros(len(values))
    if survey.errors is not None:
        noise = ((forward(values + survey.errors) - forward(values - survey.errors)) / 2) ** 2
    noise = np.maximum(noise, reading_scatter(survey, scoring)[1])
    table = scoring.table(survey.secondaries)
    offsets = np.nan_to_num(scoring.table(survey.bilinear) - table)
    cells = survey.cells if survey.grid else None
    return Observations(Sites(survey.xy, table, offsets, cells), forward(values), noise)


def weigh_wells(survey: Survey, table: Array, settings: Settings, everywhere: Array) -> Weighting:
    """The complete wells if they are enough, so that the matrix is consistent; else pairwise."""
    present = np.isfinite(table) & (everywhere > 0)[:, None]
    covered, complete = present.any(1), present.all(1)
    enough = max(COMPLETE_SHARE * covered.sum(), table.shape[1] + 2, FEWEST_WELLS)
    sound = complete.sum() >= enough and all(map(varies, table[complete].T))
    used = complete if sound and varies(survey.values[complete]) else covered
    if used.all() or not varies(survey.values[used]):
        weights = everywhere
    else:
        weights = survey.well_weights(settings.decluster, used)
    fields = any(variable.layer is None for variable in survey.variables)
    from_rasters = settings.raster_statistics and table.shape[1] > 0 and not fields
    primary = everywhere if settings.method is Method.WELLS_ONLY else weights
    return Weighting(primary, weights, from_rasters)


def _anamorphosed(
    survey: Survey, raw: Scoring, table: Array, weights: Array, settings: Settings, monitor: Monitor
) -> Scoring:
    """Toward normal scores. A raster's come from its own cells, which are many more than wells."""
    populations = []
    for secondary, at_wells in zip(raw.secondaries, table.T):
        cells = secondary.scores(survey.sample[:, secondary.source])
        population = np.r_[cells, at_wells] if np.isfinite(cells).sum() < 1000 else cells
        population = population if varies(population) else np.r_[cells, at_wells]
        populations.append(population[np.isfinite(population)])
    choose = partial(choose_transforms, survey.xy, survey.values, weights, factors=survey.factors())
    readings = np.array([table, raw.table(survey.bilinear)])
    primary, transforms = choose(readings, populations, settings.kind, monitor.part(0, 0.7))
    if settings.method is Method.WELLS_ONLY and populations:
        primary, _ = choose(readings[..., :0], [], ModelKind.CLASSIC, monitor.part(0.7, 1))
    secondaries = tuple(
        secondary if secondary.category is not None else replace(secondary, transform=transform)
        for secondary, transform in zip(raw.secondaries, transforms)
    )
    return replace(raw, primary=primary, secondaries=secondaries)


def _standardized(
    scoring: Scoring, primary: tuple[float, float], moments: list[tuple[float, float]]
) -> Scoring:
    def rescaled(transform: Transform, mean: float, deviation: float) -> Transform:
        return transform.standardized(mean, deviation or 1.0)

    secondaries: tuple[Secondary, ...] = tuple(
        replace(secondary, transform=rescaled(secondary.transform, *pair))
        for secondary, pair in zip(scoring.secondaries, moments)
    )
    return replace(scoring, primary=rescaled(scoring.primary, *primary), secondaries=secondaries)


def _tile_sums(tile: Tile) -> Array:
    return pair_sums(tile.secondaries.T, np.ones(tile.secondaries.shape[1]))


def _raster_statistics(
    survey: Survey, scoring: Scoring, monitor: Monitor
) -> tuple[list[tuple[float, float]], Array]:
    sums = np.zeros((4, len(scoring.secondaries), len(scoring.secondaries)))
    with map_tiles(survey, scoring, _tile_sums, monitor, for_statistics=True) as tiles:
        for _, own in tiles:
            sums += own
    count, total, square = (np.diag(part) for part in sums[:3])
    mean = total / np.maximum(count, 1)
    deviation = np.sqrt(np.maximum(square / np.maximum(count, 1) - mean**2, 0))
    return list(zip(mean, deviation)), correlation_from_sums(sums)


def _diagonal(matrix: Array, weighting: Weighting, settings: Settings, monitor: Monitor) -> float:
    automatic = automatic_diagonal(matrix, effective_count(weighting.correlations))
    if settings.regularization is None:
        return automatic
    least = np.linalg.eigvalsh(matrix[1:, 1:]).min(initial=1.0)
    if least + settings.regularization - 1 > 1e-7:
        return settings.regularization
    text = tr(
        "The secondaries are collinear at the wells, so REGULARIZATION is raised to "
        "{value:.3f}. Leave out those that repeat others."
    )
    monitor.warn(text.format(value=automatic), remedy=Remedy(Action.RANK))
    return automatic


def log_weights(scoring: Scoring, merge: Merge, monitor: Monitor) -> None:
    merged = merge.solve()
    for name, weight, own in zip(scoring.names, merged.weights, merge.with_primary):
        text = tr("'{name}': merge weight {weight:.4f}, correlation {correlation:.4f}")
        monitor.info(text.format(name=name, weight=weight, correlation=own))
    if merge.count:
        text = tr("Super secondary: correlation {correlation:.4f} (diagonal {diagonal:.3f})")
        monitor.info(text.format(correlation=merged.correlation, diagonal=merge.diagonal))
