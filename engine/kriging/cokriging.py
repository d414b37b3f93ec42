"""The four methods, each a short correction to one simple kriging. All values are scores.

docs/methods.md gives their equations and sources.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..covariance.local_deviation import LocalDeviation
from ..covariance.terms import Covariance
from ..drift.basis import DriftBasis
from ..geometry.sites import Sites
from ..linalg.products import product
from ..stats import regression
from ..stats.merging import Merge
from ..stats.proportional_effect import ProportionalEffect
from ..stats.regression import Coefficients
from ..stats.tail_doubt import TailDoubt
from ..variography.variogram import ModelKind, Variogram, kind_of
from .methods import Method
from .solvers.nearest import solver_for

# Keeps a perfect secondary from dividing by zero.
LEAST_VARIANCE = 1e-10
# Variance beyond that at the wells' spacing rests on the variogram's far part, of which a survey
# holds few independent stretches. This much more of it is Student's for about fifteen.
FAR_DOUBT = 0.35


@dataclass(frozen=True)
class Observations:
    """The primary's score at each site, and its error variance."""

    sites: Sites
    primary: Array
    noise: Array

    @property
    def xy(self) -> Array:
        return self.sites.xy

    @property
    def secondaries(self) -> Array:
        return self.sites.secondaries

    def take(self, rows: Array) -> Observations:
        return Observations(self.sites.take(rows), self.primary[rows], self.noise[rows])

    def with_secondaries(self, scores: Array) -> Observations:
        return replace(self, sites=self.sites.with_secondaries(scores, self.sites.offsets))

    def columns(self, merge: Merge, basis: DriftBasis | None = None) -> Array:
        """Ones, the secondaries with their gaps filled, the basis's columns, and the primary."""
        terms = (basis or DriftBasis()).columns(self.sites, merge.filled)
        return np.column_stack([np.ones(len(self.sites)), terms.T, self.primary])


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
    `checked_variance` is the most that simple kriging leaves at the wells' usual spacing.
    """

    method: Method
    merge: Merge
    covariance: Covariance
    gram: Array
    mean: float | None = None
    refine: bool = False
    proportional_effect: ProportionalEffect | None = None
    basis: DriftBasis = field(default_factory=DriftBasis)
    local_deviation: LocalDeviation | None = None
    tail_doubt: TailDoubt | None = None
    checked_variance: float | None = None

    @property
    def kind(self) -> ModelKind:
        return kind_of(self.covariance)

    @property
    def variogram(self) -> Variogram:
        """For what needs a covariance on the plane: its text, and the grid's fast path."""
        if not isinstance(self.covariance, Variogram):
            raise TypeError(type(self.covariance))
        return self.covariance

    def condition_on(self, wells: Observations, check: Callable[[], None]) -> Cokriging:
        """With these wells' Gram matrix."""
        # The merge's own weights say what the gaps leave unknown.
        gram = np.eye(self.merge.count + 2)
        merged = replace(self, gram=gram, mean=0.0, refine=False, basis=DriftBasis())
        noise = self.noise(wells, merged.drift())
        whitened = solver_for(wells.sites, self.covariance, check).whiten(
            self.columns(wells), noise
        )
        return replace(self, gram=product(whitened.T, whitened))

    def columns(self, wells: Observations) -> Array:
        return wells.columns(self.merge, self.basis)

    def terms(self, sites: Sites) -> Array:
        """Of the drift, by the sites. An absent secondary counts as zero."""
        return self.basis.columns(sites, _zero_filled)

    def drift_at(self, sites: Sites) -> Array:
        """What the secondaries add to the mean, with their gaps filled."""
        return self.drift().coefficients.values[1:] @ self.basis.columns(sites, self.merge.filled)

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
            scale = max(1.0, 1 + lost / self.covariance.sill, min(here / max(full, 1e-9), 1e6))
        return Drift(self._coefficients(present, scale), scale, rho, present)

    @cached_property
    def _whole_misfit(self) -> float:
        return self._coefficients(np.ones(self.merge.count, bool), 1.0).misfit(self.gram)

    def _coefficients(self, present: Array, scale: float) -> Coefficients:
        gram = self.gram / scale
        if self.refine:
            further = self.basis.usable(present)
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
        """`columns @ this` is what must be kriged: the residual, then the drift's errors."""
        values, root = drift.coefficients.values, drift.coefficients.root
        if self.method is Method.MARKOV:
            values = np.r_[values[0], np.zeros(len(values) - 1)]
        return np.block([[-values[:, None], root], [np.ones(1), np.zeros(root.shape[1])]])

    @property
    def needs_places(self) -> bool:
        return self.basis.needs_places or self.local_deviation is not None

    def error_factor(self, mean: Array, variance: Array, sites: Sites) -> Array | float:
        """On the error, at sites with this estimated score and simple kriging variance."""
        factor = self.proportional_effect.factor(mean) if self.proportional_effect else 1.0
        if self.checked_variance:
            beyond = 1 - self.checked_variance / np.maximum(variance, self.checked_variance)
            factor = factor * np.sqrt(1 + FAR_DOUBT * beyond)
        return factor * self.local_deviation.factor(sites) if self.local_deviation else factor

    def combine(
        self, drift: Drift, sites: Sites, terms: Array, kriged: Array
    ) -> tuple[Array, Array]:
        """Mean and variance at the sites, from their `terms`
        and the kriged contrasts with their variance (as KrigingSystem.predict returns them).
        """
        values, root = drift.coefficients.values, drift.coefficients.root
        both = np.column_stack([values, root])
        drift_mean, *drift_errors = product(both[1:].T, terms)
        residual, variance = kriged[0], kriged[-1]
        if self.method is Method.MARKOV:
            left = max(1 - drift.correlation**2, LEAST_VARIANCE)
            mean, updated = bayesian_update(residual, variance, drift_mean, left)
            of_wells = left / (left + (1 - left) * variance)
            for own, from_wells in zip(root[0], kriged[1:-1]):
                updated += (own - of_wells * from_wells) ** 2
            return values[0] + mean, updated
        mean, variance = values[0] + drift_mean + residual, drift.scale * variance
        for own, error, from_wells in zip(root[0], drift_errors, kriged[1:-1]):
            error += own - from_wells
            variance += error * error
        variance *= self.error_factor(mean, kriged[-1], sites) ** 2
        return mean, variance


def _zero_filled(scores: Array) -> Array:
    missing = np.isnan(scores)
    return np.where(missing, 0.0, scores) if missing.any() else scores


def bayesian_update(
    prior_mean: Array, prior_variance: Array, mean: Array, variance: float
) -> tuple[Array, Array]:
    """Prior times likelihood over the standard normal that both contain: Markov model I."""
    divisor = variance + (1 - variance) * prior_variance
    return (
        (variance * prior_mean + prior_variance * mean) / divisor,
        variance * prior_variance / divisor,
    )
