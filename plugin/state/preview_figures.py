"""The coarse map as a figure, and as a thumbnail."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.mapping.coarse_map import CoarseMap
from ...engine.report.maps import MapPanel, draw_maps
from ...engine.survey.survey import Survey
from ...engine.translation import tr
from .outputs import Drawing


def preview_drawing(found: CoarseMap, survey: Survey, deviation: bool) -> Drawing:
    return Drawing(tr("preview"), _draw_preview, (found, survey, deviation), (6, 5))


def thumbnail_drawing(found: CoarseMap) -> Drawing:
    return Drawing(tr("preview"), _draw_thumbnail, (found,), (1, 1))


def _draw_preview(figure: Any, found: CoarseMap, survey: Survey, deviation: bool) -> None:
    panel = MapPanel("", found.deviation, "OrRd") if deviation else MapPanel("", found.estimate)
    suspects = survey.position[survey.suspect_marks]
    draw_maps(figure, [panel], survey.position, 1, suspects, survey.fault_lines)
    figure.axes[0].set(xticks=[], yticks=[])


def _draw_thumbnail(figure: Any, found: CoarseMap) -> None:
    draw_maps(figure, [MapPanel("", found.estimate)], np.empty((0, 2)), 1)
    axes = figure.axes[0]
    for legend in (*axes.child_axes, *figure.axes[1:]):
        legend.set_visible(False)
    axes.set_axis_off()
    axes.set_position((0, 0, 1, 1))
