"""The engine's steps behind the tabs. They run in tasks, and read no raster."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...engine.arrays import Array
from ...engine.feedback import Monitor, Note
from ...engine.jobs.cautions import warn_of_weaknesses
from ...engine.jobs.correlations import Review, review_correlations
from ...engine.jobs.crossvalidate import Validation, validate
from ...engine.jobs.fitting import Fit, fit_scored
from ...engine.jobs.group import Grouping, GroupOptions, group_secondaries
from ...engine.jobs.inputs import Settings
from ...engine.jobs.pairwise import own_units, score_candidates
from ...engine.jobs.rank import Ranking, rank_secondaries
from ...engine.jobs.scoring import Scored, score_survey
from ...engine.jobs.subset import suggest_selection
from ...engine.jobs.variogram import Variography, explore_variogram
from ...engine.report.cokriging import VALIDATED_WELLS
from ...engine.spatial.methods import Method
from .reading import Plan


@dataclass(frozen=True)
class Candidates:
    """The review of every variable, ticked or not, at the wells that are kept."""

    scored: Scored
    review: Review
    ranking: Ranking
    grouping: Grouping
    suggested: tuple[str, ...]
    notes: tuple[Note, ...]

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
    """A fit, and how it fares."""

    fit: Fit
    variography: Variography
    validation: Validation
    notes: tuple[Note, ...]


def review_candidates(plan: Plan, monitor: Monitor) -> Candidates:
    settings, survey = Settings(), plan.reading.without(plan.choices.left_out)
    scored = score_candidates(survey, settings, monitor.part(0, 0.3))
    review = review_correlations(scored, settings, monitor.part(0.3, 0.5))
    ranking = rank_secondaries(scored, monitor.part(0.5, 0.8))
    suggested = suggest_selection(scored, review.redundancy, monitor.part(0.8, 0.9))
    grouping = group_secondaries(scored, settings, GroupOptions(), monitor.quiet().part(0.9, 1))
    return Candidates(scored, review, ranking, grouping, suggested, tuple(monitor.notes))


def rank_ticked(plan: Plan, monitor: Monitor) -> Ranking:
    scored = score_candidates(plan.survey, Settings(), monitor.part(0, 0.4))
    return rank_secondaries(scored, monitor.part(0.4, 1))


def try_fitted(plan: Plan, monitor: Monitor) -> Trial:
    settings = Settings(method=plan.method)
    scored = score_survey(plan.survey, settings, monitor.part(0, 0.3))
    return _trial(scored, settings, monitor.part(0.3, 1))


def try_typed(fitted: Trial, variogram: str, monitor: Monitor) -> Trial:
    return _trial(fitted.fit.scored, replace(fitted.fit.settings, variogram=variogram), monitor)


def try_wells_alone(plan: Plan, monitor: Monitor) -> Trial:
    settings, survey = Settings(method=Method.WELLS_ONLY), plan.survey.with_variables(())
    scored = score_survey(survey, settings, monitor.part(0, 0.3))
    return _trial(scored, settings, monitor.part(0.3, 1))


def _trial(scored: Scored, settings: Settings, monitor: Monitor) -> Trial:
    fit = fit_scored(scored, settings, monitor.part(0, 0.7))
    warn_of_weaknesses(scored, fit.model.cokriging, monitor)
    variography = explore_variogram(fit, monitor)
    validation = validate(fit, monitor.part(0.7, 1), most=VALIDATED_WELLS)
    return Trial(fit, variography, validation, tuple(monitor.notes))
