"""Errors at wells that the model has not seen, for one method or all side by side."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.special import ndtr

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..kriging.hiding import in_blocks
from ..kriging.methods import Method, method_names
from ..survey.survey import FEWEST_WELLS
from ..translation import tr
from .fitting import Fit, fit_scored, fit_survey


@dataclass(frozen=True)
class Validation:
    """One value a well, in the primary's units; NaN for wells that were not tried.

    `rank` is the probability that the prediction gave to values below the measured one.
    `method` is None for regression on the secondaries alone.
    """

    method: Method | None
    measured: Array
    estimate: Array
    variance: Array
    low: Array
    high: Array
    rank: Array

    @property
    def label(self) -> str:
        return tr("Secondaries only") if self.method is None else method_names()[self.method]

    @property
    def tried(self) -> Array:
        return np.isfinite(self.estimate)

    @property
    def errors(self) -> Array:
        return self.estimate - self.measured

    @property
    def rmse(self) -> float:
        return float(np.sqrt(np.nanmean(self.errors**2)))

    @property
    def bias(self) -> float:
        return float(np.nanmean(self.errors))

    @property
    def correlation(self) -> float:
        estimate, measured = self.estimate[self.tried], self.measured[self.tried]
        varies = np.ptp(estimate) > 0 and np.ptp(measured) > 0
        return float(np.corrcoef(estimate, measured)[0, 1]) if varies else 0.0

    @property
    def coverage(self) -> float:
        """The share of wells between their P10 and P90; 0.8 is right."""
        slack = 1e-9 * np.abs(self.measured).max()
        inside = (self.low - slack <= self.measured) & (self.measured <= self.high + slack)
        return float(inside[self.tried].mean())


@dataclass(frozen=True)
class Comparison:
    """`folds` is each well's spatial fold, or None for leave-one-out."""

    chosen: Validation
    all: tuple[Validation, ...]
    folds: Array | None

    @property
    def well_columns(self) -> list[tuple[str, Array]]:
        chosen = self.chosen
        folds = np.arange(len(chosen.measured)) if self.folds is None else self.folds
        return [
            ("measured", chosen.measured),
            ("estimate", chosen.estimate),
            ("error", chosen.errors),
            ("variance", chosen.variance),
            ("p10", chosen.low),
            ("p90", chosen.high),
            ("fold", folds + 1),
        ]

    @property
    def method_columns(self) -> list[tuple[str, list[Any]]]:
        measures = "rmse", "bias", "correlation", "coverage"
        return [
            ("method", [entry.label for entry in self.all]),
            ("method_id", [None if e.method is None else int(e.method) for e in self.all]),
            *((name, [getattr(entry, name) for entry in self.all]) for name in measures),
        ]

    def of(self, method: Method | None) -> Validation | None:
        return next((entry for entry in self.all if entry.method is method), None)


def validate(
    fit: Fit, monitor: Monitor, folds: Array | None = None, most: int | None = None
) -> Validation:
    """The transforms and the variogram stay as fitted; means and weights are fitted anew."""
    if folds is None:
        mean, variance = fit.holdout.leave_one_out(monitor, most)
    else:
        hiding = in_blocks(fit.survey.xy, len(np.unique(folds)))
        mean, variance = fit.holdout.predict(hiding, monitor)[:, np.argsort(hiding.judged)]
    survey, back, tried = fit.survey, fit.model.back, np.isfinite(mean)
    mean, variance = mean[tried], variance[tried]
    known = mean, variance, None if survey.trend is None else survey.trend[tried]
    table = np.full((5, len(tried)), np.nan)
    table[:, tried] = (
        *back.moments(*known),
        back.quantile(0.1, *known),
        back.quantile(0.9, *known),
        ndtr((fit.scored.wells.primary[tried] - mean) / np.sqrt(np.maximum(variance, 1e-30))),
    )
    return Validation(fit.settings.method, survey.measured, *table)


def compare_methods(
    fit: Fit, monitor: Monitor, fold_count: int | None = None, most: int | None = None
) -> Comparison:
    """A typed variogram serves the methods that use its kind; the others get theirs fitted."""
    folds = None if fold_count is None else _folds(fit, fold_count)
    settings, chosen = fit.settings, fit.settings.method
    methods = list(Method) if fit.scored.merge.count else [Method.WELLS_ONLY]
    results, unit_variogram = [], ""
    for index, method in enumerate(methods):
        phase = monitor.quiet().part(index / len(methods), (index + 1) / len(methods))
        alike = (method is Method.RESIDUAL) == (chosen is Method.RESIDUAL)
        variogram = settings.variogram if alike else ""
        variogram = unit_variogram if method is Method.MARKOV else variogram
        changed = replace(settings, method=method, variogram=variogram, local_weights=None)
        if method is chosen:
            trial = fit
        elif method is Method.WELLS_ONLY and settings.joint:
            # The same kind of fit, so that the difference is the secondaries' doing.
            alone = replace(settings, variogram="", local_weights=None)
            trial = fit_survey(fit.survey.with_columns([]), alone, phase.part(0, 0.7))
        elif Method.WELLS_ONLY in (method, chosen) or changed.joint != settings.joint:
            # Their transforms differ.
            trial = fit_survey(fit.survey, changed, phase.part(0, 0.7))
        else:
            trial = fit_scored(fit.scored, changed, phase.part(0, 0.7))
        results.append(validate(trial, phase.part(0.7, 1), folds, most))
        if method is Method.INTRINSIC:
            unit_variogram = str(trial.model.cokriging.variogram)
            flat = fit_scored(trial.scored, replace(changed, variogram="1 Nug"), phase.part(1, 1))
            regression = replace(validate(flat, phase.part(1, 1), folds), method=None)
    if len(methods) > 1:
        results.append(regression)
    return Comparison(results[methods.index(chosen)], tuple(results), folds)


def _folds(fit: Fit, count: int) -> Array:
    hiding = in_blocks(fit.survey.xy, max(count, 2))
    folds = np.repeat(np.arange(len(hiding.trials)), [t.judged for t in hiding.trials])[
        np.argsort(hiding.judged)
    ]
    if count < 2 or len(folds) - np.bincount(folds).max() < FEWEST_WELLS:
        text = tr("{wells} wells cannot be split into {count} folds. Use leave-one-out.")
        raise InputError(text.format(wells=len(folds), count=count))
    return folds
