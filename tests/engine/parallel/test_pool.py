"""The job's own worker processes: when they start, and that none outlives it."""

import os
import subprocess
import sys
import weakref
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsSettings

from supersecondary import engine
from supersecondary.engine.parallel import machine, pool, workers
from support import ROOT, TYPED, read_raster


def estimate(field, **options):
    return engine.cokrige(*field.wells, field.rasters, ["estimate"], **field.typed, **options)


class Watching(engine.Feedback):
    """Acts once, when the map is under way."""

    def __init__(self, act):
        self.act, self.acted, self.shares = act, False, []

    def progress(self, fraction):
        self.shares.append(fraction)
        if fraction > 0.5 and not self.acted:
            self.acted = True
            self.act()


def test_workers_make_the_same_map_and_realizations_and_then_end(field, eager):
    feedback = Watching(lambda: None)
    alone, shared = estimate(field, cores=1), estimate(field, cores=3, feedback=feedback)
    assert len(eager) == 2
    np.testing.assert_allclose(shared.estimate.values, alone.estimate.values, 0, 1e-6)
    assert shared.warnings == alone.warnings
    assert feedback.shares == sorted(feedback.shares)
    table, few = dict(zip("xyz", field.wells)), {"realizations": 3, "seed": 4}
    alone, shared = (
        engine.cosimulate(table, "z", field.rasters, ["output"], cores=n, **few) for n in (1, 2)
    )
    np.testing.assert_allclose(shared.output.values, alone.output.values, 0, 1e-6)
    assert shared.warnings == alone.warnings
    assert [process.poll() is None for process in eager] == [False] * 3


def test_only_work_that_repays_a_process_starts_one(monkeypatch):
    asked = []
    monkeypatch.setattr(pool.ProcessPool, "grow", lambda _, count: asked.append(count))
    for seconds, pieces in ((0.3, 100), (100, 1), (100, 4), (100, 100), (1.5, 100)):
        workers.Workers(cores=8).expect(seconds, pieces)
    assert asked == [3, 7, 2]


def test_large_systems_leave_room_for_fewer_workers(eager, monkeypatch):
    monkeypatch.setattr(machine, "_memory", lambda: 8 * 2**30)
    with workers.running_job(3):
        own = workers.current_workers()
        own.expect(100, 100)
        own.make_room(2**20)
        assert own.pool.size == 2
        own.make_room(1.5 * 2**30)
        own.expect(100, 100)
        assert (own.cores, own.pool.size) == (2, 1)


def test_a_cancelled_task_lets_go_of_its_item_though_no_worker_comes():
    own, item = pool.ProcessPool(), np.zeros(3)
    future, held = own.submit(None, item), weakref.ref(item)
    del item
    assert held() is not None
    future.cancel()
    assert held() is None


def test_a_forked_script_can_write_maps_after_its_parent_has(field, tmp_path):
    (tmp_path / "supersecondary").symlink_to(ROOT)
    program = (
        "import os, signal, sys\n"
        "from supersecondary import engine\n"
        "engine.importgrid(sys.argv[1], 'parent.tif')\n"
        "if os.fork() == 0:\n"
        "    signal.alarm(60)\n"
        "    engine.importgrid(sys.argv[1], 'child.tif')\n"
        "    os._exit(0)\n"
        "sys.exit(os.wait()[1] != 0)\n"
    )
    subprocess.run([sys.executable, "-c", program, field.rasters[0]], cwd=tmp_path, check=True)
    np.testing.assert_array_equal(read_raster(tmp_path / "child.tif"), field.grids[0])


def test_a_killed_workers_tiles_are_done_again(field, eager):
    found = estimate(field, cores=2, feedback=Watching(lambda: eager[0].kill()))
    np.testing.assert_allclose(
        found.estimate.values, estimate(field, cores=1).estimate.values, 0, 1e-6
    )
    assert sum("uses one core" in text for text in found.warnings) == 1


@pytest.mark.parametrize("program", [None, "#!/bin/sh\necho not Python\nexit 3\n"])
def test_without_a_python_to_start_the_job_runs_on_one_core_and_says_so(
    field, eager, monkeypatch, tmp_path, program
):
    fake = tmp_path / "python3"
    fake.write_text(program or "")
    fake.chmod(0o755)
    monkeypatch.setattr(pool, "interpreters", lambda: [fake] if program else [])
    found = estimate(field, cores=2)
    assert np.isfinite(found.estimate.values).mean() > 0.99
    (said,) = (text for text in found.warnings if "uses one core" in text)
    assert ("exit code" if program else "no Python in") in said


@pytest.mark.parametrize("error", [engine.Cancelled, KeyboardInterrupt])
def test_cancel_and_errors_end_the_workers(field, eager, error):
    def fail():
        raise error

    with pytest.raises(error):
        estimate(field, cores=2, feedback=Watching(fail))
    assert [process.poll() is None for process in eager] == [False]


def test_a_busy_worker_ends_when_the_job_is_killed(tmp_path):
    """It holds a pipe open, which therefore ends only with it."""
    (tmp_path / "supersecondary").symlink_to(ROOT)
    os.mkfifo(tmp_path / "alive")
    (tmp_path / "endless.py").write_text(
        "def work(path, monitor):\n"
        "    with open(path, 'w') as pipe:\n"
        "        print('working', file=pipe, flush=True)\n"
        "        for _ in range(4 * 10**9): pass\n"
        "        print('finished', file=pipe)\n"
    )
    program = (
        "from endless import work\n"
        "from supersecondary.engine.parallel import parcel, pool\n"
        "own = pool.ProcessPool()\n"
        "own.grow(1)\n"
        "own.submit(parcel.packed(work), 'alive').result()\n"
    )
    job = subprocess.Popen([sys.executable, "-c", program], cwd=tmp_path)
    with job, open(tmp_path / "alive") as pipe:
        assert pipe.readline() == "working\n"
        job.kill()
        assert pipe.read() == ""


@pytest.mark.parametrize(
    ("platform", "running", "prefix", "python"),
    [
        ("win32", "bin/qgis-ltr-bin.exe", "apps/Python312", "apps/Python312/python.exe"),
        ("darwin", "MacOS/QGIS", "MacOS", "MacOS/bin/python3"),
        ("darwin", "MacOS/QGIS", "Frameworks", "MacOS/python"),
        ("linux", "bin/qgis_process", "", "bin/python{}.{}".format(*sys.version_info)),
    ],
)
def test_qgis_itself_is_never_taken_for_python(
    monkeypatch, tmp_path, platform, running, prefix, python
):
    for name in (running, python):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch(0o755)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        patch.setattr(sys, "executable", str(tmp_path / running))
        for name in ("exec_prefix", "base_exec_prefix"):
            patch.setattr(sys, name, str(tmp_path / prefix))
        found = machine.interpreters()
    assert found == [tmp_path / python]


def test_the_python_in_qgis_for_macos_is_told_its_home(monkeypatch):
    monkeypatch.delenv("PYTHONHOME", raising=False)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "darwin")
        assert "PYTHONHOME" not in pool._environment()
        patch.setattr(sys, "executable", "MacOS/QGIS")
        assert pool._environment()["PYTHONHOME"] == sys.base_prefix


def test_no_console_window_is_asked_for_on_windows(monkeypatch):
    given = {}

    def refuse(command, **options):
        given.update(options)
        raise OSError

    monkeypatch.setattr(subprocess, "CREATE_NO_WINDOW", 0x08000000, raising=False)
    monkeypatch.setattr(subprocess, "Popen", refuse)
    with pytest.raises(OSError):  # noqa: PT011
        pool._spawn(Path("python.exe"))
    assert given["creationflags"] == 0x08000000


@pytest.mark.parametrize(("text", "cores"), [("250000 100000", 3), ("max 100000", np.inf)])
def test_a_containers_quota_limits_the_cores(tmp_path, text, cores):
    (tmp_path / "cpu.max").write_text(text)
    assert machine._quota(tmp_path) == cores
    assert machine.usable_cores(1) == 1


@contextmanager
def thread_limits(rendering, processing):
    limits = {"qgis/max_threads": rendering, "Processing/Configuration/MAX_THREADS": processing}
    for setting, limit in limits.items():
        QgsSettings().setValue(setting, limit)
    try:
        yield
    finally:
        for setting in limits:
            QgsSettings().remove(setting)


def test_processing_follows_qgiss_settings_for_threads(run, scene, field, eager):
    inputs = scene.inputs | TYPED | {"SECONDARIES": field.rasters}
    for limits, started in (((8, 1), 0), ((2, -1), 1)):
        with thread_limits(*limits):
            run("cokrige", **inputs, ESTIMATE=scene.folder / f"{started}.tif")
        assert len(eager) == started
    alone, shared = (read_raster(scene.folder / f"{started}.tif") for started in (0, 1))
    np.testing.assert_allclose(shared, alone, 0, 1e-5)


@pytest.mark.parametrize("limit", [1, 3])
def test_the_panels_tasks_follow_them_too(provider, eager, limit):
    from supersecondary.plugin.state.tasks import Task

    with thread_limits(limit, 8):
        task = Task("", lambda _: workers.current_workers().cores, print, quiet=True)
    task.run()
    assert task.result == limit
