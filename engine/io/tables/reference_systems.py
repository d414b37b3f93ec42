"""The datums that tables name, and UTM zones as CRSs."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...text.translation import tr
from ..rasters.backend import LibraryError, backend


class Datum(NamedTuple):
    """EPSG codes: of its degrees, and of its UTM zones less the zone's number."""

    spelling: str
    degrees: int
    north: tuple[int, range] = (0, range(0))
    south: tuple[int, range] = (0, range(0))

    def utm(self, zone: int) -> str:
        """`zone` is negative in the south. Empty if the datum does not reach it."""
        base, zones = self.north if zone > 0 else self.south
        return f"EPSG:{base + abs(zone)}" if abs(zone) in zones else ""


WGS84 = Datum("wgs(?:19)?84", 4326, (32600, range(1, 61)), (32700, range(1, 61)))
_DATUMS = (
    WGS84,
    Datum("(?:nad|northamericandatum(?:of)?)(?:19)?83", 4269, (26900, range(1, 24))),
    Datum("(?:nad|northamericandatum(?:of)?)(?:19)?27", 4267, (26700, range(1, 23))),
    Datum("(?<![a-z])ed(?:19)?50", 4230, (23000, range(28, 39))),
    Datum("(?:etrs|euref)(?:19)?89", 4258, (25800, range(28, 38))),
    Datum("(?:gda|mga)(?:19)?94", 4283, south=(28300, range(48, 59))),
    Datum("(?:gda|mga)2020", 7844, south=(7800, range(46, 60))),
    Datum("(?:agd|amg)(?:19)?66", 4202, south=(20200, range(49, 59))),
    Datum("(?:agd|amg)(?:19)?84", 4203, south=(20300, range(49, 57))),
    Datum("sirgas2000", 4674, (31954, range(11, 23)), (31960, range(17, 26))),
    Datum("psad(?:19)?56", 4248, (24800, range(17, 22)), (24860, range(17, 23))),
    Datum("(?<!p)sad(?:19)?69", 4618, (29150, range(18, 23)), (29170, range(17, 26))),
)
_MERIDIAN, _NORTHING = "Longitude of natural origin", "False northing"


def datum_in(text: str) -> Datum | None:
    spelling = re.sub(r"[\W_]", "", re.sub(r"(?i)[\W_](?=ed)", "0", text).lower())
    found = [datum for datum in _DATUMS if re.search(datum.spelling, spelling)]
    return found[0] if len(found) == 1 else None


def epsg_in(text: str) -> str:
    match = re.search(r"EPSG\W{0,3}(\d{4,6})(?!\d)", text, re.IGNORECASE)
    return f"EPSG:{match[1]}" if match else ""


def wkt_of(crs: str) -> str:
    try:
        return backend().crs_as_wkt(crs)
    except LibraryError as error:
        text = tr('"{crs}" is not a known CRS. Correct it.')
        raise InputError(text.format(crs=crs[:60])) from error


def is_known(crs: str) -> bool:
    try:
        return bool(wkt_of(crs))
    except InputError:
        return False


def in_degrees(crs: str) -> bool:
    return bool(backend().radians_per_unit(wkt_of(crs)))


def looks_like_utm(x: Array, y: Array) -> bool:
    fits = (x > 5e4) & (x < 9.5e5) & (y >= 0) & (y <= 1e7)
    return bool(fits.sum() > 0.7 * np.isfinite(x).sum())


def utm_zone_of(crs: str) -> int:
    """Negative in the south; 0 if the CRS is no UTM zone."""
    wkt = wkt_of(crs)
    names = (_MERIDIAN, _NORTHING, "False easting", "Scale factor at natural origin")
    found = [_parameter(name).search(wkt) for name in names]
    values = [float(match[2]) for match in found if match]
    if len(values) < 4 or 'METHOD["Transverse Mercator"' not in wkt or values[2:] != [5e5, 0.9996]:
        return 0
    zone = (values[0] + 183) / 6
    return int(zone) * {0.0: 1, 1e7: -1}.get(values[1], 0) if zone.is_integer() else 0


def in_other_zone(crs: str, zone: int) -> str:
    """A UTM CRS moved to another zone, on the same datum."""
    wkt = wkt_of(crs)
    for name, value in ((_MERIDIAN, 6 * abs(zone) - 183), (_NORTHING, 10_000_000 * (zone < 0))):
        wkt = _parameter(name).sub(rf"\g<1>{value}", wkt)
    # PROJ would trust the old zone's name and codes over the parameters.
    wkt = re.sub(r'(PROJCRS|CONVERSION)\["[^"]*"', r'\1["unnamed"', wkt)
    return re.sub(r',\s*ID\["EPSG",\d{5}\]|,\s*ID\["EPSG",\d+\](?=\]\s*$)', "", wkt)


def _parameter(name: str) -> re.Pattern[str]:
    return re.compile(rf'(PARAMETER\["{name}",\s*)([-+\d.eE]+)')
