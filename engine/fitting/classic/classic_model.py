"""The classic models: methods 1 to 3, and method 0 with a part that the user has fixed."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...feedback import Monitor
from ...kriging.cokriging import Cokriging
from ...kriging.methods import Method
from ...kriging.posterior import Posterior
from ...stats.proportional_effect import fit_proportional_effect
from ...variography.variogram import ModelKind, Variogram
from ..diagnostics import stabilized
from ..fault_separation import typed_variogram, with_separation
from ..scores.scoring import Scored
from ..settings import Settings
from .refit import ClassicRefit
from .variogram_fit import fit_variogram

_EFFECT_WELLS, _EFFECT_REFITS = 2000, 40


def fit_classic_model(scored: Scored, settings: Settings, monitor: Monitor) -> Cokriging:
    survey, wells, merge = scored.survey, scored.wells, scored.merge
    mean = None
    if settings.known_mean:
        # Around a trend the known mean is zero, not the residuals' own.
        own = (
            0.0 if survey.trend is None else np.average(survey.values, 0, scored.weighting.primary)
        )
        mean = float(np.diff(scored.scoring.primary.forward(np.array([own, 0.0])))[0])
    refine = settings.estimates_weights
    variogram = _variogram(scored, settings, refine, monitor.part(0, 0.85))
    model = Cokriging(settings.method, merge, variogram, np.empty(0), mean, refine)
    model = model.condition_on(wells, monitor.check)
    if settings.normal_scores and not settings.method.has_unit_sill:
        refit = ClassicRefit(model, scored)
        predicted, variance = Posterior.of(model, wells, monitor.check).leave_one_out(
            monitor.part(0.85, 1), refit, most=_EFFECT_WELLS, refits=_EFFECT_REFITS
        )
        known = variance > 0
        errors = (wells.primary - predicted)[known] / np.sqrt(variance[known])
        model = replace(
            model, proportional_effect=fit_proportional_effect(predicted[known], errors)
        )
    return model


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
        typed = typed_variogram(scored.survey, settings)
        variogram = replace(typed, kind=ModelKind.CLASSIC, curve=0.0, local=None)
    else:
        options = replace(settings.fit, unit_sill=method.has_unit_sill)
        factors = scored.survey.factors(settings.fault_separation)
        variogram = fit_variogram(wells.xy, columns, noise, options, monitor, factors)
    if method.has_unit_sill:
        variogram = variogram.scaled(1 / variogram.sill)
    variogram = with_separation(variogram, wells.xy, columns, noise, settings, monitor)
    stable = stabilized(variogram, wells.xy, columns, noise, monitor)
    return stable.scaled(1 / stable.sill) if method.has_unit_sill else stable
