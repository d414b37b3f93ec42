"""What a job is given: the data, and the choices."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from dataclasses import field as default
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..io.polygons import Area
from ..io.stack import Rasters
from ..spatial.fitting import FitOptions
from ..spatial.methods import Method
from ..spatial.variogram import parse_variogram
from ..translation import tr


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


@dataclass(frozen=True)
class Settings:
    """None and empty mean automatic."""

    method: Method = Method.RESIDUAL
    normal_scores: bool = True
    known_mean: bool = False
    decluster: bool = True
    raster_statistics: bool = False
    regularization: float | None = None
    variogram: str = ""
    fit: FitOptions = default(default_factory=FitOptions)
    max_neighbors: int = 0
    lower_bound: float | None = None
    upper_bound: float | None = None

    def __post_init__(self) -> None:
        if self.variogram.strip():
            parse_variogram(self.variogram)
        if self.regularization is not None and not 1 <= self.regularization < np.inf:
            raise InputError(
                tr(
                    "REGULARIZATION is the correlation matrix's diagonal, so it must be 1 or "
                    "more, not {value:g}. Try 1.02, or leave it empty."
                ).format(value=self.regularization)
            )
        if self.max_neighbors < 0:
            raise InputError(tr("MAX_NEIGHBORS must be 0 (automatic) or more."))
        lower, upper = self.lower_bound, self.upper_bound
        if lower is not None and upper is not None and not lower < upper:
            raise InputError(tr("LOWER_BOUND must be less than UPPER_BOUND."))
