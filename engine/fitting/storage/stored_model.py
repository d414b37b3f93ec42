"""Takes up a model that was fitted before, on other wells or rasters."""

from __future__ import annotations

from dataclasses import replace

from ...errors import InputError
from ...feedback import Monitor
from ...io.rasters.backend import backend
from ...survey.survey import Survey
from ...text.notes import Severity
from ...text.translation import tr
from ..bounds import checked_bounds
from ..censoring import bounded_wells, stored_censoring
from ..diagnostics import warn_if_unlike_fitted_data, warn_of_weaknesses
from ..fault_separation import fault_finding, with_faults_of
from ..fit import Fit
from ..model import Model
from ..sample_predictions import predict_sample
from ..scores.scoring import Scored, log_weights, score_wells, weigh_wells
from ..settings import Settings
from ..summaries.drift_coefficients import log_drift_coefficients


def apply_model(survey: Survey, model: Model, settings: Settings, monitor: Monitor) -> Fit:
    """The survey's wells condition the map; nothing is fitted. Given bounds replace the model's."""
    survey = _matched(survey, model, monitor)
    if model.detrended != (survey.trend is not None):
        raise InputError(tr("Give a TREND if, and only if, the model was fitted with one."))
    if model.unit and survey.quantity.unit and model.unit != survey.quantity.unit:
        text = tr(
            "The model was fitted in {fitted}, and the wells are in {unit}. Set UNIT to {fitted}."
        )
        raise InputError(text.format(fitted=model.unit, unit=survey.quantity.unit))
    names = (
        (model.variable, survey.quantity.name) if model.variable else (model.field, survey.field)
    )
    if names[0] != names[1]:
        text = tr(
            "The model was fitted to '{fitted}', and is applied to '{field}'. Unless they "
            "are the same quantity, fit a new model."
        )
        monitor.warn(text.format(fitted=names[0], field=names[1]))
    crs = survey.output_grid.crs
    if model.crs and crs and not backend().same_crs(model.crs, crs):
        monitor.warn(
            tr("The model was fitted in another CRS; check its ranges' units."), Severity.SERIOUS
        )
    model = with_faults_of(survey, model, settings, monitor)
    fitted = model.cokriging
    lower = model.lower if settings.lower_bound is None else settings.lower_bound
    upper = model.upper if settings.upper_bound is None else settings.upper_bound
    settings = replace(
        settings,
        method=fitted.method,
        normal_scores=not model.scoring.primary.is_linear,
        known_mean=fitted.mean is not None,
        regularization=None if fitted.refine else fitted.merge.diagonal,
        variogram=str(fitted.variogram),
        local_weights=None,
        lower_bound=lower,
        upper_bound=upper,
    )
    model = replace(
        model, field=survey.field, variable=survey.quantity.name, lower=lower, upper=upper
    )
    wells = score_wells(survey, model.scoring)
    warn_if_unlike_fitted_data([survey.field, *model.scoring.names], wells, monitor)
    everywhere = survey.well_weights(settings.decluster)
    weighting = weigh_wells(survey, wells.secondaries, settings, everywhere)
    censoring = None
    if bounded_wells(survey, model.scoring).any():
        censoring = stored_censoring(fitted, survey, model.scoring, wells, monitor)
        wells = censoring.start(wells)
    scored = Scored(survey, model.scoring, wells, weighting, fitted.merge, censoring)
    checked_bounds(scored, lower, upper, monitor)
    monitor.info(tr("The stored model is applied; its method and variogram replace those given."))
    log_weights(scored.scoring, scored.merge, monitor)
    log_drift_coefficients(scored.scoring, fitted, monitor)
    warn_of_weaknesses(scored, fitted, monitor)
    sample_predictions = predict_sample(scored, fitted, settings, monitor)
    return Fit(
        scored,
        model,
        settings,
        sample_predictions,
        True,
        fault_finding(wells, fitted, settings, monitor),
    )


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
        text = tr(
            "The rasters are matched to the model's by their order: {pairs}. If that is "
            "wrong, reorder them."
        )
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
