"""Non-detects, and a spike such as many zeros: bounds on the score, kriged as pseudo-values."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..kriging.cokriging import Cokriging, Observations
from ..kriging.methods import Method
from ..stats.censored_scores import censored_scores, is_positive
from ..stats.merging import Merge
from ..stats.scores import Scoring
from ..stats.transforms import Transform
from ..stats.truncation import truncated_quantile
from ..survey.survey import Survey
from ..variography.variogram import ModelKind
from .design import offered_curves
from .expectation_propagation import (
    Bounds,
    first_guess,
    from_the_others,
    propagate,
    rough_pseudo_values,
)
from .settings import Settings

# With fewer non-detects than this share, the histogram is known well enough for normal scores.
MANY = 0.1


@dataclass(frozen=True)
class Censoring:
    """`completed` is the primary with a plausible value at each non-detect, for histograms and
    correlations. `primary` and `noise` are the pseudo-values that every fit starts from.
    """

    completed: Array
    primary: Array
    noise: Array

    def rescored(self, old: Transform, new: Transform) -> Censoring:
        """For a transform that differs only in its mean and deviation."""
        zero, one = new.forward(old.backward(np.array([0.0, 1.0])))
        scale = one - zero
        return replace(self, primary=zero + scale * self.primary, noise=scale**2 * self.noise)

    def start(self, wells: Observations) -> Observations:
        return replace(wells, primary=self.primary, noise=self.noise)


def censored_transform(survey: Survey, weights: Array, settings: Settings) -> Transform | None:
    """None where the usual one serves."""
    if survey.censored.mean() < MANY or not settings.normal_scores or survey.trend is not None:
        return None
    return censored_scores(survey.value_ranges, weights)


def bounded_wells(survey: Survey, scoring: Scoring) -> Array:
    """Marks those whose score is known only to lie within bounds."""
    if scoring.spike is None:
        return survey.censored
    low, high = scoring.spike
    return survey.censored | ((low <= survey.values) & (survey.values <= high))


def _possible(survey: Survey, scoring: Scoring, wells: Array) -> Array:
    """Their lowest and highest scores, stacked. Zero bounds a positive field."""
    low, high = survey.value_ranges[wells].T
    if survey.ranges is not None and is_positive(survey.ranges):
        low = np.maximum(low, (survey.values - survey.measured)[wells])
    if scoring.spike is not None:
        first, last = scoring.spike
        meets = (low <= last) & (first <= high)
        low, high = np.where(meets, [np.minimum(low, first), np.maximum(high, last)], [low, high])
    return scoring.primary.forward(np.array([low, high]))


def score_bounds(survey: Survey, scoring: Scoring, noise: Array) -> Bounds:
    bounded = bounded_wells(survey, scoring)
    wells = np.flatnonzero(bounded)
    low, high = _possible(survey, scoring, wells)
    return Bounds(wells, low, high, np.ones(len(wells)), np.where(bounded, 0.0, noise))


def drawn_scores(
    survey: Survey, scoring: Scoring, wells: Array, mean: Array, deviation: Array
) -> Array:
    """A plausible score within each of these wells' bounds, given its normal distribution.

    The draws are evenly spread rather than random, and the same in any order of the wells.
    """
    low, high = (_possible(survey, scoring, wells) - mean) / deviation
    rank = np.argsort(np.argsort(survey.xy[wells] @ [1.0, 0.001 * np.pi], kind="stable"))
    shares = 0.01 + 0.98 * ((0.5 + rank * (np.sqrt(5) - 1) / 2) % 1)
    return mean + deviation * truncated_quantile(low, high, shares)


def censoring_of(
    survey: Survey,
    scoring: Scoring,
    wells: Observations,
    merge: Merge,
    settings: Settings,
    monitor: Monitor,
) -> Censoring:
    bounds = score_bounds(survey, scoring, wells.noise)
    if settings.method is Method.WELLS_ONLY:
        wells = replace(wells, sites=wells.sites.with_secondaries(wells.secondaries[:, :0], None))
        merge = Merge(np.eye(1))
    curves = offered_curves(wells, merge, np.full(merge.count, settings.normal_scores))
    model, wells = rough_pseudo_values(wells, merge, curves, survey.factors(), bounds, monitor)
    return _completed(model, survey, scoring, wells, monitor)


def stored_censoring(
    model: Cokriging, survey: Survey, scoring: Scoring, wells: Observations, monitor: Monitor
) -> Censoring:
    """Under a model that stays as it is."""
    bounds = score_bounds(survey, scoring, wells.noise)
    wells = first_guess(wells, bounds)
    for _ in range(2):  # as many sweeps as a fit makes in all
        wells = propagate(model, wells, bounds, monitor.part(1, 1), refit=False)[1]
    return _completed(model, survey, scoring, wells, monitor)


def _completed(
    model: Cokriging, survey: Survey, scoring: Scoring, wells: Observations, monitor: Monitor
) -> Censoring:
    bounds = score_bounds(survey, scoring, wells.noise)
    mean, deviation = from_the_others(model, wells, bounds, monitor.check)
    drawn = drawn_scores(survey, scoring, bounds.wells, mean, deviation)
    completed = survey.values.copy()
    completed[bounds.wells] = scoring.primary.backward(drawn)
    return Censoring(completed, wells.primary, wells.noise)


def fit_pseudo_values(
    model: Cokriging,
    survey: Survey,
    scoring: Scoring,
    wells: Observations,
    monitor: Monitor,
) -> tuple[Cokriging, Observations]:
    """The model and the pseudo-values that suit each other."""
    if model.kind is ModelKind.CLASSIC:  # it has fitted that effect to pseudo-values
        model = replace(model, proportional_effect=None)
    bounds = score_bounds(survey, scoring, wells.noise)
    return propagate(model, wells, bounds, monitor)
