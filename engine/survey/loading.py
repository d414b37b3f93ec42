"""Wells and rasters in, a survey out."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..io.grid import Grid
from ..io.polygons import GriddedArea
from ..io.rasters.class_hint import hint_if_classes
from ..io.rasters.directions import hint_if_directions
from ..io.rasters.scanning import scan
from ..io.rasters.stack import Stack, distinct_names, open_stack
from ..text.translation import tr
from .bilinear import bilinear_values, surrounding_cells
from .cleaning import (
    refuse_too_many,
)
from .earlier_maps import EarlierMapTest, with_earlier_maps
from .inputs import Inputs
from .map_sample import OfferedCells, offered_cells
from .misplaced import extent_text, grid_extent_text, misplaced_error
from .output_grid import BlankGrid, uncut_window, with_output_grid
from .reduction import reduce_to_wells
from .region import surveyed_region
from .settled_crs import with_settled_crs
from .survey import FEWEST_WELLS, Survey, Variable
from .wells_reach import reach_mask


def load_survey(
    inputs: Inputs, monitor: Monitor, focus: tuple[float, float] | None = None
) -> Survey:
    """On a geographic grid, distances are true about `focus`: by default the wells' middle."""
    refuse_too_many(len(inputs.wells.x), inputs.wells.name)
    if inputs.field in inputs.secondary_fields:
        text = tr("'{field}' is the primary; take it out of the secondary fields.")
        raise InputError(text.format(field=inputs.field))
    if inputs.shapes_grid:
        inputs = with_output_grid(inputs, monitor)
    if not inputs.rasters.all:
        survey, _ = reduce_to_wells(inputs, None, None, monitor)
    else:
        inputs = with_settled_crs(inputs, monitor)
        with open_stack(inputs.rasters, monitor) as stack:
            area = _checked_mask(inputs, stack.grid, monitor)
            survey, positions = reduce_to_wells(inputs, stack.grid, focus, monitor)
            if inputs.clip_to_wells:
                survey = replace(survey, mask=reach_mask(survey))
            uncut = uncut_window(inputs.rasters)
            region = surveyed_region(survey.output_grid, survey.position, area, uncut, monitor)
            survey = replace(survey, region=region)
            survey = _sample_rasters(survey, positions, inputs, stack, monitor)
    text = tr("'{field}': {wells} wells are used, from {features} features.")
    monitor.info(
        text.format(field=survey.quantity.name, wells=len(survey.xy), features=len(survey.member))
    )
    if not monitor.label:  # or else other primaries follow, with notes of the same kinds
        monitor.tell()
    return survey


def _checked_mask(inputs: Inputs, grid: Grid, monitor: Monitor) -> GriddedArea | None:
    if inputs.mask is None:
        return None
    area = GriddedArea(inputs.mask, grid)
    area.report(monitor)
    if area.window.size == 0:
        corners = [point[:2] for polygon in inputs.mask.polygons for point in polygon[0]]
        raise InputError(
            tr(
                "The mask '{name}' lies outside the grid. Mask: {mask}. Grid: {grid}. Check its "
                "CRS and its selection."
            ).format(
                name=inputs.mask.name,
                mask=extent_text(*np.array(corners, float).reshape(-1, 2).T),
                grid=grid_extent_text(grid),
            )
        )
    return area


def _sample_rasters(
    survey: Survey,
    positions: Array,
    inputs: Inputs,
    stack: Stack,
    monitor: Monitor,
) -> Survey:
    grid, count, bands = stack.grid, len(survey.xy), len(stack.layers)
    located = np.isfinite(positions[:, 0])
    places = np.vstack([survey.position, positions[located]])
    cells = grid.holding_cells(np.column_stack(grid.to_cells(*places.T)))
    layers = stack.every_layer
    offered = offered_cells(grid, survey.mask, monitor)
    test = EarlierMapTest(survey) if bands and not inputs.classes else None
    probed = test.cells if test else offered[:, :0]
    wanted = np.hstack([cells, surrounding_cells(survey.cells), probed, offered])
    found, sample = scan(stack, layers, wanted, monitor, survey.region)
    for layer, values in zip(stack.layers, sample.T):
        if not layer.aligned.classes:
            hint_if_directions(layer.aligned.source, layer.band, values, monitor)
            hint_if_classes(layer, values, monitor)
    ends = np.cumsum([len(places), 4 * count, probed.shape[1]])
    found, corners, probes, on_map = np.split(found, ends)
    on_map = on_map.copy()  # a view would keep the whole table alive
    bilinear = bilinear_values(survey.cells, corners, found[:count])[:, :bands]
    classes = [layer.aligned.classes for layer in stack.layers]
    bilinear[:, classes] = found[:count, :bands][:, classes]
    at_features = np.full((len(positions), bands), np.nan)
    at_features[located] = found[count:, :bands]

    covered = np.isfinite(found[:count, :bands]).any(1)
    low, high = cells[:, :count].min(1), cells[:, :count].max(1)
    surround_grid = (low < grid.window.shape).all() and (high >= 0).all()
    checked = isinstance(survey.rasters.reference, BlankGrid)
    if not (covered.any() if bands else surround_grid or checked):
        raise misplaced_error(inputs.wells, grid)
    if bands and not covered.all():
        text = tr(
            "{count} wells lie outside every secondary's data. They stay out of the "
            "correlations, but still shape the map. If the rasters should cover them, "
            "check their coordinates."
        )
        monitor.warn(text.format(count=(~covered).sum()))

    beyond = covered & ~grid.window.holds(*cells[:, :count])
    if beyond.any() and survey.rasters.reference is None:
        text = tr(
            "{count} wells lie on rasters beyond the first one, whose grid the output takes. "
            "To map them too, give a larger reference grid."
        )
        monitor.warn(text.format(count=beyond.sum()))

    names = distinct_names([layer.name for layer in stack.layers] + survey.names)
    variables = [
        Variable(names[i], i, layer.aligned.classes) for i, layer in enumerate(stack.layers)
    ]
    survey = replace(
        survey,
        variables=(*variables, *map(Variable, names[bands:])),
        secondaries=np.hstack([found[:count, :bands], survey.secondaries]),
        bilinear=np.hstack([bilinear, survey.secondaries]),
        sample=np.hstack([sample[:, :bands], np.full((len(sample), len(survey.names)), np.nan)]),
        feature_values=np.hstack([at_features, survey.feature_values]),
        files=stack.files,
        offered=OfferedCells(offered, on_map[:, :bands], on_map[:, -1] if stack.trend else None),
    ).with_own_map()
    if test is not None:
        made = test.found(probes[:, :bands])
        survey = with_earlier_maps(survey, stack.layers, made, inputs.keep_earlier_maps, monitor)
    if stack.trend is None:
        return survey
    trend = found[:count, -1]
    known = np.isfinite(trend)
    if known.sum() < FEWEST_WELLS:
        text = tr("The wells lie outside the data of the trend '{name}'. Check its extent and CRS.")
        raise InputError(text.format(name=stack.trend.name))
    if not known.all():
        text = tr(
            "{count} wells lie outside the trend's data, and are skipped. Give a trend "
            "that covers them."
        )
        monitor.warn(text.format(count=(~known).sum()))
    return replace(survey.with_wells(known), trend=trend[known])
