"""Fits the whole model to a survey."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..feedback import Monitor
from ..kriging.methods import Method
from ..kriging.posterior import Posterior, Refit, Refitted
from ..survey.survey import Survey
from ..text.translation import tr
from ..variography.variogram import ModelKind
from .bounds import choose_bounds
from .censoring import fit_pseudo_values
from .classic.classic_model import fit_classic_model
from .classic.refit import ClassicRefit
from .default_model import fit_default_model
from .diagnostics import warn_of_weaknesses
from .fault_separation import fault_finding, fault_record
from .model import Model
from .sample_predictions import SamplePredictions, predict_sample
from .scores.scoring import Scored, log_weights, score_survey
from .settings import Settings
from .summaries.drift_coefficients import log_drift_coefficients


@dataclass(frozen=True)
class Fit:
    """`of_faults` says what any faults do to the map."""

    scored: Scored
    model: Model
    settings: Settings
    sample_predictions: SamplePredictions | None = None
    stored: bool = False
    of_faults: str = ""

    @property
    def survey(self) -> Survey:
        return self.scored.survey

    def posterior(self, monitor: Monitor) -> Posterior:
        return self.scored.posterior(self.model.cokriging, self.settings, monitor)

    @property
    def refit(self) -> Refit | None:
        """What a fold fits again, if not just the drift's coefficients."""
        model = self.model.cokriging
        if self.stored:
            return lambda _, gram: Refitted(model, np.eye(len(gram)))
        # The default model takes no weight from the merge, and pseudo-values give no correlations.
        if model.kind is ModelKind.DEFAULT or self.survey.censored.any():
            return None
        return ClassicRefit(model, self.scored)


def fit_survey(start: Survey | Scored, settings: Settings, monitor: Monitor) -> Fit:
    """Scores that are given must have been made with settings that differ only in their
    variogram, and agree on their `kind`.
    """
    scored = start
    if isinstance(scored, Survey):
        scored = score_survey(scored, settings, monitor.part(0, 0.3))
    log_weights(scored.scoring, scored.merge, monitor)
    fit = fit_scored(scored, settings, monitor.part(0.3, 1))
    log_drift_coefficients(scored.scoring, fit.model.cokriging, monitor)
    warn_of_weaknesses(scored, fit.model.cokriging, monitor)
    return fit


def fit_scored(scored: Scored, settings: Settings, monitor: Monitor) -> Fit:
    """The spatial part, for scores and correlations that are already fitted."""
    survey = scored.survey
    fit_model = fit_default_model if settings.kind is ModelKind.DEFAULT else fit_classic_model
    if scored.merge.count == 0 and settings.method is not Method.WELLS_ONLY:
        if survey.variables:
            monitor.warn(
                tr(
                    "No secondary is left, so the wells are kriged alone. Give rasters that cover "
                    "the wells, and vary among them."
                )
            )
        settings = replace(settings, method=Method.WELLS_ONLY)
    if settings.local_weights and fit_model is fit_classic_model:
        raise InputError(
            tr(
                "LOCAL_WEIGHTS needs the default model: the first METHOD, an estimated MEAN, no "
                "REGULARIZATION, and a VARIOGRAM that is empty or ends in a Cur term."
            )
        )
    if scored.censoring is None:
        model = fit_model(scored, settings, monitor)
    else:
        scored = replace(scored, wells=scored.censoring.start(scored.wells))
        model = fit_model(scored, settings, monitor.part(0, 0.7))
        model, wells = fit_pseudo_values(
            model, survey, scored.scoring, scored.wells, monitor.part(0.7, 1)
        )
        scored = replace(scored, wells=wells)
    monitor.info(tr("Variogram: {text}").format(text=model.variogram))
    of_faults = fault_finding(scored.wells, model, settings, monitor)
    sample_predictions = predict_sample(scored, model, settings, monitor)
    lower, upper = choose_bounds(scored, model, sample_predictions, settings, monitor)
    crs = survey.grid.crs if survey.grid else ""
    fitted = Model(survey.field, scored.scoring, model, lower, upper, survey.trend is not None, crs)
    name, unit = survey.quantity.name, survey.quantity.unit
    fitted = replace(fitted, faults=fault_record(survey), variable=name, unit=unit)
    return Fit(scored, fitted, settings, sample_predictions, of_faults=of_faults)
