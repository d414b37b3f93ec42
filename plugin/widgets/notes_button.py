"""Opens what the engine skipped, changed or warns of."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QPlainTextEdit, QPushButton

from ...engine.translation import tr
from ..state.session import Session
from .controls import column, tip


class NotesButton(QPushButton):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.dialog = QDialog(self)
        self.dialog.setWindowTitle(tr("What was used, skipped and changed"))
        self.dialog.resize(480, 320)
        self.notes = QPlainTextEdit()
        self.notes.setReadOnly(True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.dialog.reject)
        column(self.dialog, self.notes, buttons)
        self.clicked.connect(self.dialog.show)
        self.clicked.connect(self.dialog.raise_)

    def refresh(self) -> None:
        notes, error = self._session.notes, self._session.error
        warnings = [error] * bool(error) + [note.text for note in notes if note.warning]
        lines = [f"⚠ {text}" for text in warnings] + [n.text for n in notes if not n.warning]
        text = "\n\n".join(lines)
        if text != self.notes.toPlainText():
            self.notes.setPlainText(text)
        self.setEnabled(bool(lines))
        self.setText(tr("Notes ({count})").format(count=len(warnings)) if warnings else tr("Notes"))
        self.setIcon(QgsApplication.getThemeIcon("/mIconWarning.svg") if warnings else QIcon())
        self.setToolTip(tip("\n".join(warnings[:3]) or tr("What was used, skipped and changed")))
