"""One self-contained HTML page. Everything that it is given is escaped."""

from __future__ import annotations

import base64
import re
from collections.abc import Callable, Iterable, Sequence
from html import escape
from typing import Any

from ..feedback import Monitor
from ..text.html_document import html_document
from ..text.notes import Note, Severity, gathered
from ..text.translation import tr
from ..text.wording import number_text
from ..version import read_version
from .figures import new_figure, png
from .manual_help import manual_help
from .page_style import STYLE

_WORD = re.compile(r"[^\W\de]")
_MANY_COLUMNS = 10
# In inches, of the figure that opens a report.
OPENING_WIDTH, OPENING_HEIGHT = 5.6, 4.7


class Page:
    """It opens, for a client, with the main figure, the findings and what to check.

    All else follows, for the specialist. A `topic` is a place in the manual.
    """

    def __init__(
        self, title: str, lead: str, monitor: Monitor, topic: str = "", gist: str = ""
    ) -> None:
        """`gist` heads the findings. Without it and a `topic`, both are those of the verdict."""
        self.title, self.monitor = title, monitor
        self._lead, self._gist = lead, gist or tr("How far to trust it")
        self._topic = topic or tr("trust.md#the-verdict")
        self._main_figure = ""
        self._findings: list[str] = []
        self._checks: list[str] = []
        self._parts: list[str] = []

    def main_figure(
        self, caption: str, size: tuple[float, float], draw: Callable[..., Any], *arguments: Any
    ) -> None:
        self._main_figure = self._figure(caption, size, draw, arguments)

    def finding(
        self, headline: str, detail: str = "", caution: bool = False, items: Sequence[str] = ()
    ) -> None:
        self._findings.append(_box("caution" if caution else "", headline, detail, items))

    def aside(self, text: str) -> None:
        """A remark among the findings."""
        self._findings.append(f'<p class="aside">{escape(text)}</p>')

    def check(self, headline: str, detail: str = "", items: Sequence[str] = ()) -> None:
        """Something to check, beside the job's own warnings."""
        self._checks.append(_box("caution", headline, detail, items))

    def heading(self, text: str, topic: str = "") -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>{topic and manual_help(topic)}")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def code(self, text: str) -> None:
        self._parts.append(f"<pre>{escape(text)}</pre>")

    def table(
        self, header: Sequence[str], rows: Iterable[Sequence[Any]], marked: int | None = None
    ) -> None:
        """Columns of numbers are set to the right. Row `marked` stands out."""
        texts = [[number_text(value) for value in row] for row in rows]
        kinds = [
            ' class="number"' if not any(map(_WORD.search, column)) else ""
            for _, *column in zip(header, *texts)
        ]

        def cells(tag: str, row: Sequence[str]) -> str:
            return "".join(f"<{tag}{kind}>{escape(text)}</{tag}>" for kind, text in zip(kinds, row))

        body = "".join(
            ('<tr class="marked">' if index == marked else "<tr>") + cells("td", row) + "</tr>"
            for index, row in enumerate(texts)
        )
        head = f"<thead><tr>{cells('th', header)}</tr></thead>"
        kind = "table wide" if len(header) > _MANY_COLUMNS else "table"
        self._parts.append(f'<div class="{kind}"><table>{head}{body}</table></div>')

    def figure(
        self, caption: str, size: tuple[float, float], draw: Callable[..., Any], *arguments: Any
    ) -> None:
        """Calls `draw(figure, *arguments)` on a figure of this size in inches."""
        self._parts.append(self._figure(caption, size, draw, arguments))

    def _figure(
        self, caption: str, size: tuple[float, float], draw: Callable[..., Any], arguments: Any
    ) -> str:
        self.monitor.check()
        figure = new_figure(*size)
        draw(figure, *arguments)
        self.monitor.check()
        data = base64.b64encode(png(figure)).decode()
        return (
            f'<figure><img width="{round(size[0] * 100)}" alt="{escape(caption)}" '
            f'src="data:image/png;base64,{data}"><figcaption>{escape(caption)}</figcaption></figure>'
        )

    def finish(self, command: str) -> str:
        """Closes with the job's log and the command, if any, that repeats it."""
        notes = [note for note in gathered(self.monitor.notes) if not note.conclusion]
        if facts := [note.text for note in notes if not note.warning]:
            self.heading(tr("What was used, skipped and changed"))
            self._parts.append(_list(facts))
        if command:
            self.heading(tr("Repeat this run"))
            self.code(command)
            self.paragraph(
                tr(
                    "Selections, temporary layers and settings made in a layer's properties are "
                    "not part of the command: save such layers to files first."
                )
            )
        body = [
            f'<h1>{escape(self.title)}</h1><p class="lead">{escape(self._lead)}</p>',
            self._opening([note for note in notes if note.warning]),
            manual_help(self._topic),
            f'<main><h2 class="part">{escape(tr("For the specialist"))}</h2>',
            *self._parts,
            f"</main><footer>Super Secondary Cokriging {read_version()}</footer>",
        ]
        return html_document(self.title, STYLE, "\n".join(body), tr("en"))

    def _opening(self, warnings: Sequence[Note]) -> str:
        checks = [
            _box("minor" if note.severity is Severity.MINOR else "caution", "", note.text, ())
            for note in warnings
        ]
        serious = sum(note.severity is Severity.SERIOUS for note in warnings)
        checks[serious:serious] = self._checks
        gist = f'<h2 id="gist">{escape(self._gist)}</h2>{"".join(self._findings)}'
        to_check = f'<h2 id="checks">{escape(tr("What to check"))}</h2>{"".join(checks)}'
        if checks:
            columns = f"<div>{gist}</div><div>{to_check}</div>"
            return f'<div class="opening">{self._main_figure}{columns}</div>'
        nothing = escape(tr("The run found nothing more to check."))
        column = f'<div>{gist}{to_check}<p class="aside">{nothing}</p></div>'
        return f'<div class="opening clear">{self._main_figure}{column}</div>'


def _box(kind: str, headline: str, detail: str, items: Sequence[str]) -> str:
    head = headline and f"<strong>{escape(headline)}</strong> "
    return (
        f'<div class="finding {kind}">{head}{escape(detail)}{_list(items) if items else ""}</div>'
    )


def _list(items: Iterable[str]) -> str:
    return "<ul>" + "".join(f"<li>{escape(item)}</li>" for item in items) + "</ul>"
