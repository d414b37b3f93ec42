"""The report of suggested wells: where they are, and what each would gain."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..feedback import Monitor
from ..mapping.colour_scale import colour_stops
from ..mapping.suggestions import Suggestions
from ..text.translation import tr
from ..text.wording import number_text
from .cokriging import lead
from .figures import BLUE, tidy
from .page import Page
from .point_maps import PointPanel, draw_point_maps, open_with_points, point_maps_size
from .predictions import add_model_verdict, add_rows

_NOTICEABLE = 0.02


def suggestion_report(found: Suggestions, command: str, monitor: Monitor) -> str:
    survey = found.validated.fit.survey
    title = tr("Where to sample {field} next").format(field=survey.title)
    page = Page(title, lead(found.validated.fit), monitor, "questions.md#where-to-sample-next")
    _add_gain(page, found)
    page.heading(tr("Suggested wells"))
    name = tr("Standard deviation") if found.threshold is None else tr("Chance of the wrong side")
    stops = colour_stops(found.doubts)
    panels = [
        PointPanel(text.format(name=name), values, "OrRd", stops, found.positions)
        for text, values in zip((tr("{name}: now"), tr("{name}: afterwards")), found.doubts)
    ]
    size = point_maps_size(survey, found.judged)
    caption = tr("Rings are the suggestions, in order of worth, and crosses the wells.")
    where = tr(
        "They go where they cut the error most, so in a skewed field they crowd where values are "
        "high."
    )
    told = f"{caption} {where}" if found.threshold is None else caption
    open_with_points(page, told, panels[0], survey, found.judged)
    page.figure(caption, size, draw_point_maps, panels, survey, found.judged)
    caption = tr("What each further well gains. Where the curve flattens, more add little.")
    page.figure(caption, (9.4, 2.8), _draw_gains, found)
    x, y = (np.array([f"{value:.8g}" for value in axis]) for axis in found.positions.T)
    add_rows(page, {**found.columns, "x": x, "y": y})
    page.paragraph(
        tr(
            "The gains are those to expect if the model holds and the new wells are measured as "
            "the old ones were. Their values will change the picture, so run this again with them."
        )
    )
    add_model_verdict(page, found.validated)
    return page.finish(command)


def _add_gain(page: Page, found: Suggestions) -> None:
    count, (now, then) = len(found.rows), found.errors[[0, -1]]
    detail = tr("The map's expected error would fall from {now} to {then}.")
    detail, gain = detail.format(now=number_text(now), then=number_text(then)), 1 - then / now
    headline = tr("{count} more wells would cut the error by {gain:.1%}.")
    if found.misjudged is not None:
        now, then = found.misjudged[[0, -1]]
        headline = tr(
            "{count} more wells would cut the ground that is put on the wrong side of "
            "{threshold:g} from {now:.1%} of the map to {then:.1%}."
        )
        gain = 1 - then / now
    values = {"count": count, "gain": gain, "threshold": found.threshold, "now": now, "then": then}
    page.finding(headline.format(**values), detail, gain < _NOTICEABLE)


def _draw_gains(figure: Any, found: Suggestions) -> None:
    curves = {tr("Expected error"): found.errors}
    if found.misjudged is not None:
        curves[tr("On the wrong side (%)")] = 100 * found.misjudged
    for axes, name in zip(figure.subplots(1, len(curves), squeeze=False)[0], curves):
        axes.plot(curves[name], "o-", color=BLUE, markersize=3, linewidth=1)
        axes.xaxis.get_major_locator().set_params(integer=True)
        tidy(axes, tr("Further wells"), name)
