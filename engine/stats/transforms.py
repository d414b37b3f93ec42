"""Increasing maps between a variable's own units and scores."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from ..arrays import Array
from .correlation import mean_and_deviation

KNOTS = 41
# This share of the wells at the lowest or the highest value is a spike, such as zeros.
SPIKE_SHARE = 0.1
_SPIKE_WIDTH = 1e-12


@dataclass(frozen=True)
class Transform:
    """Piecewise linear through the knots; the end segments continue as the tails."""

    values: Array
    scores: Array

    @property
    def is_linear(self) -> bool:
        return len(self.values) == 2

    @property
    def step_width(self) -> float:
        """Values this close are the same; a spike's scores all map into so narrow a step."""
        return float(1e-11 * np.abs(self.values[[0, -1]]).max())

    def forward(self, values: Array) -> Array:
        return _interpolate(values, self.values, self.scores)

    def backward(self, scores: Array) -> Array:
        return _interpolate(scores, self.scores, self.values)

    def standardized(self, mean: float, deviation: float) -> Transform:
        """The same shape, given the mean and deviation that its scores have now."""
        values, scores = self.values, self.scores
        if self.is_linear:
            # Knots among the data: from far away, rounding in the slope would swamp a small spread.
            near = self.backward(np.array([mean, mean + deviation]))
            if near[0] < near[1]:
                values, scores = near, self.forward(near)
        return Transform(values, (scores - mean) / deviation)


def _interpolate(at: Array, x: Array, y: Array) -> Array:
    low_slope = (y[1] - y[0]) / (x[1] - x[0])
    if len(x) == 2:
        return (at - x[0]) * low_slope + y[0]
    result = np.interp(at, x, y)
    high_slope = (y[-1] - y[-2]) / (x[-1] - x[-2])
    for beyond, end, slope in ((at < x[0], x[0], low_slope), (at > x[-1], x[-1], high_slope)):
        if beyond.any():
            result[beyond] += (at[beyond] - end) * slope
    return result


def standardizing(values: Array, weights: Array) -> Transform:
    mean, deviation = mean_and_deviation(values, weights)
    return Transform(np.array([mean, mean + deviation]), np.array([0.0, 1.0]))


def normal_scores(values: Array, weights: Array) -> Transform:
    """Each distinct value at the middle of its share of the weight. Needs two distinct values."""
    distinct, which = np.unique(values, return_inverse=True)
    # The floor keeps the scores of wells without weight finite and in order.
    share = np.maximum(np.bincount(which, weights / weights.sum()), 1e-3 / len(values))
    share /= share.sum()
    return Transform(distinct, ndtri(np.cumsum(share) - share / 2))


def smooth_normal_scores(values: Array, weights: Array, smoothing: float) -> Transform:
    """Normal scores without the sampling noise of the histogram.

    A local linear fit to the quantile function, whose bandwidth in scores is
    `smoothing * n ** -0.2`. Gaussian data get a nearly straight line.
    """
    raw = normal_scores(values, weights)
    low, high = raw.values[0], raw.values[-1]
    fine = np.linspace(raw.scores[0], raw.scores[-1], 10 * KNOTS)
    quantiles = raw.backward(fine) - low
    knots = np.linspace(fine[0], fine[-1], KNOTS)
    bandwidth = smoothing * len(values) ** -0.2
    kernel = np.exp(-0.5 * ((knots[:, None] - fine) / bandwidth) ** 2 - 0.5 * fine**2)
    kernel /= kernel.sum(1, keepdims=True)
    centre, level = kernel @ fine, kernel @ quantiles
    slope = (kernel @ (fine * quantiles) - centre * level) / (kernel @ fine**2 - centre**2)
    fitted = level + slope * (knots - centre)
    step = knots[1] - knots[0]
    least_rise = max(1e-8 * (high - low), 4 * np.spacing(max(abs(low), abs(high))))
    rises = np.maximum(np.diff(fitted), least_rise)
    fitted = low + fitted[0] + np.r_[0, np.cumsum(rises)]
    # One more knot at each end, so that no datum scores far beyond its rank.
    first = min(fitted[0] - rises[0] / step, low)
    last = max(fitted[-1] + rises[-1] / step, high)
    return Transform(np.r_[first, fitted, last], np.r_[knots[0] - 1, knots, knots[-1] + 1])


def spike_range(values: Array, weights: Array) -> tuple[float, float] | None:
    """From the edge of a spike outward; None without one."""
    sign = 1 if (values == values.min()).sum() >= (values == values.max()).sum() else -1
    spike = sign * values == (sign * values).min()
    share = weights[spike].sum() / weights.sum()
    enough = spike.sum() >= max(3, SPIKE_SHARE * len(values)) and 0.01 < share < 0.99
    if not enough or np.ptp(values[~spike]) == 0:
        return None
    edge = float(values[spike][0] + sign * _SPIKE_WIDTH * np.abs(values).max())
    return (-np.inf, edge) if sign > 0 else (edge, np.inf)


def spiked_normal_scores(values: Array, weights: Array, smoothing: float) -> Transform | None:
    """Normal scores in which a spike keeps its whole share of the probability; None without one.

    Its value has its mean score, and every score up to the spike's edge maps back to it.
    """
    if (outward := spike_range(values, weights)) is None:
        return None
    sign = 1 if np.isinf(outward[0]) else -1
    values = sign * values
    spike = values == values.min()
    share = weights[spike].sum() / weights.sum()
    rest = smooth_normal_scores(values[~spike], weights[~spike], smoothing)
    low, edge = values.min(), ndtri(share)
    width = _SPIKE_WIDTH * np.abs(values).max()
    centre = -np.exp(-0.5 * edge**2) / (np.sqrt(2 * np.pi) * share)
    above = rest.values > low + 1000 * width
    knots = np.r_[low - values.std(), low, low + width, rest.values[above]]
    scores = np.r_[centre - 10, centre, edge, -ndtri((1 - share) * ndtr(-rest.scores[above]))]
    return Transform(sign * knots[::sign], sign * scores[::sign])


def blend(curved: Transform, straight: Transform, strength: float) -> Transform:
    """From the straight transform at strength 0 to the curved one at 1."""
    straight_scores = straight.forward(curved.values)
    return Transform(curved.values, strength * curved.scores + (1 - strength) * straight_scores)


def cautious_blend(
    curved: Transform, straight: Transform, strength: float, low: float, high: float
) -> Transform:
    """The blend between low and high, and beyond them whichever of the two moves less.

    Past the range that the wells saw, nothing says which shape is right.
    """
    span = curved.values[-1] - curved.values[0]
    ends = [min(low, curved.values[0]) - span, low, high, max(high, curved.values[-1]) + span]
    values = np.unique(np.r_[curved.values, ends])
    inside = np.clip(values, low, high)
    by_curve, by_line = (t.forward(values) - t.forward(inside) for t in (curved, straight))
    beyond = np.where(np.abs(by_curve) < np.abs(by_line), by_curve, by_line)
    scores = blend(curved, straight, strength).forward(inside) + beyond
    rising = np.r_[True, np.diff(scores) > 0]
    return Transform(values[rising], scores[rising])
