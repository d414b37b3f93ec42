"""The map tool that picks a cell."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.gui import QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QCursor


class WhyTool(QgsMapTool):
    """It borrows the canvas, and gives it back to the tool that had it."""

    def __init__(self, canvas: Any, picked: Callable[[float, float], None]) -> None:
        super().__init__(canvas)
        self._canvas, self._picked = canvas, picked
        self._earlier: Any = None
        self.show_busy(False)

    @property
    def in_use(self) -> bool:
        return self._canvas.mapTool() is self

    def use(self, wanted: bool) -> None:
        if wanted and not self.in_use:
            self._earlier = self._canvas.mapTool()
            self._canvas.setMapTool(self)
        elif self.in_use and not wanted:
            earlier, self._earlier = self._earlier, None
            self._canvas.unsetMapTool(self)
            if earlier is not None and not sip.isdeleted(earlier):
                self._canvas.setMapTool(earlier)

    def show_busy(self, busy: bool) -> None:
        self.setCursor(QCursor(Qt.CursorShape.BusyCursor if busy else Qt.CursorShape.CrossCursor))

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._picked(event.mapPoint().x(), event.mapPoint().y())
        elif event.button() == Qt.MouseButton.RightButton:
            self.use(False)
