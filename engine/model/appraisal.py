"""A fit with the evidence on it: what the log, the report, the panel and Python all show."""

from __future__ import annotations

from dataclasses import dataclass

from ..feedback import Monitor
from .fitting import Fit
from .trust import Trust, weigh_trust
from .validation import Comparison, Scheme, compare_methods
from .verdict import Finding, verdict, verdict_remedy


@dataclass(frozen=True)
class Appraisal:
    fit: Fit
    trust: Trust
    verdict: tuple[Finding, ...]

    def compared(self, monitor: Monitor, every: bool = True) -> Comparison:
        """On the same hidden wells. It takes a fit for each other method, so it is not free."""
        return compare_methods(self.fit, Scheme.LIKE_THE_MAP, self.trust.hiding, monitor, every)


def appraise(fit: Fit, monitor: Monitor) -> Appraisal:
    trust = weigh_trust(fit, monitor)
    error, *others = found = verdict(fit, trust)
    monitor.conclude(f"{error.headline} {error.detail}", headline=error.headline)
    remedy = verdict_remedy(fit, trust)
    for finding in others:
        text = f"{finding.headline} {finding.detail}"
        monitor.conclude(text, finding.caution, finding.headline, remedy)
        remedy = None
    return Appraisal(fit, trust, found)
