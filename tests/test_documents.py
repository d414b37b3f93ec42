"""The commands that the docs show run as written, and their links lead somewhere."""

import re
import subprocess

import pytest
from osgeo import ogr
from profiles import PROGRAM, Profile

from support import ROOT, write_layer

PAGES = {path.name: path for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}


def blocks(page):
    return re.findall(r"```sh\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


def commands(page):
    return "\n".join(block for block in blocks(page) if re.search("^qgis_process ", block, re.M))


@pytest.mark.parametrize("name", [name for name, page in PAGES.items() if commands(page)])
def test_qgis_process_commands_run_and_write_their_files(name, run, tmp_path):
    script, work = commands(PAGES[name]), tmp_path / "work"
    profile = Profile(tmp_path / "profile")
    (profile.plugins / "supersecondary").symlink_to(ROOT)
    work.mkdir()
    if "plugins enable" not in script:
        profile.enable()
    if "exampledata" not in script:
        run("exampledata", OUTPUT=work)
    block = "POLYGON((451000 6201000,455000 6201000,455000 6205000,451000 6201000))"
    write_layer(work / "blocks.gpkg", [block], 32631, ogr.wkbPolygon)
    done = subprocess.run(
        ["bash", "-ec", f'qgis_process() {{ "{PROGRAM}" "$@"; }}\n{script}'],
        cwd=work,
        env=profile.environment,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert [
        file for file in re.findall(r"=(\w+\.[a-z]+)\b", script) if not (work / file).exists()
    ] == []


@pytest.mark.parametrize("name", PAGES)
def test_make_targets_and_links_exist(name):
    page, makefile = PAGES[name], (ROOT / "Makefile").read_text()
    text = page.read_text(encoding="utf-8")
    for target in re.findall(r"(?:^|`)make ([a-z-]+)", text, re.MULTILINE):
        assert f"\n{target}:" in makefile
    for file, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", text):
        linked = page.parent / file if file else page
        assert linked.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


@pytest.mark.parametrize("name", PAGES)
def test_the_tests_and_scripts_that_a_page_names_exist(name):
    text = PAGES[name].read_text(encoding="utf-8")
    named = re.findall(r"\b(?:tests|benchmarks|scripts|engine)/[\w/]+\.(?:py|sh)\b", text)
    assert [path for path in named if not (ROOT / path).exists()] == []
