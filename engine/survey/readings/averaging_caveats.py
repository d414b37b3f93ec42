"""What to say where rows of several substances, dates or depths are averaged, and what to offer."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...text.notes import Action, Remedy, Severity
from ...text.translation import tr
from ...text.wording import listed
from .caveats import Caveat
from .choices import ReadingChoices
from .intervals import Depths
from .periods import periods_of
from .repeats import Repeats

# Averaging at a smaller share of the wells hardly touches the map.
NOTICED_SHARE = 0.05


def caveats_of(repeats: Repeats, choices: ReadingChoices, wells: Array) -> list[Caveat]:
    """For each kind of averaging that was not asked for. A slight one has no headline."""
    found, count = [], wells.max() + 1
    if column := repeats.substances:
        text = tr(
            "The rows are of different things: '{field}' holds {list}, and they are averaged into "
            "one value a well. Choose one with VARIABLE, or set BATCH_FIELD if they measure the "
            "same."
        )
        text = text.format(field=column.name, list=listed(column.commonest, 6))
        remedy: Remedy | None = Remedy(Action.ONE_VARIABLE, (column.name, column.commonest[0]))
        found.append(
            Caveat(
                tr("Do not rely on this map: it mixes several substances."),
                text,
                Severity.SERIOUS,
                remedy,
            )
        )
    if (dates := repeats.dates) and not choices.period:
        text = tr(
            "At {count} wells, readings of different dates are averaged: '{field}' spans {range}. "
            "Choose a time with PERIOD."
        )
        mixed, periods = dates.column.varying(wells).sum(), periods_of(dates, wells)
        text = text.format(count=mixed, field=dates.column.name, range=dates.range_text)
        remedy = Remedy(Action.ONE_PERIOD, (usual_period(periods),)) if periods else None
        found.append(
            _weighed(
                Caveat(
                    tr("This map averages over dates, and is of no one time."), text, remedy=remedy
                ),
                mixed / count,
            )
        )
    if (depths := repeats.depths) and not choices.interval:
        text = tr(
            "At {count} wells, readings of different depths are averaged: {fields} spans {range}. "
            "Choose a layer with INTERVAL."
        )
        mixed = depths.columns[0].varying(wells).sum()
        text = text.format(
            count=mixed,
            fields=" – ".join(f"'{name}'" for name in depths.names),
            range=depths.range_text,
        )
        remedy = Remedy(Action.ONE_INTERVAL, (usual_interval(depths, wells), *depths.names))
        found.append(
            _weighed(
                Caveat(
                    tr("This map averages over depths, and is of no one layer."),
                    text,
                    remedy=remedy,
                ),
                mixed / count,
            )
        )
    return found


def _weighed(caveat: Caveat, share: float) -> Caveat:
    return (
        caveat if share >= NOTICED_SHARE else caveat._replace(headline="", severity=Severity.MINOR)
    )


def usual_period(periods: dict[str, int]) -> str:
    """The latest quarter with nearly as many wells as any period has, or else such a year."""
    full = [name for name, count in periods.items() if count >= 0.6 * max(periods.values())]
    return next((name for name in full if "Q" in name), full[0])


def usual_interval(depths: Depths, wells: Array) -> str:
    """What most wells cover; or the middle half, where most have just one depth."""
    top, bottom = np.full((2, wells.max() + 1), np.nan)
    np.fmin.at(top, wells, depths.top)
    np.fmax.at(bottom, wells, depths.bottom)
    low, high = np.nanmedian(top), np.nanmedian(bottom)
    if np.mean(top == bottom) > 0.25:
        low, high = np.nanquantile(top, 0.25), np.nanquantile(bottom, 0.75)
    return f"{low:g}..{high:g}" if low < high else depths.range_text
