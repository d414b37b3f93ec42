"""Cross-validation in plain words, a table and plots."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..model.validation import Comparison, Validation
from ..model.verdict import verdict
from ..translation import tr
from .figures import BLUE, GREY, plain, tidy
from .page import Page


def add_verdict(page: Page, found: Comparison) -> None:
    for finding in verdict(found):
        page.finding(*finding)
    page.warnings()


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
