"""The anamorphosis of the default model: by the error, in the user's units, at wells that are
hidden as far from the rest as the ground between them is.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...feedback import Monitor
from ...geometry.folds import Folds, survey_folds
from ...geometry.sites import Sites
from ...kriging.cokriging import Observations
from ...kriging.system import KrigingSystem
from ...linalg.products import product
from ...stats import regression
from ...stats.correlation import correlation_matrix
from ...stats.merging import Merge
from ..default_covariance import fit_roughly, variogram_of
from ..design import Design, design_of, offered_curves
from ..reml import RemlFit
from .candidate_transforms import (
    DISAGREEMENT_COST,
    MOST_SEPARATE,
    STRENGTHS,
    CandidateTransforms,
    expected_values,
)

# The likelihood alone favours the many small values; the map's error is set by the large ones.
# So it counts for this many wells however many there are, and settles only what errors cannot.
LIKELIHOOD_WELLS = 5.0
# Prior cost of bending: a straight relation suffers least if the model is wrong.
BENDING_COST = 2.0
# The primary stays a little straight. Else a few extreme wells make the tail so steep that a
# high score comes back as an absurd value.
_PRIMARY_STRENGTHS, _STRENGTHS = (0.0, 0.5, 0.95), STRENGTHS[::2]
_TRIALS = 160


def default_strengths(candidates: CandidateTransforms, monitor: Monitor) -> tuple[float, Array]:
    """The primary's strength, and each secondary's."""
    folds, check = survey_folds(candidates.xy, _TRIALS), monitor.check
    # Of many secondaries, the strongest speak for the rest.
    table = np.column_stack(
        [candidates.transform(1).forward(candidates.primary), candidates.scores[0, 0]]
    )
    strength = np.abs(correlation_matrix(table, candidates.weights)[0, 1:])
    heard = np.sort(np.argsort(-strength, kind="stable")[:MOST_SEPARATE])

    def design(strength: float, strengths: Array | float, curved: bool = True) -> Design:
        primary = candidates.transform(strength).forward(candidates.primary)
        in_cells, own = candidates.secondaries(np.asarray(strengths))[..., heard]
        scale = np.maximum(in_cells.std(0), 1e-9)
        scores, offsets = (in_cells - in_cells.mean(0)) / scale, (own - in_cells) / scale
        wells = Observations(Sites(candidates.xy, scores, offsets), primary, np.zeros(len(primary)))
        merge = Merge(np.eye(len(heard) + 1))
        return design_of(wells, merge, offered_curves(wells, merge, np.full(len(heard), curved)))

    straight, bent = (
        fit_roughly(design(end, end), candidates.factors, check) for end in _PRIMARY_STRENGTHS[::2]
    )

    def fit_at(strength: float) -> tuple[RemlFit, Array]:
        """With its whitener."""
        fit, sites = (
            _between(straight, bent, strength / _PRIMARY_STRENGTHS[-1]),
            Sites(candidates.xy),
        )
        return fit, KrigingSystem(sites, fit.covariance, np.zeros(len(sites))).whitener

    pairs, deviances, squares = [], [], []
    for index, strength in enumerate(_PRIMARY_STRENGTHS):
        monitor.step(0.5 + 0.5 * index / len(_STRENGTHS))
        fit, whitener = fit_at(strength)
        transform = candidates.transform(strength)
        for shared in _STRENGTHS if candidates.count else [strength]:
            trial = design(strength, shared)
            deviance, scale = _deviance(trial, fit, whitener)
            mean, variance = fit.cross_validate(trial, folds, check)
            errors = (
                expected_values(transform, mean, scale * variance)
                - candidates.primary[folds.judged]
            )
            pairs.append((strength, shared))
            deviances.append((deviance + candidates.log_jacobian(transform)) / len(candidates.xy))
            squares.append(errors**2 + 1e-300)
    primary, secondary = np.transpose(pairs)
    costs = LIKELIHOOD_WELLS * np.array(deviances) + _error_evidence(np.array(squares), folds)
    costs += DISAGREEMENT_COST * (primary - secondary) ** 2 + BENDING_COST * (primary + secondary)
    strength, shared = regression.posterior_mean(np.array(pairs), costs)
    strengths = np.full(candidates.count, shared)
    fit, whitener = fit_at(strength)
    for column in heard if candidates.count > 1 else ():
        check()
        trials = np.where(np.arange(candidates.count) == column, STRENGTHS[:, None], strengths)
        deviances = [
            _deviance(design(strength, trial, False), fit, whitener)[0] for trial in trials
        ]
        prior = DISAGREEMENT_COST * (STRENGTHS - shared) ** 2
        strengths[column] = regression.posterior_mean(STRENGTHS, deviances + prior)
    return float(strength), strengths


def _error_evidence(squares: Array, folds: Folds) -> Array:
    """Each row's mean as a deviance. A few large errors are little evidence, however large."""
    means = squares @ folds.weights
    best = squares[means.argmin()] / means.min()
    kurtosis = max(folds.weights @ best**2, 3.0)
    return folds.independent * 2 / (kurtosis - 1) * np.log(means)


def _between(first: RemlFit, second: RemlFit, share: float) -> RemlFit:
    share = min(share, 1.0)
    a, b = variogram_of(first).scaled(1 - share), variogram_of(second).scaled(share)
    parts = tuple(part for part in a.structures + b.structures if part.sill)
    variances = first.variances + share * (second.variances - first.variances)
    interpolation = first.interpolation + share * (second.interpolation - first.interpolation)
    separation = (1 - share) * (a.separation or 0) + share * (b.separation or 0)
    variogram = replace(a, nugget=a.nugget + b.nugget, structures=parts, separation=separation)
    return RemlFit(variogram, variances, interpolation)


def _deviance(design: Design, fit: RemlFit, whitener: Array) -> tuple[float, float]:
    """With the fit's variances times the factor that suits these columns best; and that factor."""
    whitened = product(whitener, design.read(fit.interpolation))
    whitened[:, 1:-1] *= np.sqrt(fit.variances[design.groups])
    gram, added = regression.integrated_out(product(whitened.T, whitened), len(design.groups))
    freedom = len(whitened) - 1
    scale = max((gram[1, 1] - gram[0, 1] ** 2 / gram[0, 0]) / freedom, 1e-9)
    added += np.log(gram[0, 0]) - 2 * np.log(whitener.diagonal()).sum()
    return float(added + freedom * np.log(scale)), float(scale)
