"""The readings behind the wells' values."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...text import column_names
from ...text.column_names import hints
from ...text.name_matching import common_spellings
from ...text.notes import Note
from ...text.translation import tr
from ..lab_flags import flag_side
from .table import TableColumn

_MOST_BATCHES, _FEWEST_ROWS = 200, 5
# A column of many values is more likely of lines or plots.
_MOST_SUSPECTED, _MOST_UNLIKELY = 20, 6


@dataclass(frozen=True)
class Batches:
    """A column that may name instruments or laboratories. `codes` follow the readings.

    Unless it is `likely` to, only a large offset among interleaved wells will show it.
    """

    name: str
    labels: tuple[str, ...]
    codes: Array
    likely: bool = True


@dataclass(frozen=True)
class Readings:
    """`rows` index the input's features. `ranges` is each one's lowest and highest possible value,
    and `weights` its part in its well's mean.

    `stated` replaces those of a first row's attributes that are untrue of its well. `batch_notes`
    is None until the batches have been examined.
    """

    rows: Array
    ranges: Array
    weights: Array
    stated: Mapping[str, str | float] = field(default_factory=dict)
    batches: Batches | None = None
    suspected_batches: tuple[Batches, ...] = ()
    batch_notes: tuple[Note, ...] | None = None


def given_batches(column: TableColumn) -> Batches:
    """Rows without a batch make one of their own."""
    column = column.merged(common_spellings(column.commonest))
    if len(column.levels) > _MOST_BATCHES:
        text = tr(
            "BATCH_FIELD '{field}' has {count:,} different values; the limit is {limit}. Choose "
            "another field."
        )
        raise InputError(
            text.format(field=column.name, count=len(column.levels), limit=_MOST_BATCHES)
        )
    labels = column.texts + ["–"] * bool((column.codes < 0).any())
    return Batches(column.name, tuple(labels), column.codes % len(labels))


def suspected_batches(
    columns: Iterable[TableColumn], wells: Array, values: Array
) -> tuple[Batches, ...]:
    """Kinds of ground shift the values too. But instruments take turns, or meet at one well."""
    found = []
    for column in columns:
        if (
            not 2 <= len(column.levels) <= _MOST_SUSPECTED
            or np.sort(column.counts)[-2] < _FEWEST_ROWS
        ):
            continue
        if (column.numbers is not None and not column.is_whole) or np.mean(column.codes < 0) > 0.2:
            continue
        named = hints(column_names.BATCH, column.name)
        if not named and (
            hints(column_names.GROUND, column.name)
            or _follows_from(values, column)
            or column.share(flag_side)
        ):
            continue
        by_chance = 1 - ((column.counts / column.counts.sum()) ** 2).sum()
        in_turns = np.mean(np.diff(column.codes) != 0) < 0.2 * by_chance
        coded = (
            column.numbers is None
            and column.share(lambda text: len(text) < 2 or not text.isalpha()) == 1
        )
        likely = named or column.varying(wells).sum() >= _FEWEST_ROWS
        if likely or ((in_turns or coded) and len(column.levels) <= _MOST_UNLIKELY):
            found.append(replace(given_batches(column), likely=bool(likely)))
    return tuple(found)


def _follows_from(values: Array, column: TableColumn) -> bool:
    """As low, middle and high do."""
    order = column.codes[np.lexsort([column.codes, values])]
    return np.count_nonzero(np.diff(order)) < len(column.levels)
