"""The files of the manual: its pages with their navigation, and a signpost to each heading.

A topic names a place as the pages' own links do: `trust.md`, or `trust.md#the-verdict`.
"""

from __future__ import annotations

import posixpath
import re
from html import escape
from pathlib import Path

from ..text.html_document import html_document
from ..version import read_version
from .markdown import Block, blocks

ROOT = Path(__file__).resolve().parent.parent.parent
DOCS = ROOT / "docs"
HOME = "index.html"
NAME = "Super Secondary Cokriging"
_STYLE = """
body { margin: 0; }
nav { position: fixed; top: 0; bottom: 0; width: 15.5rem; padding: 1rem; overflow-y: auto;
      box-sizing: border-box; background: var(--shade); font-size: .9rem; line-height: 1.3; }
nav a { display: block; padding: .2rem 0; text-decoration: none; }
nav a.home, nav a[aria-current] { font-weight: 700; color: inherit; }
nav a.home { margin-bottom: .6rem; }
nav a.heading { margin-left: .3rem; padding-left: .7rem; border-left: 2px solid var(--rule); }
nav small { display: block; margin-top: .8rem; color: var(--faint); }
main { max-width: 54rem; padding: .2rem 2rem 3rem; }
nav + main { margin-left: 15.5rem; }
:target { background: var(--caution-shade); scroll-margin-top: 1rem; }
li p { margin: .2rem 0; }
table { font-size: .92rem; }
td { vertical-align: top; }
code { font-size: .88em; background: var(--shade); padding: .05em .25em; border-radius: 3px; }
pre code { font-size: inherit; padding: 0; }
@media screen and (max-width: 60rem) {
  nav { position: static; width: auto; columns: 13rem; }
  main, nav + main { margin: 0; padding: .2rem 1rem 1rem; overflow-x: auto; }
}
@media print { nav { display: none; } main, nav + main { margin: 0; padding: 0; } }
"""


def sources() -> dict[str, Path]:
    """Each page's Markdown, by the name of the page. The README is the first."""
    pages = {f"{path.stem}.html": path for path in sorted(DOCS.glob("[!.]*.md"))}
    return {HOME: ROOT / "README.md", **pages}


def pictures() -> list[Path]:
    return sorted(DOCS.glob("images/[!.]*"))


def file_of(topic: str) -> str:
    """The file that opens a topic. Desktops drop a file URL's fragment, so each has its own."""
    page, _, anchor = topic.partition("#")
    stem = posixpath.splitext(page)[0]
    return f"go/{stem}.{anchor}.html" if anchor else f"{stem}.html" if stem else HOME


def manual_files() -> dict[str, bytes]:
    """All that a browser needs, by its path in the manual's folder."""
    texts = {}
    contents = _contents()
    for name, source in sources().items():
        page = blocks(source.read_text(encoding="utf-8"), _address)
        body = _navigation(name, page, contents) + _main(page)
        texts[name] = html_document(page[0].title, _STYLE, body, _language(name))
        for heading in (block for block in page if block.level):
            topic = f"{name}#{heading.anchor}"
            texts[file_of(topic)] = _signpost(f"../{topic}", heading.title)
    files = {name: text.encode() for name, text in texts.items()}
    return files | {f"images/{path.name}": path.read_bytes() for path in pictures()}


def excerpt(topic: str) -> tuple[str, str]:
    """The topic's title, and the topic as a document that points to no other file."""
    name, _, anchor = topic.partition("#")
    page = blocks((DOCS / name).read_text(encoding="utf-8"), lambda _: None)
    start = [block.anchor for block in page].index(anchor) if anchor else 0
    ends = (n for n, block in enumerate(page) if n > start and 0 < block.level <= page[start].level)
    section = page[start : next(ends, len(page))]
    title = section[0].title
    return title, html_document(title, _STYLE, _main(section), _language(name))


def _language(name: str) -> str:
    """A page that is not in English has its language in its name: start.es.md."""
    parts = name.split(".")
    return parts[1] if len(parts) == 3 else "en"


def _address(target: str) -> str:
    """The README joins the pages under docs/, in one folder."""
    target = re.sub(r"^\.\./README\.md", HOME, target.removeprefix("docs/"))
    return re.sub(r"^([\w.-]+)\.md\b", r"\1.html", target)


def _contents() -> list[tuple[str, str]]:
    """The label and name of each page, as the README's table lists them."""
    rows = re.findall(r"(?m)^\|[^|]*", sources()[HOME].read_text(encoding="utf-8"))
    links = re.findall(r"\[([^\]]+)\]\((docs/[^)#]+)\)", "".join(rows))
    return [(label, _address(target)) for label, target in links]


def _navigation(name: str, page: list[Block], contents: list[tuple[str, str]]) -> str:
    links = [f'<a class="home" href="{HOME}">{NAME}</a>']
    for label, other in contents:
        current = ' aria-current="page"' if other == name else ""
        links.append(f'<a href="{other}" lang="{_language(other)}"{current}>{escape(label)}</a>')
        if current:
            links += [
                f'<a class="heading" href="#{block.anchor}">{escape(block.title)}</a>'
                for block in page
                if block.level == 2
            ]
    return "<nav>" + "\n".join(links) + f"<small>{read_version()}</small></nav>\n"


def _main(page: list[Block]) -> str:
    return "<main>\n" + "\n".join(block.html for block in page) + "\n</main>"


def _signpost(address: str, title: str) -> str:
    return (
        f'<!DOCTYPE html>\n<meta charset="utf-8"><title>{escape(title)}</title>'
        f'<meta http-equiv="refresh" content="0; url={address}">'
        f'<a href="{address}">{escape(title)}</a>\n'
    )
