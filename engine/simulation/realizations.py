"""Batches of realizations of one primary in a hierarchy, in the user's units."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..fitting.scores.scoring import Scored
from ..geometry.lattice import Window
from ..geometry.sites import Sites
from ..kriging.solvers.nearest import solver_for
from ..mapping.estimates import map_posterior
from ..mapping.tile_writing import log_coverage
from ..parallel.dispatch import in_parallel
from ..stats.lookup import TabulatedTransform
from ..survey.survey import Survey
from ..survey.tiles import map_tiles
from .conditioning import Conditioning, Draw
from .faulted_fields import FaultedFields
from .hierarchy import Hierarchy
from .random_fields import Fields
from .tile_conditioning import TILE, TileConditioning, TileFields


@dataclass(frozen=True)
class Batch:
    """Realizations by rows by columns, and realizations by sites; NaN where there is no value."""

    maps: Array
    at_sites: Array


@dataclass(frozen=True)
class WellCells:
    """The cells (flat indices) that hold exact wells, the mean of those, and their number."""

    cells: Array
    values: Array
    counts: Array


def well_cells(scored: Scored) -> WellCells:
    survey, grid = scored.survey, scored.survey.output_grid
    rows, columns = grid.holding_cells(survey.cells)
    exact = grid.window.holds(rows, columns) & ~survey.censored
    exact &= scored.bounded | (scored.wells.noise == 0)
    flat = (rows * grid.width + columns)[exact]
    cells, which, counts = np.unique(flat, return_inverse=True, return_counts=True)
    return WellCells(cells, np.bincount(which, survey.measured[exact]) / counts, counts)


def hold_to_limits(flat: Array, survey: Survey) -> None:
    """Pseudo-values leave a small chance past a limit, which its well's own cell must not have.

    `flat` is realizations by cells.
    """
    if survey.ranges is None:
        return
    grid = survey.output_grid
    rows, columns = grid.holding_cells(survey.cells)
    wells = grid.window.holds(rows, columns) & survey.censored
    cells = (rows * grid.width + columns)[wells]
    flat[:, cells] = np.clip(flat[:, cells], *survey.ranges[wells].T)


class Simulator:
    """`width` is the size of a full batch."""

    def __init__(self, hierarchy: Hierarchy, index: int, width: int, monitor: Monitor) -> None:
        self.hierarchy, self.index, self.width = hierarchy, index, width
        self.fit = fit = hierarchy.fits[index]
        survey, scoring, sites = fit.survey, fit.model.scoring, hierarchy.sites
        transform = TabulatedTransform(scoring.primary.values, scoring.primary.scores)
        self._back = replace(fit.model.back, transform=transform)
        self._posterior = map_posterior(fit, monitor)
        self._off_grid = solver_for(
            fit.scored.wells.sites, fit.model.cokriging.covariance, monitor.check
        )
        self._exact = well_cells(fit.scored)
        # Later primaries need this one at their own wells.
        wells = sites.of_wells[index]
        self._guests = np.setdiff1d(np.concatenate(sites.of_wells[index:]), wells)
        xy = np.vstack([survey.xy, sites.xy[self._guests]])
        cells = np.vstack([survey.cells, sites.cells[self._guests]])
        variogram = fit.model.cokriging.variogram
        grid, barrier = survey.output_grid, variogram.barrier
        plain = Fields(grid, variogram, xy, cells, monitor.check)
        self._fields = FaultedFields(plain, grid, xy, barrier, monitor.check) if barrier else plain
        parents = hierarchy.parents[index]
        bands = len(survey.variables) - len(parents)
        rasters = tuple(entry for entry in scoring.secondaries if entry.source < bands)
        self._raster_scoring = replace(scoring, secondaries=rasters)
        self._links = [
            (entry, parents[entry.source - bands]) for entry in scoring.secondaries[len(rasters) :]
        ]
        self._varying = any(np.isnan(sites.measured[p, wells]).any() for _, p in self._links)

    def realize(
        self, seed: int, numbers: range, earlier: Sequence[Batch], monitor: Monitor, rounds: float
    ) -> Batch:
        """`earlier` holds the same realizations of the primaries before this one. `rounds` is how
        many such batches are left.
        """
        survey, model, wells = self.fit.survey, self.fit.model.cokriging, self.fit.scored.wells
        grid = survey.output_grid
        maps = np.empty((len(numbers), *grid.window.shape), np.float32)
        at_guests, draws = np.empty((len(numbers), len(self._guests))), []
        sizes = grid.window.shape, len(wells.xy), len(model.gram) - 1
        draw, drawing = partial(_drawn, self._fields, sizes, seed, self.index), monitor.part(0, 0.4)
        with closing(in_parallel(draw, numbers, len(numbers), drawing, 2 * rounds)) as drawn:
            for slot, (cells, guests, own) in enumerate(drawn):
                maps[slot], at_guests[slot] = cells, guests
                if self._varying:
                    table = wells.secondaries.copy()
                    simulated = self._at_sites(
                        earlier, self.hierarchy.sites.of_wells[self.index], slot
                    )
                    table[:, -len(simulated) :] = simulated.T
                    own = replace(own, secondaries=table)
                draws.append(own)
        conditioning = Conditioning(self._posterior, draws, self.width)
        links = [entry for entry, _ in self._links]
        condition = TileConditioning(conditioning, self._posterior, self._back, links)

        def fields_in(window: Window) -> TileFields:
            place = (slice(None), *window.within(grid.window))
            mapped = np.isfinite(earlier[0].maps[place][0]) if earlier else None
            return TileFields(maps[place], [earlier[p].maps[place] for _, p in self._links], mapped)

        windows, coverage = grid.window.tiles(*TILE), np.zeros(2, np.int64)
        scoring, part = self._raster_scoring, monitor.part(0.4, 1)
        with map_tiles(
            survey, scoring, condition, part, windows, fields_in, rounds=2 * rounds
        ) as tiles:
            for window, (values, counts) in tiles:
                maps[(slice(None), *window.within(grid.window))] = values
                coverage += counts
        if self.index == 0:
            log_coverage(grid, coverage, monitor)
        flat, cells = maps.reshape(len(maps), -1), self._exact.cells
        hold_to_limits(flat, survey)
        measured = np.clip(self._exact.values, self._back.lower, self._back.upper)
        flat[:, cells] = np.where(np.isnan(flat[:, cells]), np.nan, measured)
        return Batch(maps, self._condition_sites(conditioning, at_guests, earlier))

    def _at_sites(self, earlier: Sequence[Batch], sites: Array, slot: int) -> Array:
        rows = [entry.scores(earlier[p].at_sites[slot, sites]) for entry, p in self._links]
        return np.reshape(rows, (len(rows), len(sites)))

    def _condition_sites(
        self, conditioning: Conditioning, fields: Array, earlier: Sequence[Batch]
    ) -> Array:
        sites, guests = self.hierarchy.sites, self._guests
        values = np.tile(sites.measured[self.index], (len(fields), 1))

        def krige(part: Array, columns: Array, noise: Array, _: object) -> Array:
            return self._off_grid.krige(targets.take(part), columns, noise)

        targets = Sites(sites.xy[guests], self._raster_scoring.table(sites.rasters[guests]))
        own = np.array([self._at_sites(earlier, guests, slot) for slot in range(len(fields))])
        for part, scores in conditioning.scores(krige, fields, targets, own):
            trend = sites.trends[self.index, guests[part]]
            values[:, guests[part]] = self._back.values(scores, trend)
        return values


def _drawn(
    fields: Fields | FaultedFields,
    sizes: tuple[tuple[int, int], int, int],
    seed: int,
    primary: int,
    number: int,
    _: Monitor,
) -> tuple[Array, Array, Draw]:
    """One realization's field in the cells and at the guests, and its randomness at the wells.

    `sizes` are the grid's shape, and the numbers of wells and of coefficients.
    """
    shape, wells, coefficients = sizes
    stream = np.random.SeedSequence(seed, spawn_key=(primary, number))
    rng, cells = np.random.Generator(np.random.SFC64(stream)), np.empty(shape, np.float32)
    field, guests = np.split(fields.draw(rng, cells), [wells])
    errors, drift_errors = rng.normal(size=wells), rng.normal(size=coefficients)
    return cells, guests, Draw(field, errors, drift_errors, rng.normal())
