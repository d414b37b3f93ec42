"""Which pair of columns gives the positions, judged by names, by values and by each other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...feedback import Monitor
from ...text.notes import Severity
from ...text.translation import tr
from .agreement import Agreement, compare_alike, compare_in_crs, compare_shapes, utm_zones
from .axis_names import at_wellhead, words_of
from .coordinates import Pair
from .positions import Positions
from .reference_systems import in_degrees, looks_like_utm, utm_zone_of
from .rows import Row


class Choice(NamedTuple):
    pair: Pair
    zones: Array | None = None  # Each row's UTM zone, where longitudes show that they differ.
    one_plane: bool = False  # Longitudes show that they do not, whatever a column of zones says.
    witness: Positions | None = None  # Degrees that agree with the pair.


@dataclass(frozen=True)
class PairJudge:
    names: Sequence[str]
    rows: Sequence[Row]
    crs: str  # The user's, or else the file's.
    monitor: Monitor

    def choose(self, found: Sequence[Positions]) -> Choice:
        usable = [positions for positions in found if positions.known.any()]
        if not usable:
            return Choice(found[0].pair)
        fullest = max(int(positions.known.sum()) for positions in usable)
        ranks = {positions.pair: self._rank(positions, fullest) for positions in usable}
        usable.sort(key=lambda positions: (ranks[positions.pair], self._preference(positions)))
        best = usable[0]
        # A bottom hole's degrees say nothing about a wellhead's X and Y.
        peers = [p for p in usable if ranks[p.pair][:4] == ranks[best.pair][:4]]
        witness = next((p for p in peers if p.degrees), None)
        planes = [p for p in peers if not p.degrees]
        rivals = [
            p
            for p in usable[1:]
            if ranks[p.pair] == ranks[best.pair] and compare_alike(best, p).verdict != "same"
        ]
        if rivals and (witness is None or best.degrees):
            raise InputError(
                tr("Several columns may be the coordinate: {columns}. Set {option}.").format(
                    columns=", ".join(
                        dict.fromkeys(f'"{self.names[p.pair.x.column]}"' for p in [best, *rivals])
                    ),
                    option="X_FIELD, Y_FIELD",
                )
            )
        if witness is None or not planes:
            choice = Choice(best.pair)
        elif self.crs and not in_degrees(self.crs):
            choice = self._in_crs(planes, witness)
        else:
            choice = self._by_shape(planes[0], witness, witness if rivals else best)
        chosen = next((p for p in usable if set(p.pair.axes) == set(choice.pair.axes)), best)
        self._mention_others(chosen, [p for p in usable if p is not chosen], peers)
        return choice

    def check(self, chosen: Positions, others: Sequence[Positions]) -> Choice:
        """The user's own choice stands, but may still be found at odds with the degrees."""
        able = (p for p in others if p.degrees and not p.pair.demerit and not p.one_place)
        witness = next(able, None)
        if witness is None or chosen.degrees or chosen.pair.demerit:
            return Choice(chosen.pair)
        zones = self._zones(chosen, witness)
        if zones is None and compare_alike(chosen, witness).verdict != "same":
            if self.crs and not in_degrees(self.crs):
                agreement = compare_in_crs(chosen, witness, self.crs)
            else:
                agreement = compare_shapes(chosen, witness)
            if agreement.verdict in ("different", "swapped"):
                self._disagree(chosen, witness, chosen)
            self._strays(agreement, chosen, witness)
            agreeing = witness if agreement.verdict == "same" else None
            return Choice(chosen.pair, None, _covers(agreement, chosen), agreeing)
        return Choice(chosen.pair, zones)

    def _rank(self, positions: Positions, fullest: int) -> tuple[int, ...]:
        pair = positions.pair
        degrees_wanted = bool(self.crs) and in_degrees(self.crs)
        return (
            degrees_wanted and not positions.fits_degrees,
            pair.demerit == 2,
            pair.demerit + 2 * (2 * positions.known.sum() < fullest) + 4 * _at_origin(positions),
            positions.one_place,
            bool(self.crs) and positions.degrees != degrees_wanted,
            positions.geographic and not positions.fits_degrees,
            pair.tier,
            not at_wellhead(self._words(pair)),
        )

    def _preference(self, positions: Positions) -> tuple[int, ...]:
        """Among pairs that give the same places: signed, full, modern and decimal."""
        words = self._words(positions.pair)
        return (
            not ((positions.x < 0).any() or (positions.y < 0).any()),
            -int(positions.known.sum()),
            not words & {"wgs", "84"},
            "27" in words,
            not words & {"dec", "decimal", "dd"},
            positions.pair.x.minutes is not None,
        )

    def _words(self, pair: Pair) -> frozenset[str]:
        return frozenset(words_of(self.names[pair.x.column]))

    def _in_crs(self, planes: Sequence[Positions], witness: Positions) -> Choice:
        zones = self._zones(planes[0], witness)
        if zones is not None:
            return Choice(planes[0].pair, zones) if utm_zone_of(self.crs) else Choice(witness.pair)
        trials = [(plane, compare_in_crs(plane, witness, self.crs)) for plane in planes]
        fitting = [t for t in trials if t[1].verdict not in ("different", "unknown")]
        if fitting:
            # Within 20 m, the names decide.
            plane, agreement = min(fitting, key=lambda t: np.nanmedian(t[1].metres) // 20)
            self._strays(agreement, plane, witness)
            return self._confirmed(plane, witness, agreement)
        plane, agreement = trials[0]
        if agreement.verdict == "unknown":
            return Choice(plane.pair)
        if np.nanmedian(np.hypot(plane.x, plane.y)) < 1e5:
            self._disagree(plane, witness, witness)
            return Choice(witness.pair)
        raise InputError(
            tr(
                "In this CRS, {first} lie about {km:,.0f} km from {second}. Correct CRS, or set "
                "X_FIELD and Y_FIELD to the pair that is right."
            ).format(
                first=plane.pair.label(self.names),
                second=witness.pair.label(self.names),
                km=np.nanmedian(agreement.metres) / 1000,
            )
        )

    def _by_shape(self, plane: Positions, witness: Positions, best: Positions) -> Choice:
        copy = plane.fits_degrees and compare_alike(plane, witness).verdict == "same"
        if copy and self._preference(plane)[0] >= self._preference(witness)[0]:
            return Choice(witness.pair)
        if copy:
            return Choice(plane.pair)
        if self._zones(plane, witness) is not None:
            return Choice(witness.pair)
        agreement = compare_shapes(plane, witness)
        if agreement.verdict == "different":
            self._disagree(plane, witness, witness)
            return Choice(witness.pair)
        self._strays(agreement, plane, witness)
        if best is plane:
            return self._confirmed(plane, witness, agreement)
        if agreement.verdict == "unsigned":
            self.monitor.warn(
                tr(
                    "{first} are a mirror image of {second}. If they count west or south, add W "
                    "or S to the column's name."
                ).format(first=witness.pair.label(self.names), second=plane.pair.label(self.names)),
                Severity.SERIOUS,
            )
        return Choice(witness.pair)

    def _zones(self, plane: Positions, witness: Positions) -> Array | None:
        if not looks_like_utm(plane.x, plane.y):
            return None
        zones = utm_zones(plane, witness)
        placed = zones[zones != 0]
        if len(set(placed)) < 2 or len(placed) < 0.7 * (plane.known & witness.known).sum():
            return None
        self.monitor.info(
            tr("{first} are in several UTM zones, as {second} show.").format(
                first=plane.pair.label(self.names), second=witness.pair.label(self.names)
            )
        )
        return zones

    def _confirmed(self, plane: Positions, witness: Positions, agreement: Agreement) -> Choice:
        pair = plane.pair
        if agreement.verdict == "swapped" and pair.x != pair.y:
            self.monitor.warn(
                tr(
                    '"{name}" runs north, as {second} show, so it was taken as Y. If that is '
                    "wrong, set X_FIELD and Y_FIELD."
                ).format(name=self.names[pair.x.column], second=witness.pair.label(self.names))
            )
            pair = pair._replace(x=pair.y, y=pair.x)
        agreeing = None if agreement.verdict == "unsigned" else witness
        return Choice(pair, None, _covers(agreement, plane), agreeing)

    def _disagree(self, first: Positions, second: Positions, used: Positions) -> None:
        self.monitor.warn(
            tr(
                "{first} do not describe the same places as {second}. {used} were used; check "
                "CRS, X_FIELD and Y_FIELD."
            ).format(
                first=first.pair.label(self.names),
                second=second.pair.label(self.names),
                used=used.pair.label(self.names),
            ),
            Severity.SERIOUS,
        )

    def _strays(self, agreement: Agreement, first: Positions, second: Positions) -> None:
        strays = np.flatnonzero(agreement.strays)
        if strays.size:
            self.monitor.warn(
                tr(
                    "Rows where {first} and {second} disagree: {count}, from line {line}, by up "
                    "to {metres:,.0f} m. Check those wells."
                ).format(
                    first=first.pair.label(self.names),
                    second=second.pair.label(self.names),
                    count=strays.size,
                    line=self.rows[strays[0]].line,
                    metres=agreement.metres[strays].max(),
                )
            )

    def _mention_others(
        self, chosen: Positions, others: Sequence[Positions], peers: Sequence[Positions]
    ) -> None:
        for other in others:
            if other.pair.demerit == 2:
                continue
            used, unused = chosen.pair.label(self.names), other.pair.label(self.names)
            only = int((other.known & ~chosen.known).sum())
            if only and not other.pair.demerit:
                self.monitor.warn(
                    tr(
                        "Rows that have {other} but not {used}: {count}. Fill those in, or set "
                        "X_FIELD and Y_FIELD."
                    ).format(other=unused, used=used, count=only)
                )
            agreement = compare_alike(chosen, other)
            if agreement.verdict == "same" and any(other is peer for peer in peers):
                if chosen.degrees:
                    self._strays(agreement, chosen, other)
                continue
            self.monitor.warn(
                tr(
                    "{other} also look like coordinates. To use them in place of {used}, set "
                    "X_FIELD and Y_FIELD."
                ).format(other=unused, used=used)
            )


def _at_origin(positions: Positions) -> bool:
    return not np.any(positions.x[positions.known]) and not np.any(positions.y[positions.known])


def _covers(agreement: Agreement, plane: Positions) -> bool:
    return agreement.verdict == "same" and bool(np.isfinite(agreement.metres[plane.known]).all())
