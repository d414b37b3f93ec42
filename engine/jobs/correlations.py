"""Every pair's correlation with its uncertainty, and the merge weights."""

from __future__ import annotations

from ..feedback import Monitor
from ..io.destinations import Destinations
from ..io.result_table import ResultTable
from ..model.pipeline import Start
from ..model.scoring import Scored, log_weights
from ..model.settings import Settings
from ..selection.pairwise import score_candidates
from ..selection.review import Review, review_correlations
from ..translation import tr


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
