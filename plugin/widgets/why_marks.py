"""The cell and its heaviest wells, drawn over the map. They are in no layer."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from qgis.core import QgsPointXY
from qgis.gui import QgsMapCanvasItem
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QPolygonF

from .why_table import amount_colour, weight_text

Place = tuple[float, float]
# In pixels. Far beyond the canvas, Qt's coordinates overflow.
_LEAST_CELL, _FARTHEST = 9.0, 1e6
_INK, _HALO, _CHOSEN = "#1d2329", "#ffffff", "#ffe94d"


class Spoke(NamedTuple):
    place: Place
    weight: float
    amount: float


class WhyMarks(QgsMapCanvasItem):
    """Places are in the canvas's CRS. A line's width is its well's weight."""

    def __init__(self, canvas: Any, corners: Sequence[Place], spokes: Sequence[Spoke]) -> None:
        super().__init__(canvas)
        self._canvas, self.corners, self.spokes = canvas, corners, spokes
        self.chosen = -1
        self.setZValue(100)

    def remove(self) -> None:
        self._canvas.scene().removeItem(self)

    def choose(self, index: int) -> None:
        self.chosen = index
        self.update()

    def boundingRect(self) -> Any:
        return QRectF(-_FARTHEST, -_FARTHEST, 2 * _FARTHEST, 2 * _FARTHEST)

    def updatePosition(self) -> None:
        self.update()

    def paint(self, painter: Any, *_: Any) -> None:
        corners = [self._pixel(corner) for corner in self.corners]
        if any(corner is None for corner in corners):
            return
        cell = QPolygonF(corners)
        box = cell.boundingRect()
        centre = box.center()
        if box.width() < _LEAST_CELL:
            box = QRectF(0, 0, _LEAST_CELL, _LEAST_CELL)
            box.moveCenter(centre)
            cell = QPolygonF(box)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        ends = {index: self._pixel(spoke.place) for index, spoke in enumerate(self.spokes)}
        ends = {index: end for index, end in ends.items() if end is not None}
        for index in reversed(ends):
            self._draw_spoke(painter, index, centre, ends[index])
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for colour, width in (_HALO, 4.0), (_INK, 1.8):
            painter.setPen(_pen(colour, width))
            painter.drawPolygon(cell)
        taken = [box, *(QRectF(end.x() - 5, end.y() - 5, 10, 10) for end in ends.values())]
        for index in sorted(ends, key=lambda index: index != self.chosen):
            self._draw_label(painter, index, centre, ends[index], taken)

    def _pixel(self, place: Place) -> Any:
        point = self.toCanvasCoordinates(QgsPointXY(*place))
        return point if abs(point.x()) < _FARTHEST and abs(point.y()) < _FARTHEST else None

    def _draw_spoke(self, painter: Any, index: int, centre: Any, end: Any) -> None:
        spoke, halo = self.spokes[index], _CHOSEN if index == self.chosen else _HALO
        colour, width = amount_colour(spoke.amount), 1.6 + 8 * min(abs(spoke.weight), 1)
        painter.setPen(_pen(halo, width + (5 if index == self.chosen else 2)))
        painter.drawLine(centre, end)
        painter.setPen(_pen(colour, width, dashed=spoke.weight < 0))
        painter.drawLine(centre, end)
        painter.setPen(_pen(halo, 2))
        painter.setBrush(QColor(colour))
        painter.drawEllipse(end, 5.5, 5.5)

    def _draw_label(
        self, painter: Any, index: int, centre: Any, end: Any, taken: list[Any]
    ) -> None:
        """Beyond its well, or else beside it. With no room, it waits for the user to zoom in."""
        font = QFont(self._canvas.font())
        font.setBold(True)
        text, metrics = weight_text(self.spokes[index].weight), QFontMetricsF(font)
        box = QRectF(0, 0, metrics.horizontalAdvance(text) + 6, metrics.height())
        outward = math.atan2(end.y() - centre.y(), end.x() - centre.x())
        for turn in 0, 0.8, -0.8, 1.6, -1.6:
            east, south = math.cos(outward + turn), math.sin(outward + turn)
            most = max(abs(east), abs(south))
            reach = (box.width() / 2 + 7) * east / most, (box.height() / 2 + 7) * south / most
            box.moveCenter(end + QPointF(*reach))
            if not any(box.intersects(other) for other in taken):
                break
        else:
            if index != self.chosen:
                return
        taken.append(box)
        painter.setFont(font)
        painter.setPen(_pen(_INK, 0.6))
        painter.setBrush(QColor(_CHOSEN if index == self.chosen else _HALO))
        painter.drawRoundedRect(box, 3, 3)
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


def _pen(colour: str, width: float, dashed: bool = False) -> Any:
    pen = QPen(QColor(colour), width)
    pen.setStyle(Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    return pen
