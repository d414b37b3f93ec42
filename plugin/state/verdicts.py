"""The session in words: what to do next, and how good the map is."""

from __future__ import annotations

from ...engine.kriging.methods import Method
from ...engine.text.translation import tr
from ...engine.validation.verdict import help_verdict
from .analysis import Trial, error_scope
from .last_message import gist
from .result_layers import is_result
from .session import Session
from .sources import point_layers, raster_layers
from .table_import import table_layers

# A correlation that a reader would expect to improve the map.
_FOLLOWS = 0.3
# Correlations this close are as good as each other.
_ALIKE = 0.2
# Errors in this ratio no longer look like one figure.
_APART = 1.2


def next_step(session: Session) -> str:
    """Empty once the data are chosen."""
    if session.wells is None:
        if table_layers(session.project) and not point_layers(session.project):
            return tr("Import the table on the Data tab.")
        if not point_layers(session.project):
            return tr("Add a point layer of wells to the project, or load the example.")
        return tr("Choose the wells on the Data tab.")
    if not session.choices.field:
        return tr("Choose the field to map on the Data tab.")
    if session.classes:
        text = tr("'{field}' holds classes, not amounts. Press Map classes.")
        return text.format(field=session.choices.field)
    return ""


def raster_advice(session: Session) -> str:
    """Empty once a raster is chosen."""
    if session.rasters:
        return ""
    if all(map(is_result, raster_layers(session.project))):
        return tr("The wells are mapped alone. Add to the project any rasters that may help.")
    return tr("The wells are mapped alone. Tick any rasters that may help, on the Data tab.")


def why_empty(session: Session) -> str:
    """What stands in place of a result that is not there."""
    waiting = tr("Cancelled. Press Resume to go on.") if session.paused else tr("Working…")
    return next_step(session) or session.error or waiting


def why_no_review(session: Session) -> str:
    return next_step(session) or raster_advice(session) or why_empty(session)


def map_verdict(session: Session) -> tuple[str, str]:
    """The headlines with which the report opens, and the same with their evidence."""
    notes = session.trial.notes if session.trial else ()
    return gist(notes), "\n".join(note.text for note in notes if note.conclusion)


def selection_summary(session: Session) -> str:
    """What the secondaries are worth alone and beside the wells, which are two questions."""
    ranking, trial = session.ranking, session.trial
    if trial is not None and trial.validated.fit.settings.method is Method.WELLS_ONLY:
        if session.choices.method is Method.WELLS_ONLY:
            return tr("The method chosen among the options ignores the secondaries.")
        return raster_advice(session) or tr(
            "No usable secondary is ticked, so the wells are kriged alone."
        )
    if ranking is None or trial is None:
        return why_no_review(session)
    helped, validated = help_verdict(trial.comparison), ranking.validated_correlation
    alone = tr("By themselves they follow the field at hidden wells with r = {value:.2f}.")
    if helped.caution and validated >= _FOLLOWS:
        alone = tr(
            "By themselves they follow the field at hidden wells with r = {value:.2f}, but the "
            "wells nearby already tell the map as much."
        )
        wells = trial.comparison.of(Method.WELLS_ONLY)
        if wells is None or not wells.correlation > validated - _ALIKE:
            alone = tr(
                "By themselves they follow the field at hidden wells with r = {value:.2f}, but "
                "that is in scores, where extreme values weigh less than in the error."
            )
    parts = helped.headline, alone.format(value=validated), helped.detail, error_gap(trial)
    return " ".join(filter(None, parts))


def error_gap(trial: Trial) -> str:
    """Empty unless the error at hidden wells would seem to gainsay the expected error."""
    assessment = trial.validated.assessment
    low, high = sorted([assessment.expected_error, assessment.validation.rmse])
    return error_scope(trial.comparison) if high > _APART * low else ""
