"""The cleaned wells as a layer."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.text.translation import tr
from .. import parameter_types as define
from .. import shared_parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ...engine.io.outputs.destinations import Destinations
    from ..algorithm_run import AlgorithmRun


class PrepareWells(Algorithm):
    ID, GROUP = "preparewells", "data"

    def displayName(self) -> str:
        return tr("Prepare wells")

    def shortHelpString(self) -> str:
        return tr(
            "Shows the wells as the other algorithms see them: missing values skipped, coincident "
            "points averaged, and text read as numbers.\n"
            "Each well gets the number of features averaged into it (features), its declustering "
            "weight (weight, averaging 1), the primary's normal score (score), and each "
            "secondary's value and normal score."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            *("INPUT", "FIELD", "SECONDARIES?", "SECONDARY_FIELDS", *shared.SOURCES),
            *("DECLUSTER", "WEIGHT_FIELD", *shared.VALUE_READING),
            define.layer_output(
                "OUTPUT", tr("Prepared wells"), tr("One point a well."), points=True, main=True
            ),
        )

    def run_job(self, run: AlgorithmRun, destinations: Destinations) -> None:
        from ...engine.jobs import preparewells as job
        from ..job_inputs import read_job
        from ..styles import SignedPoints

        survey = job.run(*read_job(run), destinations, run.monitor)
        title = tr("{field} wells").format(field=survey.title)
        run.present("OUTPUT", title, SignedPoints("score", 1.0))
