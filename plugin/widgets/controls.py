"""Small builders of standard controls, sized for a narrow dock."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from html import escape
from typing import Any

from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

MARGIN = 4


def tip(text: str) -> str:
    """A tooltip that wraps, and shows names as they are."""
    return "<p>" + escape(text).replace("\n", "<br>") + "</p>" if text else ""


def text_label(text: str = "") -> Any:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def button(text: str, tooltip: str, clicked: Callable[[], Any] | None = None) -> Any:
    made = QPushButton(text)
    made.setToolTip(tip(tooltip))
    if clicked is not None:
        made.clicked.connect(lambda: clicked())
    return made


def combo(tooltip: str, chosen: Callable[[Any], None]) -> Any:
    """Long entries do not widen it. `chosen` gets the entry's data."""
    box = QComboBox()
    box.setToolTip(tip(tooltip))
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(4)
    box.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    box.currentIndexChanged.connect(lambda index: chosen(box.itemData(index)))
    return box


def fill(box: Any, entries: Sequence[tuple[str, Any]], current: Any) -> None:
    """With (text, data) entries, silently. An open list is left alone if nothing changed."""
    with QSignalBlocker(box):
        if [(box.itemText(i), box.itemData(i)) for i in range(box.count())] != list(entries):
            box.clear()
            for text, data in entries:
                box.addItem(text, data)
        box.setCurrentIndex(max(box.findData(current), 0))


def column(parent: Any, *parts: Any, stretched: Any = None, margin: int = MARGIN) -> None:
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(margin, margin, margin, margin)
    _lay_out(layout, parts, stretched)


def row(*parts: Any, stretched: Any = None) -> Any:
    layout = QHBoxLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    _lay_out(layout, parts, stretched)
    return layout


def _lay_out(layout: Any, parts: Sequence[Any], stretched: Any) -> None:
    layout.setSpacing(MARGIN)
    for part in parts:
        add = layout.addWidget if isinstance(part, QWidget) else layout.addLayout
        add(part, int(part is stretched))


def set_up_table(tree: Any, headings: Sequence[tuple[str, str]]) -> None:
    """A flat list under (text, tooltip) headings, whose first column takes the spare width."""
    tree.setRootIsDecorated(False)
    tree.setUniformRowHeights(True)
    tree.setTextElideMode(Qt.TextElideMode.ElideMiddle)
    tree.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
    tree.setHeaderLabels([text for text, _ in headings])
    header = tree.header()
    header.setStretchLastSection(False)
    header.setSectionsMovable(False)
    header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    for index, (_, tooltip) in enumerate(headings):
        tree.headerItem().setToolTip(index, tip(tooltip))


def check_state(checked: bool) -> Any:
    return Qt.CheckState.Checked if checked else Qt.CheckState.Unchecked


def is_checked(item: Any, column: int = 0) -> bool:
    return bool(item.checkState(column) == Qt.CheckState.Checked)


def page(view: Any, caption: str) -> Any:
    """A figure over a line on how to read it."""
    made = QWidget()
    column(made, view, text_label(caption), stretched=view, margin=0)
    return made
