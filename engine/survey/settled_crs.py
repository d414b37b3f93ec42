"""Gives a CRS to the wells and rasters that have none, whatever order the rasters come in."""

from __future__ import annotations

from contextlib import ExitStack, closing
from dataclasses import replace

import numpy as np

from ..feedback import Monitor
from ..io.missing_crs import assumed_crs, first_that_fits, points_held, warn_of_assumed_crs
from ..io.rasters.backend import backend
from ..io.rasters.source import Source
from .inputs import Inputs


def with_settled_crs(inputs: Inputs, monitor: Monitor) -> Inputs:
    """What fits nowhere stays without, and is then refused or dropped as lying elsewhere."""
    wells, rasters = inputs.wells, inputs.rasters
    points = np.array([wells.x, wells.y], float)
    points = points[:, (np.abs(points) < 1e15).all(0)]
    if not points.size or (wells.crs and all(raster.crs for raster in rasters.all)):
        return inputs
    with ExitStack() as files:
        sources = [files.enter_context(closing(Source(each, monitor))) for each in rasters.all]
    grids = sorted((each.grid for each in sources if each.grid.crs), key=lambda grid: grid.crs)
    known = [grid.crs for grid in grids]
    if not wells.crs:
        crs = first_that_fits(known, [points_held(grid, points, "") for grid in grids])
        if not crs:
            return inputs
        warn_of_assumed_crs(wells.name, crs, monitor)
        wells = replace(wells, crs=crs, on_grid=None)
    candidates = list(dict.fromkeys([*known, backend().crs_as_wkt(wells.crs)]))
    assumed = {
        id(source.raster): assumed_crs(source, candidates, points, wells.crs, monitor)
        for source in sources
        if not source.grid.crs
    }
    rasters = rasters.changed(
        lambda raster: replace(raster, crs=assumed[id(raster)]) if id(raster) in assumed else raster
    )
    return replace(inputs, wells=wells, rasters=rasters)
