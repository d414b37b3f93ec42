"""The cleaned wells, as the other jobs see them."""

from __future__ import annotations

from ..feedback import Monitor
from ..io.destinations import Destinations
from ..io.result_table import well_table
from ..model.pipeline import surveyed
from ..model.settings import Settings
from ..survey.inputs import Inputs
from ..survey.survey import Survey
from ..survey.well_columns import prepared_columns


def run(inputs: Inputs, settings: Settings, destinations: Destinations, monitor: Monitor) -> Survey:
    survey = surveyed(inputs, destinations, monitor.part(0, 0.7))
    columns = prepared_columns(survey, settings.decluster, monitor)
    replaced = [survey.field, *inputs.secondary_fields]
    destinations.table("OUTPUT", well_table(survey.member, columns, replaced), monitor)
    return survey
