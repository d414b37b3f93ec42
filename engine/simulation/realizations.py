"""Batches of realizations of one primary in a hierarchy, in the user's units."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..kriging.lattice import Window
from ..kriging.neighborhoods import krige_points
from ..mapping.estimates import grid_cokriging
from ..mapping.tile_writing import log_coverage
from ..stats.lookup import TabulatedTransform
from ..survey.survey import Survey
from ..survey.tiles import Tile, read_tiles
from .conditioning import Conditioning, Draw
from .faulted_fields import FaultedFields
from .hierarchy import Hierarchy
from .random_fields import Fields

# Cells conditioned together, few enough that a whole batch of them stays in the cache.
_PIECE = 128, 128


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


def well_cells(survey: Survey) -> WellCells:
    grid = survey.output_grid
    rows, columns = grid.holding_cells(survey.cells)
    exact = grid.window.holds(rows, columns) & ~survey.censored
    if survey.errors is not None:
        exact &= survey.errors == 0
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
        self._check, self._back = monitor.check, replace(fit.model.back, transform=transform)
        self._kriging = grid_cokriging(fit, monitor).kriging
        self._exact = well_cells(survey)
        # Later primaries need this one at their own wells.
        wells = sites.of_wells[index]
        self._guests = np.setdiff1d(np.concatenate(sites.of_wells[index:]), wells)
        xy = np.vstack([survey.xy, sites.xy[self._guests]])
        cells = np.vstack([survey.cells, sites.cells[self._guests]])
        variogram = fit.model.cokriging.variogram
        grid, faults = survey.output_grid, variogram.parting
        plain = Fields(grid, variogram, xy, cells, monitor.check)
        self._fields = (
            FaultedFields(plain, grid, xy, faults, variogram.rate, monitor.check)
            if faults
            else plain
        )
        parents = hierarchy.parents[index]
        bands = len(survey.variables) - len(parents)
        rasters = tuple(entry for entry in scoring.secondaries if entry.source < bands)
        self._raster_scoring = replace(scoring, secondaries=rasters)
        self._links = [
            (entry, parents[entry.source - bands]) for entry in scoring.secondaries[len(rasters) :]
        ]
        self._varying = any(np.isnan(sites.measured[p, wells]).any() for _, p in self._links)

    def realize(
        self, seed: int, numbers: range, earlier: Sequence[Batch], monitor: Monitor
    ) -> Batch:
        """`earlier` holds the same realizations of the primaries before this one."""
        survey, model, wells = self.fit.survey, self.fit.model.cokriging, self.fit.scored.wells
        maps = np.empty((len(numbers), *survey.output_grid.window.shape), np.float32)
        at_guests, draws = np.empty((len(numbers), len(self._guests))), []
        for slot, number in enumerate(numbers):
            monitor.step(0.4 * slot / len(numbers))
            stream = np.random.SeedSequence(seed, spawn_key=(self.index, number))
            rng = np.random.Generator(np.random.SFC64(stream))
            field, at_guests[slot] = np.split(self._fields.draw(rng, maps[slot]), [len(wells.xy)])
            table = None
            if self._varying:
                table = wells.secondaries.copy()
                own = self._at_sites(earlier, self.hierarchy.sites.of_wells[self.index], slot)
                table[:, -len(own) :] = own.T
            errors, doubts = rng.normal(size=len(field)), rng.normal(size=len(model.gram) - 1)
            draws.append(Draw(field, errors, doubts, table))
        conditioning = Conditioning(model, wells, draws, self.width)
        mapped = partly = 0
        with read_tiles(survey, self._raster_scoring, monitor.part(0.4, 1)) as tiles:
            for tile in tiles:
                self._condition_tile(conditioning, tile, maps, earlier)
                mapped += tile.secondaries.shape[1]
                partly += int(np.isnan(tile.secondaries).any(0).sum())
        if self.index == 0:
            log_coverage(survey.output_grid, mapped, partly, monitor)
        flat, cells = maps.reshape(len(maps), -1), self._exact.cells
        hold_to_limits(flat, survey)
        measured = np.clip(self._exact.values, self._back.lower, self._back.upper)
        flat[:, cells] = np.where(np.isnan(flat[:, cells]), np.nan, measured)
        return Batch(maps, self._condition_sites(conditioning, at_guests, earlier))

    def _at_sites(self, earlier: Sequence[Batch], sites: Array, slot: int) -> Array:
        rows = [entry.scores(earlier[p].at_sites[slot, sites]) for entry, p in self._links]
        return np.reshape(rows, (len(rows), len(sites)))

    def _in_cells(self, earlier: Sequence[Batch], piece: Window, wanted: Array, slot: int) -> Array:
        place = (slot, *piece.within(self.fit.survey.output_grid.window))
        rows = [entry.scores(earlier[p].maps[place][wanted]) for entry, p in self._links]
        return np.reshape(rows, (len(rows), np.count_nonzero(wanted)))

    def _condition_tile(
        self, conditioning: Conditioning, tile: Tile, maps: Array, earlier: Sequence[Batch]
    ) -> None:
        """Turns the unconditional fields in `maps` into realizations."""
        whole = self.fit.survey.output_grid.window
        order = np.cumsum(tile.wanted).reshape(tile.window.shape) - 1
        pieces = tile.window.tiles(*_PIECE)
        for done, piece in enumerate(pieces):
            tile.monitor.step(done / len(pieces))
            block = maps[(slice(None), *piece.within(whole))]
            wanted = tile.wanted[piece.within(tile.window)]
            if earlier:
                wanted = wanted & np.isfinite(earlier[0].maps[0][piece.within(whole)])
            full, cells = wanted.all(), order[piece.within(tile.window)][wanted]
            values = block.reshape(len(block), -1) if full else block[:, wanted]
            krige = partial(self._krige_cells, piece, wanted)
            own = partial(self._in_cells, earlier, piece, wanted)
            shared = tile.secondaries[:, cells]
            local = conditioning.model.response.local is not None
            points = self._kriging.points(piece, np.flatnonzero(wanted)) if local else None
            for slot, part, scores in conditioning.scores(krige, values, shared, own, points):
                trend = None if tile.trend is None else tile.trend[cells[part]]
                values[slot, part] = self._back.values(scores, trend)
            if full:
                block[:] = values.reshape(block.shape)
            else:
                block[:] = np.nan
                block[:, wanted] = values

    def _krige_cells(
        self, piece: Window, wanted: Array, part: Array | slice, columns: Array, noise: Array
    ) -> Array:
        chosen = np.zeros(piece.shape, bool)
        chosen.flat[np.flatnonzero(wanted)[part]] = True
        return self._kriging.predict(piece, chosen, columns, noise, with_variance=False)

    def _condition_sites(
        self, conditioning: Conditioning, fields: Array, earlier: Sequence[Batch]
    ) -> Array:
        sites, guests = self.hierarchy.sites, self._guests
        values = np.tile(sites.measured[self.index], (len(fields), 1))

        def krige(part: Array | slice, columns: Array, noise: Array) -> Array:
            known = self.fit.survey.xy, conditioning.model.variogram, noise, columns
            return krige_points(*known, sites.xy[guests[part]], self._check)

        shared = self._raster_scoring.table(sites.rasters[guests]).T
        own = partial(self._at_sites, earlier, guests)
        for slot, part, scores in conditioning.scores(
            krige, fields, shared, own, sites.xy[guests].T
        ):
            trend = sites.trends[self.index, guests[part]]
            values[slot, guests[part]] = self._back.values(scores, trend)
        return values
