"""Plots of how the primary follows each secondary."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..fitting.summaries.partial_dependence import PartialDependence
from ..text.short_names import ShortNames
from ..text.translation import tr
from .figures import BLUE, GREY, make_logarithmic, needs_logarithm, plain, tidy
from .page import Page

_COLUMNS = 3


def add_responses(page: Page, curves: Sequence[PartialDependence], field: str) -> None:
    if not curves:
        return
    caption = tr(
        "How {field} follows each secondary while the others stay at their average. The band is "
        "P10 to P90 of the line. Dots are wells, less what the other secondaries explain. The line "
        "is mostly learnt from how neighbouring wells differ, and leaves differences between "
        "regions to the wells. So it need not follow the dots, nor have the sign of the plain "
        "correlation."
    )
    size = 3.1 * min(max(len(curves), 1.5), _COLUMNS), 2.5 * -(-len(curves) // _COLUMNS)
    page.figure(caption.format(field=field), size, draw_responses, curves, field)


def draw_responses(figure: Any, curves: Sequence[PartialDependence], field: str) -> None:
    """On one scale, so that the steepest line is the secondary that counts most."""
    shape, axes = (-(-len(curves) // _COLUMNS), min(len(curves), _COLUMNS)), None
    short = ShortNames(curve.name for curve in curves)
    logarithmic = needs_logarithm(np.concatenate([curve.wells[1] for curve in curves]))
    for index, curve in enumerate(curves):
        axes = figure.add_subplot(*shape, index + 1, sharey=axes)
        low, middle, high = curve.fitted
        axes.scatter(*curve.wells, s=6, color=GREY, alpha=0.45, linewidths=0)
        axes.fill_between(curve.values, low, high, color=BLUE, alpha=0.2, linewidth=0)
        axes.plot(curve.values, middle, color=BLUE, linewidth=1.6)
        axes.locator_params("x" if logarithmic else "both", nbins=4)
        if logarithmic:
            make_logarithmic(axes, "y")
        tidy(
            axes,
            plain(short.within(curve.name, 36), 36),
            "" if index % _COLUMNS else plain(field, 30),
        )
