"""The part of GitHub's Markdown that the manual uses, as HTML."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from html import escape, unescape

# Gives the address for a link's target, or None to leave the link's text plain.
Linker = Callable[[str], "str | None"]

_HEADING = re.compile(r"(#{1,6}) +(.*)")
_ITEM = re.compile(r"([-*]|\d+\.) +")
_INTERRUPTION = re.compile(r"#{1,6} |```|[-*] |1\. |\|")
_INLINE = re.compile(
    r"\\(?P<escaped>[!-/:-@\[-`{-~])"
    r"|(?P<ticks>`+)(?P<code>.+?)(?P=ticks)"
    r"|(?P<picture>!?)\[(?P<label>(?:`[^`]*`|[^\]\[])+)\]\((?P<target>[^)\s]+)\)"
    r"|(?P<stars>\*\*?)(?P<stressed>[^\s*](?:.*?[^\s\\])??)(?P=stars)"
    r"|(?P<verbatim><br>|&#?\w+;)",
    re.DOTALL,
)


@dataclass(frozen=True)
class Block:
    """A paragraph, table, list or code; or a heading, which has the other fields too."""

    html: str
    level: int = 0
    title: str = ""
    anchor: str = ""


def blocks(text: str, link: Linker) -> list[Block]:
    lines = re.sub(r"(?ms)^<!--.*?-->", "", text).splitlines()
    return list(_blocks(lines, link))


def _blocks(lines: list[str], link: Linker) -> Iterator[Block]:
    anchors: list[str] = []
    while lines:
        first = lines[0]
        if not first.strip():
            del lines[0]
        elif heading := _HEADING.match(first):
            del lines[0]
            level, html = len(heading[1]), _inline(heading[2], link)
            title = unescape(re.sub(r"<[^>]*>", "", html))
            anchors.append(re.sub(r"[^\w -]", "", title).lower().replace(" ", "-"))
            repeats = anchors.count(anchors[-1]) - 1
            anchor = f"{anchors[-1]}-{repeats}" if repeats else anchors[-1]
            yield Block(f'<h{level} id="{anchor}">{html}</h{level}>', level, title, anchor)
        elif first.startswith("```"):
            yield _code(_take(lines, lambda line: not line.startswith("```"))[1:])
            del lines[:1]
        elif first.startswith("    "):
            indented = _take(lines, lambda line: not line[:4].strip())
            yield _code([line[4:] for line in indented])
        elif first.startswith("|"):
            yield _table(_take(lines, lambda line: line.startswith("|")), link)
        elif _ITEM.match(first):
            yield _list(lines, link)
        else:
            run = _take(lines, lambda line: bool(line.strip()) and not _INTERRUPTION.match(line))
            text = "\n".join(line.strip() for line in run)
            yield Block(f"<p>{_inline(text, link)}</p>")


def _take(lines: list[str], belongs: Callable[[str], bool]) -> list[str]:
    """Removes the first line, and those after it that belong with it."""
    count = next((n for n, line in enumerate(lines) if n and not belongs(line)), len(lines))
    taken = lines[:count]
    del lines[:count]
    return taken


def _code(lines: list[str]) -> Block:
    text = "\n".join(lines).rstrip()
    return Block(f"<pre><code>{escape(text)}</code></pre>")


def _table(lines: list[str], link: Linker) -> Block:
    def row(tag: str, line: str) -> str:
        cells = [cell.strip().replace(r"\|", "|") for cell in re.split(r"(?<!\\)\|", line)[1:-1]]
        return "<tr>" + "".join(f"<{tag}>{_inline(c, link)}</{tag}>" for c in cells) + "</tr>\n"

    head, body = row("th", lines[0]), "".join(row("td", line) for line in lines[2:])
    return Block(f"<table><thead>{head}</thead><tbody>{body}</tbody></table>")


def _list(lines: list[str], link: Linker) -> Block:
    tag, items = "ol" if lines[0][0].isdigit() else "ul", []
    while lines and (marker := _ITEM.match(lines[0])) and lines[0][0].isdigit() == (tag == "ol"):
        item = [line[marker.end() :] for line in _take(lines, lambda line: not line[:2].strip())]
        inside = "".join(block.html for block in _blocks(item, link))
        items.append(f"<li>{inside}</li>\n")
    return Block(f"<{tag}>{''.join(items)}</{tag}>")


def _inline(text: str, link: Linker) -> str:
    parts, done = [], 0
    for found in _INLINE.finditer(text):
        parts += [escape(text[done : found.start()]), _span(found, link)]
        done = found.end()
    return "".join(parts) + escape(text[done:])


def _span(found: re.Match[str], link: Linker) -> str:
    if found["code"]:
        return f"<code>{escape(found['code'])}</code>"
    if found["stressed"]:
        tag = "strong" if found["stars"] == "**" else "em"
        return f"<{tag}>{_inline(found['stressed'], link)}</{tag}>"
    if not found["target"]:
        return found["verbatim"] or escape(found["escaped"])
    address = link(found["target"])
    if found["picture"]:
        return f'<img src="{escape(address)}" alt="{escape(found["label"])}">' if address else ""
    label = _inline(found["label"], link)
    return f'<a href="{escape(address)}">{label}</a>' if address else label
