"""A synthetic field to try everything on."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputMultipleLayers,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFolderDestination,
)

from ...engine.translation import tr
from .. import definitions as define
from ..base import Algorithm

if TYPE_CHECKING:
    from ..call import Call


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
        self.add("SEED", define.described(folder, tr("Receives wells.gpkg and five GeoTIFFs.")))
        self.addOutput(QgsProcessingOutputVectorLayer("WELLS", tr("Wells")))
        self.addOutput(QgsProcessingOutputMultipleLayers("SECONDARIES", tr("Secondary rasters")))
        self.addOutput(QgsProcessingOutputRasterLayer("CATEGORICAL", tr("Facies")))
        self.addOutput(QgsProcessingOutputRasterLayer("TRUTH", tr("True porosity")))

    def run_job(self, call: Call) -> None:
        from pathlib import Path

        from ...engine.jobs.exampledata import (
            SECONDARIES,
            WELLS_FILE,
            make_example,
            write_example_rasters,
        )
        from ..styles import VALUES, load_styled, plain_wells
        from ..vectors import point_content, write_file

        folder = self.parameterAsFileOutput(call.parameters, "OUTPUT", call.context)
        example = make_example(call.integer("SEED"))
        rasters = write_example_rasters(example, folder, call.staging, call.monitor)
        wells, path = example.wells, str(Path(folder) / WELLS_FILE)
        crs = QgsCoordinateReferenceSystem(wells.crs)
        content = point_content(wells.x, wells.y, crs, list(wells.fields.items()))
        write_file(path, content, call.staging, call.monitor)
        call.results.update(
            OUTPUT=folder,
            WELLS=path,
            SECONDARIES=[str(rasters[name]) for name in SECONDARIES],
            CATEGORICAL=str(rasters["facies"]),
            TRUTH=str(rasters["true_porosity"]),
        )
        if call.context.project() is not None:
            for file in [*map(str, rasters.values()), path]:
                name = Path(file).stem
                details = QgsProcessingContext.LayerDetails(name, call.context.project(), name)
                call.context.addLayerToLoadOnCompletion(file, details)
                load_styled(call.context, file, name, plain_wells if file == path else VALUES)
