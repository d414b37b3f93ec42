"""Follows addresses through the manual's files, as a browser would."""

from functools import lru_cache
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import urljoin, urlsplit
from urllib.request import url2pathname


class Document(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.ids, self.links, self.refresh, self.language = [], [], None, None
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        self.ids += [found["id"]] if "id" in found else []
        self.links += [found[key] for key in ("href", "src") if key in found]
        if found.get("http-equiv") == "refresh":
            self.refresh = found["content"].partition("url=")[2]
        if tag == "html":
            self.language = found.get("lang")


@lru_cache(maxsize=64)
def _parsed(html):
    return Document(html)


def arrival(url):
    """The file and the heading that a browser ends at. Both must exist."""
    parts = urlsplit(url)
    assert parts.scheme == "file"
    path = Path(url2pathname(parts.path))
    assert path.is_file(), url
    if path.suffix == ".html":
        document = _parsed(path.read_text(encoding="utf-8"))
        if document.refresh:
            return arrival(urljoin(url, document.refresh))
        assert not parts.fragment or parts.fragment in document.ids, url
    return path, parts.fragment


def assert_links_lead_somewhere(folder):
    pages = list(folder.rglob("*.html"))
    addresses = {
        urljoin(page.as_uri(), link)
        for page in pages
        for link in Document(page.read_text(encoding="utf-8")).links
    }
    reached = {arrival(url)[0] for url in addresses if url.startswith("file:")}
    assert set(folder.glob("*.html")) <= reached
    assert len(reached) > 15
