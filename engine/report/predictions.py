"""The report of predictions at points or over polygons, with any blind test."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..mapping.blind_test import BlindTest
from ..mapping.predictions import Predictions
from ..mapping.products import unit_fields
from ..text.translation import tr
from ..text.wording import number_text
from ..validation.validated_fit import ValidatedFit
from .cokriging import lead
from .figures import BLUE, FONT_SIZE, GREY, ORANGE, plain, tidy
from .page import OPENING_WIDTH, Page
from .point_maps import PointPanel, draw_point_maps, open_with_points, point_maps_size

_MOST_NAMED, _MOST_ROWS, _MOST_BARS = 4, 50, 300
_NAMED = "estimate", "p10", "p90"


def prediction_report(found: Predictions, command: str, monitor: Monitor) -> str:
    field = found.validated.fit.survey.title
    title = tr("{field} at '{name}'").format(field=field, name=found.name)
    page = Page(title, lead(found.validated.fit), monitor)
    if found.test is not None:
        _add_test_verdict(page, found.test)
    _add_gist(page, found)
    add_model_verdict(page, found.validated)
    _add_figures(page, found)
    if found.test is not None:
        page.heading(tr("Blind test"), "questions.md#a-blind-test")
        caption = tr(
            "Left: each target's measured value against its prediction. Right: the same with "
            "P10 to P90, in order; one dot in five should miss its bar, and those are orange."
        )
        page.figure(caption, (9.4, 3.4), _draw_test, found.test, field)
    return page.finish(command)


def _add_gist(page: Page, found: Predictions) -> None:
    columns = found.columns
    rows = np.flatnonzero(np.isfinite(columns["estimate"]))
    if len(rows) <= _MOST_NAMED:
        text = tr("Row {row}: {estimate}, likely between {p10} and {p90}")
        items = [
            text.format(row=row + 1, **{key: number_text(columns[key][row]) for key in _NAMED})
            for row in rows
        ]
        page.finding(
            tr("Predictions"), tr("Four true values in five fall in such a range."), items=items
        )
        return
    low, high = map(number_text, np.quantile(columns["estimate"][rows], [0, 1]))
    headline = tr("{count:,} predictions run from {low} to {high}.")
    detail = tr("The likely size of their error is typically {deviation}.")
    page.finding(
        headline.format(count=len(rows), low=low, high=high),
        detail.format(deviation=number_text(np.median(columns["deviation"][rows]))),
    )


def add_model_verdict(page: Page, validated: ValidatedFit) -> None:
    page.aside(tr("Of the whole map that the same model gives:"))
    for finding in validated.verdict:
        page.finding(*finding)


def add_rows(page: Page, columns: Mapping[str, Array]) -> None:
    count = len(next(iter(columns.values())))
    page.table(list(columns), zip(*(values[:_MOST_ROWS].tolist() for values in columns.values())))
    if count > _MOST_ROWS:
        text = tr("These are the first {shown} of {count:,} rows. The output layer has all.")
        page.paragraph(text.format(shown=_MOST_ROWS, count=count))


def _add_test_verdict(page: Page, test: BlindTest) -> None:
    count = len(test.measured)
    detail = tr(
        "The typical error (RMSE) at {count:,} targets is {rmse}, where {stated} was expected, and "
        "the bias is {bias}. {coverage:.0%} fell between their P10 and P90, where 80% should."
    ).format(
        count=count,
        coverage=test.coverage,
        **{name: number_text(getattr(test, name)) for name in ("rmse", "stated", "bias")},
    )
    # Neighbouring targets err together, so however many there are, some miss is chance.
    slack = max(1.645 * np.sqrt(0.8 * 0.2 / count), 0.07)
    if count < 10:
        headline = tr("The blind test has too few targets to judge the intervals.")
    elif test.coverage < 0.8 - slack or test.rmse > (1.3 + 1.2 / np.sqrt(count)) * test.stated:
        headline = tr("The blind test shows larger errors than were stated.")
    elif test.coverage > 0.8 + slack:
        headline = tr("The blind test shows smaller errors than were stated.")
    else:
        page.finding(tr("The blind test bears the predictions out."), detail)
        return
    page.finding(headline, detail, True)


def _add_figures(page: Page, found: Predictions) -> None:
    columns, survey = found.columns, found.validated.fit.survey
    topic = "questions.md#over-polygons" if found.positions is None else "questions.md#at-points"
    page.heading(tr("Predictions"), topic)
    text = tr(
        "The deviation is the likely size of the estimate's error. One true value in ten should "
        "fall below p10, and one in ten above p90."
    )
    if found.threshold is not None:
        above = tr("The probability is that of exceeding {threshold:g}.")
        text += " " + above.format(threshold=found.threshold)
    page.paragraph(text)
    if found.positions is None:
        page.paragraph(
            tr(
                "These are of each polygon's mean, which is surer than any one place in it. A "
                "total is the mean times data_area, in the grid's units squared, or square metres "
                "on a geographic grid. Totals may be added; their deviations and P10s may not."
            )
        )
        if units := dict(unit_fields(survey.quantity, 1, survey.grid)):
            text = tr("Means are in {unit}, and totals in {total_unit}.")
            page.paragraph(text.format(**{name: unit[0] for name, unit in units.items()}))
        caption = tr("Each polygon's mean, with P10 to P90.")
        page.main_figure(caption, (OPENING_WIDTH, 3.6), _draw_polygons, columns, survey.title)
    else:
        panel = PointPanel(tr("{field} estimate").format(field=survey.title), columns["estimate"])
        caption = tr("Coloured dots are the targets, and crosses the wells.")
        open_with_points(page, caption, panel, survey, found.positions)
        panels = [PointPanel(tr("Standard deviation"), columns["deviation"], "OrRd")]
        width, height = point_maps_size(survey, found.positions)
        page.figure(caption, (width / 2, height), draw_point_maps, panels, survey, found.positions)
    rows = np.arange(1, len(columns["estimate"]) + 1)
    shown = {name: values for name, values in columns.items() if name != "total_dev"}
    add_rows(page, {tr("Row"): rows, **shown})


def _draw_polygons(figure: Any, columns: Mapping[str, Array], field: str) -> None:
    axes, rows = figure.subplots(), np.flatnonzero(np.isfinite(columns["estimate"]))
    rows = rows[:: -(-len(rows) // _MOST_BARS)]
    axes.vlines(rows + 1, columns["p10"][rows], columns["p90"][rows], color=GREY)
    axes.scatter(rows + 1, columns["estimate"][rows], s=16, color=BLUE, zorder=3)
    axes.xaxis.get_major_locator().set_params(integer=True, min_n_ticks=1)
    tidy(axes, tr("Row"), plain(field))


def _draw_test(figure: Any, test: BlindTest, field: str) -> None:
    scatter, bars = figure.subplots(1, 2, gridspec_kw={"width_ratios": [1, 1.8]})
    order = np.argsort(test.estimate)
    some, size = order[:: -(-len(order) // 5000)], float(np.clip(2000 / len(order), 3, 16))
    scatter.scatter(test.estimate[some], test.measured[some], s=size, color=BLUE, linewidths=0)
    ends = np.quantile([test.estimate, test.measured], [0, 1])
    scatter.plot(ends, ends, color=GREY, linewidth=1)
    tidy(scatter, tr("Predicted"), tr("Measured"), plain(field))
    some = order[:: -(-len(order) // _MOST_BARS)]
    places = np.arange(len(some))
    bars.vlines(places, test.low[some], test.high[some], color=GREY, linewidth=0.8)
    colours = np.where(test.held[some], BLUE, ORANGE)
    bars.scatter(places, test.measured[some], s=10, c=colours, zorder=3, linewidths=0)
    tidy(bars, tr("Targets, by their prediction"))
    bars.tick_params("x", bottom=False, labelbottom=False, labelsize=FONT_SIZE)
