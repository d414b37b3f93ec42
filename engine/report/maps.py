"""Small maps of results, with the wells on them."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.colors import ListedColormap, to_rgba
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import Affine2D

from ..arrays import Array
from ..io.grid import Grid
from ..mapping.colour_scale import colour_stops, even_stops, stop_texts
from ..mapping.preview import Preview
from ..survey.survey import Survey
from .figures import FONT_SIZE, plain
from .page import OPENING_HEIGHT, OPENING_WIDTH, Page

MOST_WELLS = 1500


@dataclass(frozen=True)
class MapPanel:
    """`values` replaces the preview's own. The colours span `limits` evenly, or `stops`, or else
    follow the values as a layer's do.

    A map of codes from 0 has `classes` instead: each one's name and colour. `hatched` marks cells.
    """

    title: str
    preview: Preview
    colours: str = "viridis"
    values: Array | None = None
    limits: tuple[float, float] | None = None
    classes: tuple[tuple[str, str], ...] = ()
    stops: Array | None = None
    contours: Sequence[Array] = ()
    hatched: Array | None = None


def maps_size(panels: Sequence[MapPanel], columns: int = 2) -> tuple[float, float]:
    west, south, east, north = panels[0].preview.grid.bounds
    shown = min(columns, len(panels))
    height = 7 / columns * float(np.clip((north - south) / (east - west), 0.35, 1.25)) + 0.6
    return 9.4 * shown / columns, height * -(-len(panels) // columns)


def opening_size(width: float, height: float) -> tuple[float, float]:
    """Of the one map that opens a report, given its sides on the ground."""
    return OPENING_WIDTH, float(np.clip(4.4 * height / (width or 1) + 0.7, 2.6, OPENING_HEIGHT))


def open_with_map(
    page: Page, caption: str, panel: MapPanel, survey: Survey, ringed: Array | None = None
) -> None:
    grid = panel.preview.grid
    west, south, east, north = grid.bounds
    size = opening_size(east - west, (north - south) * aspect(grid))
    page.main_figure(
        caption, size, draw_maps, [panel], survey.position, 1, ringed, survey.fault_lines
    )


def aspect(grid: Grid | None) -> float:
    """How much longer a unit is northward than eastward."""
    return 1.0 if grid is None else float(1 / max(np.cos(grid.centre[1] * grid.radians), 0.1))


def draw_maps(
    figure: Any,
    panels: Sequence[MapPanel],
    wells: Array,
    columns: int = 2,
    ringed: Array | None = None,
    faults: Sequence[Array] = (),
) -> None:
    """`wells`, `ringed` and the lines of `faults` are positions in the grid's CRS."""
    columns = min(columns, len(panels))
    for index, panel in enumerate(panels):
        axes = figure.add_subplot(-(-len(panels) // columns), columns, index + 1)
        _draw_map(figure, axes, panel, wells)
        width = 1.2 if len(faults) < 30 else 0.5
        traces = LineCollection(faults, colors="black", linewidths=width, zorder=0.5)
        axes.add_collection(traces, autolim=False)
        if ringed is not None:
            axes.scatter(*ringed.T, s=110, facecolors="none", edgecolors="#e00000", linewidths=1.8)


def _draw_map(figure: Any, axes: Any, panel: MapPanel, wells: Array) -> None:
    grid, step = panel.preview.grid, panel.preview.step
    values = panel.preview.values if panel.values is None else panel.values
    colours: Any = panel.colours
    if panel.classes:
        colours = ListedColormap([colour for _, colour in panel.classes])
        labels, margin = [textwrap.fill(name, 12) for name, _ in panel.classes], 0.5
    else:
        stops = even_stops(*panel.limits) if panel.limits else panel.stops
        values, labels = along_scale(values, colour_stops(values) if stops is None else stops)
        margin = 0.0
    x0, x_across, x_down, y0, y_across, y_down = grid.transform
    to_map = Affine2D.from_values(x_across, y_across, x_down, y_down, x0, y0)
    image = axes.imshow(
        values,
        cmap=colours,
        vmin=-margin,
        vmax=len(labels) - 1 + margin,
        interpolation="nearest",
        extent=(0, values.shape[1] * step, values.shape[0] * step, 0),
        transform=to_map + axes.transData,
    )
    if panel.hatched is not None and panel.hatched.any():
        _hatch(axes, panel.hatched, grid, step)
    lines = LineCollection(panel.contours, colors="#202020", linewidths=0.4, zorder=0.4)
    axes.add_collection(lines, autolim=False)
    if len(wells) <= MOST_WELLS:
        size = float(np.clip(900 / max(len(wells), 1), 1.5, 10))
        axes.scatter(*wells.T, s=size, c="white", edgecolors="black", linewidths=0.4)
    west, south, east, north = grid.bounds
    axes.set(xlim=(west, east), ylim=(south, north))
    axes.set_aspect(aspect(grid))
    axes.set_title(plain(panel.title), fontsize=FONT_SIZE + 1)
    axes.ticklabel_format(style="plain", useOffset=False)
    axes.tick_params(labelsize=FONT_SIZE - 2)
    axes.tick_params("y", labelrotation=90)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(3, prune="lower" if axis is axes.yaxis else None))
    for label in axes.get_yticklabels():
        label.set_verticalalignment("center")
    add_legend(figure, axes, image, labels)


def _hatch(axes: Any, marked: Array, grid: Grid, step: int) -> None:
    """In white and in black, of which one shows on any colour."""
    padded = np.pad(marked, 1).astype(float)
    x, y = grid.to_map(*(np.indices(padded.shape) - 0.5) * step)
    for colour, hatch in ("#ffffff", "//"), ("#000000", "\\\\"):
        area = axes.contourf(x, y, padded, [0.5, 1.5], colors="none", hatches=[hatch], zorder=0.3)
        # One artist from Matplotlib 3.8, and a list of them before.
        for artist in [area] if hasattr(area, "set_edgecolor") else area.collections:
            artist.set(edgecolor=to_rgba(colour, 0.55), linewidth=0)


def along_scale(values: Array, stops: Array) -> tuple[Array, list[str]]:
    """The values as places among the stops, from 0; and the stops' labels."""
    return np.interp(values, stops, np.arange(len(stops))), stop_texts(stops, values)


def add_legend(figure: Any, axes: Any, coloured: Any, labels: Sequence[str]) -> None:
    (west, east), (south, north) = axes.get_xlim(), axes.get_ylim()
    # As thick beside a narrow map as beside a square one.
    widen = float(np.clip(axes.get_aspect() * (north - south) / (east - west), 1, 8))
    bar = figure.colorbar(coloured, cax=axes.inset_axes([1 + 0.03 * widen, 0, 0.04 * widen, 1]))
    bar.set_ticks(range(len(labels)))
    bar.set_ticklabels(labels)
    bar.ax.tick_params(labelsize=FONT_SIZE - 1)
