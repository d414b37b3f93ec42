"""A cell's parts as a sum, with the wells under theirs and a bar beside each."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QStyledItemDelegate,
    QTreeWidget,
    QTreeWidgetItem,
)

from ...engine.mapping.explanation import (
    MEAN,
    OTHERS,
    RASTER,
    SKEW,
    TREND,
    WELLS,
    Explanation,
    Part,
    WeighedWell,
    value_text,
)
from ...engine.report.figures import BLUE, ORANGE
from ...engine.survey.distance_units import distance_text
from ...engine.text.translation import tr
from .controls import set_up_table, tip

NAME, VALUE, WEIGHT, AMOUNT, BAR = range(5)
MOST_WELLS, _MOST_RASTERS = 6, 5
_DATA = Qt.ItemDataRole.UserRole
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


def amount_colour(amount: float) -> str:
    """The same in the table and on the map."""
    return ORANGE if amount > 0 else BLUE


def weight_text(weight: float) -> str:
    return f"{round(100 * weight)}%"


class WhyTable(QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        headings = (
            (tr("Part"), tr("The parts add up to the estimate.")),
            (tr("Value"), tr("A raster's value in this cell, or what a well measured.")),
            (tr("Weight"), _weight_meaning()),
            (tr("Adds"), tr("In the field's units. Orange raises the estimate; blue lowers it.")),
            ("", ""),
        )
        set_up_table(self, headings)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setRootIsDecorated(True)
        self.setIndentation(self.fontMetrics().height() * 3 // 4)
        self.setItemDelegateForColumn(BAR, _Bars(self))
        for column in VALUE, WEIGHT, AMOUNT:
            self.headerItem().setTextAlignment(column, _RIGHT)
        self._open = {WELLS: True, OTHERS: False}
        self._folding: dict[str, Any] = {}
        self._answer: Explanation | None = None
        self._longest = 1.0

    @property
    def chosen_well(self) -> int:
        """Its place among the wells shown, or -1."""
        index = next((item.data(NAME, _DATA) for item in self.selectedItems()), None)
        return index if isinstance(index, int) else -1

    def show_answer(self, answer: Explanation | None) -> None:
        """What the user folded, scrolled to and chose carries over from cell to cell."""
        if answer is self._answer:
            return
        self._open |= {kind: item.isExpanded() for kind, item in self._folding.items()}
        self._answer, self._folding, scrolled = answer, {}, self.verticalScrollBar().value()
        chosen = self.chosen_well
        self.clear()
        if answer is None:
            return
        parts, (wells, rest) = answer.shown_parts(_MOST_RASTERS), answer.shown_wells(MOST_WELLS)
        rasters = [part for part in answer.shown_parts() if part.kind == RASTER]
        moving = [part.amount for part in parts if part.kind not in (MEAN, TREND)]
        self._longest = max(map(abs, moving + [well.amount for well in wells])) or 1.0
        for part in parts:
            item = self._add_part(self, answer, part)
            if part.kind == OTHERS:
                for raster in rasters[_MOST_RASTERS - 1 :]:
                    self._add_part(item, answer, raster)
            elif part.kind == WELLS:
                for index, well in enumerate(wells):
                    self._add_well(item, answer, well).setData(NAME, _DATA, index)
                if 0 <= chosen < len(wells):
                    self.setCurrentItem(item.child(chosen))
                if rest is not None:
                    self._add_part(item, answer, rest).setText(WEIGHT, weight_text(rest.value))
            if part.kind in self._open:
                self._folding[part.kind] = item
                item.setExpanded(self._open[part.kind])
        self._add_total(answer)
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scrolled)

    def _add_part(self, parent: Any, answer: Explanation, part: Part) -> Any:
        value = value_text(part.value) if part.kind == RASTER else ""
        amount = answer.text(part.amount, part.kind != MEAN)
        item = _line(parent, [part.name, value, "", amount], _meanings().get(part.kind, ""))
        if part.kind not in (MEAN, TREND):
            item.setData(BAR, _DATA, part.amount / self._longest)
        return item

    def _add_well(self, parent: Any, answer: Explanation, well: WeighedWell) -> Any:
        name = f"{well.name} ({distance_text(well.distance, answer.distance_unit)})"
        figures = answer.measured(well), weight_text(well.weight), answer.text(well.amount, True)
        meaning = tr(
            "It adds its weight times how far it lies above or below what the other parts give "
            "at its own place. Press Enter or double-click to bring it into view."
        )
        item = _line(parent, [name, *figures], meaning)
        item.setData(BAR, _DATA, well.amount / self._longest)
        return item

    def _add_total(self, answer: Explanation) -> None:
        meaning = tr("Its standard deviation is {value}.").format(
            value=answer.text(answer.deviation)
        )
        item = _line(self, [tr("Estimate"), "", "", answer.text(answer.estimate)], meaning)
        bold = QFont(self.font())
        bold.setBold(True)
        for column in NAME, AMOUNT:
            item.setFont(column, bold)


def _line(parent: Any, texts: list[str], meaning: str) -> Any:
    item = QTreeWidgetItem(parent, texts)
    for column in range(BAR + 1):
        item.setToolTip(column, tip(f"{texts[NAME]}\n{meaning}".strip()))
    for column in VALUE, WEIGHT, AMOUNT:
        item.setTextAlignment(column, _RIGHT)
    return item


def _meanings() -> dict[str, str]:
    return {
        MEAN: tr("Where every cell starts: far from the wells, with every raster at its middle."),
        RASTER: tr("What this raster's value here says of the field, given the other rasters."),
        WELLS: tr("The correction for what the other parts miss at the wells around the cell."),
        SKEW: tr(
            "The estimate is the average of all that the cell could hold. A long tail or a bound "
            "pulls that average to one side, the more so the less sure the cell is."
        ),
    }


def _weight_meaning() -> str:
    return tr(
        "How much of a well's departure carries over to this cell. The weights need not total "
        "100%: far from wells they fade, and the mean and the rasters are left. A well behind a "
        "nearer one may get a negative weight, which is dashed on the map."
    )


class _Bars(QStyledItemDelegate):
    """From the middle of the column, for shares from -1 to 1."""

    def sizeHint(self, option: Any, index: Any) -> Any:
        return QSize(3 * option.fontMetrics.height(), option.fontMetrics.height())

    def paint(self, painter: Any, option: Any, index: Any) -> None:
        super().paint(painter, option, index)
        share = index.data(_DATA)
        if isinstance(share, float):
            room = QRectF(option.rect).adjusted(2, 3, -2, -3)
            middle, length = room.center().x(), max(min(share, 1), -1) * room.width() / 2
            bar = QRectF(middle, room.top(), length, room.height()).normalized()
            painter.fillRect(bar, QColor(amount_colour(share)))
            painter.fillRect(
                QRectF(middle, option.rect.top(), 1, option.rect.height()), QColor("grey")
            )
