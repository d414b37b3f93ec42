"""The main job: a fitted model in, maps out."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..io.staging import Staging
from ..spatial.gridding import GridCokriging, GridKriging
from ..translation import tr
from .fitting import Fit
from .labels import product_names
from .tiles import Preview, Targets, Tile, write_tiles

QUANTILES = {"P10": 0.1, "P50": 0.5, "P90": 0.9}
PRODUCTS = ("ESTIMATE", "VARIANCE", "SUPER_SECONDARY", *QUANTILES, "PROBABILITY")


@dataclass(frozen=True)
class MapRequest:
    """`targets` gives a file for each wanted product. `previews` adds those a report shows."""

    targets: Targets
    threshold: float | None = None
    previews: bool = False

    def __post_init__(self) -> None:
        if "PROBABILITY" in self.targets and self.threshold is None:
            raise InputError(tr("PROBABILITY needs a THRESHOLD: the value to be exceeded."))

    @property
    def products(self) -> set[str]:
        shown = ("ESTIMATE", "VARIANCE", "SUPER_SECONDARY") if self.previews else ()
        return {*self.targets, *shown}


def grid_cokriging(fit: Fit, monitor: Monitor) -> GridCokriging:
    survey, model = fit.survey, fit.model.cokriging
    kriging = GridKriging(
        survey.output_grid,
        survey.xy,
        survey.cells,
        model.variogram,
        fit.settings.max_neighbors,
        monitor.check,
    )
    if kriging.local:
        text = tr("Kriging is local: {patches} overlapping patches of about {wells} wells.")
        size = round(np.mean([len(patch.wells) for patch in kriging.patches]))
        monitor.info(text.format(patches=len(kriging.patches), wells=size))
    return GridCokriging(model, fit.scored.wells, kriging)


def metadata(fit: Fit) -> dict[str, str]:
    """The settings, under the names and values of their Processing parameters."""
    settings, model = fit.settings, fit.model
    return {
        "SOFTWARE": "Super Secondary Cokriging",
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
    fit: Fit, request: MapRequest, staging: Staging, monitor: Monitor
) -> dict[str, Preview]:
    model, wanted = fit.model, request.products
    back, cokriging = model.back, grid_cokriging(fit, monitor)
    if "SUPER_SECONDARY" in request.targets and not model.scoring.secondaries:
        monitor.warn(tr("There is no secondary, so the super secondary is all nodata."))

    def compute(tile: Tile) -> dict[str, Array]:
        maps = {}
        if "SUPER_SECONDARY" in wanted:
            maps["SUPER_SECONDARY"] = model.cokriging.merge.super_secondary(tile.secondaries.T)
        if not wanted - {"SUPER_SECONDARY"}:
            return maps
        mean, variance = cokriging.predict(
            tile.window, tile.wanted, tile.secondaries, tile.monitor.step
        )
        maps["ESTIMATE"], maps["VARIANCE"] = back.moments(mean, variance, tile.trend, monitor.check)
        for key in wanted & set(QUANTILES):
            maps[key] = back.quantile(QUANTILES[key], mean, variance, tile.trend)
        if "PROBABILITY" in wanted and request.threshold is not None:
            maps["PROBABILITY"] = back.exceedance(request.threshold, mean, variance, tile.trend)
        return maps

    names = product_names(model.field, request.threshold)
    arguments = compute, request.targets, names, metadata(fit), staging, monitor
    return write_tiles(fit.survey, model.scoring, *arguments)
