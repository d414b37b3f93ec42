"""The dock's contents: five steps over a status line and the buttons."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QKeySequence
from qgis.PyQt.QtWidgets import QApplication, QShortcut, QTabWidget, QWidget

from ...engine.manual.links import first_steps, manual_url
from ...engine.text.translation import tr
from ..messages import RunMessage, push_message
from ..state.commands import Commands
from ..state.outputs import Drawing
from ..state.remedies import Ways
from ..state.session import Session
from ..state.tasks import abandon_all_tasks
from .action_bar import ActionBar
from .controls import column, pages_of, tip
from .data_tab import DataTab
from .figure_view import FigureView
from .keyboard import deal_mnemonics, deal_within, mnemonic
from .map_tab import MapTab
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
        self.run_message = RunMessage(iface, self.show_notes)
        self.data = DataTab(session, commands)
        self.review = ReviewTab(session)
        self.select = SelectTab(session)
        self.variogram = VariogramTab(session)
        ways = Ways(commands, self._show_mask, self._show_selected)
        self.map = MapTab(session, commands, ways, iface)
        self.status = StatusRow(session, commands, self._show_preview)
        self.bar = ActionBar(session, commands, self._drawing_in_view)
        self.bar.notes.clicked.connect(self.show_notes)
        self.bar.help.clicked.connect(self._open_help)
        self.tabs = QTabWidget()
        # All five stay in view, in any language.
        self.tabs.setUsesScrollButtons(False)
        steps = (
            (self.data, tr("Data"), tr("Choose the wells, the field and the rasters.")),
            (self.review, tr("Review"), tr("Look at the correlations, and leave out odd wells.")),
            (self.select, tr("Select"), tr("Tick the secondaries to use.")),
            (self.variogram, tr("Variogram"), tr("Check the fitted variogram, or edit it.")),
            (self.map, tr("Map"), tr("Preview the map, read its notes, and go on from it.")),
        )
        for index, (tab, title, tooltip) in enumerate(steps):
            keys = f"Alt+{index + 1}"
            self.tabs.addTab(tab, title)
            self.tabs.setTabToolTip(index, tip(f"{tooltip} ({keys})"))
            QShortcut(QKeySequence(keys), self).activated.connect(partial(self._turn_to, tab))
        self._tabs = [tab for tab, *_ in steps]
        column(self, self.tabs, self.status, self.bar, stretched=self.tabs)
        self.setFocusProxy(self.tabs)
        self.tabs.currentChanged.connect(self._follow_tab)
        session.changed.connect(self._refresh)
        session.message.connect(self._push_message)
        session.watcher.project_switched.connect(self.run_message.withdraw)
        # Queued, or QGIS's own "Task complete" would cover it.
        commands.run_ended.connect(self._show_run, Qt.ConnectionType.QueuedConnection)
        commands.command_ready.connect(QApplication.clipboard().setText)
        commands.dialog_ready.connect(self._open_dialog)
        commands.example_loaded.connect(self._zoom_to)

    @property
    def help_topic(self) -> str:
        """Of the page in view."""
        topics = (
            (self.map.notes, "panel.md#notes"),
            (self.map.why, "why.md"),
            (self.map, "panel.md#map"),
            (self.variogram, "panel.md#variogram"),
            (self.select, "panel.md#select"),
            (self.review, "panel.md#review"),
            (self.data.options, "panel.md#options"),
            (self.data.welcome, first_steps()),
        )
        return next((topic for part, topic in topics if part.isVisibleTo(self)), "panel.md#data")

    def show_notes(self) -> None:
        self.parentWidget().setUserVisible(True)
        self._go_to(self.map, self.map.notes)

    def shut_down(self) -> None:
        self.session.close()
        self.map.why.shut_down()
        for view in self.findChildren(FigureView):
            view.show_text("")
        abandon_all_tasks()
        self.run_message.withdraw()
        for dialog in self.dialogs:
            if not sip.isdeleted(dialog):
                getattr(dialog, "forceClose", dialog.close)()

    def changeEvent(self, event: Any) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self._refresh()
        super().changeEvent(event)

    def event(self, event: Any) -> bool:
        """While the focus is here, F1 is the panel's help and not that of QGIS."""
        keys = QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress
        if event.type() not in keys or event.key() != Qt.Key.Key_F1:
            return bool(super().event(event))
        event.accept()
        if event.type() == QEvent.Type.KeyPress:
            self._open_help()
        return True

    def _refresh(self) -> None:
        if not self.session.active:
            return
        for part in (*self._tabs, self.status, self.bar):
            part.refresh()
        taken = {mnemonic(menu.text()) for menu in self._iface.mainWindow().menuBar().actions()}
        taken |= deal_mnemonics([self.bar.cokrige, self.bar.notes], taken)
        for tab in self._tabs:
            deal_within(tab, taken)

    def _follow_tab(self) -> None:
        self.session.reviewing = self.tabs.currentWidget() in (self.review, self.select)

    def _turn_to(self, tab: Any) -> None:
        self.tabs.setCurrentWidget(tab)
        self.tabs.setFocus()

    def _go_to(self, tab: Any, control: Any) -> None:
        self.tabs.setCurrentWidget(tab)
        tab.pages.setCurrentWidget(next(p for p in pages_of(tab) if p.isAncestorOf(control)))
        control.setFocus()

    def _show_preview(self) -> None:
        self._go_to(self.map, self.map.product)

    def _show_mask(self) -> None:
        self._go_to(self.data, self.data.options.mask)

    def _show_selected(self) -> None:
        """Moves the map only if they are out of view."""
        canvas, wells = self._iface.mapCanvas(), self.session.wells
        box = canvas.mapSettings().layerExtentToOutputExtent(wells, wells.boundingBoxOfSelected())
        if not canvas.extent().contains(box):
            self._zoom_to(wells)
        canvas.flashFeatureIds(wells, wells.selectedFeatureIds())

    def _drawing_in_view(self) -> Drawing | None:
        views = self.tabs.findChildren(FigureView)
        return next((view.drawing for view in views if view.isVisible()), None)

    def _push_message(self, text: str, level: Any, file: str) -> None:
        push_message(self._iface, text, level, file)

    def _show_run(self, text: str, level: Any) -> None:
        self.run_message.show(text, level)

    def _open_help(self) -> None:
        QDesktopServices.openUrl(QUrl(manual_url(self.help_topic)))

    def _open_dialog(self, name: str, parameters: dict[str, Any]) -> None:
        import processing

        algorithm = QgsApplication.processingRegistry().algorithmById(f"supersecondary:{name}")
        own = {key: v for key, v in parameters.items() if algorithm.parameterDefinition(key)}
        dialog = processing.createAlgorithmDialog(algorithm.id(), own)
        self.dialogs = [other for other in self.dialogs if not sip.isdeleted(other)] + [dialog]
        # From QGIS 4.2 it is a widget inside a dock or a window, which has calls of its own.
        getattr(dialog, "showWidget", dialog.show)()

    def _zoom_to(self, layer: Any) -> None:
        canvas = self._iface.mapCanvas()
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        extent.scale(1.05)
        canvas.setExtent(extent)
        canvas.refresh()
