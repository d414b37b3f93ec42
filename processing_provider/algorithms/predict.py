"""Predictions at points, and over polygons."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
)

from ...engine.text.translation import tr
from .. import parameter_types as define
from ..base import Algorithm
from ..model_parameters import model_parameters

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ..algorithm_run import AlgorithmRun


class Predict(Algorithm):
    ID, GROUP = "predict", "sites"

    def displayName(self) -> str:
        return tr("Predict at points or over polygons")

    def shortHelpString(self) -> str:
        return tr(
            "Answers 'what is at this site?' and 'how much is in this area?' with the model of "
            "'Cokrige wells with rasters', and makes no map. The targets come back with their own "
            "fields, and with estimate, deviation, p10, p50 and p90. P10 is the low value.\n"
            "For a polygon these are of its mean, and allow for neighbouring cells erring "
            "together. It also gets its total, which is the mean times the area.\n"
            "If the targets have measured values that are not among the wells, name their field: "
            "the report then says how good the predictions were."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        types = QgsProcessing.SourceType
        kinds = [types.TypeVectorPoint, types.TypeVectorPolygon]
        measured = QgsProcessingParameterField(
            "MEASURED_FIELD", tr("Measured values of the targets"), None, "TARGETS", optional=True
        )
        output = QgsProcessingParameterFeatureSink(
            "OUTPUT",
            tr("Predictions"),
            types.TypeVectorAnyGeometry,
            QgsProcessing.TEMPORARY_OUTPUT,
            True,
            True,
        )
        self.add(
            *("INPUT", "FIELD", "SECONDARIES?"),
            define.described(
                QgsProcessingParameterFeatureSource("TARGETS", tr("Targets"), kinds),
                tr("Points or polygons, in any CRS. Polygons may overlap."),
            ),
            define.described(
                measured, tr("For a blind test: they are compared with the predictions, not used.")
            ),
            define.number(
                "THRESHOLD",
                tr("Threshold"),
                tr("Adds the probability that the value, or a polygon's mean, is above it."),
            ),
            *model_parameters(),
            define.described(output, tr("The targets, with their predictions.")),
            "REPORT",
        )
        self.addOutput(QgsProcessingOutputNumber("RMSE", tr("Typical error (RMSE)")))
        self.addOutput(QgsProcessingOutputNumber("BIAS", tr("Bias")))
        self.addOutput(QgsProcessingOutputNumber("COVERAGE", tr("Within P10–P90")))
        self.addOutput(QgsProcessingOutputString("FITTED_VARIOGRAM", tr("Fitted variogram")))

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from ...engine.jobs import predict as job
        from ..feature_styles import ByValue
        from ..job_inputs import read_job
        from ..target_layers import read_targets

        found = job.run(
            *read_job(run),
            destinations,
            run.monitor,
            read_targets(run, "TARGETS", run.text("MEASURED_FIELD")),
            run.number("THRESHOLD"),
            run.file("INPUT_MODEL"),
        )
        for name in ("RMSE", "BIAS", "COVERAGE"):
            run.results[name] = found.test and getattr(found.test, name.lower())
        run.results["FITTED_VARIOGRAM"] = str(found.validated.fit.model.cokriging.variogram)
        title = tr("{field} at '{name}'").format(
            field=found.validated.fit.survey.title, name=found.name
        )
        run.present("OUTPUT", title, ByValue.of("estimate", found.columns["estimate"]))
