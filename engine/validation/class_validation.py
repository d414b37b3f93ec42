"""A map of classes, judged at wells that are hidden as far from the rest as its cells are."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..fitting.class_model import ClassModel
from ..geometry.folds import nndm_folds
from ..text.translation import tr
from .applicability import applicability
from .cross_validation import mapped_places
from .verdict import FEWEST_CHECKS, LITTLE_GUESSED, Finding

_BINS = 10


@dataclass(frozen=True)
class ClassValidation:
    """`probabilities` and the true `shares` are classes by hidden wells, whose `weights` sum to 1.

    Those wells are worth `independent` unrelated checks. `guess_share` is of the mapped cells.
    """

    names: tuple[str, ...]
    probabilities: Array
    shares: Array
    weights: Array
    independent: float
    guess_share: float = 0.0

    @property
    def _chosen(self) -> Array:
        return self.probabilities.argmax(0) == np.arange(len(self.names))[:, None]

    @property
    def accuracy(self) -> float:
        """The share of the wells whose class is the likeliest one."""
        return float((self.shares * self._chosen).sum(0) @ self.weights)

    @property
    def claimed(self) -> float:
        """What the probabilities say that share will be."""
        return float(self.probabilities.max(0) @ self.weights)

    @property
    def commonest(self) -> float:
        """That share for a map of nothing but the commonest class."""
        return float((self.shares @ self.weights).max())

    @property
    def brier_score(self) -> float:
        """The squared errors of the probabilities, summed over the classes: 0 is perfect."""
        squares = 1 + (self.probabilities * (self.probabilities - 2 * self.shares)).sum(0)
        return float(squares @ self.weights)

    @property
    def plain_score(self) -> float:
        """The Brier score of giving every class its overall share, everywhere."""
        overall = self.shares @ self.weights
        return float(1 - overall @ overall)

    @property
    def confusion(self) -> Array:
        """Counts of wells: true classes by likeliest classes."""
        return self.shares.astype(float) @ self._chosen.T

    @property
    def reliability(self) -> Array:
        """By tenths of the probabilities: their mean, how often they came true, their count."""
        bins = np.minimum(self.probabilities * _BINS, _BINS - 1).astype(int).ravel()
        tables = self.probabilities, self.shares, np.ones(self.shares.shape)
        sums = np.array([np.bincount(bins, (table * self.weights).ravel()) for table in tables])
        filled = sums[2] > 0
        return np.vstack([sums[:2, filled] / sums[2, filled], np.bincount(bins)[filled]])

    @property
    def verdict(self) -> tuple[Finding, ...]:
        findings = self._skill(), self._honesty()
        if self.guess_share <= LITTLE_GUESSED:
            return findings
        headline = tr("{share:.0%} of the map is a guess.").format(share=self.guess_share)
        detail = tr(
            "It is far from every well, or its secondaries are unlike those at any well. "
            "No hidden well checks it, and it may hold classes that no well has met. Add "
            "wells there, or leave it out with a MASK."
        )
        return *findings, Finding(headline, detail, True)

    def _skill(self) -> Finding:
        detail = tr(
            "The likeliest class was right at {right:.0%} of {count} hidden wells. Always naming "
            "the commonest class would be right at {commonest:.0%}."
        ).format(right=self.accuracy, count=len(self.weights), commonest=self.commonest)
        if self.brier_score >= 0.95 * self.plain_score:
            return Finding(tr("The map predicts little."), detail, True)
        headline = tr("Expect the right class in about {right:.0%} of the map.")
        return Finding(
            headline.format(right=self.accuracy), detail, self.independent < FEWEST_CHECKS
        )

    def _honesty(self) -> Finding:
        claimed, right = self.claimed, self.accuracy
        detail = tr(
            "At hidden wells they claimed {claimed:.0%} for the likeliest class, which was right "
            "at {right:.0%}."
        ).format(claimed=claimed, right=right)
        if self.independent < FEWEST_CHECKS:
            return Finding(tr("There are too few wells to check the probabilities."), detail, True)
        # What chance alone would allow, but never fussier than five points.
        chance = 1.645 * np.sqrt(claimed * (1 - claimed) / self.independent)
        if abs(claimed - right) <= max(chance, 0.05):
            return Finding(tr("The probabilities can be trusted."), detail, False)
        if claimed > right:
            return Finding(tr("The probabilities are surer than they should be."), detail, True)
        return Finding(tr("The probabilities are on the cautious side."), detail, True)


def validate_classes(model: ClassModel, monitor: Monitor) -> ClassValidation:
    survey, classes = model.survey, model.classes
    folds = nndm_folds(survey.xy, mapped_places(survey))
    probabilities = model.probabilities(model.hidden_margins(folds, monitor))
    shares = classes.shares[:, folds.judged]
    guessed, cells, first = 0.0, survey.mapped, model.fits[0]
    if cells is not None:
        codes = applicability(first).codes(cells.xy, first.model.scoring.table(cells.values))
        guessed = float(np.mean(codes > 0))
    judged = probabilities, shares, folds.weights, folds.independent
    return ClassValidation(classes.names, *judged, guessed)
