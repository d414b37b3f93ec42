"""A fitted model's estimate, variance, quantiles and probability on the grid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..fitting.fit import Fit
from ..fitting.summaries.local_weight_map import local_weight
from ..fitting.summaries.typical_cell import leading_map
from ..io.grid import Grid
from ..io.outputs.destinations import Destinations
from ..kriging.grid.grid_posterior import GridPosterior
from ..kriging.grid.grid_solver import GridSolver
from ..kriging.solvers.solver import ALL_WELLS
from ..parallel.workers import current_workers
from ..stats.backtransform import BackTransform
from ..survey.tiles import Tile
from ..text.translation import tr
from ..validation.applicability import Applicability, applicability
from .preview import Preview, preview_step
from .products import QUANTILES, product_names
from .tile_writing import write_tiles

# Roughly, on one core: from all the wells, and from patches.
_SECONDS_A_CELL = 0.4e-6, 1.2e-6
# Of the wells in one system: its matrix, factors and corrections.
_BYTES_A_PAIR = 48


@dataclass(frozen=True)
class MapRequest:
    """`keys` names the products to write. `previews` adds those a report shows."""

    keys: Sequence[str]
    threshold: float | None = None
    previews: bool = False

    def __post_init__(self) -> None:
        if "PROBABILITY" in self.keys and self.threshold is None:
            raise InputError(tr("PROBABILITY needs a THRESHOLD: the value to be exceeded."))

    def products(self, fit: Fit) -> set[str]:
        if not self.previews:
            return set(self.keys)
        shown = {"ESTIMATE", "VARIANCE", "SUPER_SECONDARY", "GUESS", leading_map(fit)}
        if "P50" in shown and self.threshold is not None:
            shown.add("PROBABILITY")
        return {*self.keys, *shown}


def map_posterior(fit: Fit, monitor: Monitor) -> GridPosterior:
    model, wells = fit.model.cokriging, fit.scored.wells
    solver = GridSolver(
        fit.survey.output_grid,
        wells.sites,
        model.variogram,
        fit.settings.max_neighbors,
        monitor.check,
    )
    current_workers().make_room(_BYTES_A_PAIR * solver.largest_system**2)
    if solver.local:
        text = tr("Kriging is local: {patches} overlapping patches of about {wells} wells.")
        size = round(np.mean([len(patch.wells) for patch in solver.patches]))
        monitor.info(text.format(patches=len(solver.patches), wells=size))
    return GridPosterior(model, wells, solver)


def expect_map(fit: Fit) -> None:
    """Starts the workers of a large map early, so that they are ready when it begins."""
    grid = fit.survey.output_grid
    seconds = _SECONDS_A_CELL[len(fit.survey.xy) > (fit.settings.max_neighbors or ALL_WELLS)]
    current_workers().expect(seconds * grid.window.size, len(grid.shares()))


def metadata(fit: Fit) -> dict[str, str]:
    """The settings, under the names and values of their Processing parameters."""
    settings, model = fit.settings, fit.model
    return {
        "FIELD": model.field,
        "WELLS": str(len(fit.survey.xy)),
        "SECONDARIES": "; ".join(model.scoring.names),
        "METHOD": str(int(settings.method)),
        "TRANSFORM": str(int(not settings.normal_scores)),
        "MEAN": str(int(settings.known_mean)),
        "DECLUSTER": str(settings.decluster).lower(),
        "STATISTICS": str(int(settings.raster_statistics)),
        "REGULARIZATION": f"{model.cokriging.merge.diagonal:.6g}",
        "MAX_NEIGHBORS": str(settings.max_neighbors),
        "VARIOGRAM": str(model.cokriging.variogram),
        "CORRELATION": f"{model.correlation:.6g}",
    }


def write_maps(
    fit: Fit, request: MapRequest, destinations: Destinations, monitor: Monitor
) -> dict[str, Preview]:
    model, wanted = fit.model, request.products(fit)
    if not wanted:
        return {}
    back, posterior = model.back, map_posterior(fit, monitor)
    if "SUPER_SECONDARY" in request.keys and not model.scoring.secondaries:
        monitor.warn(
            tr("There is no secondary, so the super secondary is all nodata. Add a raster.")
        )

    local = model.cokriging.basis.local is not None
    if request.previews and local:
        wanted.add("LOCAL_WEIGHT")
    if "LOCAL_WEIGHT" in request.keys and not local:
        monitor.info(tr("The map has no local weights, so LOCAL_WEIGHT is the same everywhere."))
    limits = applicability(fit) if "GUESS" in wanted else None

    compute = _TileMaps(posterior, back, limits, fit.survey.output_grid, request, frozenset(wanted))
    names = product_names(fit.survey.quantity, request.threshold)
    return write_tiles(
        fit.survey,
        model.scoring,
        compute,
        request.keys,
        names,
        metadata(fit),
        destinations,
        monitor,
    )


@dataclass(frozen=True)
class _TileMaps:
    """A tile's products, from the model alone."""

    posterior: GridPosterior
    back: BackTransform
    limits: Applicability | None
    grid: Grid
    request: MapRequest
    wanted: frozenset[str]

    def __call__(self, tile: Tile) -> dict[str, Array]:
        posterior, back, wanted, request = self.posterior, self.back, self.wanted, self.request
        maps = {}
        if "SUPER_SECONDARY" in wanted:
            maps["SUPER_SECONDARY"] = posterior.model.merge.super_secondary(tile.secondaries.T)
        if self.limits is not None:
            maps["GUESS"] = _guesses(tile, self.grid, self.limits, "GUESS" in request.keys)
        if "LOCAL_WEIGHT" in wanted:
            points = posterior.solver.points(tile.window, np.flatnonzero(tile.wanted))
            maps["LOCAL_WEIGHT"] = local_weight(posterior.model, points)
        if not wanted - {"SUPER_SECONDARY", "GUESS", "LOCAL_WEIGHT"}:
            return maps
        mean, variance = posterior.on_grid(
            tile.window, tile.wanted, tile.secondaries, tile.monitor.step
        )
        maps["ESTIMATE"], maps["VARIANCE"] = back.moments(
            mean, variance, tile.trend, tile.monitor.check
        )
        if "DEVIATION" in wanted:
            maps["DEVIATION"] = np.sqrt(maps["VARIANCE"])
        for key in wanted & set(QUANTILES):
            maps[key] = back.quantile(QUANTILES[key], mean, variance, tile.trend)
        if "PROBABILITY" in wanted and request.threshold is not None:
            maps["PROBABILITY"] = back.exceedance(request.threshold, mean, variance, tile.trend)
        return maps


def _guesses(tile: Tile, grid: Grid, limits: Applicability, every_cell: bool) -> Array:
    """Each wanted cell's code; or only of those that a preview shows."""
    rows, columns = np.nonzero(tile.wanted)
    rows, columns = rows + tile.window.row, columns + tile.window.column
    step, codes = 1 if every_cell else preview_step(grid), np.full(len(rows), np.nan)
    shown = np.flatnonzero((rows % step == 0) & (columns % step == 0))
    for part in np.array_split(shown, 1 + len(shown) // 50_000):
        tile.monitor.check()
        xy = grid.points(rows[part] + 0.5, columns[part] + 0.5).T
        codes[part] = limits.codes(xy, tile.secondaries[:, part].T)
    return codes
