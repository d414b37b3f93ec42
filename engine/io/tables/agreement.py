"""Whether two pairs of coordinates describe the same places."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..reprojection import reprojected
from .positions import Positions
from .reference_systems import wkt_of

_RADIUS = 6_371_000.0
_SLACK = 50.0  # Metres between two honest measurements of one well.
_DATUM_SHIFT = 1000.0  # Old datums lie up to several hundred metres from WGS 84.
_METRES_PER_UNIT = (1.0, 0.3048, 1000.0, 1609.344)
# Metres by which a datum may differ from WGS 84 and still pass for it.
_SAME_DATUM = 3.0


class Agreement(NamedTuple):
    """`verdict` is "same", "different", "unknown", or what makes the pairs mirror images:
    "swapped" for the plane pair's axes, "unsigned" for degrees that lack their minus."""

    verdict: str
    strays: Array  # The rows that differ although most agree.
    metres: Array  # How far apart each row's two places are.


def compare_shapes(plane: Positions, degrees: Positions) -> Agreement:
    """Without a CRS: any map is nearly a turned and scaled copy of the ground."""
    both = _common(plane, degrees)
    if both.sum() < 2:
        return _unknown(both)
    ground = _on_tangent_plane(degrees.x[both], degrees.y[both])
    drawn = plane.x[both] + 1j * plane.y[both]
    reach = np.abs(ground)
    slack = _SLACK + _rounding(degrees)
    if np.percentile(reach, 75) < 3 * slack:
        return _unknown(both)
    allowed = slack + reach * (0.03 + reach / _RADIUS)
    stretch = 1 / max(np.cos(np.radians(np.median(degrees.y[both]))), 0.1)  # Mercator's.
    for mirrored in (False, True):
        source = ground.conj() if mirrored else ground
        factor = _median_ratio(drawn, source)
        if not any(0.85 < abs(factor) * unit < 1.15 * stretch for unit in _METRES_PER_UNIT):
            continue
        misfit = drawn / factor - source
        metres = np.abs(misfit - _median(misfit))
        if np.mean(metres <= allowed) >= 0.7:
            verdict = "same"
            if mirrored:
                verdict = "swapped" if factor.imag > abs(factor.real) else "unsigned"
            return _result(verdict, both, metres, np.maximum(allowed, 6 * np.median(metres)))
    return _unknown(both)._replace(verdict="different")


def compare_in_crs(plane: Positions, degrees: Positions, crs: str) -> Agreement:
    both = _common(plane, degrees)
    if not both.any():
        return _unknown(both)
    wkt = wkt_of(crs)
    x, y = plane.x[both], plane.y[both]
    lon, lat = degrees.x[both], degrees.y[both]
    slack = _SLACK + _rounding(degrees)
    trials = [("same", x, y, 1, 1), ("swapped", y, x, 1, 1)]
    trials += [("unsigned", x, y, east, north) for east, north in ((-1, 1), (1, -1), (-1, -1))]
    distances = []
    for verdict, first, second, east, north in trials:
        back = reprojected(first, second, wkt, wkt_of("EPSG:4326"), "CRS")
        metres = np.nan_to_num(_apart(*back, east * lon, north * lat), nan=np.pi * _RADIUS)
        usual = np.median(metres)
        if usual <= _DATUM_SHIFT + slack:
            return _result(verdict, both, metres, 3 * usual + 2 * slack)
        distances.append(metres)
    return _result("different", both, distances[0], np.inf)


def compare_alike(first: Positions, second: Positions) -> Agreement:
    """Two pairs in degrees, whatever their signs, or two on one plane."""
    both = _common(first, second)
    if not both.any():
        return _unknown(both)
    x, y, other_x, other_y = (v[both] for v in (first.x, first.y, second.x, second.y))
    if (first.degrees or second.degrees) and first.fits_degrees and second.fits_degrees:
        metres = np.minimum(
            _apart(x, y, other_x, other_y), _apart(*np.abs([x, y, other_x, other_y]))
        )
        slack = _SLACK + max(_rounding(first), _rounding(second))
        limit = _DATUM_SHIFT + min(slack, _DATUM_SHIFT)
    else:
        metres = np.hypot(x - other_x, y - other_y)
        slack = limit = 1e-5 * float(np.abs([x, y]).max() / 10)
    usual = np.median(metres)
    return _result("same" if usual <= limit else "different", both, metres, 3 * usual + 2 * slack)


def matching_zone(plane: Positions, degrees: Positions) -> int | None:
    """The one UTM zone of WGS 84 in which the pairs agree, with no shift of datum between them."""
    zones = utm_zones(plane, degrees)[_common(plane, degrees)]
    zone = int(np.median(zones)) if len(zones) else 0
    if not zone or np.mean(zones == zone) < 0.7:
        return None
    metres = compare_in_crs(
        plane, degrees, f"EPSG:{32600 + zone if zone > 0 else 32700 - zone}"
    ).metres
    return zone if np.nanmedian(metres) <= _SAME_DATUM + _rounding(degrees) else None


def is_precise(degrees: Positions) -> bool:
    """Whether their rounding is slight beside the survey's size."""
    ground = _on_tangent_plane(degrees.x[degrees.known], degrees.y[degrees.known])
    return bool(_rounding(degrees) <= max(2.0, 2e-3 * np.abs(ground).max()))


def utm_zones(plane: Positions, degrees: Positions) -> Array:
    """The zone, negative in the south, in which each row's two pairs agree; 0 if there is none."""
    zones = np.zeros(len(plane.x), dtype=int)
    both = _common(plane, degrees)
    own = np.floor((np.where(both, degrees.x, 0) + 180) / 6).astype(int)
    slack = _DATUM_SHIFT + _rounding(degrees)
    # Surveys carry a zone on past its edge.
    for step in (0, -1, 1):
        trial = ((own + step) % 60 + 1) * np.where(degrees.y < 0, -1, 1)
        for zone in np.unique(trial[both & (zones == 0)]):
            rows = np.flatnonzero(both & (zones == 0) & (trial == zone))
            code = 32600 + zone if zone > 0 else 32700 - zone
            back = reprojected(
                plane.x[rows], plane.y[rows], wkt_of(f"EPSG:{code}"), wkt_of("EPSG:4326"), "CRS"
            )
            zones[rows[_apart(*back, degrees.x[rows], degrees.y[rows]) < slack]] = zone
    return zones


def _common(first: Positions, second: Positions) -> Array:
    both = first.known & second.known
    for positions in (first, second):
        if positions.degrees:
            both &= ~positions.outside_degrees
    return both


def _unknown(both: Array) -> Agreement:
    return Agreement("unknown", np.zeros(len(both), dtype=bool), np.full(len(both), np.nan))


def _result(verdict: str, both: Array, metres: Array, allowed: Array | float) -> Agreement:
    result = _unknown(both)._replace(verdict=verdict)
    result.metres[both] = metres
    result.strays[both] = metres > allowed
    return result


def _rounding(degrees: Positions) -> float:
    """The metres that the last digit of the degrees stands for."""
    kept = degrees.known & ~degrees.outside_degrees
    values = np.concatenate([degrees.x[kept], degrees.y[kept]])
    for steps in (1, 10, 60, 100, 1000):
        if np.allclose(values * steps, np.round(values * steps), rtol=0, atol=1e-6):
            return 111_000 / steps
    return 0.0


def _unit_vectors(lon: Array, lat: Array) -> Array:
    lon, lat = np.radians(lon), np.radians(lat)
    return np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


def _apart(lon: Array, lat: Array, other_lon: Array, other_lat: Array) -> Array:
    chord = np.linalg.norm(_unit_vectors(lon, lat) - _unit_vectors(other_lon, other_lat), axis=0)
    return 2 * _RADIUS * np.arcsin(np.minimum(chord / 2, 1))


def _on_tangent_plane(lon: Array, lat: Array) -> Array:
    """Stereographic metres east + i north of the wells' middle."""
    points = _unit_vectors(lon, lat)
    middle = np.median(points, axis=1)
    lon0 = np.degrees(np.arctan2(middle[1], middle[0]))
    lat0 = np.degrees(np.arctan2(middle[2], np.hypot(middle[0], middle[1])))
    frame = _unit_vectors(np.array([lon0 + 90, lon0, lon0]), np.array([0, lat0 + 90, lat0]))
    east, north, up = np.einsum("ij,ik->jk", frame, points)
    return 2 * _RADIUS * (east + 1j * north) / np.maximum(1 + up, 1e-6)


def _median(values: Array) -> complex:
    return complex(np.median(values.real), np.median(values.imag))


def _median_ratio(drawn: Array, ground: Array) -> complex:
    """The turn and scale between wells far apart, which a few wrong rows do not move."""
    order = np.argsort(ground.real if np.ptp(ground.real) > np.ptp(ground.imag) else ground.imag)
    count = len(order)
    first = np.tile(order, 3)
    second = np.concatenate([np.roll(order, max(1, count * k // 6)) for k in (1, 2, 3)])
    apart = np.abs(ground[first] - ground[second]) > _SLACK
    if not apart.any():
        return 0j
    return _median((drawn[first] - drawn[second])[apart] / (ground[first] - ground[second])[apart])
