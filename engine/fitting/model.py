"""Everything that was fitted. With wells and rasters, it fixes the map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..kriging.cokriging import Cokriging
from ..stats.backtransform import BackTransform
from ..stats.scores import Scoring


@dataclass(frozen=True)
class FaultRecord:
    """Of the faults that a model was fitted with: enough to know them again."""

    name: str
    lines: int
    fingerprint: str


@dataclass(frozen=True)
class Model:
    field: str
    scoring: Scoring
    cokriging: Cokriging
    lower: float = -np.inf
    upper: float = np.inf
    detrended: bool = False
    crs: str = ""
    faults: FaultRecord | None = None
    variable: str = ""
    unit: str = ""

    @property
    def back(self) -> BackTransform:
        return BackTransform(self.scoring.primary, self.lower, self.upper)

    @property
    def correlation(self) -> float:
        """Of the super secondary with the primary."""
        return self.cokriging.merge.solve().correlation
