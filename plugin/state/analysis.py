"""The jobs behind the tabs. They run in tasks, and read no raster."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...engine.arrays import Array
from ...engine.feedback import Monitor
from ...engine.fitting.scores.scoring import Scored, score_survey
from ...engine.fitting.settings import Settings
from ...engine.fitting.summaries.drift_coefficients import Worth, worth_by_input
from ...engine.fitting.summaries.variogram_check import Variography, explore_variogram
from ...engine.io.outputs.destinations import Destinations
from ...engine.jobs import cokrige, correlations, group, rank
from ...engine.kriging.methods import Method
from ...engine.mapping.coarse_map import CoarseMap, coarse_map
from ...engine.pipeline import load_and_screen
from ...engine.selection.grouping import Grouping, GroupOptions
from ...engine.selection.pairwise import input_names, own_units, score_candidates
from ...engine.selection.ranking import Ranking
from ...engine.selection.review import Review
from ...engine.survey.survey import Survey
from ...engine.text.notes import Note, Severity
from ...engine.text.translation import tr
from ...engine.validation.cross_validation import Comparison
from ...engine.validation.validated_fit import ValidatedFit
from ...engine.validation.verdict import NOTICEABLE, help_verdict
from .loaded_survey import Plan


@dataclass(frozen=True)
class Candidates:
    """The review of every variable, ticked or not, at the wells that are kept.

    `merged` are those that a map from all of them would use.
    """

    scored: Scored
    review: Review
    ranking: Ranking
    grouping: Grouping
    suggested: tuple[str, ...]
    merged: frozenset[str]

    def points(self, row: int, column: int) -> Array:
        """Each well's place in the scatterplot of a pair. The review's own rows are shuffled."""
        survey, names = self.scored.survey, self.scored.scoring.names
        own = own_units(self.scored, survey.secondaries)
        return np.column_stack(
            [
                own[:, names.index(self.review.names[index])] if index else survey.values
                for index in (max(row, column), min(row, column))
            ]
        )


@dataclass(frozen=True)
class Trial:
    """A fit, and how it fares. `scoring_notes` are those that no variogram changes."""

    validated: ValidatedFit
    comparison: Comparison
    variography: Variography
    notes: tuple[Note, ...]
    scoring_notes: tuple[Note, ...]

    @property
    def survey(self) -> Survey:
        return self.validated.fit.survey

    @cached_property
    def worth(self) -> dict[str, Worth]:
        """Of the variables that make the map."""
        model = self.validated.fit.model
        alone = model.cokriging.method is Method.WELLS_ONLY
        return {} if alone else worth_by_input(model.scoring, model.cokriging)


def review_candidates(plan: Plan, monitor: Monitor) -> Candidates:
    settings, survey = Settings(), plan.reading.without(plan.choices.left_out)
    nowhere, quiet = Destinations(), monitor.quiet()
    scored = score_candidates(survey, settings, nowhere, monitor.part(0, 0.3))
    # The tabs show as tables what these would log.
    _, review = correlations.run(scored, settings, nowhere, quiet.part(0.3, 0.5))
    ranking, suggested = rank.run(scored, settings, nowhere, quiet.part(0.5, 0.9))
    grouping = group.run(scored, settings, nowhere, quiet.part(0.9, 1), GroupOptions())
    return Candidates(
        scored, review, ranking, grouping, suggested, _merged(survey, quiet.part(1, 1))
    )


def rank_ticked(plan: Plan, monitor: Monitor) -> Ranking:
    """Without those that the map drops, which would take weight from the others."""
    survey = plan.survey.with_variables(_merged(plan.survey, monitor.part(0, 0.1)))
    return rank.run(survey, Settings(), Destinations(), monitor.part(0.1, 1))[0]


def _merged(survey: Survey, monitor: Monitor) -> frozenset[str]:
    return frozenset(input_names(score_survey(survey, Settings(), monitor)))


def try_fitted(plan: Plan, monitor: Monitor) -> Trial:
    return _trial(plan.survey, replace(plan.settings, variogram=""), monitor)


def try_typed(plan: Plan, fitted: Trial, monitor: Monitor) -> Trial:
    fit, settings = fitted.validated.fit, plan.settings
    if settings.kind is not replace(settings, variogram="").kind:
        return _trial(fit.survey, settings, monitor)
    monitor.notes.extend(fitted.scoring_notes)
    return _trial(fit.scored, settings, monitor)


def _trial(start: Survey | Scored, settings: Settings, monitor: Monitor) -> Trial:
    """The main job, with no map asked for."""
    if isinstance(start, Survey):
        survey = load_and_screen(start, Destinations(), monitor.part(0, 0.05))
        start = score_survey(survey, settings, monitor.part(0.05, 0.2))
    scoring_notes = tuple(monitor.notes)
    validated = cokrige.run(start, settings, Destinations(), monitor.part(0.2, 0.6))
    comparison = validated.compared(monitor.part(0.6, 1), every=False)
    monitor.add(help_note(comparison))
    variography = explore_variogram(validated.fit, monitor)
    return Trial(validated, comparison, variography, tuple(monitor.notes), scoring_notes)


def help_note(comparison: Comparison) -> Note:
    """Whether the secondaries help. That they do not is no reason to doubt the map."""
    found, least = help_verdict(comparison), min(each.rmse for each in comparison.all)
    harmed = least < (1 - NOTICEABLE) * comparison.chosen.rmse
    return Note(
        f"{found.headline} {found.detail} {error_scope(comparison)}",
        found.caution,
        conclusion=True,
        severity=Severity.CAUTION if harmed else Severity.MINOR,
        headline=found.headline,
    )


def error_scope(comparison: Comparison) -> str:
    """Why the typical error at a hidden well is not the expected error."""
    tried = comparison.chosen.tried
    if tried.all():
        return tr("That is at the wells; the expected error is over the map's cells.")
    text = tr(
        "That is at {count:,} of {wells:,} wells; the expected error is over the map's cells, and "
        "draws on all its wells."
    )
    return text.format(count=int(tried.sum()), wells=len(tried))


def preview(trial: Trial, monitor: Monitor) -> CoarseMap:
    return coarse_map(trial.validated.fit, monitor)
