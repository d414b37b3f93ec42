"""The jobs behind the tabs. They run in tasks, and read no raster."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...engine.arrays import Array
from ...engine.feedback import Monitor, Note
from ...engine.io.destinations import Destinations
from ...engine.jobs import cokrige, correlations, group, rank
from ...engine.model.appraisal import Appraisal
from ...engine.model.pipeline import Start
from ...engine.model.scoring import Scored
from ...engine.model.settings import Settings
from ...engine.model.validation import Comparison
from ...engine.model.variography import Variography, explore_variogram
from ...engine.selection.grouping import Grouping, GroupOptions
from ...engine.selection.pairwise import own_units, score_candidates
from ...engine.selection.ranking import Ranking
from ...engine.selection.review import Review
from .loaded_survey import Plan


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

    appraisal: Appraisal
    comparison: Comparison
    variography: Variography
    notes: tuple[Note, ...]


def review_candidates(plan: Plan, monitor: Monitor) -> Candidates:
    settings, survey = Settings(), plan.reading.without(plan.choices.left_out)
    nowhere, quiet = Destinations(), monitor.quiet()
    scored = score_candidates(survey, settings, nowhere, monitor.part(0, 0.3))
    # The tabs show as tables what these would log.
    _, review = correlations.run(scored, settings, nowhere, quiet.part(0.3, 0.5))
    ranking, suggested = rank.run(scored, settings, nowhere, quiet.part(0.5, 0.9))
    grouping = group.run(scored, settings, nowhere, quiet.part(0.9, 1), GroupOptions())
    return Candidates(scored, review, ranking, grouping, suggested, tuple(monitor.notes))


def rank_ticked(plan: Plan, monitor: Monitor) -> Ranking:
    return rank.run(plan.survey, Settings(), Destinations(), monitor)[0]


def try_fitted(plan: Plan, monitor: Monitor) -> Trial:
    return _trial(plan.survey, Settings(method=plan.method), monitor)


def try_typed(plan: Plan, fitted: Trial, monitor: Monitor) -> Trial:
    fit = fitted.appraisal.fit
    settings = plan.settings
    same_scores = settings.joint == replace(settings, variogram="").joint
    return _trial(fit.scored if same_scores else fit.survey, settings, monitor)


def _trial(start: Start, settings: Settings, monitor: Monitor) -> Trial:
    """The main job, with no map asked for."""
    appraisal = cokrige.run(start, settings, Destinations(), monitor.part(0, 0.6))
    comparison = appraisal.compared(monitor.part(0.6, 1), every=False)
    variography = explore_variogram(appraisal.fit, monitor)
    return Trial(appraisal, comparison, variography, tuple(monitor.notes))
