"""QGIS's message bar, which takes its text as HTML."""

from __future__ import annotations

from collections.abc import Callable
from html import escape
from typing import Any

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QPushButton, QSizePolicy, QWidget

from ..engine.text.translation import tr
from ..processing_provider.provider import NAME

_UNTIL_CLOSED, _SECONDS = 0, 8
_ONE_LINE = 80


def push_message(iface: Any, text: str, level: Any, file: str = "") -> None:
    """`file` is appended as a link."""
    html = escape(text, quote=False)
    if file:
        url = QUrl.fromLocalFile(file)
        address = bytes(url.toEncoded()).decode()
        html += f' <a href="{escape(address)}">{escape(url.fileName())}</a>'
    lasting = level in (Qgis.MessageLevel.Warning, Qgis.MessageLevel.Critical)
    duration = _UNTIL_CLOSED if lasting else _SECONDS
    if lasting and len(text) > _ONE_LINE:
        iface.messageBar().pushMessage(NAME, html, text, level, duration)  # with "Show more"
    else:
        iface.messageBar().pushMessage(NAME, html, level, duration)


class RunMessage:
    """How far to trust the last run, with the way to its notes. The next run's replaces it."""

    def __init__(self, iface: Any, to_notes: Callable[[], None]) -> None:
        self._bar, self._to_notes = iface.messageBar(), to_notes
        self._item: Any = None

    def show(self, text: str, level: Any) -> None:
        self.withdraw()
        # The bar's own text shows one line, which on a laptop is half a verdict.
        content, label, notes = QWidget(), QLabel(text), QPushButton(tr("Notes"))
        label.setTextFormat(Qt.TextFormat.PlainText)
        label.setWordWrap(True)
        notes.clicked.connect(lambda: self._to_notes())
        layout = QHBoxLayout(content)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(label, 1)
        layout.addWidget(notes)
        content.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        duration = 2 * _SECONDS if level == Qgis.MessageLevel.Success else _UNTIL_CLOSED
        self._item = self._bar.pushWidget(content, level, duration)

    def withdraw(self) -> None:
        if self._item is not None and not sip.isdeleted(self._item):
            self._bar.popWidget(self._item)
        self._item = None
