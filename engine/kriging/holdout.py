"""Predicts wells that are held out, with the means and weights fitted again without them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..geometry.folds import Folds
from ..geometry.ordering import shuffled
from ..stats.correlation import correlation_from_sums, nearest_correlation, pair_sums
from ..stats.merging import Merge, patterns
from .cokriging import Cokriging, Observations
from .hidden_kriging import krige_hidden
from .methods import Method
from .neighborhoods import leave_one_out


@dataclass(frozen=True)
class Weighting:
    """The wells' weights in the primary's moments, and in the correlations.

    `from_rasters`: the secondaries' own statistics did not come from the wells.
    """

    primary: Array
    correlations: Array
    from_rasters: bool = False


class Holdout:
    """Results are the mean and variance of each well's measured score, stacked."""

    def __init__(
        self, model: Cokriging, wells: Observations, weighting: Weighting, refit: bool = True
    ) -> None:
        """A stored model is not `refit`: its weights stay, whatever the wells say."""
        self.refit = refit
        self.model, self.wells, self.weighting = model, wells, weighting
        self.columns = model.columns(wells)
        self.noise = model.noise(wells, model.drift())
        self.unreal = np.zeros(len(wells.xy))
        self.table = np.column_stack([wells.primary, wells.secondaries])
        self.sums = pair_sums(self.table, weighting.correlations)
        self.primary_sums = pair_sums(self.table[:, :1], weighting.primary)

    def of_bounds(self, bounded: Array) -> Holdout:
        """The marked wells hold pseudo-values, whose errors are no part of what is predicted."""
        scale = self.model.drift().scale
        self.unreal = np.where(bounded, self.wells.noise / scale, 0.0)
        return self

    def leave_one_out(self, monitor: Monitor, most: int | None = None, refits: int = 500) -> Array:
        """Where wells outnumber the refits of the weights, scattered wells share one."""
        errors, variance = leave_one_out(
            self.wells.xy, self.model.variogram, self.noise, self.columns, monitor.check, most
        )
        done = np.flatnonzero(np.isfinite(variance))
        if len(done) > refits or self.model.merge.count > 30:
            refits = min(refits, 100)
        groups = np.array_split(done[shuffled(len(done))], min(refits, len(done)))
        result = np.full((2, len(variance)), np.nan)
        for index, rows in enumerate(groups):
            monitor.step(index / len(groups))
            gram = self.model.gram - (errors[rows].T / variance[rows]) @ errors[rows]
            kriged = self.columns[rows] - errors[rows]
            result[:, rows] = self._predict(rows, rows, gram, kriged, variance[rows])
        return result

    def predict(self, folds: Folds, monitor: Monitor) -> Array:
        """At the judged wells."""
        known = self.model.variogram, self.noise, self.columns
        found: list[Array] = []
        for fold, kriged in zip(folds.members, krige_hidden(folds, *known, monitor.check)):
            monitor.step(len(found) / len(folds.members))
            estimates = self.columns[kriged.wells] - kriged.errors
            found.append(
                self._predict(kriged.wells, fold.hidden, kriged.gram, estimates, kriged.variance)
            )
        return np.hstack(found)

    def _predict(
        self, rows: Array, hidden: Array, gram: Array, kriged: Array, variance: Array
    ) -> Array:
        model, rescale, mean, deviation = self._refitted(hidden, gram)
        here, kriged = self.columns[rows] @ rescale, kriged @ rescale
        result, variance = np.empty((2, len(rows))), np.maximum(variance - self.unreal[rows], 0)
        # Only Markov model I needs each well's own subset; the others count a gap as noise.
        present = np.isfinite(self.table[rows, 1:]) | (model.method is not Method.MARKOV)
        for subset, part in patterns(present):
            drift = model.drift(subset)
            found = np.vstack([(kriged[part] @ model.kriged_contrasts(drift)).T, variance[part]])
            result[:, part] = model.combine(drift, here[part, 1:-1].T, found)
        return np.array([mean + deviation * result[0], deviation**2 * result[1]])

    def _refitted(self, hidden: Array, gram: Array) -> tuple[Cokriging, Array, float, float]:
        """The model of the wells that stay; what standardizes the columns as they would; and their
        primary's mean and deviation.
        """
        if not self.refit:
            return self.model, np.eye(len(gram)), 0.0, 1.0
        # A joint fit takes no weight from the merge, and pseudo-values give no correlations.
        if self.model.variogram.curve is not None or self.unreal.any():
            return replace(self.model, gram=gram), np.eye(len(gram)), 0.0, 1.0
        sums = self.sums - pair_sums(self.table[hidden], self.weighting.correlations[hidden])
        own = self.primary_sums - pair_sums(self.table[hidden, :1], self.weighting.primary[hidden])
        matrix = correlation_from_sums(sums)
        (mean,), (deviation,) = _moments(own)
        means, deviations = (part[1:] for part in _moments(sums))
        if self.weighting.from_rasters:
            matrix[1:, 1:] = self.model.merge.among
            means, deviations = np.zeros_like(means), np.ones_like(means)
        rescale = np.diag(np.r_[1.0, 1 / deviations, 1 / deviation])
        rescale[0, 1:] = -np.r_[means / deviations, mean / deviation]
        model = replace(
            self.model,
            merge=Merge(nearest_correlation(matrix), self.model.merge.diagonal),
            gram=rescale.T @ gram @ rescale,
        )
        return model, rescale, mean, deviation


def _moments(sums: Array) -> tuple[Array, Array]:
    weight, total, square = (np.diag(part) for part in sums[:3])
    known = weight > 1e-9
    mean = np.where(known, total, 0.0) / np.where(known, weight, 1.0)
    variance = np.where(known, square, 1.0) / np.where(known, weight, 1.0) - mean**2
    return mean, np.sqrt(np.where(variance > 1e-9, variance, 1.0))
