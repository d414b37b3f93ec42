"""Each secondary's weight and its loss or gain, and a suggested selection."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..feedback import Monitor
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
from ..selection.assessment import suggest_selection
from ..selection.pairwise import score_candidates
from ..selection.ranking import Ranking, rank_secondaries, verdict_names
from ..selection.redundancy import find_redundancy
from ..text.translation import tr

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(
    start: Start,
    settings: Settings,
    destinations: Destinations,
    monitor: Monitor,
    realizations: int = 200,
    seed: int = 1,
) -> tuple[Ranking, tuple[str, ...]]:
    """The ranking, and the names of the secondaries to keep."""
    scored = score_candidates(start, settings, destinations, monitor.part(0, 0.25))
    ranking = rank_secondaries(scored, monitor.part(0.25, 0.7), realizations, seed)
    redundancy = find_redundancy(scored, settings, monitor.part(0.7, 0.75))
    suggested = suggest_selection(scored, redundancy, monitor.part(0.75, 0.85))

    def render(command: str, monitor: Monitor) -> str:
        from ..report.selection import rank_report

        return rank_report(scored, ranking, redundancy, suggested, command, monitor)

    destinations.report(render, monitor.part(0.85, 1))
    text = tr("'{name}': {verdict} (P10 {low:.4f}, P90 {high:.4f})")
    for name, verdict, gain in zip(ranking.names, ranking.verdicts, ranking.gain_quantiles.T):
        word = verdict_names()[verdict]
        monitor.info(text.format(name=name, verdict=word, low=gain[0], high=gain[2]))
    monitor.info(tr("Suggested selection: {list}").format(list=", ".join(suggested)))
    marks = "suggested", [int(name in suggested) for name in ranking.names]
    destinations.table("OUTPUT", ResultTable([*ranking.columns, marks]), monitor)
    return ranking, suggested


class _Options(shared.ScoreOptions, shared.FieldsOption, shared.SeedOption, total=False):
    realizations: shared.Count


@dataclass(frozen=True)
class RankResult(JobResult):
    validated_correlation: float
    suggested: tuple[str, ...]

    output = table_output()
    report = report_output()


@public(_Options, RankResult)
def rank(
    call: Call,
    wells: WellsLike,
    field: str,
    secondaries: RastersLike = (),
    outputs: OutputsLike = None,
    **options: Unpack[_Options],
) -> RankResult:
    """Find what each secondary gains or loses at hidden wells, and suggest those to keep."""
    given = call.given("realizations", "seed")
    ranking, suggested = run(
        *call.job(wells, field, secondaries), call.destinations, call.monitor, **given
    )
    return RankResult(ranking.validated_correlation, suggested)
