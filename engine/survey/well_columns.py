"""The cleaned wells as a table: what the other jobs work from."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..io.censored_text import range_text
from ..stats.transforms import normal_scores
from ..text.translation import tr
from .survey import Survey, limit_columns


def prepared_columns(survey: Survey, decluster: bool, monitor: Monitor) -> list[tuple[str, Array]]:
    """Weights average one. Scores are the classic, unsmoothed ones; a raster's use its cells."""
    weights = survey.well_weights(decluster)
    text = tr("Mean of '{field}': {plain:.6g} as sampled, {weighted:.6g} with the weights.")
    plain, weighted = survey.measured.mean(), weights @ survey.measured
    monitor.info(text.format(field=survey.field, plain=plain, weighted=weighted))
    columns = [
        (survey.field, _as_written(survey)),
        *limit_columns(survey.ranges),
        *((name, np.full(len(weights), value)) for name, value in survey.readings.stated.items()),
        ("features", np.bincount(survey.member[survey.member >= 0])),
        ("weight", weights * len(weights)),
        ("score", normal_scores(survey.values, weights).forward(survey.values)),
    ]
    columns.append(("suspect", survey.suspect_marks.astype(int)))
    if survey.trend is not None:
        columns += [("trend", survey.trend), ("residual", survey.values)]
    for variable, values, cells in zip(survey.variables, survey.secondaries.T, survey.sample.T):
        columns.append((variable.name, values))
        population = np.r_[values, cells]
        population = population[np.isfinite(population)]
        if not variable.categorical and len(np.unique(population)) > 1:
            scores = normal_scores(population, np.ones(len(population))).forward(values)
            columns.append((f"{variable.name}_score", scores))
    return columns


def _as_written(survey: Survey) -> Array:
    """With non-detects it is text, so that they stay bounds when the table is used again."""
    if survey.ranges is None:
        return survey.measured
    written = map(range_text, *survey.ranges.T, survey.measured)
    return np.array(list(written), object)
