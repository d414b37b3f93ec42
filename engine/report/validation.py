"""Cross-validation in plain words, a table and plots."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..jobs.crossvalidate import Comparison, Validation
from ..spatial.methods import Method
from ..translation import tr
from .figures import BLUE, GREY, plain, tidy
from .page import Page, number_text

NOTICEABLE = 0.05


def add_verdict(page: Page, found: Comparison) -> None:
    page.finding(*help_verdict(found))
    page.finding(*interval_verdict(found.chosen))
    chosen = found.chosen
    if chosen.rmse > 0.95 * chosen.measured[chosen.tried].std():
        detail = tr("At hidden wells it is hardly closer than the wells' average would be.")
        page.finding(tr("The map predicts little."), detail, caution=True)
    page.warnings()


def help_verdict(found: Comparison) -> tuple[str, str, bool]:
    """A headline, its evidence, and whether it calls for caution."""
    chosen, alone = found.chosen, found.of(Method.WELLS_ONLY)
    error = number_text(chosen.rmse)
    if alone is None or alone is chosen:
        detail = tr("The typical error at a hidden well is {error}.").format(error=error)
        best = min(found.all, key=lambda entry: entry.rmse)
        better = best.rmse < (1 - NOTICEABLE) * chosen.rmse
        if better:
            text = tr("With the secondaries ({method}) it would be {error}.")
            detail += " " + text.format(method=best.label, error=number_text(best.rmse))
        return tr("This map uses the wells alone."), detail, better
    gain = 1 - chosen.rmse / alone.rmse
    detail = tr(
        "The typical error at a hidden well is {error}, against {alone} from the wells alone."
    ).format(error=error, alone=number_text(alone.rmse))
    if gain >= NOTICEABLE:
        return tr("The secondaries cut the error by {gain:.0%}.").format(gain=gain), detail, False
    if gain > -NOTICEABLE:
        return tr("The secondaries made little difference."), detail, True
    return tr("The secondaries raised the error by {loss:.0%}.").format(loss=-gain), detail, True


def interval_verdict(chosen: Validation) -> tuple[str, str, bool]:
    count, coverage = int(chosen.tried.sum()), chosen.coverage
    detail = tr(
        "{coverage:.0%} of {count} hidden wells fell between their P10 and P90, where 80% should."
    ).format(coverage=coverage, count=count)
    if count < 20:
        return tr("There are too few wells to check the intervals."), detail, True
    # What chance alone would allow, but never fussier than five points.
    if abs(coverage - 0.8) <= max(1.645 * np.sqrt(0.8 * 0.2 / count), 0.05):
        return tr("The intervals can be trusted."), detail, False
    if coverage < 0.8:
        return tr("The intervals are too narrow: the map is less sure than it says."), detail, True
    return tr("The intervals are on the wide side."), detail, True


def add_validation(page: Page, found: Comparison, field: str) -> None:
    page.heading(tr("Cross-validation"))
    if found.folds is None:
        page.paragraph(
            tr(
                "Each well was hidden in turn and predicted from the others. Far from any well, "
                "errors are larger than these."
            )
        )
    else:
        text = tr("Blocks of wells were hidden in {count} folds, and predicted from the others.")
        page.paragraph(text.format(count=len(np.unique(found.folds))))
    page.table(
        [
            tr("Method"),
            tr("Typical error (RMSE)"),
            tr("Bias"),
            tr("Correlation"),
            tr("Within P10–P90"),
        ],
        [[e.label, e.rmse, e.bias, f"{e.correlation:.2f}", f"{e.coverage:.0%}"] for e in found.all],
        marked=[entry is found.chosen for entry in found.all].index(True),
    )
    caption = tr(
        "Left: predictions of hidden wells. Middle: their errors. Right: how often intervals of "
        "each width held the measured value; below the band they are too narrow."
    )
    page.figure(caption, (9.4, 3.1), draw_validation, found.chosen, field)


def draw_validation(figure: Any, found: Validation, field: str) -> None:
    scatter, histogram, accuracy = figure.subplots(1, 3)
    estimate, measured = found.estimate[found.tried], found.measured[found.tried]
    size = float(np.clip(2000 / len(measured), 2, 16))
    scatter.scatter(estimate, measured, s=size, color=BLUE, alpha=0.7, linewidths=0)
    ends = [min(estimate.min(), measured.min()), max(estimate.max(), measured.max())]
    scatter.plot(ends, ends, color=GREY, linewidth=1)
    tidy(scatter, tr("Predicted"), tr("Measured"), plain(field))

    histogram.hist(
        estimate - measured, int(np.clip(np.sqrt(len(measured)) * 1.5, 5, 40)), color=BLUE
    )
    histogram.axvline(0, color=GREY, linewidth=1)
    tidy(histogram, tr("Predicted less measured"), tr("Wells"), tr("Errors"))

    claimed = np.linspace(0, 1, 21)
    held = (np.abs(found.rank[found.tried] - 0.5) <= claimed[:, None] / 2).mean(1)
    chance = 1.645 * np.sqrt(claimed * (1 - claimed) / len(measured))
    accuracy.fill_between(
        claimed, claimed - chance, claimed + chance, color=GREY, alpha=0.25, linewidth=0
    )
    accuracy.plot(claimed, held, "o-", color=BLUE, markersize=3, linewidth=1)
    accuracy.set(xlim=(0, 1), ylim=(0, 1))
    tidy(
        accuracy,
        tr("Probability claimed"),
        tr("Share of wells held"),
        tr("Accuracy of the intervals"),
    )
