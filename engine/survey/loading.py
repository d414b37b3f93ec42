"""Wells and rasters in, a survey out."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..errors import InputError, not_degrees_error
from ..feedback import Monitor
from ..io.grid import Grid
from ..io.polygons import GriddedArea
from ..io.rasters.backend import backend
from ..io.rasters.class_hint import hint_if_classes
from ..io.rasters.directions import hint_if_directions
from ..io.rasters.scanning import scan
from ..io.rasters.stack import Stack, distinct_names, open_stack, warn_of_shared_crs
from ..io.reprojection import into_crs
from ..text.notes import Severity
from ..text.translation import tr
from .bilinear import bilinear_values, surrounding_cells
from .cleaning import (
    coincident_groups,
    group_means,
    read_field,
    read_non_negative,
    refuse_too_many,
)
from .distance_units import distance_unit
from .fault_traces import place_faults
from .inputs import Inputs, Wells
from .map_sample import OfferedCells, offered_cells
from .misplaced import extent_text, grid_extent_text, misplaced_error
from .non_detects import read_ranges, read_secondary, stand_ins, well_ranges
from .output_grid import BlankGrid, no_points_error, with_output_grid
from .region import middle_of, surveyed_region
from .settled_crs import with_settled_crs
from .survey import FEWEST_WELLS, Survey, Variable, too_few_wells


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
        survey, _ = _clean_wells(inputs, None, None, monitor)
    else:
        inputs = with_settled_crs(inputs, monitor)
        with open_stack(inputs.rasters, monitor) as stack:
            area = _checked_mask(inputs, stack.grid, monitor)
            survey, positions = _clean_wells(inputs, stack.grid, focus, monitor)
            region = surveyed_region(survey.output_grid, survey.position, area, monitor)
            survey = replace(survey, region=region)
            survey = _sample_rasters(survey, positions, inputs.wells, stack, monitor)
    text = tr("'{field}': {wells} wells are used, from {features} features.")
    monitor.info(text.format(field=survey.field, wells=len(survey.xy), features=len(survey.member)))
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


def _own_plane(wells: Wells, x: Array, y: Array) -> Grid:
    """A one-cell grid amid the wells, for measuring distances where there is no raster."""
    crs = backend().crs_as_wkt(wells.crs) if wells.crs else ""
    radians = backend().radians_per_unit(crs) if crs else 0.0
    east = np.angle(np.exp(1j * x * radians).mean()) / radians if radians else x.mean()
    if radians and np.abs(y).max() * radians > np.pi / 2 + 1e-9:
        raise not_degrees_error(wells.name, y.min(), y.max())
    return Grid((east - 0.5, 1.0, 0.0, y.mean() + 0.5, 0.0, -1.0), 1, 1, crs, radians)


def _positions(wells: Wells, grid: Grid | None, monitor: Monitor) -> Array:
    """Every feature's place in the grid's CRS; NaN where it has none."""
    positions = np.column_stack([wells.x, wells.y]).astype(float)
    located = (np.abs(positions) < 1e15).all(1)
    positions[~located] = np.nan
    if len(located) and not located.any():
        raise no_points_error(wells.name)
    if not located.all():
        monitor.info(tr("{count} features have no geometry.").format(count=(~located).sum()))
    if grid is None or not located.any():
        return positions
    if bool(wells.crs) != bool(grid.crs):
        warn_of_shared_crs(wells.name, monitor)
    x, y = positions[located].T
    if wells.on_grid is None:
        positions[located] = np.column_stack(into_crs(x, y, wells.crs, grid.crs, wells.name))
    else:
        positions[located] = wells.on_grid[located]
    lost = located & np.isnan(positions[:, 0])
    if lost.sum() == located.sum():
        raise misplaced_error(wells, grid)
    if lost.any():
        text = tr(
            "{count} features cannot be brought into the rasters' CRS, and are skipped. "
            "Check their coordinates."
        )
        monitor.warn(text.format(count=lost.sum()))
    return positions


def _clean_wells(
    inputs: Inputs, grid: Grid | None, focus: tuple[float, float] | None, monitor: Monitor
) -> tuple[Survey, Array]:
    wells = inputs.wells
    primary, positions = read_ranges(inputs, monitor), _positions(wells, grid, monitor)
    used = ~np.isnan(primary[:, 0]) & np.isfinite(positions[:, 0])
    depth = None
    if inputs.depth_field:
        depth = read_field(wells, inputs.depth_field, monitor)
        used &= np.isfinite(depth)
        depth = depth[used]
    if used.sum() < FEWEST_WELLS:
        raise too_few_wells(wells.name, inputs.field, int(used.sum()))
    monitor.check()
    if grid is not None and grid.radians:
        grid = replace(grid, focus=focus or middle_of(positions[used], grid))
    plane = grid or _own_plane(wells, *positions[used].T)
    xy = plane.to_plane(*positions[used].T).T
    groups = coincident_groups(xy, grid.cell_size if grid else np.inf, depth)
    sizes = np.bincount(groups)
    if sizes.max() > 1:
        text = tr(
            "{features} coincident features are averaged into {wells} wells. To map one "
            "depth or date, filter the layer."
        )
        monitor.warn(
            text.format(features=sizes[sizes > 1].sum(), wells=(sizes > 1).sum()), Severity.MINOR
        )

    def per_well(values: Array) -> Array:
        return group_means(values[used], groups)

    ranges = well_ranges(primary[used], groups)
    measured = (
        per_well(primary[:, 0]) if ranges is None else stand_ins(ranges, inputs.field, monitor)
    )
    weights = errors = None
    if inputs.weight_field:
        weights = per_well(read_non_negative(wells, inputs.weight_field, used, monitor))
        if np.isnan(weights).any():
            text = tr(
                "'{field}' gives no weight for {count} wells. Fill it in, or filter them out."
            )
            raise InputError(text.format(field=inputs.weight_field, count=np.isnan(weights).sum()))
    if inputs.error_field:
        errors = np.nan_to_num(read_non_negative(wells, inputs.error_field, used, monitor))
        errors = np.sqrt(per_well(errors**2) / sizes)
    names = list(dict.fromkeys(inputs.secondary_fields))
    fields, at_wells = np.empty((len(used), len(names))), np.empty((len(sizes), len(names)))
    for column, name in enumerate(names):
        monitor.check()
        fields[:, column] = read_secondary(wells, name, monitor)
        at_wells[:, column] = per_well(fields[:, column])
    member = np.full(len(used), -1)
    member[used] = groups
    # Averaged as offsets from each well's first point, which keeps a lone well's place exact.
    first = positions[used][np.unique(groups, return_index=True)[1]]
    offsets = positions[used] - first[groups]
    if plane.radians:
        offsets[np.abs(offsets) * plane.radians > 1] = 0  # across the antimeridian
    position = first + np.column_stack([group_means(axis, groups) for axis in offsets.T])
    survey = Survey(
        wells.name,
        inputs.field,
        position,
        plane.to_plane(*position.T).T,
        measured,
        tuple(map(Variable, names)),
        at_wells,
        at_wells,
        np.empty((0, len(names))),
        member,
        fields,
        inputs.rasters,
        grid,
        inputs.mask,
        weights=weights,
        errors=errors,
        ids=wells.ids,
        ranges=ranges,
        distance_unit=distance_unit(plane),
        depth=None if depth is None else group_means(depth, groups),
    )
    if inputs.faults is not None:
        traces = place_faults(inputs.faults, plane, grid is not None, position, monitor)
        survey = replace(survey, traces=traces)
    return survey, positions


def _sample_rasters(
    survey: Survey,
    positions: Array,
    wells: Wells,
    stack: Stack,
    monitor: Monitor,
) -> Survey:
    grid, count, bands = stack.grid, len(survey.xy), len(stack.layers)
    located = np.isfinite(positions[:, 0])
    places = np.vstack([survey.position, positions[located]])
    cells = grid.holding_cells(np.column_stack(grid.to_cells(*places.T)))
    layers = stack.every_layer
    offered = offered_cells(grid, survey.mask, monitor)
    wanted = np.hstack([cells, surrounding_cells(survey.cells), offered])
    found, sample = scan(stack, layers, wanted, monitor, survey.region)
    for layer, values in zip(stack.layers, sample.T):
        if not layer.aligned.classes:
            hint_if_directions(layer.aligned.source, layer.band, values, monitor)
            hint_if_classes(layer, values, monitor)
    found, corners, on_map = np.split(found, [len(places), len(places) + 4 * count])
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
        raise misplaced_error(wells, grid)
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
