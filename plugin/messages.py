"""QGIS's message bar, which takes its text as HTML."""

from __future__ import annotations

from html import escape
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import QUrl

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
