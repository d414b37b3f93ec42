"""A few named figures at a glance, for the opening of a report."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Array
from ..text.short_names import ShortNames
from ..text.translation import tr
from .figures import BLUE, ORANGE, plain, tidy
from .page import OPENING_WIDTH, Page

_MOST = 14


def open_with_bars(
    page: Page, caption: str, label: str, names: Sequence[str], values: Array, spans: Array | None
) -> None:
    """The longest, from the top. `spans` stacks the low and the high end of each."""
    order = np.argsort(-np.nan_to_num(np.abs(values)), kind="stable")[:_MOST]
    if len(order) < len(names):
        text = tr("These are the {shown} longest of {count} bars.")
        caption += " " + text.format(shown=len(order), count=len(names))
    short = ShortNames(names)
    labels = [plain(short.within(names[index], 36), 36) for index in order]
    shown = values[order], None if spans is None else spans[:, order]
    size = OPENING_WIDTH, 1.3 + 0.24 * len(order)
    page.main_figure(caption, size, _draw, label, labels, *shown)


def _draw(
    figure: Any, label: str, names: Sequence[str], values: Array, spans: Array | None
) -> None:
    axes, places = figure.subplots(), np.arange(len(names))
    axes.barh(places, np.nan_to_num(values), 0.6, color=np.where(values < 0, ORANGE, BLUE).tolist())
    if spans is not None:
        axes.hlines(places, *spans, color="black", linewidth=1)
    axes.axvline(0, color="black", linewidth=0.6)
    axes.set_yticks(places)
    axes.set_yticklabels(names)
    axes.set_ylim(len(names) - 0.4, -0.6)
    axes.locator_params("x", nbins=5)
    tidy(axes, label)
