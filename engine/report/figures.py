"""What all figures share. They never touch pyplot, so any thread may draw them.

A `draw_...` function fills a figure that it is given, so the panel and the reports show the same.
"""

from __future__ import annotations

import io
import warnings
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from ..arrays import Array
from ..text.wording import number_text

# Okabe and Ito's colours: distinct to colour-blind readers, on light and dark backgrounds.
BLUE, ORANGE, GREEN, RED, PURPLE, GREY = (
    "#2b8cce",
    "#e69f00",
    "#009e73",
    "#d55e00",
    "#cc79a7",
    "#8a8a8a",
)
FONT_SIZE = 9


def new_figure(width: float, height: float) -> Figure:
    """The size is in inches."""
    figure = Figure(figsize=(width, height), constrained_layout=True)
    FigureCanvasAgg(figure)
    return figure


def plain(text: str, longest: int = 60) -> str:
    """A user's name as a label: shortened, and never taken for mathematics."""
    if len(text) > longest:
        text = f"{text[: longest * 2 // 3]}…{text[-(longest // 3 - 1) :]}"
    return text.replace("$", r"\$")


def tidy(axes: Any, x: str = "", y: str = "", title: str = "") -> None:
    axes.set_xlabel(x, fontsize=FONT_SIZE)
    axes.set_ylabel(y, fontsize=FONT_SIZE)
    axes.set_title(title, fontsize=FONT_SIZE + 1)
    axes.tick_params(labelsize=FONT_SIZE - 1)
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)


def needs_logarithm(values: Array) -> bool:
    """Whether a plain axis would crowd nine in ten of them into its lowest quarter."""
    values = values[np.isfinite(values)]
    if not len(values) or values.max() < 20 * values.min() or values.min() <= 0:
        return False
    return bool(np.quantile(values, 0.9) - values.min() < 0.25 * np.ptp(values))


def make_logarithmic(axes: Any, sides: str) -> None:
    """Of the axes "x", "y" or "xy", labelled with plain numbers."""
    for side in sides:
        getattr(axes, f"set_{side}scale")("log")
        axis = getattr(axes, f"{side}axis")
        axis.set_major_locator(LogLocator(numticks=6))
        axis.set_major_formatter(FuncFormatter(lambda value, _: number_text(value)))
        axis.set_minor_formatter(NullFormatter())


def png(figure: Figure, dots_per_inch: int = 130) -> bytes:
    buffer = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(buffer, format="png", dpi=dots_per_inch, metadata={"Software": None})
    return buffer.getvalue()
