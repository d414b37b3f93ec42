"""Experimental variograms of what a fit kriges, to set beside its model."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...covariance.structures import Structure
from ...errors import InputError
from ...feedback import Monitor
from ...kriging.methods import Method
from ...stats.declustering import extent
from ...text.translation import tr
from ...variography.chance_bands import Band, chance_bands
from ...variography.experimental import Experimental, Pairs, VariogramMap
from ...variography.variogram import Variogram
from ..fit import Fit

MOST_LAGS = 200
# The points of one survey wander together, so well under nine in ten may lie in the band.
_AGREEING = 0.7
_NOTICED = 0.1


@dataclass(frozen=True)
class Variography:
    """In units of the transformed primary's variance. The directions start at the major axis.

    `bands` are by azimuth, for `overall` and the `main_curves`. Distances are in `unit`. `absorbed`
    is the share of the sill that fitting the secondaries' weights takes from the points.
    """

    model: Variogram
    of_residual: bool
    overall: Experimental
    directions: tuple[Experimental, ...]
    map: VariogramMap
    bands: dict[float | None, Band]
    unit: str
    fitted: bool
    absorbed: float

    @property
    def main_curves(self) -> tuple[Experimental, ...]:
        return self.directions[:2] if _stretched(self.model) else (self.overall,)

    @property
    def within_chance(self) -> bool:
        """In each view that shows a band."""
        views = [self.overall], self.main_curves
        held = [np.concatenate([self.bands[c.azimuth].holds(c) for c in view]) for view in views]
        return all(marks.sum() >= _AGREEING * len(marks) for marks in held)

    @property
    def lowered(self) -> bool:
        """Whether the points lie below the line, and the fitted weights are a reason."""
        below = self.overall.semivariance < self.model.semivariance(self.overall.distance, None)
        return self.absorbed > _NOTICED and below.sum() > _AGREEING * len(below)

    @property
    def columns(self) -> list[tuple[str, Array]]:
        rows = []
        for curve in (self.overall, *self.directions):
            model = self.model.semivariance(curve.distance, curve.azimuth)
            label = np.full(len(model), np.nan if curve.azimuth is None else curve.azimuth)
            rows.append((label, curve.distance, curve.semivariance, curve.pairs, model))
        names = "azimuth", "distance", "semivariance", "pairs", "model"
        return [(name, np.concatenate(parts)) for name, parts in zip(names, zip(*rows))]


def explore_variogram(
    fit: Fit,
    monitor: Monitor,
    lags: int | None = None,
    reach: float | None = None,
    azimuth: float | None = None,
) -> Variography:
    """`reach` is the longest separation; by default half the wells' diagonal."""
    wells, model = fit.scored.completed_wells, fit.model.cokriging
    lags = lags or int(np.clip(np.sqrt(len(wells.xy)) * 1.2, 6, 20))
    if not 1 <= lags <= MOST_LAGS or (reach is not None and not 0 < reach < np.inf):
        text = tr("Use 1 to {limit} lags, and a maximum distance above zero.")
        raise InputError(text.format(limit=MOST_LAGS))
    of_residual = model.method is Method.RESIDUAL
    columns, noise = wells.primary[:, None], wells.noise
    if of_residual:
        drift = model.drift()
        columns = model.columns(wells) @ model.kriged_contrasts(drift)
        noise = model.noise(wells, drift)
    monitor.check()
    reach = reach or float(np.hypot(*extent(wells.xy))) / 2
    pairs = Pairs(wells.xy, columns[:, 0], reach, model.variogram.barrier)
    if pairs.subsampled:
        monitor.info(tr("The experimental variogram uses a random sample of the pairs."))
    stretched = _stretched(model.variogram)
    if azimuth is None:
        azimuth = stretched[-1].azimuth if stretched else 0.0
    directions = tuple(pairs.variogram(lags, (azimuth + turn) % 180) for turn in (0, 90, 45, 135))
    monitor.check()
    picture = pairs.map(max(3, min(lags // 2, 15)))
    banded = [None, *(curve.azimuth for curve in directions[:2] if stretched)]
    bands = chance_bands(wells.xy, model.variogram, noise, columns[:, 1:], reach, lags, banded)
    curves = pairs.variogram(lags), directions, picture
    fitted = not (fit.stored or fit.settings.variogram.strip())
    unit, absorbed = fit.survey.distance_unit, columns[:, 1:].var(0).sum() / model.variogram.sill
    return Variography(model.variogram, of_residual, *curves, bands, unit, fitted, float(absorbed))


def _stretched(variogram: Variogram) -> list[Structure]:
    return [part for part in variogram.structures if part.major > part.minor]
