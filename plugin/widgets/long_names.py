"""Labels, lists and boxes in which long names fit, and stay distinct where they are much alike."""

from __future__ import annotations

import re
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QLabel,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionComboBox,
    QStylePainter,
)

from ...engine.text.short_names import ShortNames

_WIDEST_LIST, _SLACK = 700, 8
_LONG_WORD, _PIECE = re.compile(r"\S{21,}"), re.compile(r"[^_]{1,16}_*|_+")


def _fitted(name: str, among: ShortNames, metrics: Any, width: int) -> str:
    text = among.fitting(name, lambda text: metrics.horizontalAdvance(text) <= width)
    return str(metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, width))


class WrappingLabel(QLabel):
    """It also breaks lines within names that are too long for one."""

    def setText(self, text: str) -> None:
        super().setText(_LONG_WORD.sub(lambda word: "\u200b".join(_PIECE.findall(word[0])), text))


class NameDelegate(QStyledItemDelegate):
    """For the first column of a tree. The items keep their whole names."""

    def __init__(self, tree: Any) -> None:
        super().__init__(tree)
        self._names: list[str] = []
        self._among = ShortNames(())

    def initStyleOption(self, option: Any, index: Any) -> None:
        super().initStyleOption(option, index)
        tree = self.parent()
        if option.rect.isEmpty():
            return
        every = Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive
        names = [item.text(0) for item in tree.findItems("", every)]
        if names != self._names:
            self._names, self._among = names, ShortNames(names)
        box = tree.style().subElementRect(QStyle.SubElement.SE_ItemViewItemText, option, tree)
        option.text = _fitted(option.text, self._among, option.fontMetrics, box.width() - _SLACK)


class NameCombo(QComboBox):
    """Closed, it shortens its entry; open, it is as wide as they are."""

    def paintEvent(self, event: Any) -> None:
        painter, option = QStylePainter(self), QStyleOptionComboBox()
        self.initStyleOption(option)
        kind, field = QStyle.ComplexControl.CC_ComboBox, QStyle.SubControl.SC_ComboBoxEditField
        width = self.style().subControlRect(kind, option, field, self).width()
        if self.fontMetrics().horizontalAdvance(option.currentText) > width:
            among = ShortNames(map(self.itemText, range(self.count())))
            option.currentText = _fitted(option.currentText, among, self.fontMetrics(), width)
        painter.drawComplexControl(kind, option)
        painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)
        painter.end()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(
            min(self.view().sizeHintForColumn(0) + 4 * _SLACK, _WIDEST_LIST)
        )
        super().showPopup()
