"""What realizations should reproduce, measured from a sample whose size is fixed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..geometry.sites import Sites
from ..io.rasters.scanning import scan
from ..io.rasters.stack import open_stack
from ..kriging.methods import Method
from ..mapping.preview import Preview
from ..stats.correlation import correlation_matrix, effective_count, mean_and_deviation
from ..stats.declustering import extent
from ..variography.experimental import Experimental, Pairs
from .hierarchy import Hierarchy
from .realizations import well_cells

SAMPLED_REALIZATIONS, SAMPLED_CELLS = 40, 5000
_MAPS, _VARIOGRAMS, _PAIRED_CELLS, _LAGS = 2, 12, 900, 14
SHARES = (np.arange(200) + 0.5) / 200


class Evidence:
    """Gathered as the realizations pass. Every list has an entry a primary.

    `samples` holds the first realizations at `cells`, and `misses` the largest difference
    between a cell and the exact wells in it.
    """

    def __init__(self, hierarchy: Hierarchy) -> None:
        self.grid = hierarchy.fits[0].survey.output_grid
        self.wells = [well_cells(fit.scored) for fit in hierarchy.fits]
        self.cells = np.empty(0, int)
        self.count = 0
        self.samples: list[list[Array]] = [[] for _ in self.wells]
        self.maps: list[list[Preview]] = [[] for _ in self.wells]
        self.means = [Preview(self.grid) for _ in self.wells]
        self.misses = [0.0 for _ in self.wells]
        self.mapped_wells = [np.empty(0, int) for _ in self.wells]

    def add(self, batches: Sequence[Array]) -> None:
        if self.count == 0:
            mapped = np.flatnonzero(np.isfinite(batches[0][0]))
            size = min(len(mapped), SAMPLED_CELLS)
            self.cells = np.random.default_rng(0).choice(mapped, size, replace=False)
        for index, (maps, wells) in enumerate(zip(batches, self.wells)):
            mean = self.means[index].values
            for number, values in enumerate(maps, self.count):
                preview = Preview(self.grid)
                preview.add(self.grid.window, values)
                mean[:] = (
                    mean + (preview.values - mean) / (number + 1) if number else preview.values
                )
                if number < _MAPS:
                    self.maps[index].append(preview)
                if number < SAMPLED_REALIZATIONS:
                    self.samples[index].append(values.take(self.cells).astype(float))
                miss = np.abs(values.take(wells.cells) - wells.values.astype(np.float32))
                self.misses[index] = float(np.fmax.reduce(miss, initial=self.misses[index]))
                self.mapped_wells[index] = wells.counts[np.isfinite(miss)]
        self.count += len(batches[0])


class Curves(NamedTuple):
    wells: Experimental
    realizations: list[Experimental]


class Correlation(NamedTuple):
    """`wells` is NaN where too few hold both; `support` is their effective number."""

    first: str
    second: str
    wells: float
    support: float
    realizations: Array


@dataclass(frozen=True)
class Reproduction:
    """Of one primary. Quantiles are at SHARES, and moments are mean and deviation.

    `residuals` is None unless the model's variogram is that of the residual. `shift` is how
    much higher, in scores, the secondaries put the cells than the wells.
    """

    well_quantiles: Array
    well_moments: tuple[float, float]
    quantiles: Array
    values: Array
    scores: Curves
    residuals: Curves | None
    correlations: list[Correlation]
    shift: float


def measure_reproduction(
    hierarchy: Hierarchy, evidence: Evidence, monitor: Monitor
) -> list[Reproduction]:
    grid, cells = evidence.grid, np.array(np.divmod(evidence.cells, evidence.grid.width))
    xy = grid.points(*(cells + 0.5)).T
    samples: Array = np.array(evidence.samples)
    with open_stack(hierarchy.fits[0].survey.rasters, monitor) as stack:
        rasters = scan(stack, stack.every_layer, cells, monitor.part(0, 0.2))[0]
    found = []
    for index, fit in enumerate(hierarchy.fits):
        survey, scoring, model = fit.survey, fit.model.scoring, fit.model.cokriging
        wells, values, measured = fit.scored.completed_wells, samples[index], fit.scored.completed
        scores = scoring.primary.forward(values - (0 if survey.trend is None else rasters[:, -1]))
        reach = min(float(np.hypot(*extent(points))) for points in (survey.xy, xy)) / 2 or 1.0
        part = monitor.part(0.2, 1).part(index / len(samples), (index + 1) / len(samples))
        curves, residuals = _curves(survey.xy, wells.primary, xy, scores, reach, part), None
        tables = (
            scoring.table(hierarchy.variables(index, rasters, primaries))
            for primaries in samples.swapaxes(0, 1)[:_VARIOGRAMS]
        )
        in_cells = np.array([model.drift_at(Sites(xy, table)) for table in tables])
        at_wells = model.drift_at(Sites(wells.xy, wells.secondaries))
        if model.method is Method.RESIDUAL:
            # Where a secondary is missing, the residual also holds what that would explain.
            gaps = np.isnan(wells.secondaries).sum(1)
            best = gaps <= np.median(gaps)
            left = (wells.primary - at_wells)[best], xy, scores[:_VARIOGRAMS] - in_cells
            residuals = _curves(survey.xy[best], *left, reach, part.part(1, 1))
        weights = survey.well_weights(fit.settings.decluster)
        order = np.argsort(measured)
        shares = np.cumsum(weights[order]) - weights[order] / 2
        found.append(
            Reproduction(
                np.interp(SHARES, shares, measured[order]),
                mean_and_deviation(measured, weights),
                np.nanquantile(values, SHARES, axis=1).T,
                values[np.isfinite(values)],
                curves,
                residuals,
                _correlations(hierarchy, index, rasters, samples, weights),
                float(in_cells.mean() - weights @ at_wells),
            )
        )
    return found


def _curves(
    wells: Array, at_wells: Array, xy: Array, values: Array, reach: float, monitor: Monitor
) -> Curves:
    cells = np.flatnonzero(np.isfinite(values[0]))[:_PAIRED_CELLS]
    curves = []
    for number, own in enumerate(values[:_VARIOGRAMS]):
        monitor.step(number / _VARIOGRAMS)
        curves.append(Pairs(xy[cells], own[cells], reach).variogram(_LAGS))
    return Curves(Pairs(wells, at_wells, reach).variogram(_LAGS), curves)


def _correlations(
    hierarchy: Hierarchy, index: int, rasters: Array, samples: Array, weights: Array
) -> list[Correlation]:
    """In scores, with each earlier primary and with each raster that the fit uses."""
    fit, sites = hierarchy.fits[index], hierarchy.sites
    wells, survey = sites.of_wells[index], fit.survey
    own = fit.model.scoring.primary.forward
    others = []
    for earlier, name in enumerate(hierarchy.fields[:index]):
        forward = hierarchy.fits[earlier].model.scoring.primary.forward
        others.append((name, forward(sites.measured[earlier, wells]), forward(samples[earlier])))
    for entry in fit.model.scoring.secondaries:
        if survey.variables[entry.source].layer is not None:
            measured, mapped = survey.secondaries[:, entry.source], rasters[:, entry.source]
            others.append((entry.name, entry.scores(measured), entry.scores(mapped)))
    at_wells, in_cells, even = own(fit.scored.completed), own(samples[index]), np.ones(len(rasters))
    found = []
    for name, measured, mapped in others:
        both = np.isfinite(measured) & (weights > 0)
        wanted, support = np.nan, 0.0
        if both.sum() > 3:
            wanted = _correlation(at_wells, measured, weights)
            support = effective_count(weights[both])
        pairs = zip(in_cells, np.broadcast_to(mapped, in_cells.shape))
        made = np.array([_correlation(*pair, even) for pair in pairs])
        found.append(Correlation(survey.field, name, wanted, support, made))
    return found


def _correlation(first: Array, second: Array, weights: Array) -> float:
    return float(correlation_matrix(np.column_stack([first, second]), weights)[0, 1])
