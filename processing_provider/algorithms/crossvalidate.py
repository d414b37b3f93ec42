"""Errors at the wells, and the methods side by side."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...engine.text.choices import scheme_names
from ...engine.text.translation import tr
from .. import parameter_types as define
from .. import shared_parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ..algorithm_run import AlgorithmRun


class CrossValidate(Algorithm):
    ID, GROUP = "crossvalidate", "analysis"

    def displayName(self) -> str:
        return tr("Cross-validate")

    def shortHelpString(self) -> str:
        return tr(
            "Hides wells, predicts them from the rest, and measures the errors. The table sets "
            "every method beside kriging of the wells alone and regression on the secondaries "
            "alone.\n"
            "Leaving out one well at a time shows the error beside a well. Spatial blocks show it "
            "far from wells. The last choice hides wells as far from the rest as the map's cells "
            "are, and so shows the map's error. The weights and means are fitted again each time; "
            "the transforms and the variogram are not.\n"
            "Coverage is the share of wells between their P10 and P90: near 0.8 is right."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            *("INPUT", "FIELD", "SECONDARIES?", *shared.SOURCES, *shared.AREA, "METHOD"),
            define.choice(
                "SCHEME",
                tr("Leave out"),
                tr("What is hidden at a time."),
                scheme_names(),
            ),
            define.integer("FOLDS", tr("Folds"), tr("How many groups of spatial blocks."), 5, 2),
            *(*shared.KRIGING, *shared.STATISTICS, *shared.VALUE_READING, *shared.BOUNDS),
            define.layer_output(
                "OUTPUT",
                tr("Errors at the wells"),
                tr(
                    "For the chosen method: measured, estimate, error (estimate less measured), "
                    "variance, p10, p90, the fold, and whether the well is a suspect."
                ),
                points=True,
                main=True,
            ),
            define.layer_output(
                "TABLE",
                tr("Methods compared"),
                tr("A row a method: rmse, bias, correlation and coverage."),
                main=True,
            ),
            "REPORT",
        )
        self.addOutput(QgsProcessingOutputNumber("RMSE", tr("Root mean square error")))
        self.addOutput(QgsProcessingOutputNumber("COVERAGE", tr("Coverage of P10 to P90")))

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from ...engine.jobs import crossvalidate as job
        from ...engine.validation.cross_validation import Scheme
        from ..job_inputs import read_job
        from ..styles import SignedPoints

        hidden = Scheme(run.integer("SCHEME")), run.integer("FOLDS")
        validated, found = job.run(*read_job(run), destinations, run.monitor, *hidden)
        run.results.update(RMSE=found.chosen.rmse, COVERAGE=found.chosen.coverage)
        field, style = validated.fit.survey.title, SignedPoints("error", found.chosen.rmse)
        run.present("OUTPUT", tr("{field} errors").format(field=field), style)
        run.present("TABLE", tr("{field} methods compared").format(field=field))
