"""The cleaned wells, as the other jobs see them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..feedback import Monitor
from ..fitting.settings import Settings
from ..io.outputs.destinations import Destinations
from ..io.outputs.result_table import well_table
from ..pipeline import load_and_screen
from ..python import options as shared
from ..python.call import Call
from ..python.function import public
from ..python.output_paths import OutputsLike
from ..python.rasters import RastersLike
from ..python.results import JobResult, table_output
from ..python.wells import WellsLike
from ..survey.inputs import Inputs
from ..survey.survey import Survey
from ..survey.well_columns import prepared_columns

if TYPE_CHECKING:
    from typing_extensions import Unpack


def run(inputs: Inputs, settings: Settings, destinations: Destinations, monitor: Monitor) -> Survey:
    survey = load_and_screen(inputs, destinations, monitor.part(0, 0.7))
    columns = prepared_columns(survey, settings.decluster, monitor)
    replaced = [survey.field, *inputs.secondary_fields, *survey.readings.stated]
    destinations.table("OUTPUT", well_table(survey.member, columns, replaced), monitor)
    return survey


class _Options(shared.SourceOptions, shared.FieldsOption, total=False):
    pass


@dataclass(frozen=True)
class PreparedResult(JobResult):
    output = table_output()


@public(_Options, PreparedResult)
def preparewells(
    call: Call,
    wells: WellsLike,
    field: str,
    secondaries: RastersLike = (),
    outputs: OutputsLike = None,
    **options: Unpack[_Options],
) -> PreparedResult:
    """Give the wells as the other functions see them: cleaned, weighted and scored."""
    run(*call.job(wells, field, secondaries), call.destinations, call.monitor)
    return PreparedResult()
