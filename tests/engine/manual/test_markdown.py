import re
from html import unescape

import pytest

from supersecondary.engine.manual.markdown import blocks
from supersecondary.engine.manual.pages import sources


def html_of(text):
    return "\n".join(block.html for block in blocks(text, str))


def essence(html):
    """Tags and words, without what two renderers may spell differently."""
    html = re.sub(r'(?s)<!--.*?-->| id="[^"]*"| class="[^"]*"|</?p>| /(?=>)', "", html)
    return [unescape(token) for token in re.findall(r"<[^>]*>|[^<\s]+", html)]


@pytest.mark.parametrize("name", sources())
def test_each_page_comes_out_as_from_a_full_markdown_library(name):
    library = pytest.importorskip("markdown_it").MarkdownIt("commonmark").enable("table")
    text = sources()[name].read_text(encoding="utf-8")
    ours, theirs = html_of(text), library.render(text)
    assert essence(ours.replace("</p>", " ")) == essence(theirs)


def test_headings_get_githubs_anchors():
    page = blocks("# `rank`, or not?\n## P10–P90\n## Límites\n## Límites", str)
    assert [block.anchor for block in page] == ["rank-or-not", "p10p90", "límites", "límites-1"]


def test_text_that_looks_like_markup_stays_text():
    assert html_of("a <b> & `<i>` 2 * 3 * 4") == (
        "<p>a &lt;b&gt; &amp; <code>&lt;i&gt;</code> 2 * 3 * 4</p>"
    )
