"""Figures of a grouping: the dendrogram, and the correlations cluster by cluster."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.patches import Rectangle
from scipy.cluster.hierarchy import leaves_list

from ..arrays import Array
from ..selection.grouping import Grouping
from ..text.short_names import ShortNames
from ..text.translation import tr
from .figures import BLUE, FONT_SIZE, GREEN, GREY, ORANGE, PURPLE, RED, plain, tidy
from .matrix import INK, label_cells

_COLOURS = BLUE, ORANGE, GREEN, PURPLE, RED


def linkage_names() -> dict[str, str]:
    return {
        "single": tr("Single linkage"),
        "complete": tr("Complete linkage"),
        "average": tr("Average linkage"),
    }


def dendrogram_size(count: int) -> tuple[float, float]:
    return 7.5, 1.2 + 0.21 * min(count, 40)


def draw_dendrogram(figure: Any, grouping: Grouping, linkage: str = "") -> None:
    """By default with the grouping's own linkage. Branches within one cluster take its colour."""
    linkage = linkage or grouping.options.linkage
    axes, tree, count = figure.add_subplot(), grouping.trees[linkage], len(grouping.names)
    leaves = _leaves(tree)
    nodes = [(1.0, float(row)) for row in np.argsort(leaves)]
    clusters, branches = list(grouping.labels), []
    for first, second, distance, _ in tree:
        (x0, y0), (x1, y1), x = nodes[int(first)], nodes[int(second)], 1 - distance
        branches.append([(x0, y0), (x, y0), (x, y1), (x1, y1)])
        nodes.append((x, (y0 + y1) / 2))
        same = clusters[int(first)] == clusters[int(second)]
        clusters.append(clusters[int(first)] if same else -1)
    colours = [GREY if label < 0 else _COLOURS[label % len(_COLOURS)] for label in clusters]
    width, height = figure.get_size_inches()
    row = 72 * (height - 0.8) / count
    thickness = float(np.clip(row / 4, 0.6, 1.6))
    axes.add_collection(LineCollection(branches, colors=colours[count:], linewidths=thickness))
    dots = [colours[leaf] for leaf in leaves]
    axes.scatter(np.ones(count), np.arange(count), min(row, 5) ** 2, dots, linewidths=0, zorder=3)
    tidy(axes, tr("Absolute correlation at which they join"), title=linkage_names()[linkage])
    ticks = range(0, count, int(np.ceil(6.5 / max(row, 0.05))))
    short, longest = ShortNames(grouping.names), 16 if width < 6 else 32
    names = [plain(short.within(name, longest), longest) for name in grouping.names]
    labels = [f"{names[leaf]} [{grouping.labels[leaf] + 1}]" for leaf in leaves[:: ticks.step]]
    axes.set_yticks(ticks)
    axes.set_yticklabels(labels)
    axes.tick_params("y", length=0, labelsize=float(np.clip(0.85 * row, 6, FONT_SIZE - 1)))
    axes.spines["left"].set_visible(False)
    axes.set(xlim=(1.02, -0.02), ylim=(count - 0.4, -0.6))


def _leaves(tree: Array) -> Array:
    return leaves_list(tree) if len(tree) else np.zeros(1, int)


def draw_clusters(figure: Any, grouping: Grouping) -> None:
    axes, leaves = figure.add_subplot(), _leaves(grouping.trees[grouping.options.linkage])
    order = leaves[np.argsort(grouping.labels[leaves], kind="stable")]
    strength = np.abs(grouping.correlation[np.ix_(order, order)])
    image = axes.imshow(
        strength, cmap="Blues", vmin=0, vmax=1, interpolation="nearest", aspect="auto"
    )
    cell = label_cells(axes, [grouping.names[index] for index in order])
    corner, badge = -0.5, {"boxstyle": "round,pad=0.2", "fc": "white", "ec": "none"}
    for number, cluster in enumerate(grouping.clusters, 1):
        side = len(cluster.members)
        outline = Rectangle((corner, corner), side, side, fill=False, ec=ORANGE, lw=1.8)
        axes.add_patch(outline).set_clip_on(False)
        if side * cell >= 12:
            middle, style = corner + side / 2, {"color": INK, "fontsize": FONT_SIZE, "bbox": badge}
            axes.text(middle, middle, str(number), ha="center", va="center", **style)
        corner += side
    bar = figure.colorbar(image, cax=axes.inset_axes([1.03, 0, 0.035, 1]))
    bar.set_label(tr("Absolute correlation"), fontsize=FONT_SIZE - 1)
    bar.ax.tick_params(labelsize=FONT_SIZE - 2)
