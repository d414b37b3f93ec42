"""The coarse map as a figure, and as a thumbnail."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.mapping.coarse_map import CoarseMap
from ...engine.mapping.colour_scale import colour_stops
from ...engine.report.maps import MapPanel, draw_maps
from ...engine.survey.survey import Survey
from ...engine.text.translation import tr
from .outputs import Drawing

# In inches.
_BAR, _CHARACTER = 0.13, 0.075


def preview_drawing(found: CoarseMap, survey: Survey, deviation: bool) -> Drawing:
    return Drawing(tr("preview"), _draw_preview, (found, survey, deviation), (6, 5))


def thumbnail_drawing(found: CoarseMap) -> Drawing:
    return Drawing(tr("preview"), _draw_thumbnail, (found,), (1, 1))


def _leading(found: CoarseMap) -> MapPanel:
    if found.median is None:
        return MapPanel("", found.estimate)
    return MapPanel("", found.median, stops=colour_stops(found.median.values, logarithmic=True))


def _draw_preview(figure: Any, found: CoarseMap, survey: Survey, deviation: bool) -> None:
    panel = MapPanel("", found.deviation, "OrRd") if deviation else _leading(found)
    suspects = survey.position[survey.suspect_marks]
    draw_maps(figure, [panel], survey.position, 1, suspects, survey.fault_lines)
    # The legend stands beside the figure, not the map, so that a narrow map does not thin it.
    axes, width = figure.axes[0], figure.get_figwidth()
    (legend,) = axes.child_axes
    labels = _CHARACTER * max(len(label.get_text()) for label in legend.get_yticklabels())
    left = 1 - (labels + 2 * _BAR) / width
    axes.set(xticks=[], yticks=[], position=(0.01, 0.03, left - 0.04, 0.94))
    legend.set(axes_locator=None, position=(left, 0.03, _BAR / width, 0.94))


def _draw_thumbnail(figure: Any, found: CoarseMap) -> None:
    draw_maps(figure, [_leading(found)], np.empty((0, 2)), 1)
    axes = figure.axes[0]
    axes.child_axes[0].set_visible(False)
    axes.set_axis_off()
    axes.set_position((0, 0, 1, 1))
