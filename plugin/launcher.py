"""The toolbar button and the menu entry. The dock and its libraries load on the first click."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QApplication

from ..engine.translation import tr
from ..processing_provider.dependencies import library_problem
from ..processing_provider.provider import ICON, NAME
from .messages import push_message

DOCK_WIDTH = 400


class Launcher:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.dock: Any = None
        self.action = QAction(QIcon(ICON), NAME, iface.mainWindow())
        self.action.setObjectName("SuperSecondaryAction")
        self.action.setStatusTip(tr("Map a variable from wells, with the help of rasters"))
        self.action.setCheckable(True)
        self.action.triggered.connect(self._toggle)
        iface.addToolBarIcon(self.action)
        iface.addPluginToRasterMenu(NAME, self.action)

    def remove(self) -> None:
        self._iface.removePluginRasterMenu(NAME, self.action)
        self._iface.removeToolBarIcon(self.action)
        if self.dock is not None:
            self.dock.visibilityChanged.disconnect(self._follow_dock)
            self.dock.widget().shut_down()
            self._iface.removeDockWidget(self.dock)
            self.dock.deleteLater()
            self.dock = None
        self.action.deleteLater()

    def _toggle(self, shown: bool) -> None:
        if self.dock is None and shown:
            QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
            try:
                self._build_dock()
            finally:
                QApplication.restoreOverrideCursor()
        if self.dock is None:
            self.action.setChecked(False)
        else:
            self.dock.setUserVisible(shown)
            if shown:
                self.dock.widget().setFocus()

    def _build_dock(self) -> None:
        message = library_problem()
        try:
            if message is None:
                from .widgets.panel import Panel
        except Exception as error:
            message = library_problem(error)
            if message is None:
                raise
        if message is not None:
            push_message(self._iface, message, Qgis.MessageLevel.Critical)
            return
        window, area = self._iface.mainWindow(), Qt.DockWidgetArea.RightDockWidgetArea
        self.dock = QgsDockWidget(NAME, window)
        self.dock.setObjectName("SuperSecondaryDock")
        self.dock.setWidget(Panel(self._iface))
        self.dock.visibilityChanged.connect(self._follow_dock)
        # As a tab, since under another dock it would not fit a laptop's screen.
        self._iface.addTabifiedDockWidget(area, self.dock, [], True)
        window.resizeDocks([self.dock], [DOCK_WIDTH], Qt.Orientation.Horizontal)

    def _follow_dock(self, visible: bool) -> None:
        self.action.setChecked(visible)
        self.dock.widget().session.set_active(visible)
