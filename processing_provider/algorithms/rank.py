"""Each secondary's importance, and its loss or gain."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...engine.text.translation import tr
from .. import parameter_types as define
from .. import shared_parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ..algorithm_run import AlgorithmRun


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
            *("SEED", *shared.STATISTICS, *shared.VALUE_READING),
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

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from ...engine.jobs import rank as job
        from ..job_inputs import read_job

        resampling = run.integer("REALIZATIONS"), run.integer("SEED")
        ranking, suggested = job.run(*read_job(run), destinations, run.monitor, *resampling)
        run.results["VALIDATED_CORRELATION"] = ranking.validated_correlation
        run.results["SUGGESTED"] = ";".join(suggested)
        run.present("OUTPUT", tr("{field} ranking").format(field=ranking.field))
