"""How the size of the errors changes with the level of the estimate."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri, stdtrit

from ..arrays import Array

SMOOTHNESS = 30.0
SHRINKAGE = 6.0
# Not knowing the variogram's shape costs about this many wells' worth of error.
SHAPE_WELLS = 2.5
MEAN_ABSOLUTE_NORMAL = np.sqrt(2 / np.pi)


@dataclass(frozen=True)
class ProportionalEffect:
    """Factors on the kriging standard deviation, at increasing levels of the estimated score."""

    levels: Array
    factors: Array

    def factor(self, mean: Array) -> Array:
        return np.interp(mean, self.levels, self.factors)


def fit_proportional_effect(
    predicted: Array, standardized_errors: Array, worth: Array | float = 1.0
) -> ProportionalEffect | None:
    """A penalized fit to the absolute errors of cross-validation: flat unless many wells differ.

    The errors' overall size is divided out, so that the variogram's sill still sets it. `worth` is
    how much of an independent well each error counts for.
    """
    size = np.sqrt(np.mean(standardized_errors**2))
    levels = np.quantile(predicted, [0.02, 0.25, 0.5, 0.75, 0.98])
    if len(predicted) < 10 or size < 1e-9 or np.diff(levels).min() < 1e-9:
        return None
    errors = np.abs(standardized_errors) / (size * MEAN_ABSOLUTE_NORMAL)
    identity = np.eye(len(levels))
    basis = np.column_stack([np.interp(predicted, levels, row) for row in identity])
    steps = np.diff(identity, axis=0)
    penalty = SMOOTHNESS * steps.T @ steps + SHRINKAGE * identity
    logarithm = np.zeros(len(levels))
    for _ in range(12):  # Newton's method on a convex gamma deviance
        ratio = errors * np.exp(-basis @ logarithm)
        slope = basis.T @ (worth * (1 - ratio)) + penalty @ logarithm
        logarithm -= np.linalg.solve((basis.T * (worth * ratio)) @ basis + penalty, slope)
    return ProportionalEffect(levels, np.exp(logarithm))


def widened(spread: ProportionalEffect | None, wells: float) -> ProportionalEffect:
    """For a variogram that is itself known only from this many independent wells.

    P10 and P90 become Student's, whose deviation is estimated too.
    """
    wells = max(wells, 3.0)
    student = stdtrit(wells - 1, 0.9) / ndtri(0.9) * np.sqrt(wells / (wells - 1))
    spread = spread or ProportionalEffect(np.array([-1.0, 1.0]), np.ones(2))
    return ProportionalEffect(
        spread.levels, spread.factors * student * np.sqrt(1 + SHAPE_WELLS / wells)
    )
