"""The four methods, each a short correction to one simple kriging. All values are scores."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..drift.basis import DriftBasis
from ..geometry.faults import Faults
from ..linalg.products import product
from ..stats import regression
from ..stats.merging import Merge
from ..stats.proportional_effect import ProportionalEffect
from ..stats.regression import Coefficients
from ..variography.variogram import Variogram
from .methods import Method
from .neighborhoods import whiten

# Keeps a perfect secondary from dividing by zero.
LEAST_VARIANCE = 1e-10


@dataclass(frozen=True)
class Observations:
    """`secondaries` is wells by variables, NaN where missing; `noise` is error variance.

    `offsets` is what the secondaries change by from a well's cell to its own place.
    """

    xy: Array
    primary: Array
    secondaries: Array
    noise: Array
    offsets: Array | float = 0.0
    faults: Faults | None = None

    def columns(self, merge: Merge, response: DriftBasis | None = None) -> Array:
        """Ones, the secondaries with their gaps filled, the response's terms, and the primary."""
        response = response or DriftBasis()

        def read(scores: Array) -> Array:
            return response.terms(merge.filled(scores).T, scores.T, self.xy.T).T

        terms = read(self.secondaries)
        if response.interpolation:
            terms = terms + response.interpolation * (read(self.secondaries + self.offsets) - terms)
        return np.column_stack([np.ones(len(self.xy)), terms, self.primary])


@dataclass(frozen=True)
class Drift:
    """What the `present` secondaries say. `scale` multiplies the variogram's sills."""

    coefficients: Coefficients
    scale: float
    correlation: float
    present: Array

    @property
    def slopes(self) -> Array:
        return self.coefficients.values[1 : len(self.present) + 1]


@dataclass(frozen=True)
class Cokriging:
    """A fitted model in scores.

    `mean` is None when estimated. `gram` (see stats.regression) holds all that the wells say of
    the mean and the weights. `refine` estimates every weight from it, not just their common scale.
    """

    method: Method
    merge: Merge
    variogram: Variogram
    gram: Array
    mean: float | None = None
    refine: bool = False
    spread: ProportionalEffect | None = None
    response: DriftBasis = field(default_factory=DriftBasis)

    def condition_on(self, wells: Observations, check: Callable[[], None]) -> Cokriging:
        """With these wells' Gram matrix."""
        # The merge's own weights say what the gaps leave unknown.
        gram = np.eye(self.merge.count + 2)
        merged = replace(self, gram=gram, mean=0.0, refine=False, response=DriftBasis())
        noise = self.noise(wells, merged.drift())
        whitened = whiten(wells.xy, self.variogram, noise, self.columns(wells), check)
        return replace(self, gram=product(whitened.T, whitened))

    def columns(self, wells: Observations) -> Array:
        return wells.columns(self.merge, self.response)

    def terms(self, scores: Array, points: Array | None) -> Array:
        """Of the drift, by targets. `scores` is secondaries by targets, NaN where absent."""
        missing = np.isnan(scores)
        filled = np.where(missing, 0.0, scores) if missing.any() else scores
        return self.response.terms(filled, scores, points)

    def drift_at(self, scores: Array, xy: Array) -> Array:
        """What the secondaries add to the mean. `scores` is places by secondaries, with gaps."""
        terms = self.response.terms(self.merge.filled(scores).T, scores.T, xy.T)
        return self.drift().coefficients.values[1:] @ terms

    def drift(self, present: Array | None = None) -> Drift:
        everything = np.ones(self.merge.count, bool)
        present = everything if present is None else present
        if self.method is Method.WELLS_ONLY:
            return Drift(self._coefficients(~everything, 1.0), 1.0, 0.0, present)
        rho = self.merge.solve(present).correlation
        if self.method.has_unit_sill:
            left = max(1 - rho**2, LEAST_VARIANCE)
            scale = left if self.method is Method.INTRINSIC else 1.0
            return Drift(self._coefficients(present, left), scale, rho, present)
        scale = 1.0
        if not present.all():
            # The residual now also holds what the absent secondaries explained.
            lost = self.merge.solve().correlation ** 2 - rho**2
            here, full = self._coefficients(present, 1.0).misfit(self.gram), self._whole_misfit
            scale = max(1.0, 1 + lost / self.variogram.sill, min(here / max(full, 1e-9), 1e6))
        return Drift(self._coefficients(present, scale), scale, rho, present)

    @cached_property
    def _whole_misfit(self) -> float:
        return self._coefficients(np.ones(self.merge.count, bool), 1.0).misfit(self.gram)

    def _coefficients(self, present: Array, scale: float) -> Coefficients:
        gram = self.gram / scale
        if self.refine:
            further = self.response.usable(present)
            return regression.shrunk_estimate(gram, np.r_[present, further], len(further))
        merged = self.merge.solve(present)
        constant, direction = np.eye(len(present) + 1)[0], np.r_[0.0, merged.unit]
        fixed = merged.correlation * direction
        if self.mean is not None:
            return Coefficients(fixed + self.mean * constant, np.zeros((len(fixed), 0)))
        if self.method is not Method.RESIDUAL:
            return regression.estimate(gram, fixed, constant[:, None])
        return regression.estimate(gram, 0 * fixed, np.column_stack([constant, direction]))

    def noise(self, wells: Observations, drift: Drift) -> Array:
        """Error variances in the variogram's units. A missing secondary counts as an error."""
        if self.method is Method.MARKOV:
            return wells.noise
        unknown = self.merge.filling_variance(wells.secondaries, drift.slopes)
        return (wells.noise + unknown) / drift.scale

    def kriged_contrasts(self, drift: Drift) -> Array:
        """`columns @ this` is what must be kriged: the residual, then its doubts."""
        values, root = drift.coefficients.values, drift.coefficients.root
        if self.method is Method.MARKOV:
            values = np.r_[values[0], np.zeros(len(values) - 1)]
        return np.block([[-values[:, None], root], [np.ones(1), np.zeros(root.shape[1])]])

    def combine(self, drift: Drift, terms: Array, kriged: Array) -> tuple[Array, Array]:
        """Mean and variance at targets, from their `terms`
        and the kriged contrasts with their variance (as KrigingSystem.predict returns them).
        """
        values, root = drift.coefficients.values, drift.coefficients.root
        both = np.column_stack([values, root])
        said, *doubts = product(both[1:].T, terms)
        residual, variance = kriged[0], kriged[-1]
        if self.method is Method.MARKOV:
            left = max(1 - drift.correlation**2, LEAST_VARIANCE)
            mean, updated = bayesian_update(residual, variance, said, left)
            assessment = left / (left + (1 - left) * variance)
            for own, from_wells in zip(root[0], kriged[1:-1]):
                updated += (own - assessment * from_wells) ** 2
            return values[0] + mean, updated
        mean, variance = values[0] + said + residual, drift.scale * variance
        for own, doubt, from_wells in zip(root[0], doubts, kriged[1:-1]):
            doubt += own - from_wells
            variance += doubt * doubt
        if self.spread is not None:
            variance *= self.spread.factor(mean) ** 2
        return mean, variance


def bayesian_update(
    prior_mean: Array, prior_variance: Array, mean: Array, variance: float
) -> tuple[Array, Array]:
    """Prior times likelihood over the standard normal that both contain: Markov model I."""
    divisor = variance + (1 - variance) * prior_variance
    return (
        (variance * prior_mean + prior_variance * mean) / divisor,
        variance * prior_variance / divisor,
    )
