"""What was found, skipped or changed: one note of each kind, the worst first, with its remedy."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QFrame,
    QLabel,
    QPushButton,
    QScrollArea,
    QStyle,
    QVBoxLayout,
    QWidget,
)

from ...engine.text.notes import Note, Severity
from ...engine.text.translation import tr
from ..state.remedies import Offer, Ways, offers
from ..state.session import Session
from ..state.verdicts import why_empty
from .controls import MARGIN, button, row, text_label
from .keyboard import follow

_ICON_SIDE = 16


def note_icon(note: Note) -> Any:
    if note.warning and note.severity is Severity.SERIOUS:
        # QGIS's own is a pale grey.
        return QgsApplication.style().standardIcon(QStyle.StandardPixmap.SP_MessageBoxCritical)
    return QgsApplication.getThemeIcon("/mIconWarning.svg" if note.warning else "/mIconInfo.svg")


class NotesPage(QScrollArea):
    def __init__(self, session: Session, ways: Ways) -> None:
        super().__init__()
        self._session, self._ways = session, ways
        self._shown: Any = None
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName(tr("Notes"))

    def refresh(self) -> None:
        session = self._session
        found = session.notes
        notes = [note for note in found if note.warning or note.conclusion or note.remedy]
        if log := [note.text for note in found if note not in notes]:
            notes.append(Note("\n".join([tr("The log of the fit:"), *log])))
        if session.trial is None and not session.error:
            notes = [Note(why_empty(session)), *notes]
        entries = [(note, offers(session, note, self._ways)) for note in notes]
        shown = [(note, [(each.label, each.tooltip) for each in own]) for note, own in entries]
        if shown != self._shown:
            self._shown = shown
            self._list(entries)
        # Some start a task, which would drop the run under way.
        for remedy in self.findChildren(QPushButton):
            remedy.setEnabled(not self._ways.commands.busy)

    def _list(self, entries: list[tuple[Note, list[Offer]]]) -> None:
        sheet = QWidget()
        layout = QVBoxLayout(sheet)
        layout.setContentsMargins(0, MARGIN, MARGIN, MARGIN)
        layout.setSpacing(2 * MARGIN)
        for note, own in entries:
            layout.addLayout(_entry(note, own))
        layout.addStretch()
        # One of its buttons may be in the midst of its click.
        if self.widget() is not None:
            if self.isAncestorOf(self.window().focusWidget()):
                self.setFocus()
            old = self.takeWidget()
            old.setParent(self.window())
            old.deleteLater()
        self.setWidget(sheet)
        sheet.setAutoFillBackground(False)
        follow(self, sheet.findChildren(QPushButton))


def _entry(note: Note, own: list[Offer]) -> Any:
    icon, text = QLabel(), text_label(note.finding if own else note.text)
    icon.setPixmap(note_icon(note).pixmap(_ICON_SIDE, _ICON_SIDE))
    icon.setAlignment(Qt.AlignmentFlag.AlignTop)
    text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    text.setMinimumWidth(1)
    body = QVBoxLayout()
    body.setSpacing(MARGIN)
    body.addWidget(text)
    if own:
        buttons = row(*(button(offer.label, offer.tooltip, offer.apply) for offer in own))
        buttons.addStretch()
        body.addLayout(buttons)
    return row(icon, body, stretched=body)
