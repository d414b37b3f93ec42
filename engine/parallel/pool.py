"""The job's own worker processes.

They are started afresh, never forked, and without `multiprocessing`, which would run QGIS's own
program or import the user's script again. Each is served by a thread, through its pipes.
"""

from __future__ import annotations

import os
import queue
import subprocess  # nosec B404 # starts only Python, with this package's own program
import sys
import threading
from concurrent.futures import Future
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..text.translation import tr
from . import worker_main
from .machine import interpreters, runs_as_python
from .parcel import Answer, Parcel, Task
from .worker_main import GREETING, receive, send

_START_SECONDS = 60
_ONE_THREAD = "OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"


class WorkerFailure(Exception):
    """Its text is the cause."""


class ProcessPool:
    """`size` counts the workers that are running or starting. `failure` says why one is not."""

    def __init__(self) -> None:
        self.size, self.failure = 0, ""
        self._tasks: queue.SimpleQueue[tuple[Future[Any], list[Any]] | None] = queue.SimpleQueue()
        self._lock, self._closed = threading.Lock(), False
        self._processes: list[subprocess.Popen[bytes]] = []
        self._threads: list[threading.Thread] = []

    def grow(self, count: int) -> None:
        """To this many, without waiting for them. Once one has failed, no more are tried."""
        with self._lock:
            while self.size < count and not self.failure:
                self.size += 1
                thread = threading.Thread(target=self._serve, args=[_setting()], daemon=True)
                self._threads.append(thread)
                thread.start()

    def shrink(self, count: int) -> None:
        with self._lock:
            while self.size > count:
                self.size -= 1
                self._tasks.put(None)

    def submit(self, parcel: Parcel, item: Any) -> Future[Any]:
        """Until a worker has taken it, the future can be cancelled."""
        future: Future[Any] = Future()
        # A cancelled task stays in the queue until a worker comes, but its item must not.
        load = [parcel, item]
        future.add_done_callback(lambda _: load.clear())
        self._tasks.put((future, load))
        return future

    def close(self) -> None:
        with self._lock:
            self._closed = True
        for process in self._processes:
            process.kill()
        for _ in self._threads:
            self._tasks.put(None)
        for thread in self._threads:
            thread.join(5)

    def _serve(self, setting: dict[str, Any]) -> None:
        process, future = None, None
        try:
            process = self._start(setting)
            while task := self._tasks.get():
                if task[0].set_running_or_notify_cancel():
                    future = task[0]
                    future.set_result(_result(process, *task[1]))
                task = future = None  # which frees the result
        except Exception as error:
            with self._lock:
                self.size, self.failure = max(self.size - 1, 0), str(error) or type(error).__name__
            if future is not None:
                future.set_exception(error)
        finally:
            if process is not None:
                _end(process)

    def _start(self, setting: dict[str, Any]) -> subprocess.Popen[bytes]:
        causes = []
        for python in interpreters():
            try:
                if self._closed:
                    break
                # Outside the lock: on Windows a start can be slow, and Cancel would wait for all.
                process = _spawn(python)
                with self._lock:
                    self._processes.append(process)
                    if self._closed:
                        process.kill()
                _greet(process, setting)
                return process
            except (OSError, WorkerFailure) as error:
                causes.append(str(error))
        missing = tr("no Python in {folder}").format(folder=sys.exec_prefix)
        raise WorkerFailure(causes[0] if causes else missing)


def _setting() -> dict[str, Any]:
    package, osr = __name__.rsplit(".", 3)[0], sys.modules.get("osgeo.osr")
    return {
        "python": tuple(sys.version_info[:2]),
        "path": list(map(str, sys.path)),
        "package": package,
        "file": str(Path(__file__).resolve().parents[2] / "__init__.py"),
        "hosted": "qgis.core" in sys.modules or "osgeo.gdal" in sys.modules,
        # QGIS sets these in its own process only. On macOS, PROJ finds nothing without them.
        "proj": osr.GetPROJSearchPaths() if osr else None,
    }


def _environment() -> dict[str, str]:
    found = os.environ | dict.fromkeys(_ONE_THREAD, "1")
    if sys.platform == "darwin" and not runs_as_python():
        found.setdefault("PYTHONHOME", sys.base_prefix)
    return found


def _spawn(python: Path) -> subprocess.Popen[bytes]:
    process = subprocess.Popen(  # nosec B603 # no shell, and no text of the user's
        [str(python), worker_main.__file__],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=_environment(),
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
    if sys.platform == "linux":
        import fcntl

        # F_SETPIPE_SZ. Each refill of a pipe must wait for Python's lock, so fewer are quicker.
        for pipe in filter(None, (process.stdin, process.stdout)):
            with suppress(OSError):
                fcntl.fcntl(pipe, 1031, 2**20)
    return process


def _greet(process: Any, setting: dict[str, Any]) -> None:
    patience = threading.Timer(_START_SECONDS, process.kill)
    patience.daemon = True
    patience.start()
    try:
        _ask(process, setting, greeting=True)
    except WorkerFailure:
        _end(process)
        raise
    finally:
        patience.cancel()


def _result(process: Any, parcel: Parcel, item: Any) -> Any:
    answer: Answer = _ask(process, Task(parcel.name, item))
    return (answer if answer.done else _ask(process, Task(parcel.name, item, parcel))).result


def _ask(process: Any, message: Any, greeting: bool = False) -> Any:
    try:
        send(process.stdin, message)
        while greeting and process.stdout.readline() not in (GREETING, b""):
            continue
        answer = receive(process.stdout)
    except (OSError, EOFError) as error:
        _end(process)
        ending = tr("exit code {code}").format(code=process.returncode)
        raise WorkerFailure(f"{process.args[0]}: {ending}") from error
    if isinstance(answer, str):
        raise WorkerFailure(answer)
    return answer


def _end(process: Any) -> None:
    process.kill()
    process.wait()
    for pipe in (process.stdin, process.stdout):
        with suppress(OSError):
            pipe.close()
