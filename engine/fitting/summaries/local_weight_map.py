"""What the secondaries are worth from place to place."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...kriging.cokriging import Cokriging
from ...text.translation import tr

# As shares of the highest weight: a weight that is none, and one that is much the same.
_NONE, _ALIKE = 0.2, 0.8
# A ninth of the map is named only if it holds this share of the places.
_LEAST_SHARE = 0.03


def local_weight(model: Cokriging, points: Array) -> Array:
    """The rise of the primary's score with the super secondary, at stacked x and y."""
    drift, local = model.drift(), model.basis.local
    direction = model.merge.solve().unit if local is None else local.direction
    # The slopes' part along the super secondary, whose variance is one.
    weight = np.full(points.shape[1], drift.slopes @ model.merge.among @ direction)
    if local is not None:
        for part in np.array_split(np.arange(len(weight)), 1 + len(weight) // 50_000):
            weight[part] += drift.coefficients.values[-local.size :] @ local.shapes(points[:, part])
    return weight


def where_rasters_help(model: Cokriging, xy: Array) -> str:
    """A sentence on the best and the worst ninth of an even sample of the map."""
    thirds = np.minimum(3 * (xy - xy.min(0)) / np.maximum(np.ptp(xy, axis=0), 1e-300), 2).astype(
        int
    )
    ninth = thirds @ [1, 3]
    counts = np.bincount(ninth, minlength=9)
    means = np.bincount(ninth, local_weight(model, xy.T), 9) / np.maximum(counts, 1)
    means[counts < _LEAST_SHARE * len(xy)] = np.nan
    best, worst = np.nanargmax(means), np.nanargmin(means)
    high, low = means[best], means[worst]
    if high - low <= (1 - _ALIKE) * abs(high):
        text = tr("The rasters help about equally everywhere (weight {high:.2f}).")
    elif low < -_NONE * high:
        text = tr(
            "The rasters help most in the {best} (weight {high:.2f}); in the {worst} their "
            "relation is reversed ({low:.2f})."
        )
    elif low < _NONE * high:
        text = tr(
            "The rasters help most in the {best} (weight {high:.2f}), and hardly at all in the "
            "{worst} ({low:.2f})."
        )
    else:
        text = tr(
            "The rasters help most in the {best} (weight {high:.2f}), and least in the {worst} "
            "({low:.2f})."
        )
    names = (
        *(tr("south-west"), tr("south"), tr("south-east")),
        *(tr("west"), tr("middle"), tr("east")),
        *(tr("north-west"), tr("north"), tr("north-east")),
    )
    return text.format(best=names[best], worst=names[worst], high=high, low=low)
