"""Faults as a factor of the covariance: exp(-rate * crossings). See geometry.faults."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..geometry.fault_table import GROUP, crossings_within, fault_table
from ..geometry.faults import SEALED, Faults, kept_across, rate_of, separation_of
from ..geometry.ordering import compact_groups
from ..geometry.sites import PairsBetween, PairsWithin, SitePairs, lower_triangle
from .terms import Covariance, Linearized, Parameter

# Mean and deviation of the rate's logarithm. Whoever draws a fault expects it to matter.
RATE_PRIOR = 0.0, 2.0
RATE_BOUNDS = -7.0, float(np.log(SEALED))


@dataclass(frozen=True)
class FaultBarrier(Covariance):
    faults: Faults
    rate: float = float(np.exp(RATE_PRIOR[0]))
    fixed: bool = False

    @staticmethod
    def given(faults: Faults, separation: float) -> FaultBarrier:
        return FaultBarrier(faults, max(rate_of(separation), 1e-12), fixed=True)

    @property
    def separation(self) -> float:
        """The share of their correlation that two places lose across a trace."""
        return separation_of(self.rate)

    @property
    def parameters(self) -> tuple[Parameter, ...]:
        value = float(np.log(self.rate))
        return (Parameter(value, (value, value) if self.fixed else RATE_BOUNDS, *RATE_PRIOR),)

    def with_values(self, values: Array) -> FaultBarrier:
        return replace(self, rate=float(np.exp(values[0])))

    def of(self, pairs: SitePairs) -> Array:
        return kept_across(self._crossings(pairs), self.rate)

    def linearized(self, pairs: PairsWithin) -> Linearized:
        kept, crossings = self.of(pairs), self._crossings(pairs)
        return Linearized(
            kept,
            self.diagonal(pairs.sites),
            lambda by_pair, _: np.array([-self.rate * (by_pair * kept) @ crossings]),
        )

    def _crossings(self, pairs: SitePairs) -> Array:
        if isinstance(pairs, PairsBetween):
            return self.faults.crossings(pairs.first.xy, pairs.second.xy)
        if self.faults not in pairs.derived:
            xy = pairs.sites.xy
            table = pairs.sites.derived(
                self.faults, lambda: fault_table(self.faults, xy, compact_groups(xy, GROUP))
            )
            found = (
                crossings_within(table, sets).T[lower_triangle(sets.shape[1])].ravel()
                for sets in pairs.stacks
            )
            pairs.derived[self.faults] = np.concatenate(list(found))
        return pairs.derived[self.faults]
