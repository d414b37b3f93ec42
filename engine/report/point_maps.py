"""Small maps of values at scattered places, with the wells and any faults on them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.ticker import MaxNLocator

from ..arrays import Array
from ..mapping.colour_scale import colour_stops
from ..survey.survey import Survey
from .figures import plain, tidy
from .maps import add_legend, along_scale, aspect, opening_size
from .page import Page

_MOST_WELLS, _MOST_POINTS, _MOST_NUMBERED = 1500, 25_000, 50


@dataclass(frozen=True)
class PointPanel:
    """The colours span `stops`, or follow the values. `marked` places are ringed and numbered."""

    title: str
    values: Array
    colours: str = "viridis"
    stops: Array | None = None
    marked: Array | None = None


def point_maps_size(survey: Survey, positions: Array) -> tuple[float, float]:
    width, height = _sides(survey, positions)
    return 9.4, 3.5 * float(np.clip(height / (width or 1), 0.35, 1.25)) + 0.6


def open_with_points(
    page: Page, caption: str, panel: PointPanel, survey: Survey, positions: Array
) -> None:
    size = opening_size(*_sides(survey, positions))
    page.main_figure(caption, size, draw_point_maps, [panel], survey, positions)


def _sides(survey: Survey, positions: Array) -> tuple[float, float]:
    both = np.vstack([well_places(survey), positions])
    width, height = np.nanmax(both, axis=0) - np.nanmin(both, axis=0)
    return width, height * aspect(survey.grid)


def draw_point_maps(
    figure: Any, panels: Sequence[PointPanel], survey: Survey, positions: Array
) -> None:
    """`positions` are in the grid's CRS."""
    grid, wells = survey.grid, well_places(survey)
    some = slice(None, None, -(-len(positions) // _MOST_POINTS))
    size = float(np.clip(90_000 / len(positions[some]), 2, 30))
    for axes, panel in zip(figure.subplots(1, len(panels), squeeze=False)[0], panels):
        stops = colour_stops(panel.values) if panel.stops is None else panel.stops
        places, labels = along_scale(panel.values, stops)
        style = {"cmap": panel.colours, "vmin": 0, "vmax": len(stops) - 1, "edgecolors": "#444444"}
        edge = 0.4 if len(positions) < 500 else 0
        dots = axes.scatter(*positions[some].T, size, places[some], linewidths=edge, **style)
        faults = LineCollection(survey.fault_lines, colors="black", linewidths=0.8)
        axes.add_collection(faults, autolim=False)
        if len(wells) <= _MOST_WELLS:
            axes.scatter(*wells.T, s=12, c="black", marker="+", linewidths=0.5)
        if panel.marked is not None:
            axes.scatter(*panel.marked.T, s=90, c="white", edgecolors="black", linewidths=0.8)
            for number, place in enumerate(panel.marked[:_MOST_NUMBERED], 1):
                axes.text(*place, str(number), fontsize=6, ha="center", va="center_baseline")
        tidy(axes, title=plain(panel.title))
        axes.set_aspect(aspect(grid))
        axes.ticklabel_format(style="plain", useOffset=False)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_locator(MaxNLocator(3))
        add_legend(figure, axes, dots, labels)


def well_places(survey: Survey) -> Array:
    """In the grid's own turn of longitude."""
    return survey.position if survey.grid is None else survey.grid.to_map(*survey.cells.T).T
