"""The prior, the likelihood and the update of Markov model I, on the grid."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..fitting.fit import Fit
from ..io.outputs.destinations import Destinations
from ..kriging.grid.grid_posterior import GridPosterior
from ..kriging.methods import Method
from ..linalg.products import product
from ..stats.backtransform import BackTransform
from ..survey.tiles import Tile
from ..text.translation import tr
from .estimates import map_posterior, metadata
from .preview import Preview
from .products import product_names
from .tile_writing import write_tiles

STAGES = (
    ("PRIOR_MEAN", "PRIOR_VARIANCE"),
    ("LIKELIHOOD_MEAN", "LIKELIHOOD_VARIANCE"),
    ("ESTIMATE", "VARIANCE"),
)


def write_update(
    fit: Fit, keys: Sequence[str], destinations: Destinations, monitor: Monitor
) -> dict[str, Preview]:
    """For a fit of Markov model I. Every map is in the primary's units, or their square."""
    model = fit.model
    if model.cokriging.method is not Method.MARKOV:
        raise InputError(tr("Bayesian updating needs at least one usable secondary."))
    compute = partial(_stages, map_posterior(fit, monitor), model.back)
    names = product_names(fit.survey.quantity)
    return write_tiles(
        fit.survey, model.scoring, compute, keys, names, metadata(fit), destinations, monitor
    )


def _stages(posterior: GridPosterior, back: BackTransform, tile: Tile) -> dict[str, Array]:
    scores = np.empty((len(STAGES), 2, tile.secondaries.shape[1]))
    parts = posterior.subsets(tile.window, tile.wanted, tile.secondaries, tile.monitor.step)
    for cells, drift, sites, secondaries, kriged in parts:
        mean, root = drift.coefficients.values, drift.coefficients.root
        drift_error = ((root[0][:, None] - kriged[1:-1]) ** 2).sum(0)
        prior, likelihood, update = scores
        prior[:, cells] = mean[0] + kriged[0], kriged[-1] + drift_error
        likelihood[0, cells] = mean[0] + product(mean[1:], secondaries)
        likelihood[1, cells] = 1 - drift.correlation**2
        update[:, cells] = posterior.model.combine(drift, sites, secondaries, kriged)
    maps: dict[str, Array] = {}
    for stage, (mean, variance) in zip(STAGES, scores):
        maps.update(zip(stage, back.moments(mean, variance, tile.trend, tile.monitor.check)))
    return maps
