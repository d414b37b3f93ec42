"""What the map will be, from a sample of its cells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..geometry.sites import Sites
from ..kriging.cokriging import Cokriging
from ..kriging.solvers.solver import DENSE_WELLS
from ..survey.map_sample import MapSample
from .scores.scoring import Scored
from .settings import Settings

_CELLS_AMONG_MANY, _MOST_SUBSETS = 1200, 60


@dataclass(frozen=True)
class SamplePredictions:
    """The mean and variance of the score at each of `cells`."""

    cells: MapSample
    mean: Array
    variance: Array


def predict_sample(
    scored: Scored, model: Cokriging, settings: Settings, monitor: Monitor
) -> SamplePredictions | None:
    """None without a grid."""
    cells, wells = scored.survey.mapped, scored.wells
    if cells is None:
        return None
    present = np.isfinite(scored.scoring.table(cells.values))
    covered = present.any(1) | (model.merge.count == 0)
    cells = cells.only(
        np.flatnonzero(covered)[: None if len(wells.xy) <= DENSE_WELLS else _CELLS_AMONG_MANY]
    )
    scores = scored.scoring.table(cells.values)
    if len(np.unique(np.isfinite(scores), axis=0)) > _MOST_SUBSETS:
        cells, scores = cells.only(slice(4 * _MOST_SUBSETS)), scores[: 4 * _MOST_SUBSETS]
    if not len(scores):
        return None
    sites = Sites(cells.xy, scores, cells=cells.cells)
    return SamplePredictions(
        cells, *scored.posterior(model, settings, monitor).at(sites, roughly=True)
    )
