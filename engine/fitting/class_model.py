"""Classes as latent fields: each class has one, which is positive where the class is found.

Each field is the default model, fitted to the pseudo-values of those bounds.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import log_ndtr, logsumexp

from ..arrays import Array
from ..covariance.local_deviation import LocalDeviation, fit_local_deviation
from ..feedback import Monitor
from ..geometry.folds import Folds, survey_folds
from ..kriging.cokriging import Observations
from ..stats.correlation import (
    correlation_matrix,
    effective_count,
    mean_and_deviation,
    nearest_correlation,
)
from ..stats.merging import Merge, automatic_diagonal
from ..stats.regression import posterior_mean
from ..stats.scores import Scoring, Secondary
from ..stats.transforms import Transform, cautious_blend, smooth_normal_scores, standardizing
from ..survey.classes import Classes
from ..survey.survey import Survey
from ..text.translation import tr
from .default_model import fit_default_terms
from .design import offered_curves
from .diagnostics import warn_of_secondaries
from .error_sizes import MOST_JUDGED, raster_secondaries
from .expectation_propagation import Bounds, propagate, rough_pseudo_values
from .fault_separation import fault_finding
from .fit import Fit
from .model import Model
from .scores.anamorphosis import SECONDARY_SMOOTHING
from .scores.scoring import Scored, Weighting, score_wells
from .scores.usable_secondaries import usable_secondaries
from .settings import Settings

_LATENT = Transform(np.array([0.0, 1.0]), np.array([0.0, 1.0]))
# Halfway to normal scores tames a skewed raster; the curves do the rest.
_BENDING = 0.5
# The logarithms of the sharpnesses that are tried, and their prior deviation.
_SHARPNESSES, _SHARPNESS_DEVIATION = np.linspace(-1.2, 0.6, 19), 0.2
_TRIALS = 400
# A class says far less of an error's size than a number does, so less evidence is asked for.
_LOCAL_COST = 2.0


@dataclass(frozen=True)
class ClassModel:
    """Two classes need only the first one's field. `sharpness` is a power on the probabilities."""

    classes: Classes
    fits: tuple[Fit, ...]
    sharpness: float = 1.0

    @property
    def survey(self) -> Survey:
        return self.fits[0].survey

    def probabilities(self, margins: Array) -> Array:
        """Classes by places, from each field's mean over its deviation there."""
        return class_probabilities(margins, self.sharpness)

    def hidden_margins(self, folds: Folds, monitor: Monitor) -> Array:
        """Fields by judged wells."""
        found, count = [], len(self.fits)
        for index, fit in enumerate(self.fits):
            part = monitor.part(index / count, (index + 1) / count)
            found.append(margin(*fit.posterior(part).cross_validate(folds, part, bounded=True)))
        return np.array(found)


def class_probabilities(margins: Array, sharpness: float) -> Array:
    margins = np.vstack([margins, -margins]) if len(margins) == 1 else margins
    logarithms = sharpness * log_ndtr(margins)
    return np.exp(logarithms - logsumexp(logarithms, axis=0))


def margin(mean: Array, variance: Array) -> Array:
    return mean / np.sqrt(np.maximum(variance, 1e-8))


def fit_classes(
    survey: Survey, classes: Classes, settings: Settings, monitor: Monitor
) -> ClassModel:
    weights = survey.well_weights(decluster=True)
    usable = usable_secondaries(survey, weights, monitor)
    secondaries = tuple(_bent(entry, survey, weights) for entry in usable)
    scoring = Scoring(_LATENT, secondaries, tuple(survey.names))
    wells, fits = score_wells(survey, scoring), []
    count = len(classes.names) if len(classes.names) > 2 else 1
    for index, (name, shares) in enumerate(zip(classes.names[:count], classes.shares)):
        part = monitor.about(name).part(0.9 * index / count, 0.9 * (index + 1) / count)
        own = replace(wells, primary=2.0 * shares.astype(float) - 1)
        scored = Scored(survey, scoring, own, Weighting(weights, weights), _merge(own, weights))
        fits.append(_fit_field(scored, shares.astype(float), settings, part))
        text = tr("Class '{name}', variogram: {text}")
        monitor.info(text.format(name=name, text=fits[-1].model.cokriging.variogram))
    warn_of_secondaries(fits[0].scored, monitor)
    return _calibrated(ClassModel(classes, tuple(fits)), monitor.part(0.9, 1))


def _bent(secondary: Secondary, survey: Survey, weights: Array) -> Secondary:
    """Toward the normal scores of its raster, and standardized at the wells."""
    values = survey.secondaries[:, secondary.source]
    if secondary.category is None:
        population = np.r_[values, survey.sample[:, secondary.source]]
        population = population[np.isfinite(population)]
        even, seen = np.ones(len(population)), (np.nanmin(values), np.nanmax(values))
        curved = smooth_normal_scores(population, even, SECONDARY_SMOOTHING)
        bent = cautious_blend(curved, standardizing(population, even), _BENDING, *seen)
        secondary = replace(secondary, transform=bent)
    mean, deviation = mean_and_deviation(secondary.scores(values), weights)
    return replace(secondary, transform=secondary.transform.standardized(mean, deviation or 1.0))


def _merge(wells: Observations, weights: Array) -> Merge:
    table = np.column_stack([wells.primary, wells.secondaries])
    matrix = nearest_correlation(correlation_matrix(table, weights))
    return Merge(matrix, automatic_diagonal(matrix, effective_count(weights)))


def _fit_field(scored: Scored, shares: Array, settings: Settings, monitor: Monitor) -> Fit:
    inside, outside = np.flatnonzero(shares > 0), np.flatnonzero(shares < 1)
    low, high = np.repeat([[0, -np.inf], [np.inf, 0]], [len(inside), len(outside)], axis=1)
    parts, wells, merge = np.r_[shares[inside], 1 - shares[outside]], scored.wells, scored.merge
    bounds = Bounds(np.r_[inside, outside], low, high, parts, wells.noise)
    curves = offered_curves(wells, merge, np.ones(merge.count, bool))
    wells = rough_pseudo_values(
        wells, merge, curves, scored.survey.factors(), bounds, monitor.part(0, 0.45)
    )[1]
    model = fit_default_terms(replace(scored, wells=wells), settings, monitor.part(0.45, 0.8))
    model, wells = propagate(model, wells, bounds, monitor.part(0.8, 1))
    fitted = Model(scored.survey.field, scored.scoring, model)
    of_faults = fault_finding(wells, model, settings, monitor)
    return Fit(replace(scored, wells=wells), fitted, settings, of_faults=of_faults)


def _local_deviation(model: ClassModel, monitor: Monitor) -> LocalDeviation | None:
    """One for all fields: where classes are mixed, none is as sure as its margin says."""
    hidden = [fit.posterior(monitor).from_the_others(MOST_JUDGED) for fit in model.fits]
    noise = np.array([fit.scored.wells.noise for fit in model.fits])
    mean, variance = np.transpose(hidden, (1, 0, 2))
    done, scored = np.flatnonzero(np.isfinite(mean).all(0)), model.fits[0].scored
    margins, shares = margin(mean, variance - noise)[:, done], model.classes.shares[:, done]

    def likelihood(logarithms: Array) -> Array:
        chances = class_probabilities(margins * np.exp(-logarithms), 1.0)
        return np.log((chances * shares).sum(0) + 1e-3)

    return fit_local_deviation(
        scored.wells.sites.take(done),
        likelihood,
        raster_secondaries(scored),
        keep_size=False,
        cost=_LOCAL_COST,
    )


def _with_deviation(fit: Fit, local: LocalDeviation) -> Fit:
    cokriging = replace(fit.model.cokriging, local_deviation=local)
    return replace(fit, model=replace(fit.model, cokriging=cokriging))


def _calibrated(model: ClassModel, monitor: Monitor) -> ClassModel:
    """Sharper or flatter, as far as hidden wells show that the probabilities should be."""
    folds = survey_folds(model.survey.xy, _TRIALS)
    margins, shares = model.hidden_margins(folds, monitor), model.classes.shares[:, folds.judged]
    if local := _local_deviation(model, monitor):
        monitor.info(
            tr(
                "The wells show that the errors' size changes across the map, and it allows for "
                "that."
            )
        )
        model = replace(model, fits=tuple(_with_deviation(fit, local) for fit in model.fits))
        margins = margins / local.factor(model.fits[0].scored.wells.sites.take(folds.judged))
    deviances = (_SHARPNESSES / _SHARPNESS_DEVIATION) ** 2
    for index, sharpness in enumerate(np.exp(_SHARPNESSES)):
        chances = (replace(model, sharpness=sharpness).probabilities(margins) * shares).sum(0)
        deviances[index] -= 2 * folds.independent * folds.weights @ np.log(chances + 1e-3)
    return replace(model, sharpness=float(np.exp(posterior_mean(_SHARPNESSES, deviances))))
