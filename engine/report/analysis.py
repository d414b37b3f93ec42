"""The reports of the variogram, trend and cross-validation jobs."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..feedback import Monitor
from ..fitting.fit import Fit
from ..fitting.summaries.variogram_check import Variography
from ..fitting.trend import Trend, fault_text
from ..mapping.colour_scale import even_stops
from ..mapping.preview import Preview
from ..survey.distance_units import distance_text
from ..survey.survey import Survey
from ..text.translation import tr
from ..validation.cross_validation import Comparison, Validation
from ..validation.validated_fit import ValidatedFit
from .cokriging import lead
from .figures import BLUE, ORANGE, plain, tidy
from .geology import add_faults
from .maps import MapPanel, open_with_map
from .page import OPENING_WIDTH, Page
from .point_maps import PointPanel, open_with_points, well_places
from .validation import add_suspects, add_validation, add_verdict
from .variograms import add_variogram, draw_variogram


def variogram_report(fit: Fit, found: Variography, command: str, monitor: Monitor) -> str:
    title = tr("Variogram of {field}").format(field=fit.survey.title)
    page = Page(title, lead(fit), monitor, "methods.md#the-default-model", tr("What it shows"))
    caption = tr("How much two wells differ, by the distance between them.")
    page.main_figure(caption, (OPENING_WIDTH, 4.0), draw_variogram, found)
    model = found.model
    # Past the plotted distances the wells say nothing of the range.
    longest = min(max((part.major for part in model.structures), default=0.0), 2 * found.map.reach)
    page.finding(
        tr("Wells tell about their surroundings up to a distance of {range}.").format(
            range=distance_text(longest, fit.survey.distance_unit)
        ),
        tr(
            "{share:.0%} of the variation is nugget: noise, or detail finer than the wells show."
        ).format(share=model.nugget / model.sill),
    )
    add_faults(page, fit)
    add_variogram(page, found)
    return page.finish(command)


def validation_report(
    validated: ValidatedFit, found: Comparison, command: str, monitor: Monitor
) -> str:
    fit = validated.fit
    page = Page(
        tr("Cross-validation of {field}").format(field=fit.survey.title), lead(fit), monitor
    )
    add_verdict(page, validated, found)
    _add_errors(page, fit.survey, found.chosen)
    add_faults(page, fit)
    add_suspects(page, fit.survey)
    add_validation(page, found, fit.survey.title)
    return page.finish(command)


def _add_errors(page: Page, survey: Survey, found: Validation) -> None:
    errors = (found.estimate - found.nearest)[found.tried]
    reach = float(np.quantile(np.abs(errors), 0.95)) or 1.0
    panel = PointPanel(tr("Predicted less measured"), errors, "RdBu_r", even_stops(-reach, reach))
    caption = tr("The error at each hidden well: red was predicted too high, and blue too low.")
    open_with_points(page, caption, panel, survey, well_places(survey)[found.tried])


def trend_report(trend: Trend, preview: Preview, command: str, monitor: Monitor) -> str:
    survey = trend.survey
    title = tr("{field} trend").format(field=survey.title)
    window = tr("Trend window: {window}").format(
        window=distance_text(trend.areal.window, survey.distance_unit)
    )
    page = Page(title, window, monitor, "methods.md#trend", tr("What it shows"))
    caption = tr(
        "The areal trend. Away from the wells it only carries on the nearest ones, so its shapes "
        "there mean nothing."
    )
    open_with_map(page, caption, MapPanel(title, preview), survey)
    own, left, shared = trend.variances
    total = own + left + 2 * shared
    headline = tr("The trend leaves {share:.0%} of the wells' variance unexplained.")
    detail = tr(
        "It is a smooth average of the wells: it shows the broad pattern, and does not pass "
        "through them. For the value at a place, use 'Cokrige wells with rasters'."
    )
    page.finding(headline.format(share=left / total), detail)
    page.heading(tr("Variance"))
    parts = {
        tr("Trend"): own,
        tr("Residual"): left,
        tr("Twice their covariance"): 2 * shared,
        tr("Total"): total,
    }
    rows = [[name, value, f"{value / total:.0%}"] for name, value in parts.items()]
    page.table(["", tr("Variance"), tr("Share")], rows, marked=3)
    if survey.faults:
        page.paragraph(fault_text(trend.areal.separation))
    if trend.vertical is not None:
        page.figure(tr("The samples, and the vertical trend."), (4.7, 4), _draw_vertical, trend)
    return page.finish(command)


def _draw_vertical(figure: Any, trend: Trend) -> None:
    axes, survey = figure.add_subplot(), trend.survey
    axes.scatter(survey.measured, survey.depth, s=5, color=BLUE, alpha=0.4, linewidths=0)
    axes.plot(trend.at_levels, trend.levels, "o-", color=ORANGE, markersize=4)
    axes.invert_yaxis()
    tidy(axes, plain(survey.title), tr("Depth"))
