"""The correlation matrix, in full and as a heat map, and one pair's scatterplot.

Both matrices put the centre of cell (row, column) at the data coordinates (column, row).
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.cm import ScalarMappable
from matplotlib.colors import LinearSegmentedColormap, Normalize
from matplotlib.ticker import MaxNLocator

from ..arrays import Array
from ..selection.review import Review
from ..text.short_names import ShortNames
from ..text.translation import tr
from .figures import BLUE, FONT_SIZE, plain, tidy

MOST_IN_FULL = 31
INK = "#1d2329"
_GRADE_MARKERS = {1: "^", 2: "o", 3: "s"}
_GRADE_SHADES = np.array(
    [[0.97, 0.97, 0.98, 1], [1, 0.96, 0.84, 1], [1, 0.88, 0.62, 1], [0.98, 0.76, 0.42, 1]]
)
_DIAGONAL = 0.9, 0.91, 0.93, 1
_GREYS = LinearSegmentedColormap.from_list("uncertainty", ["#fafafa", "#9a9a9a"])
_MOST_DOTS, _MOST_SCATTERED = 40_000, 5000


def grade_names() -> dict[int, str]:
    return {
        1: tr("possibly not Gaussian"),
        2: tr("probably not Gaussian"),
        3: tr("clearly not Gaussian"),
    }


def matrix_size(count: int) -> tuple[float, float]:
    side = float(np.clip(2.2 + 0.75 * count, 4.6, 9.6))
    return side, side


def pair_at(review: Review, x: float | None, y: float | None) -> tuple[int, int] | None:
    """The (row, column) under a click at these data coordinates; None off the pairs."""
    if x is None or y is None:
        return None
    row, column = int(np.floor(y + 0.5)), int(np.floor(x + 0.5))
    inside = min(row, column) >= 0 and max(row, column) < len(review.names)
    return (row, column) if inside and row != column else None


def label_cells(axes: Any, names: Sequence[str]) -> float:
    """Names the rows and columns as far as they fit, and returns a cell's rough size in points."""
    side, count = 72 * min(axes.figure.get_size_inches()), len(names)
    longest = 22 if side > 320 else 14
    cell = (side - 30 - 4.5 * min(max(map(len, names)), longest)) / count
    ticks = range(0, count, int(np.ceil(6 / max(cell, 0.05))))
    short = ShortNames(names)
    labels = [plain(short.within(names[index], longest), longest) for index in ticks]
    size = float(np.clip(cell * 0.9, 5.5, FONT_SIZE - 1))
    axes.set(xticks=ticks, yticks=ticks)
    axes.set_xticklabels(labels, rotation=90, fontsize=size)
    axes.set_yticklabels(labels, fontsize=size)
    axes.set(xlim=(-0.5, count - 0.5), ylim=(count - 0.5, -0.5))
    axes.tick_params(length=2 * (ticks.step > 1), pad=2)
    for spine in axes.spines.values():
        spine.set_visible(False)
    return cell


def draw_matrix(figure: Any, review: Review) -> Any:
    """Correlations above the diagonal and scatterplots below, or a heat map if those cannot fit.

    Returns the Axes of the cells.
    """
    count = len(review.names)
    if count > MOST_IN_FULL or 72 * min(figure.get_size_inches()) / count < 21:
        return draw_heat_map(figure, review)
    axes, upper = figure.add_subplot(), np.triu_indices(count, 1)
    picture = _GRADE_SHADES[review.grades]
    picture[upper] = _correlation_colours().to_rgba(0.6 * np.nan_to_num(review.correlation[upper]))
    picture[np.diag_indices(count)] = _DIAGONAL
    axes.imshow(picture, interpolation="nearest", aspect="auto")
    cell = label_cells(axes, review.names)
    _rule_cells(axes, count)
    size = float(np.clip(cell * 0.36, 5.5, 12))
    for row, column in zip(*upper):
        _write(axes, column, row + 0.17, _short(review.correlation[row, column]), size)
    for index in range(count):
        _write(axes, index, index, str(review.counts[index, index]), size * 0.85, "#56606b")
    _draw_intervals(axes, review, cell)
    _draw_clouds(axes, review, cell)
    _mark_grades(axes, review, cell)
    return axes


def draw_heat_map(figure: Any, review: Review) -> Any:
    """Correlations above the diagonal, and half their P10 to P90 below. Returns the Axes."""
    axes, count = figure.add_subplot(), len(review.names)
    margin = (review.quantiles[2] - review.quantiles[0]) / 2
    widest = max(np.ceil(10 * np.nan_to_num(margin).max()) / 10, 0.1)
    colours, greys = _correlation_colours(), ScalarMappable(Normalize(0, widest), _GREYS)
    above = np.triu(np.ones((count, count), bool))
    picture = np.where(above[..., None], colours.to_rgba(review.correlation), greys.to_rgba(margin))
    picture[np.isnan(margin)] = 1
    picture[np.diag_indices(count)] = _DIAGONAL
    axes.imshow(picture, interpolation="nearest", aspect="auto")
    cell = label_cells(axes, review.names)
    if cell >= 5:
        _rule_cells(axes, count)
        rows, columns = np.nonzero(review.unsure & above)
        shift = 0.33 * (cell >= 19)
        axes.plot(columns + shift, rows - shift, "x", color=INK, ms=min(cell * 0.3, 3), mew=0.6)
    for row, column in zip(*np.nonzero(~np.eye(count, dtype=bool) & (cell >= 19))):
        value = (review.correlation if row < column else margin)[row, column]
        ink = "white" if picture[row, column, :3] @ [0.3, 0.6, 0.1] < 0.5 else INK
        sign = "±" if row > column and np.isfinite(value) else ""
        _write(axes, column, row, sign + _short(value), min(cell * 0.31, 10), ink)
    cross = tr("r (×: sign unsure)") if cell >= 5 else "r"
    for scale, bottom, label in ((colours, 0.54, cross), (greys, 0, tr("± uncertainty"))):
        bar = figure.colorbar(scale, cax=axes.inset_axes([1.03, bottom, 0.035, 0.46]))
        bar.set_ticks([scale.norm.vmin, scale.norm.vmax])
        bar.set_label(label, fontsize=FONT_SIZE - 2, labelpad=0)
        bar.ax.tick_params(labelsize=FONT_SIZE - 2, length=2, pad=1)
    return axes


def draw_scatterplot(figure: Any, review: Review, row: int, column: int) -> None:
    """In the variables' own units, with the earlier of the two, such as the primary, upward."""
    pair = up, across = min(row, column), max(row, column)
    points = review.values[:, [across, up]]
    points = points[np.isfinite(points).all(1)][:_MOST_SCATTERED]
    axes = figure.add_subplot()
    size = float(np.clip(3000 / max(len(points), 1), 3, 18))
    axes.scatter(*points.T, s=size, color=BLUE, alpha=0.7, linewidths=0)
    low, _, high = review.quantiles[:, up, across]
    estimate = tr("r = {value:.2f} (P10 {low:.2f}, P90 {high:.2f})").format(
        value=review.correlation[pair], low=low, high=high
    )
    lines = [
        estimate if np.isfinite(low) else tr("Too few shared wells"),
        tr("{wells:,} wells, worth {effective:,.0f} independent ones").format(
            wells=review.counts[pair], effective=review.effective[pair]
        ),
        grade_names().get(review.grades[pair], ""),
    ]
    short = ShortNames(review.names)
    tidy(axes, *(plain(short.within(review.names[i], n), n) for i, n in ((across, 36), (up, 26))))
    axes.set_title("\n".join(filter(None, lines)), fontsize=FONT_SIZE - 1)
    axes.xaxis.set_major_locator(MaxNLocator(4))


def _correlation_colours() -> Any:
    return ScalarMappable(Normalize(-1, 1), "RdBu_r")


def _short(value: float) -> str:
    if np.isnan(value):
        return "–"
    digits = f"{abs(value):.2f}"
    return ("−" if value <= -0.005 else "") + ("1" if digits == "1.00" else digits.lstrip("0"))


def _write(axes: Any, x: float, y: float, text: str, size: float, colour: str = INK) -> None:
    axes.text(x, y, text, fontsize=size, color=colour, ha="center", va="center", in_layout=False)


def _rule_cells(axes: Any, count: int) -> None:
    edges, width = np.arange(count + 1) - 0.5, 1.2 if count < 16 else 0.6
    axes.hlines(edges, -0.5, count - 0.5, color="white", linewidth=width)
    axes.vlines(edges, -0.5, count - 0.5, color="white", linewidth=width)


def _draw_intervals(axes: Any, review: Review, cell: float) -> None:
    """On a track from -1 to 1 across the cell."""
    rows, columns = np.nonzero(np.triu(np.isfinite(review.correlation), 1))
    low, middle, high = columns + 0.42 * review.quantiles[:, rows, columns]
    level, thickness = rows - 0.24, float(np.clip(cell * 0.09, 2, 6))
    axes.hlines(level, columns - 0.42, columns + 0.42, color="#77808a", linewidth=0.5)
    axes.vlines(columns, level - 0.05, level + 0.05, color="#77808a", linewidth=0.5)
    axes.hlines(level, low, high, color="#4a535d", linewidth=thickness)
    axes.plot(middle, level, "|", color="black", ms=2 * thickness, mew=min(cell / 35, 1.2))


def _draw_clouds(axes: Any, review: Review, cell: float) -> None:
    rows, columns = np.tril_indices(len(review.names), -1)
    low, high = np.nanmin(review.scores, axis=0), np.nanmax(review.scores, axis=0)
    most = min(_MOST_DOTS // len(rows), int(cell**2 / 3), 1000)
    placed = 0.84 * ((review.scores - low) / np.maximum(high - low, 1e-12) - 0.5)
    present, clouds = np.isfinite(placed), []
    for row, column in zip(rows, columns):
        wells = np.flatnonzero(present[:, row] & present[:, column])[:most]
        clouds.append([column + placed[wells, column], row - placed[wells, row]])
    size = float(np.clip(0.4 * cell / np.sqrt(min(most, len(placed))), 0.9, 4))
    dots: Array = np.hstack(clouds)
    axes.plot(*dots, "o", color="#17568a", ms=size, mew=0, alpha=0.7)


def _mark_grades(axes: Any, review: Review, cell: float) -> None:
    marks = []
    for grade, marker in _GRADE_MARKERS.items():
        rows, columns = np.nonzero(np.tril(review.grades == grade, -1))
        style = {"color": "#8a3b00", "ms": float(np.clip(cell * 0.13, 3, 7)), "mew": 0}
        marks += axes.plot(columns - 0.38, rows - 0.38, marker, **style)
    if review.grades.any():
        axes.legend(
            marks,
            grade_names().values(),
            loc="lower right",
            bbox_to_anchor=(1, 1),
            ncol=3 if axes.figure.get_figwidth() > 6 else 1,
            frameon=False,
            fontsize=FONT_SIZE - 1,
            borderpad=0,
        )
