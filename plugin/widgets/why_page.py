"""Why this value? While the page is in view, a click on the map explains that cell."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsPointXY, QgsRectangle
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtWidgets import QApplication, QLabel, QLineEdit, QToolButton, QWidget

from ...engine.mapping.explanation import Explanation
from ...engine.text.translation import tr
from ..state.session import Session
from ..state.verdicts import why_empty
from ..state.why import Why, place_text, read_place
from .controls import column, label_for, row, text_label, tip
from .why_marks import Spoke, WhyMarks
from .why_table import MOST_WELLS, WhyTable
from .why_tool import WhyTool

_ARROWS = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}


class WhyPage(QWidget):
    def __init__(self, session: Session, iface: Any) -> None:
        super().__init__()
        self._session, self._canvas = session, iface.mapCanvas()
        self.why = Why(session, self._show)
        self.tool = WhyTool(self._canvas, self._pick)
        self.marks: WhyMarks | None = None
        self._shown: Explanation | None = None
        self._misread, self._in_view, self._picking = "", False, True
        self.headline, self.remark = text_label(), text_label()
        self.headline.setStyleSheet("font-weight: bold")
        self.doubt = QLabel()
        self.doubt.setPixmap(QgsApplication.getThemeIcon("/mIconWarning.svg").pixmap(16, 16))
        self.table = WhyTable()
        self.place = QLineEdit()
        self.place.setPlaceholderText(tr("The middle of the view"))
        keys = tr(
            "Type x and y in the project's CRS, or nothing, and press Enter. Ctrl and an arrow, in "
            "the table, moves by one cell."
        )
        self.place.setToolTip(tip(keys))
        self.pick = _tool_button("mActionIdentify", tr("Pick a cell on the map"))
        self.pick.setCheckable(True)
        self.frame = _tool_button("mActionZoomToSelected", tr("Zoom to the cell and its wells"))
        self.copy = _tool_button("mActionEditCopy", tr("Copy the answer as text"))
        buttons = self.pick, self.frame, self.copy
        controls = row(label_for(tr("Place"), self.place), self.place, *buttons)
        remark = row(self.doubt, self.remark, stretched=self.remark)
        parts = self.headline, remark, self.table, controls
        column(self, *parts, stretched=self.table, margin=0)
        self.table.installEventFilter(self)
        self.place.returnPressed.connect(self._read_place)
        self.pick.clicked.connect(self.tool.use)
        self.frame.clicked.connect(self._zoom)
        self.copy.clicked.connect(self._copy)
        self.table.itemSelectionChanged.connect(self._choose_well)
        self.table.itemActivated.connect(self._reveal_well)
        self._canvas.mapToolSet.connect(self._follow_tool)
        self._canvas.destinationCrsChanged.connect(self._mark)
        session.changed.connect(self._follow_view)
        session.watcher.project_switched.connect(self._forget)

    def refresh(self) -> None:
        if self._in_view:
            self.why.follow()

    def explain(self, x: float, y: float) -> None:
        """A place in the grid's CRS."""
        self._misread = ""
        self.why.follow()
        self.why.ask(x, y)

    def shut_down(self) -> None:
        self.hide()
        self.why.forget()
        self._canvas.mapToolSet.disconnect(self._follow_tool)
        self._canvas.destinationCrsChanged.disconnect(self._mark)
        self.tool.deleteLater()

    def showEvent(self, event: Any) -> None:
        self._follow_view()

    def hideEvent(self, event: Any) -> None:
        self._follow_view()

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() not in (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress):
            return False
        step = _ARROWS.get(event.key())
        if step is None or not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            return False
        event.accept()
        if event.type() == QEvent.Type.KeyPress:
            self._misread = ""
            self.why.step(*step)
        return True

    def _follow_view(self) -> None:
        """A dock that is minimized or behind another's tab counts as visible, but is not active.

        It comes back with the tool as it was, whereas turning to the page always takes the tool.
        """
        in_view = self.isVisible() and self._session.active
        if in_view != self._in_view:
            self._in_view = in_view
            if not in_view:
                self._picking = self.tool.in_use
            self.tool.use(in_view and self._picking)
            self.refresh()
            self._mark()
        self._picking = self._picking or not self.isVisible()

    def _pick(self, x: float, y: float) -> None:
        self._misread = ""
        self.why.ask(x, y, self._canvas.mapSettings().destinationCrs())

    def _read_place(self) -> None:
        text, middle = self.place.text(), self._canvas.center()
        place = read_place(text) if text.strip() else (middle.x(), middle.y())
        if place is not None:
            self._pick(*place)
        else:
            self._misread = tr("Type two numbers, x and then y, such as 512300, 4810250.")
            self._forget()

    def _forget(self) -> None:
        self.why.forget()
        self._show()

    def _show(self) -> None:
        answer, remark = self.why.answer, self.why.error or self._misread
        other = self.why.other_value(answer) if answer else ""
        if answer is not None:
            remark = f"{other} {answer.support}".strip()
        elif self._session.trial is None:
            remark = why_empty(self._session)
        elif self.why.busy and not remark:
            remark = tr("Working…")
        invitation = tr(
            "Click a cell on the map, to see how much of its value comes from the mean, from each "
            "raster and from the nearby wells."
        )
        self.headline.setText(answer.headline if answer else "")
        self.headline.setVisible(answer is not None)
        self.remark.setText(remark or invitation)
        self.doubt.setVisible(bool(other or (answer and answer.guess)))
        self.table.show_answer(answer)
        self.tool.show_busy(self.why.busy)
        for control in self.frame, self.copy:
            control.setEnabled(answer is not None)
        if answer is None and not self.place.hasFocus():
            self.place.clear()
        if answer is not self._shown:
            self._shown = answer
            self._mark()

    def _mark(self) -> None:
        self._unmark()
        answer, crs = self._shown, self._canvas.mapSettings().destinationCrs()
        if answer is None or not self._in_view:
            return
        corners = [self.why.in_crs(x, y, crs) for x, y in self.why.outline(answer)]
        spokes = [
            Spoke(self.why.in_crs(well.x, well.y, crs), well.weight, well.amount)
            for well in answer.shown_wells(MOST_WELLS)[0]
        ]
        self.marks = WhyMarks(self._canvas, corners, spokes)
        self.place.setText(place_text(self.why.in_crs(answer.x, answer.y, crs), corners))
        self._choose_well()

    def _unmark(self) -> None:
        if self.marks is not None:
            self.marks.remove()
            self.marks = None

    def _follow_tool(self, *_: Any) -> None:
        self.pick.setChecked(self.tool.in_use)

    def _choose_well(self) -> None:
        if self.marks is not None:
            self.marks.choose(self.table.chosen_well)

    def _reveal_well(self) -> None:
        if self.marks is not None and self.table.chosen_well >= 0:
            place = QgsPointXY(*self.marks.spokes[self.table.chosen_well].place)
            if not self._canvas.extent().contains(place):
                self._zoom()

    def _zoom(self) -> None:
        if self.marks is not None:
            x, y = zip(*self.marks.corners, *(spoke.place for spoke in self.marks.spokes))
            box = QgsRectangle(min(x), min(y), max(x), max(y))
            if box.isFinite():
                box.scale(1.6)
                self._canvas.setExtent(box)
                self._canvas.refresh()

    def _copy(self) -> None:
        QApplication.clipboard().setText(f"{self.place.text()}\n{self.why.answer}")


def _tool_button(icon: str, text: str) -> Any:
    made = QToolButton()
    made.setIcon(QgsApplication.getThemeIcon(f"/{icon}.svg"))
    made.setToolTip(tip(text))
    made.setAccessibleName(text)
    return made
