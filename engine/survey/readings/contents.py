"""What a table of readings offers to choose from."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from ...arrays import Array
from ...text.name_matching import NameIndex
from ..inputs import Inputs
from .averaging_caveats import usual_interval
from .choices import ReadingChoices
from .intervals import common_layers
from .periods import periods_of
from .repeats import Repeats, explain_repeats
from .row_selection import exact_places, table_of
from .row_units import unit_column
from .table import ReadingTable


@dataclass(frozen=True)
class TableContents:
    """All are empty for one clean value a well. `periods` gives each one's number of wells."""

    substances: tuple[str, ...] = ()
    units: tuple[str, ...] = ()
    periods: Mapping[str, int] = field(default_factory=dict)
    dates_either_way: bool = False
    intervals: tuple[str, ...] = ()


def table_contents(inputs: Inputs) -> TableContents:
    """Units, periods and depths are those of the chosen substance."""
    table, places = table_of(replace(inputs, readings=ReadingChoices())), exact_places(inputs.wells)
    column, plain = table[inputs.field], ReadingChoices(day_first=inputs.readings.day_first)
    values = column.codes if column.numbers is None else column.numbers
    rows = np.flatnonzero(np.isfinite(values + inputs.wells.x) & (column.codes >= 0))
    if len(rows) < 2:
        return TableContents()

    def examined(rows: Array) -> tuple[ReadingTable, Array, Repeats]:
        some, wells = table.take(rows), np.unique(places[rows], return_inverse=True)[1]
        return some, wells, explain_repeats(some, plain, wells, values[rows])

    some, wells, repeats = examined(rows)
    substances = repeats.substances
    if substances and (name := NameIndex(substances.texts).find(inputs.readings.variable)):
        some, wells, repeats = examined(rows[substances.codes == substances.texts.index(name)])
    units, dates, depths = unit_column(some, inputs.field, plain), repeats.dates, repeats.depths
    return TableContents(
        tuple(sorted(substances.texts, key=str.casefold)) if substances else (),
        tuple(units.commonest) if units and len(units.levels) > 1 else (),
        periods_of(dates, wells) if dates else {},
        bool(dates and dates.otherwise is not None),
        tuple(dict.fromkeys([usual_interval(depths, wells), *common_layers(depths)]))
        if depths
        else (),
    )
