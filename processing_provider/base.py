"""What all algorithms share: their groups, and the one place where errors are caught."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException

from ..engine.errors import SuperSecondaryError
from ..engine.translation import tr
from .dependencies import missing_library_message
from .shared_parameters import shared_parameter
from .sublayers import with_sublayers

if TYPE_CHECKING:
    from ..engine.io.destinations import Destinations
    from .algorithm_run import AlgorithmRun


class Algorithm(QgsProcessingAlgorithm):
    ID = ""
    GROUP = ""

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        """Gather the inputs, call the job, and leave its numbers and styles in the run."""
        raise NotImplementedError

    def add(self, *parameters: Any) -> None:
        """Definitions, or the names of shared ones. A trailing ? makes a shared one optional."""
        for parameter in parameters:
            self.addParameter(
                shared_parameter(parameter) if isinstance(parameter, str) else parameter
            )

    def name(self) -> str:
        return self.ID

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return {
            "mapping": tr("Mapping"),
            "data": tr("Data"),
            "analysis": tr("Analysis"),
            "selection": tr("Choosing secondaries"),
            "simulation": tr("Simulation"),
        }[self.GROUP]

    def tags(self) -> list[str]:
        return tr("kriging,cokriging,geostatistics,interpolation,wells").split(",")

    def createInstance(self) -> Algorithm:
        return type(self)()

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> Any:
        opened = {name: with_sublayers(value) for name, value in parameters.items()}
        return super().checkParameterValues(opened, context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        try:
            from ..engine.io.staging import Staging
            from ..engine.kriging.blas_threads import single_threaded_blas
            from .algorithm_run import AlgorithmRun
            from .run_destinations import RunDestinations

            with single_threaded_blas(), Staging() as staging:
                run = AlgorithmRun(self, parameters, context, feedback, staging)
                destinations = RunDestinations(run)
                self.run_job(run, destinations)
                run.results |= {
                    key: target
                    for key, target in destinations.written.items()
                    if self.parameterDefinition(key)
                }
                run.monitor.step(1)
            run.prepare_layers()
            return run.results
        except SuperSecondaryError as error:
            message: str | None = str(error)
        except MemoryError:
            message = tr("There is not enough memory. Use fewer secondaries or neighbours.")
        except ImportError as error:
            message = missing_library_message(error)
            if message is None:
                raise
        # Raised out here, so that QGIS shows the message without the traceback that led to it.
        raise QgsProcessingException(message)
