"""The typical cell's mean and median, which lie far apart where a few wells are very high."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..fit import Fit

FAR_ABOVE = 3.0


class TypicalCell(NamedTuple):
    mean: float
    median: float


def far_above_median(fit: Fit) -> TypicalCell | None:
    """None unless the mean is so far above the median that the median is the map to show.

    A median of zero does not count: it would be a blank map.
    """
    found, back = fit.sample_predictions, fit.model.back
    if found is None:
        return None
    medians = back.values(found.mean, found.cells.trend)
    if np.quantile(medians, 0.25) <= 0 or fit.survey.measured.min() < 0:
        return None
    means = back.moments(found.mean, found.variance, found.cells.trend)[0]
    typical = TypicalCell(float(np.median(means)), float(np.median(medians)))
    return typical if typical.mean > FAR_ABOVE * typical.median else None


def leading_map(fit: Fit) -> str:
    """The product to show first, and to contour."""
    return "P50" if far_above_median(fit) else "ESTIMATE"
