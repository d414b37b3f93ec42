"""Fits the whole model to a survey, or takes up one that was fitted before."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..feedback import Monitor
from ..kriging.cokriging import Cokriging
from ..kriging.likelihood import Likelihood
from ..kriging.methods import Method
from ..kriging.neighborhoods import whiten
from ..kriging.variogram import Variogram, parse_variogram
from ..kriging.variogram_fit import fit_variogram
from ..stats.spread import fit_spread
from ..survey.survey import Survey
from ..translation import tr
from .bounds import choose_bounds
from .diagnostics import warn_of_weaknesses
from .holdout import Holdout
from .model import Model
from .scoring import Scored, log_weights, score_survey
from .settings import Settings

SPREAD_WELLS, SPREAD_REFITS = 2000, 40


@dataclass(frozen=True)
class Fit:
    scored: Scored
    model: Model
    settings: Settings

    @property
    def survey(self) -> Survey:
        return self.scored.survey

    @property
    def holdout(self) -> Holdout:
        return Holdout(self.model.cokriging, self.scored.wells, self.scored.weighting)


def fit_survey(start: Survey | Scored, settings: Settings, monitor: Monitor) -> Fit:
    """Scores that are given must have been made with the same settings, the variogram aside."""
    scored = start
    if isinstance(scored, Survey):
        scored = score_survey(scored, settings, monitor.part(0, 0.3))
    log_weights(scored.scoring, scored.merge, monitor)
    fit = fit_scored(scored, settings, monitor.part(0.3, 1))
    warn_of_weaknesses(scored, fit.model.cokriging, monitor)
    return fit


def fit_scored(scored: Scored, settings: Settings, monitor: Monitor) -> Fit:
    """The spatial part, for scores and correlations that are already fitted."""
    survey, wells, merge = scored.survey, scored.wells, scored.merge
    if merge.count == 0 and settings.method is not Method.WELLS_ONLY:
        if survey.variables:
            monitor.warn(tr("No secondary is left, so the wells are kriged alone."))
        settings = replace(settings, method=Method.WELLS_ONLY)
    mean = None
    if settings.known_mean:
        # Around a trend the known mean is zero, not the residuals' own.
        own = (
            0.0 if survey.trend is None else np.average(survey.values, 0, scored.weighting.primary)
        )
        mean = float(np.diff(scored.scoring.primary.forward(np.array([own, 0.0])))[0])
    refine = settings.method is Method.RESIDUAL and mean is None and settings.regularization is None
    variogram = _variogram(scored, settings, refine, monitor.part(0, 0.85))
    monitor.info(tr("Variogram: {text}").format(text=variogram))

    columns = wells.columns(merge)
    model = Cokriging(settings.method, merge, variogram, np.eye(columns.shape[1]), mean, refine)
    noise = model.noise(wells, replace(model, mean=0.0).drift())
    whitened = whiten(wells.xy, variogram, noise, columns, monitor.check)
    model = replace(model, gram=whitened.T @ whitened)
    if settings.normal_scores and not settings.method.has_unit_sill:
        holdout = Holdout(model, wells, scored.weighting)
        predicted, variance = holdout.leave_one_out(
            monitor.part(0.85, 1), SPREAD_WELLS, SPREAD_REFITS
        )
        known = variance > 0
        errors = (wells.primary - predicted)[known] / np.sqrt(variance[known])
        model = replace(model, spread=fit_spread(predicted[known], errors))
    lower, upper = choose_bounds(survey, settings, monitor)
    crs = survey.grid.crs if survey.grid else ""
    fitted = Model(survey.field, scored.scoring, model, lower, upper, survey.trend is not None, crs)
    return Fit(scored, fitted, settings)


def _variogram(scored: Scored, settings: Settings, refine: bool, monitor: Monitor) -> Variogram:
    wells, method = scored.wells, settings.method
    columns, noise = wells.columns(scored.merge), wells.noise
    ones, secondaries, primary = columns[:, 0], columns[:, 1:-1], columns[:, -1]
    if method is not Method.RESIDUAL:
        columns = np.column_stack([ones, primary])
    else:
        merged = scored.merge.solve()
        slopes = merged.correlation * merged.unit
        noise = noise + scored.merge.filling_variance(wells.secondaries, slopes)
        if settings.known_mean:
            columns = np.column_stack([ones, primary - secondaries @ slopes])
        elif not refine:
            columns = np.column_stack([ones, secondaries @ merged.unit, primary])
    if settings.variogram.strip():
        variogram = parse_variogram(settings.variogram)
    else:
        options = replace(settings.fit, unit_sill=method.has_unit_sill)
        variogram = fit_variogram(wells.xy, columns, noise, options, monitor)
    if method.has_unit_sill:
        variogram = variogram.scaled(1 / variogram.sill)
    stable = Likelihood(wells.xy, columns, noise).stabilized(variogram, monitor.check)
    if stable.nugget > variogram.nugget:
        text = tr(
            "The variogram is too smooth for wells this close together, so its nugget is raised "
            "to {nugget:.3g} to keep the map stable."
        )
        monitor.warn(text.format(nugget=stable.nugget))
    return stable.scaled(1 / stable.sill) if method.has_unit_sill else stable
