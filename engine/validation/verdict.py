"""How far a map can be trusted, in words."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..fitting.fit import Fit
from ..fitting.summaries.typical_cell import TypicalCell, far_above_median
from ..kriging.methods import Method
from ..survey.distance_units import distance_text
from ..survey.survey import Survey
from ..text.notes import Action, Remedy
from ..text.translation import tr
from ..text.wording import number_text
from .cross_validation import Comparison
from .expected_error import ErrorAssessment
from .parts import on_few_lines

NOTICEABLE = 0.05
# Fewer independent checks cannot tell intervals that hold 80% from those that hold 65%.
FEWEST_CHECKS = 20
# Shares of the map that are a guess: one that needs no mention, and the most that can be checked.
LITTLE_GUESSED, MOST_GUESSED = 0.1, 0.25
# Of the hidden wells' mean square error over their variance.
MOST_EXCESS = 2.0
# The expected error and the typical cell's deviation may differ by this factor without a word.
MOST_APART = 2.0
# Kelly's skewness of the wells.
VERY_SKEWED = 0.5
_SOME_ON_BOUNDS = 0.02
# Shares of the wells: beyond the first, the error rests on the assumed shape past the limits.
FEW_NON_DETECTS, MOST_NON_DETECTS = 0.25, 0.5


class Finding(NamedTuple):
    headline: str
    detail: str
    caution: bool


def verdict(fit: Fit, assessment: ErrorAssessment, totals: bool = False) -> tuple[Finding, ...]:
    """The expected error, then whether to trust it, then anything else that a reader must know.

    `totals`: means and totals over polygons were asked for, rather than points.
    """
    findings = [_error_verdict(fit, assessment), *_trust_verdicts(fit, assessment, totals)]
    if typical := far_above_median(fit):
        findings.append(_median_verdict(fit, typical))
    found = assessment.validation
    spread = found.mean((found.measured - found.mean(found.measured)) ** 2) ** 0.5
    if found.rmse > 0.95 * spread and assessment.folds.independent >= FEWEST_CHECKS:
        detail = tr("At hidden wells it is hardly closer than the wells' average would be.")
        detail += " " + tr("It needs closer wells, or rasters that follow the field.")
        findings.append(Finding(tr("The map predicts little."), detail, True))
    if fit.survey.censored.any():
        findings.append(_non_detect_verdict(fit.survey.censored))
    return tuple(findings)


def caveat_findings(survey: Survey) -> list[Finding]:
    """The worst first."""
    caveats = sorted(survey.caveats, key=lambda caveat: -caveat.severity)
    return [Finding(caveat.headline, caveat.text, True) for caveat in caveats]


def _trust_verdicts(fit: Fit, assessment: ErrorAssessment, totals: bool) -> list[Finding]:
    """Intervals that hold are no comfort where the values are not what the user wants."""
    caveats, intervals = caveat_findings(fit.survey), _interval_verdict(fit, assessment)
    if totals:
        intervals = _totals_verdict(fit, intervals)
    return [*caveats, intervals] if intervals.caution or not caveats else caveats


def _totals_verdict(fit: Fit, at_points: Finding) -> Finding:
    """Hidden wells check points. A total fails if they do, but may fail though they hold."""
    values = fit.survey.measured
    low, middle, high = np.quantile(values, [0.1, 0.5, 0.9])
    skewed = abs(low + high - 2 * middle) > VERY_SKEWED * (high - low)
    if not skewed:
        rests = tr("No well can check a total, whose range rests on the fitted variogram.")
    elif fit.model.cokriging.tail_doubt:
        rests = tr(
            "No well can check a total. Much of it lies in a few extreme places that wells may "
            "have missed; its range allows for that, but only roughly."
        )
    else:
        rests = tr(
            "No well can check a total. This model takes the extremes of these skewed values as "
            "known, so its range is too narrow: fit the default model."
        )
    if at_points.caution:
        return at_points._replace(detail=f"{at_points.detail} {rests}")
    headline = tr("The intervals hold at points; those of totals rest on the model.")
    return Finding(headline, f"{at_points.detail} {rests}", bool(skewed))


def _median_verdict(fit: Fit, typical: TypicalCell) -> Finding:
    mean, median = (fit.survey.quantity.amount(number_text(value)) for value in typical)
    detail = tr(
        "A typical cell most likely holds about {median}, but its estimate is {mean}, as a mean "
        "counts the small chance of a very high value. To see where values are high, use the "
        "median (P50), and the probability above a THRESHOLD. Use the estimate for totals."
    )
    headline = tr("The estimate is far above the median.")
    return Finding(headline, detail.format(mean=mean, median=median), True)


def verdict_remedy(fit: Fit, assessment: ErrorAssessment) -> Remedy | None:
    """For the finding on the intervals."""
    if kept := tuple(suspect.label for suspect in fit.survey.suspects or () if suspect.kept):
        return Remedy(Action.LEAVE_OUT, kept)
    if _unchecked(fit, assessment):
        return Remedy(Action.MASK)
    if fit.settings.variogram.strip() and _too_narrow(assessment):
        return Remedy(Action.FIT_VARIOGRAM)
    return Remedy(Action.MASK) if assessment.guess_share > LITTLE_GUESSED else None


def _non_detect_verdict(censored: Array) -> Finding:
    headline = tr("Non-detects: {count} of {wells} wells.")
    detail = tr(
        "They count as bounds. Hidden wells check on which side of a limit the map lies, but not "
        "how far past it: that is extrapolated from the measured values."
    )
    counted = headline.format(count=censored.sum(), wells=len(censored))
    return Finding(counted, detail, bool(censored.mean() > MOST_NON_DETECTS))


def _error_verdict(fit: Fit, assessment: ErrorAssessment) -> Finding:
    error = fit.survey.quantity.amount(number_text(assessment.expected_error))
    headline = tr("Expected error: {error}.").format(error=error)
    detail = tr(
        "That is the root mean square over the map, in the units of '{field}'. Beside a well "
        "(leave-one-out) it is {near}."
    ).format(field=fit.survey.quantity.name, near=number_text(assessment.beside_wells.rmse))
    typical = assessment.typical_deviation
    if not typical / MOST_APART <= assessment.expected_error <= MOST_APART * typical:
        text = tr("The standard deviation is mostly about {typical}: hidden wells say otherwise.")
        if typical < assessment.expected_error < assessment.stated_error**2 / (typical or 1e-30):
            text = tr("The standard deviation is mostly about {typical}, and far more in places.")
        detail += " " + text.format(typical=number_text(typical))
    doubted = _unchecked(fit, assessment) or fit.survey.suspect_marks.any() or fit.survey.caveats
    return Finding(headline, detail, bool(doubted))


def _unchecked(fit: Fit, assessment: ErrorAssessment) -> list[str]:
    """Why the wells cannot check the map, if they cannot."""
    reasons, count = [], assessment.folds.independent
    if assessment.guess_share > MOST_GUESSED:
        reasons += _guesses(fit, assessment)
    if count < FEWEST_CHECKS:
        text = tr(
            "Hidden as far from the rest as the map's cells are, they make only "
            "about {count:.0f} independent checks."
        )
        reasons.append(text.format(count=count))
    return reasons


def _guesses(fit: Fit, assessment: ErrorAssessment) -> list[str]:
    far = tr("{share:.0%} of the map is over {distance} from every well.")
    unseen = tr("On {share:.0%} of the map the secondaries are unlike those at any well.")
    reach = distance_text(assessment.applicability.reach, fit.survey.distance_unit)
    shares = assessment.far_share, assessment.unseen_share
    texts = (text.format(share=share, distance=reach) for text, share in zip((far, unseen), shares))
    found = [text for text, share in zip(texts, shares) if share >= 0.01]
    if assessment.margin_share >= 0.01:
        text = tr(
            "{share:.0%} is merely the grid's rectangle beyond the wells, which CLIP_TO_WELLS "
            "leaves out."
        )
        found.append(text.format(share=assessment.margin_share))
    return found


def _slack(assessment: ErrorAssessment) -> float:
    """In the coverage: what chance alone would allow, but never fussier than five points."""
    return float(np.clip(1.645 * np.sqrt(0.8 * 0.2 / assessment.folds.independent), 0.05, 0.12))


def _too_narrow(assessment: ErrorAssessment) -> bool:
    return assessment.folds.independent >= 5 and assessment.validation.coverage < 0.8 - _slack(
        assessment
    )


def _interval_verdict(fit: Fit, assessment: ErrorAssessment) -> Finding:
    found, narrow = assessment.validation, _too_narrow(assessment)
    detail = tr(
        "{coverage:.0%} of {count} hidden wells fell between their P10 and P90, where 80% should."
    ).format(coverage=found.coverage, count=int(found.tried.sum()))
    if found.on_bounds >= _SOME_ON_BOUNDS:
        detail += " " + tr("More do where values rest on a bound, such as zero.")
    if fit.survey.suspect_marks.any():
        detail = tr("Correct them or leave them out, and run it again.")
        return Finding(tr("Do not rely on this map: it rests on suspect wells."), detail, True)
    if reasons := _unchecked(fit, assessment):
        advice = tr("The error may be larger than stated. Add wells, or map less with a MASK.")
        detail = " ".join([*reasons, detail, advice] if narrow else [*reasons, advice])
        return Finding(tr("These wells cannot check this map."), detail, True)
    if narrow:
        typed = tr("Leave VARIOGRAM empty to have it fitted.")
        wider = tr("Allow for wider ones, and look for wrong values or missing FAULTS.")
        detail += " " + (typed if fit.settings.variogram.strip() else wider)
        return Finding(
            tr("The intervals are too narrow: the map is less sure than it says."), detail, True
        )
    if failing := [part for part in assessment.parts if part.fails]:
        worst = max(failing, key=lambda part: part.shortfall)
        text = tr("But only {coverage:.0%} of the {count} there did. Allow for wider ones there.")
        detail += " " + text.format(coverage=worst.coverage, count=worst.wells)
        return Finding(
            tr("The intervals are too narrow {part}.").format(part=worst.name), detail, True
        )
    if assessment.excess > MOST_EXCESS:
        detail += " " + tr("'Cross-validate' shows at which wells: check their values.")
        return Finding(
            tr("The intervals mostly hold, but some errors are far larger than they suggest."),
            detail,
            True,
        )
    if assessment.guess_share > LITTLE_GUESSED:
        text = tr(
            "The intervals hold where wells can check them, but {share:.0%} of the map is a guess."
        )
        advice = tr("The GUESS output shows where. Add wells there, or leave it out with a MASK.")
        detail = " ".join([detail, *_guesses(fit, assessment), advice])
        return Finding(text.format(share=assessment.guess_share), detail, True)
    if on_few_lines(fit.survey):
        detail += " " + tr(
            "Each was predicted along its own line. Across the lines the errors may be larger: "
            "add wells between them."
        )
        headline = tr("The intervals hold along the survey's lines; between them is unchecked.")
        return Finding(headline, detail, True)
    if fit.survey.trend is not None:
        detail += " " + tr("If the trend was made from these wells, the true errors are larger.")
        return Finding(tr("The intervals hold if the trend is exact."), detail, True)
    if fit.survey.censored.mean() > FEW_NON_DETECTS:
        headline = tr(
            "The intervals hold where values are measured, and are assumed past the limits."
        )
        return Finding(headline, detail, True)
    # An interval that rests on a bound is checked at its other end alone.
    if found.on_bounds < _SOME_ON_BOUNDS and found.coverage > 0.8 + _slack(assessment):
        return Finding(tr("The intervals are on the wide side."), detail, False)
    return Finding(tr("The intervals can be trusted."), detail, False)


def help_verdict(found: Comparison) -> Finding:
    chosen, alone = found.chosen, found.of(Method.WELLS_ONLY)
    error = number_text(chosen.rmse)
    if alone is None or alone is chosen:
        detail = tr("The typical error at a hidden well is {error}.").format(error=error)
        best = min(found.all, key=lambda entry: entry.rmse)
        better = best.rmse < (1 - NOTICEABLE) * chosen.rmse
        if better:
            text = tr("With the secondaries ({method}) it would be {error}.")
            detail += " " + text.format(method=best.label, error=number_text(best.rmse))
        return Finding(tr("This map uses the wells alone."), detail, better)
    gain = 1 - chosen.rmse / alone.rmse
    detail = tr(
        "The typical error at a hidden well is {error}, against {alone} from the wells alone."
    ).format(error=error, alone=number_text(alone.rmse))
    if gain >= NOTICEABLE:
        return Finding(
            tr("The secondaries cut the error by {gain:.0%}.").format(gain=gain), detail, False
        )
    if gain > -NOTICEABLE:
        return Finding(tr("The secondaries made little difference."), detail, True)
    return Finding(
        tr("The secondaries raised the error by {loss:.0%}.").format(loss=-gain), detail, True
    )
