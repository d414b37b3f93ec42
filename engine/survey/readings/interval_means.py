"""The rows and weights that make each well its mean over INTERVAL."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...feedback import Monitor
from ...text.notes import Severity
from ...text.translation import tr
from ...text.wording import listed
from ..cleaning import in_order_of_appearance
from ..survey import FEWEST_WELLS
from .choices import ReadingChoices
from .intervals import LEAST_COVERED, find_depths, given_depths, lengths_within, parse_interval
from .repeats import explain_repeats
from .table import ReadingTable, TableColumn
from .well_names import joined_by_name, well_labels


def within_interval(
    table: ReadingTable,
    choices: ReadingChoices,
    names: TableColumn | None,
    places: Array,
    values: Array,
    monitor: Monitor,
) -> tuple[Array, Array, Array, dict[str, Any]]:
    """The rows that stay, their wells and their weights; and what the depth fields now say."""
    interval, depths = (
        parse_interval(choices.interval),
        given_depths(table, choices) or find_depths(table.others, places),
    )
    depths = depths or explain_repeats(table, choices, places, values).depths
    if depths is None:
        text = tr(
            "INTERVAL needs depths, and no column of '{name}' seems to hold any. Set TOP_FIELD, "
            "and BOTTOM_FIELD if there is one."
        )
        raise InputError(text.format(name=table.name))
    fields, known = (
        " – ".join(f"'{name}'" for name in depths.names),
        np.flatnonzero(np.isfinite(depths.top)),
    )
    top, bottom, wells = depths.top[known], depths.bottom[known], places[known]
    if len(known) < len(places):
        text = tr(
            "{count} rows have no depth in {fields}, and are left out. Fill it in to use them."
        )
        monitor.warn(text.format(count=len(places) - len(known), fields=fields))
    if names is not None and len(known):
        wells = joined_by_name(names.take(known), wells, top)
    lengths, covered = lengths_within(interval, top, bottom, wells) if len(known) else (top, top)
    enough, present = covered >= LEAST_COVERED - 1e-9, np.bincount(wells) > 0
    if enough.sum() < FEWEST_WELLS:
        text = tr(
            "Only {count} wells cover at least half of INTERVAL {interval}. The depths in {fields} "
            "span {range}."
        )
        raise InputError(
            text.format(
                count=enough.sum(),
                interval=choices.interval,
                fields=fields,
                range=depths.range_text if len(known) else "–",
            )
        )
    monitor.info(
        tr("Each well is its mean over {interval}, by {fields}.").format(
            interval=choices.interval, fields=fields
        )
    )
    if (short := present & ~enough).any():
        text = tr(
            "{count} wells cover less than half of INTERVAL {interval}, and are left out: {list}. "
            "Choose a shorter one to use them."
        )
        labels = well_labels(names and names.take(known), wells, known + 1)[short[present]]
        monitor.warn(
            text.format(
                count=short.sum(), interval=choices.interval, list=listed(labels.tolist(), 6)
            ),
            Severity.MINOR,
        )
    kept = (lengths > 0) & enough[wells]
    ends: dict[str, Any] = (
        dict(zip(depths.names, interval))
        if len(depths.names) == 2
        else {depths.names[0]: choices.interval}
    )
    return known[kept], in_order_of_appearance(wells[kept]), lengths[kept], ends
