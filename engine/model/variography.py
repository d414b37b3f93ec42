"""Experimental variograms of what a fit kriges, to set beside its model."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..kriging.experimental import Experimental, Pairs, VariogramMap
from ..kriging.methods import Method
from ..kriging.variogram import Variogram
from ..stats.declustering import extent
from ..translation import tr
from .fitting import Fit

MOST_LAGS = 200


@dataclass(frozen=True)
class Variography:
    """In units of the transformed primary's variance. The directions start at the major axis."""

    model: Variogram
    of_residual: bool
    overall: Experimental
    directions: tuple[Experimental, ...]
    map: VariogramMap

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
    values = wells.primary
    if of_residual:
        values = model.columns(wells) @ model.kriged_contrasts(model.drift())[:, 0]
    monitor.check()
    reach = reach or float(np.hypot(*extent(wells.xy))) / 2
    pairs = Pairs(wells.xy, values, reach, model.variogram.parting)
    if pairs.subsampled:
        monitor.info(tr("The experimental variogram uses a random sample of the pairs."))
    if azimuth is None:
        stretched = [part for part in model.variogram.structures if part.major > part.minor]
        azimuth = stretched[-1].azimuth if stretched else 0.0
    directions = tuple(pairs.variogram(lags, (azimuth + turn) % 180) for turn in (0, 90, 45, 135))
    monitor.check()
    picture = pairs.map(max(3, min(lags // 2, 15)))
    return Variography(model.variogram, of_residual, pairs.variogram(lags), directions, picture)
