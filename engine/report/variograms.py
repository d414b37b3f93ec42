"""Variogram plots."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..kriging.experimental import Experimental
from ..kriging.variogram import Variogram
from ..model.variography import Variography
from ..translation import tr
from .figures import BLUE, FONT_SIZE, GREEN, ORANGE, PURPLE, tidy
from .page import Page


def draw_variogram(figure: Any, found: Variography) -> None:
    """In all directions for an isotropic model, and along its two axes for any other."""
    anisotropic = any(part.major > part.minor for part in found.model.structures)
    curves = found.directions[:2] if anisotropic else (found.overall,)
    _plot(figure.add_subplot(), found, curves)


def draw_variography(figure: Any, found: Variography) -> None:
    overall, directional, picture = figure.subplots(
        1, 3, gridspec_kw={"width_ratios": [1, 1, 0.85]}
    )
    _plot(overall, found, (found.overall,))
    _plot(directional, found, found.directions)
    reach = found.map.reach
    image = picture.imshow(found.map.values, extent=(-reach, reach, -reach, reach), vmin=0)
    tidy(picture, tr("East"), tr("North"), tr("Variogram map"))
    picture.locator_params(nbins=3)
    bar = figure.colorbar(image, cax=picture.inset_axes([1.04, 0, 0.05, 1]))
    bar.ax.tick_params(labelsize=FONT_SIZE - 1)


def _plot(axes: Any, found: Variography, curves: tuple[Experimental, ...]) -> None:
    for curve, colour, marker in zip(curves, (BLUE, ORANGE, GREEN, PURPLE), "os^D"):
        _curve(axes, curve, found.model, found.map.reach, colour, marker)
    label = tr("Semivariance of the residual") if found.of_residual else tr("Semivariance")
    tidy(axes, tr("Distance"), label)
    axes.set_xlim(0, found.map.reach)
    axes.set_ylim(0, axes.get_ylim()[1] * 1.05)
    axes.locator_params(nbins=5)
    axes.legend(fontsize=FONT_SIZE - 1, frameon=False, loc="lower right", ncol=1 + len(curves) // 3)


def _curve(
    axes: Any, curve: Experimental, model: Variogram, reach: float, colour: str, marker: str
) -> None:
    label = tr("All directions") if curve.azimuth is None else f"{curve.azimuth:.0f}°"
    sizes = 4 + 30 * np.sqrt(curve.pairs / curve.pairs.max(initial=1))
    axes.scatter(
        curve.distance, curve.semivariance, sizes, colour, marker=marker, label=label, alpha=0.85
    )
    distances = np.linspace(0, reach, 200)
    axes.plot(distances, model.semivariance(distances, curve.azimuth), color=colour, linewidth=1.3)


def add_variogram(page: Page, found: Variography) -> None:
    page.heading(tr("Variogram"))
    page.code(str(found.model))
    caption = tr(
        "How much pairs of wells differ, by their distance. Points are measured (larger: more "
        "pairs) and lines are the model; 1 is the primary's whole variance. Azimuths are "
        "clockwise from north."
    )
    if found.model.parting:
        caption += " " + tr(
            "Pairs of wells across a fault are left out of the points, and the lines describe the "
            "ground between faults."
        )
    page.figure(caption, (9.4, 3.1), draw_variography, found)
