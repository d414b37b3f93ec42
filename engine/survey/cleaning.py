"""Features become wells: numbers read, gaps skipped, coincident points found. All is counted."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..arrays import Array
from ..errors import InputError, no_field_error
from ..feedback import Monitor
from ..io.blank_codes import HUGE, SENTINELS
from ..io.numbers import parse_numbers
from ..stats.declustering import extent
from ..text.notes import OneOf, Severity
from ..text.translation import tr
from .inputs import Inputs, Wells

MOST_ROWS = 2_000_000


def refuse_too_many(count: int, name: str) -> None:
    if count > MOST_ROWS:
        raise InputError(
            tr("'{name}' has {count:,} points; the limit is {limit:,}. Thin or filter it.").format(
                name=name, count=count, limit=MOST_ROWS
            )
        )


def read_field(
    wells: Wells,
    field: str,
    monitor: Monitor,
    low: float | None = None,
    high: float | None = None,
    excused: Array | bool = False,
) -> Array:
    """NaN where missing. A trimming limit switches off the sentinels on its side.

    The `excused` features need no number, and are not counted as missing.
    """
    parsed = parse_numbers(list(column_of(wells, field)), f"{wells.name}: {field}")
    values = parsed.values
    if parsed.note:
        advice = tr("If that is wrong, convert the text to numbers in the layer.")
        several = tr("The decimal mark was guessed in {list}.")
        reading = parsed.note.rpartition(": ")[2].rstrip(".")
        monitor.warn(f"{parsed.note} {advice}", one_of=OneOf(f"{several} {advice}", field, reading))
    if parsed.converted:
        text = tr("'{field}': {count} numbers were read from text.")
        several = tr("Numbers were read from text in {list}.")
        monitor.info(
            text.format(field=field, count=parsed.converted),
            one_of=OneOf(several, field, str(parsed.converted)),
        )
    if missing := np.count_nonzero(np.isnan(values) & np.logical_not(excused)):
        text = tr("'{field}': {count} features have no value.")
        several = tr("Some features have no value in {list}.")
        monitor.info(
            text.format(field=field, count=missing), one_of=OneOf(several, field, str(missing))
        )
    coded = np.zeros(len(values), bool)
    if low is None:
        coded |= np.isin(values, SENTINELS) | (values <= -HUGE)
    if high is None:
        coded |= values >= HUGE
    if coded.any():
        codes = ", ".join(f"{code:g}" for code in np.unique(values[coded])[:5])
        text = tr(
            "'{field}': {count} values of {codes} are taken as missing. If they are data, "
            "change them slightly."
        )
        several = tr(
            "These values are taken as missing: {list}. If they are data, change them slightly."
        )
        monitor.warn(
            text.format(field=field, count=coded.sum(), codes=codes),
            Severity.MINOR,
            one_of=OneOf(several, field, f"{coded.sum()} × {codes}"),
        )
    return np.where(coded, np.nan, values)


def column_of(wells: Wells, field: str) -> Sequence[Any] | Array:
    if field not in wells.fields:
        raise no_field_error(wells.name, field, wells.fields)
    return wells.fields[field]


def trimmed(values: Array, inputs: Inputs, monitor: Monitor) -> Array:
    low = -np.inf if inputs.trim_min is None else inputs.trim_min
    high = np.inf if inputs.trim_max is None else inputs.trim_max
    if not low < high:
        raise InputError(tr("TRIM_MIN must be less than TRIM_MAX."))
    outside = (values < low) | (values > high)
    if outside.any():
        text = tr("'{field}': {count} values outside the trimming limits are skipped.")
        monitor.info(text.format(field=inputs.field, count=outside.sum()))
    return np.where(outside, np.nan, values)


def read_non_negative(wells: Wells, field: str, used: Array, monitor: Monitor) -> Array:
    values = read_field(wells, field, monitor)
    if (values[used] < 0).any():
        text = tr("'{field}' holds {value:g}, but weights and errors cannot be negative.")
        raise InputError(text.format(field=field, value=np.nanmin(values[used])))
    return values


def coincident_groups(xy: Array, cell_size: float, depth: Array | None = None) -> Array:
    """A well's number for each point, in order of first appearance.

    Points closer than a ten-thousandth of the survey and a tenth of a cell are one well.
    """
    tolerance = min(1e-4 * float(np.hypot(*extent(xy))), cell_size / 10)
    if depth is not None:
        levels = np.unique(depth, return_inverse=True)[1]
        xy = np.column_stack([xy, levels * (2 * tolerance or 1.0)])
    # Thinned first, so that thousands of points in one spot do not make millions of pairs.
    spots = np.floor((xy - xy.min(0)) / (tolerance / 4)) if tolerance else xy
    _, first, spot = np.unique(spots, axis=0, return_index=True, return_inverse=True)
    pairs = cKDTree(xy[first]).query_pairs(tolerance, output_type="ndarray")
    links = coo_matrix((np.ones(len(pairs)), tuple(pairs.T)), (len(first), len(first)))
    return in_order_of_appearance(connected_components(links, directed=False)[1][spot.ravel()])


def in_order_of_appearance(groups: Array) -> Array:
    _, first, groups = np.unique(groups, return_index=True, return_inverse=True)
    return np.argsort(np.argsort(first))[groups]


def group_means(values: Array, groups: Array, weights: Array | float = 1.0) -> Array:
    """Of the values present; NaN for a group with none."""
    present = np.isfinite(values)
    count = np.bincount(groups, present * weights)
    total = np.bincount(groups, np.where(present, values, 0.0) * weights)
    return np.divide(total, count, out=np.full(len(count), np.nan), where=count > 0)
