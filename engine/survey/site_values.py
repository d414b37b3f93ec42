"""Places other than the wells, with the rasters read at them as they are at the wells."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..geometry.lattice import Window
from ..io.missing_crs import first_that_fits, points_held, warn_of_assumed_crs
from ..io.polygons import Area, GriddedArea
from ..io.rasters.backend import backend
from ..io.rasters.scanning import scan
from ..io.rasters.stack import open_stack
from ..io.reprojection import into_crs
from ..text.notes import Severity
from ..text.translation import tr
from .bilinear import bilinear_values, surrounding_cells
from .cleaning import refuse_too_many
from .inputs import Wells
from .output_grid import no_points_error
from .survey import Survey


@dataclass(frozen=True)
class SiteValues:
    """`cells` holds fractional (row, column). `values` has the variables of each site's cell, and
    `bilinear` those at its own place.
    """

    cells: Array
    values: Array
    bilinear: Array
    trend: Array | None


def read_sites(survey: Survey, cells: Array, monitor: Monitor) -> SiteValues:
    count, columns = len(cells), [variable.layer for variable in survey.variables]
    with open_stack(survey.rasters, monitor.quiet()) as stack:
        layers = [stack.layers[column] for column in columns if column is not None]
        layers += [stack.trend] if stack.trend else []
        found = np.empty((5 * count, 0))
        if layers:
            wanted = np.hstack([stack.grid.holding_cells(cells), surrounding_cells(cells)])
            found = scan(stack, layers, wanted, monitor, Window(0, 0, 1, 1))[0]
    own = found[:count]
    classes = [layer.aligned.classes for layer in layers]
    bilinear = np.where(classes, own, bilinear_values(cells, found[count:], own))
    trend = own[:, -1] if stack.trend else None
    return SiteValues(cells, own[:, : len(columns)], bilinear[:, : len(columns)], trend)


def cells_of_points(survey: Survey, points: Wells, wells_crs: str, monitor: Monitor) -> Array:
    """Fractional (row, column); NaN for those that have no place, or lie outside the mask."""
    refuse_too_many(len(points.x), points.name)
    grid, places = survey.output_grid, np.array([points.x, points.y], float)
    located = (np.abs(places) < 1e15).all(0)
    if not located.any():
        raise no_points_error(points.name) if len(located) else no_features_error(points.name)
    crs = points.crs or _assumed_crs(survey, places[:, located], points.name, wells_crs, monitor)
    x, y = places[:, located]
    cells = np.full((len(located), 2), np.nan)
    cells[located] = np.column_stack(grid.to_cells(*into_crs(x, y, crs, grid.crs, points.name)))
    if grid.radians:
        cells[np.abs(grid.to_map(*cells.T)[1]) > grid.turn / 4] = np.nan
    if (lost := np.isnan(cells[:, 0])).any():
        text = tr(
            "'{name}': {count} points have no geometry, or none in the output's CRS. "
            "Check their coordinates and CRS."
        )
        monitor.warn(text.format(name=points.name, count=lost.sum()))
    if survey.mask is not None:
        outside = ~lost & ~GriddedArea(survey.mask, grid).holds(*cells.T)
        cells[outside] = np.nan
        if outside.any():
            text = tr("'{name}': {count} points lie outside the mask. Widen it to include them.")
            monitor.warn(text.format(name=points.name, count=outside.sum()), Severity.MINOR)
    return cells


def areas_with_crs(
    survey: Survey, areas: list[Area], wells_crs: str, monitor: Monitor
) -> list[Area]:
    corners = [corner[:2] for area in areas for rings in area.polygons for corner in rings[0]]
    if not corners:
        raise no_features_error(areas[0].name)
    if areas[0].crs:
        return areas
    crs = _assumed_crs(survey, np.array(corners, float).T, areas[0].name, wells_crs, monitor)
    return [replace(area, crs=crs) for area in areas]


def no_features_error(name: str) -> InputError:
    text = tr("'{name}' has no points or polygons. Check the layer and its selection.")
    return InputError(text.format(name=name))


def _assumed_crs(survey: Survey, places: Array, name: str, wells_crs: str, monitor: Monitor) -> str:
    """The wells' CRS or the output's, whichever puts the places on the grid."""
    grid = survey.output_grid
    if not grid.crs:
        return ""
    offered = [backend().crs_as_wkt(wells_crs or grid.crs), grid.crs]
    crs = first_that_fits(offered, [points_held(grid, places, each) for each in offered])
    warn_of_assumed_crs(name, crs or offered[0], monitor)
    return crs or offered[0]
