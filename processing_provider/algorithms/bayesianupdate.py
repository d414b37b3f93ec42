"""Prior, likelihood and update."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...engine.text.translation import tr
from .. import parameter_types as define
from .. import shared_parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ..algorithm_run import AlgorithmRun


class BayesianUpdate(Algorithm):
    ID, GROUP = "bayesianupdate", "analysis"

    def displayName(self) -> str:
        return tr("Bayesian updating")

    def shortHelpString(self) -> str:
        return tr(
            "Shows what each source of information says. The prior is kriged from the wells "
            "alone, the likelihood comes from the secondaries alone, and the update combines "
            "them. Where the two disagree, the secondaries may mislead.\n"
            "The update equals cokriging with the rasters at the cell only (Markov model I). "
            "All maps are in the primary's "
            "units, or their square."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        wells, rasters = tr("From the wells alone."), tr("From the secondaries alone.")
        self.add(
            *("INPUT", "FIELD", "SECONDARIES?", *shared.SOURCES, *shared.AREA, *shared.KRIGING),
            *(*shared.STATISTICS, "MAX_NEIGHBORS", *shared.VALUE_READING, *shared.BOUNDS),
            define.raster_output("PRIOR_MEAN", tr("Prior mean"), wells, main=True),
            define.raster_output("PRIOR_VARIANCE", tr("Prior variance"), wells, main=True),
            define.raster_output("LIKELIHOOD_MEAN", tr("Likelihood mean"), rasters, main=True),
            define.raster_output(
                "LIKELIHOOD_VARIANCE", tr("Likelihood variance"), rasters, main=True
            ),
            "ESTIMATE",
            "VARIANCE",
        )
        self.addOutput(QgsProcessingOutputNumber("CORRELATION", tr("Merged correlation")))
        self.addOutput(QgsProcessingOutputString("FITTED_VARIOGRAM", tr("Fitted variogram")))

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from ...engine.jobs import bayesianupdate as job
        from ..job_inputs import read_job
        from ..map_results import present_maps

        present_maps(run, job.run(*read_job(run), destinations, run.monitor))
