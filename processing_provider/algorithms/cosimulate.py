"""Realizations of one or several primaries."""

from __future__ import annotations

from copy import copy
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString

from ...engine.translation import tr
from .. import definitions as define
from .. import parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ..call import Call


class Cosimulate(Algorithm):
    ID, GROUP = "cosimulate", "simulation"

    def displayName(self) -> str:
        return tr("Cosimulate")

    def shortHelpString(self) -> str:
        return tr(
            "Makes equally likely maps that pass through the wells and are as rough as the real "
            "thing. The fields are simulated in order, each with the rasters and the fields "
            "before it merged into its super secondary. Put the best sampled field first.\n"
            "With only a reference grid, or the method 'Wells only', the first field is simulated "
            "from its wells alone, and the others still follow it. Markov model I is refused, as "
            "it inflates the variance.\n"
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
            *("SECONDARIES?", *shared.SOURCES, "MASK"),
            define.integer(
                "REALIZATIONS", tr("Realizations"), tr("How many maps of each field."), 20, 1
            ),
            *("SEED", "METHOD", define.described(variogram, f"{variogram.help()} {several}")),
            *("MEAN", "ERROR_FIELD", *shared.STATISTICS, "MAX_NEIGHBORS"),
            *(*shared.TRIMMING, *shared.BOUNDS),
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

    def run_job(self, call: Call) -> None:
        from ...engine.errors import InputError
        from ...engine.jobs.cosimulate import cosimulate
        from ...engine.jobs.primaries import share_out
        from ..command import command_of
        from ..reading import read_inputs, read_settings, require_grid
        from ..styles import VALUES

        require_grid(call)
        if not call.given("OUTPUT"):
            raise InputError(tr("Give OUTPUT a file for the realizations."))
        fields, monitor, reporting = call.fields("FIELDS"), call.monitor, call.given("REPORT")
        # A list of variograms is not one variogram, so it stays out of the shared settings.
        common = copy(call)
        common.parameters = {**call.parameters, "VARIOGRAM": None}
        settings = read_settings(common)
        lists = call.text("VARIOGRAM"), call.text("BOUNDS")
        simulation = cosimulate(
            share_out(read_inputs(call, fields), settings, fields, monitor, *lists),
            call.integer("REALIZATIONS"),
            call.integer("SEED"),
            call.targets("OUTPUT")["OUTPUT"],
            call.staging,
            monitor.part(0, 0.85 if reporting else 1),
            with_evidence=reporting,
        )
        if simulation.evidence is not None:
            from ...engine.report.simulation import simulation_report

            arguments = simulation, simulation.evidence, command_of(call), monitor.part(0.85, 1)
            call.write_text("REPORT", simulation_report(*arguments))
        variograms = (str(fit.model.cokriging.variogram) for fit in simulation.hierarchy.fits)
        call.results["FITTED_VARIOGRAM"] = "; ".join(variograms)
        title = tr("{fields} realizations").format(fields=", ".join(fields))
        call.present("OUTPUT", title, VALUES)
