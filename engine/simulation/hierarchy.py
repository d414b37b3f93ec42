"""Fits several primaries in order, each with the earlier ones among its secondaries."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..fitting.diagnostics import warn_of_weaknesses
from ..fitting.fit import Fit, fit_scored, fit_survey
from ..fitting.scores.scoring import Scored, log_weights, score_survey
from ..fitting.settings import Settings
from ..geometry.sites import Sites
from ..kriging.methods import Method
from ..stats.correlation import correlation_matrix, effective_count, nearest_correlation
from ..survey.survey import Survey, Variable
from ..text.notes import OneOf
from ..text.translation import tr
from .primaries import Primary, SharedSites, load_primaries, monitor_of

_NODES, _NODE_WEIGHTS = np.polynomial.hermite_e.hermegauss(9)
_NODE_WEIGHTS /= _NODE_WEIGHTS.sum()
# An earlier primary must have this share of its variance known at a later one's wells.
LEAST_KNOWN = 0.1
# However much the earlier primaries seem to explain, this share of the residual stays.
LEAST_RESIDUAL = 0.1


@dataclass(frozen=True)
class Hierarchy:
    """A fit's last variables are earlier primaries; `parents` says which."""

    fits: tuple[Fit, ...]
    parents: tuple[tuple[int, ...], ...]
    sites: SharedSites

    @property
    def fields(self) -> list[str]:
        return [fit.survey.field for fit in self.fits]

    def variables(self, index: int, rasters: Array, primaries: Array) -> Array:
        """The table of a fit's variables, from every raster's and the earlier primaries' values."""
        parents = self.parents[index]
        count = len(self.fits[index].survey.variables) - len(parents)
        return np.column_stack([rasters[:, :count], *(primaries[parent] for parent in parents)])


def fit_hierarchy(primaries: Sequence[Primary], monitor: Monitor) -> Hierarchy:
    if any(primary.settings.method is Method.MARKOV for primary in primaries):
        raise InputError(
            tr(
                "Markov model I (METHOD 2) cannot be simulated, because it inflates the variance "
                "of the realizations. Use an intrinsic method: 0 or 1."
            )
        )
    surveys, sites = load_primaries(primaries, monitor.part(0, 0.3))
    hierarchy, fitting = Hierarchy((), (), sites), monitor.part(0.3, 1)
    for index, (survey, primary) in enumerate(zip(surveys, primaries)):
        part = monitor_of(primaries, index, fitting)
        if index:
            fit, parents = _fit_later(hierarchy, survey, primary.settings, part)
        else:
            fit, parents = fit_survey(survey, primary.settings, part), ()
        # Later primaries follow a plausible value at each non-detect.
        sites.measured[index, sites.of_wells[index]] = fit.scored.completed
        hierarchy = Hierarchy((*hierarchy.fits, fit), (*hierarchy.parents, parents), sites)
    monitor.tell()
    return hierarchy


def _fit_later(
    earlier: Hierarchy, survey: Survey, settings: Settings, monitor: Monitor
) -> tuple[Fit, tuple[int, ...]]:
    if settings.method is Method.WELLS_ONLY:
        survey, settings = survey.with_columns([]), replace(settings, method=Method.RESIDUAL)
    wells = earlier.sites.of_wells[len(earlier.fits)]
    parents, outcomes = [], {}
    for index, name in enumerate(earlier.fields):
        possible = _possible_values(earlier, index, wells, monitor)
        gaps = np.isnan(earlier.sites.measured[index, wells]).sum()
        if gaps and _known_share(earlier.fits[index], possible) < LEAST_KNOWN:
            text = tr(
                "The wells of '{field}' lie too far from those of '{earlier}' to show how the "
                "two are related, so '{earlier}' is not among its secondaries. Measure both "
                "at some wells to link them."
            )
            several = tr(
                "Their wells lie too far apart to show how they are related, so these are not "
                "linked: {list}. Measure both at some wells to link them."
            )
            monitor.warn(
                text.format(field=survey.field, earlier=name),
                one_of=OneOf(several, survey.field, name),
            )
            continue
        if gaps:
            text = tr(
                "'{earlier}' was not measured at {count} wells of '{field}'. Its estimate stands "
                "in for it in the fit, and its simulated value in each realization. Near those "
                "wells the two come out less correlated than they are."
            )
            monitor.info(text.format(earlier=name, count=gaps, field=survey.field))
            outcomes[len(survey.variables)] = possible
        parents.append(index)
        survey = _with_variable(survey, name, possible[:, len(_NODES) // 2])
    scored = score_survey(survey, settings, monitor.part(0, 0.3))
    scored, unknown = _allow_for_estimates(scored, outcomes)
    log_weights(scored.scoring, scored.merge, monitor)
    fit = fit_scored(scored, settings, monitor.part(0.3, 1))
    model = fit.model.cokriging
    warn_of_weaknesses(scored, model, monitor)
    if unknown.any() and model.method is Method.RESIDUAL and not settings.variogram.strip():
        # The fitted residual holds the estimates' errors, which the realizations bring themselves.
        twice = float(model.drift().slopes ** 2 @ unknown)
        variogram = model.variogram.scaled(max(1 - twice / model.variogram.sill, LEAST_RESIDUAL))
        text = tr("Without the errors of those estimates, the variogram is: {text}")
        monitor.info(text.format(text=variogram))
        fit = replace(fit, model=replace(fit.model, cokriging=replace(model, covariance=variogram)))
    return fit, tuple(parents)


def _with_variable(survey: Survey, name: str, values: Array) -> Survey:
    return replace(
        survey,
        variables=(*survey.variables, Variable(name)),
        secondaries=np.column_stack([survey.secondaries, values]),
        bilinear=np.column_stack([survey.bilinear, values]),
        mapped=survey.mapped and survey.mapped.with_columns(list(range(len(survey.names) + 1))),
        sample=np.column_stack([survey.sample, np.full(len(survey.sample), np.nan)]),
        feature_values=np.column_stack([survey.feature_values, survey.per_feature(values)]),
    )


def _possible_values(hierarchy: Hierarchy, index: int, chosen: Array, monitor: Monitor) -> Array:
    """A primary's distribution at some sites, as its values at the quadrature's nodes."""
    sites, fit = hierarchy.sites, hierarchy.fits[index]
    values = np.repeat(sites.measured[index, chosen, None], len(_NODES), axis=1)
    gaps = np.flatnonzero(np.isnan(values[:, 0]))
    places = chosen[gaps]
    variables = hierarchy.variables(index, sites.rasters[places], sites.measured[:, places])
    mean, variance = fit.posterior(monitor).at(
        Sites(sites.xy[places], fit.model.scoring.table(variables), cells=sites.cells[places])
    )
    scores = mean[:, None] + np.sqrt(variance)[:, None] * _NODES
    values[gaps] = fit.model.back.values(scores, sites.trends[index, places, None])
    return values


def _known_share(fit: Fit, possible: Array) -> float:
    scores = fit.model.scoring.primary.forward(possible[np.isfinite(possible[:, 0])])
    if len(scores) == 0:
        return 0.0
    mean, variance = _moments(scores)
    return float(mean.var() / max(mean.var() + variance.mean(), 1e-300))


def _moments(at_nodes: Array) -> tuple[Array, Array]:
    mean = at_nodes @ _NODE_WEIGHTS
    return mean, (at_nodes - mean[:, None]) ** 2 @ _NODE_WEIGHTS


def _allow_for_estimates(scored: Scored, outcomes: dict[int, Array]) -> tuple[Scored, Array]:
    """Regression calibration: slopes on expected values are right, but their variance is short.

    Returns the statistics of the true values, and each secondary's mean variance of estimation.
    """
    table, secondaries = scored.wells.secondaries.copy(), list(scored.scoring.secondaries)
    weights, unknown = scored.weighting.correlations, np.zeros(len(secondaries))
    for column, secondary in enumerate(secondaries):
        if secondary.source in outcomes:
            mean, variance = _moments(secondary.scores(outcomes[secondary.source]))
            held = np.isfinite(mean)
            centre, error = (np.average(v[held], weights=weights[held]) for v in (mean, variance))
            total = np.average((mean[held] - centre) ** 2, weights=weights[held]) + error
            transform = secondary.transform.standardized(centre, np.sqrt(total))
            secondaries[column] = replace(secondary, transform=transform)
            table[:, column], unknown[column] = (mean - centre) / np.sqrt(total), error / total
    if not unknown.any():
        return scored, unknown
    deviations = np.sqrt(1 - np.r_[0.0, unknown])
    matrix = correlation_matrix(np.column_stack([scored.wells.primary, table]), weights)
    matrix = nearest_correlation(matrix) * np.outer(deviations, deviations)
    ridge = np.diag(2 * unknown / effective_count(weights) + 1e-6)
    slopes = np.linalg.solve(matrix[1:, 1:] + ridge, matrix[0, 1:])
    left, hidden = max(1 - slopes @ matrix[0, 1:], 0.0), slopes**2 @ unknown
    # The hidden part of the relation cannot explain more than was left to explain.
    share = min(1.0, (1 - LEAST_RESIDUAL) * left / max(hidden, 1e-300))
    matrix[0, 1:] = matrix[1:, 0] = matrix[0, 1:] + share * slopes * unknown
    np.fill_diagonal(matrix, 1.0)
    corrected = replace(
        scored,
        scoring=replace(scored.scoring, secondaries=tuple(secondaries)),
        wells=scored.wells.with_secondaries(table),
        merge=replace(scored.merge, matrix=nearest_correlation(matrix)),
    )
    return corrected, unknown
