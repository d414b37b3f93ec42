"""The super secondary, as a raster or as a field of the wells."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..errors import InputError
from ..feedback import Monitor
from ..fitting.diagnostics import warn_of_secondaries
from ..fitting.scores.scoring import Scored, log_weights, score_survey
from ..fitting.settings import Settings
from ..io.outputs.destinations import Destinations
from ..io.outputs.result_table import JoinedTable
from ..mapping.super_secondary import merged_features, write_merged
from ..pipeline import Start, load_and_screen
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike
from ..python.rasters import RastersLike
from ..python.results import JobResult, map_output, table_output
from ..python.wells import WellsLike
from ..survey.inputs import Inputs
from ..text.translation import tr

if TYPE_CHECKING:
    from typing_extensions import Unpack

FIELD = "super_secondary"


def run(start: Start, settings: Settings, destinations: Destinations, monitor: Monitor) -> Scored:
    with_fields = isinstance(start, Inputs) and bool(start.secondary_fields)
    if with_fields and not destinations.wants("OUTPUT_WELLS"):
        raise InputError(
            tr("Fields merge into a new field, not a raster: set the output OUTPUT_WELLS.")
        )
    destinations.wanted_rasters(["OUTPUT"])
    survey = load_and_screen(start, destinations, monitor.part(0, 0.3))
    scored = score_survey(survey, settings, monitor.part(0.3, 0.4))
    if scored.merge.count == 0:
        raise InputError(
            tr("There is no secondary to merge: give rasters or fields that vary at the wells.")
        )
    log_weights(scored.scoring, scored.merge, monitor)
    warn_of_secondaries(scored, monitor)
    if with_fields:
        monitor.warn(
            tr("Fields are merged, so no raster is written. Merge rasters alone to get one.")
        )
        destinations.omit("OUTPUT")
    if destinations.wants("OUTPUT"):
        write_merged(scored, "OUTPUT", destinations, monitor.part(0.4, 1))
    if destinations.wants("OUTPUT_WELLS"):
        destinations.table("OUTPUT_WELLS", JoinedTable([(FIELD, merged_features(scored))]), monitor)
    return scored


class _Options(shared.ScoreOptions, shared.FieldsOption, shared.MaskOption, total=False):
    pass


@dataclass(frozen=True)
class MergeResult(JobResult):
    correlation: float
    weights: dict[str, float]

    output = map_output()
    output_wells = table_output()


@public(_Options, MergeResult)
def merge(
    call: Call,
    wells: WellsLike,
    field: str,
    secondaries: RastersLike = (),
    outputs: OutputsLike = None,
    **options: Unpack[_Options],
) -> MergeResult:
    """Merge the secondaries into the one combination that follows the primary best."""
    scored = run(*call.job(wells, field, secondaries), call.destinations, call.monitor)
    merged = scored.merge.solve()
    return MergeResult(merged.correlation, dict(zip(scored.scoring.names, merged.weights.tolist())))
