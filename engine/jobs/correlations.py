"""Every pair's correlation with its uncertainty, and the merge weights."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..feedback import Monitor
from ..fitting.scores.scoring import Scored, log_weights
from ..fitting.settings import Settings
from ..io.outputs.destinations import Destinations
from ..io.outputs.result_table import ResultTable
from ..pipeline import Start
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike
from ..python.rasters import RastersLike
from ..python.results import JobResult, report_output, table_output
from ..python.wells import WellsLike
from ..selection.pairwise import score_candidates
from ..selection.review import Review, review_correlations
from ..text.translation import tr

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(
    start: Start,
    settings: Settings,
    destinations: Destinations,
    monitor: Monitor,
    sort: bool = True,
) -> tuple[Scored, Review]:
    scored = score_candidates(start, settings, destinations, monitor.part(0, 0.4))
    review = review_correlations(scored, settings, monitor.part(0.4, 0.7), sort)

    def render(command: str, monitor: Monitor) -> str:
        from ..report.selection import correlations_report

        return correlations_report(scored, review, command, monitor)

    # The report has these as tables, so they follow it into the log.
    destinations.report(render, monitor.part(0.7, 0.9))
    log_weights(scored.scoring, scored.merge, monitor)
    for name, others in review.redundancy.flags.items():
        text = tr("'{name}' is redundant with: {list}")
        monitor.info(text.format(name=name, list=", ".join(others)))
    destinations.table("OUTPUT", ResultTable(review.columns), monitor)
    return scored, review


class _Options(shared.ScoreOptions, shared.FieldsOption, total=False):
    sort: shared.Flag


@dataclass(frozen=True)
class CorrelationsResult(JobResult):
    correlation: float

    output = table_output()
    report = report_output()


@public(_Options, CorrelationsResult)
def correlations(
    call: Call,
    wells: WellsLike,
    field: str,
    secondaries: RastersLike = (),
    outputs: OutputsLike = None,
    **options: Unpack[_Options],
) -> CorrelationsResult:
    """Correlate every pair among the primary and the secondaries, with P10, P50 and P90."""
    _, review = run(
        *call.job(wells, field, secondaries), call.destinations, call.monitor, **call.given("sort")
    )
    return CorrelationsResult(review.merged_correlation)
