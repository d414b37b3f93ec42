"""Looks the rows over before they are averaged."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...feedback import Monitor
from ...text.column_names import BATCH, hints
from ...text.notes import Note, Severity
from ...text.translation import tr
from ..inputs import Inputs
from .averaging_caveats import caveats_of
from .caveats import Caveat
from .repeats import Repeats, explain_repeats
from .table import ReadingTable
from .well_names import not_a_measurement
from .well_readings import Batches, suspected_batches


def value_or_limit(ranges: Array) -> Array:
    return np.where(np.isfinite(ranges[:, 1]), ranges[:, 1], ranges[:, 0])


def examine_rows(
    inputs: Inputs, table: ReadingTable, used: Array, wells: Array, ranges: Array, monitor: Monitor
) -> tuple[list[Caveat], tuple[Batches, ...]]:
    """What the averaging may hide, and the columns that may be of batches."""
    choices, sizes = inputs.readings, np.bincount(wells)
    values = value_or_limit(ranges)
    repeats = explain_repeats(table, choices, wells, values) if sizes.max() > 1 else Repeats()
    caveats = caveats_of(repeats, choices, wells)
    if sizes.max() > 1 and not caveats and not choices.interval:
        text = tr("{features} coincident features are averaged into {wells} wells.")
        text = text.format(features=sizes[sizes > 1].sum(), wells=(sizes > 1).sum())
        monitor.add(Note(text, warning=not choices.period, severity=Severity.MINOR))
    if inputs.classes:
        return caveats, ()
    first = np.unique(wells, return_index=True)[1]
    rows = first if (values == values[first][wells]).all() else np.arange(len(wells))
    x, y = (np.asarray(axis)[used[rows]] for axis in (inputs.wells.x, inputs.wells.y))
    if unmeasured := not_a_measurement(inputs.field, values[rows], x, y):
        return [unmeasured], ()
    if choices.batch_field or repeats.substances:
        return caveats, ()
    # Horizons and seasons shift the values too, and go with the depth or the date.
    samples = wells
    for column in [
        *(repeats.depths.columns if repeats.depths else ()),
        repeats.dates and repeats.dates.column,
    ]:
        samples = column.split(samples) if column else samples
    free = (
        c
        for c in table.others
        if hints(BATCH, c.name) or c.varying(samples).any() or not c.varying(wells).any()
    )
    return caveats, suspected_batches(free, wells, values)
