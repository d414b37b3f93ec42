"""Experimental and fitted variograms."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString

from ...engine.translation import tr
from .. import definitions as define
from .. import parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ..call import Call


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
            "The fit is the one that cokriging makes by itself. It picks the shape, and takes "
            "anisotropy or a second structure only when the wells support it. It maximizes the "
            "likelihood of the wells, so it need not pass through the plotted points.\n"
            "Its text output can be edited and given to cokriging, with the same inputs and method."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        automatic, plotted = tr("Automatic"), tr("For the plots and the table. Empty is automatic.")
        self.add(
            *("INPUT", "FIELD", "SECONDARIES?", *shared.SOURCES, "METHOD"),
            define.choice(
                "SHAPE",
                tr("Shape"),
                tr("Gaussian and Matérn give smoother maps."),
                [automatic, tr("Spherical"), tr("Exponential"), tr("Gaussian"), tr("Matérn 3/2")],
            ),
            define.choice(
                "ANISOTROPY",
                tr("Anisotropy"),
                tr("Whether the range may depend on the direction."),
                [automatic, tr("Never"), tr("Always")],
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
            *("MEAN", "ERROR_FIELD", *shared.STATISTICS, *shared.TRIMMING),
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

    def run_job(self, call: Call) -> None:
        from dataclasses import replace

        from ...engine.jobs.fitting import fit_survey
        from ...engine.jobs.variogram import explore_variogram
        from ...engine.spatial.fitting import FitOptions
        from ..command import command_of
        from ..reading import read_settings, read_survey
        from ..tables import write_table

        options = FitOptions(
            _SHAPES[call.integer("SHAPE")],
            call.integer("STRUCTURES") or None,
            (None, False, True)[call.integer("ANISOTROPY")],
            call.number("NUGGET"),
            call.number("RANGE"),
        )
        settings, monitor = replace(read_settings(call), fit=options), call.monitor
        fit = fit_survey(read_survey(call), settings, monitor.part(0.1, 0.8))
        lags = call.integer("LAGS"), call.number("MAX_DISTANCE"), call.number("AZIMUTH")
        found = explore_variogram(fit, monitor, *lags)
        if call.given("REPORT"):
            from ...engine.report.analysis import variogram_report

            call.write_text("REPORT", variogram_report(fit, found, command_of(call), monitor))
        write_table(call, "OUTPUT", found.columns)
        call.results["FITTED_VARIOGRAM"] = str(found.model)
        call.present("OUTPUT", tr("{field} variogram").format(field=fit.survey.field))
