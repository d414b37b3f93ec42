"""The program of a worker process. It reads tasks from its input, and ends when that closes.

It is run by its path, before the package can be imported, and so imports none of it at the top.
"""

from __future__ import annotations

import importlib
import importlib.util
import os
import pickle  # nosec B403 # only over pipes to the process that started this one
import queue
import signal
import sys
import threading
from typing import IO, Any

# Whatever Python's start-up printed comes before this line.
GREETING = b"supersecondary worker\n"


def send(pipe: IO[bytes], message: Any) -> None:
    pipe.write(pickle.dumps(message, 5))
    pipe.flush()


def receive(pipe: IO[bytes]) -> Any:
    return pickle.load(pipe)  # nosec B301 # a pipe between a job and its own worker


def _own_pipes() -> tuple[IO[bytes], IO[bytes]]:
    """Out of reach of what libraries print. On Windows, loading one also waits on a busy stdin."""
    pipes = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nowhere = os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, 0)
    os.dup2(nowhere, 1)
    return pipes


def _load(setting: dict[str, Any]) -> Any:
    """The package, under the name that it has in the job's process."""
    if tuple(sys.version_info[:2]) != setting["python"]:
        raise RuntimeError(f"{sys.executable}: Python {sys.version.split()[0]}")
    sys.path[:] = setting["path"]
    if sys.platform == "win32":
        for folder in os.environ.get("PATH", "").split(os.pathsep):
            if os.path.isabs(folder) and os.path.isdir(folder):
                os.add_dll_directory(folder)
    name = setting["package"]
    spec: Any = importlib.util.spec_from_file_location(name, setting["file"])
    package = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    if setting["hosted"] and importlib.util.find_spec("osgeo"):
        importlib.import_module("osgeo.gdal")  # so that it picks the same raster library
    importlib.import_module(f"{name}.engine.io.rasters.backend").backend()
    if setting["proj"]:
        importlib.import_module("osgeo.osr").SetPROJSearchPaths(setting["proj"])
    # Now, while the job may still be fitting.
    importlib.import_module(f"{name}.engine.mapping.estimates")
    return importlib.import_module(f"{name}.engine.parallel.parcel").perform


def _listen(pipe: IO[bytes], tasks: queue.SimpleQueue[Any]) -> None:
    """In a thread, so that a busy worker too ends at once if the job's process dies."""
    try:
        while True:
            tasks.put(receive(pipe))
    finally:
        os._exit(0)


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the job decides what Ctrl+C ends
    source, sink = _own_pipes()
    sink.write(b"\n" + GREETING)
    try:
        perform = _load(receive(source))
    except Exception as error:
        send(sink, f"{type(error).__name__}: {error}")
        return
    send(sink, None)
    tasks: queue.SimpleQueue[Any] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(source, tasks), daemon=True).start()
    while True:
        try:
            send(sink, perform(tasks.get()))
        except Exception as error:
            send(sink, f"{type(error).__name__}: {error}")


if __name__ == "__main__":
    main()
