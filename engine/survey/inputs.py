"""What a job is given: the data, and the choices."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from dataclasses import field as default
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..io.polygons import Area
from ..io.rasters.stack import Rasters
from ..text.translation import tr
from .readings.choices import ReadingChoices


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
    ids: Sequence[object] | None = None

    def take(self, rows: Array) -> Wells:
        def some(values: Any) -> Any:
            if values is None or isinstance(values, np.ndarray):
                return None if values is None else values[rows]
            return list(map(values.__getitem__, rows.tolist()))

        fields = {name: some(values) for name, values in self.fields.items()}
        return Wells(
            some(self.x),
            some(self.y),
            fields,
            self.crs,
            self.name,
            some(self.on_grid),
            some(self.ids),
        )


@dataclass(frozen=True)
class Extent:
    """West, south, east and north. An empty `crs` means that of the output."""

    bounds: tuple[float, ...]
    crs: str = ""

    def __post_init__(self) -> None:
        west, south, east, north = self.bounds
        if not (west < east and south < north and math.isfinite(sum(self.bounds))):
            text = tr("EXTENT is empty: its X runs from {0:g} to {2:g}, and Y from {1:g} to {3:g}.")
            raise InputError(text.format(*self.bounds))


@dataclass(frozen=True)
class Lines:
    """Runs of (x, y), as they were read. A `crs` of None is the output's, and so, with a warning,
    is an empty one.
    """

    runs: Sequence[Sequence[Sequence[float]] | Array]
    crs: str | None = None
    name: str = "faults"


@dataclass(frozen=True)
class Inputs:
    """`classes`: the field holds the numbers of classes, and no amounts."""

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
    drop_suspects: bool = False
    cell_size: float | None = None
    extent: Extent | None = None
    flag_field: str = ""
    limit_field: str = ""
    detection_limit: float | None = None
    faults: Lines | None = None
    readings: ReadingChoices = default(default_factory=ReadingChoices)
    classes: bool = False
    keep_earlier_maps: bool = False
    clip_to_wells: bool = False

    def __post_init__(self) -> None:
        if self.clip_to_wells and self.mask is not None:
            raise InputError(tr("Give a MASK or tick CLIP_TO_WELLS, but not both."))
        if self.cell_size is not None and not 0 < self.cell_size < math.inf:
            raise InputError(tr("CELL_SIZE must be greater than zero, or left empty."))

    @property
    def shapes_grid(self) -> bool:
        return self.cell_size is not None or self.extent is not None
