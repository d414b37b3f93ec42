"""A survey that has faults, and how to ask any survey for them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..arrays import Array
from ..kriging.faults import Faults
from .fault_traces import FaultTraces
from .survey import Survey


@dataclass(frozen=True)
class FaultedSurvey(Survey):
    traces: FaultTraces | None = None


def traces_of(survey: Survey) -> FaultTraces | None:
    return survey.traces if isinstance(survey, FaultedSurvey) else None


def faults_of(survey: Survey) -> Faults | None:
    traces = traces_of(survey)
    return traces.faults if traces else None


def fault_lines_of(survey: Survey) -> Sequence[Array]:
    """In the grid's CRS, for drawing."""
    traces = traces_of(survey)
    return traces.lines if traces else ()
