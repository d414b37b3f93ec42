"""The map in small, beside how good it is; or the next step; or progress and Cancel."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QProgressBar, QVBoxLayout, QWidget

from ...engine.text.translation import tr
from ..state.commands import Commands
from ..state.preview_figures import thumbnail_drawing
from ..state.session import Session
from ..state.verdicts import map_verdict, next_step
from .controls import button, relabel, row, text_label, tip
from .figure_view import FigureView

_LINES = 4


class StatusRow(QWidget):
    def __init__(self, session: Session, commands: Commands, to_map: Callable[[], None]) -> None:
        super().__init__()
        self._session, self._commands = session, commands
        self.text, self.title, self.bar = text_label(), text_label(), QProgressBar()
        self.bar.setTextVisible(False)
        self.bar.setFixedHeight(10)
        self.cancel = button(tr("Cancel"), tr("Stop the work. Nothing is written."), self._cancel)
        self.resume = button(tr("Resume"), tr("Run the steps that are not done."), session.resume)
        # Room for the usual text, so that the figures above keep their size.
        side = _LINES * self.fontMetrics().lineSpacing() + 4
        self.setMinimumHeight(side)
        self.thumbnail = FigureView()
        self.thumbnail.setFixedSize(side, side)
        self.thumbnail.setCursor(Qt.CursorShape.PointingHandCursor)
        self.thumbnail.setToolTip(tip(tr("The map with these choices. Click to enlarge it.")))
        self.thumbnail.clicked.connect(lambda *_: to_map())
        lines = QVBoxLayout()
        lines.setSpacing(2)
        lines.setAlignment(Qt.AlignmentFlag.AlignVCenter)
        for part in (self.text, self.title, self.bar):
            lines.addWidget(part)
        self.setLayout(row(self.thumbnail, lines, self.resume, self.cancel, stretched=lines))
        session.progressed.connect(self._show_progress)

    def refresh(self) -> None:
        session = self._session
        working = session.busy or self._commands.busy
        self._show_progress()
        stopped = session.paused or bool(session.error)
        text, details = next_step(session), ""
        for part in (self.title, self.bar, self.cancel):
            part.setVisible(working)
        self.text.setVisible(not working)
        self.resume.setVisible(stopped and not text and not working)
        relabel(self.resume, tr("Retry") if session.error else tr("Resume"))
        if not text and session.error:
            text, details = tr("A step failed. Notes has the reason."), session.error
        elif not text and session.paused:
            text = tr("Cancelled.")
        elif not text:
            text, details = map_verdict(session)
        self.text.setText(text)
        self.text.setToolTip(tip(details))
        self._show_thumbnail()

    def _show_thumbnail(self) -> None:
        session, found = self._session, self._session.preview.result
        coming = session.busy and not session.error
        if found is not None:
            self.thumbnail.show_drawing(thumbnail_drawing(found))
        else:
            (self.thumbnail.show_waiting if coming else self.thumbnail.show_text)("")
        self.thumbnail.setVisible(found is not None or (coming and self.thumbnail.isVisible()))

    def _show_progress(self) -> None:
        stages = self._commands.stage, *self._session.stages
        task = next((stage.task for stage in stages if stage.task is not None), None)
        self.title.setText(tr("Working…") if task is None else f"{task.description()}…")
        self.bar.setValue(0 if task is None else int(task.progress()))

    def _cancel(self) -> None:
        if self._commands.busy:
            self._commands.cancel()
        else:
            self._session.pause()
