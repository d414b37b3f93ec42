"""The super secondary itself, as a raster or as a value for every feature."""

from __future__ import annotations

import os

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..io.staging import Staging
from ..translation import tr
from .cautions import warn_of_secondaries
from .inputs import Settings
from .labels import product_names
from .scoring import Scored, log_weights, score_survey
from .survey import Survey
from .tiles import Preview, Tile, write_tiles

KEY = "SUPER_SECONDARY"


def fit_merge(survey: Survey, settings: Settings, monitor: Monitor) -> Scored:
    scored = score_survey(survey, settings, monitor)
    if scored.merge.count == 0:
        raise InputError(
            tr("There is no secondary to merge: give rasters or fields that vary at the wells.")
        )
    log_weights(scored.scoring, scored.merge, monitor)
    warn_of_secondaries(scored, monitor)
    return scored


def merged_features(scored: Scored) -> Array:
    """For every input feature, those without the primary too."""
    return scored.merge.super_secondary(scored.scoring.table(scored.survey.feature_values))


def write_merged(
    scored: Scored,
    target: str | os.PathLike[str],
    staging: Staging,
    monitor: Monitor,
) -> Preview:
    merged = scored.merge.solve()
    tags = {
        "SOFTWARE": "Super Secondary Cokriging",
        "FIELD": scored.survey.field,
        "SECONDARIES": "; ".join(scored.scoring.names),
        "WEIGHTS": "; ".join(f"{weight:.6g}" for weight in merged.weights),
        "REGULARIZATION": f"{scored.merge.diagonal:.6g}",
        "CORRELATION": f"{merged.correlation:.6g}",
    }

    def compute(tile: Tile) -> dict[str, Array]:
        return {KEY: scored.merge.super_secondary(tile.secondaries.T)}

    names = product_names(scored.survey.field)
    arguments = compute, {KEY: target}, names, tags, staging, monitor
    return write_tiles(scored.survey, scored.scoring, *arguments)[KEY]
