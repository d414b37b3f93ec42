"""How the size of the errors changes across the map, and with the secondaries.

Its logarithm is a latent Gaussian field plus a slope on each secondary, as in a heteroscedastic
Gaussian process (Goldberg, Williams and Bishop 1998). It is fitted to the wells' leave-one-out
errors by Laplace's approximation, whose evidence also decides whether there is any such change.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.ndimage import map_coordinates
from scipy.spatial import cKDTree

from ..arrays import Array
from ..geometry.sites import Sites
from ..linalg.products import product

FEWEST_TO_VARY = 40
# Deviance that the field must gain; and that a secondary must, with as much more as it has rivals.
FIELD_COST, SLOPE_COST = 8.0, 8.0
# The field is a sum of bells, this many to the survey's diagonal; and its prior deviations.
_BELLS, _SIZES = (4, 8, 16), (0.4, 0.9)
_SLOPE_SIZE, _MOST_SLOPES = 0.4, 3
# The tables have so many steps to the survey's diagonal, and reach this share of it past the wells.
_STEPS, _MARGIN = 48, 0.25
# Nearness is whole up to the spacing of nearly all wells, and a third at this many times as far.
_FADING = 2.0
# The share of the field that wells must settle for the whole shift to apply.
_WELL_SETTLED = 0.6
_DIFFERENCE = 0.02

# The logarithm of the factor at each well, to each well's log-likelihood.
SizeLikelihood = Callable[[Array], Array]


@dataclass(frozen=True)
class LocalDeviation:
    """Logarithms of factors on the deviation. `table` is by x and y, every `step` from `origin`,
    and zero beyond. Each secondary adds its slope times its score, held within `low` and `high`.

    Where their sum narrows the deviation, it is multiplied by `nearness`, a table like the first:
    small errors beside wells say nothing of the errors far from them.
    """

    origin: Array
    step: float
    table: Array
    nearness: Array
    slopes: Array
    low: Array
    high: Array
    level: float = 0.0

    def factor(self, sites: Sites) -> Array:
        nodes = ((sites.xy - self.origin) / self.step).T
        logarithm = self.level + map_coordinates(self.table, nodes, order=1)
        for index in np.flatnonzero(self.slopes):
            scores = np.clip(sites.secondaries[:, index], self.low[index], self.high[index])
            # Where it is absent, only the common deviation is known.
            share = self.level / np.count_nonzero(self.slopes)
            logarithm += np.where(np.isnan(scores), -share, self.slopes[index] * scores)
        narrower = np.flatnonzero(logarithm < 0)
        logarithm[narrower] *= map_coordinates(self.nearness, nodes[:, narrower], order=1)
        return np.exp(logarithm)


class _Laplace(NamedTuple):
    """The first coefficient is the level. `deviance` has them all integrated out."""

    coefficients: Array
    precision: Array
    deviance: float


class _Bells:
    """Gaussian bells on a square lattice, whose squares sum to one among the wells."""

    def __init__(self, xy: Array, count: int, size: float) -> None:
        sides = np.ptp(xy, axis=0)
        self.spacing, self.size = float(np.hypot(*sides)) / count, size
        self.shape = np.ceil(sides / self.spacing).astype(int) + 1
        self.origin = xy.min(0) + (sides - (self.shape - 1) * self.spacing) / 2

    def at(self, xy: Array) -> Array:
        x, y = (
            np.exp(-((axis[:, None] - np.arange(count)) ** 2))
            for axis, count in zip(((xy - self.origin) / self.spacing).T, self.shape)
        )
        return (x[:, :, None] * y[:, None]).reshape(len(xy), -1) * self.size / np.sqrt(np.pi / 2)


def fit_local_deviation(
    sites: Sites,
    likelihood: SizeLikelihood,
    offered: Array,
    keep_size: bool = True,
    cost: float = FIELD_COST,
) -> LocalDeviation | None:
    """None unless the wells show a change. `offered` marks the secondaries that may explain it.

    With `keep_size` the factor's mean square is one at the wells, so that the sill still sets the
    errors' overall size. Without it, they do.
    """
    if len(sites) < FEWEST_TO_VARY:
        return None
    scores = np.nan_to_num(sites.secondaries)
    low, high = np.quantile(scores, [0.02, 0.98], axis=0).reshape(2, -1)
    scores = np.clip(scores, low, high)
    chosen, best = _explaining(scores, likelihood, offered & (low < high))
    fixed, explained, field = _design(scores, chosen), best, None
    for bells in _fields(sites.xy):
        trial = _laplace(np.hstack([fixed, bells.at(sites.xy)]), likelihood)
        if trial.deviance < min(best.deviance, explained.deviance - cost):
            best, field = trial, bells
    if field is None and not chosen:
        return None
    slopes = np.zeros(scores.shape[1])
    slopes[chosen] = _SLOPE_SIZE * best.coefficients[1 : 1 + len(chosen)]
    level = _unit_square(scores @ slopes) if keep_size or field else float(best.coefficients[0])
    origin, step, nodes = _lattice(sites.xy)
    table = np.zeros(nodes.shape[:2])
    if field is not None:
        own = field.at(sites.xy) @ best.coefficients[fixed.shape[1] :]
        shift = (_unit_square(scores @ slopes + own) if keep_size else best.coefficients[0]) - level
        table = _tabulated(field, best, shift, nodes)
    nearness = _nearness(sites.xy, nodes, step)
    return LocalDeviation(origin, step, table, nearness, slopes, low, high, level)


def _explaining(
    scores: Array, likelihood: SizeLikelihood, offered: Array
) -> tuple[list[int], _Laplace]:
    """The secondaries that earn a slope, strongest first."""
    chosen: list[int] = []
    best, rest = _laplace(_design(scores, chosen), likelihood), np.flatnonzero(offered).tolist()
    while rest and len(chosen) < _MOST_SLOPES:
        trials = [_laplace(_design(scores, [*chosen, index]), likelihood) for index in rest]
        winner = int(np.argmin([trial.deviance for trial in trials]))
        if best.deviance - trials[winner].deviance < SLOPE_COST + 2 * np.log(len(rest)):
            break
        best = trials[winner]
        chosen.append(rest.pop(winner))
    return chosen, best


def _design(scores: Array, chosen: list[int]) -> Array:
    return np.column_stack([np.ones(len(scores)), _SLOPE_SIZE * scores[:, chosen]])


def _fields(xy: Array) -> Iterator[_Bells]:
    """A bell needs some wells under it."""
    for count in _BELLS:
        if count**2 <= len(xy):
            yield from (_Bells(xy, count, size) for size in _SIZES)


def _laplace(design: Array, likelihood: SizeLikelihood) -> _Laplace:
    """Every coefficient has a standard normal prior."""

    def cost(coefficients: Array) -> float:
        return float(coefficients @ coefficients - 2 * likelihood(design @ coefficients).sum())

    found = np.zeros(design.shape[1])
    least = cost(found)
    for _ in range(15):
        below, here, above = (
            likelihood(design @ found + step) for step in (-_DIFFERENCE, 0, _DIFFERENCE)
        )
        curvature = np.maximum((2 * here - below - above) / _DIFFERENCE**2, 0)
        precision = product(design.T * curvature, design) + np.eye(len(found))
        move = np.linalg.solve(precision, design.T @ (above - below) / (2 * _DIFFERENCE) - found)
        move /= max(1.0, np.abs(design @ move).max())
        while (now := cost(found + move)) > least and np.abs(move).max() > 1e-4:
            move /= 2
        found, gain, least = found + move, least - now, now
        if gain < 1e-3:
            break
    return _Laplace(found, precision, least + np.linalg.slogdet(precision)[1])


def _unit_square(logarithms: Array) -> float:
    return float(-np.log(np.mean(np.exp(2 * logarithms))) / 2)


def _lattice(xy: Array) -> tuple[Array, float, Array]:
    """The tables' origin and step, and their nodes: by x, by y, by coordinate."""
    diagonal = float(np.hypot(*np.ptp(xy, axis=0)))
    origin, step = xy.min(0) - _MARGIN * diagonal, diagonal / _STEPS
    shape = np.ceil((np.ptp(xy, axis=0) + 2 * _MARGIN * diagonal) / step).astype(int) + 1
    return origin, step, origin + step * np.moveaxis(np.indices(shape), 0, -1)


def _tabulated(field: _Bells, fit: _Laplace, shift: float, nodes: Array) -> Array:
    """The field, plus `shift` as far as the wells have settled it: away from them both fade."""
    bells = field.at(nodes.reshape(-1, 2))
    count = bells.shape[1]
    # Given the level, which the shift stands for.
    settled = np.eye(count) - np.linalg.inv(fit.precision[-count:, -count:])
    known = (product(bells, settled) * bells).sum(1) / field.size**2
    table = bells @ fit.coefficients[-count:] + shift * np.minimum(known / _WELL_SETTLED, 1)
    # It meets the zero beyond the table without a step.
    x, y = (
        np.minimum(np.minimum(*[np.arange(n)[::way] for way in (1, -1)]) / 6, 1)
        for n in nodes.shape[:2]
    )
    return (table.reshape(nodes.shape[:2]) * np.outer(x, y)).round(3)


def _nearness(xy: Array, nodes: Array, step: float) -> Array:
    tree = cKDTree(xy)
    spacing = max(float(np.quantile(tree.query(xy, 2)[0][:, 1], 0.95)), step / 2)
    beyond = np.maximum(tree.query(nodes)[0] / spacing - 1, 0) / (_FADING - 1)
    return np.pad(np.exp(-(beyond**2))[1:-1, 1:-1], 1).round(2)
