"""The engine as a Python package, and the page that documents it."""

import dataclasses
import inspect
import re
import subprocess
import sys
import zipfile

import pytest
from profiles import assert_same_map

from supersecondary import engine
from supersecondary.scripts.package import read_metadata
from support import ROOT

PAGE = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as opened:
        yield opened


def documented(name):
    """The first column of the table under that name's heading."""
    section = PAGE.split(f"### `{name}`")[1].split("###")[0]
    return re.findall(r"^\| `(\w+)", section, re.MULTILINE)


def test_the_wheel_holds_the_whole_engine_and_the_manuals_text_and_nothing_else(wheel):
    modules = [ROOT / "__init__.py", ROOT / "py.typed", *(ROOT / "engine").rglob("*.py")]
    modules += (ROOT / "docs").glob("*.md")
    held = {name for name in wheel.namelist() if ".dist-info/" not in name}
    assert held == {f"supersecondary/{path.relative_to(ROOT)}" for path in modules}
    assert f"supersecondary-{read_metadata()['version']}-" in wheel.filename


def test_the_pages_examples_run_from_the_wheel_without_qgis(wheel, run, tmp_path):
    for library in ("pyogrio", "pandas", "xarray"):
        pytest.importorskip(library)
    wheel.extractall(tmp_path)
    *plain, with_extras = EXAMPLES
    program = [
        "import sys",
        "sys.modules.update(dict.fromkeys(['qgis', 'PyQt5', 'PyQt6', 'osgeo']))",
        "extras = dict.fromkeys(['pandas', 'geopandas', 'shapely', 'xarray'])",
        "sys.modules.update(extras)",
        *plain,
        "for name in extras: del sys.modules[name]",
        with_extras,
        "import supersecondary",
        f"assert supersecondary.__version__ == {read_metadata()['version']!r}",
    ]
    done = subprocess.run(
        [sys.executable, "-c", "\n".join(program)], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert len(EXAMPLES[0].splitlines()) <= 10
    example = run("exampledata", OUTPUT=tmp_path / "own")
    inputs = {"INPUT": example["WELLS"], "FIELD": "porosity", "SECONDARIES": example["SECONDARIES"]}
    assert_same_map(tmp_path / "estimate.tif", run("cokrige", **inputs).raster("ESTIMATE"))


def test_the_page_describes_exactly_the_public_api():
    classes = re.findall(r"^### `(\w+)`", PAGE, re.MULTILINE)
    functions = re.findall(r"^\| `(\w+)\((.*?)\)`", PAGE.split("## Classes")[0], re.MULTILINE)
    assert sorted([*classes, *dict(functions)]) == sorted(engine.__all__)
    for name, listed in functions:
        parameters = inspect.signature(getattr(engine, name)).parameters.values()
        assert listed.split(", ") == [p.name for p in parameters if p.kind is not p.KEYWORD_ONLY]
        assert f"engine.{name}(" in "".join(EXAMPLES[:-1])
    assert documented("Result") == [field.name for field in dataclasses.fields(engine.Result)]
    assert documented("Feedback") == [name for name in vars(engine.Feedback) if name[0] != "_"]
    assert engine.__version__ == read_metadata()["version"]
