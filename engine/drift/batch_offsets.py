"""An offset for each batch of readings, such as those of one instrument."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from ..arrays import Array
from ..geometry.sites import Sites


@dataclass(frozen=True)
class BatchOffsets:
    """Of sites whose coordinate "batch" numbers one of `size` batches."""

    size: int
    scale: float = 1.0

    PRIOR: ClassVar[tuple[float, float]] = -1.0, 2.0

    def columns(self, sites: Sites, filled: Array) -> Array:
        return self.scale * (sites.coordinates["batch"] == np.arange(self.size)[:, None])

    def is_usable(self, present: Array) -> bool:
        return True

    def scaled(self, factor: float) -> BatchOffsets:
        return replace(self, scale=self.scale * factor)
