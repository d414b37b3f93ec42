"""Where to sample next."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSource,
)

from ...engine.text.translation import tr
from .. import parameter_types as define
from ..base import Algorithm
from ..model_parameters import model_parameters

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ..algorithm_run import AlgorithmRun


class SuggestWells(Algorithm):
    ID, GROUP = "suggestwells", "sites"

    def displayName(self) -> str:
        return tr("Suggest where to sample next")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the places where new wells would lower the map's expected error most. They are "
            "chosen one after another, each allowing for those before it, so they spread out and "
            "the first few are a good plan too.\n"
            "They lie inside the mask, and among the candidates if any are given.\n"
            "With a threshold the aim is instead to settle which side of it the ground is on: "
            "clean or polluted, pay or not."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        candidates = QgsProcessingParameterFeatureSource(
            "CANDIDATES", tr("Candidates"), [QgsProcessing.SourceType.TypeVectorPoint], None, True
        )
        self.add(
            *("INPUT", "FIELD", "SECONDARIES?"),
            define.integer("COUNT", tr("New wells"), tr("How many to suggest, up to 500."), 10, 1),
            define.described(
                candidates, tr("Points to choose among. Empty allows any cell of the map.")
            ),
            define.number(
                "THRESHOLD",
                tr("Threshold"),
                tr("A cut-off in the primary's units, whose two sides are to be told apart."),
            ),
            *model_parameters(),
            define.layer_output(
                "OUTPUT",
                tr("Suggested wells"),
                tr("In order of worth, with the map's expected error after each."),
                points=True,
                main=True,
            ),
            "REPORT",
        )
        self.addOutput(QgsProcessingOutputNumber("EXPECTED_ERROR", tr("Expected error")))
        self.addOutput(QgsProcessingOutputNumber("ERROR_AFTER", tr("Expected error afterwards")))
        self.addOutput(QgsProcessingOutputString("FITTED_VARIOGRAM", tr("Fitted variogram")))

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from ...engine.jobs import suggestwells as job
        from ..feature_styles import Numbered
        from ..job_inputs import read_job
        from ..target_layers import read_points_of

        found = job.run(
            *read_job(run),
            destinations,
            run.monitor,
            run.integer("COUNT"),
            run.number("THRESHOLD"),
            read_points_of(run, "CANDIDATES") if run.given("CANDIDATES") else None,
            run.file("INPUT_MODEL"),
        )
        run.results["EXPECTED_ERROR"], run.results["ERROR_AFTER"] = found.errors[[0, -1]].tolist()
        run.results["FITTED_VARIOGRAM"] = str(found.validated.fit.model.cokriging.variogram)
        title = tr("Where to sample {field} next").format(field=found.validated.fit.survey.title)
        run.present("OUTPUT", title, Numbered("rank"))
