"""A fit with the evidence on it: what the report, the panel and Python all show."""

from __future__ import annotations

from dataclasses import dataclass

from ..feedback import Monitor
from .fitting import Fit
from .responses import ResponseCurve, response_curves
from .validation import Comparison, compare_methods
from .variography import Variography, explore_variogram
from .verdict import Finding, verdict

VALIDATED_WELLS = 3000


@dataclass(frozen=True)
class Appraisal:
    fit: Fit
    comparison: Comparison
    variography: Variography
    verdict: tuple[Finding, ...]
    responses: list[ResponseCurve]


def appraise(fit: Fit, monitor: Monitor) -> Appraisal:
    comparison = compare_methods(fit, monitor, most=VALIDATED_WELLS)
    return Appraisal(
        fit, comparison, explore_variogram(fit, monitor), verdict(comparison), response_curves(fit)
    )
