"""Realizations of one or several primaries."""

from __future__ import annotations

from copy import copy
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString

from ...engine.text.translation import tr
from .. import parameter_types as define
from .. import shared_parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ..algorithm_run import AlgorithmRun


class Cosimulate(Algorithm):
    ID, GROUP = "cosimulate", "simulation"

    def displayName(self) -> str:
        return tr("Cosimulate")

    def shortHelpString(self) -> str:
        return tr(
            "Makes equally likely maps that pass through the wells and are as rough as the real "
            "thing. The fields are simulated in order, each with the rasters and the fields "
            "before it merged into its super secondary. Put the best sampled field first.\n"
            "With no secondary, or the method 'Wells only', the first field is simulated "
            "from its wells alone, and the others still follow it. The method that takes the "
            "rasters at the cell only (Markov model I) is refused, as it inflates the variance.\n"
            "The trend, the error field, the trimming limits and the lowest and highest values "
            "apply to the first field only. Give variograms and bounds for several fields with "
            "semicolons between them.\n"
            "'Summarize realizations' turns the result into maps, and into ranges for polygons."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        variogram = shared.shared_parameter("VARIOGRAM")
        several = tr("For several fields, put semicolons between; an empty entry is fitted.")
        self.add(
            "INPUT",
            define.field(
                "FIELDS",
                tr("Primary variables, in order"),
                tr("The fields to simulate. They may be measured at different wells."),
                multiple=True,
            ),
            *("SECONDARIES?", *shared.SOURCES, *shared.AREA),
            define.integer(
                "REALIZATIONS", tr("Realizations"), tr("How many maps of each field."), 20, 1
            ),
            *("SEED", "METHOD", define.described(variogram, f"{variogram.help()} {several}")),
            *(
                "MEAN",
                "ERROR_FIELD",
                "LOCAL_WEIGHTS",
                *shared.FAULTS,
                *shared.STATISTICS,
                "MAX_NEIGHBORS",
            ),
            *(*shared.VALUE_READING, *shared.BOUNDS),
            define.advanced(
                define.text(
                    "BOUNDS",
                    tr("Bounds of each field"),
                    tr(
                        "The lowest and highest possible values, in the order of the fields: "
                        "0..35; 0..; 0..1. An end or a whole entry may be empty."
                    ),
                )
            ),
            define.raster_output(
                "OUTPUT",
                tr("Realizations"),
                tr("One band for each field and realization, field by field."),
                main=True,
            ),
            "REPORT",
        )
        self.addOutput(QgsProcessingOutputString("FITTED_VARIOGRAM", tr("Fitted variograms")))

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from ...engine.jobs import cosimulate as job
        from ..job_inputs import read_inputs, read_settings
        from ..styles import VALUES

        fields = run.fields("FIELDS")
        # A list of variograms is not one variogram, so it stays out of the shared settings.
        common = copy(run)
        common.parameters = {**run.parameters, "VARIOGRAM": None}
        simulation = job.run(
            read_inputs(run, fields),
            read_settings(common),
            destinations,
            run.monitor,
            fields,
            run.integer("REALIZATIONS"),
            run.integer("SEED"),
            run.text("VARIOGRAM"),
            run.text("BOUNDS"),
        )
        run.results["FITTED_VARIOGRAM"] = "; ".join(simulation.variograms)
        run.present("OUTPUT", tr("{fields} realizations").format(fields=", ".join(fields)), VALUES)
