"""The weights that make the map, which need not be those of the merge."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...feedback import Monitor
from ...kriging.cokriging import Cokriging
from ...kriging.methods import Method
from ...stats.merging import Merge
from ...stats.scores import Scoring
from ...text.translation import tr


@dataclass(frozen=True)
class Worth:
    """A layer's or field's figures, in scores. Those of a class raster are of its indicators
    together, and have no sign; `parts` holds each indicator's own weight in the map.

    If `curved`, the weight is only the straight part of the response.
    """

    correlation: float
    in_map: float
    in_merge: float
    parts: dict[str, float]
    curved: bool


def worth_by_input(scoring: Scoring, model: Cokriging) -> dict[str, Worth]:
    merge, slopes = model.merge, model.drift().slopes
    sources = np.array([entry.source for entry in scoring.secondaries], int)
    curved = {sources[curve.secondary] for curve in model.basis.curves}
    found = {}
    for source in dict.fromkeys(sources.tolist()):
        own = sources == source
        pair = np.array([slopes, merge.solve().weights]) * own
        figures = merge.with_primary[own][0], *pair.sum(1)
        if own.sum() > 1:
            deviations = np.sqrt(np.maximum(((pair @ merge.among) * pair).sum(1), 0))
            figures = Merge(merge.matrix).solve(own).correlation, *deviations
        parts = {scoring.names[column]: float(slopes[column]) for column in np.flatnonzero(own)}
        correlation, in_map, in_merge = map(float, figures)
        found[scoring.inputs[source]] = Worth(
            correlation, in_map, in_merge, parts, source in curved
        )
    return found


def log_drift_coefficients(scoring: Scoring, model: Cokriging, monitor: Monitor) -> None:
    if model.method is not Method.WELLS_ONLY:
        text = tr("'{name}': weight in the map {weight:.4f}")
        for name, weight in zip(scoring.names, model.drift().slopes):
            monitor.info(text.format(name=name, weight=weight))
