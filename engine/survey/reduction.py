"""Rows become wells: the chosen readings, averaged at each place."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..io.grid import Grid
from ..text.translation import tr
from .cleaning import (
    coincident_groups,
    group_means,
    read_field,
    read_non_negative,
)
from .distance_units import distance_unit
from .fault_traces import place_faults
from .inputs import Inputs
from .non_detects import read_secondary, stand_ins, well_ranges
from .output_grid import uncut_window
from .primary_values import read_primary
from .readings.examination import examine_rows, value_or_limit
from .readings.interval_means import within_interval
from .readings.row_selection import choose_rows
from .readings.row_units import RowUnits
from .readings.well_names import name_column, well_labels
from .readings.well_readings import Readings, given_batches
from .region import middle_of
from .row_places import mean_positions, own_plane, row_positions
from .survey import FEWEST_WELLS, Survey, Variable, too_few_wells


def reduce_to_wells(
    inputs: Inputs, grid: Grid | None, focus: tuple[float, float] | None, monitor: Monitor
) -> tuple[Survey, Array]:
    """A survey with no rasters' values yet, and every feature's position."""
    count = len(inputs.wells.x)
    inputs, rows, table, quantity = choose_rows(inputs, monitor)
    source, choices = inputs.wells, inputs.readings
    primary, positions = read_primary(inputs, table, monitor), row_positions(source, grid, monitor)
    quantity = replace(quantity, unit=primary.units.unit)
    usable = ~np.isnan(primary.ranges[:, 0]) & np.isfinite(positions[:, 0])
    depth = read_field(source, inputs.depth_field, monitor) if inputs.depth_field else None
    used = np.flatnonzero(usable if depth is None else usable & np.isfinite(depth))
    if len(used) < FEWEST_WELLS:
        raise too_few_wells(source.name, quantity.title, len(used))
    monitor.check()
    if grid is not None and grid.radians:
        grid = replace(grid, focus=focus or middle_of(positions[used], grid))
    plane = grid or own_plane(source, *positions[used].T)
    xy, depth = plane.to_plane(*positions[used].T).T, None if depth is None else depth[used]
    wells = coincident_groups(xy, grid.cell_size if grid else np.inf, depth)
    table = table.take(used)
    names = name_column(table, choices.id_field, wells, inclined=bool(choices.interval))
    weights, stated = np.ones(len(used)), {primary.unit_field: quantity.unit}
    if choices.interval:
        kept, wells, weights, ends = within_interval(
            table, choices, names, wells, value_or_limit(primary.ranges[used]), monitor
        )
        used, table, names = used[kept], table.take(kept), names and names.take(kept)
        depth, stated = None if depth is None else depth[kept], stated | ends
    if len(used) < FEWEST_WELLS:
        raise too_few_wells(source.name, quantity.title, len(used))
    monitor.check()

    def per_well(values: Array) -> Array:
        return group_means(values[used], wells, weights)

    of_rows = primary.ranges[used]
    ranges = well_ranges(of_rows, wells, weights)
    measured = (
        per_well(primary.ranges[:, 0])
        if ranges is None
        else stand_ins(ranges, quantity.name, monitor)
    )
    caveats, suspected = examine_rows(inputs, table, used, wells, of_rows, monitor)
    caveats = [*primary.caveats, *caveats]
    for caveat in caveats:
        caveat.warn(monitor)
    batches = given_batches(table[choices.batch_field]) if choices.batch_field else None
    secondaries = list(dict.fromkeys(inputs.secondary_fields))
    fields, at_wells = (
        np.full((count, len(secondaries)), np.nan),
        np.empty((len(measured), len(secondaries))),
    )
    for column, name in enumerate(secondaries):
        monitor.check()
        fields[rows, column] = read_secondary(source, name, monitor)
        at_wells[:, column] = per_well(fields[rows, column])
    member, everywhere = np.full(count, -1), np.full((count, 2), np.nan)
    member[rows[used]], everywhere[rows] = wells, positions
    position = mean_positions(positions[used], wells, weights, plane)
    numbers = rows + 1 if source.ids is None else np.asarray(source.ids)
    survey = Survey(
        source.name,
        inputs.field,
        position,
        plane.to_plane(*position.T).T,
        measured,
        tuple(map(Variable, secondaries)),
        at_wells,
        at_wells,
        np.empty((0, len(secondaries))),
        member,
        fields,
        inputs.rasters,
        quantity,
        well_labels(names, wells, numbers[used]),
        Readings(
            rows[used],
            of_rows,
            weights,
            {k: v for k, v in stated.items() if k and v != ""},
            batches,
            suspected,
        ),
        grid,
        inputs.mask,
        weights=_well_weights(inputs, used, per_well, monitor),
        errors=_well_errors(inputs, used, wells, weights, primary.units, monitor),
        ranges=ranges,
        distance_unit=distance_unit(plane),
        depth=None if depth is None else group_means(depth, wells),
        caveats=tuple(caveat for caveat in caveats if caveat.headline),
    )
    if inputs.faults is not None:
        mapped = (uncut_window(inputs.rasters) or grid.window) if grid else None
        traces = place_faults(inputs.faults, plane, mapped, position, monitor)
        survey = replace(survey, traces=traces)
    return survey, everywhere


def _well_weights(
    inputs: Inputs, used: Array, per_well: Callable[[Array], Array], monitor: Monitor
) -> Array | None:
    if not inputs.weight_field:
        return None
    weights = per_well(read_non_negative(inputs.wells, inputs.weight_field, used, monitor))
    if np.isnan(weights).any():
        text = tr("'{field}' gives no weight for {count} wells. Fill it in, or filter them out.")
        raise InputError(text.format(field=inputs.weight_field, count=np.isnan(weights).sum()))
    return weights


def _well_errors(
    inputs: Inputs, used: Array, wells: Array, weights: Array, units: RowUnits, monitor: Monitor
) -> Array | None:
    if not inputs.error_field:
        return None
    errors = read_non_negative(inputs.wells, inputs.error_field, used, monitor) * units.factors
    return np.sqrt(np.bincount(wells, (weights * np.nan_to_num(errors[used])) ** 2)) / np.bincount(
        wells, weights
    )
