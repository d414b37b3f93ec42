"""The toolbar button and the menu entry. The dock and its libraries load on the first click."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget

from ..engine.text.translation import tr
from ..processing_provider.dependencies import library_problem
from ..processing_provider.provider import ICON, NAME
from .messages import push_message

DOCK_WIDTH = 400
# Of a screen that holds the panel and another dock above it.
_ROOMY_HEIGHT = 1000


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
        if window.screen().availableGeometry().height() < _ROOMY_HEIGHT:
            self._take_closed_docks_as_tabs(window, area)
        window.resizeDocks([self.dock], [DOCK_WIDTH], Qt.Orientation.Horizontal)

    def _take_closed_docks_as_tabs(self, window: Any, area: Any) -> None:
        """Such as the Results Viewer, which opens by itself after a dialog's run."""
        for other in window.findChildren(QDockWidget):
            closed = other is not self.dock and other.isHidden() and not other.isFloating()
            if closed and other.parent() is window and window.dockWidgetArea(other) == area:
                window.tabifyDockWidget(self.dock, other)
        self.dock.raise_()

    def _follow_dock(self, visible: bool) -> None:
        self.action.setChecked(visible)
        self.dock.widget().session.set_active(visible)
