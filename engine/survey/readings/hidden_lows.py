"""Non-detects and gaps that a table writes so that they pass for something else."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array
from ...feedback import Monitor
from ...stats.quantiles import mean_ranks
from ...text import column_names
from ...text.column_names import hints
from ...text.notes import Severity
from ...text.translation import tr
from ...text.wording import listed
from ..lab_flags import flag_side
from .caveats import Caveat
from .table import ReadingTable, TableColumn

_MOST_LIMITS = 12


def read_negatives(values: Array, xy: Array, field: str, monitor: Monitor) -> tuple[Array, Array]:
    """The values, and marks for those that turn out to be limits. Codes become NaN.

    True negative values run on from the rest. These stand apart, and are a few round numbers.
    """
    negative, rest = values < 0, values[values >= 0]
    codes, nothing = np.unique(values[negative]), np.zeros(len(values), bool)
    if (
        not 0 < len(codes) <= _MOST_LIMITS
        or len(rest) < 8
        or any(float(f"{code:.2g}") != code for code in codes)
    ):
        return values, nothing
    levels, counts = np.unique(rest, return_counts=True)
    written = {
        "field": field,
        "count": negative.sum(),
        "list": listed([f"{code:g}" for code in codes[::-1]]),
    }
    if len(levels) < 5:
        return values, nothing
    floored = levels[0] == 0 and counts[0] >= max(0.15 * len(rest), 3 * counts[1:].max())
    few = len(codes) <= 2 and negative.sum() <= 0.25 * counts[0]
    apart = (
        levels[0] - codes[-1] > 5 * np.median(np.diff(levels[:12]))
        and levels[0] >= -0.3 * codes[-1]
    )
    repeated = negative.sum() >= max(1.5 * len(codes), 3) and -codes[0] <= np.quantile(rest, 0.9)
    if apart and repeated and (len(codes) > 2 or _lie_low(values, xy)):
        text = tr(
            "'{field}': {count} values of {list} are taken as non-detects, with -5 standing for "
            "under a detection limit of 5. If they are missing set TRIM_MIN to 0, and if they "
            "are true set it below them."
        )
        monitor.warn(text.format(**written))
        return np.abs(values), negative
    if (floored and few) or (apart and repeated):
        text = tr(
            "'{field}': {count} negative values ({list}) stand apart from the rest, and are taken "
            "as codes for missing. Write a non-detect like <5, and if they are true set TRIM_MIN "
            "below them."
        )
        monitor.warn(text.format(**written))
        return np.where(negative, np.nan, values), nothing
    return values, nothing


def _lie_low(values: Array, xy: Array) -> bool:
    """Unless the negative rows' neighbours are as high as any, as beside a gap they would be."""
    placed = np.isfinite(xy).all(1)
    measured, negative = placed & (values >= 0), placed & (values < 0)
    if measured.sum() < 4 or not negative.any():
        return True
    near = cKDTree(xy[measured]).query(xy[negative], 3)[1]
    return bool((mean_ranks(values[measured]) / measured.sum())[near].mean() < 0.45)


def find_flags(
    table: ReadingTable, limit_given: bool, monitor: Monitor
) -> tuple[str, str, Caveat | None]:
    """The flag and limit fields that explain empty results, which are then used.

    A column that flags filled results is only pointed out: the values may be substitutes.
    """
    empty, headline = (
        table[table.field].codes < 0,
        tr("Do not rely on this map: it misses the non-detects."),
    )
    for column in (c for c in table.others if c.numbers is None and len(c.levels) <= 100):
        flagged = column.per_row([flag_side(text) < 0 for text in column.texts], False)
        if not flagged.any():
            continue
        word = column.take(flagged).commonest[0]
        details = {
            "field": table.field,
            "count": flagged.sum(),
            "column": column.name,
            "word": word,
        }
        owned = table.owner(column.name, column_names.FLAG) == table.field
        if (
            empty[flagged].mean() > 0.9
            and (owned or flagged[empty].mean() > 0.3)
            and (flagged.sum() > 1 or len(word) > 1)
        ):
            limits = None if limit_given else _limit_column(table, flagged)
            if limit_given or limits is not None:
                text = tr(
                    "'{field}' is empty in {count} rows where '{column}' says \"{word}\". They are "
                    "taken as non-detects."
                )
                source = (
                    tr("Their limits are those in '{limits}'; if not, set LIMIT_FIELD.").format(
                        limits=limits.name
                    )
                    if limits
                    else ""
                )
                monitor.warn(f"{text.format(**details)} {source}".strip(), Severity.MINOR)
                return column.name, limits.name if limits else "", None
            text = tr(
                "'{field}' is empty in {count} rows where '{column}' says \"{word}\". They are "
                "left out, so the map is too high. Set FLAG_FIELD to it, and give LIMIT_FIELD or "
                "DETECTION_LIMIT."
            )
            return "", "", Caveat(headline, text.format(**details), Severity.SERIOUS)
        if (
            (owned or len(table.names) <= 4)
            and (word == "<" or hints(column_names.FLAG, column.name))
            and _are_plain(table, flagged)
        ):
            text = tr(
                "'{column}' marks {count} values of '{field}' with \"{word}\", but they count as "
                "measured. If they are non-detects, set FLAG_FIELD to it."
            )
            monitor.warn(text.format(**details))
    _point_out_remarks(table, empty, monitor)
    return "", "", None


def _are_plain(table: ReadingTable, rows: Array) -> bool:
    results = table[table.field].take(rows)
    return bool(results.levels) and results.share(flag_side) < 0.5


def _limit_column(table: ReadingTable, flagged: Array) -> TableColumn | None:
    """Named for it, or else filled in just those rows."""
    filled = [c for c in table.others if c.numbers is not None and (c.numbers[flagged] > 0).all()]
    named = [c for c in filled if hints(column_names.LIMIT, c.name)]
    words = set(column_names.words_in(table.field))
    own = [c for c in named if words & set(column_names.words_in(c.name))]
    found = own or named or [c for c in filled if (c.codes[~flagged] < 0).all()]
    return found[0] if found else None


def _point_out_remarks(table: ReadingTable, empty: Array, monitor: Monitor) -> None:
    """A word that is not known may say the same, if the table also has limits."""
    if empty.sum() < 3 or _limit_column(table, empty) is None:
        return
    for column in (c for c in table.others if c.numbers is None):
        said = column.take(empty)
        if (
            len(said.levels) == 1
            and said.counts[0] == empty.sum()
            and said.levels[0] not in column.take(~empty).levels
        ):
            text = tr(
                "'{field}' is empty in {count} rows where '{column}' says \"{word}\", and they are "
                "left out. If they are non-detects, write ND there and set FLAG_FIELD."
            )
            monitor.warn(
                text.format(
                    field=table.field,
                    count=empty.sum(),
                    column=column.name,
                    word=said.texts[0][:40],
                )
            )
            return
