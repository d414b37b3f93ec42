"""Longitude and latitude as metres on a plane."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

RADIUS = 6_378_137.0
ECCENTRICITY_SQUARED = 0.00669437999014


def from_earth_centre(longitude: Array, latitude: Array) -> Array:
    normal = RADIUS / np.sqrt(1 - ECCENTRICITY_SQUARED * np.sin(latitude) ** 2)
    ring = normal * np.cos(latitude)
    height = normal * (1 - ECCENTRICITY_SQUARED) * np.sin(latitude)
    return np.array(np.broadcast_arrays(ring * np.cos(longitude), ring * np.sin(longitude), height))


def to_plane(longitude: Array, latitude: Array, centre: tuple[float, float]) -> Array:
    """East and north, stacked, in an azimuthal equidistant view of WGS 84. Angles in radians.

    Distances are true to 0.4% within 1,000 km of the centre, and to 4% within 3,000 km.
    """
    sin, cos = np.sin(centre[1]), np.cos(centre[1])
    x, y, z = from_earth_centre(longitude - centre[0], latitude)
    x0, _, z0 = from_earth_centre(np.array(0.0), np.array(centre[1]))
    north, up = (z - z0) * cos - (x - x0) * sin, (x - x0) * cos + (z - z0) * sin
    level = np.maximum(np.hypot(y, north), 1e-9)
    stretch = RADIUS * np.arctan2(level, RADIUS + up) / level
    return np.array([y * stretch, north * stretch])
