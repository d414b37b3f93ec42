"""The CRS that a table gives for its rows, and the rows brought into one CRS."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...feedback import Monitor
from ...text.notes import Severity
from ...text.translation import tr
from ..rasters.backend import backend
from ..reprojection import into_crs
from .angles import hemisphere
from .axis_names import UTM, words_of
from .choice import Choice
from .point_text import read_wkt
from .positions import Positions
from .reference_systems import (
    WGS84,
    Datum,
    datum_in,
    epsg_in,
    in_degrees,
    in_other_zone,
    is_known,
    looks_like_utm,
    utm_zone_of,
    wkt_of,
)
from .rows import Row, absent, as_text, shorten

_T = TypeVar("_T")
_ZONE_NAME = re.compile("zon[ea]|huso|fuso|fuseau")
_UTM_NAME = re.compile("utm|mga|amg|huso|fuso|fuseau")
_SYSTEM_NAME = re.compile("datum|epsg|srid|crs|srs|proj|system|grid")
_ZONE = re.compile(
    r"(?:.*?(?:zon[ea]|utm|(?:mga|amg)(?:\d+[ _])?|[ _]z)[ _]*|z)?(\d\d?)(?:\.0*)?[ _]?([a-z]+)?",
    re.I,
)
_FIELD_WIDTH = 1e5  # Neighbours on the two sides of a zone's edge differ far more in easting.
_BAND_S = (3.5e6, 4.45e6)  # The northings of 32 to 40 degrees north.


class Placed(NamedTuple):
    x: Array
    y: Array
    crs: str  # Empty if neither the user nor the table gives one.


@dataclass(frozen=True)
class Placing:
    names: Sequence[str]
    rows: Sequence[Row]
    positions: Positions
    given: str  # The user's CRS.
    choice: Choice
    monitor: Monitor

    def place(self, of_file: str) -> Placed:
        """`of_file` is the CRS in the file's header."""
        positions, given = self.positions, self.given
        systems = self._systems(of_file)
        counts = Counter(s for s, known in zip(systems, positions.known) if known and s)
        projecting = bool(given) and positions.degrees and not in_degrees(given)
        if projecting:
            self.monitor.warn(
                tr(
                    "The columns are longitude and latitude, so they were projected into CRS. "
                    "Leave CRS empty to keep the degrees."
                ),
                Severity.MINOR,
            )
            if not counts:
                self.monitor.warn(
                    tr(
                        "The columns are longitude and latitude, so WGS 84 is assumed. If not, "
                        "add a column Datum."
                    ),
                    Severity.MINOR,
                )
                counts["EPSG:4326"] = 1
        if not counts:
            return Placed(positions.x, positions.y, given)
        usual = counts.most_common(1)[0][0]
        if len(counts) == 1 and not projecting:
            if not given:
                self.monitor.info(tr("The table gives its CRS: {crs}.").format(crs=usual))
            elif usual.startswith("EPSG") and not backend().same_crs(wkt_of(usual), wkt_of(given)):
                self.monitor.warn(
                    tr(
                        "The table gives its CRS as {crs}, but CRS was used. Leave CRS empty to "
                        "use the table's."
                    ).format(crs=usual)
                )
            return Placed(positions.x, positions.y, given or usual)
        # No one zone serves wells that span several.
        target = given or (usual if in_degrees(usual) else "EPSG:4326")
        x, y = np.full((2, len(systems)), np.nan)
        # An unnamed datum is a small error, an unnamed zone a large one.
        each = np.array([s or (usual if in_degrees(usual) else "") for s in systems], dtype=object)
        for system in counts:
            rows = (each == system) & positions.known
            x[rows], y[rows] = into_crs(
                positions.x[rows], positions.y[rows], wkt_of(system), wkt_of(target), "CRS"
            )
        if len(counts) > 1:
            self.monitor.warn(
                tr(
                    "The rows are in {count} zones or CRSs. Each was placed by its own and "
                    "brought into {crs}; the columns keep their values. Set CRS to choose "
                    "another."
                ).format(count=len(counts), crs=tr("the given CRS") if given else target),
                Severity.MINOR,
            )
        return Placed(x, y, target)

    def _systems(self, of_file: str) -> Sequence[str]:
        """Each row's CRS, or "" for a row that has none."""
        positions = self.positions
        x_name = self.names[positions.pair.x.column]
        codes: list[Sequence[str]] = [[epsg_in(x_name)] * len(self.rows)]
        if positions.pair.x == positions.pair.y:
            codes.append(self._read(positions.pair.x.column, _srid))
        for index, name in enumerate(self.names):
            words = set(words_of(name))
            if {"epsg", "srid", "crs", "srs"} & words and "vert" not in name.lower():
                codes.append(self._read(index, _code if {"epsg", "srid"} & words else epsg_in))
        codes.append([of_file] * len(self.rows))
        for found in codes:
            if len(set(found) - {""}) == 1 and not is_known(max(found)):
                self.monitor.warn(
                    tr("The table's {crs} is not a known CRS. Choose the right one as CRS.").format(
                        crs=max(found)
                    )
                )
                continue
            # In a table with two pairs, the code may be the other's.
            kinds = {in_degrees(code) for code in set(found) if code}
            if kinds == {positions.fits_degrees} or len(kinds) == 2:
                return found
        datums = self._datums()
        if positions.degrees or (positions.fits_degrees and datum_in(x_name) is WGS84):
            return [f"EPSG:{datum.degrees}" if datum else "" for datum in datums]
        return self._zone_systems(datums, self.choice.zones)

    def _read(self, index: int, reader: Callable[[str], _T]) -> list[_T]:
        texts = [as_text(row.cell(index)) for row in self.rows]
        readings = {text: reader(text) for text in set(texts)}
        return [readings[text] for text in texts]

    def _datums(self) -> Sequence[Datum | None]:
        name = self.names[self.positions.pair.x.column]
        words = set(words_of(name))
        short = {"27": "nad27", "83": "nad83", "84": "wgs84"}
        named = datum_in(name)
        if not named and self.positions.degrees:
            named = datum_in(" ".join(short.get(word, "") for word in words))
        if named:
            return [named] * len(self.rows)
        columns = [i for i, other in enumerate(self.names) if _SYSTEM_NAME.search(other.lower())]
        # "dec_lat_va" goes with "dec_coord_datum_cd", and "lat_va" with "coord_datum_cd".
        columns.sort(key=lambda i: len(words ^ set(words_of(self.names[i]))))
        readings = (self._read(index, datum_in) for index in columns)
        return next((found for found in readings if any(found)), [None] * len(self.rows))

    def _zone_systems(self, datums: Sequence[Datum | None], zones: Array | None) -> Sequence[str]:
        positions, given = self.positions, self.given
        nothing = [""] * len(self.rows)
        if not looks_like_utm(positions.x, positions.y):
            return nothing
        own = utm_zone_of(given) if given else 0
        name, sure = positions.pair.label(self.names), True
        if zones is None:
            column = self._zone_column()
            if column is None:
                return nothing
            name, sure = f'"{self.names[column]}"', self._is_utm(column)
            numbers, sides = self._zones_and_sides(column, datums)
        else:
            numbers, sides = np.abs(zones), np.sign(zones)
        present = sorted(set(numbers[positions.known]) - {0})
        fields = {"name": name, "zones": shorten(", ".join(map(str, present)))}
        if self.choice.one_plane and len(present) > 1:
            return nothing
        if given and abs(own) not in present and (not sure or len(present) == 1):
            if sure or len(present) > 1:
                text = tr(
                    "{name} may hold UTM zones ({zones}), but CRS was used for every row. If it "
                    "does, set CRS to one of those zones."
                )
                self.monitor.warn(text.format(**fields), Severity.SERIOUS)
            return nothing
        sides = np.where(sides == 0, np.sign(own), sides)
        rows = positions.known & (numbers != 0)
        signed = [int(zone) for zone in np.where(rows, numbers * sides, 0)]
        several = len(present) > 1 or {-1, 1} <= set(sides[rows])
        if not several:
            if given or not sure:
                return nothing
            if not any(signed) or not any(datums):
                self.monitor.info(tr("{name} gives UTM zone {zones}.").format(**fields))
                return nothing
        elif not own and (given or not sure or not sides[rows].all()):
            raise InputError(
                tr(
                    "{name} puts the rows in several UTM zones ({zones}). Set CRS to one of those "
                    "zones, with the right datum and hemisphere, and each row will be placed in "
                    "its own. If these are not UTM zones, rename the column."
                ).format(**fields)
            )
        if not sure and np.ptp(positions.x[rows]) < _FIELD_WIDTH:
            raise InputError(
                tr(
                    "{name} may hold UTM zones ({zones}), but the eastings are those of one "
                    "field. Rename the column: to UTM_zone if it does, or else to Unit."
                ).format(**fields)
            )
        if own:
            moved = {zone: in_other_zone(given, zone) for zone in set(signed) if zone}
            return [moved.get(zone, "") for zone in signed]
        systems = [(datum or WGS84).utm(zone) for datum, zone in zip(datums, signed)]
        if several and not all(datum for datum, zone in zip(datums, signed) if zone):
            self.monitor.warn(
                tr(
                    "The table names no datum for its zones, so WGS 84 is assumed. If their datum "
                    "is another, set CRS."
                )
            )
        return systems

    def _zone_column(self) -> int | None:
        found = []
        for index, name in enumerate(self.names):
            named = _ZONE_NAME.search(name.lower()) or name.lower() in UTM
            if not named and not _SYSTEM_NAME.search(name.lower()):
                continue
            texts = {as_text(row.cell(index)) for row in self.rows if not absent(row.cell(index))}
            if not named:
                texts = {text if _UTM_NAME.search(text.lower()) else "" for text in texts}
            numbers = [_zone(text)[0] for text in texts - {"0"}]
            # Reservoir and ore zones count from 1; UTM's first three are nearly all sea.
            if any(numbers) and (self._is_utm(index) or min(numbers) > 3):
                found.append(index)
        return max(found, key=self._is_utm, default=None)

    def _is_utm(self, column: int) -> bool:
        """A bare "Zone" may as well be the reservoir's, unless its letters fit the northings."""
        texts = {as_text(row.cell(column)) for row in self.rows}
        if _UTM_NAME.search(" ".join([self.names[column], *texts]).lower()):
            return True
        rows = [(zone, y) for zone, y in zip(self._read(column, _zone), self.positions.y) if y > 0]
        return all(number > 3 and _band_fits(letter, y) for (number, letter), y in rows if number)

    def _zones_and_sides(self, column: int, datums: Sequence[Datum | None]) -> tuple[Array, Array]:
        """Each row's zone and hemisphere (1 or -1); 0 where it is not given."""
        zones = self._read(column, _zone)
        letters = [letter for _, letter in zones]
        for index, name in enumerate(self.names):
            if not any(letters) and re.search("hemis|band", name.lower()):
                letters = self._read(index, _band)
        names = f"{self.names[column]} {self.names[self.positions.pair.x.column]}".lower()
        bands = bool(set(letters) - {"", "N", "S"})
        sides = []
        for letter, datum, y in zip(letters, datums, self.positions.y):
            only = datum and bool(datum.north[0]) - bool(datum.south[0])
            if letter == "S" and _BAND_S[0] < y < _BAND_S[1]:
                # South, or the band that holds Spain and Kansas.
                sides.append(1 if bands else only or 0)
            elif letter:
                sides.append(-1 if letter < "N" or letter == "S" else 1)
            else:
                sides.append(only or -bool(re.search("mga|amg", names)))
        return np.array([number for number, _ in zones]), np.array(sides)


def _srid(text: str) -> str:
    point = read_wkt(text)
    return _code(point.srid) if point else ""


def _code(text: str) -> str:
    return f"EPSG:{text}" if re.fullmatch(r"[1-9]\d{3,5}", text) else epsg_in(text)


def _band(text: str) -> str:
    letter = text.upper() if len(text) == 1 else hemisphere(text)
    return letter if "C" <= letter <= "X" else ""


def _band_fits(letter: str, northing: float) -> bool:
    if letter in ("N", "S") or not letter:
        return bool(letter)
    latitude = 8 * "CDEFGHJKLMNPQRSTUVWX".find(letter) - 76
    return abs(northing - 111_000 * latitude % 1e7) < 1e6


def _zone(text: str) -> tuple[int, str]:
    match = _ZONE.fullmatch(text[:80])
    if match is None or not 1 <= int(match[1]) <= 60:
        return 0, ""
    return int(match[1]), _band(match[2] or "")
