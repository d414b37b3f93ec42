"""The primary at each row, in one unit, with its non-detects however they are written."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from .inputs import Inputs
from .non_detects import read_ranges
from .readings.caveats import Caveat
from .readings.hidden_lows import find_flags
from .readings.row_units import RowUnits, row_units, unit_column
from .readings.table import ReadingTable


class PrimaryValues(NamedTuple):
    """`ranges` is as read_ranges gives it. `unit_field` is the column that the units came from."""

    ranges: Array
    units: RowUnits
    unit_field: str
    caveats: list[Caveat]


def read_primary(inputs: Inputs, table: ReadingTable, monitor: Monitor) -> PrimaryValues:
    """The columns that it finds a use for become `taken`."""
    if inputs.classes:
        return PrimaryValues(read_ranges(inputs, monitor), RowUnits(), "", [])
    choices, missed = inputs.readings, None
    if not inputs.flag_field:
        given = bool(inputs.limit_field) or inputs.detection_limit is not None
        flags, limits, missed = find_flags(table, given, monitor)
        inputs = replace(inputs, flag_field=flags, limit_field=limits or inputs.limit_field)
    filled = table[inputs.field].codes >= 0
    limited = table[inputs.limit_field].codes >= 0 if inputs.limit_field else np.zeros_like(filled)
    own = unit_column(table, inputs.field, choices)
    of_limits = unit_column(table, inputs.limit_field, choices) if inputs.limit_field else None
    of_limits = None if of_limits is own else of_limits
    units = row_units(own, filled if of_limits else filled | limited, choices, monitor)
    limit_units = (
        row_units(of_limits, limited, choices, monitor.quiet(), units.unit)
        if of_limits and units.unit
        else units
    )
    table.taken |= {inputs.flag_field, inputs.limit_field, *(c.name for c in (own, of_limits) if c)}
    ranges = read_ranges(inputs, monitor, units, limit_units)
    caveats = [caveat for caveat in (missed, units.caveat or limit_units.caveat) if caveat]
    return PrimaryValues(ranges, units, own.name if own else "", caveats)
