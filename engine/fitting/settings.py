"""The user's choices for a fit."""

from __future__ import annotations

from dataclasses import dataclass, replace
from dataclasses import field as default

import numpy as np

from ..errors import InputError
from ..kriging.methods import Method
from ..text.translation import tr
from ..variography.variogram import ModelKind, parse_variogram
from .classic.variogram_fit import FitOptions


def refuse_bad_separation(separation: float | None) -> None:
    if separation is not None and not 0 <= separation <= 1:
        raise InputError(
            tr("FAULT_SEPARATION must be from 0 (no effect) to 1 (sealed), or left empty.")
        )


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
    local_weights: bool | None = None
    lower_bound: float | None = None
    upper_bound: float | None = None
    fault_separation: float | None = None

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
        refuse_bad_separation(self.fault_separation)
        if self.max_neighbors < 0:
            raise InputError(tr("MAX_NEIGHBORS must be 0 (automatic) or more."))
        lower, upper = self.lower_bound, self.upper_bound
        if lower is not None and upper is not None and not lower < upper:
            raise InputError(tr("LOWER_BOUND must be less than UPPER_BOUND."))

    @property
    def kind(self) -> ModelKind:
        """Any choice that fixes a part asks for a classic model. A typed variogram has its own."""
        fixed = replace(self.fit, anisotropic=None) != FitOptions()
        if fixed or not self.estimates_weights:
            return ModelKind.CLASSIC
        return parse_variogram(self.variogram).kind if self.variogram.strip() else ModelKind.DEFAULT

    @property
    def estimates_weights(self) -> bool:
        """Whether the map has weights of its own, beside those of the merge."""
        return (
            self.method is Method.RESIDUAL and not self.known_mean and self.regularization is None
        )
