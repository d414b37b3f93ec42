"""A primary with non-detects, as the lowest and highest value that each sample may have."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..io.censored_text import split_limit
from ..io.numbers import count_marks
from ..stats.censored_scores import is_positive, typical_values
from ..text.notes import Action, OneOf, Remedy, Severity
from ..text.translation import tr
from .cleaning import column_of, read_field, trimmed
from .inputs import Inputs, Wells
from .lab_flags import SIGNS, quoted, read_flags
from .readings.hidden_lows import read_negatives
from .readings.row_units import RowUnits
from .survey import refuse_few_measured

MOSTLY_HIDDEN = 0.8


def read_ranges(
    inputs: Inputs,
    monitor: Monitor,
    units: RowUnits | None = None,
    limit_units: RowUnits | None = None,
) -> Array:
    """Features by (lowest, highest): equal for a measured value, and NaN for none."""
    wells, field = inputs.wells, inputs.field
    sides, bare = _split(wells, field)
    words = count_marks(text for text in bare.fields[field] if isinstance(text, str)).words
    if words:
        raise _words_error(wells, field, words)
    marks, limits, yes_no = _beside(inputs, monitor)
    excused = (sides != 0) | (marks != 0)
    values = read_field(bare, field, monitor, inputs.trim_min, inputs.trim_max, excused)
    unflagged = not (excused.any() or inputs.flag_field or inputs.classes)
    if unflagged and inputs.trim_min is None:
        values, negated = read_negatives(
            values, np.column_stack([wells.x, wells.y]), field, monitor
        )
        sides = -negated.astype(int)
    if units and limit_units:
        # A limit that a flag states is in the result's unit.
        values, limits = (
            units.convert(values),
            (limit_units if inputs.limit_field else units).convert(limits),
        )
        unitless = np.isnan(units.factors) & np.isnan(limits)
        sides, marks = np.where(unitless, 0, [sides, marks])
    if yes_no:
        _refuse_reversed(inputs.flag_field, values, marks != 0)
    common = np.nan if inputs.detection_limit is None else inputs.detection_limit
    spelled = (sides != 0) & np.isfinite(values)
    if inputs.flag_field:
        sides = np.where(sides == 0, marks, sides)
    else:
        limits = np.where(sides == 0, _first(limits, common), limits)
        low = (sides == 0) & (values <= limits) & (marks <= 0)
        sides = np.select([low, (sides == 0) & np.isnan(values)], [-1, marks], sides)
        if low.any():
            text = tr(
                "'{field}': {count} values at or below their limit are taken as non-detects. "
                "If they were measured, lower the limit."
            )
            monitor.warn(text.format(field=field, count=low.sum()), Severity.MINOR)
    # Beside a flag, zero or a negative number only fills the cell, unless such values are usual.
    own = np.where((values > 0) | (values[sides == 0] < 0).any(), values, np.nan)
    limits = np.where(sides < 0, _first(limits, own, common), _first(own, limits))
    values = np.where((sides == 0) | spelled, values, limits)
    _refuse_unlimited(inputs, sides, values)
    return _ranges(sides, trimmed(values, inputs, monitor))


def _beside(inputs: Inputs, monitor: Monitor) -> tuple[Array, Array, bool]:
    """The sides and limits in the flag and limit fields; and whether the flags are yes and no."""
    wells, count = inputs.wells, len(inputs.wells.x)
    sides, limits, yes_no = np.zeros(count, int), np.full(count, np.nan), False
    if inputs.limit_field:
        sides, bare = _split(wells, inputs.limit_field)
        limits = read_field(bare, inputs.limit_field, monitor, excused=True)
    if inputs.flag_field:
        sides, stated, yes_no = read_flags(wells, inputs.flag_field, monitor)
        limits = _first(stated, limits)
    return sides, limits, yes_no


def _first(found: Array, *others: Array | float) -> Array:
    """Row by row, the first that has a value."""
    for other in others:
        found = np.where(np.isnan(found), other, found)
    return found


def _ranges(sides: Array, values: Array) -> Array:
    known = np.isfinite(values)
    return np.column_stack(
        [np.where(known & (sides == way), way * np.inf, values) for way in (-1, 1)]
    )


def well_ranges(ranges: Array, groups: Array, weights: Array) -> Array | None:
    """The range of each well's mean; None if every sample was measured."""
    if (ranges[:, 0] == ranges[:, 1]).all():
        return None
    low, high, sizes = *ranges.T, np.bincount(groups, weights)
    if is_positive(ranges):
        # Beside a measured sample, a non-detect is at least zero.
        low = np.where((np.bincount(groups, np.isfinite(low)) > 0)[groups], np.maximum(low, 0), low)
    return np.column_stack([np.bincount(groups, weights * end) / sizes for end in (low, high)])


def stand_ins(ranges: Array, field: str, monitor: Monitor) -> Array:
    """One number for each well, for whatever cannot take a range. Logs the non-detects."""
    refuse_few_measured(ranges, field)
    monitor.info(non_detects_text(ranges, field))
    if np.mean(ranges[:, 0] < ranges[:, 1]) > MOSTLY_HIDDEN:
        text = tr(
            "Only {count} wells have a measured '{field}'. The map shows where it passes "
            "the limit, but values beyond the limit are extrapolated from those few. Rely "
            "on the probability of passing the limit, not on the values."
        )
        monitor.warn(text.format(count=np.sum(ranges[:, 0] == ranges[:, 1]), field=field))
    return typical_values(ranges)


def non_detects_text(ranges: Array, field: str) -> str:
    low, high = ranges[ranges[:, 0] < ranges[:, 1]].T
    kinds = [
        (high[np.isinf(low) & np.isfinite(high)], tr("{count} below a limit ({limits})")),
        (low[np.isinf(high) & np.isfinite(low)], tr("{count} above a limit ({limits})")),
        (low[np.isinf(low) == np.isinf(high)], tr("{count} with samples of several kinds")),
    ]
    parts = [
        text.format(count=len(ends), limits=" … ".join(f"{end:.6g}" for end in _span(ends)))
        for ends, text in kinds
        if len(ends)
    ]
    text = tr("'{field}': {count} of {wells} wells are non-detects, and count as bounds: {list}.")
    return text.format(field=field, count=len(low), wells=len(ranges), list="; ".join(parts))


def read_secondary(wells: Wells, field: str, monitor: Monitor) -> Array:
    """A secondary has no place for a bound, so the mean beyond each limit stands in."""
    sides, bare = _split(wells, field)
    values = read_field(bare, field, monitor)
    known = np.isfinite(values)
    if sides[known].any():
        ranges = _ranges(sides, values)[known]
        refuse_few_measured(ranges, field)
        values[known] = typical_values(ranges)
    if sides.any():
        text = tr(
            "'{field}' is a secondary, so its {count} non-detects are given the mean "
            "value beyond their limit, or skipped if they state none. If they are many, "
            "leave it out."
        )
        several = tr(
            "These are secondaries, so their non-detects are given the mean value beyond "
            "their limit, or skipped if they state none: {list}. If those are many, leave "
            "them out."
        )
        monitor.warn(
            text.format(field=field, count=np.count_nonzero(sides)),
            remedy=Remedy(Action.UNTICK, (field,)),
            one_of=OneOf(several, field, str(np.count_nonzero(sides))),
        )
    return values


def _span(values: Array) -> Array:
    return np.unique([values.min(), values.max()])


def _split(wells: Wells, field: str) -> tuple[Array, Wells]:
    """Each feature's side (-1 below, 1 above), and the wells with bare limits in this field."""
    column = column_of(wells, field)
    texts = {text: split_limit(text) for text in {v for v in column if isinstance(v, str)}}
    if not any(side for side, _ in texts.values()):
        return np.zeros(len(column), int), wells
    parts = [texts[value] if isinstance(value, str) else ("", value) for value in column]
    bare = Wells(wells.x, wells.y, {field: [rest for _, rest in parts]}, name=wells.name)
    return np.array([SIGNS[side] for side, _ in parts]), bare


def _refuse_reversed(name: str, values: Array, marked: Array) -> None:
    """Yes and no are used both ways round, and a wrong guess would turn the map upside down."""
    known = np.isfinite(values)
    flagged, others = values[known & marked], values[known & ~marked]
    if len(flagged) and len(others) and np.median(flagged) > np.median(others):
        text = tr(
            "The values that '{field}' seems to mark as non-detects are higher than the rest. "
            "Write < in it for non-detects, and > for values above their limit."
        )
        raise InputError(text.format(field=name))


def _refuse_unlimited(inputs: Inputs, sides: Array, limits: Array) -> None:
    unlimited = (sides != 0) & np.isnan(limits)
    if not unlimited.any():
        return
    text = tr(
        "'{field}' has {count} non-detects with no limit. Give DETECTION_LIMIT, or a LIMIT_FIELD, "
        "or write each with its limit, like <0.5."
    )
    if (sides[unlimited] > 0).all():
        text = tr(
            "'{field}' has {count} values above a limit that is not stated. Write each with its "
            "limit, like >2000."
        )
    raise InputError(text.format(field=inputs.field, count=unlimited.sum()))


def _words_error(wells: Wells, field: str, words: Sequence[str]) -> InputError:
    text = tr(
        '"{name}" holds values that are not numbers, such as {examples}. Replace them with '
        "numbers, leave them empty, or choose another field. If they are classes, use 'Map "
        "classes' (classify)."
    )
    return InputError(text.format(name=f"{wells.name}: {field}", examples=quoted(words[:3])))
