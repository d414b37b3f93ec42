"""The lowest and highest values that a result may take."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..feedback import Monitor
from ..survey.survey import Survey
from ..translation import tr
from .settings import Settings


def choose_bounds(survey: Survey, settings: Settings, monitor: Monitor) -> tuple[float, float]:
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
