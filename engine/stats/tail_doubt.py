"""What a skewed variable's few extreme wells leave unknown of its tail.

Cells' own errors average out of a total. An error in the tail does not, as every cell shares it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from ..arrays import Array
from .scores import Scoring

# However many the wells, the tail rests on about this many.
_TAIL_WELLS = 30
# Of the logarithm of its stretch, as totals of simulated skewed fields call for. A spike's
# transform follows the histogram; any other is kept straighter than that, and so is less sure.
_DEVIATION, _WITH_SPIKE = 0.55, 0.22
# Kelly's skewness: where the doubt begins, and where it is whole.
_SLIGHT_SKEW, _FULL_SKEW = 0.15, 0.6
_DECILES = ndtri([0.1, 0.5, 0.9])


@dataclass(frozen=True)
class TailDoubt:
    """Scores past `start`, on the `side` 1 or -1, are stretched by a lognormal factor of mean 1."""

    side: float
    start: float
    deviation: float

    def stretch(self, normal: Array) -> Array:
        return np.exp(self.deviation * (normal - self.deviation / 2))

    def stretched(self, scores: Array, mean: Array, stretch: Array | float) -> Array:
        """Only what passes the estimated `mean` too, so that wells keep their values."""
        past = np.maximum(self.side * scores - np.maximum(self.side * mean, self.start), 0)
        return scores + self.side * (stretch - 1) * past


def tail_doubt(scoring: Scoring, wells: float) -> TailDoubt | None:
    """None for a variable that is about symmetric."""
    low, middle, high = scoring.primary.backward(_DECILES)
    skew = (low + high - 2 * middle) / (high - low)
    share = min((abs(skew) - _SLIGHT_SKEW) / (_FULL_SKEW - _SLIGHT_SKEW), 1)
    if not share > 0:
        return None
    start = float(-ndtri(min(_TAIL_WELLS / wells, 0.5)))
    deviation = share * (_WITH_SPIKE if scoring.spike else _DEVIATION)
    return TailDoubt(float(np.sign(skew)), round(start, 4), round(float(deviation), 4))
