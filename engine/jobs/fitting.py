"""Fits the whole model to a survey, or takes up one that was fitted before."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..feedback import Monitor
from ..io.backend import backend
from ..spatial.cokriging import Cokriging
from ..spatial.fitting import fit_variogram
from ..spatial.holdout import Holdout
from ..spatial.likelihood import Likelihood
from ..spatial.methods import Method
from ..spatial.model import Model
from ..spatial.neighborhoods import whiten
from ..spatial.variogram import Variogram, parse_variogram
from ..stats.spread import fit_spread
from ..translation import tr
from .cautions import warn_of_strangers, warn_of_weaknesses
from .inputs import Settings
from .scoring import Scored, log_weights, score_survey, score_wells, weigh_wells
from .survey import Survey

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


def fit_survey(survey: Survey, settings: Settings, monitor: Monitor) -> Fit:
    scored = score_survey(survey, settings, monitor.part(0, 0.3))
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
    lower, upper = _bounds(survey, settings, monitor)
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


def _bounds(survey: Survey, settings: Settings, monitor: Monitor) -> tuple[float, float]:
    lower, upper = settings.lower_bound, settings.upper_bound
    upper = np.inf if upper is None else upper
    if lower is None and settings.normal_scores and survey.measured.min() >= 0 and upper > 0:
        monitor.info(tr("No well is negative, so no result is. LOWER_BOUND changes that."))
        lower = 0.0
    lower = -np.inf if lower is None else lower
    outside = (survey.measured < lower) | (survey.measured > upper)
    if outside.all():
        text = tr("Every value of '{field}' lies outside the bounds. Check them, and their units.")
        raise InputError(text.format(field=survey.field))
    if outside.any():
        monitor.warn(tr("{count} wells lie outside the bounds.").format(count=outside.sum()))
    return lower, upper


def apply_model(survey: Survey, model: Model, settings: Settings, monitor: Monitor) -> Fit:
    """The survey's wells condition the map; nothing is fitted. Given bounds replace the model's."""
    survey = _matched(survey, model, monitor)
    if model.detrended != (survey.trend is not None):
        raise InputError(tr("Give a TREND if, and only if, the model was fitted with one."))
    if model.field != survey.field:
        text = tr("The model was fitted to '{fitted}', and is applied to '{field}'.")
        monitor.warn(text.format(fitted=model.field, field=survey.field))
    crs = survey.output_grid.crs
    if model.crs and crs and not backend().same_crs(model.crs, crs):
        monitor.warn(tr("The model was fitted in another CRS; check its ranges' units."))
    fitted = model.cokriging
    lower, upper = settings.lower_bound, settings.upper_bound
    settings = replace(
        settings,
        method=fitted.method,
        normal_scores=not model.scoring.primary.is_linear,
        known_mean=fitted.mean is not None,
        regularization=None if fitted.refine else fitted.merge.diagonal,
        variogram=str(fitted.variogram),
        lower_bound=model.lower if lower is None else lower,
        upper_bound=model.upper if upper is None else upper,
    )
    lower, upper = _bounds(survey, settings, monitor)
    model = replace(model, field=survey.field, lower=lower, upper=upper)
    wells = score_wells(survey, model.scoring)
    warn_of_strangers([survey.field, *model.scoring.names], wells, monitor)
    everywhere = survey.well_weights(settings.decluster)
    weighting = weigh_wells(survey, wells.secondaries, settings, everywhere)
    scored = Scored(survey, model.scoring, wells, weighting, fitted.merge)
    monitor.info(tr("The stored model is applied; its method and variogram replace those given."))
    log_weights(scored.scoring, scored.merge, monitor)
    warn_of_weaknesses(scored, fitted, monitor)
    return Fit(scored, model, settings)


def _matched(survey: Survey, model: Model, monitor: Monitor) -> Survey:
    """The survey's variables in the order of the model's inputs: by name, or else by place."""
    names, inputs = survey.names, model.scoring.inputs
    needed = [inputs[secondary.source] for secondary in model.scoring.secondaries]
    if all(name in names for name in needed):
        columns = [names.index(name) if name in names else 0 for name in inputs]
        survey = survey.with_columns(columns) if names else survey
    elif len(names) == len(inputs) and all(
        a == b or a not in inputs for a, b in zip(names, inputs)
    ):
        text = tr("The rasters are matched to the model's by their order: {pairs}")
        monitor.warn(text.format(pairs=", ".join(f"{a} → {b}" for a, b in zip(names, inputs))))
    else:
        text = tr("The model needs the rasters {needed}, but was given {given}.")
        raise InputError(text.format(needed=", ".join(inputs), given=", ".join(names) or "-"))
    for secondary in model.scoring.secondaries:
        variable = survey.variables[secondary.source]
        if variable.categorical != (secondary.category is not None):
            text = tr("Give '{name}' as the model has it: under SECONDARIES or under CATEGORICAL.")
            raise InputError(text.format(name=variable.name))
    return survey
