import ctypes
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from supersecondary.engine.linalg import blas_threads
from support import ROOT

# The first import happens in the worker, as when a job is the first thing that a user runs.
ON_A_SMALL_STACK = """
import os, sys, threading, numpy, scipy.linalg

def work():
    import pkgutil, supersecondary.engine as engine
    for found in pkgutil.walk_packages(engine.__path__, "supersecondary.engine."):
        if ".io." not in found.name:
            __import__(found.name)
    x, y = numpy.random.default_rng(0).uniform(0, 500, (2, 150)) + [[430_000], [5_699_450]]
    values = numpy.sin(x / 90) + numpy.cos(y / 70)
    engine.cokrige(x, y, values, sys.argv[1:], {"estimate": "e.tif"}, variogram="1 Exp(300)")
    print("mapped", flush=True)

threading.stack_size(512 * 1024)
worker = threading.Thread(target=work)
worker.start()
worker.join()
os._exit(0)  # GDAL may still be clearing the thread's data, and would race with its own exit
"""


def test_a_job_runs_on_the_stack_of_a_macos_worker_thread(scene):
    (scene.folder / "supersecondary").symlink_to(ROOT)
    done = subprocess.run(
        [sys.executable, "-c", ON_A_SMALL_STACK, *scene.rasters],
        cwd=scene.folder,
        env={**os.environ, "OPENBLAS_NUM_THREADS": "2"},
        capture_output=True,
        text=True,
    )
    assert (done.returncode, done.stdout) == (0, "mapped\n"), done.stderr


class Kernel:
    """The two calls of kernel32 that list a process's libraries, answered from Linux's list."""

    def __init__(self, name):
        lines = Path("/proc/self/maps").read_text().splitlines()
        self.paths = sorted({line.split()[-1] for line in lines if ".so" in line})

    def K32EnumProcessModules(self, process, handles, room, size):
        handles[: len(self.paths)] = range(1, len(self.paths) + 1)
        size._obj.value = len(self.paths) * ctypes.sizeof(ctypes.c_void_p)

    def GetModuleFileNameW(self, handle, path, room):
        path.value = self.paths[handle.value - 1].replace("/", "\\")
        return len(path.value)


@pytest.mark.skipif(sys.platform != "linux", reason="it imitates Windows with /proc")
def test_the_blas_is_found_where_names_are_not_looked_up_in_dependencies(monkeypatch):
    controls = blas_threads._controls()
    if not controls:
        pytest.skip("no OpenBLAS here")
    load = ctypes.CDLL

    def own_names_only(path):
        path = path.replace("\\", "/")
        return load(path) if "openblas" in Path(path).name else SimpleNamespace()

    monkeypatch.setattr(ctypes, "WinDLL", Kernel, raising=False)
    monkeypatch.setattr(ctypes, "CDLL", own_names_only)
    monkeypatch.setattr(blas_threads, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(blas_threads, "_controls", blas_threads._controls.__wrapped__)
    before = [get() for get, _ in controls]
    for _, set_count in controls:
        set_count(2)
    with blas_threads.single_threaded_blas():
        during = {get() for get, _ in controls}
    after = {get() for get, _ in controls}
    for (_, set_count), count in zip(controls, before):
        set_count(count)
    assert (during, after) == ({1}, {2})
