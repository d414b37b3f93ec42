"""The plugin as users get it: from the ZIP or a clone, away from the checkout."""

import configparser
import json
import subprocess
import sys
import zipfile
from pathlib import PurePosixPath

import pytest
from manual_site import arrival, assert_links_lead_somewhere
from profiles import PROGRAM, Profile, assert_same_map

from supersecondary.scripts.package import FOLDERS, write_zip
from support import ROOT, TYPED


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(write_zip(tmp_path_factory.mktemp("dist"))) as opened:
        yield opened


@pytest.fixture
def profile(tmp_path):
    return Profile(tmp_path / "a profile")


@pytest.fixture
def unzipped(profile, archive):
    archive.extractall(profile.plugins)
    profile.enable()
    return profile


def assert_main_job_runs(profile, scene, run):
    estimate, report = scene.folder / "estimate.tif", scene.folder / "report.html"
    inputs = {**scene.inputs, **TYPED}
    code, log = profile.run("cokrige", {**inputs, "ESTIMATE": estimate, "REPORT": report})
    assert code == 0, log
    assert "Traceback" not in log
    assert "</html>" in report.read_text(encoding="utf-8")
    assert_same_map(estimate, run("cokrige", **inputs).raster("ESTIMATE"))


def test_the_zip_keeps_the_repositorys_rules(archive):
    paths = [PurePosixPath(name) for name in archive.namelist()]
    parts = {part for path in paths for part in path.parts}
    assert {path.parts[0] for path in paths} == {"supersecondary"}
    assert {"LICENSE", "README.md", "icon.svg", "supersecondary_es.qm"} <= parts
    assert not parts & {"tests", "scripts", "__pycache__"}
    assert not [part for part in parts if part.startswith(".")]
    assert not [entry for entry in archive.infolist() if entry.external_attr >> 16 & 0o111]
    assert sum(entry.compress_size for entry in archive.infolist()) < 20_000_000


def test_the_zip_leaves_out_no_file_of_the_plugin(archive):
    paths = [path for folder in FOLDERS for path in (ROOT / folder).rglob("[!.]*.*")]
    wanted = {f"supersecondary/{p.relative_to(ROOT)}" for p in paths if p.suffix != ".pyc"}
    assert wanted - set(archive.namelist()) == set()


def test_the_zip_is_named_for_the_version_in_its_metadata(archive):
    parser = configparser.ConfigParser()
    parser.read_string(archive.read("supersecondary/metadata.txt").decode())
    metadata = dict(parser["general"])
    assert archive.filename.endswith(f"supersecondary-{metadata['version']}.zip")
    assert f"supersecondary/{metadata['icon']}" in archive.namelist()
    assert all(metadata[key] for key in ("name", "description", "about", "qgisminimumversion"))


def test_the_zip_holds_the_manual_that_its_help_buttons_open(unzipped):
    docs = unzipped.plugins / "supersecondary" / "docs"
    assert_links_lead_somewhere(docs)
    command = [PROGRAM, "list", "--json"]
    listed = subprocess.run(command, env=unzipped.environment, capture_output=True, text=True)
    algorithms = json.loads(listed.stdout)["providers"]["supersecondary"]["algorithms"]
    assert len(algorithms) > 15
    for name, algorithm in algorithms.items():
        assert arrival(algorithm["help_url"]) == (docs / "algorithms.html", name.split(":")[1])
    assert not (docs.parent / "build").exists()


def test_the_main_job_runs_from_the_zip(unzipped, scene, run):
    assert_main_job_runs(unzipped, scene, run)


def test_the_main_job_runs_without_rasterio(unzipped, scene, run):
    unzipped.hide("rasterio")
    assert_main_job_runs(unzipped, scene, run)


def test_a_missing_scipy_gives_the_install_command(unzipped, scene):
    unzipped.hide("scipy")
    code, log = unzipped.run("cokrige", {**scene.inputs, "ESTIMATE": scene.folder / "out.tif"})
    assert code != 0
    assert "SciPy is not installed" in log
    assert "install python3-scipy" in log
    assert "Traceback" not in log


def test_the_main_job_runs_from_a_clone_of_any_name(profile, scene, run, tmp_path):
    # A repository of its own, so that work not yet committed is what gets tested.
    origin = tmp_path / "origin.git"
    git = ["git", "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    snapshot = [f"--git-dir={origin}", f"--work-tree={ROOT}"]
    for words in (
        ["init", "--bare", origin],
        [*snapshot, "add", "--all"],
        [*snapshot, "commit", "--message=Snapshot"],
        ["clone", origin, profile.plugins / "super-secondary-main"],
    ):
        subprocess.run([*git, *words], cwd=tmp_path, check=True, capture_output=True)
    profile.enable("super-secondary-main")
    assert (profile.plugins / "super-secondary-main/i18n/supersecondary_es.qm").exists()
    assert_main_job_runs(profile, scene, run)


def test_the_plugin_can_be_unloaded_and_loaded_again_as_in_an_upgrade(unzipped):
    program = (
        "import os, sys, qgis.core, qgis.utils as host\n"
        "application = qgis.core.QgsApplication([], False)\n"
        "registry = application.processingRegistry()\n"
        "host.plugin_paths = [os.getcwd()]\n"
        "host.updateAvailablePlugins()\n"
        "for _ in range(2):\n"
        "    host.loadPlugin('supersecondary')\n"
        "    host.startProcessingPlugin('supersecondary')\n"
        "    found = registry.algorithmById('supersecondary:groupcokrige')\n"
        "    host.unloadPlugin('supersecondary')\n"
        "    ours = [name for name in sys.modules if name.startswith('supersecondary')]\n"
        "    left = [name for name in ours if not hasattr(sys.modules[name], '__path__')]\n"
        "    print(found is not None, left, flush=True)\n"
        "os._exit(0)\n"
    )
    done = subprocess.run(
        [sys.executable, "-c", program], cwd=unzipped.plugins, capture_output=True, text=True
    )
    assert done.stdout.splitlines() == ["True []"] * 2, done.stderr
