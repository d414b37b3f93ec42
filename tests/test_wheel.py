"""The engine as a Python package, and the page that documents it."""

import dataclasses
import re
import subprocess
import sys
import zipfile

import pytest
from osgeo import gdal
from profiles import assert_same_map

from supersecondary import engine
from supersecondary.scripts.package import read_metadata
from support import ROOT

PAGE = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")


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


def test_the_wheel_holds_the_whole_engine_and_nothing_else(wheel):
    modules = [ROOT / "__init__.py", ROOT / "py.typed", *(ROOT / "engine").rglob("*.py")]
    held = {name for name in wheel.namelist() if ".dist-info/" not in name}
    assert held == {f"supersecondary/{path.relative_to(ROOT)}" for path in modules}
    assert f"supersecondary-{read_metadata()['version']}-" in wheel.filename


def test_the_pages_example_runs_from_the_wheel_without_qgis(wheel, run, tmp_path):
    example = run("exampledata", OUTPUT=tmp_path)
    gdal.VectorTranslate(
        str(tmp_path / "wells.csv"), example["WELLS"], options="-lco GEOMETRY=AS_XY"
    )
    wheel.extractall(tmp_path)
    code = re.search(r"```python\n(.*?)```", PAGE, re.DOTALL)[1]
    hidden = "import sys; sys.modules.update(qgis=None, PyQt5=None, PyQt6=None, osgeo=None)\n"
    done = subprocess.run(
        [sys.executable, "-c", hidden + code], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert len(code.splitlines()) <= 10
    inputs = {"INPUT": example["WELLS"], "FIELD": "porosity", "SECONDARIES": example["SECONDARIES"]}
    assert_same_map(tmp_path / "estimate.tif", run("cokrige", **inputs).raster("ESTIMATE"))


def test_the_page_describes_the_public_api():
    assert set(re.findall(r"^### `(\w+)`", PAGE, re.MULTILINE)) <= set(engine.__all__)
    assert documented("Result") == [field.name for field in dataclasses.fields(engine.Result)][:5]
    assert documented("Feedback") == [name for name in vars(engine.Feedback) if name[0] != "_"]
