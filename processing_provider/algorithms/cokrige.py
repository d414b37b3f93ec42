"""The main job."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)

from ...engine.text.translation import tr
from .. import parameter_types as define
from .. import shared_parameters as shared
from ..base import Algorithm
from ..model_parameters import stored_model

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ..algorithm_run import AlgorithmRun


class Cokrige(Algorithm):
    ID, GROUP = "cokrige", "mapping"

    def displayName(self) -> str:
        return tr("Cokrige wells with rasters")

    def shortHelpString(self) -> str:
        return tr(
            "Maps a variable measured at wells, with the help of rasters that say something about "
            "it. The rasters are merged into one super secondary variable, and the wells are "
            "cokriged with that. By default the weights come from generalized least squares, which "
            "makes it kriging with external drift.\n"
            "Choose the wells, the field and the rasters; the defaults fit everything else. The "
            "report says how much the rasters helped, and whether the intervals can be trusted.\n"
            "P10 is the low value: one true value in ten should fall below it. A cell that only "
            "some rasters cover uses those; a cell that none covers is nodata.\n"
            "With no raster, the wells are kriged alone on a grid that is laid out round them."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            *("INPUT", "FIELD", "SECONDARIES?", *shared.SOURCES, *shared.AREA, "METHOD"),
            *(*shared.KRIGING, *shared.STATISTICS, "MAX_NEIGHBORS"),
            *(*shared.VALUE_READING, *shared.BOUNDS, "THRESHOLD"),
            stored_model(),
            define.advanced(
                define.number(
                    "CONTOUR_INTERVAL",
                    tr("Contour interval"),
                    tr("In the primary's units. Empty takes the round values of the map's legend."),
                )
            ),
            "ESTIMATE",
            define.raster_output(
                "VARIANCE",
                tr("Variance"),
                tr("Its variance, in the primary's units squared."),
                main=True,
                ticked=False,
            ),
            define.raster_output(
                "DEVIATION",
                tr("Standard deviation"),
                tr("The likely size of the error, in the primary's units."),
                ticked=True,
            ),
            define.line_output(
                "CONTOURS",
                tr("Contours"),
                tr("Lines of equal estimate, with the field 'value'. They stop at faults."),
            ),
            define.raster_output(
                "GUESS",
                tr("Where the map is a guess"),
                tr(
                    "0 supported by wells, 1 far from every well, 2 secondaries unlike those "
                    "at any well, 3 both."
                ),
            ),
            define.raster_output(
                "SUPER_SECONDARY", tr("Super secondary"), tr("The merged rasters, as a score.")
            ),
            define.raster_output(
                "LOCAL_WEIGHT",
                tr("Local weight"),
                tr(
                    "The super secondary's weight in each cell. It is the same everywhere unless "
                    "the map has local weights."
                ),
            ),
            define.raster_output("P10", "P10", tr("The low value: a 10% chance of less.")),
            define.raster_output("P50", "P50", tr("The median.")),
            define.raster_output("P90", "P90", tr("The high value: a 10% chance of more.")),
            define.raster_output(
                "PROBABILITY",
                tr("Probability above the threshold"),
                tr("From 0 to 1. It needs a threshold."),
            ),
            "REPORT",
            define.file_output(
                "MODEL",
                tr("Fitted model"),
                tr("All that was fitted, as JSON."),
                tr("Models (*.json)"),
            ),
        )
        self.addOutput(QgsProcessingOutputNumber("EXPECTED_ERROR", tr("Expected error")))
        self.addOutput(QgsProcessingOutputNumber("CORRELATION", tr("Merged correlation")))
        self.addOutput(QgsProcessingOutputString("FITTED_VARIOGRAM", tr("Fitted variogram")))

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from ...engine.jobs import cokrige as job
        from ..job_inputs import read_job
        from ..map_results import present_maps

        found = job.run(
            *read_job(run),
            destinations,
            run.monitor,
            run.number("THRESHOLD"),
            run.file("INPUT_MODEL"),
            run.number("CONTOUR_INTERVAL"),
        )
        run.results["EXPECTED_ERROR"] = found.assessment.expected_error
        present_maps(run, found.fit)
