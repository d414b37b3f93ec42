"""Cross-validation in plain words, a table and plots."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..survey.distance_units import distance_text
from ..survey.survey import Survey
from ..text.translation import tr
from ..validation.cross_validation import Comparison, Scheme, Validation
from ..validation.parts import MapPart
from ..validation.validated_fit import ValidatedFit
from ..validation.verdict import help_verdict
from .figures import BLUE, GREY, ORANGE, make_logarithmic, needs_logarithm, plain, tidy
from .page import Page

_MOST_SUSPECTS = 200
# Errors within this ratio need no explaining.
_ALIKE = 1.1


def add_verdict(page: Page, validated: ValidatedFit, found: Comparison) -> None:
    for finding in (*validated.verdict, help_verdict(found)):
        page.finding(*finding)
    page.aside(tr("P10 to P90 is the range that should hold four true values in five."))
    assessment = validated.assessment
    errors = assessment.expected_error, assessment.beside_wells.rmse, found.chosen.rmse
    if max(errors) > _ALIKE * min(errors):
        page.aside(
            tr(
                "These errors differ because they are of different places: the whole map, beside "
                "the wells, and the wells that were hidden. For the map, use the expected error."
            )
        )


def add_parts(page: Page, validated: ValidatedFit) -> None:
    page.heading(tr("The intervals in each part of the map"), "trust.md#parts-of-the-map")
    if validated.fit.model.cokriging.local_deviation:
        page.paragraph(
            tr(
                "The wells show that the errors' size changes across the map, and it allows for "
                "that."
            )
        )
    rows = [
        [part.name, str(part.wells), f"{part.coverage:.0%}", _remark(part)]
        for part in validated.assessment.parts
    ]
    page.table([tr("Part"), tr("Hidden wells"), tr("Within P10–P90"), tr("Beyond chance")], rows)


def _remark(part: MapPart) -> str:
    if not part.judged:
        return tr("too few wells to tell")
    return tr("too narrow") if part.fails else "–"


def add_suspects(page: Page, survey: Survey) -> None:
    if not survey.suspects:
        return
    page.heading(tr("Suspect wells"), "trust.md#suspect-wells")
    page.paragraph(tr("Their neighbours and the secondaries make these values wildly unlikely."))
    header = [tr("Well"), "X", "Y", tr("Measured"), tr("Expected"), tr("In the map")]
    rows = [
        [
            s.label,
            f"{s.x:.8g}",
            f"{s.y:.8g}",
            s.written,
            s.expected,
            tr("used") if s.kept else tr("left out"),
        ]
        for s in survey.suspects[:_MOST_SUSPECTS]
    ]
    page.table(header, rows)


def add_validation(page: Page, found: Comparison, field: str) -> None:
    page.heading(tr("Cross-validation"), "trust.md#hiding-wells")
    if found.folds is None:
        text = tr(
            "Leave-one-out: each well was hidden in turn and predicted from the others. This is "
            "the error beside a well; between wells it is larger."
        )
    elif found.scheme is Scheme.BLOCKS:
        text = tr("Blocks of wells were hidden in {count} folds, and predicted from the others.")
        text = text.format(count=len(found.folds.members))
    else:
        text = tr(
            "{wells} wells on the map were hidden in turn, each with the neighbours that leave it "
            "as far from the rest as the map's cells are from wells: typically {distance}. They "
            "are worth about {count:.0f} independent checks."
        ).format(
            wells=len(found.folds.judged),
            distance=distance_text(float(np.median(found.folds.distances)), found.distance_unit),
            count=found.folds.independent,
        )
    page.paragraph(text)
    _add_non_detects(page, found.chosen)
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
    page.paragraph(
        tr(
            "These figures are in the field's own units. The correlations of the panel and of "
            "'Rank secondaries' are in scores, where extreme values weigh less."
        )
    )
    caption = tr(
        "Left: predictions of hidden wells. They rightly vary less than the measurements, as the "
        "best guess of an unsure value lies toward the middle. Middle: their errors. Right: how "
        "often intervals of each width held the measured value. Chance explains the grey band; "
        "below it they are too narrow, and above it wider than need be."
    )
    nndm_folds = found.folds if found.scheme is Scheme.LIKE_THE_MAP else None
    checks = nndm_folds.independent if nndm_folds else found.chosen.tried.sum()
    page.figure(caption, (9.4, 3.1), draw_validation, found.chosen, field, checks)


def _add_non_detects(page: Page, found: Validation) -> None:
    bounded = found.censored & found.tried
    if not bounded.any():
        return
    text = tr(
        "{count} of the hidden wells are non-detects, and {right} of those were predicted on the "
        "right side of their limit. In the figures below, each takes a value within its bounds, "
        "drawn from its prediction; the plot of predictions shows them in orange, at their limit."
    )
    right = (found.nearest == found.estimate)[bounded].sum()
    page.paragraph(text.format(count=bounded.sum(), right=right))


def draw_validation(figure: Any, found: Validation, field: str, checks: float) -> None:
    scatter, histogram, accuracy = figure.subplots(1, 3)
    estimate, measured = found.estimate[found.tried], found.measured[found.tried]
    size = float(np.clip(2000 / len(measured), 2, 16))
    shown, colours = measured, np.where(found.censored[found.tried], ORANGE, BLUE).tolist()
    if found.ranges is not None:
        low, high = found.ranges[found.tried].T
        shown = np.where(np.isfinite(high), high, np.where(np.isfinite(low), low, measured))
    scatter.scatter(estimate, shown, s=size, c=colours, alpha=0.7, linewidths=0)
    ends = [min(estimate.min(), shown.min()), max(estimate.max(), shown.max())]
    scatter.plot(ends, ends, color=GREY, linewidth=1)
    if estimate.min() > 0 and needs_logarithm(shown):
        make_logarithmic(scatter, "xy")
    tidy(scatter, tr("Predicted"), tr("Measured"), plain(field))

    histogram.hist(
        estimate - measured, int(np.clip(np.sqrt(len(measured)) * 1.5, 5, 40)), color=BLUE
    )
    histogram.axvline(0, color=GREY, linewidth=1)
    tidy(histogram, tr("Predicted less measured"), tr("Wells"), tr("Errors"))

    claimed = np.linspace(0, 1, 21)
    held = (np.abs(found.rank[found.tried] - 0.5) <= claimed[:, None] / 2) @ found.weights[
        found.tried
    ]
    chance = 1.645 * np.sqrt(claimed * (1 - claimed) / checks)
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
