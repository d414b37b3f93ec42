"""The tornado chart: each secondary's weight beside its loss or gain."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator

from ..arrays import Array
from ..selection.ranking import GAIN, LOSS, UNCERTAIN, Ranking, verdict_names
from ..text.short_names import ShortNames
from ..text.translation import tr
from .figures import BLUE, FONT_SIZE, GREEN, GREY, ORANGE, RED, plain, tidy

MOST_ROWS = 40
_COLOURS = {GAIN: GREEN, UNCERTAIN: ORANGE, LOSS: RED}
_SIGNS = {GAIN: "▲", UNCERTAIN: "○", LOSS: "▼"}


def redundant_label() -> str:
    return "≈ " + tr("redundant")


def tornado_size(count: int) -> tuple[float, float]:
    return 9.0, 1.2 + 0.26 * min(count, MOST_ROWS)


def draw_tornado(figure: Any, ranking: Ranking, redundant: Collection[str] = ()) -> None:
    """If not all variables fit, those with the largest median loss or gain are shown.

    The `redundant` are called so, whatever their gain.
    """
    width, height = figure.get_size_inches()
    narrow, room = width < 6, int(np.clip((height - 0.9) / 0.115, 3, MOST_ROWS))
    shown = np.sort(np.argsort(-np.abs(ranking.gain_quantiles[1]), kind="stable")[:room])
    rows, every = np.arange(len(shown)), ranking.verdicts
    verdicts, words = [every[index] for index in shown], verdict_names()
    size = float(np.clip(60 * (height - 0.9) / len(shown), 6, FONT_SIZE - narrow))
    left, right = figure.subplots(1, 2)
    _draw_boxes(left, ranking.weight_quantiles[:, shown], [BLUE] * len(shown), narrow)
    _draw_boxes(right, ranking.gain_quantiles[:, shown], [_COLOURS[v] for v in verdicts], narrow)
    left.plot(ranking.correlations[shown], rows, "D", ms=3.5, mfc="white", mec="black", mew=0.7)
    tidy(left, tr("Merge weight\n◇ own correlation"))
    tidy(right, tr("Loss or gain in\ncross-validation"))
    short, longest = ShortNames(ranking.names), 14 if narrow else 32
    names = [plain(short.within(ranking.names[index], longest), longest) for index in shown]
    left.set_yticks(rows)
    left.set_yticklabels(names)
    right.yaxis.tick_right()
    right.set_yticks(rows)
    labels = {verdict: f"{sign} {words[verdict]}" for verdict, sign in _SIGNS.items()}
    right.set_yticklabels(
        [
            redundant_label() if ranking.names[index] in redundant else labels[every[index]]
            for index in shown
        ]
    )
    for axes in (left, right):
        axes.tick_params("y", length=0, labelsize=size)
        axes.tick_params("x", labelsize=FONT_SIZE - 1 - narrow)
        axes.xaxis.label.set_fontsize(FONT_SIZE - narrow)
        axes.spines["left"].set_visible(False)
    if len(shown) < len(every):
        text = tr("The {shown} of {count} with the largest loss or gain")
        figure.suptitle(text.format(shown=len(shown), count=len(every)), fontsize=FONT_SIZE)


def _draw_boxes(axes: Any, quantiles: Array, colours: list[str], narrow: bool) -> None:
    (low, middle, high), rows = quantiles, np.arange(len(colours))
    axes.use_sticky_edges = False
    for row in rows[1::2]:
        axes.axhspan(row - 0.5, row + 0.5, color=GREY, alpha=0.1, linewidth=0)
    axes.axvline(0, color=GREY, linewidth=0.8, zorder=0.9)
    # A few rows on a tall canvas stay bars, not slabs.
    half = min(0.3, 0.15 * len(rows) / axes.figure.get_figheight())
    axes.barh(rows, high - low, 2 * half, low, color=colours, edgecolor=colours, linewidth=0.8)
    axes.vlines(middle, rows - half, rows + half, color="black", linewidth=1)
    axes.set_ylim(len(rows) - 0.4, -0.6)
    axes.xaxis.set_major_locator(MaxNLocator(3 if narrow else 6, steps=[1, 2, 5, 10]))
