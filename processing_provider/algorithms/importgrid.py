"""A grid file as a raster layer."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterFile

from ...engine.text.translation import tr
from .. import parameter_types as define
from ..base import Algorithm

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ..algorithm_run import AlgorithmRun


class ImportGrid(Algorithm):
    ID, GROUP = "importgrid", "data"

    def displayName(self) -> str:
        return tr("Import a grid")

    def shortHelpString(self) -> str:
        return tr(
            "Reads a ZMAP+, IRAP (text or binary), CPS-3, GSLIB, GXF or Surfer grid, or a seismic "
            "horizon of inline, crossline, X, Y and Z, as Petrel, RMS and others export them, and "
            "writes a raster that QGIS shows in its true place. "
            "Each node becomes the centre of a cell.\n"
            "The format is found from the contents. Only a GSLIB file may need the origin, the "
            "cell size and the number of columns; what you give replaces what a file says.\n"
            "With an output named .zmap, .irap or .gri, it takes any raster the other way."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        grid = QgsProcessingParameterFile("INPUT", tr("Grid file"))
        crs = QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), optional=True)
        origin = tr("Of the centre of the lower left cell, as GSLIB's xmn and ymn.")
        count = tr("For a GSLIB file that does not say. Either COLUMNS or ROWS is enough.")
        rare = [
            define.integer("ROWS", tr("Rows"), count, None, 1),
            define.number(
                "CELL_HEIGHT", tr("Cell height"), tr("If it differs from the cell size.")
            ),
            define.number(
                "ROTATION", tr("Rotation"), tr("In degrees anticlockwise, about the origin.")
            ),
            define.number(
                "NODATA",
                tr("Blank value"),
                tr("A value that means no data, if the file has its own."),
            ),
        ]
        self.add(
            define.described(grid, tr("One of these formats, or any raster that GDAL reads.")),
            define.described(crs, tr("Most of these formats hold none.")),
            define.number("X_ORIGIN", tr("X of the origin"), origin),
            define.number("Y_ORIGIN", tr("Y of the origin"), origin),
            define.number("CELL_SIZE", tr("Cell size"), tr("In the units of the coordinates.")),
            define.integer("COLUMNS", tr("Columns"), count, None, 1),
            *map(define.advanced, rare),
            define.raster_output(
                "OUTPUT",
                tr("Imported grid"),
                tr("One band for each variable, level and realization."),
                main=True,
            ),
        )

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from pathlib import Path

        from ...engine.io.grid_formats.placement import Placement
        from ...engine.jobs import importgrid as job
        from ..layer_data import crs_text
        from ..styles import product_style

        placement = Placement(
            x=run.number("X_ORIGIN"),
            y=run.number("Y_ORIGIN"),
            cell_size=run.number("CELL_SIZE"),
            cell_height=run.number("CELL_HEIGHT"),
            rotation=run.number("ROTATION"),
            columns=run.integer("COLUMNS") or None,
            rows=run.integer("ROWS") or None,
        )
        crs = crs_text(self.parameterAsCrs(run.parameters, "CRS", run.context))
        job.run(run.file("INPUT"), placement, destinations, run.monitor, crs, run.number("NODATA"))
        run.present("OUTPUT", Path(run.file("INPUT")).stem, product_style("ESTIMATE"))
