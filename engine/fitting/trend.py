"""A smooth trend of the wells: over the map and, given depths, down the wells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..drift.moving_window import MovingWindow, choose_separation, choose_window, combine_trends
from ..errors import InputError
from ..feedback import Monitor
from ..geometry.faults import Faults
from ..survey.survey import Survey
from ..text.translation import tr
from .fit import fit_survey
from .settings import Settings, refuse_bad_separation

MOST_LEVELS = 1000


@dataclass(frozen=True)
class TrendOptions:
    """Windows are the Gaussian's standard deviation; None has them chosen."""

    window: float | None = None
    vertical_window: float | None = None
    levels: int = 10
    decluster: bool = True
    beyond_secondaries: bool = False
    fault_separation: float | None = None

    def __post_init__(self) -> None:
        refuse_bad_separation(self.fault_separation)
        if any(w is not None and not 0 < w < np.inf for w in (self.window, self.vertical_window)):
            raise InputError(tr("A window must be greater than zero, or left empty."))
        if not 1 <= self.levels <= MOST_LEVELS:
            raise InputError(tr("Use 1 to {limit} levels.").format(limit=MOST_LEVELS))


@dataclass(frozen=True)
class Trend:
    """`levels` are the depths at the middle of equal slices; empty without a depth field."""

    survey: Survey
    areal: MovingWindow
    vertical: MovingWindow | None
    levels: Array
    at_wells: Array
    weights: Array

    @property
    def at_levels(self) -> Array:
        return self.vertical.at(self.levels[:, None]) if self.vertical else np.empty(0)

    @property
    def residuals(self) -> Array:
        return self.survey.measured - self.at_wells

    @property
    def variances(self) -> tuple[float, float, float]:
        """Of the trend and the residual, and their covariance. Total = first + second + 2 third."""
        matrix = np.cov(self.at_wells, self.residuals, aweights=self.weights, bias=True)
        return float(matrix[0, 0]), float(matrix[1, 1]), float(matrix[0, 1])


def fit_trend(survey: Survey, options: TrendOptions, monitor: Monitor) -> Trend:
    values, weights = survey.measured, survey.well_weights(options.decluster)

    # Cokriging follows the detail better than a window does, so a trend for it stays broad.
    narrowest = 1 / 6 if options.beyond_secondaries else 1 / 20
    if options.beyond_secondaries and survey.variables:
        values = values - _explained(survey, weights, options, monitor.part(0.1, 0.2))

    def smooth(
        points: Array, window: float | None, faults: Faults | None = None, separation: float = 0.0
    ) -> MovingWindow:
        window = window or choose_window(
            points, values, weights, monitor.check, narrowest, faults, separation
        )
        return MovingWindow(points, values, weights, window, faults, separation)

    areal = smooth(survey.xy, options.window)
    if faults := survey.faults:
        separation = options.fault_separation
        if separation is None:
            separation = choose_separation(
                survey.xy, values, weights, areal.window, faults, monitor.check
            )
        areal = smooth(survey.xy, options.window, faults, separation)
        monitor.info(fault_text(separation))
    monitor.info(window_text(areal.window, survey))
    # At the centre of the well's cell, which is the value that cokriging will take off.
    grid = survey.output_grid
    centres = grid.points(*(grid.holding_cells(survey.cells) + 0.5)).T
    at_wells, vertical, levels = areal.at(centres, monitor.check), None, np.empty(0)
    if survey.depth is not None:
        if np.ptp(survey.depth) == 0:
            raise InputError(tr("Every sample has the same depth. Choose another depth field."))
        vertical = smooth(survey.depth[:, None], options.vertical_window)
        monitor.info(tr("Vertical window: {window:.5g}").format(window=vertical.window))
        levels = np.linspace(survey.depth.min(), survey.depth.max(), 2 * options.levels + 1)[1::2]
        down = vertical.at(survey.depth[:, None], monitor.check)
        at_wells = combine_trends(at_wells, down, areal.mean, values.min() >= 0)
    trend = Trend(survey, areal, vertical, levels, at_wells, weights)
    own, left, shared = trend.variances
    total = own + left + 2 * shared
    text = tr("Variance {total:.4g}: trend {own:.0%}, residual {left:.0%}, covariance {shared:.0%}")
    monitor.info(
        text.format(total=total, own=own / total, left=left / total, shared=2 * shared / total)
    )
    if left < 0.2 * total:
        monitor.warn(
            tr(
                "The trend takes most of the variance. If it follows single wells, cokriging "
                "will understate the uncertainty: use a wider window."
            )
        )
    return trend


def fault_text(separation: float) -> str:
    if not separation:
        return tr("Faults: the trend runs on across the traces.")
    text = tr("Faults: a well loses {share:.0%} of its weight in the trend across a trace.")
    return text.format(share=separation)


def _explained(survey: Survey, weights: Array, options: TrendOptions, monitor: Monitor) -> Array:
    """What the secondaries say of each well, about the wells' mean."""
    settings = Settings(normal_scores=False, decluster=options.decluster, local_weights=False)
    if survey.depth is not None:
        raise InputError(
            tr("BEYOND_SECONDARIES is for an areal trend. Leave the depth field empty.")
        )
    fit = fit_survey(survey, settings, monitor.quiet())
    model, primary = fit.model.cokriging, fit.model.scoring.primary
    explained = primary.backward(model.columns(fit.scored.wells)[:, 1:-1] @ model.drift().slopes)
    return explained - weights @ explained


def window_text(window: float, survey: Survey) -> str:
    """In the unit that the parameter takes."""
    text = tr("Trend window: {window:.5g}").format(window=window)
    return f"{text} {survey.distance_unit}".strip()
