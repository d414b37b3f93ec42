"""Wells whose values their neighbours and the rasters make wildly unlikely.

One such value wrecks the fit that would show it, so the search has a rough fit of its own, made
without the values that lie far out. True highs thin out gradually; a mistake stands apart.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from ..drift.basis import DriftBasis
from ..feedback import Monitor
from ..fitting.default_covariance import fit_roughly
from ..fitting.design import design_of
from ..geometry.ordering import coarse_to_fine
from ..geometry.sites import Sites
from ..io.censored_text import range_text
from ..kriging.cokriging import Observations
from ..kriging.solvers.nearest import solver_for
from ..stats import regression
from ..stats.merging import Merge
from ..survey.survey import Survey, Suspect
from ..text.notes import Action, Remedy, Severity
from ..text.translation import tr

# In deviations of a well's error: how far off a suspect is at least, and by what factor it is
# farther off than every well that is not one.
LEAST_SURPRISE, LEAST_GAP = 7.0, 2.0
# In robust deviations of the values: past this a value stays out of the rough fit; and an error
# smaller than that cannot harm the map.
_FAR_OUT, _HARMLESS = 5.0, 1.0
# More different values than this share of the wells are a population, and no mistakes.
_MOST_SHARE = 0.08
_FEWEST_VALUES, _FITTED_WELLS, _MOST_SECONDARIES, _MOST_TRIED, _ROUNDS = 6, 200, 12, 20_000, 3
# A gap this many times as long as the tail before it detaches a value, whose surprise then counts
# for more: a scale that suits the bulk is too lenient where the tail ends abruptly.
_DETACHING_GAP, _DETACHED_FACTOR, _TAIL = 10.0, 3.0, 10
_MOST_NAMED = 8
_NINES = re.compile(r"9{3,}(\.9+|\.25)?|99\.9+")


def screen_outliers(survey: Survey, drop: bool, monitor: Monitor) -> Survey:
    """With its suspects named, and left out if `drop`."""
    if survey.suspects is None:
        survey = replace(survey, suspects=find_suspects(survey, monitor.check))
    found = survey.suspects or ()
    if not found:
        return survey
    each = tr("well {id} has {value} where about {expected:.4g} is expected")
    listed = "; ".join(
        each.format(id=s.label, value=s.written, expected=s.expected) for s in found[:_MOST_NAMED]
    )
    listed += "; …" * (len(found) > _MOST_NAMED)
    remedy = _non_detect_remedy(survey, found)
    if drop:
        text = tr(
            "'{field}': suspect wells are left out ({count}): {list}. Correct their "
            "values to use them."
        )
        severity, click = Severity.CAUTION, None
        survey = replace(
            survey.with_wells(~survey.suspect_marks),
            suspects=tuple(replace(s, kept=False) for s in found),
        )
    else:
        text = tr(
            "'{field}': suspect wells ({count}): {list}. A missing-value code or a "
            "slipped decimal point distorts the map."
        )
        remedy += " " + tr("Correct the values, or set DROP_SUSPECTS to leave them out.")
        severity, click = Severity.SERIOUS, Remedy(Action.LEAVE_OUT, tuple(s.label for s in found))
    text = text.format(field=survey.quantity.name, count=len(found), list=listed) + remedy
    monitor.warn(text, severity, click)
    return survey


def _non_detect_remedy(survey: Survey, found: tuple[Suspect, ...]) -> str:
    """Leaving out wells that stand for non-detects would raise the whole map."""
    lowest = survey.measured.min()
    if lowest < 0 or sum(suspect.value == lowest and not suspect.bound for suspect in found) < 2:
        return ""
    text = tr("If {value:g} stands for a non-detect, keep those wells and give DETECTION_LIMIT.")
    return " " + text.format(value=lowest)


def find_suspects(survey: Survey, check: Callable[[], None]) -> tuple[Suspect, ...]:
    """The most surprising first."""
    values, censored = survey.values, survey.censored
    if len(np.unique(values[~censored])) < _FEWEST_VALUES:
        return ()
    forward, backward = _even_scale(values[~censored])
    scores, detached = forward(values), np.zeros(len(values), bool)
    detached[~censored] = _detached(scores[~censored]) | _detached(-scores[~censored])
    aside = detached | (np.abs(scores) > _FAR_OUT) | censored
    if len(np.unique(values[~aside])) < _FEWEST_VALUES - 1:
        return ()
    drift = strongest_secondaries(survey, scores, ~aside)
    errors, deviations = _errors(survey, drift, scores, aside.copy(), check)
    # A non-detect is wrong only by as much as the prediction passes its limit.
    predicted, (low, high) = scores - errors, forward(survey.value_ranges).T
    errors[censored] = (np.clip(predicted, low, high) - predicted)[censored]
    detached &= _unexplained(drift, scores, ~aside) > LEAST_SURPRISE / _DETACHED_FACTOR + 1
    surprise = np.abs(errors) / deviations * np.where(detached, _DETACHED_FACTOR, 1.0)
    order = np.argsort(-surprise, kind="stable")
    ranked = surprise[order]
    gaps = np.flatnonzero((ranked[:-1] >= LEAST_SURPRISE) & (ranked[:-1] >= LEAST_GAP * ranked[1:]))
    few = [
        gap
        for gap in gaps
        if len(np.unique(values[order[: gap + 1]])) <= max(2, _MOST_SHARE * len(values))
    ]
    wells = order[: max(few, default=-1) + 1]
    wells = wells[(np.abs(errors[wells]) > _HARMLESS) & ~_borne_out(survey, scores, errors, wells)]
    wells = np.r_[wells, np.setdiff1d(_coded(survey), wells)]
    expected: Array = backward(predicted) + survey.measured - values
    return tuple(_suspect(survey, well, expected[well]) for well in wells)


def _coded(survey: Survey) -> Array:
    """The wells of a row of nines far above all else, which a long tail would otherwise excuse."""
    known = ~survey.censored
    second, highest = np.r_[np.inf, np.unique(survey.measured[known])][-2:]
    coded = _NINES.fullmatch(f"{highest:.7g}") and highest > 2 * second
    return np.flatnonzero(known & (survey.measured == highest) & bool(coded))


def _suspect(survey: Survey, well: int, expected: float) -> Suspect:
    (x, y), value, bound = survey.position[well], survey.measured[well], ""
    if survey.ranges is not None and survey.censored[well]:
        bound = range_text(survey.ranges[well, 0], survey.ranges[well, 1], value)
    return Suspect(survey.labels[well], x, y, value, expected, bound=bound)


def _even_scale(values: Array) -> tuple[Callable[[Array], Array], Callable[[Array], Array]]:
    """To robust deviations, and back. Skewed positive data are measured by their logarithm.

    Each value counts once, so that a code in many wells moves nothing.
    """
    distinct = np.unique(values)
    low, middle, high = np.quantile(distinct, [0.15, 0.5, 0.85])
    skewed = low > 0 and high > 2 * low and high - middle > 0.9 * (middle - low)

    def bend(own: Array) -> Array:
        return np.where(own > 0, np.arcsinh(own / low), own / low) if skewed else own

    first, centre, last = bend(np.array([low, middle, high]))
    scale = (last - first) / 2.07

    def backward(scores: Array) -> Array:
        bent = centre + scale * scores
        return low * np.where(bent > 0, np.sinh(np.clip(bent, 0, 700)), bent) if skewed else bent

    return lambda own: (bend(own) - centre) / scale, backward


def _detached(scores: Array) -> Array:
    """Marks the highest few, if they lie beyond such a gap."""
    falling, limit = np.unique(scores)[::-1], np.inf
    for count in range(1, min(int(2 + _MOST_SHARE * len(falling)), len(falling) // 2 - _TAIL)):
        tail = falling[count : count + _TAIL].mean() - falling[count + _TAIL]
        if falling[count - 1] - falling[count] > max(_DETACHING_GAP * tail, _HARMLESS):
            limit = falling[count]
    return scores > limit


def _unexplained(drift: Array, scores: Array, sound: Array) -> Array:
    """How far each well is, in deviations, from what the secondaries alone say."""
    terms = np.column_stack([np.ones(len(scores)), drift])
    left = terms[sound].T @ terms[sound] + np.eye(terms.shape[1])
    residuals: Array = scores - terms @ np.linalg.solve(left, scores[sound] @ terms[sound])
    return np.abs(residuals) / max(residuals[sound].std(), 1e-9)


def _errors(
    survey: Survey, drift: Array, scores: Array, aside: Array, check: Callable[[], None]
) -> Array:
    """Each well's score less what the sound wells predict, and that error's deviation."""
    xy, sites = survey.xy, Sites(survey.xy, drift)
    some = np.flatnonzero(~aside)[coarse_to_fine(xy[~aside], _FITTED_WELLS)]
    wells = Observations(sites, scores, np.zeros(len(xy))).take(some)
    design = design_of(wells, Merge(np.eye(drift.shape[1] + 1)), DriftBasis())
    covariance = fit_roughly(design, survey.factors(), check).covariance
    # The wells of the rough fit are far apart, and say little of the nugget.
    noise, columns = np.full(len(xy), 0.002), np.column_stack([np.ones(len(xy)), drift, scores])
    whitened = solver_for(wells.sites, covariance, check).whiten(columns[some], noise[some])
    weights = regression.shrunk_estimate(whitened.T @ whitened, np.ones(drift.shape[1], bool))
    columns = columns @ np.block(
        [[-weights.values[:, None], weights.root], [np.ones(1), 0 * weights.root[0]]]
    )
    found = np.zeros((2, len(xy)))
    for attempt in range(_ROUNDS):
        sound = np.flatnonzero(~aside)
        solver = solver_for(sites.take(sound), covariance, check)
        errors, variance = solver.leave_one_out(columns[sound], noise[sound], _MOST_TRIED)
        found[:, sound] = np.nan_to_num(errors[:, 0]), np.nan_to_num(variance, nan=1.0)
        surprise = np.abs(found[0, sound]) / np.sqrt(found[1, sound])
        if (
            surprise.max() < LEAST_SURPRISE / LEAST_GAP + 1
            or attempt == _ROUNDS - 1
            or len(sound) < 2 * _FEWEST_VALUES
        ):
            break
        # A wrong well makes its neighbours look wrong too.
        aside[sound[surprise > 0.8 * surprise.max()]] = True
    if aside.any():
        kriged = solver.krige(sites.take(aside), columns[sound], noise[sound])
        left = columns[aside].T - kriged[:-1]
        found[:, aside] = left[0], kriged[-1] + noise[aside] + (left[1:] ** 2).sum(0)
    return np.array([found[0], np.sqrt(found[1])])


def strongest_secondaries(survey: Survey, scores: Array, sound: Array) -> Array:
    """The strongest secondaries with their tails drawn in; classes by their wells' mean score."""
    columns = []
    for variable, values in zip(survey.variables, survey.bilinear.T):
        known = np.isfinite(values)
        if (known & sound).sum() < _FEWEST_VALUES or np.ptp(values[known & sound]) == 0:
            continue
        if variable.categorical:
            classes = np.unique(np.nan_to_num(values), return_inverse=True)[1]
            values = (np.bincount(classes, scores * sound) / (np.bincount(classes, sound) + 3))[
                classes
            ]
        own = values[known & sound]
        column = np.where(known, values - np.median(own), 0) / (own.std() or 1.0)
        columns.append(2 * np.arcsinh(column / 2))
    table = np.reshape(columns, (len(columns), len(scores)))
    strength = np.abs(table[:, sound] @ (scores[sound] - scores[sound].mean()))
    return table[np.argsort(-strength, kind="stable")[:_MOST_SECONDARIES]].T


def _borne_out(survey: Survey, scores: Array, errors: Array, wells: Array) -> Array:
    """Those that a near neighbour agrees with: a hot spot, or ground where there is truly none.

    A repeated value bears nothing out unless it is zero or a non-detect, as a code may fill a whole
    district.
    """
    near = cKDTree(survey.xy).query(survey.xy[wells], [2, 3, 4])[1]
    own = survey.measured[wells, None]
    alike = np.abs(scores[near] - scores[wells, None]) < 0.4 * np.abs(errors[wells, None])
    zeros = (own[:, 0] == 0) | survey.censored[wells]
    borne = (alike & (survey.measured[near] != own)).any(1)
    if zeros.any():
        borne[zeros] = alike[zeros].mean() > 0.5
    return borne
