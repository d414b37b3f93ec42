"""The manual's word on a part of a report. It travels in the report, whose reader may lack it."""

from __future__ import annotations

import base64
from html import escape

from ..manual.links import has_manual, manual_url
from ..manual.pages import excerpt
from ..text.translation import tr


def manual_help(topic: str) -> str:
    """HTML: a line that unfolds to the topic."""
    title, document = excerpt(topic)
    label = escape(tr("From the manual: {title}").format(title=title))
    source = f"data:text/html;base64,{base64.b64encode(document.encode()).decode()}"
    frame = f'<iframe sandbox loading="lazy" title="{label}" src="{source}"></iframe>'
    if has_manual():
        text = escape(tr("Open the manual here (on the computer that made this report)"))
        frame += f'<a href="{escape(manual_url(topic))}">{text}</a>'
    return f"<details><summary>{label}</summary>{frame}</details>"
