"""Why a cell has its value: the answer as users get it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..survey.distance_units import distance_text
from ..text.translation import tr
from ..text.wording import grouped, number_text

MEAN, TREND, RASTER, WELLS, SKEW = "mean", "trend", "raster", "wells", "skew"
OTHERS = "others"
# Of the heaviest well's weight: lighter wells are not worth a line of their own.
_LIGHTEST_SHOWN = 0.03


class Part(NamedTuple):
    """`amount` is in the field's units. `value` is a raster's own in the cell, and else NaN."""

    kind: str
    name: str
    amount: float
    value: float = math.nan


class WeighedWell(NamedTuple):
    """`amount` is its share of the wells' part. `limit` is a non-detect's, such as `<0.5`."""

    id: str
    x: float
    y: float
    value: float
    distance: float
    weight: float
    amount: float
    limit: str = ""
    suspect: bool = False

    @property
    def name(self) -> str:
        text = tr("Suspect well {id}") if self.suspect else tr("Well {id}")
        return text.format(id=self.id)


@dataclass(frozen=True)
class Explanation:
    """Of the cell centred on `x`, `y`. The parts' amounts add up to the estimate.

    `wells` are all that have a weight, the heaviest first. `guess` gives the reasons why the cell
    is one, and is empty if it is not. `caution` is the verdict on the whole map, if against it.
    """

    field: str
    x: float
    y: float
    row: int
    column: int
    estimate: float
    deviation: float
    p10: float
    p50: float
    p90: float
    parts: tuple[Part, ...]
    wells: tuple[WeighedWell, ...]
    guess: tuple[str, ...]
    caution: str
    distance_unit: str

    @property
    def decimals(self) -> int:
        """Enough for three digits of the largest part that tells this cell from others."""
        sizes = [abs(part.amount) for part in self.parts if part.kind not in (MEAN, TREND)]
        size = max(self.deviation, *sizes) or abs(self.estimate) or 1.0
        return min(max(2 - math.floor(math.log10(size)), 0), 15)

    def text(self, value: float, signed: bool = False) -> str:
        value = round(value, self.decimals) + 0.0
        return grouped(format(value, f"{'+' if signed and value else ''},.{self.decimals}f"))

    def measured(self, well: WeighedWell) -> str:
        return well.limit or (self.text if abs(well.value) >= 1000 else value_text)(well.value)

    @property
    def headline(self) -> str:
        text = tr("{field} is about {estimate} here; 80% likely between {low} and {high}.")
        estimate, low, high = map(self.text, (self.estimate, self.p10, self.p90))
        return text.format(field=self.field, estimate=estimate, low=low, high=high)

    @property
    def support(self) -> str:
        if self.guess:
            return " ".join([tr("This cell is a guess."), *self.guess])
        if any(part.kind == RASTER for part in self.parts):
            return tr("This cell is no guess: wells lie near it, and on similar ground.")
        return tr("This cell is no guess: wells lie near it.")

    def shown_parts(self, most_rasters: int | None = None) -> list[Part]:
        """With the lesser rasters as one part, and rounded so that they still add up."""
        parts = [p for p in self.parts if p.kind != SKEW or round(p.amount, self.decimals)]
        amounts = _rounded([part.amount for part in parts], self.estimate, self.decimals)
        parts = [part._replace(amount=amount) for part, amount in zip(parts, amounts)]
        rasters = [part for part in parts if part.kind == RASTER]
        if most_rasters is not None and len(rasters) > most_rasters:
            lesser = rasters[most_rasters - 1 :]
            name = tr("{count} other rasters").format(count=len(lesser))
            start = parts.index(lesser[0])
            parts[start : start + len(lesser)] = [Part(OTHERS, name, sum(p.amount for p in lesser))]
        return parts

    def shown_wells(self, most: int) -> tuple[list[WeighedWell], Part | None]:
        """The heaviest, and the rest as one part whose `value` is their weight.

        They are rounded so that they add up to the wells' line in `shown_parts`.
        """
        least = _LIGHTEST_SHOWN * max((abs(well.weight) for well in self.wells), default=0)
        wells = [well for well in self.wells[:most] if abs(well.weight) >= least]
        rest = self.wells[len(wells) :]
        (total,) = [part.amount for part in self.shown_parts() if part.kind == WELLS]
        amounts = [well.amount for well in wells] + [sum(w.amount for w in rest)] * bool(rest)
        amounts = _rounded(amounts, total, self.decimals)
        wells = [well._replace(amount=amount) for well, amount in zip(wells, amounts)]
        if not rest:
            return wells, None
        name = tr("Other wells ({count:,})").format(count=len(rest))
        return wells, Part(OTHERS, name, amounts[-1], sum(well.weight for well in rest))

    def __str__(self) -> str:
        lines = [self.headline, self.support]
        if self.caution:
            lines.append(tr("Of the whole map: {verdict}").format(verdict=self.caution))
        rows = []
        for part in self.shown_parts():
            own = f" ({value_text(part.value)})" if part.kind == RASTER else ""
            rows.append((self.text(part.amount, part.kind != MEAN), part.name + own))
        rows.append((self.text(self.estimate), tr("Estimate")))
        width = max(len(amount) for amount, _ in rows)
        lines += ["", *(f"{amount:>{width}}  {name}" for amount, name in rows), ""]
        text = tr("{well}: {value}, {distance} away, weight {weight:.0%}, adds {amount}")
        for well in self.shown_wells(5)[0]:
            distance = distance_text(well.distance, self.distance_unit)
            figures = {"weight": well.weight, "amount": self.text(well.amount, True)}
            lines.append(
                text.format(well=well.name, value=self.measured(well), distance=distance, **figures)
            )
        return "\n".join(lines).rstrip()


def value_text(value: float) -> str:
    """Of a raster or a well. Four digits tell apart the values of most fields."""
    if math.isnan(value):
        return tr("no data")
    return number_text(value) if abs(value) >= 1000 else f"{value:.4g}"


def _rounded(amounts: Sequence[float], total: float, decimals: int) -> list[float]:
    """By largest remainders. The first, such as the mean, is the last to be moved."""
    scaled = [amount * 10**decimals for amount in amounts]
    whole = [round(amount) for amount in scaled]
    lacking = round(round(total, decimals) * 10**decimals) - sum(whole)
    step = 1 if lacking > 0 else -1
    order = sorted(range(len(whole)), key=lambda i: (i == 0, step * (whole[i] - scaled[i])))
    for index in order[: abs(lacking)]:
        whole[index] += step
    return [amount / 10**decimals for amount in whole]
