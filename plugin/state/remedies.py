"""What one click can do about a note."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from qgis.core import QgsApplication

from ...engine.text.notes import Action, Note, Remedy
from ...engine.text.translation import tr
from ...engine.text.wording import listed
from . import selection
from .commands import Commands
from .session import Session

# Of the map: less is not worth a mask.
_FAR_SHARE = 0.02
_PARAMETER = re.compile(r"(?<![\w'])[A-Z][A-Z_]{3,}\b")
_IN_THE_PANEL = {"FAULTS", "MASK", "VARIOGRAM", "CATEGORICAL", "UNIT", "DATE_ORDER"}


@dataclass(frozen=True)
class Offer:
    label: str
    tooltip: str
    apply: Callable[[], None]


@dataclass(frozen=True)
class Ways:
    """For remedies that do more than change a choice."""

    commands: Commands
    to_mask: Callable[[], None]
    to_selected_wells: Callable[[], None]


def offers(session: Session, note: Note, ways: Ways) -> list[Offer]:
    """Only those that would change something now."""
    plan, found, remedy = session.plan, session.candidates.result, note.remedy
    if plan is None:
        return []
    if remedy is None:
        return _dialog_offers(note, ways) if note.warning and not session.classes else []
    action, names = remedy.action, [name for name in remedy.names if name in plan.ticked]
    untick = Offer(tr("Untick"), listed(names), partial(session.set_ticked, names, False))
    if action is Action.AS_CLASSES and names:
        return _markings(session, "classes", tr("Treat as classes"), names)
    if action is Action.AS_DIRECTIONS and names:
        return _markings(session, "directions", tr("Treat as directions"), names)
    if action is Action.UNTICK and names:
        return [untick]
    if action is Action.RANK and found is not None and set(found.suggested) < set(plan.ticked):
        suggest = partial(session.tick, found.suggested)
        return [Offer(tr("Use the suggested selection"), suggestion_tip(found.suggested), suggest)]
    if action is Action.MASK:
        return _mask_offers(session, ways)
    if action is Action.LEAVE_OUT and selection.suspect_wells(session).any():
        return _suspect_offers(session, ways)
    if action is Action.RESTORE_WELLS:
        tooltip = tr("Bring back the wells that were left out, and select them.")
        return [Offer(tr("Restore"), tooltip, partial(selection.restore_wells, session))]
    if action is Action.FIT_VARIOGRAM and plan.choices.variogram:
        tooltip = tr("Drop your edits, and go back to the fitted variogram.")
        return [Offer(tr("Use the fit"), tooltip, partial(session.choose, variogram=""))]
    if action is Action.ZERO_AS_LOWER_BOUND and not plan.choices.never_negative:
        tooltip = tr("Keeps the map and its intervals from going negative.")
        bound = partial(session.choose, never_negative=True)
        return [Offer(tr("It is never below zero"), tooltip, bound)]
    if action is Action.CLASSIFY:
        tooltip = tr("It opens the dialog, with these choices filled in.")
        return [Offer(tr("Map classes…"), tooltip, partial(ways.commands.open_dialog, "classify"))]
    return _reading_offers(session, remedy)


def _reading_offers(session: Session, remedy: Remedy) -> list[Offer]:
    def offer(label: str, **changes: str) -> Offer:
        tooltip = tr("You can change this on the Data tab, under the field.")
        return Offer(label, tooltip, partial(session.choose_readings, **changes))

    def only(choice: str, **changes: str) -> Offer:
        return offer(tr("Map {choice}").format(choice=choice[:30]), **changes)

    action, names = remedy.action, remedy.names
    if action is Action.ONE_PERIOD:
        return [only(names[0], period=names[0])]
    if action is Action.ONE_INTERVAL:
        return [only(names[0], interval=names[0])]
    if action not in (Action.ONE_VARIABLE, Action.AS_BATCHES):
        return []
    one = only(names[1], variable_field=names[0], variable=names[1])
    return (
        [offer(tr("Take the offsets off"), batch_field=names[0]), one]
        if action is Action.AS_BATCHES
        else [one]
    )


def suggestion_tip(names: Sequence[str]) -> str:
    advice = tr("Without the redundant and the harmful, these remain:")
    caveat = tr(
        "That judges the secondaries by themselves, so the map's expected error may still rise. "
        "All, on Select, undoes it."
    )
    return f"{advice} {listed(names)}\n{caveat}"


def _dialog_offers(note: Note, ways: Ways) -> list[Offer]:
    """For a remedy by another algorithm, or by a parameter that the panel lacks."""
    provider = QgsApplication.processingRegistry().providerById("supersecondary")
    parameters = set(_PARAMETER.findall(note.text)) - _IN_THE_PANEL
    tooltip, found = tr("It opens the dialog, with these choices filled in."), []
    for algorithm in provider.algorithms() if provider else ():
        name, title, takes = (
            algorithm.name(),
            algorithm.displayName(),
            algorithm.parameterDefinition,
        )
        opening = partial(ways.commands.open_dialog, name)
        if name == "cokrige" and any(map(takes, parameters)):
            found.append(Offer(tr("Open in the Processing dialog…"), tooltip, opening))
        elif f"'{title}'" in note.text and takes("FIELD") and takes("SECONDARIES"):
            found.append(Offer(f"{title}…", tooltip, opening))
    return found[:1]


def _mask_offers(session: Session, ways: Ways) -> list[Offer]:
    own = Offer(tr("Choose a mask…"), tr("Map only inside a layer of polygons."), ways.to_mask)
    trial = session.trial
    # It would replace the user's own mask, and so could map what that leaves out.
    if (
        trial is None
        or trial.validated.assessment.far_share < _FAR_SHARE
        or "MASK" in session.vectors
    ):
        return [own]
    tooltip = tr("Adds an outline round the wells as a layer, and makes it the mask.")
    return [Offer(tr("Map near the wells"), tooltip, ways.commands.mask_near_wells), own]


def _suspect_offers(session: Session, ways: Ways) -> list[Offer]:
    def select() -> None:
        selection.select_suspects(session)
        ways.to_selected_wells()

    where = tr("Select the suspect wells, and show them on the map.")
    back = tr("Leave the suspect wells out. Restore brings them back.")
    return [
        Offer(tr("Select on the map"), where, select),
        Offer(tr("Leave out"), back, partial(selection.leave_out_suspects, session)),
    ]


def _markings(session: Session, mark: str, label: str, names: Sequence[str]) -> list[Offer]:
    """A mark holds for a whole layer, so it is offered only where no other band would suffer."""
    bands = session.plan.reading.bands if session.plan else {}
    spared = {layer for name, (layer, _) in bands.items() if name not in names}
    names = [name for name in names if bands[name][0] not in spared]
    layers = list(dict.fromkeys(bands[name][0] for name in names))

    def apply() -> None:
        session.choose(**session.choices.marked(layers, mark))

    return [Offer(label, listed(names), apply)] * bool(names)
