"""A moving-window trend."""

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


class Trend(Algorithm):
    ID, GROUP = "trend", "analysis"

    def displayName(self) -> str:
        return tr("Model a trend")

    def shortHelpString(self) -> str:
        return tr(
            "Smooths the wells with a Gaussian moving window, on the grid of any reference raster. "
            "Use it to see a regional trend. Cokriging follows one by itself, so it needs no "
            "trend made from the same wells.\n"
            "The variance is split into that of the trend, that of the residual, and twice their "
            "covariance. A trend that leaves little residual is following single wells.\n"
            "With a depth field there is also a vertical trend, and the two combined level by "
            "level: multiplied if no value is negative, and otherwise added."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            "INPUT",
            "FIELD",
            define.raster(
                "REFERENCE", tr("Reference grid"), tr("A raster whose grid the trend takes.")
            ),
            *shared.GRID,
            define.advanced(
                define.optional(
                    define.rasters(
                        "SECONDARIES",
                        tr("Secondary rasters"),
                        tr("Without a reference grid, the first of these sets the grid."),
                    )
                )
            ),
            define.advanced(
                define.optional(
                    define.flag(
                        "BEYOND_SECONDARIES",
                        tr("Leave to the secondaries what they explain"),
                        tr(
                            "Smooths only what the secondary rasters leave unexplained. Choose "
                            "it for a trend that will be cokriged with them."
                        ),
                        False,
                    )
                )
            ),
            *shared.AREA,
            *shared.FAULTS,
            define.number(
                "WINDOW",
                tr("Window"),
                tr(
                    "The Gaussian's standard deviation, in the grid's units, or metres on a "
                    "geographic grid. Empty has it chosen by cross-validation."
                ),
            ),
            define.optional(
                define.field("DEPTH_FIELD", tr("Depth field"), tr("Each sample's depth or level."))
            ),
            define.advanced(
                define.number(
                    "VERTICAL_WINDOW",
                    tr("Vertical window"),
                    tr("In the depth's units. Empty is automatic."),
                )
            ),
            define.advanced(
                define.integer(
                    "LEVELS", tr("Levels"), tr("Equal slices of the depth range."), 10, 1
                )
            ),
            *("DECLUSTER", "WEIGHT_FIELD", *shared.VALUE_READING),
            define.raster_output("OUTPUT", tr("Trend"), tr("The areal trend."), main=True),
            define.layer_output(
                "RESIDUALS", tr("Residuals"), tr("The wells, with trend and residual."), points=True
            ),
            define.layer_output(
                "VERTICAL", tr("Vertical trend"), tr("A row a level. It needs a depth field.")
            ),
            define.raster_output(
                "COMBINED", tr("Combined trend"), tr("A band a level. It needs a depth field.")
            ),
            "REPORT",
        )
        for name, label in self._numbers().items():
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def _numbers(self) -> dict[str, str]:
        return {
            "FITTED_WINDOW": tr("Window used"),
            "TREND_VARIANCE": tr("Variance of the trend"),
            "RESIDUAL_VARIANCE": tr("Variance of the residual"),
            "COVARIANCE": tr("Covariance of trend and residual"),
        }

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from ...engine.fitting.trend import TrendOptions
        from ...engine.jobs import trend as job
        from ..job_inputs import read_inputs
        from ..styles import VALUES, SignedPoints

        windows = run.number("WINDOW"), run.number("VERTICAL_WINDOW")
        options = TrendOptions(
            *windows,
            run.integer("LEVELS"),
            run.flag("DECLUSTER"),
            run.flag("BEYOND_SECONDARIES"),
            run.number("FAULT_SEPARATION"),
        )
        trend = job.run(read_inputs(run), options, destinations, run.monitor)
        run.results.update(zip(self._numbers(), (trend.areal.window, *trend.variances)))
        field, style = trend.survey.title, SignedPoints("residual", trend.variances[1] ** 0.5)
        run.present("OUTPUT", tr("{field} trend").format(field=field), VALUES)
        run.present("COMBINED", tr("{field} trend by level").format(field=field), VALUES)
        run.present("RESIDUALS", tr("{field} residuals").format(field=field), style)
