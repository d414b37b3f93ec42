"""Draws a report's figure in the colours of QGIS's theme. Any thread may call it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from matplotlib.axes import Axes
from matplotlib.colors import to_hex
from matplotlib.transforms import Affine2D
from qgis.PyQt.QtGui import QColor, QImage, QPalette

from ...engine.feedback import Monitor
from ...engine.report.figures import ORANGE, new_figure
from ..state.outputs import Drawing

_DOTS_PER_INCH = 96
_DARK = 90


@dataclass(frozen=True)
class Theme:
    paper: str
    ink: str
    dark: bool


@dataclass(frozen=True)
class Sheet:
    """In the widget's pixels, each of which is `ratio` of the screen's."""

    width: int
    height: int
    ratio: float
    theme: Theme


@dataclass(frozen=True)
class Picture:
    """`to_pixels` takes the first axes' data to the widget's pixels."""

    drawing: Drawing
    sheet: Sheet
    image: Any
    to_pixels: Any


def theme_of(widget: Any) -> Theme:
    # QGIS's themes make plain widgets transparent, so the colour is that of a widget behind.
    while widget.palette().window().color().alpha() < 255 and widget.parentWidget() is not None:
        widget = widget.parentWidget()
    roles = QPalette.ColorRole.Window, QPalette.ColorRole.Base, QPalette.ColorRole.Text
    window, base, ink = (widget.palette().color(QPalette.ColorGroup.Active, r) for r in roles)
    dark = window.lightness() < _DARK
    # The figures' colours fade on a middle grey, such as Blend of Gray's, so that gets white.
    paper = window if dark else base if base.lightness() > 220 else QColor("white")
    # A style sheet may set one of the two and not the other.
    legible = abs(paper.lightness() - ink.lightness()) > 150
    return Theme(paper.name(), ink.name() if legible else "#e8e8e8" if dark else "#1d2329", dark)


def paint(drawing: Drawing, sheet: Sheet, monitor: Monitor) -> Picture:
    figure = new_figure(sheet.width / _DOTS_PER_INCH, sheet.height / _DOTS_PER_INCH)
    figure.set_dpi(_DOTS_PER_INCH * sheet.ratio)
    drawing.draw(figure, *drawing.arguments)
    _recolour(figure, sheet.theme)
    monitor.check()
    pixels, (width, height) = figure.canvas.print_to_buffer()
    image = QImage(pixels, width, height, 4 * width, QImage.Format.Format_RGBA8888).copy()
    image.setDevicePixelRatio(sheet.ratio)
    downward = Affine2D().translate(0, -height).scale(1 / sheet.ratio, -1 / sheet.ratio)
    return Picture(drawing, sheet, image, figure.axes[0].transData.frozen() + downward)


def _recolour(figure: Any, theme: Theme) -> None:
    """Artist by artist, as rcParams are shared with other plugins. Text in cells keeps its ink."""
    figure.set_facecolor(theme.paper)
    texts = list(figure.texts)
    for axes in figure.findobj(Axes):
        axes.set_facecolor(theme.paper)
        axes.tick_params(which="both", colors=theme.ink)
        for spine in axes.spines.values():
            spine.set_edgecolor(theme.ink)
        for axis in (axes.xaxis, axes.yaxis):
            texts += [axis.label, axis.get_offset_text()]
        texts.append(axes.title)
        legend = axes.get_legend()
        if legend is not None:
            texts += legend.get_texts()
            # The matrix's brown marks suit its pale cells, but not a dark margin.
            for mark in legend.get_lines() if theme.dark else ():
                if QColor(to_hex(mark.get_color())).lightness() < _DARK:
                    mark.set_color(ORANGE)
    for text in texts:
        text.set_color(theme.ink)
