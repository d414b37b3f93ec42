"""Plots of how the primary follows each secondary."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..model.responses import ResponseCurve
from ..translation import tr
from .figures import BLUE, GREY, plain, tidy
from .page import Page

_COLUMNS = 3


def add_responses(page: Page, curves: Sequence[ResponseCurve], field: str) -> None:
    if not curves:
        return
    caption = tr(
        "How {field} follows each secondary while the others stay at their average. The band is "
        "P10 to P90 of the line, and dots are wells. The line allows for nearby wells repeating "
        "one another, so it need not follow the dots."
    )
    size = 3.1 * min(max(len(curves), 1.5), _COLUMNS), 2.5 * -(-len(curves) // _COLUMNS)
    page.figure(caption.format(field=field), size, draw_responses, curves, field)


def draw_responses(figure: Any, curves: Sequence[ResponseCurve], field: str) -> None:
    for index, curve in enumerate(curves):
        axes = figure.add_subplot(
            -(-len(curves) // _COLUMNS), min(len(curves), _COLUMNS), index + 1
        )
        low, middle, high = curve.fitted
        axes.scatter(*curve.wells, s=6, color=GREY, alpha=0.45, linewidths=0)
        axes.fill_between(curve.values, low, high, color=BLUE, alpha=0.2, linewidth=0)
        axes.plot(curve.values, middle, color=BLUE, linewidth=1.6)
        axes.locator_params(nbins=4)
        tidy(axes, plain(curve.name, 36), "" if index % _COLUMNS else plain(field, 30))
