"""The report of a simulation: does it reproduce the wells, histograms, variograms, correlations?"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..feedback import Monitor
from ..fitting.fit import Fit
from ..kriging.methods import Method, method_names
from ..mapping.colour_scale import colour_stops
from ..simulation.cosimulation import Simulation
from ..simulation.reproduction import (
    SHARES,
    Correlation,
    Curves,
    Evidence,
    Reproduction,
)
from ..survey.distance_units import unit_for
from ..text.translation import tr
from ..variography.variogram import Variogram
from .figures import BLUE, FONT_SIZE, ORANGE, plain, tidy
from .maps import MapPanel, draw_maps, maps_size, open_with_map
from .page import Page
from .variograms import distance_label

# Differences that the verdict lets pass: of means (in the wells' deviations), of deviations and
# of variograms (as ratios), and of correlations.
MEAN_TOLERANCE, DEVIATION_TOLERANCE, VARIOGRAM_TOLERANCE = 0.25, 1.25, 1.4
CORRELATION_TOLERANCE = 0.15


def simulation_report(
    simulation: Simulation,
    evidence: Evidence,
    found: Sequence[Reproduction],
    command: str,
    monitor: Monitor,
) -> str:
    hierarchy = simulation.hierarchy
    fits = hierarchy.fits
    lead = tr("Realizations: {count:,}. Seed: {seed}. Wells from '{name}'. Method: {method}.")
    page = Page(
        tr("Realizations of {fields}").format(fields=", ".join(hierarchy.fields)),
        lead.format(
            count=simulation.count,
            seed=simulation.seed,
            name=fits[0].survey.name,
            method=method_names()[fits[0].settings.method],
        ),
        monitor,
        "simulation.md#cosimulate",
    )
    correlations = [entry for own in found for entry in own.correlations]
    _add_verdict(page, fits, evidence, found, correlations)
    for index, (fit, own) in enumerate(zip(fits, found)):
        monitor.step(index / len(fits))
        _add_primary(page, fit, evidence, index, own)
    _add_wells(page, fits, evidence)
    _add_correlations(page, correlations)
    return page.finish(command)


def _add_verdict(
    page: Page,
    fits: Sequence[Fit],
    evidence: Evidence,
    found: Sequence[Reproduction],
    correlations: Sequence[Correlation],
) -> None:
    faults = []
    for fit, own, miss in zip(fits, found, evidence.misses):
        field, (mean, deviation) = fit.survey.title, own.well_moments
        if miss > 1e-4 * deviation:
            text = tr("{field}: wells outside the bounds are missed, by up to {miss:.3g}.")
            faults.append(text.format(field=field, miss=miss))
        if abs(own.values.mean() - mean) > MEAN_TOLERANCE * deviation:
            text = tr("{field}: the mean is {made:.4g}, and {wanted:.4g} at the wells.")
            faults.append(text.format(field=field, made=own.values.mean(), wanted=mean))
        if _differs(own.values.std() / deviation, DEVIATION_TOLERANCE):
            text = tr("{field}: the deviation is {made:.4g}, and {wanted:.4g} at the wells.")
            faults.append(text.format(field=field, made=own.values.std(), wanted=deviation))
        ratio = _variogram_ratio(own.scores)
        if _differs(ratio, VARIOGRAM_TOLERANCE):
            text = tr("{field}: the variogram is {ratio:.2g} times as high as the wells'.")
            faults.append(text.format(field=field, ratio=ratio))
    for first, second, wanted, support, made in correlations:
        chance = 2 * (1 - wanted**2) / np.sqrt(max(support, 1))
        if abs(made.mean() - wanted) > max(CORRELATION_TOLERANCE, chance):
            text = tr(
                "{first} and {second} correlate at {made:.2f}, and {wanted:.2f} at the wells."
            )
            faults.append(text.format(first=first, second=second, made=made.mean(), wanted=wanted))
    if faults:
        detail = tr(
            "That is expected where the wells sample the area unevenly, or the realizations are "
            "few. Otherwise check the variogram, the transform and the bounds."
        )
        page.finding(tr("Some statistics differ from the wells'."), detail, True, faults)
    else:
        detail = tr("Their means, deviations, variograms and correlations are near the wells'.")
        page.finding(tr("The realizations reproduce the wells."), detail)


def _differs(ratio: float, tolerance: float) -> bool:
    return ratio > tolerance or ratio < 1 / tolerance


def _variogram_ratio(curves: Curves) -> float:
    """NaN if there is nothing to compare."""
    wells, made = curves.wells, curves.realizations
    if not len(made[0].pairs) or not wells.semivariance.any():
        return np.nan
    level = np.mean([curve.semivariance for curve in made], axis=0)
    at_lags = np.interp(wells.distance, made[0].distance, level)
    return float(at_lags @ wells.pairs / (wells.semivariance @ wells.pairs))


def _add_primary(page: Page, fit: Fit, evidence: Evidence, index: int, own: Reproduction) -> None:
    page.heading(fit.survey.title)
    stops = colour_stops(own.values)
    panels = [
        MapPanel(tr("Realization {number}").format(number=number), preview, stops=stops)
        for number, preview in enumerate(evidence.maps[index], 1)
    ]
    if evidence.count > 1:
        title = tr("Mean of {count:,}").format(count=evidence.count)
        panels.append(MapPanel(title, evidence.means[index], stops=stops))
    if index == 0:
        caption = tr(
            "One of many equally likely maps of {field}. Its details are chance: only what most "
            "realizations share is known."
        )
        open_with_map(page, caption.format(field=fit.survey.title), panels[0], fit.survey)
    caption = tr("Dots are wells. Realizations differ most where there are few.")
    marks = fit.survey.position, 3, None, fit.survey.fault_lines
    page.figure(caption, maps_size(panels, 3), draw_maps, panels, *marks)
    if fit.of_faults:
        page.paragraph(fit.of_faults)
    caption = tr(
        "Blue lines are the first realizations. The wells' histogram is weighted as in the fit. "
        "Variograms are of scores, in all directions. The lines are of the whole map, so they "
        "rightly part from the wells where those sample it unevenly."
    )
    page.figure(caption, (9.4, 2.9), draw_reproduction, fit, own)
    shares = [0.1, 0.5, 0.9]
    page.table(
        ["", tr("Mean"), tr("Deviation"), "P10", "P50", "P90"],
        [
            [tr("Wells"), *own.well_moments, *np.interp(shares, SHARES, own.well_quantiles)],
            [
                tr("Realizations"),
                own.values.mean(),
                own.values.std(),
                *np.quantile(own.values, shares),
            ],
        ],
    )
    measured = fit.survey.measured
    outside = np.mean((own.values < measured.min()) | (own.values > measured.max()))
    held = np.isin(own.values, np.array([fit.model.lower, fit.model.upper], np.float32)).mean()
    text = tr(
        "{outside:.1%} of the simulated values lie beyond the wells' range, and {held:.1%} are "
        "held at a bound. The model's variogram is {variogram}."
    )
    page.paragraph(text.format(outside=outside, held=held, variogram=fit.model.cokriging.variogram))
    if abs(own.shift) > 0.1:
        text = tr(
            "The wells are not typical of the area: by the secondaries, the average cell scores "
            "{shift:+.2f} deviations from the average well. The realizations follow the "
            "secondaries, so their histogram is shifted that way."
        )
        page.paragraph(text.format(shift=own.shift))


def draw_reproduction(figure: Any, fit: Fit, own: Reproduction) -> None:
    histogram, scores, *rest = figure.subplots(1, 2 if own.residuals is None else 3)
    lines = histogram.plot(own.quantiles.T, SHARES, color=BLUE, alpha=0.35, linewidth=0.8)
    lines[0].set_label(tr("Realizations"))
    histogram.plot(own.well_quantiles, SHARES, color="black", linewidth=1.4, label=tr("Wells"))
    tidy(histogram, plain(fit.survey.title), tr("Share below"), tr("Cumulative histogram"))
    histogram.legend(fontsize=FONT_SIZE - 1, frameon=False, loc="lower right")
    model = fit.model.cokriging
    of_scores = None if model.method is Method.RESIDUAL else model.variogram
    unit = fit.survey.distance_unit
    _draw_curves(scores, own.scores, of_scores, unit, tr("Variogram"))
    if own.residuals is not None:
        _draw_curves(rest[0], own.residuals, model.variogram, unit, tr("Variogram of the residual"))


def _draw_curves(axes: Any, curves: Curves, model: Variogram | None, unit: str, title: str) -> None:
    wells = curves.wells
    reach = wells.distance.max(initial=0)
    divisor, unit = unit_for(reach, unit)
    for curve in curves.realizations:
        axes.plot(curve.distance / divisor, curve.semivariance, color=BLUE, alpha=0.45, lw=0.8)
    if model is not None:
        distances = np.linspace(0, reach, 100)
        line = distances / divisor, model.semivariance(distances)
        axes.plot(*line, color=ORANGE, label=tr("Model"))
    points = wells.distance / divisor, wells.semivariance
    axes.scatter(*points, 12, "black", zorder=3, label=tr("Wells"))
    tidy(axes, distance_label(unit), tr("Semivariance"), title)
    axes.set_xlim(left=0)
    axes.set_ylim(bottom=0)
    axes.locator_params(nbins=5)
    axes.legend(fontsize=FONT_SIZE - 1, frameon=False, loc="lower right")


def _add_wells(page: Page, fits: Sequence[Fit], evidence: Evidence) -> None:
    page.heading(tr("Wells"))
    page.paragraph(
        tr(
            "A cell that holds exact wells has their mean value in every realization. Wells with "
            "a measurement error, or outside the mapped cells, only shape the cells around them."
        )
    )
    header = [tr("Primary"), tr("Alone in a cell"), tr("Sharing a cell"), tr("Other wells")]
    rows = [
        [
            fit.survey.title,
            int((counts == 1).sum()),
            int(counts[counts > 1].sum()),
            len(fit.survey.xy) - int(counts.sum()),
            miss,
        ]
        for fit, counts, miss in zip(fits, evidence.mapped_wells, evidence.misses)
    ]
    page.table([*header, tr("Largest difference")], rows)


def _add_correlations(page: Page, correlations: Sequence[Correlation]) -> None:
    if not correlations:
        return
    page.heading(tr("Correlations"))
    page.paragraph(
        tr(
            "Of scores: at the wells that hold both variables, and over the cells of the first "
            "realizations. The two differ where the wells are not typical of the area."
        )
    )
    header = [tr("Variables"), tr("Wells"), tr("Realizations"), tr("Lowest"), tr("Highest")]
    rows = []
    for first, second, wanted, _, made in correlations:
        values = wanted, made.mean(), made.min(), made.max()
        name = tr("{first} and {second}").format(first=first, second=second)
        rows.append([name, *(None if np.isnan(value) else f"{value:.2f}" for value in values)])
    page.table(header, rows)
