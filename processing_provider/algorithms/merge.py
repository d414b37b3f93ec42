"""The super secondary, as a raster or a field."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...engine.translation import tr
from .. import definitions as define
from .. import parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ..call import Call


class Merge(Algorithm):
    ID, GROUP = "merge", "mapping"

    def displayName(self) -> str:
        return tr("Merge secondaries")

    def shortHelpString(self) -> str:
        return tr(
            "Merges several secondaries into the one combination that follows the primary best: "
            "the super secondary. It is a score, with mean 0 and deviation 1 at the wells.\n"
            "The log gives each secondary's weight and own correlation, and the merged "
            "correlation. Where some secondaries are missing, the weights of the rest are used.\n"
            "Rasters merge into a raster. Fields of the wells, alone or with rasters, merge into "
            "a new field, which is filled also where the primary is missing."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            *("INPUT", "FIELD", "SECONDARIES?", "SECONDARY_FIELDS", *shared.SOURCES, "MASK"),
            *(*shared.STATISTICS, *shared.TRIMMING),
            define.raster_output(
                "OUTPUT",
                tr("Super secondary"),
                tr("The merged raster. It is not written when fields are merged."),
                main=True,
            ),
            define.layer_output(
                "OUTPUT_WELLS",
                tr("Wells with the merged field"),
                tr("The input's features, with the new field super_secondary."),
                points=True,
            ),
        )
        self.addOutput(QgsProcessingOutputNumber("CORRELATION", tr("Merged correlation")))

    def run_job(self, call: Call) -> None:
        from ...engine.errors import InputError
        from ...engine.jobs.labels import product_names
        from ...engine.jobs.merge import KEY, fit_merge, merged_features, write_merged
        from ..reading import read_settings, read_survey
        from ..styles import SCORES, SignedPoints
        from ..tables import write_features

        settings, with_fields = read_settings(call), call.given("SECONDARY_FIELDS")
        if with_fields and not call.given("OUTPUT_WELLS"):
            raise InputError(
                tr("Fields merge into a new field, not a raster: set the output OUTPUT_WELLS.")
            )
        survey = read_survey(call, 0.3)
        scored = fit_merge(survey, settings, call.monitor.part(0.3, 0.4))
        if with_fields:
            call.monitor.warn(tr("Fields are merged, so no raster is written."))
            call.omit("OUTPUT")
        for target in call.targets("OUTPUT").values():
            write_merged(scored, target, call.staging, call.monitor.part(0.4, 1))
        if call.given("OUTPUT_WELLS"):
            write_features(call, "OUTPUT_WELLS", [("super_secondary", merged_features(scored))])
        call.results["CORRELATION"] = scored.merge.solve().correlation
        title = product_names(survey.field)[KEY]
        call.present("OUTPUT", title, SCORES)
        call.present("OUTPUT_WELLS", title, SignedPoints("super_secondary", 1.0))
