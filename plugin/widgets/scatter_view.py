"""A scatterplot whose points are picked with a click or a box."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRect, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen

from ...engine.arrays import Array
from .figure_view import FigureView
from .painting import Picture

_REACH, _RADIUS, _MOST_MARKED = 8, 4.0, 5000
# QGIS's own colour for selected features, ringed so that it shows on white.
_FILL, _RING = "#ffff00", "#000000"


class ScatterView(FigureView):
    # Marks the points that are now to be selected.
    picked = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.points: Array = np.empty((0, 2))
        self.selected: Array = np.zeros(0, bool)
        self._anchor: Any = None
        self._box: Any = None
        self.setCursor(Qt.CursorShape.CrossCursor)

    def mark(self, points: Array, selected: Array) -> None:
        self.points, self.selected = points, selected
        self.update()

    def draw_overlay(self, painter: Any, picture: Picture) -> None:
        if self._box is not None:
            painter.setPen(QPen(QColor(picture.sheet.theme.ink), 1, Qt.PenStyle.DashLine))
            painter.drawRect(self._box)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QColor(_RING))
        painter.setBrush(QColor(_FILL))
        marked = self.points[self.selected & np.isfinite(self.points).all(1)][:_MOST_MARKED]
        for x, y in picture.to_pixels.transform(marked).tolist():
            painter.drawEllipse(QPointF(x, y), _RADIUS, _RADIUS)

    def mousePressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._anchor = event.pos()

    def mouseMoveEvent(self, event: Any) -> None:
        if self._anchor is not None:
            self._box = QRect(self._anchor, event.pos()).normalized()
            self.update()

    def mouseReleaseEvent(self, event: Any) -> None:
        anchor, self._anchor, self._box, picture = self._anchor, None, None, self.picture
        self.update()
        if anchor is None or picture is None or not len(self.points):
            return
        corners = np.array([[point.x(), point.y()] for point in (anchor, event.pos())])
        pixels = picture.to_pixels.transform(self.points)
        if np.ptp(corners, axis=0).max() > _REACH / 2:
            hit = ((corners.min(0) <= pixels) & (pixels <= corners.max(0))).all(1)
        else:
            distance = np.nan_to_num(np.hypot(*(pixels - corners[1]).T), nan=np.inf)
            hit = distance <= min(distance.min(), _REACH)
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            hit = self.selected | hit
        elif event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            hit = self.selected & ~hit
        self.picked.emit(hit)
