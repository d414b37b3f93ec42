"""Small builders of standard controls, sized for a narrow dock."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from html import escape
from typing import Any

from qgis.PyQt.QtCore import QSignalBlocker, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QCheckBox,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QSizePolicy,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from .long_names import NameCombo, NameDelegate, WrappingLabel

MARGIN = 4


def tip(text: str) -> str:
    """A tooltip that wraps, and shows names as they are."""
    return "<p>" + escape(text).replace("\n", "<br>") + "</p>" if text else ""


def text_label(text: str = "") -> Any:
    label = WrappingLabel()
    label.setText(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def button(text: str, tooltip: str, clicked: Callable[[], Any] | None = None) -> Any:
    made = QPushButton(text)
    made.setToolTip(tip(tooltip))
    if clicked is not None:
        made.clicked.connect(lambda: clicked())
    return made


def relabel(control: Any, text: str) -> None:
    """It keeps its mnemonic unless the words change."""
    if control.text().replace("&", "") != text:
        control.setText(text)


def check_box(text: str, tooltip: str, clicked: Callable[[bool], None]) -> Any:
    made = QCheckBox(text)
    made.setToolTip(tip(tooltip))
    made.clicked.connect(clicked)
    return made


def label_for(text: str, control: Any) -> Any:
    """Its mnemonic leads to the control, and a screen reader names the control by it."""
    label = QLabel(text)
    label.setBuddy(control)
    control.setAccessibleName(text)
    return label


def form(*lines: Any) -> Any:
    """A page of (text, control) pairs, and of parts that take a whole line."""
    made = QWidget()
    layout = QFormLayout(made)
    layout.setContentsMargins(0, MARGIN, 0, 0)
    layout.setSpacing(MARGIN)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for line in lines:
        layout.addRow(*((label_for(*line), line[1]) if isinstance(line, tuple) else (line,)))
    return made


def pages(*titled: tuple[str, Any]) -> Any:
    """The pages within a tab."""
    made = QTabWidget()
    made.setDocumentMode(True)
    for title, widget in titled:
        made.addTab(widget, title)
    return made


def pages_of(tab: Any) -> list[Any]:
    found = tab.findChild(QTabWidget)
    return [] if found is None else [found.widget(index) for index in range(found.count())]


def combo(tooltip: str, chosen: Callable[[Any], None]) -> Any:
    """Long entries do not widen it. `chosen` gets the entry's data."""
    box = NameCombo()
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


def fill_layers(
    box: Any, none: str, layers: Sequence[Any], chosen: Any, last: Sequence[tuple[str, str]] = ()
) -> None:
    """`chosen` is listed even if its file is missing, and so its kind unknown."""
    listed = [*layers, *[chosen] * (chosen is not None and chosen not in layers)]
    entries = [(none, ""), *((layer.name(), layer.id()) for layer in listed), *last]
    fill(box, entries, "" if chosen is None else chosen.id())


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
    # So that the arrow keys reach every column, and Space ticks there.
    tree.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectItems)
    tree.setAccessibleName(headings[0][0])
    tree.setItemDelegateForColumn(0, NameDelegate(tree))
    tree.setHeaderLabels([text for text, _ in headings])
    header = tree.header()
    header.setStretchLastSection(False)
    header.setSectionsMovable(False)
    header.setMinimumSectionSize(2 * tree.fontMetrics().height())
    header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    for index, (_, tooltip) in enumerate(headings):
        tree.headerItem().setToolTip(index, tip(tooltip))


def check_state(checked: bool) -> Any:
    return Qt.CheckState.Checked if checked else Qt.CheckState.Unchecked


def is_checked(item: Any, column: int = 0) -> bool:
    return bool(item.checkState(column) == Qt.CheckState.Checked)


def page(view: Any, *below: Any) -> Any:
    """A figure or a table, over captions and controls."""
    made = QWidget()
    parts = (text_label(part) if isinstance(part, str) else part for part in below)
    column(made, view, *parts, stretched=view, margin=0)
    return made
