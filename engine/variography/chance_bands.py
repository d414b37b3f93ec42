"""Where an experimental variogram's points would fall by chance, if the model were right.

They are far less sure than their many pairs suggest, as the pairs share wells. Those of a residual
also lie below the model, because fitting the weights took up some of its variance.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import eigh

from ..arrays import Array
from ..geometry.sites import Sites
from ..linalg.products import product
from .experimental import Experimental, Pairs
from .variogram import Variogram

_MOST_WELLS, _FIELDS, _SHARES = 350, 80, (0.05, 0.95)


@dataclass(frozen=True)
class Band:
    """Holds nine points in ten."""

    distance: Array
    low: Array
    high: Array

    def holds(self, curve: Experimental) -> Array:
        if not len(self.distance):
            return np.ones(len(curve.distance), bool)
        low, high = (np.interp(curve.distance, self.distance, e) for e in (self.low, self.high))
        return (low <= curve.semivariance) & (curve.semivariance <= high)


def chance_bands(
    xy: Array,
    variogram: Variogram,
    noise: Array,
    drift_errors: Array,
    reach: float,
    lags: int,
    azimuths: Sequence[float | None],
) -> dict[float | None, Band]:
    """`drift_errors @ drift_errors.T` is the covariance of the fitted drift at the wells."""
    rng = np.random.default_rng(0)
    some = np.sort(rng.permutation(len(xy))[:_MOST_WELLS])
    covariance = (
        variogram.matrix(Sites(xy[some]), noise[some]) - drift_errors[some] @ drift_errors[some].T
    )
    variances, vectors = eigh(covariance, check_finite=False)
    root = vectors * np.sqrt(np.maximum(variances, 0))
    # The symmetric root, which is the same whatever signs the solver gives its vectors.
    fields = product(root, product(vectors.T, rng.standard_normal((len(some), _FIELDS))))
    pairs, bands = Pairs(xy[some], fields[:, 0], reach, variogram.barrier, keep_wells=True), {}
    for azimuth in azimuths:
        distance = pairs.variogram(lags, azimuth).distance
        found = pairs.semivariances_of(fields, lags, azimuth)
        bands[azimuth] = Band(distance, *np.quantile(found, _SHARES, axis=0))
    return bands
