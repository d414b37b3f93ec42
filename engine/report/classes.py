"""The report of a map of classes: the verdict first, then its evidence."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..feedback import Monitor
from ..fitting.class_model import ClassModel
from ..mapping.class_maps import ClassMaps
from ..mapping.products import map_title
from ..selection.pairwise import input_names
from ..text.class_colours import class_colour
from ..text.translation import tr
from ..validation.class_validation import ClassValidation
from .figures import BLUE, GREY, plain, tidy
from .maps import MapPanel, draw_maps, maps_size, open_with_map
from .page import Page

# More classes than this have no room for their names in a figure; the tables name them.
_MOST_NAMED = 16


def classes_report(
    model: ClassModel, found: ClassValidation, maps: ClassMaps, command: str, monitor: Monitor
) -> str:
    survey = model.survey
    lead = tr("Wells: {wells:,} from '{name}'. Classes: {classes}. Secondaries: {count}.").format(
        wells=len(survey.xy),
        name=survey.name,
        classes=len(found.names),
        count=len(set(input_names(model.fits[0].scored))),
    )
    page = Page(map_title(survey.quantity), lead, monitor, "classes.md#classes")
    for finding in found.verdict:
        page.finding(*finding)
    _add_maps(page, model, maps)
    _add_classes(page, model, maps)
    _add_validation(page, found)
    return page.finish(command)


def _add_maps(page: Page, model: ClassModel, maps: ClassMaps) -> None:
    names = model.classes.names
    step = -(-len(names) // _MOST_NAMED)
    legend = tuple(
        ("" if place % step else plain(name, 20 if len(names) > 6 else 40), class_colour(place))
        for place, name in enumerate(names)
    )
    likeliest = MapPanel(tr("Likeliest class"), maps.likeliest, classes=legend)
    open_with_map(page, tr("Dots are wells."), likeliest, model.survey)
    title = tr("Probability of the likeliest class")
    panels = [MapPanel(title, maps.confidence, "Blues", limits=(1 / len(names), 1))]
    page.heading(tr("Maps"))
    caption = tr("Where it is pale, another class is nearly as likely.")
    marks = model.survey.position, 2, None, model.survey.fault_lines
    page.figure(caption, maps_size(panels), draw_maps, panels, *marks)
    for name, fit in zip(model.classes.names, model.fits):
        if fit.of_faults:
            page.paragraph(f"{name}. {fit.of_faults}")


def _add_classes(page: Page, model: ClassModel, maps: ClassMaps) -> None:
    classes = model.classes
    likeliest, expected = maps.totals / maps.totals[0].sum()
    columns = classes.names, classes.codes, np.count_nonzero(classes.shares, axis=1)
    page.heading(tr("Classes"))
    page.table(
        [
            tr("Class"),
            tr("Code"),
            tr("Wells"),
            tr("Likeliest in"),
            tr("Expected share of the cells"),
        ],
        [
            [name, str(code), int(wells), f"{mapped:.1%}", f"{share:.1%}"]
            for name, code, wells, mapped, share in zip(*columns, likeliest, expected)
        ],
    )
    page.paragraph(
        tr(
            "For areas, use the expected share, which sums the probabilities: a map of the "
            "likeliest class shrinks the rare ones."
        )
    )


def _add_validation(page: Page, found: ClassValidation) -> None:
    page.heading(tr("Cross-validation"), "trust.md#hiding-wells")
    text = tr(
        "Wells were hidden with their neighbours, so that they lay as far from the other wells as "
        "the mapped cells do. The Brier score of their probabilities is {score:.3f}: 0 is perfect, "
        "and the classes' overall shares would score {plain:.3f}."
    )
    page.paragraph(text.format(score=found.brier_score, plain=found.plain_score))
    page.paragraph(
        tr("Confusion matrix: hidden wells by their true class (rows) and the likeliest (columns).")
    )
    rows = [
        [name, *(f"{round(count, 1):g}" for count in row), f"{row[i] / row.sum():.0%}"]
        for i, (name, row) in enumerate(zip(found.names, found.confusion))
        if row.any()
    ]
    page.table([tr("True class"), *found.names, tr("Found")], rows)
    caption = tr(
        "Reliability: how often a class was the true one, against the probability that it was "
        "given. Honest probabilities lie near the line. Larger dots stand for more wells."
    )
    page.figure(caption, (4.4, 4.0), draw_reliability, found)


def draw_reliability(figure: Any, found: ClassValidation) -> None:
    axes, (claimed, observed, counts) = figure.subplots(), found.reliability
    axes.plot([0, 1], [0, 1], color=GREY, linewidth=1)
    axes.plot(claimed, observed, color=BLUE, linewidth=1)
    axes.scatter(claimed, observed, 12 + 150 * counts / counts.max(), color=BLUE, clip_on=False)
    axes.set(xlim=(0, 1), ylim=(0, 1))
    tidy(axes, tr("Probability claimed"), tr("Share that came true"), tr("Reliability"))
