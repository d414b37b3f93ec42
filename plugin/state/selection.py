"""Links the wells to the layer's selected features, which is the one selection there is."""

from __future__ import annotations

import numpy as np

from ...engine.arrays import Array
from .choices import Place
from .loaded_survey import Plan
from .session import Session


def selected_wells(session: Session) -> Array:
    """Marks among the wells that are kept."""
    plan = session.plan
    if plan is None:
        return np.zeros(0, bool)
    return plan.reading.wells_at(_selected_places(session))[~plan.left_out]


def select_wells(session: Session, marked: Array) -> None:
    plan = session.plan
    if plan is not None:
        session.wells.selectByIds(_ids_of(plan, marked))


def suspect_wells(session: Session) -> Array:
    """Marks among the wells that are kept."""
    fitted = session.fitted.result
    return np.zeros(0, bool) if fitted is None else fitted.survey.suspect_marks


def select_suspects(session: Session) -> None:
    if suspect_wells(session).any():
        select_wells(session, suspect_wells(session))


def leave_out_suspects(session: Session) -> None:
    if suspect_wells(session).any():
        leave_out(session, suspect_wells(session))


def leave_out_selected(session: Session) -> None:
    leave_out(session, selected_wells(session))
    session.wells.removeSelection()


def leave_out(session: Session, marked: Array) -> None:
    plan = session.plan
    if plan is not None:
        places = plan.reading.places_of(_ids_of(plan, marked))
        session.choose(left_out=(*plan.choices.left_out, *places))


def restore_wells(session: Session) -> None:
    """They come back selected, to show which they were."""
    plan = session.plan
    session.choose(left_out=())
    if plan is not None:
        session.wells.selectByIds(plan.reading.ids_of(plan.left_out))


def _ids_of(plan: Plan, marked: Array) -> list[int]:
    among_all = ~plan.left_out
    among_all[among_all.copy()] = marked
    return plan.reading.ids_of(among_all)


def _selected_places(session: Session) -> list[Place]:
    reading = session.reading.result
    return reading.places_of(session.wells.selectedFeatureIds()) if reading else []
