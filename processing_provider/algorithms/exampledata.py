"""A synthetic field to try everything on."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputMultipleLayers,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFolderDestination,
)

from ...engine.text.translation import tr
from .. import parameter_types as define
from ..base import Algorithm

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ..algorithm_run import AlgorithmRun


class ExampleData(Algorithm):
    ID, GROUP = "exampledata", "data"

    def displayName(self) -> str:
        return tr("Create example data")

    def shortHelpString(self) -> str:
        return tr(
            "Makes a small synthetic oil field: 90 wells with porosity, permeability and "
            "thickness; rasters of impedance, amplitude and depth; a class raster of facies; and "
            "the true porosity, to compare your maps with.\n"
            "Next, run 'Cokrige wells with rasters' on the wells' porosity, with impedance, "
            "amplitude and depth as the secondaries."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        folder = QgsProcessingParameterFolderDestination(
            "OUTPUT", tr("Folder"), QgsProcessing.TEMPORARY_OUTPUT, optional=True
        )
        faulted = define.flag(
            "FAULTED",
            tr("With faults"),
            tr("Offsets the porosity along three faults, and adds them as faults.geojson."),
            False,
        )
        self.add(
            "SEED",
            define.optional(faulted),
            define.described(folder, tr("Receives wells.gpkg and five GeoTIFFs.")),
        )
        self.addOutput(QgsProcessingOutputVectorLayer("WELLS", tr("Wells")))
        self.addOutput(QgsProcessingOutputMultipleLayers("SECONDARIES", tr("Secondary rasters")))
        self.addOutput(QgsProcessingOutputRasterLayer("CATEGORICAL", tr("Facies")))
        self.addOutput(QgsProcessingOutputRasterLayer("TRUTH", tr("True porosity")))
        self.addOutput(QgsProcessingOutputVectorLayer("FAULTS", tr("Faults")))

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from ...engine.jobs import exampledata as job
        from ...engine.simulation.example_field import SECONDARIES
        from ..result_group import as_truth
        from ..styles import VALUES, load_styled, plain_faults, plain_wells

        folder = self.parameterAsFileOutput(run.parameters, "OUTPUT", run.context)
        job.run(destinations, run.monitor, folder, run.integer("SEED"), run.flag("FAULTED"))
        files = destinations.written
        run.results.update(
            OUTPUT=folder,
            WELLS=files[job.WELLS],
            SECONDARIES=[files[name] for name in SECONDARIES],
            CATEGORICAL=files["facies"],
            TRUTH=files["true_porosity"],
        )
        if job.FAULTS in files:
            run.results["FAULTS"] = files[job.FAULTS]
        if run.context.project() is not None:
            styles = {job.WELLS: plain_wells, job.FAULTS: plain_faults, "true_porosity": as_truth}
            for name, file in files.items():
                details = QgsProcessingContext.LayerDetails(name, run.context.project(), name)
                run.context.addLayerToLoadOnCompletion(file, details)
                load_styled(run.context, file, name, styles.get(name, VALUES))
