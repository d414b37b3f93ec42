"""Wells that were read more than once: how far their readings scatter, in scores."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..stats.scores import Scoring
from ..survey.survey import Survey

# A well's own scatter is drawn toward that of all wells, as if by so many more readings.
_POOLED_READINGS = 2.0


def reading_scatter(survey: Survey, scoring: Scoring) -> tuple[Array, Array]:
    """The variance of one reading about its well's mean, and of that mean. Both are zero where
    the readings agree. Samples down a hole are parts of its mean, and no repeats.
    """
    readings, count = survey.readings, len(survey.xy)
    wells, (low, high) = survey.member[readings.rows], readings.ranges.T
    if not scoring.repeats or survey.quantity.interval or len(wells) == count:
        return np.zeros(count), np.zeros(count)
    used = (wells >= 0) & (low == high) & ~survey.censored[wells]
    wells, values = wells[used], low[used]
    counts = np.maximum(np.bincount(wells, minlength=count), 1)
    values = values - (np.bincount(wells, values, count) / counts)[wells]
    differ = np.bincount(wells, np.abs(values), count) > 1e-9 * counts * np.ptp(survey.measured)
    if not differ.any():
        return np.zeros(count), np.zeros(count)
    scores = scoring.primary.forward(survey.values[wells] + values)
    squares = np.bincount(
        wells, (scores - scoring.primary.forward(survey.values)[wells]) ** 2, count
    )
    pooled = np.mean(squares[differ] / (counts[differ] - 1))
    scatter = differ * (squares + _POOLED_READINGS * pooled) / (counts - 1 + _POOLED_READINGS)
    return scatter, scatter / counts
