"""The reports of the variogram, trend and cross-validation jobs."""

from __future__ import annotations

from typing import Any

from ..feedback import Monitor
from ..mapping.preview import Preview
from ..model.appraisal import Appraisal
from ..model.fitting import Fit
from ..model.trend import Trend, fault_text
from ..model.validation import Comparison
from ..model.variography import Variography
from ..translation import tr
from ..wording import number_text
from .cokriging import lead
from .figures import BLUE, ORANGE, plain, tidy
from .geology import add_faults
from .maps import MapPanel, draw_maps, maps_size
from .page import Page
from .validation import add_suspects, add_validation, add_verdict
from .variograms import add_variogram


def variogram_report(fit: Fit, found: Variography, command: str, monitor: Monitor) -> str:
    page = Page(tr("Variogram of {field}").format(field=fit.survey.field), lead(fit), monitor)
    model = found.model
    # Past the plotted distances the wells say nothing of the range.
    longest = min(max((part.major for part in model.structures), default=0.0), 2 * found.map.reach)
    page.finding(
        tr("Wells tell about their surroundings up to a distance of {range}.").format(
            range=number_text(longest)
        ),
        tr(
            "{share:.0%} of the variation is nugget: noise, or detail finer than the wells show."
        ).format(share=model.nugget / model.sill),
    )
    page.warnings()
    add_faults(page, fit)
    add_variogram(page, found)
    return page.finish(command)


def validation_report(
    appraisal: Appraisal, found: Comparison, command: str, monitor: Monitor
) -> str:
    fit = appraisal.fit
    page = Page(
        tr("Cross-validation of {field}").format(field=fit.survey.field), lead(fit), monitor
    )
    add_verdict(page, appraisal, found)
    add_faults(page, fit)
    add_suspects(page, fit.survey)
    add_validation(page, found, fit.survey.field)
    return page.finish(command)


def trend_report(trend: Trend, preview: Preview, command: str, monitor: Monitor) -> str:
    survey = trend.survey
    title = tr("{field} trend").format(field=survey.field)
    page = Page(title, tr("Trend window: {window:.5g}").format(window=trend.areal.window), monitor)
    page.warnings()
    own, left, shared = trend.variances
    total = own + left + 2 * shared
    parts = {
        tr("Trend"): own,
        tr("Residual"): left,
        tr("Twice their covariance"): 2 * shared,
        tr("Total"): total,
    }
    rows = [[name, value, f"{value / total:.0%}"] for name, value in parts.items()]
    page.table(["", tr("Variance"), tr("Share")], rows, marked=3)
    panels = [MapPanel(title, preview)]
    marks = survey.position, 2, None, survey.fault_lines
    page.figure(tr("The areal trend."), maps_size(panels), draw_maps, panels, *marks)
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
    tidy(axes, plain(survey.field), tr("Depth"))
