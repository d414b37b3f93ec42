"""A fit with the evidence on it: what the log, the report, the panel and Python all show."""

from __future__ import annotations

from dataclasses import dataclass

from ..feedback import Monitor
from ..fitting.fit import Fit
from .cross_validation import Comparison, Scheme, compare_methods
from .expected_error import ErrorAssessment, assess_error
from .verdict import Finding, verdict, verdict_remedy


@dataclass(frozen=True)
class ValidatedFit:
    fit: Fit
    assessment: ErrorAssessment
    verdict: tuple[Finding, ...]

    def compared(self, monitor: Monitor, every: bool = True) -> Comparison:
        """On the same hidden wells. It takes a fit for each other method, so it is not free."""
        return compare_methods(self.fit, Scheme.LIKE_THE_MAP, self.assessment.folds, monitor, every)


def validate_fit(fit: Fit, monitor: Monitor, totals: bool = False) -> ValidatedFit:
    assessment = assess_error(fit, monitor)
    error, *others = found = verdict(fit, assessment, totals)
    monitor.conclude(f"{error.headline} {error.detail}", headline=error.headline)
    # Each caveat has been a warning, with its own remedy.
    count, remedy = len(fit.survey.caveats), verdict_remedy(fit, assessment)
    for finding in others[:count]:
        monitor.conclude(finding.headline, True, finding.headline)
    for finding in others[count:]:
        text = f"{finding.headline} {finding.detail}"
        monitor.conclude(text, finding.caution, finding.headline, remedy)
        remedy = None
    return ValidatedFit(fit, assessment, found)
