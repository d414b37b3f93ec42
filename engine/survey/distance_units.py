"""The unit in which distances and ranges are given."""

from __future__ import annotations

import math
import re

from ..io.grid import Grid
from ..text.translation import tr
from ..text.wording import number_text

_UNIT = re.compile(r'\b(?:LENGTH)?UNIT\s*\[\s*"([^"]*)"\s*,\s*([-+.\deE]+)')
_VERTICAL = re.compile(r"\b(?:VERT_CS|VERTCS|VERTCRS|TARGETCRS)\s*\[")
_SYMBOLS = {1.0: "m", 1000.0: "km", 0.3048: "ft"}


def distance_unit(grid: Grid) -> str:
    """Empty if there is no CRS."""
    if grid.radians:
        return "m"
    # The axes' unit follows those of the ellipsoid and the projection's parameters.
    units = _UNIT.findall(_VERTICAL.split(grid.crs)[0])
    if not units:
        return ""
    name, metres = units[-1]
    known = (
        unit for size, unit in _SYMBOLS.items() if math.isclose(float(metres), size, rel_tol=1e-4)
    )
    return next(known, name)


def unit_for(longest: float, unit: str) -> tuple[float, str]:
    """What to divide distances by so that they read well, and the unit that they are then in."""
    if unit == "m" and longest >= 10_000:
        return 1000.0, "km"
    return 1.0, unit or tr("map units")


def distance_text(distance: float, unit: str) -> str:
    divisor, unit = unit_for(distance, unit)
    return f"{number_text(distance / divisor)} {unit}"
