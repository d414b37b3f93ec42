"""One self-contained HTML page. Everything that it is given is escaped."""

from __future__ import annotations

import base64
import re
from collections.abc import Callable, Iterable, Sequence
from html import escape
from typing import Any

from ..feedback import Monitor
from ..notes import gathered
from ..translation import tr
from ..wording import number_text
from .figures import new_figure, png

_WORD = re.compile(r"[^\W\de]")
_STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; color: #1d2329; background: #fff;
       max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.7rem; margin-bottom: 0; overflow-wrap: anywhere; }
h2 { font-size: 1.2rem; margin-top: 2.2rem; border-bottom: 1px solid #d5dae0; }
.lead, figcaption, footer { color: #56606b; }
.lead { margin-top: .2rem; }
figcaption, footer { font-size: .88rem; }
footer { margin-top: 3rem; }
figure { margin: 1rem 0; break-inside: avoid; }
img { max-width: 100%; height: auto; }
.finding { border-left: 5px solid #009e73; background: #eef8f4; padding: .55rem .9rem;
           margin: .6rem 0; }
.finding.caution { border-color: #e69f00; background: #fdf5e3; }
.table { overflow-x: auto; }
table { border-collapse: collapse; margin: .6rem 0; font-variant-numeric: tabular-nums; }
th, td { padding: .25rem .8rem; border-bottom: 1px solid #e3e7eb; text-align: left; }
.number { text-align: right; }
tr.marked { font-weight: 600; background: #f1f5f9; }
pre { background: #f4f6f8; padding: .7rem; font-size: .85rem; white-space: pre-wrap;
      overflow-wrap: anywhere; }
"""


class Page:
    def __init__(self, title: str, lead: str, monitor: Monitor) -> None:
        self.title, self.monitor = title, monitor
        self._parts = [f'<h1>{escape(title)}</h1><p class="lead">{escape(lead)}</p>']

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def code(self, text: str) -> None:
        self._parts.append(f"<pre>{escape(text)}</pre>")

    def bullets(self, items: Iterable[str]) -> None:
        self._parts.append(_list(items))

    def finding(
        self, headline: str, detail: str = "", caution: bool = False, items: Sequence[str] = ()
    ) -> None:
        kind = "finding caution" if caution else "finding"
        body = (
            f"<strong>{escape(headline)}</strong> {escape(detail)}{_list(items) if items else ''}"
        )
        self._parts.append(f'<div class="{kind}">{body}</div>')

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
        self._parts.append(
            f'<div class="table"><table><tr>{cells("th", header)}</tr>{body}</table></div>'
        )

    def figure(
        self, caption: str, size: tuple[float, float], draw: Callable[..., Any], *arguments: Any
    ) -> None:
        """Calls `draw(figure, *arguments)` on a figure of this size in inches."""
        self.monitor.check()
        figure = new_figure(*size)
        draw(figure, *arguments)
        self.monitor.check()
        data = base64.b64encode(png(figure)).decode()
        self._parts.append(
            f'<figure><img width="{round(size[0] * 100)}" alt="{escape(caption)}" '
            f'src="data:image/png;base64,{data}"><figcaption>{escape(caption)}</figcaption></figure>'
        )

    def warnings(self) -> None:
        """The job's warnings so far, if there are any."""
        notes = gathered(self.monitor.notes)
        texts = [note.text for note in notes if note.warning and not note.conclusion]
        if texts:
            self.finding(tr("What to look at:"), caution=True, items=texts)

    def finish(self, command: str) -> str:
        """Closes with the job's log and the command, if any, that repeats it."""
        self.heading(tr("What was used, skipped and changed"))
        self.bullets(note.text for note in gathered(self.monitor.notes) if not note.conclusion)
        if command:
            self.heading(tr("Repeat this run"))
            self.code(command)
            self.paragraph(
                tr(
                    "Selections, temporary layers and settings made in a layer's properties are "
                    "not part of the command: save such layers to files first."
                )
            )
        return (
            '<!DOCTYPE html>\n<html><head><meta charset="utf-8">'
            '<meta name="viewport" content="width=device-width, initial-scale=1">'
            f"<title>{escape(self.title)}</title><style>{_STYLE}</style></head><body>\n"
            + "\n".join(self._parts)
            + "\n<footer>Super Secondary Cokriging</footer></body></html>\n"
        )


def _list(items: Iterable[str]) -> str:
    return "<ul>" + "".join(f"<li>{escape(item)}</li>" for item in items) + "</ul>"
