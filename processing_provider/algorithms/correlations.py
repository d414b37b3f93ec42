"""The correlation matrix with its uncertainty, and the merge weights."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...engine.text.translation import tr
from .. import parameter_types as define
from .. import shared_parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ..algorithm_run import AlgorithmRun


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
            *(*shared.STATISTICS, *shared.VALUE_READING),
            define.layer_output(
                "OUTPUT",
                tr("Correlations"),
                tr("A row a pair. Those with the primary come first, and hold the merge weights."),
                main=True,
            ),
            "REPORT",
        )
        self.addOutput(QgsProcessingOutputNumber("CORRELATION", tr("Merged correlation")))

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from ...engine.jobs import correlations as job
        from ..job_inputs import read_job

        scored, review = job.run(*read_job(run), destinations, run.monitor, run.flag("SORT"))
        run.results["CORRELATION"] = review.merged_correlation
        run.present("OUTPUT", tr("{field} correlations").format(field=scored.survey.title))
