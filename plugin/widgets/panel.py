"""The dock's contents: four steps over a status line and the buttons."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtWidgets import QApplication, QTabWidget, QWidget

from ...engine.translation import tr
from ..messages import push_message
from ..state.cokrige_parameters import ALGORITHM
from ..state.commands import Commands
from ..state.outputs import Drawing
from ..state.session import Session
from ..state.tasks import abandon_all_tasks
from .action_bar import ActionBar
from .controls import column, tip
from .data_tab import DataTab
from .figure_view import FigureView
from .review_tab import ReviewTab
from .select_tab import SelectTab
from .status_row import StatusRow
from .variogram_tab import VariogramTab


class Panel(QWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface = iface
        self.dialogs: list[Any] = []
        self.session = session = Session(QgsProject.instance(), self)
        self.commands = commands = Commands(session)
        self.data = DataTab(session, commands)
        self.review = ReviewTab(session)
        self.select = SelectTab(session)
        self.variogram = VariogramTab(session)
        self.status = StatusRow(session, commands)
        self.bar = ActionBar(session, commands, self._drawing_in_view)
        self.tabs = QTabWidget()
        steps = (
            (self.data, tr("Data"), tr("Choose the wells, the field and the rasters.")),
            (self.review, tr("Review"), tr("Look at the correlations, and leave out odd wells.")),
            (self.select, tr("Select"), tr("Tick the secondaries to use.")),
            (self.variogram, tr("Variogram"), tr("Check the fitted variogram, or edit it.")),
        )
        for index, (tab, title, tooltip) in enumerate(steps):
            self.tabs.addTab(tab, f"{index + 1} {title}")
            self.tabs.setTabToolTip(index, tip(tooltip))
        column(self, self.tabs, self.status, self.bar, stretched=self.tabs)
        session.changed.connect(self._refresh)
        session.message.connect(self._push_message)
        commands.command_ready.connect(QApplication.clipboard().setText)
        commands.dialog_ready.connect(self._open_dialog)
        commands.example_loaded.connect(self._zoom_to)

    def shut_down(self) -> None:
        self.session.close()
        for view in self.findChildren(FigureView):
            view.show_text("")
        abandon_all_tasks()
        self.bar.notes.dialog.close()
        for dialog in self.dialogs:
            if not sip.isdeleted(dialog):
                getattr(dialog, "forceClose", dialog.close)()

    def changeEvent(self, event: Any) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self._refresh()
        super().changeEvent(event)

    def _refresh(self) -> None:
        if self.session.active:
            for part in (
                self.data,
                self.review,
                self.select,
                self.variogram,
                self.status,
                self.bar,
            ):
                part.refresh()

    def _drawing_in_view(self) -> Drawing | None:
        views = self.findChildren(FigureView)
        return next((view.drawing for view in views if view.isVisible()), None)

    def _push_message(self, text: str, level: Any, file: str) -> None:
        push_message(self._iface, text, level, file)

    def _open_dialog(self, parameters: dict[str, Any]) -> None:
        import processing

        dialog = processing.createAlgorithmDialog(ALGORITHM, parameters)
        self.dialogs = [other for other in self.dialogs if not sip.isdeleted(other)] + [dialog]
        # From QGIS 4.2 it is a widget inside a dock or a window, which has calls of its own.
        getattr(dialog, "showWidget", dialog.show)()

    def _zoom_to(self, layer: Any) -> None:
        canvas = self._iface.mapCanvas()
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        extent.scale(1.05)
        canvas.setExtent(extent)
        canvas.refresh()
