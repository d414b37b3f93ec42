"""The steps that every job shares: inputs, survey, scores, fit.

A job may start from any of them, so a caller that holds one need not make it again.
"""

from __future__ import annotations

from typing import Union

from .feedback import Monitor
from .fitting.fit import Fit, fit_survey
from .fitting.model import Model
from .fitting.scores.scoring import Scored
from .fitting.settings import Settings
from .fitting.storage.stored_model import apply_model
from .io.outputs.destinations import Destinations
from .survey.inputs import Inputs
from .survey.loading import load_survey
from .survey.output_grid import with_output_grid
from .survey.survey import Survey
from .validation.batches import screen_batches
from .validation.outliers import screen_outliers

Start = Union[Inputs, Survey, Scored]


def with_grid(start: Start, monitor: Monitor) -> Start:
    """For jobs that map, which need a grid even where there is no raster."""
    return with_output_grid(start, monitor) if isinstance(start, Inputs) else start


def load_and_screen(start: Start, destinations: Destinations, monitor: Monitor) -> Survey:
    survey = start.survey if isinstance(start, Scored) else start
    drop = isinstance(start, Inputs) and start.drop_suspects
    if isinstance(survey, Inputs):
        survey = load_survey(survey, monitor)
    destinations.staging.protect(survey.files)
    return screen_outliers(screen_batches(survey, monitor), drop, monitor)


def fit_or_apply(
    start: Start,
    settings: Settings,
    destinations: Destinations,
    monitor: Monitor,
    stored: Model | None = None,
) -> Fit:
    survey, monitor = (
        load_and_screen(start, destinations, monitor.part(0, 0.4)),
        monitor.part(0.4, 1),
    )
    if stored is not None:
        return apply_model(survey, stored, settings, monitor)
    return fit_survey(start if isinstance(start, Scored) else survey, settings, monitor)
