"""Files in use, a full disk, and what a killed run leaves."""

import os
import signal
import sqlite3
import stat
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from supersecondary.engine.errors import OutputError
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.io.outputs import containers
from supersecondary.engine.io.outputs.staging import Staging
from support import ROOT, Log, read_table

WRITER = """
import os, signal, sys
from supersecondary.engine.io.outputs.staging import Staging

def die_at_the_new_file(source, target, replace=os.replace):
    if ".partial" in str(source):
        os.kill(os.getpid(), signal.SIGKILL)
    replace(source, target)

with Staging() as staging:
    staging.write_text("out/a.txt", "unfinished")
    print(flush=True)
    sys.stdin.read()
    os.replace = die_at_the_new_file
"""


@pytest.fixture
def out(tmp_path):
    (tmp_path / "out").mkdir()
    return tmp_path / "out"


@pytest.fixture
def other_run(out):
    """Another process, halfway through writing out/a.txt, of which there is an earlier one."""
    (out.parent / "supersecondary").symlink_to(ROOT)
    (out / "a.txt").write_text("earlier")
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", WRITER], cwd=out.parent, **pipes) as process:
        process.stdout.readline()
        yield process
        process.kill()


def next_run(out):
    monitor = Monitor()
    with Staging(monitor) as staging:
        staging.write_text(out / "b.txt", "new")
    return monitor.notes


def test_a_runs_files_are_cleared_once_it_is_killed_and_not_before(out, other_run):
    assert next_run(out) == []
    (unfinished,) = out.glob(".*/a.txt")
    other_run.kill()
    other_run.wait()
    (note,) = next_run(out)
    assert str(unfinished.parent) in note.text
    assert sorted(path.name for path in out.iterdir()) == ["a.txt", "b.txt"]


def test_a_run_in_the_same_process_is_left_alone(out):
    with Staging() as staging:
        staging.write_text(out / "a.txt", "mine")
        assert next_run(out) == []
    assert (out / "a.txt").read_text() == "mine"


def test_an_earlier_file_that_a_killed_run_had_set_aside_is_kept(out, other_run):
    other_run.stdin.close()
    assert other_run.wait() == -signal.SIGKILL
    (note,) = next_run(out)
    assert note.warning
    assert (Path(note.text.split("'")[1]) / "a.txt").read_text() == "earlier"


def test_another_machines_folder_is_only_mentioned(out):
    folder = out / ".ab12cd34.partial"
    folder.mkdir()
    (folder / "~lock").write_text("another machine")
    assert next_run(out) == []
    for path in (folder, folder / "~lock"):
        os.utime(path, (0, 0))
    (note,) = next_run(out)
    assert str(folder) in note.text
    assert folder.exists()


def test_the_hidden_folder_has_the_permissions_of_any_other(out):
    """On Windows, results inherit them."""
    with Staging() as staging:
        folder = staging.path_for(out / "a.txt").parent
        assert stat.S_IMODE(folder.stat().st_mode) == stat.S_IMODE(out.stat().st_mode)


@pytest.mark.parametrize(("name", "held"), [("e.tif", "e.tif"), ("e.bil", "e.hdr")])
def test_a_file_that_cannot_be_replaced_is_found_before_the_work(
    run, scene, out, monkeypatch, name, held
):
    run("merge", **scene.inputs, OUTPUT=out / name)
    replace, log = os.replace, Log()

    def as_on_windows(source, target):
        if out / held in (Path(source), Path(target)):
            raise PermissionError(13, "It is being used by another process")
        replace(source, target)

    monkeypatch.setattr(os, "replace", as_on_windows)
    with pytest.raises(QgsProcessingException, match=f"{held}' is open in QGIS.*Remove its layer"):
        run("merge", log, **scene.inputs, OUTPUT=out / name)
    assert log.progress() == 0


def test_a_database_that_another_program_is_writing(run, scene, out, monkeypatch):
    monkeypatch.setattr(containers, "_PATIENCE_SECONDS", 0)
    run("preparewells", **scene.inputs, OUTPUT=out / "p.gpkg")
    with closing(sqlite3.connect(out / "p.gpkg")) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(QgsProcessingException, match="open in QGIS or in another program"):
            run("preparewells", **scene.inputs, OUTPUT=out / "p.gpkg")


def test_a_database_is_put_back_when_a_later_change_fails(scene):
    def fail():
        raise OutputError("no")

    def write():
        with Staging() as staging:
            with closing(sqlite3.connect(staging.path_for(scene.wells))) as new:
                new.execute("CREATE TABLE wells (other)")
            staging.update_at_end(fail)

    with pytest.raises(OutputError, match="no"):
        write()
    assert read_table(scene.wells)["value"] == list(scene.z)
    assert not list(scene.folder.glob(".*"))
