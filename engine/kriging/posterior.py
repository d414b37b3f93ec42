"""A model that has seen the wells: the one place where drift, residual and noise come together.

With drift terms f at a target and F at the wells, and simple kriging weights w, the mean is
f'b + w'(y - F b). The variance is simple kriging's, plus (f - F'w)' Cov(b) (f - F'w) for the
coefficients' error. That is kriging with external drift (Chilès and Delfiner 2012).
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..geometry.folds import Folds, single_folds
from ..geometry.ordering import shuffled
from ..geometry.sites import Sites
from ..linalg.products import product
from ..portable import Portable
from ..stats.merging import patterns
from .cokriging import Cokriging, Drift, Observations
from .methods import Method
from .solvers.nearest import solver_for
from .solvers.solver import KrigedFold, Solver

_RUN, _HELD_VALUES = 20_000, 4_000_000


class Subset(NamedTuple):
    """For places that have some of the secondaries. See Cokriging.kriged_contrasts and .noise."""

    drift: Drift
    contrasts: Array
    noise: Array


class KrigingWeights(NamedTuple):
    """At one site: each well's simple kriging weight and its residual, and that kriging's
    variance; and `moments`, as Posterior.at gives them.
    """

    drift: Drift
    weights: Array
    residuals: Array
    variance: float
    moments: Array


class Refitted(NamedTuple):
    """A model of the wells that stay in a fold. `rescale` standardizes the columns as they would,
    by their primary's `mean` and `deviation`.
    """

    model: Cokriging
    rescale: Array
    mean: float = 0.0
    deviation: float = 1.0


# From the hidden wells, and the Gram matrix of the rest.
Refit = Callable[[Array, Array], Refitted]


class Posterior(Portable):
    """All values are scores. Predictions are a mean and a variance, stacked."""

    def __init__(self, model: Cokriging, wells: Observations, solver: Solver) -> None:
        self.model, self.wells, self.solver = model, wells, solver
        self.columns = model.columns(wells)
        self.most_subsets = int(np.clip(_HELD_VALUES // len(wells.xy), 32, 4096))

    @staticmethod
    def of(model: Cokriging, wells: Observations, check: Callable[[], None]) -> Posterior:
        return Posterior(model, wells, solver_for(wells.sites, model.covariance, check))

    def subset(self, present: Array | None = None) -> Subset:
        present = np.ones(self.model.merge.count, bool) if present is None else present
        return self._subsets(present.tobytes())

    @cached_property
    def _subsets(self) -> Callable[[bytes], Subset]:
        model, wells = self.model, self.wells

        def solved(present: bytes) -> Subset:
            drift = model.drift(np.frombuffer(present, bool))
            return Subset(drift, model.kriged_contrasts(drift), model.noise(wells, drift))

        return lru_cache(self.most_subsets)(solved)

    def at(
        self, sites: Sites, step: Callable[[float], None] = lambda _: None, roughly: bool = False
    ) -> Array:
        """`roughly`: one kriging serves every subset of the secondaries, which is close."""
        found, done = np.empty((2, len(sites))), 0
        shared = self.solver.krige(sites, self.columns, self.subset().noise) if roughly else None
        for present, alike in patterns(np.isfinite(sites.secondaries)):
            drift, contrasts, noise = self.subset(present)
            members = np.arange(len(sites))[alike]
            # Runs that are strips of the map share their systems.
            members = members[np.argsort(sites.xy[members, 1], kind="stable")]
            for rows in np.array_split(members, -(-len(members) // _RUN)):
                self.solver.check()
                step(done / len(sites))
                some, done = sites.take(rows), done + len(rows)
                if shared is None:
                    kriged = self.solver.krige(some, product(self.columns, contrasts), noise)
                else:
                    kriged = np.vstack([contrasts.T @ shared[:-1, rows], shared[-1, rows]])
                found[:, rows] = self.model.combine(drift, some, self.model.terms(some), kriged)
        return found

    def weights(self, site: Sites) -> KrigingWeights:
        drift, contrasts, noise = self.subset(np.isfinite(site.secondaries[0]))
        found, columns = self.solver.weights(site, noise), self.columns @ contrasts
        weights, variance = found[:-1], found[-1]
        kriged = np.r_[weights @ columns, variance][:, None]
        moments = np.array(self.model.combine(drift, site, self.model.terms(site), kriged))
        return KrigingWeights(drift, weights, columns[:, 0], float(variance), moments)

    def cross_validate(
        self,
        folds: Folds,
        monitor: Monitor,
        refit: Refit | None = None,
        bounded: Array | bool = False,
    ) -> Array:
        """The measured score of each judged well, from the wells that stay.

        Only the drift's coefficients are fitted again, unless `refit` says otherwise. `bounded`
        wells hold pseudo-values, whose errors are no part of what is predicted.
        """
        predict, found = self._fold_predictor(refit, bounded), []
        kriged = self.solver.krige_folds(folds, self.columns, self.subset().noise)
        for index, (fold, each) in enumerate(zip(folds.members, kriged)):
            monitor.step(index / len(folds.members))
            found.append(predict(fold.hidden, each))
        return np.hstack(found)

    def leave_one_out(
        self,
        monitor: Monitor,
        refit: Refit | None = None,
        bounded: Array | bool = False,
        most: int | None = None,
        refits: int = 500,
    ) -> Array:
        """As `cross_validate`, for every well in turn; NaN for all but about `most`. Where wells
        outnumber the `refits`, scattered wells share one.
        """
        found = np.full((2, len(self.wells.xy)), np.nan)
        if self.solver.is_coarse:
            folds = single_folds(self.wells.xy, most)
            found[:, folds.judged] = self.cross_validate(folds, monitor, refit, bounded)
            return found
        errors, variance = self.solver.leave_one_out(self.columns, self.subset().noise, most)
        done = np.flatnonzero(np.isfinite(variance))
        if len(done) > refits or self.model.merge.count > 30:
            refits = min(refits, 100)
        groups = np.array_split(done[shuffled(len(done))], min(refits, len(done)))
        predict = self._fold_predictor(refit, bounded)
        for index, rows in enumerate(groups):
            monitor.step(index / len(groups))
            gram = self.model.gram - (errors[rows].T / variance[rows]) @ errors[rows]
            found[:, rows] = predict(rows, KrigedFold(rows, errors[rows], variance[rows], gram))
        return found

    def from_the_others(self, most: int | None = None) -> tuple[Array, Array]:
        """Leave-one-out in closed form, before any factor on the error; NaN for all but `most`."""
        drift, contrasts, noise = self.subset()
        errors, variance = self.solver.leave_one_out(self.columns @ contrasts, noise, most)
        variance = variance * drift.scale
        # The well's own pull on the mean and the weights is taken out too.
        left = np.maximum(1 - (errors[:, 1:] ** 2).sum(1) / variance, 0.05)
        return self.wells.primary - errors[:, 0] / left, variance / left

    def _fold_predictor(
        self, refit: Refit | None, bounded: Array | bool
    ) -> Callable[[Array, KrigedFold], Array]:
        pseudo_noise = np.where(bounded, self.wells.noise / self.subset().drift.scale, 0.0)

        def predict(hidden: Array, fold: KrigedFold) -> Array:
            plain = Refitted(replace(self.model, gram=fold.gram), np.eye(len(fold.gram)))
            model, rescale, mean, deviation = refit(hidden, fold.gram) if refit else plain
            columns = self.columns[fold.wells]
            here, kriged = columns @ rescale, (columns - fold.errors) @ rescale
            variance = np.maximum(fold.variance - pseudo_noise[fold.wells], 0)
            # Only Markov model I needs each well's own subset; the others count a gap as noise.
            present = np.isfinite(self.wells.secondaries[fold.wells]) | (
                model.method is not Method.MARKOV
            )
            found = np.empty((2, len(columns)))
            for subset, rows in patterns(present):
                drift = model.drift(subset)
                contrasts = np.vstack(
                    [(kriged[rows] @ model.kriged_contrasts(drift)).T, variance[rows]]
                )
                sites = self.wells.sites.take(fold.wells[rows])
                found[:, rows] = model.combine(drift, sites, here[rows, 1:-1].T, contrasts)
            return np.array([mean + deviation * found[0], deviation**2 * found[1]])

        return predict
