"""What is wrong with the wells' values in a way that hidden wells cannot show."""

from __future__ import annotations

from typing import NamedTuple

from ...feedback import Monitor
from ...text.notes import Remedy, Severity


class Caveat(NamedTuple):
    """`text` is the warning, and `headline` what it makes of the verdict."""

    headline: str
    text: str
    severity: Severity = Severity.CAUTION
    remedy: Remedy | None = None

    def warn(self, monitor: Monitor) -> None:
        monitor.warn(self.text, self.severity, self.remedy)
