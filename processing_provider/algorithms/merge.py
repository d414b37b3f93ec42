"""The super secondary, as a raster or a field."""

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


class Merge(Algorithm):
    ID, GROUP = "merge", "selection"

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
            *("INPUT", "FIELD", "SECONDARIES?", "SECONDARY_FIELDS", *shared.SOURCES, *shared.AREA),
            *(*shared.STATISTICS, *shared.VALUE_READING),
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

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from ...engine.jobs import merge as job
        from ...engine.mapping.products import product_names
        from ..job_inputs import read_job
        from ..styles import SCORES, SignedPoints

        scored = job.run(*read_job(run), destinations, run.monitor)
        run.results["CORRELATION"] = scored.merge.solve().correlation
        title = product_names(scored.survey.quantity)["SUPER_SECONDARY"]
        run.present("OUTPUT", title, SCORES)
        run.present("OUTPUT_WELLS", title, SignedPoints(job.FIELD, 1.0))
