"""How far to trust a map, in a line: under the tabs before a run, and in the bar after it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import Qgis

from ...engine.text.notes import Note, Severity, gathered
from ...engine.text.translation import tr


def gist(notes: Sequence[Note]) -> str:
    """The verdict's headlines. A doubt comes first, and leaves no room for lesser findings."""
    verdict = [note for note in dict.fromkeys(notes) if note.conclusion]
    doubts = [note for note in verdict if note.warning and note.severity is Severity.SERIOUS]
    if doubts:
        rest = [note for note in verdict if note.severity is Severity.SERIOUS and not note.warning]
        verdict = doubts + rest
    return " ".join(note.headline or note.text for note in verdict)


def level_of(notes: Sequence[Note]) -> Any:
    """Success only where nothing at all is warned of."""
    worst = max((note.severity for note in notes if note.warning), default=None)
    if worst is None:
        return Qgis.MessageLevel.Success
    return Qgis.MessageLevel.Info if worst is Severity.MINOR else Qgis.MessageLevel.Warning


def last_message(headline: str, notes: Sequence[Note]) -> str:
    """`headline` stands in where there is no verdict."""
    count = sum(note.warning for note in gathered(notes))
    counted = [tr("Warnings to read: {count}.").format(count=count)] * bool(count)
    return " ".join([gist(notes) or headline, *counted])
