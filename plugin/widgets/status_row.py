"""Progress and Cancel while work runs; otherwise the next step, or how good the map is."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QProgressBar, QStackedWidget, QVBoxLayout, QWidget

from ...engine.translation import tr
from ..state.commands import Commands
from ..state.session import Session
from ..state.verdicts import map_verdict, next_step
from .controls import button, row, text_label, tip


class StatusRow(QStackedWidget):
    def __init__(self, session: Session, commands: Commands) -> None:
        super().__init__()
        self._session, self._commands = session, commands
        self.text, self.title, self.bar = text_label(), text_label(), QProgressBar()
        self.bar.setTextVisible(False)
        self.bar.setFixedHeight(10)
        self.cancel = button(tr("Cancel"), tr("Stop the work. Nothing is written."), self._cancel)
        self.resume = button(tr("Resume"), tr("Run the steps that are not done."), session.resume)
        progress = QVBoxLayout()
        progress.setSpacing(2)
        progress.addWidget(self.title)
        progress.addWidget(self.bar)
        self._resting, self._working = QWidget(), QWidget()
        self._resting.setLayout(row(self.text, self.resume, stretched=self.text))
        self._working.setLayout(row(progress, self.cancel, stretched=progress))
        self.addWidget(self._resting)
        self.addWidget(self._working)
        # Always three lines, so that the figures above keep their size.
        self.setMinimumHeight(3 * self.fontMetrics().lineSpacing() + 4)
        session.progressed.connect(self._show_progress)

    def refresh(self) -> None:
        session = self._session
        working = session.busy or self._commands.busy
        self.setCurrentWidget(self._working if working else self._resting)
        self._show_progress()
        stopped = session.paused or bool(session.error)
        text, details = next_step(session), ""
        self.resume.setVisible(stopped and not text)
        self.resume.setText(tr("Retry") if session.error else tr("Resume"))
        if not text and session.error:
            text, details = tr("A step failed. Notes has the reason."), session.error
        elif not text and session.paused:
            text = tr("Cancelled.")
        elif not text:
            text, details = map_verdict(session)
        self.text.setText(text)
        self.text.setToolTip(tip(details))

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
