"""The correlation matrix with its uncertainty, and the merge weights."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...engine.translation import tr
from .. import definitions as define
from .. import parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ..call import Call


class Correlations(Algorithm):
    ID, GROUP = "correlations", "selection"

    def displayName(self) -> str:
        return tr("Review correlations")

    def shortHelpString(self) -> str:
        return tr(
            "Correlates every pair among the primary and the secondaries, which may be rasters, "
            "fields of the wells, or both. Each correlation has a P10, P50 and P90 that allow for "
            "neighbouring wells repeating one another.\n"
            "The report draws the matrix with scatterplots, lists the redundant, weak and "
            "sparsely sampled secondaries, and gives the merge weights."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            *("INPUT", "FIELD", "SECONDARIES?", "SECONDARY_FIELDS", *shared.SOURCES),
            define.flag(
                "SORT",
                tr("Sort by correlation with the primary"),
                tr("Otherwise the secondaries keep the order in which they are given."),
                True,
            ),
            *(*shared.STATISTICS, *shared.TRIMMING),
            define.layer_output(
                "OUTPUT",
                tr("Correlations"),
                tr("A row a pair. Those with the primary come first, and hold the merge weights."),
                main=True,
            ),
            "REPORT",
        )
        self.addOutput(QgsProcessingOutputNumber("CORRELATION", tr("Merged correlation")))

    def run_job(self, call: Call) -> None:
        from ...engine.jobs.correlations import review_correlations
        from ...engine.jobs.pairwise import score_candidates
        from ...engine.jobs.scoring import log_weights
        from ..command import command_of
        from ..reading import read_settings, read_survey
        from ..tables import write_table

        settings, monitor = read_settings(call), call.monitor
        scored = score_candidates(read_survey(call, 0.2), settings, monitor.part(0.2, 0.4))
        review = review_correlations(scored, settings, monitor.part(0.4, 0.7), call.flag("SORT"))
        if call.given("REPORT"):
            from ...engine.report.selection import correlations_report

            page = correlations_report(scored, review, command_of(call), monitor.part(0.7, 0.9))
            call.write_text("REPORT", page)
        log_weights(scored.scoring, scored.merge, monitor)
        for name, others in review.redundancy.flags.items():
            text = tr("'{name}' is redundant with: {list}")
            monitor.info(text.format(name=name, list=", ".join(others)))
        write_table(call, "OUTPUT", review.columns)
        call.results["CORRELATION"] = review.merged_correlation
        call.present("OUTPUT", tr("{field} correlations").format(field=scored.survey.field))
