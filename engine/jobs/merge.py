"""The super secondary, as a raster or as a field of the wells."""

from __future__ import annotations

from ..errors import InputError
from ..feedback import Monitor
from ..io.destinations import Destinations
from ..io.result_table import JoinedTable
from ..mapping.super_secondary import merged_features, write_merged
from ..model.diagnostics import warn_of_secondaries
from ..model.pipeline import Start, surveyed
from ..model.scoring import Scored, log_weights, score_survey
from ..model.settings import Settings
from ..survey.inputs import Inputs
from ..translation import tr

FIELD = "super_secondary"


def run(start: Start, settings: Settings, destinations: Destinations, monitor: Monitor) -> Scored:
    with_fields = isinstance(start, Inputs) and bool(start.secondary_fields)
    if with_fields and not destinations.wants("OUTPUT_WELLS"):
        raise InputError(
            tr("Fields merge into a new field, not a raster: set the output OUTPUT_WELLS.")
        )
    destinations.wanted_rasters(["OUTPUT"])
    survey = surveyed(start, destinations, monitor.part(0, 0.3))
    scored = score_survey(survey, settings, monitor.part(0.3, 0.4))
    if scored.merge.count == 0:
        raise InputError(
            tr("There is no secondary to merge: give rasters or fields that vary at the wells.")
        )
    log_weights(scored.scoring, scored.merge, monitor)
    warn_of_secondaries(scored, monitor)
    if with_fields:
        monitor.warn(tr("Fields are merged, so no raster is written."))
        destinations.omit("OUTPUT")
    if destinations.wants("OUTPUT"):
        write_merged(scored, "OUTPUT", destinations, monitor.part(0.4, 1))
    if destinations.wants("OUTPUT_WELLS"):
        destinations.table("OUTPUT_WELLS", JoinedTable([(FIELD, merged_features(scored))]), monitor)
    return scored
