"""How the map's estimate follows each secondary, in the user's units."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...geometry.sites import Sites
from ...kriging.methods import Method
from ..fit import Fit

_STEPS, _MOST_WELLS = 80, 1500


@dataclass(frozen=True)
class PartialDependence:
    """The primary along `values` of one secondary, with all else at its average.

    `fitted` stacks the curve's P10, P50 and P90. `wells` stacks each well's secondary and its
    primary, less what the other secondaries explain.
    """

    name: str
    values: Array
    fitted: Array
    wells: Array
    curved: bool


def partial_dependences(fit: Fit, most: int = 12) -> list[PartialDependence]:
    """Of the continuous secondaries that move the map most."""
    model, wells, survey = fit.model.cokriging, fit.scored.wells, fit.survey
    if model.method is Method.WELLS_ONLY:
        return []
    back, drift = fit.model.scoring.primary.backward, model.drift()
    values, root = drift.coefficients.values[1:], drift.coefficients.root[1:]
    columns = model.columns(wells)
    terms, some = columns[:, 1:-1], slice(None, None, -(-len(wells.xy) // _MOST_WELLS))
    owners = [*range(model.merge.count)]
    owners += [curve.secondary for curve in model.basis.curves for _ in curve.shapes]
    left = columns[:, -1] - terms @ values
    found = []
    for index, entry in enumerate(fit.model.scoring.secondaries):
        seen = survey.secondaries[:, entry.source]
        if entry.category is not None or np.isnan(seen).all():
            continue
        own = np.flatnonzero(np.equal(owners, index))
        along = np.linspace(np.nanmin(seen), np.nanmax(seen), _STEPS)
        scores = np.zeros((model.merge.count, _STEPS))
        scores[index] = entry.scores(along)
        centre = terms[:, own].mean(0)
        shapes = model.terms(Sites(np.zeros((_STEPS, 2)), scores.T))[own].T - centre
        share = (terms[:, own] - centre) @ values[own]
        level = columns[:, -1].mean()
        doubt = 1.2816 * np.linalg.norm(shapes @ root[own], axis=1)
        fitted = back(level + shapes @ values[own] + np.outer([-1, 0, 1], doubt))
        points = np.array([seen, back(level + share + left - left.mean())])[:, some]
        found.append(
            (
                -share.std(),
                index,
                PartialDependence(entry.name, along, fitted, points, len(own) > 1),
            )
        )
    return [curve for *_, curve in sorted(found)[:most]]
