"""Experimental and fitted variograms."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString

from ...engine.text.choices import shape_names
from ...engine.text.translation import tr
from .. import parameter_types as define
from .. import shared_parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ..algorithm_run import AlgorithmRun


_SHAPES = None, "Sph", "Exp", "Gau", "Mat"


class Variogram(Algorithm):
    ID, GROUP = "variogram", "analysis"

    def displayName(self) -> str:
        return tr("Fit a variogram")

    def shortHelpString(self) -> str:
        return tr(
            "Measures how wells differ with distance and direction, and fits a model. With "
            "secondaries and the first method it is the variogram of the residual; otherwise "
            "that of the primary.\n"
            "The fit is the one that cokriging makes by itself: a nugget and up to three "
            "structures, from short to long. A given shape, number of structures, nugget or range "
            "asks for a simpler fit. Both maximize the likelihood of the wells, so the model need "
            "not pass through the plotted points.\n"
            "Its text output can be edited and given to cokriging, with the same inputs and method."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        automatic, plotted = tr("Automatic"), tr("For the plots and the table. Empty is automatic.")
        self.add(
            *("INPUT", "FIELD", "SECONDARIES?", *shared.SOURCES, "METHOD"),
            define.choice(
                "SHAPE",
                tr("Shape"),
                tr("How smooth the map is between nearby wells."),
                [automatic, *shape_names().values()],
            ),
            define.choice(
                "ANISOTROPY",
                tr("Anisotropy"),
                tr("Whether the range may depend on the direction."),
                [
                    automatic,
                    tr("Never: alike in all directions"),
                    tr("Always: longer in one direction"),
                ],
            ),
            define.integer(
                "STRUCTURES", tr("Nested structures"), tr("1 to 3, or 0 for automatic."), 0
            ),
            define.number(
                "NUGGET",
                tr("Fixed nugget"),
                tr("As a share of the transformed primary's variance. Empty is fitted."),
            ),
            define.number("RANGE", tr("Fixed range"), tr("The longest range. Empty is fitted.")),
            define.advanced(define.integer("LAGS", tr("Number of lags"), plotted, None, 1)),
            define.advanced(define.number("MAX_DISTANCE", tr("Maximum distance"), plotted)),
            define.advanced(
                define.number("AZIMUTH", tr("Azimuth of the first direction"), plotted)
            ),
            *(
                "MEAN",
                "ERROR_FIELD",
                "LOCAL_WEIGHTS",
                *shared.FAULTS,
                *shared.STATISTICS,
                *shared.VALUE_READING,
            ),
            define.layer_output(
                "OUTPUT",
                tr("Experimental variogram"),
                tr(
                    "A row for each direction and lag: azimuth (empty for all), distance, "
                    "semivariance, pairs and model."
                ),
                main=True,
            ),
            "REPORT",
        )
        self.addOutput(QgsProcessingOutputString("FITTED_VARIOGRAM", tr("Fitted variogram")))

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from dataclasses import replace

        from ...engine.fitting.classic.variogram_fit import FitOptions
        from ...engine.jobs import variogram as job
        from ..job_inputs import read_inputs, read_settings

        options = FitOptions(
            _SHAPES[run.integer("SHAPE")],
            run.integer("STRUCTURES") or None,
            (None, False, True)[run.integer("ANISOTROPY")],
            run.number("NUGGET"),
            run.number("RANGE"),
        )
        settings = replace(read_settings(run), fit=options)
        lags = run.integer("LAGS"), run.number("MAX_DISTANCE"), run.number("AZIMUTH")
        fit, found = job.run(read_inputs(run), settings, destinations, run.monitor, *lags)
        run.results["FITTED_VARIOGRAM"] = str(found.model)
        run.present("OUTPUT", tr("{field} variogram").format(field=fit.survey.title))
