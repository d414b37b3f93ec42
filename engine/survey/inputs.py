"""What a job is given: the data, and the choices."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from dataclasses import field as default
from typing import Any

from ..arrays import Array
from ..io.polygons import Area
from ..io.stack import Rasters


@dataclass(frozen=True)
class Wells:
    """Features as they were read: NaN for no geometry, and values that may be None or text.

    An empty `crs` means that of the rasters. `on_grid` holds the points in the rasters' CRS, if
    the caller would rather choose the transformation.
    """

    x: Array
    y: Array
    fields: Mapping[str, Sequence[Any] | Array]
    crs: str = ""
    name: str = "wells"
    on_grid: Array | None = None


@dataclass(frozen=True)
class Inputs:
    wells: Wells
    field: str
    rasters: Rasters = default(default_factory=Rasters)
    secondary_fields: Sequence[str] = ()
    weight_field: str = ""
    error_field: str = ""
    depth_field: str = ""
    trim_min: float | None = None
    trim_max: float | None = None
    mask: Area | None = None
