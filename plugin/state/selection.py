"""Links the wells to the layer's selected features, which is the one selection there is."""

from __future__ import annotations

import numpy as np

from ...engine.arrays import Array
from .choices import Place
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
        among_all = ~plan.left_out
        among_all[among_all.copy()] = marked
        session.wells.selectByIds(plan.reading.ids_of(among_all))


def leave_out_selected(session: Session) -> None:
    plan = session.plan
    if plan is not None:
        fresh = set(session.wells.selectedFeatureIds()) - set(plan.reading.ids_of(plan.left_out))
        session.choose(left_out=(*plan.choices.left_out, *plan.reading.places_of(fresh)))
        session.wells.removeSelection()


def restore_wells(session: Session) -> None:
    """They come back selected, to show which they were."""
    plan = session.plan
    session.choose(left_out=())
    if plan is not None:
        session.wells.selectByIds(plan.reading.ids_of(plan.left_out))


def _selected_places(session: Session) -> list[Place]:
    reading = session.reading.result
    return reading.places_of(session.wells.selectedFeatureIds()) if reading else []
