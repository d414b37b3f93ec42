"""What all algorithms share: their groups, and the one place where errors are caught."""

from __future__ import annotations

from contextlib import ExitStack
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException

from ..engine.errors import SuperSecondaryError
from ..engine.manual.links import manual_url
from ..engine.text.credentials import without_secrets
from ..engine.text.translation import tr
from .core_limit import allowed_cores
from .dependencies import library_problem
from .dialog import roomy_dialog
from .shared_parameters import shared_parameter
from .sublayers import checkable

if TYPE_CHECKING:
    from ..engine.io.outputs.destinations import Destinations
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
        questions = {
            "data": tr("How do I get my data in?"),
            "mapping": tr("What is where? Make a map"),
            "sites": tr("What is at this site, and where next?"),
            "selection": tr("Which rasters help?"),
            "analysis": tr("How does the model work, and is it good?"),
            "simulation": tr("What might the ground look like?"),
        }
        # The toolbox sorts its groups by name.
        return f"{list(questions).index(self.GROUP) + 1}. {questions[self.GROUP]}"

    def helpUrl(self) -> str:
        return manual_url(f"algorithms.md#{self.ID}")

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return roomy_dialog(self, parent)

    def tags(self) -> list[str]:
        return tr("kriging,cokriging,geostatistics,interpolation,wells").split(",")

    def createInstance(self) -> Algorithm:
        return type(self)()

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> Any:
        return super().checkParameterValues(checkable(self, _plain(parameters)), context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        message = library_problem()
        try:
            if message is None:
                from ..engine.parallel.workers import running_job

                with running_job(allowed_cores(context)):
                    return self._results(_plain(parameters), context, feedback)
        except SuperSecondaryError as error:
            message = str(error)
        except MemoryError:
            message = tr("There is not enough memory. Use fewer secondaries or neighbours.")
        except Exception as error:
            message = library_problem(error)
            if message is None:
                raise
        # Raised out here, so that QGIS shows the message without the traceback that led to it.
        raise QgsProcessingException(without_secrets(message))

    def _results(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        from ..engine.io.outputs.staging import Staging
        from .algorithm_run import AlgorithmRun, monitor_of
        from .datum_choices import datum_choices
        from .lasting_crs import cache_for_parameters
        from .run_destinations import RunDestinations
        from .styles import keep_given_names

        cache_for_parameters(self, parameters, context)
        with monitor_of(feedback) as monitor:
            with ExitStack() as afterwards, Staging(monitor) as staging:
                run = AlgorithmRun(self, parameters, context, monitor, staging)
                destinations = RunDestinations(run)
                with datum_choices(context.transformContext(), monitor):
                    self.run_job(run, destinations)
                monitor.step(1)
                afterwards.enter_context(destinations.shown_afresh())
            written = destinations.written.items()
            run.results |= {key: target for key, target in written if self.parameterDefinition(key)}
            keep_given_names(context, self)
            run.prepare_layers()
        return run.results


def _plain(parameters: dict[str, Any]) -> dict[str, Any]:
    """QGIS cannot read NumPy's numbers, and would take the default in their place."""
    return {
        name: value.item() if type(value).__module__ == "numpy" and not value.shape else value
        for name, value in parameters.items()
    }
