import ast
import re
import shutil
import subprocess
import sys

import pytest
from manual_site import Document, arrival, assert_links_lead_somewhere

from supersecondary.engine.manual.links import manual_folder, manual_url
from supersecondary.engine.manual.pages import excerpt, sources
from supersecondary.scripts.catalogue import Catalogue, catalogue_path, languages
from supersecondary.scripts.messages import source_files
from support import ROOT


def topics():
    """Every text in the shipped code, or in a catalogue, that is written as one."""
    trees = [ast.parse(path.read_text(encoding="utf-8")) for path in source_files()]
    texts = [n.value for tree in trees for n in ast.walk(tree) if isinstance(n, ast.Constant)]
    for language in languages():
        texts += Catalogue.read(catalogue_path(language)).translations.values()
    found = {text for text in texts if re.fullmatch(r"[a-z][\w.-]*\.md(#[^#\s]+)?", str(text))}
    return sorted(found)


def test_every_topic_that_the_product_names_opens_its_page_at_its_heading():
    named = topics()
    assert {"tutorial.md", "start.es.md"} <= set(named)
    for topic in named:
        page, _, anchor = topic.partition("#")
        url = manual_url(topic)
        assert "#" not in url
        path, heading = arrival(url)
        assert (path.name, heading) == (page.replace(".md", ".html"), anchor)


def test_every_link_and_picture_of_the_manual_leads_somewhere():
    assert_links_lead_somewhere(manual_folder())


def test_every_page_is_in_every_pages_navigation():
    html = (manual_folder() / "trust.html").read_text(encoding="utf-8")
    assert set(sources()) <= set(Document(html.partition("</nav>")[0]).links)


def test_a_page_states_its_language():
    pages = (manual_folder() / name for name in ("trust.html", "start.es.html"))
    assert [Document(page.read_text(encoding="utf-8")).language for page in pages] == ["en", "es"]


def test_an_excerpt_is_one_section_with_its_subsections_and_needs_no_other_file():
    title, html = excerpt("faults.md#faults")
    document = Document(html)
    assert title == "Faults"
    assert (document.ids[0], document.links) == ("faults", [])
    assert "limits" in document.ids
    assert "local-weights" not in document.ids


@pytest.mark.parametrize("writable", [True, False])
def test_a_checkout_shows_its_docs_as_they_are_now(tmp_path, writable):
    root = tmp_path / "José #1 100%"
    for folder in ("manual", "text"):
        shutil.copytree(ROOT / "engine" / folder, root / "engine" / folder)
    (root / "docs").mkdir()
    for path in [ROOT / "README.md", ROOT / "metadata.txt", *(ROOT / "engine").glob("*.py")]:
        shutil.copy(path, root / path.relative_to(ROOT))
    if not writable:
        (root / "build").touch()
    program = f"""
import pathlib, sys
sys.path.append({str(ROOT / "tests")!r})
from manual_site import arrival
from engine.manual.links import manual_folder, manual_url
for heading in "first", "second one":
    pathlib.Path("docs/page.md").write_text("# Page\\n## " + heading)
    print(arrival(manual_url("page.md#" + heading.replace(" ", "-")))[1])
print(len(list(manual_folder().glob("go/page.*"))))
"""
    done = subprocess.run([sys.executable, "-c", program], cwd=root, capture_output=True, text=True)
    assert done.stdout.split() == ["first", "second-one", "2"], done.stderr
