"""Each secondary's importance, and its loss or gain."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...engine.translation import tr
from .. import definitions as define
from .. import parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ..call import Call


class Rank(Algorithm):
    ID, GROUP = "rank", "selection"

    def displayName(self) -> str:
        return tr("Rank secondaries")

    def shortHelpString(self) -> str:
        return tr(
            "Predicts each well from the secondaries, with and without each of them, and repeats "
            "that on resampled wells. The verdict is gain if the variable helps in nine "
            "resamplings of ten, loss if it harms in nine of ten, and otherwise uncertain.\n"
            "Redundant secondaries hide one another's gain, so do not drop all the uncertain ones "
            "at once: the log and the report suggest a selection."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            *("INPUT", "FIELD", "SECONDARIES?", "SECONDARY_FIELDS", *shared.SOURCES),
            define.integer(
                "REALIZATIONS",
                tr("Bootstrap resamplings"),
                tr("More make P10 and P90 steadier."),
                200,
                10,
            ),
            *("SEED", *shared.STATISTICS, *shared.TRIMMING),
            define.layer_output(
                "OUTPUT",
                tr("Ranking"),
                tr("A row a variable: its verdict, and P10, P50 and P90 of its weight and gain."),
                main=True,
            ),
            "REPORT",
        )
        validated = tr("Cross-validation correlation")
        self.addOutput(QgsProcessingOutputNumber("VALIDATED_CORRELATION", validated))
        self.addOutput(QgsProcessingOutputString("SUGGESTED", tr("Suggested secondaries")))

    def run_job(self, call: Call) -> None:
        from ...engine.jobs.pairwise import score_candidates
        from ...engine.jobs.rank import rank_secondaries, verdict_names
        from ...engine.jobs.redundancy import find_redundancy
        from ...engine.jobs.subset import suggest_selection
        from ..command import command_of
        from ..reading import read_settings, read_survey
        from ..tables import write_table

        settings, monitor = read_settings(call), call.monitor
        scored = score_candidates(read_survey(call), settings, monitor.part(0.1, 0.25))
        resampling = call.integer("REALIZATIONS"), call.integer("SEED")
        ranking = rank_secondaries(scored, monitor.part(0.25, 0.7), *resampling)
        redundancy = find_redundancy(scored, settings, monitor.part(0.7, 0.75))
        suggested = suggest_selection(scored, redundancy, monitor.part(0.75, 0.85))
        if call.given("REPORT"):
            from ...engine.report.selection import rank_report

            found = scored, ranking, redundancy, suggested
            call.write_text("REPORT", rank_report(*found, command_of(call), monitor.part(0.85, 1)))
        text = tr("'{name}': {verdict} (P10 {low:.4f}, P90 {high:.4f})")
        for name, verdict, gain in zip(ranking.names, ranking.verdicts, ranking.gain_quantiles.T):
            word = verdict_names()[verdict]
            monitor.info(text.format(name=name, verdict=word, low=gain[0], high=gain[2]))
        monitor.info(tr("Suggested selection: {list}").format(list=", ".join(suggested)))
        write_table(call, "OUTPUT", [*ranking.columns, _marks(ranking.names, suggested)])
        call.results["VALIDATED_CORRELATION"] = ranking.validated_correlation
        call.results["SUGGESTED"] = ";".join(suggested)
        call.present("OUTPUT", tr("{field} ranking").format(field=ranking.field))


def _marks(names: tuple[str, ...], suggested: tuple[str, ...]) -> tuple[str, list[int]]:
    return "suggested", [int(name in suggested) for name in names]
