"""What hidden wells say of the size of the errors: by the estimate's level, and across the map."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..covariance.local_deviation import LocalDeviation, SizeLikelihood, fit_local_deviation
from ..feedback import Monitor
from ..geometry.folds import survey_folds
from ..kriging.cokriging import Cokriging
from ..kriging.posterior import Posterior
from ..stats.correlation import effective_count
from ..stats.proportional_effect import ProportionalEffect, fit_proportional_effect, widened
from ..stats.tail_doubt import tail_doubt
from ..stats.truncation import log_probability
from ..text.translation import tr
from .censoring import score_bounds
from .scores.scoring import Scored
from .settings import Settings

_EFFECT_TRIALS, MOST_JUDGED = 400, 2000
# Neighbours err alike, so each counts for less than a whole well.
WORTH = 0.8
# The variance of a normal error's size over its mean.
_NORMAL_DISPERSION = np.pi / 2 - 1


def with_error_sizes(
    model: Cokriging, scored: Scored, settings: Settings, monitor: Monitor
) -> Cokriging:
    wells, folds = scored.wells, survey_folds(scored.wells.xy, _EFFECT_TRIALS)
    posterior, errors = Posterior.of(model, wells, monitor.check), None
    # A pseudo-value's error says nothing of how the true errors change with the level.
    if settings.normal_scores and scored.censoring is None:
        predicted, variance = posterior.cross_validate(folds, monitor.part(0, 0.7))
        errors = (wells.primary[folds.judged] - predicted) / np.sqrt(np.maximum(variance, 1e-30))

    def by_level(local: LocalDeviation | None) -> ProportionalEffect | None:
        if errors is None:
            return None
        own = errors / local.factor(wells.sites.take(folds.judged)) if local else errors
        return fit_proportional_effect(predicted, own, folds.weights * folds.independent)

    effect, local, checked = by_level(None), None, None
    # Standardizing promises plain kriging.
    if settings.normal_scores:
        hidden = _HiddenWells(posterior, scored)
        checked = hidden.usual_variance
        monitor.step(0.8)
        if local := hidden.by_place(effect):
            # What looked like the level's doing may have been the place's.
            effect = by_level(local)
            local = hidden.by_place(effect) or local
    if local:
        monitor.info(
            tr(
                "The wells show that the errors' size changes across the map, and it allows for "
                "that."
            )
        )
    effect = widened(effect, folds.independent)
    doubt = tail_doubt(scored.scoring, effective_count(scored.weighting.primary))
    return replace(
        model,
        proportional_effect=effect,
        local_deviation=local,
        tail_doubt=doubt,
        checked_variance=checked,
    )


def raster_secondaries(scored: Scored) -> Array:
    """Marks those that are known in every cell."""
    sources = (scored.survey.variables[entry.source] for entry in scored.scoring.secondaries)
    return np.array([variable.layer is not None for variable in sources], bool)


class _HiddenWells:
    """Each well as the others predict it, and the range that its score lies in."""

    def __init__(self, posterior: Posterior, scored: Scored) -> None:
        wells, bounds = (
            scored.wells,
            score_bounds(scored.survey, scored.scoring, scored.wells.noise),
        )
        mean, variance = posterior.from_the_others(MOST_JUDGED)
        variance = np.maximum(variance - (wells.noise - bounds.noise), 1e-8)
        ranges = np.array([wells.primary, wells.primary])
        ranges[:, bounds.wells] = bounds.low, bounds.high
        done = np.flatnonzero(np.isfinite(mean))
        own = variance[done] - bounds.noise[done]
        self.usual_variance = float(f"{max(np.quantile(own, 0.75), 1e-9):.5g}")
        self._sites, self._mean = wells.sites.take(done), mean[done]
        self._ranges = (ranges - mean)[:, done] / np.sqrt(variance[done])
        self._offered = raster_secondaries(scored)

    def by_place(self, effect: ProportionalEffect | None) -> LocalDeviation | None:
        low, high = self._ranges / (effect.factor(self._mean) if effect else 1.0)
        if not np.abs(low[low == high]).sum() > 1e-6:
            return None
        return fit_local_deviation(self._sites, _likelihood(low, high), self._offered)


def _likelihood(low: Array, high: Array) -> SizeLikelihood:
    """A gamma quasi-likelihood of the errors' sizes, so that heavy tails are no evidence."""
    exact = low == high
    unit = np.abs(low[exact]).mean() / np.sqrt(2 / np.pi)
    sizes = np.abs(low[exact]) / np.abs(low[exact]).mean()
    dispersion = max(float(sizes.var()), _NORMAL_DISPERSION)

    def likelihood(logarithms: Array) -> Array:
        found, shrink = np.empty(len(low)), np.exp(-logarithms)
        found[exact] = -(logarithms[exact] + sizes * shrink[exact]) / dispersion
        found[~exact] = log_probability(
            *(end[~exact] * shrink[~exact] / unit for end in (low, high))
        )
        return WORTH * found

    return likelihood
