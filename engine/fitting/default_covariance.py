"""The default covariance: a ladder of structures, times the survey's factors. Anisotropy and
smoothness are taken only if the wells show them.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..covariance.fault_barrier import FaultBarrier
from ..covariance.ladder import SMOOTH, Ladder
from ..covariance.terms import Covariance, Product
from ..feedback import Monitor
from ..geometry.folds import survey_folds
from ..geometry.ordering import coarse_to_fine
from ..variography.variogram import ModelKind, Variogram
from .design import CURVES, Design
from .reml import RemlFit, RestrictedLikelihood
from .vecchia import EXACT_WELLS

# Deviance that anisotropy and smoothness must gain, and that a structure may cost to be dropped.
ANISOTROPY_COST, SMOOTHNESS_COST, STRUCTURE_COST = 3.0, 2.0, 1.0
# A smooth fit extrapolates badly where it is wrong. So it is refused if its squared errors are
# this much larger, or if their kurtosis shows that some of the ground is rough.
_SMOOTH_ALLOWANCE, _MOST_KURTOSIS = 1.02, 6.0
_SLIGHT_SHARE = 0.02


def fit_roughly(
    design: Design, factors: Sequence[Covariance], check: Callable[[], None]
) -> RemlFit:
    """Exponential and isotropic: quick, for judging other choices."""
    likelihood = RestrictedLikelihood(design, check)
    start = likelihood.start(Product(Ladder.prior(design.sites.xy), *factors))
    return likelihood.maximize(start, tolerance=0.3)


def fit_covariance(
    design: Design, factors: Sequence[Covariance], anisotropic: bool | None, monitor: Monitor
) -> RemlFit:
    """None leaves the anisotropy to the wells."""
    likelihood = RestrictedLikelihood(design, monitor.check)
    best = likelihood.maximize(likelihood.start(Product(Ladder.prior(design.sites.xy), *factors)))
    monitor.step(0.4)
    if anisotropic or (anisotropic is None and len(design.sites) >= 20):
        trial = likelihood.maximize(_changed(best, partial(replace, anisotropic=True)))
        best = trial if anisotropic or trial.cost + ANISOTROPY_COST < best.cost else best
    monitor.step(0.65)
    trial = likelihood.maximize(_changed(best, partial(replace, shapes=SMOOTH)))
    if trial.cost + SMOOTHNESS_COST < best.cost:
        rough, smooth = (hidden_error(design, each, monitor.check) for each in (best, trial))
        if smooth.square < _SMOOTH_ALLOWANCE * rough.square and smooth.kurtosis < _MOST_KURTOSIS:
            best = trial
    # Each structure slows the map, so those that do nothing go.
    sills = np.exp(_ladder(best).log_sills)
    for index in np.flatnonzero(sills < _SLIGHT_SHARE * sills.sum()):
        trial = _changed(best, partial(Ladder.without, index=index))
        if likelihood.deviance(trial)[0] < likelihood.deviance(best)[0] + STRUCTURE_COST:
            best = trial
    return best


def variogram_of(fit: RemlFit) -> Variogram:
    """For a fit whose only factor, if any, is a barrier."""
    nested, barrier = _ladder(fit).nested, fit.covariance.find(FaultBarrier)
    variogram = Variogram(
        nested.nugget, nested.structures, ModelKind.DEFAULT, fit.variances[CURVES]
    )
    return (
        replace(variogram, separation=barrier.separation, faults=barrier.faults)
        if barrier
        else variogram
    )


def _ladder(fit: RemlFit) -> Ladder:
    return next(term for term in fit.covariance.leaves() if isinstance(term, Ladder))


def _changed(fit: RemlFit, change: Callable[[Ladder], Ladder]) -> RemlFit:
    return replace(fit, covariance=fit.covariance.swapped(_ladder(fit), change(_ladder(fit))))


class HiddenError(NamedTuple):
    """The errors' mean square, in scores; and their kurtosis, in stated deviations."""

    square: float
    kurtosis: float


def hidden_error(design: Design, fit: RemlFit, check: Callable[[], None]) -> HiddenError:
    """Among a few hundred wells that are spread over the survey."""
    design = design.take(coarse_to_fine(design.sites.xy, EXACT_WELLS))
    folds = survey_folds(design.sites.xy, 200)
    mean, variance = fit.cross_validate(design, folds, check)
    squares, weights = (mean - design.columns[folds.judged, -1]) ** 2, folds.weights
    kurtosis = (
        weights @ (squares / variance) ** 2 / max(weights @ (squares / variance), 1e-100) ** 2
    )
    return HiddenError(float(weights @ squares), float(kurtosis))
