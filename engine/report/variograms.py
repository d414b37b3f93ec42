"""Variogram plots."""

from __future__ import annotations

import textwrap
from typing import Any

import numpy as np
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from ..fitting.summaries.variogram_check import Variography
from ..survey.distance_units import unit_for
from ..text.translation import tr
from ..variography.experimental import Experimental
from .figures import BLUE, FONT_SIZE, GREEN, GREY, ORANGE, PURPLE, tidy
from .page import Page


def draw_variogram(figure: Any, found: Variography) -> None:
    """In all directions for an isotropic model, and along its two axes for any other."""
    axes = figure.add_subplot()
    _plot(axes, found, found.main_curves)
    remark = textwrap.fill(agreement(found), int(15 * figure.get_figwidth()) - 10)
    axes.set_title(remark, fontsize=FONT_SIZE - 1)


def draw_variography(figure: Any, found: Variography) -> None:
    overall, directional, picture = figure.subplots(
        1, 3, gridspec_kw={"width_ratios": [1, 1, 0.85]}
    )
    _plot(overall, found, (found.overall,))
    _plot(directional, found, found.directions, banded=False)
    overall.set_title(tr("All directions"), fontsize=FONT_SIZE + 1)
    directional.set_title(tr("By direction"), fontsize=FONT_SIZE + 1)
    divisor, unit = unit_for(found.map.reach, found.unit)
    reach = found.map.reach / divisor
    # The few pairs of a corner would otherwise take all the colours.
    seen = found.map.values[np.isfinite(found.map.values)]
    top = float(np.quantile(seen, 0.95)) if seen.any() else None
    image = picture.imshow(found.map.values, extent=(-reach, reach) * 2, vmin=0, vmax=top)
    tidy(picture, f"{tr('East')} ({unit})", f"{tr('North')} ({unit})", tr("Variogram map"))
    picture.locator_params(nbins=3)
    bar = figure.colorbar(image, cax=picture.inset_axes([1.04, 0, 0.05, 1]), extend="max")
    bar.ax.tick_params(labelsize=FONT_SIZE - 1)


def agreement(found: Variography) -> str:
    """Why the line need not pass through the points."""
    if found.within_chance and found.lowered:
        return tr(
            "The points rightly lie below the line: fitting the secondaries took up some of their "
            "variance. The band allows for that."
        )
    if found.within_chance:
        return tr("The line need not meet the points: chance alone moves them within the band.")
    if found.fitted:
        return tr(
            "The line is fitted to how each well follows its neighbours, not to these points. "
            "Its test is the error at hidden wells."
        )
    return tr(
        "Many points lie outside the band, so this variogram may not suit these wells. Its test "
        "is the error at hidden wells."
    )


def _plot(
    axes: Any, found: Variography, curves: tuple[Experimental, ...], banded: bool = True
) -> None:
    divisor, unit = unit_for(found.map.reach, found.unit)
    distances, keys, top = np.linspace(0, found.map.reach, 200), [], 0.0
    for curve, colour, marker in zip(curves, (BLUE, ORANGE, GREEN, PURPLE), "os^D"):
        label = tr("Pairs of wells") if curve.azimuth is None else f"{curve.azimuth:.0f}°"
        sizes = 4 + 30 * np.sqrt(curve.pairs / curve.pairs.max(initial=1))
        points = curve.distance / divisor, curve.semivariance
        keys.append(axes.scatter(*points, sizes, colour, marker=marker, label=label, alpha=0.85))
        line = found.model.semivariance(distances, curve.azimuth)
        shared = len(curves) > 1 and len(found.main_curves) == 1
        axes.plot(distances / divisor, line, color=GREY if shared else colour, linewidth=1.3)
        top = max(top, line.max(), curve.semivariance.max(initial=0))
        if banded:
            band = found.bands[curve.azimuth]
            style = {"color": colour, "alpha": 0.16, "linewidth": 0, "zorder": 0.5}
            axes.fill_between(band.distance / divisor, band.low, band.high, **style)
    shade = BLUE if len(curves) == 1 else GREY
    if banded:
        keys.append(Line2D([], [], color=shade, linewidth=1.3, label=tr("Model")))
        keys.append(Patch(color=shade, alpha=0.25, linewidth=0, label=tr("Chance")))
    label = tr("Semivariance of the residual") if found.of_residual else tr("Semivariance")
    tidy(axes, distance_label(unit), label)
    axes.set_xlim(0, found.map.reach / divisor)
    axes.set_ylim(0, 1.25 * top)
    axes.locator_params(nbins=5)
    axes.legend(
        handles=keys,
        fontsize=FONT_SIZE - 1,
        frameon=False,
        loc="best",
        ncol=1 + len(keys) // 4,
        columnspacing=1,
        handlelength=1.4,
    )


def distance_label(unit: str) -> str:
    return tr("Distance ({unit})").format(unit=unit)


def add_variogram(page: Page, found: Variography) -> None:
    page.heading(tr("Variogram"), "methods.md#the-variogram")
    page.code(str(found.model))
    unit = unit_for(0, found.unit)[1]
    page.paragraph(f"{tr('Ranges are in {unit}.').format(unit=unit)} {agreement(found)}")
    caption = tr(
        "How much pairs of wells differ, by their distance. Points are measured (larger: more "
        "pairs) and lines are the model; 1 is the primary's whole variance. If the model is right, "
        "about nine points in ten fall in the band. Azimuths are clockwise from north."
    )
    if found.of_residual:
        caption += " " + tr("The residual is what the secondaries leave unexplained.")
    if np.median(found.overall.semivariance if len(found.overall.pairs) else 0) > 1:
        caption += " " + tr(
            "Points pass 1 where the field drifts across the map, or wells crowd where it varies "
            "most."
        )
    if found.model.barrier:
        caption += " " + tr(
            "Pairs of wells across a fault are left out of the points, and the lines describe the "
            "ground between faults."
        )
    caption += " " + tr("The map shows the same by direction: dark is alike.")
    page.figure(caption, (9.4, 3.1), draw_variography, found)
