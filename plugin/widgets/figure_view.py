"""Shows a figure, which a task draws with Agg; or says why there is none."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.PyQt.QtCore import QEvent, QRectF, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...engine.text.translation import tr
from ..state.outputs import Drawing
from ..state.tasks import Stage
from .painting import Picture, Sheet, paint, theme_of

_SETTLE_MILLISECONDS = 40
_FADED = 0.35


class FigureView(QWidget):
    # In the data coordinates of the figure's first axes.
    clicked = pyqtSignal(float, float)

    def __init__(self) -> None:
        super().__init__()
        self.drawing: Drawing | None = None
        self.placeholder = ""
        self._shown: Picture | None = None
        self._stage: Stage[Picture] = Stage(self._take)
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.setInterval(_SETTLE_MILLISECONDS)
        self._timer.timeout.connect(self._render)
        self.setMinimumSize(240, 160)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    @property
    def picture(self) -> Picture | None:
        """None while what is on the screen is an earlier figure, or one stretched to fit."""
        shown = self._shown
        current = shown and shown.drawing is self.drawing and shown.sheet == self._sheet()
        return shown if current else None

    def show_drawing(self, drawing: Drawing) -> None:
        if self.drawing is None or _identity(drawing) != _identity(self.drawing):
            self.drawing, self.placeholder = drawing, ""
            self._stage.aim(None)
            self._timer.start()

    def show_text(self, text: str) -> None:
        self.drawing = self._shown = None
        self.placeholder = text
        self._stage.aim(None)
        self.update()

    def show_waiting(self, text: str) -> None:
        """The last figure stays, faded, so that the next can be compared with it."""
        shown = self._shown
        self.show_text(text)
        self._shown = shown

    def draw_overlay(self, painter: Any, picture: Picture) -> None:
        """For subclasses: marks over the figure."""

    def paintEvent(self, event: Any) -> None:
        theme, painter = theme_of(self), QPainter(self)
        painter.fillRect(self.rect(), QColor(theme.paper))
        if self._shown is None:
            painter.setPen(QColor(theme.ink))
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(self.rect().adjusted(16, 8, -16, -8), flags, self.placeholder)
        elif self.picture is None:
            painter.setOpacity(_FADED if self.drawing is None else 1)
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.drawImage(QRectF(self.rect()), self._shown.image)
        else:
            painter.drawImage(0, 0, self._shown.image)
            self.draw_overlay(painter, self._shown)
        painter.end()
        # Also catches a change of size, screen or theme, and coming into view.
        if self.drawing is not None and self._stage.key != self._sheet():
            self._timer.start()

    def changeEvent(self, event: Any) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.update()
        super().changeEvent(event)

    def mouseReleaseEvent(self, event: Any) -> None:
        picture = self.picture
        if picture is not None and event.button() == Qt.MouseButton.LeftButton:
            x, y = picture.to_pixels.inverted().transform((event.pos().x(), event.pos().y()))
            self.clicked.emit(x, y)

    def _sheet(self) -> Sheet:
        return Sheet(self.width(), self.height(), self.devicePixelRatioF(), theme_of(self))

    def _render(self) -> None:
        if self.drawing is not None and self.isVisible():
            self._stage.aim(self._sheet())
            if self._stage.due:
                self._stage.start(tr("Drawing"), partial(paint, self.drawing, self._stage.key))

    def _take(self, stage: Stage[Picture]) -> None:
        self._shown, self.placeholder = stage.result, stage.error
        if stage.due:
            stage.aim(None)  # cancelled from QGIS's own list of tasks
        self.update()


def _identity(drawing: Drawing) -> list[Any]:
    """Results hold arrays, so they are compared by identity."""
    plain = int, frozenset
    return [drawing.draw, *(a if isinstance(a, plain) else id(a) for a in drawing.arguments)]
