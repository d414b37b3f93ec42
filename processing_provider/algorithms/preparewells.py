"""The cleaned wells as a layer."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...engine.translation import tr
from .. import definitions as define
from .. import parameters as shared
from ..base import Algorithm

if TYPE_CHECKING:
    from ..call import Call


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
            *("DECLUSTER", "WEIGHT_FIELD", *shared.TRIMMING),
            define.layer_output(
                "OUTPUT", tr("Prepared wells"), tr("One point a well."), points=True, main=True
            ),
        )

    def run_job(self, call: Call) -> None:
        from ...engine.jobs.preparewells import prepared_columns
        from ..reading import read_survey
        from ..styles import SignedPoints
        from ..tables import write_wells

        survey = read_survey(call, 0.7)
        columns = prepared_columns(survey, call.flag("DECLUSTER"), call.monitor)
        replaced = [survey.field, *call.fields("SECONDARY_FIELDS")]
        write_wells(call, "OUTPUT", survey.member, columns, replaced)
        title = tr("{field} wells").format(field=survey.field)
        call.present("OUTPUT", title, SignedPoints("score", 1.0))
