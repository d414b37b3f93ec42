"""Takes a cell of the map apart: the mean, each raster, and the wells.

In scores the estimate is a plain sum. The way back to the field's units may bend, so every term
is multiplied by one slope: that of the estimate between the mean's score and the cell's. Those
are the terms' Aumann-Shapley values, which keep their signs and ratios and have no order.
"""

from __future__ import annotations

import re
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..fitting.fit import Fit
from ..geometry.lattice import Window
from ..geometry.sites import Sites
from ..io.censored_text import range_text
from ..io.polygons import GriddedArea
from ..kriging.cokriging import LEAST_VARIANCE, Drift, bayesian_update
from ..kriging.methods import Method
from ..kriging.posterior import Posterior
from ..survey.distance_units import distance_text
from ..survey.misplaced import grid_extent_text
from ..survey.site_values import SiteValues, read_sites
from ..text.translation import tr
from ..validation.applicability import FAR, UNSEEN
from ..validation.validated_fit import ValidatedFit
from .at_points import Places
from .estimates import map_posterior
from .explanation import (
    MEAN,
    RASTER,
    SKEW,
    TREND,
    WELLS,
    Explanation,
    Part,
    WeighedWell,
    value_text,
)

_COMPONENT = re.compile(r"(sin|cos)\((.*)\)( \(\d+\))?")
_LEAST_STEP = 1e-6


class Explainer:
    """What all of a fit's cells share is worked out for the first, and kept."""

    def __init__(self, validated: ValidatedFit) -> None:
        self.fit, self._limits = validated.fit, validated.assessment.applicability
        doubted = [finding.headline for finding in validated.verdict[1:] if finding.caution]
        self._caution = " ".join(doubted)

    def __getstate__(self) -> dict[str, Any]:
        return {name: vars(self)[name] for name in ("fit", "_limits", "_caution")}

    @cached_property
    def _posterior(self) -> Posterior:
        return map_posterior(self.fit, Monitor())

    @cached_property
    def _mask(self) -> GriddedArea | None:
        survey = self.fit.survey
        return None if survey.mask is None else GriddedArea(survey.mask, survey.output_grid)

    def at(self, x: float, y: float, monitor: Monitor) -> Explanation:
        """Of the cell that holds this place in the grid's CRS. An InputError if it is nodata."""
        fit, grid = self.fit, self.fit.survey.output_grid
        row, column = self._cell(x, y)
        centre = np.array([[row + 0.5, column + 0.5]])
        xy = grid.points(*centre.T)
        distances = np.hypot(*(fit.survey.xy - xy.T).T)
        site = self._site(centre, int(distances.argmin()), monitor)
        scores = self._scores(site)
        drift, weights, residuals, variance, moments = self._posterior.weights(
            Sites(xy.T, scores, cells=centre)
        )
        trend = np.zeros(1) if site.trend is None else site.trend
        place = Places(xy.T, scores, moments[0], moments[1], trend)
        found = {key: float(value[0]) for key, value in place.columns(fit.model.back, None).items()}

        of_rasters, of_wells = _shares(fit, drift, variance)
        weights *= of_wells
        level = float(drift.coefficients.values[0])
        start, slope = self._way_back(level, place, found["estimate"])
        amounts = slope * weights * residuals
        rasters = self._rasters(drift, place, site.values[0], slope * of_rasters)
        parts = self._parts(level, start, site, rasters, float(amounts.sum()))
        x, y = grid.to_map(*centre.T)[:, 0].tolist()
        return Explanation(
            fit.survey.quantity.with_unit,
            x,
            y,
            row,
            column,
            estimate=found["estimate"],
            deviation=found["deviation"],
            p10=found["p10"],
            p50=found["p50"],
            p90=found["p90"],
            parts=parts,
            wells=self._wells(weights, amounts, distances),
            guess=self._doubts(place, site.values[0], float(distances.min())),
            caution=self._caution,
            distance_unit=fit.survey.distance_unit,
        )

    def _cell(self, x: float, y: float) -> tuple[int, int]:
        grid = self.fit.survey.output_grid
        cells = np.column_stack(grid.to_cells(*np.clip([[x], [y]], -1e15, 1e15)))
        row, column = grid.holding_cells(np.nan_to_num(cells, nan=-1.0))
        if not grid.window.holds(row, column)[0]:
            text = tr("That place is off the map, which spans {extent} in its own CRS.")
            raise InputError(text.format(extent=grid_extent_text(grid)))
        cell = int(row[0]), int(column[0])
        if self._mask is not None and not self._mask.cells(Window(*cell, 1, 1)).any():
            raise InputError(tr("The map has no value there: the cell lies outside the mask."))
        return cell

    def _site(self, centre: Array, well: int, monitor: Monitor) -> SiteValues:
        """The rasters are read again, so a well's cell checks that they are still the map's."""
        survey = self.fit.survey
        both = read_sites(survey, np.vstack([centre, survey.cells[well]]), monitor)
        now, then = both.values[1], survey.secondaries[well]
        if both.trend is not None and survey.trend is not None:
            now, then = np.r_[now, both.trend[1]], np.r_[then, survey.trend[well]]
        changed = ~np.isclose(now, then, rtol=1e-4, atol=1e-6, equal_nan=True)
        if changed.any():
            text = tr("'{name}' has changed since the map was made. Make the map again.")
            raise InputError(text.format(name=[*survey.names, tr("Trend")][changed.argmax()]))
        trend = None if both.trend is None else both.trend[:1]
        return SiteValues(centre, both.values[:1], both.bilinear[:1], trend)

    def _scores(self, site: SiteValues) -> Array:
        scores = self.fit.model.scoring.table(site.values)
        if scores.size and np.isnan(scores).all():
            raise InputError(tr("The map has no value there: no secondary has data in the cell."))
        if site.trend is not None and np.isnan(site.trend[0]):
            raise InputError(tr("The map has no value there: the trend has no data in the cell."))
        return scores

    def _way_back(self, level: float, place: Places, estimate: float) -> tuple[float, float]:
        """The estimate if the score stayed at `level`, and the slope from there to the cell's."""
        scores = level + np.array([0, -_LEAST_STEP, _LEAST_STEP])
        same = np.repeat(place.variance, 3), np.repeat(place.trend, 3)
        start, below, above = self.fit.model.back.moments(scores, *same)[0].tolist()
        step = float(place.mean[0]) - level
        if abs(step) < _LEAST_STEP:
            return start, (above - below) / (2 * _LEAST_STEP)
        return start, (estimate - start) / step

    def _rasters(self, drift: Drift, place: Places, values: Array, slope: float) -> list[Part]:
        """The terms are additive in the secondaries, so each raster's are those it gives alone."""
        model, parts = self.fit.model.cokriging, []
        if model.method is Method.WELLS_ONLY:
            return []
        sources = [secondary.source for secondary in self.fit.model.scoring.secondaries]
        for name, own in _by_raster(self.fit.survey.names).items():
            if (mine := np.isin(sources, own)).any():
                terms = model.terms(Sites(place.xy, np.where(mine, place.scores, np.nan)))
                amount = slope * float(drift.coefficients.values[1:] @ terms[:, 0])
                value = np.degrees(np.arctan2(*values[own])) % 360 if own[1:] else values[own[0]]
                parts.append(Part(RASTER, name, amount + 0.0, float(value)))
        return sorted(parts, key=lambda part: -abs(part.amount))

    def _parts(
        self, level: float, start: float, site: SiteValues, rasters: list[Part], wells: float
    ) -> tuple[Part, ...]:
        back = self.fit.model.back
        mean = float(back.transform.backward(np.array([level]))[0])
        linear = back.transform.is_linear
        parts = [Part(MEAN, tr("Mean") if linear else tr("Typical value"), mean)]
        if site.trend is not None:
            parts.append(Part(TREND, tr("Trend"), float(site.trend[0])))
        rest = start - sum(part.amount for part in parts)
        parts += [*rasters, Part(WELLS, tr("Nearby wells"), wells)]
        if back.bounded or not linear:
            parts.append(Part(SKEW, tr("Bounds") if linear else tr("Skew"), rest))
        return tuple(parts)

    def _wells(self, weights: Array, amounts: Array, distances: Array) -> tuple[WeighedWell, ...]:
        survey, used = self.fit.survey, np.flatnonzero(weights)
        used = used[np.argsort(-np.abs(weights[used]), kind="stable")]
        table = np.column_stack([survey.position, survey.measured, distances, weights, amounts])
        found, censored, suspect = [], survey.censored, survey.suspect_marks.tolist()
        for well, (x, y, value, distance, weight, amount) in zip(
            used.tolist(), table[used].tolist()
        ):
            limit = ""
            if survey.ranges is not None and censored[well]:
                low, high = survey.ranges[well].tolist()
                limit, value = range_text(low, high, value), np.nan
            figures = x, y, value, distance, weight, amount
            found.append(WeighedWell(survey.labels[well], *figures, limit, suspect[well]))
        return tuple(found)

    def _doubts(self, place: Places, values: Array, nearest: float) -> tuple[str, ...]:
        limits, unit = self._limits, self.fit.survey.distance_unit
        code, reasons = int(limits.codes(place.xy, place.scores)[0]), []
        if code & FAR:
            text = tr(
                "The nearest well is {nearest} away, and wells check the map only to {reach}."
            )
            if nearest < limits.reach:
                text = tr("Every well within {reach} lies across a fault.")
            spans = distance_text(nearest, unit), distance_text(limits.reach, unit)
            reasons.append(text.format(nearest=spans[0], reach=spans[1]))
        if code & UNSEEN:
            beyond = self._unseen(values)
            text = tr("Its rasters are unlike those at any well: {list}.")
            mixed = tr("No well has its combination of the rasters' values.")
            reasons.append(text.format(list="; ".join(beyond)) if beyond else mixed)
        return tuple(reasons)

    def _unseen(self, values: Array) -> list[str]:
        """Of the rasters that count, the most telling first: those beyond the wells' range."""
        survey, secondaries = self.fit.survey, self.fit.model.scoring.secondaries
        text, found = tr("'{name}' is {value}, against {low} to {high} at the wells"), []
        for source in dict.fromkeys(secondaries[index].source for index in self._limits.heard):
            seen = survey.secondaries[:, source]
            seen = seen[np.isfinite(seen)]
            if len(seen) and (values[source] < seen.min() or values[source] > seen.max()):
                value, low, high = map(value_text, (values[source], seen.min(), seen.max()))
                found.append(
                    text.format(name=survey.names[source], value=value, low=low, high=high)
                )
        return found[:2]


def _shares(fit: Fit, drift: Drift, variance: float) -> tuple[float, float]:
    """What multiplies the rasters' terms and the wells': one, except in Markov model I."""
    model = fit.model.cokriging
    if model.method is not Method.MARKOV:
        return 1.0, 1.0
    left = max(1 - drift.correlation**2, LEAST_VARIANCE)
    means = bayesian_update(np.array([0.0, 1.0]), np.full(2, variance), np.array([1.0, 0.0]), left)
    return float(means[0][0]), float(means[0][1])


def _by_raster(names: list[str]) -> dict[str, list[int]]:
    """Each raster's variables: its own, or the sine and cosine of its directions."""
    found: dict[str, list[int]] = {}
    for index, name in enumerate(names):
        parts = _COMPONENT.fullmatch(name)
        if parts and {f"sin{name[3:]}", f"cos{name[3:]}"} <= set(names):
            whole = parts[2] + (parts[3] or "")
            pair = [names.index(function + name[3:]) for function in ("sin", "cos")]
            found[f"{whole} (°)" if whole in names else whole] = pair
        else:
            found[name] = [index]
    return found
