"""Errors at wells that the model has not seen, for one method or all side by side."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Any

import numpy as np
from scipy.special import ndtr

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..fitting.censoring import drawn_scores
from ..fitting.fit import Fit, fit_scored, fit_survey
from ..geometry.folds import Folds, area_of, block_folds, nndm_folds
from ..kriging.methods import Method, method_names
from ..stats.correlation import correlation_matrix
from ..survey.survey import FEWEST_WELLS, Survey, limit_columns
from ..text.translation import tr
from ..variography.variogram import ModelKind

MEASURES = "rmse", "bias", "correlation", "coverage"


class Scheme(IntEnum):
    """How wells are hidden. The numbers are public: add new ones at the end."""

    ONE_AT_A_TIME = 0
    BLOCKS = 1
    LIKE_THE_MAP = 2


@dataclass(frozen=True)
class Validation:
    """One value a well, in the primary's units; NaN for wells that were not tried.

    `rank` is the probability that the prediction gave to values below the measured one.
    `weights` sum to one. `method` is None for regression on the secondaries alone.

    A non-detect's `measured` is a draw from its prediction, given that it lies within its `ranges`.
    So the measures are honest whether or not the prediction passes the limit.
    """

    method: Method | None
    measured: Array
    weights: Array
    estimate: Array
    variance: Array
    low: Array
    high: Array
    rank: Array
    ranges: Array | None = None

    @property
    def censored(self) -> Array:
        if self.ranges is None:
            return np.zeros(len(self.measured), bool)
        return self.ranges[:, 0] < self.ranges[:, 1]

    @property
    def nearest(self) -> Array:
        """The measured value; for a non-detect, the possible one nearest to the estimate."""
        return self.measured if self.ranges is None else np.clip(self.estimate, *self.ranges.T)

    @property
    def label(self) -> str:
        return tr("Secondaries only") if self.method is None else method_names()[self.method]

    @property
    def tried(self) -> Array:
        return np.isfinite(self.estimate)

    @property
    def errors(self) -> Array:
        return self.estimate - self.measured

    def mean(self, values: Array) -> float:
        return float(self.weights[self.tried] @ values[self.tried])

    @property
    def rmse(self) -> float:
        return self.mean(self.errors**2) ** 0.5

    @property
    def bias(self) -> float:
        return self.mean(self.errors)

    @property
    def correlation(self) -> float:
        table = np.column_stack([self.estimate, self.measured])[self.tried]
        return float(correlation_matrix(table, self.weights[self.tried])[0, 1])

    @property
    def held(self) -> Array:
        """Marks the wells between their P10 and P90."""
        slack = 1e-9 * np.abs(self.measured).max()
        return (self.low - slack <= self.measured) & (self.measured <= self.high + slack)

    @property
    def coverage(self) -> float:
        """The share of wells between their P10 and P90; 0.8 is right."""
        return self.mean(self.held)

    @property
    def on_bounds(self) -> float:
        """The share that are held only because P10 or P90 is a bound, such as zero."""
        return self.mean(self.held & (np.abs(self.rank - 0.5) > 0.4 + 1e-9))


@dataclass(frozen=True)
class Comparison:
    """`folds` is None for leave-one-out."""

    chosen: Validation
    all: tuple[Validation, ...]
    scheme: Scheme
    folds: Folds | None
    distance_unit: str

    @property
    def well_columns(self) -> list[tuple[str, Any]]:
        chosen = self.chosen
        numbers: Array = np.arange(1, len(chosen.measured) + 1).astype(object)
        if self.folds is not None:
            sizes = [fold.judged for fold in self.folds.members]
            numbers[:] = None
            numbers[self.folds.judged] = np.repeat(np.arange(1, len(sizes) + 1), sizes)
        return [
            ("measured", np.where(chosen.censored, np.nan, chosen.measured)),
            *limit_columns(chosen.ranges),
            ("estimate", chosen.estimate),
            ("error", chosen.estimate - chosen.nearest),
            ("variance", chosen.variance),
            ("p10", chosen.low),
            ("p90", chosen.high),
            ("fold", numbers.tolist()),
        ]

    @property
    def method_columns(self) -> list[tuple[str, list[Any]]]:
        return [
            ("method", [entry.label for entry in self.all]),
            ("method_id", [None if e.method is None else int(e.method) for e in self.all]),
            *((name, [getattr(entry, name) for entry in self.all]) for name in MEASURES),
        ]

    def of(self, method: Method | None) -> Validation | None:
        return next((entry for entry in self.all if entry.method is method), None)


def mapped_places(survey: Survey) -> Array:
    """An even sample of the map; without a grid, of the area that the wells span."""
    return survey.mapped.xy if survey.mapped else area_of(survey.xy)


def folds_for(survey: Survey, scheme: Scheme = Scheme.LIKE_THE_MAP, count: int = 5) -> Folds | None:
    """None stands for every well in turn."""
    if scheme is Scheme.ONE_AT_A_TIME:
        return None
    if scheme is Scheme.LIKE_THE_MAP:
        return nndm_folds(survey.xy, mapped_places(survey))
    folds, wells = block_folds(survey.xy, max(count, 2)), len(survey.xy)
    if count < 2 or wells - max(fold.judged for fold in folds.members) < FEWEST_WELLS:
        text = tr("{wells} wells cannot be split into {count} folds. Use leave-one-out.")
        raise InputError(text.format(wells=wells, count=count))
    return folds


def validate(
    fit: Fit, folds: Folds | None, monitor: Monitor, most: int | None = None
) -> Validation:
    """The transforms and the variogram stay as fitted; means and weights are fitted anew.

    Without `folds`, each well is left out in turn, or about `most` of them.
    """
    posterior, censored = fit.posterior(monitor), fit.scored.bounded
    if folds is None:
        mean, variance = posterior.leave_one_out(monitor, fit.refit, censored, most)
        weights = np.isfinite(mean) / np.isfinite(mean).sum()
    else:
        mean, variance, weights = np.full((3, len(fit.survey.xy)), np.nan)
        mean[folds.judged], variance[folds.judged] = posterior.cross_validate(
            folds, monitor, fit.refit, censored
        )
        weights[folds.judged] = folds.weights
    survey, back, tried = fit.survey, fit.model.back, np.isfinite(mean)
    mean, variance = mean[tried], variance[tried]
    trend = None if survey.trend is None else survey.trend[tried]
    deviation, measured = np.sqrt(np.maximum(variance, 1e-30)), survey.measured.copy()
    scores, bounded = fit.scored.wells.primary[tried], censored[tried]
    wells, scoring = np.flatnonzero(tried & censored), fit.model.scoring
    scores[bounded] = drawn_scores(survey, scoring, wells, mean[bounded], deviation[bounded])
    measured[tried & survey.censored] = back.values(scores, trend)[survey.censored[tried]]
    table = np.full((5, len(tried)), np.nan)
    table[:, tried] = (
        *back.moments(mean, variance, trend),
        back.quantile(0.1, mean, variance, trend),
        back.quantile(0.9, mean, variance, trend),
        ndtr((scores - mean) / deviation),
    )
    found = Validation(fit.settings.method, measured, np.nan_to_num(weights), *table)
    return replace(found, ranges=survey.ranges)


def compare_methods(
    fit: Fit, scheme: Scheme, folds: Folds | None, monitor: Monitor, every: bool = True
) -> Comparison:
    """Beside `every` method, or beside the wells alone.

    A typed variogram serves the methods that use its kind; the others get theirs fitted.
    """
    settings, chosen = fit.settings, fit.settings.method
    methods = [m for m in Method if every or m in (chosen, Method.WELLS_ONLY)]
    methods = methods if fit.scored.merge.count else [Method.WELLS_ONLY]
    results, regression, unit_variogram = [], [], ""
    for index, method in enumerate(methods):
        phase = monitor.quiet().part(index / len(methods), (index + 1) / len(methods))
        alike = (method is Method.RESIDUAL) == (chosen is Method.RESIDUAL)
        variogram = settings.variogram if alike else ""
        variogram = unit_variogram if method is Method.MARKOV and every else variogram
        changed = replace(settings, method=method, variogram=variogram, local_weights=None)
        if method is chosen:
            trial = fit
        elif method is Method.WELLS_ONLY and settings.kind is ModelKind.DEFAULT:
            # The same kind of fit, so that the difference is the secondaries' doing.
            alone = replace(settings, variogram="", local_weights=None)
            trial = fit_survey(fit.survey.with_columns([]), alone, phase.part(0, 0.7))
        elif Method.WELLS_ONLY in (method, chosen) or changed.kind is not settings.kind:
            # Their transforms differ.
            trial = fit_survey(fit.survey, changed, phase.part(0, 0.7))
        else:
            trial = fit_scored(fit.scored, changed, phase.part(0, 0.7))
        results.append(validate(trial, folds, phase.part(0.7, 1)))
        if method is Method.INTRINSIC and every:
            unit_variogram = str(trial.model.cokriging.variogram)
            flat = fit_scored(trial.scored, replace(changed, variogram="1 Nug"), phase.part(1, 1))
            regression = [replace(validate(flat, folds, phase.part(1, 1)), method=None)]
    own, unit = results[methods.index(chosen)], fit.survey.distance_unit
    return Comparison(own, (*results, *regression), scheme, folds, unit)
