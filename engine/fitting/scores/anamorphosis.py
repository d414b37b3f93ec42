"""Gaussian anamorphosis: how far each variable is bent toward its normal scores.

Full normal scores suit skewed variables, but bend a relation that was straight in the original
units. So each transform is a blend, whose strength the wells decide.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...covariance.terms import Covariance
from ...feedback import Monitor
from ...geometry.ordering import coarse_to_fine, shuffled
from ...kriging.solvers.solver import ALL_WELLS
from ...stats.declustering import cell_weights
from ...stats.transforms import (
    Transform,
    blend,
    cautious_blend,
    smooth_normal_scores,
    spiked_normal_scores,
    standardizing,
)
from ...variography.variogram import ModelKind
from ..classic.classic_anamorphosis import ClassicJudge
from ..vecchia import EXACT_WELLS
from .candidate_transforms import CandidateTransforms
from .default_anamorphosis import default_strengths

PRIMARY_SMOOTHING, SECONDARY_SMOOTHING = 1.3, 0.5
FEWEST_TO_BEND = 8


def choose_transforms(
    xy: Array,
    primary: Array,
    weights: Array,
    readings: Array,
    populations: Sequence[Array],
    kind: ModelKind,
    monitor: Monitor,
    factors: Sequence[Covariance] = (),
) -> tuple[Transform, list[Transform]]:
    """`populations` holds a sample of each secondary's own distribution, such as its raster's.

    `readings` stacks the wells' secondaries in their cells, and at their own places.
    """
    secondaries = readings[0]
    own = (
        smooth_normal_scores(primary, weights, PRIMARY_SMOOTHING),
        standardizing(primary, weights),
    )
    spiked = spiked_normal_scores(primary, weights, PRIMARY_SMOOTHING)
    if spiked is not None:
        own = spiked, spiked  # any straightening would spread the spike out
    ends = []
    for population in populations:
        even = np.ones(len(population))
        curved = smooth_normal_scores(population, even, SECONDARY_SMOOTHING)
        ends.append((curved, standardizing(population, even)))

    # The best covered wells, and few enough for one system.
    order, most = (
        (coarse_to_fine(xy), EXACT_WELLS)
        if kind is ModelKind.DEFAULT
        else (shuffled(len(xy)), ALL_WELLS)
    )
    missing = np.isnan(secondaries[order]).sum(1)
    order = order[np.argsort(missing, kind="stable")]
    wells = order[: min(max((missing == 0).sum(), 30), most)]
    # Too few wells cannot say; the default model then takes the simpler relation.
    strength, strengths = (
        float(kind is ModelKind.CLASSIC),
        np.full(len(ends), float(kind is ModelKind.CLASSIC)),
    )
    if len(wells) >= FEWEST_TO_BEND and np.ptp(primary[wells]) > 0:
        scores = np.zeros((2, 2, len(wells), len(ends)))
        for column, pair in enumerate(ends):
            scores[..., column] = [end.forward(readings[:, wells, column]) for end in pair]
        if kind is ModelKind.DEFAULT:
            weights = cell_weights(xy[wells]) if len(wells) < len(xy) else weights[wells]
            candidates = CandidateTransforms(
                xy[wells], primary[wells], weights, own, scores, factors
            )
            strength, strengths = default_strengths(candidates, monitor)
        else:
            candidates = CandidateTransforms(
                xy[wells], primary[wells], weights[wells], own, scores, factors
            )
            strength, strengths = ClassicJudge(candidates, monitor).best_strengths()
    return blend(*own, strength), [
        cautious_blend(*pair, amount, np.nanmin(values), np.nanmax(values))
        for pair, amount, values in zip(ends, strengths, secondaries.T)
    ]
