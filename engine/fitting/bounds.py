"""The lowest and highest values that a result may take: given, or as far as the wells show."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtr

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..geometry.ordering import coarse_to_fine
from ..kriging.cokriging import Cokriging
from ..kriging.system import KrigingSystem
from ..stats.backtransform import BackTransform
from ..text.notes import Action, Remedy, Severity
from ..text.translation import tr
from .sample_predictions import SamplePredictions
from .scores.scoring import Scored
from .settings import Settings

# A bound that changes fewer of the cells than this does no harm, right or wrong.
NOTICEABLE_SHARE = 0.02
# Wells that sit on zero, or on one of these, show a limit: a fraction's, or a percentage's.
_WHOLES = (1.0, 100.0)
# The deviance by which a straight relation must beat a logarithmic one, and the negative wells
# that it may lead one to expect, for zero to count as an ordinary value.
_STRAIGHT_GAIN, _EXPECTED_NEGATIVES = 10.0, 0.5
_MOST_WELLS = 400


def choose_bounds(
    scored: Scored,
    model: Cokriging,
    sample_predictions: SamplePredictions | None,
    settings: Settings,
    monitor: Monitor,
) -> tuple[float, float]:
    values, lower, upper = scored.survey.measured, settings.lower_bound, settings.upper_bound
    chances, top = np.isin(values, (0, 1)).all(), float(values.max())
    natural = chances or (settings.normal_scores and values.min() >= 0)
    full = chances or (top in _WHOLES and _repeated(values, top))
    if natural and full and upper is None and (lower or 0) < top:
        upper = top
        text = tr(
            "Wells reach {value:g} and none passes it, so no result does. UPPER_BOUND changes that."
        )
        monitor.info(text.format(value=upper))
    upper = np.inf if upper is None else upper
    if natural and lower is None and upper > 0:
        lower = _floor(scored, model, sample_predictions, monitor)
    return checked_bounds(scored, -np.inf if lower is None else lower, upper, monitor)


def checked_bounds(
    scored: Scored, lower: float, upper: float, monitor: Monitor
) -> tuple[float, float]:
    survey = scored.survey
    outside = (survey.measured < lower) | (survey.measured > upper)
    if outside.all():
        text = tr("Every value of '{field}' lies outside the bounds. Check them, and their units.")
        raise InputError(text.format(field=survey.field))
    if outside.any():
        monitor.warn(
            tr(
                "{count} wells lie outside the bounds. Check their values, or widen "
                "LOWER_BOUND and UPPER_BOUND."
            ).format(count=outside.sum()),
            Severity.SERIOUS,
        )
    return lower, upper


def _repeated(values: Array, value: float) -> bool:
    return bool((values == value).sum() >= max(2, 0.01 * len(values)))


def _floor(
    scored: Scored, model: Cokriging, sample_predictions: SamplePredictions | None, monitor: Monitor
) -> float:
    """For wells of which none is negative."""
    values, share = scored.survey.measured, 0.0
    if sample_predictions is not None and not (
        _repeated(values, 0) or np.isin(values, (0, 1)).all()
    ):
        medians = BackTransform(scored.scoring.primary).values(
            sample_predictions.mean, sample_predictions.cells.trend
        )
        share = float(np.mean(medians < 0))
    if share < NOTICEABLE_SHARE:
        monitor.info(tr("No well is negative, so no result is. LOWER_BOUND changes that."))
        return 0.0
    if _zero_acts_as_a_limit(scored, model):
        text = tr(
            "Zero is taken as the lower bound, and it holds up {share:.0%} of the map. If "
            "'{field}' can be negative, set LOWER_BOUND far below zero."
        )
        monitor.warn(text.format(share=share, field=scored.survey.field))
        return 0.0
    text = tr(
        "No well is negative, but {share:.0%} of the map is: the wells show no sign of a bound at "
        "zero. If '{field}' cannot be negative, set LOWER_BOUND to 0."
    )
    monitor.warn(
        text.format(share=share, field=scored.survey.field),
        remedy=Remedy(Action.ZERO_AS_LOWER_BOUND),
    )
    return -np.inf


def _zero_acts_as_a_limit(scored: Scored, model: Cokriging) -> bool:
    """As a concentration's does: near it the values flatten, or crowd where some should pass."""
    survey, wells = scored.survey, scored.wells
    if survey.measured.min() > 0.5 * np.median(survey.measured):
        return False  # the wells never come near enough to show it
    some = coarse_to_fine(wells.xy, _MOST_WELLS)
    values, drift = survey.measured[some], wells.columns(model.merge)[some, :-1]
    drift = drift if survey.trend is None else np.column_stack([drift, survey.trend[some]])
    freedom = len(some) - drift.shape[1]
    if freedom < 10:
        return True
    whitener = KrigingSystem(wells.sites.take(some), model.covariance, wells.noise[some]).whitener
    basis = np.linalg.qr(whitener @ drift)[0]
    unexplained = whitener - basis @ (basis.T @ whitener)
    shifted = values + 0.01 * values.mean()
    logarithms = np.log(shifted) * np.exp(np.log(shifted).mean())  # scaled to compare
    straight, curved = (max(np.sum((unexplained @ v) ** 2), 1e-300) for v in (values, logarithms))
    precision = np.maximum((unexplained**2).sum(0), 1e-300)
    predicted = values - unexplained.T @ (unexplained @ values) / precision
    negatives = ndtr(-predicted * np.sqrt(precision * freedom / straight)).sum()
    return bool(
        freedom * np.log(curved / straight) < _STRAIGHT_GAIN or negatives > _EXPECTED_NEGATIVES
    )
