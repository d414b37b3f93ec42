"""What a row's cells mean as a position: an angle's parts together, or no place at all."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Array
from .angles import Angle, compose, read_angle
from .coordinates import AxisColumns
from .rows import Row, absent, loose_number

SENTINELS = (-999, -999.25, -9999, -99999, -999999)


def angle_in(row: Row, source: AxisColumns) -> Angle | None:
    """None if the cells make no angle; NaN degrees if they say that it is unknown."""
    cell = row.cell(source.column)
    if loose_number(cell) in SENTINELS:
        return Angle(math.nan, "", False)
    angle = read_angle(f"{cell:.12f}" if isinstance(cell, float) else cell)
    if angle is None or source.minutes is None:
        return angle
    cells = ["" if i is None else row.cell(i) for i in (source.minutes, source.seconds)]
    if absent(cells[0]) and not angle.degrees % 1:
        return Angle(math.nan, "", False)  # Whole degrees alone would be up to 100 km off.
    minutes, seconds = (0.0 if absent(cell) else loose_number(cell) for cell in cells)
    if minutes is None or seconds is None:
        return None
    degrees = compose(abs(angle.degrees), abs(minutes), abs(seconds))
    # Within a degree of zero, the sign is on "-0" or on a later part.
    negative = math.copysign(1, angle.degrees) < 0 or minutes < 0 or seconds < 0
    return (
        None if math.isnan(degrees) else angle._replace(degrees=-degrees if negative else degrees)
    )


def placeholders(x: Array, y: Array) -> Array:
    # On a local grid one coordinate can really be -999; both at once is a placeholder.
    unknown = (np.isin(x, SENTINELS) & (x == y)) | ~((np.abs(x) < 1e21) & (np.abs(y) < 1e21))
    origin = (x == 0) & (y == 0)
    others = ~unknown & ~origin
    if origin.any() and others.sum() >= 3:
        # Databases write zeros for an unknown place, but a local grid may start at a well.
        nearest = np.hypot(x[others], y[others]).min()
        if nearest > 3 * math.hypot(np.ptp(x[others]), np.ptp(y[others])) or nearest > 1e5:
            unknown |= origin
    return unknown
