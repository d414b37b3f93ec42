"""What the selection jobs share: every secondary in scores, and each pair's own correlation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..fitting.scores.scoring import Scored, score_survey
from ..fitting.settings import Settings
from ..io.outputs.destinations import Destinations
from ..pipeline import Start, load_and_screen
from ..stats.correlation import correlation_matrix
from ..survey.survey import FEWEST_WELLS
from ..text.translation import tr


@dataclass(frozen=True)
class Pairwise:
    """The primary comes first. A pair's correlation is NaN if it shares too few wells."""

    xy: Array
    table: Array
    weights: Array
    correlation: Array
    counts: Array


def score_candidates(
    start: Start, settings: Settings, destinations: Destinations, monitor: Monitor
) -> Scored:
    """Redundant secondaries stay in, to be shown as such."""
    survey = load_and_screen(start, destinations, monitor.part(0, 0.5))
    scored = (
        start
        if isinstance(start, Scored)
        else score_survey(survey, settings, monitor.part(0.5, 1), keep_redundant=True)
    )
    require_secondaries(scored)
    return scored


def require_secondaries(scored: Scored) -> None:
    if scored.merge.count == 0:
        raise InputError(
            tr("There is no secondary to compare: give rasters or fields that vary at the wells.")
        )


def pairwise(scored: Scored, settings: Settings) -> Pairwise:
    """From all the wells that hold both, whereas the merge may rest on the complete wells only."""
    require_secondaries(scored)
    weights = scored.survey.well_weights(settings.decluster)
    used = weights > 0
    table = np.column_stack([scored.wells.primary, scored.wells.secondaries])[used]
    present = np.isfinite(table).astype(float)
    counts = np.rint(present.T @ present).astype(int)
    correlation = correlation_matrix(table, weights[used])
    correlation[counts < FEWEST_WELLS] = np.nan
    return Pairwise(scored.wells.xy[used], table, weights[used], correlation, counts)


def input_names(scored: Scored) -> list[str]:
    """For each secondary, its layer or field: a class raster's indicators share one name."""
    return [scored.scoring.inputs[entry.source] for entry in scored.scoring.secondaries]


def own_units(scored: Scored, values: Array) -> Array:
    """Rows by inputs in; rows by secondaries out, untransformed, with classes as 0 and 1."""
    table = values[:, [entry.source for entry in scored.scoring.secondaries]]
    for column, entry in zip(table.T, scored.scoring.secondaries):
        if entry.category is not None:
            column[:] = np.where(np.isnan(column), np.nan, column == entry.category)
    return table
