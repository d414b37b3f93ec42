"""How far a map can be trusted, in words."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..kriging.methods import Method
from ..translation import tr
from ..wording import number_text
from .validation import Comparison, Validation

NOTICEABLE = 0.05


class Finding(NamedTuple):
    headline: str
    detail: str
    caution: bool


def verdict(found: Comparison) -> tuple[Finding, ...]:
    chosen = found.chosen
    findings = [help_verdict(found), interval_verdict(chosen)]
    if chosen.rmse > 0.95 * chosen.measured[chosen.tried].std():
        detail = tr("At hidden wells it is hardly closer than the wells' average would be.")
        findings.append(Finding(tr("The map predicts little."), detail, True))
    return tuple(findings)


def help_verdict(found: Comparison) -> Finding:
    chosen, alone = found.chosen, found.of(Method.WELLS_ONLY)
    error = number_text(chosen.rmse)
    if alone is None or alone is chosen:
        detail = tr("The typical error at a hidden well is {error}.").format(error=error)
        best = min(found.all, key=lambda entry: entry.rmse)
        better = best.rmse < (1 - NOTICEABLE) * chosen.rmse
        if better:
            text = tr("With the secondaries ({method}) it would be {error}.")
            detail += " " + text.format(method=best.label, error=number_text(best.rmse))
        return Finding(tr("This map uses the wells alone."), detail, better)
    gain = 1 - chosen.rmse / alone.rmse
    detail = tr(
        "The typical error at a hidden well is {error}, against {alone} from the wells alone."
    ).format(error=error, alone=number_text(alone.rmse))
    if gain >= NOTICEABLE:
        return Finding(
            tr("The secondaries cut the error by {gain:.0%}.").format(gain=gain), detail, False
        )
    if gain > -NOTICEABLE:
        return Finding(tr("The secondaries made little difference."), detail, True)
    return Finding(
        tr("The secondaries raised the error by {loss:.0%}.").format(loss=-gain), detail, True
    )


def interval_verdict(chosen: Validation) -> Finding:
    count, coverage = int(chosen.tried.sum()), chosen.coverage
    detail = tr(
        "{coverage:.0%} of {count} hidden wells fell between their P10 and P90, where 80% should."
    ).format(coverage=coverage, count=count)
    if count < 20:
        return Finding(tr("There are too few wells to check the intervals."), detail, True)
    # What chance alone would allow, but never fussier than five points.
    if abs(coverage - 0.8) <= max(1.645 * np.sqrt(0.8 * 0.2 / count), 0.05):
        return Finding(tr("The intervals can be trusted."), detail, False)
    if coverage < 0.8:
        return Finding(
            tr("The intervals are too narrow: the map is less sure than it says."), detail, True
        )
    return Finding(tr("The intervals are on the wide side."), detail, True)
