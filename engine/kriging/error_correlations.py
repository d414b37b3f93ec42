"""How the errors at different places go together: the posterior covariance
C(a, b) - c_a' K^-1 c_b, plus the share of the drift's coefficients, over the two deviations.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Array
from ..geometry.ordering import compact_groups
from ..geometry.sites import Sites
from ..linalg.products import product
from ..portable import Portable
from ..stats.merging import patterns
from .cokriging import Observations
from .posterior import Posterior
from .solvers.nearest import NearestSolver, probes
from .solvers.solver import ALL_WELLS

_MOST_SHARED, _RUN = 700, 2000
# Among many wells, errors are unrelated beyond this many radii of their neighbourhoods.
_SCREENED = 2.0


class ErrorCorrelations(Portable):
    """An error is the residual's kriging error, plus what the mean and the weights leave in doubt.

    Markov model I says nothing of two places, and takes the correlations of the wells alone.
    """

    def __init__(self, posterior: Posterior) -> None:
        self._posterior, self._covariance = posterior, posterior.model.covariance
        _, contrasts, self._noise = posterior.subset()
        self._root = contrasts[:, 1:]
        self._at_wells = product(posterior.columns, self._root)
        self._solver = NearestSolver(
            posterior.wells.sites, self._covariance, posterior.solver.check
        )

    def among(self, sites: Sites, first: int | None = None) -> Array:
        """Rows for the `first` sites and columns for all, as float32. The nugget is no part of
        any of them, so the diagonal is less than 1 by its share.
        """
        count, covariance, zeros = first or len(sites), self._covariance, np.zeros(len(sites))
        found, variance = np.zeros((count, len(sites)), np.float32), covariance.diagonal(sites)
        # The floor leaves a place that a well has settled unrelated to any other.
        least = 1e-9 * variance
        columns = self._posterior.model.columns(Observations(sites, zeros, zeros))
        drift_errors = product(columns, self._root)
        for group, near, wells in self._neighborhoods(sites):
            system = self._solver.system(wells, self._noise[wells])
            rows, own = group[group < count], np.zeros(len(sites), bool)
            own[group] = True
            at_wells, at_rows = product(system.whitener, self._at_wells[wells]), sites.take(rows)
            of_rows = product(system.whitener, covariance.between(system.sites, at_rows))
            near = near if len(rows) else group
            for part in np.array_split(near, -(-len(near) // _RUN)):
                self._solver.check()
                whitened, some = of_rows, sites.take(part)
                if not np.array_equal(part, rows):
                    whitened = product(system.whitener, covariance.between(system.sites, some))
                covariances = covariance.between(some, at_rows) - product(whitened.T, of_rows)
                found[np.ix_(rows, part)] = covariances.T
                part, whitened = part[own[part]], whitened[:, own[part]]
                variance[part] -= np.einsum("ij,ij->j", whitened, whitened)
                drift_errors[part] -= product(whitened.T, at_wells)
        scale = np.empty(len(sites))
        for present, alike in patterns(np.isfinite(sites.secondaries)):
            scale[alike] = self._posterior.subset(present).drift.scale
        total = scale * np.maximum(variance, least) + (drift_errors**2).sum(1)
        factor, drift_errors = np.sqrt(scale / total), drift_errors / np.sqrt(total)[:, None]
        for start in range(0, count, 200):
            run = slice(start, min(start + 200, count))
            found[run] *= factor[run, None] * factor
            found[run] += product(drift_errors[run], drift_errors.T)
        return np.clip(found, -1, 1, out=found)

    def _neighborhoods(self, sites: Sites) -> Iterator[tuple[Array, Array, Array]]:
        """Groups of the sites, each with the sites that its errors reach, and its wells."""
        everywhere, solver = np.arange(len(sites)), self._solver
        if len(solver.sites) <= ALL_WELLS:
            yield everywhere, everywhere, np.arange(len(solver.sites))
            return
        space, (densest, *sparser) = self._covariance.search_space(sites), solver.levels
        distances, nearest = densest.tree.query(space, densest.taken)
        radius, pending = distances[:, -1], [everywhere]
        while pending:
            group = np.sort(pending.pop())
            own, some = space[group], probes(group)
            distant = [
                wells[tree.query(space[some], few)[1]].ravel() for wells, tree, few in sparser
            ]
            wells = np.unique(np.concatenate([nearest[group].ravel(), *distant]))
            if len(wells) > _MOST_SHARED:
                pending += [group[half] for half in compact_groups(own, -(-len(group) // 2))]
                continue
            gap = np.linalg.norm(space - np.clip(space, own.min(0), own.max(0)), axis=1)
            near = np.flatnonzero(gap <= _SCREENED * np.maximum(radius, radius[group].max()))
            yield group, near, solver.with_most_correlated(wells, sites.take(some))
