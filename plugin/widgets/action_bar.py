"""The buttons that make something: layers, a dialog, a command or a file."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QFileDialog, QMenu, QToolButton, QWidget

from ...engine.text.translation import tr
from ..state.commands import Commands
from ..state.outputs import FIGURE_FORMATS, Drawing
from ..state.result_paths import file_stem, free_path
from ..state.session import Session
from .controls import button, relabel, row, tip
from .notes_page import note_icon


class ActionBar(QWidget):
    def __init__(
        self, session: Session, commands: Commands, in_view: Callable[[], Drawing | None]
    ) -> None:
        super().__init__()
        self._session, self._commands, self._in_view = session, commands, in_view
        self.help = QToolButton()
        self.help.setIcon(QgsApplication.getThemeIcon("/mActionHelpContents.svg"))
        self.help.setAccessibleName(tr("Help"))
        self.help.setToolTip(tip(tr("The manual's page on this tab (F1).")))
        self.notes = button(tr("Notes"), "")
        self.merge = button(
            tr("Merge"), tr("Add the ticked secondaries, merged, as a layer."), commands.merge
        )
        self.cokrige = button(
            tr("Cokrige"), tr("Add the estimate and its standard deviation as layers."), self._map
        )
        font = self.cokrige.font()
        font.setBold(True)
        self.cokrige.setFont(font)
        self.more = button(
            tr("More"), tr("The Processing dialog, the command, figures and the report.")
        )
        self._menu = QMenu(self)
        self._menu.setToolTipsVisible(True)
        self._menu.aboutToShow.connect(self.refresh)
        self.more.setMenu(self._menu)
        self.dialog = self._entry(
            tr("Open in the Processing dialog…"),
            tr("With these choices filled in. It also has trends, bounds and quantiles."),
            commands.open_dialog,
        )
        self.command = self._entry(
            tr("Copy the qgis_process command"),
            tr("It makes the same maps from a terminal."),
            commands.copy_command,
        )
        self._menu.addSeparator()
        self.figure = self._entry(
            tr("Save this figure…"), tr("The figure in view, on white."), self._save_figure
        )
        self.report = self._entry(
            tr("Save the report…"), tr("One self-contained HTML page."), self._save_report
        )
        self.setLayout(row(self.help, self.notes, self.more, self.merge, self.cokrige))

    def refresh(self) -> None:
        plan, idle = self._session.plan, not self._commands.busy
        classes = bool(self._session.classes)
        relabel(self.cokrige, tr("Map classes…") if classes else tr("Cokrige"))
        self.cokrige.setEnabled(idle and plan is not None)
        for control in (self.more, self.dialog, self.command, self.report):
            control.setEnabled(idle and plan is not None and not classes)
        self.merge.setVisible(not classes)
        self.merge.setEnabled(idle and plan is not None and bool(plan.ticked))
        self.figure.setEnabled(idle and self._in_view() is not None)
        self._count_warnings()

    def _count_warnings(self) -> None:
        notes = self._session.notes
        warnings = [note for note in notes if note.warning]
        counted = tr("Notes ({count})").format(count=len(warnings))
        relabel(self.notes, counted if warnings else tr("Notes"))
        self.notes.setEnabled(bool(notes))
        self.notes.setIcon(note_icon(warnings[0]) if warnings else QIcon())
        worst = "\n".join(note.headline or note.text for note in warnings[:3])
        self.notes.setToolTip(tip(worst or tr("What was used, skipped and changed")))

    def _map(self) -> None:
        if self._session.classes:
            self._commands.open_dialog("classify")
        else:
            self._commands.cokrige()

    def _entry(self, text: str, tooltip: str, triggered: Callable[[], None]) -> Any:
        action = self._menu.addAction(text)
        action.setToolTip(tip(tooltip))
        action.triggered.connect(lambda: triggered())
        return action

    def _save_figure(self) -> None:
        drawing = self._in_view()
        if drawing and (
            path := self._ask_path(tr("Save the figure"), drawing.name, FIGURE_FORMATS)
        ):
            self._commands.save_figure(drawing, path)

    def _save_report(self) -> None:
        if path := self._ask_path(tr("Save the report"), tr("report"), (".html",)):
            self._commands.save_report(path)

    def _ask_path(self, title: str, name: str, suffixes: tuple[str, ...]) -> str:
        choices = self._session.choices
        folder = Path(choices.folder or self._session.project.homePath() or Path.home())
        filters = {f"{suffix[1:].upper()} (*{suffix})": suffix for suffix in suffixes}
        offered = folder / file_stem(f"{choices.field} {name}")
        path, kind = QFileDialog.getSaveFileName(self, title, str(offered), ";;".join(filters))
        if not path or Path(path).suffix.lower() in suffixes:
            return str(path)
        # The dialog asked about overwriting another name than this one.
        suffix = filters.get(kind, suffixes[0])
        completed = Path(path + suffix)
        return str(
            free_path(completed.parent, completed.stem, suffix) if completed.exists() else completed
        )
