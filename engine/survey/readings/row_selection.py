"""The rows that VARIABLE and PERIOD ask for."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...feedback import Monitor
from ...text.column_names import SUBSTANCE, hints
from ...text.translation import tr
from ..cleaning import column_of
from ..inputs import Inputs, Wells
from .choices import Quantity
from .intervals import parse_interval
from .periods import rows_of_period
from .table import ReadingTable, TableColumn
from .variables import rows_of_variable


class ChosenRows(NamedTuple):
    """`rows` index the input's features. `inputs` and `table` hold just those."""

    inputs: Inputs
    rows: Array
    table: ReadingTable
    quantity: Quantity


def table_of(inputs: Inputs) -> ReadingTable:
    wells = inputs.wells
    taken = [inputs.weight_field, inputs.error_field, inputs.depth_field, inputs.flag_field]
    taken += [inputs.limit_field, *inputs.secondary_fields, *inputs.readings.fields]
    return ReadingTable(
        wells.name,
        list(wells.fields),
        lambda name: TableColumn.of(name, wells.fields[name]),
        inputs.field,
        taken,
    )


def exact_places(wells: Wells) -> Array:
    """A number for each row, which is the same for rows with the very same point."""
    points = np.nan_to_num(np.asarray(wells.x, float), posinf=0, neginf=0) + 1j * np.nan_to_num(
        np.asarray(wells.y, float), posinf=0, neginf=0
    )
    return np.unique(points, return_inverse=True)[1]


def choose_rows(inputs: Inputs, monitor: Monitor) -> ChosenRows:
    table, choices = table_of(inputs), inputs.readings
    for name in (inputs.field, *choices.fields):
        column_of(inputs.wells, name)
    chosen, name = np.ones(len(inputs.wells.x), bool), inputs.field
    places = exact_places(inputs.wells) if choices.variable or choices.period else chosen
    if choices.variable:
        chosen, column, name = rows_of_variable(table, choices, places)
        text = tr("{count} rows have '{name}' in '{field}'.")
        monitor.info(text.format(count=chosen.sum(), name=name, field=column))
        table.taken.add(column)
        if not hints(SUBSTANCE, column) and (len(name) < 3 or name.isdecimal()):
            name = f"{inputs.field} ({column} {name})"  # a code alone would say nothing
    monitor.check()
    if choices.period:
        chosen = rows_of_period(table, choices, places, chosen, monitor)
    interval = "{:g}..{:g}".format(*parse_interval(choices.interval)) if choices.interval else ""
    rows, quantity = np.flatnonzero(chosen), Quantity(name, "", choices.period.strip(), interval)
    if not chosen.all():
        inputs, table = replace(inputs, wells=inputs.wells.take(rows)), table.take(rows)
    return ChosenRows(inputs, rows, table, quantity)
