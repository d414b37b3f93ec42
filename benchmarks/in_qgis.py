"""Runs algorithms in a fresh QGIS process, and measures them there."""

from __future__ import annotations

import importlib.util
import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
Job = tuple[str, dict[str, Any]]


def measure(jobs: list[Job], cores: int = -1) -> list[dict[str, Any]]:
    """For each job: seconds by the clock and of this process's processor, megabytes beyond QGIS
    itself and of the largest worker, the longest wait for Cancel, both times at each percent, and
    the plugin's load time. The first also pays for importing SciPy.

    `cores` is QGIS's setting for threads; -1 allows all.
    """
    done = subprocess.run(
        [sys.executable, __file__, str(cores)],
        input=json.dumps(jobs, default=str),
        env=os.environ | {"QT_QPA_PLATFORM": "offscreen"},
        capture_output=True,
        text=True,
    )
    if done.returncode:
        raise SystemExit(done.stderr)
    return list(json.loads(done.stdout.splitlines()[-1]))


def _megabytes(process: str = "self") -> float:
    """Its own peak; ru_maxrss would start from its parent's."""
    status = Path(f"/proc/{process}/status").read_text()
    return int(status.split("VmHWM:")[1].split()[0]) / 1024


def _largest_worker() -> float:
    try:
        lists = Path("/proc/self/task").glob("*/children")
        children = " ".join(path.read_text() for path in lists).split()
        # Until it has become Python, a child shows its parent's memory.
        workers = [n for n in children if b"worker_main" in Path(f"/proc/{n}/cmdline").read_bytes()]
        return max(map(_megabytes, workers), default=0.0)
    except (OSError, IndexError):  # one has just ended
        return 0.0


def _serve(jobs: list[Job], cores: int) -> None:
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

    class Stopwatch(QgsProcessingFeedback):
        def __init__(self) -> None:
            super().__init__()
            self.start = self.asked = time.perf_counter()
            self.wait, self.worker, self.errors = 0.0, 0.0, ""
            self.reached: dict[int, tuple[float, float]] = {}
            self.processor = time.process_time()

        def isCanceled(self) -> bool:
            now = time.perf_counter()
            self.wait, self.asked = max(self.wait, now - self.asked), now
            both = now - self.start, time.process_time() - self.processor
            if int(self.progress()) not in self.reached:
                self.reached[int(self.progress())] = both
                self.worker = max(self.worker, _largest_worker())
            return False

        def reportError(self, text: str, fatal: bool = False) -> None:
            self.errors += text

    application = QgsApplication([], False)
    application.initQgis()
    application.setMaxThreads(cores)
    base, start = _megabytes(), time.perf_counter()
    spec: Any = importlib.util.spec_from_file_location("supersecondary", ROOT / "__init__.py")
    package = sys.modules["supersecondary"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    plugin = package.classFactory(None)
    plugin.initProcessing()
    loading, results = time.perf_counter() - start, []
    for name, parameters in jobs:
        algorithm, watch = plugin.provider.algorithm(name), Stopwatch()
        outputs, succeeded = algorithm.run(parameters, QgsProcessingContext(), watch)
        if not succeeded:
            raise SystemExit(watch.errors)
        results.append(
            {
                "seconds": time.perf_counter() - watch.start,
                "processor": time.process_time() - watch.processor,
                "megabytes": _megabytes() - base,
                "worker": watch.worker,
                "wait": watch.wait,
                "reached": watch.reached,
                "loading": loading,
                "outputs": outputs,
            }
        )
    print(json.dumps(results), flush=True)
    os._exit(0)  # QGIS may crash while Python tears it down


if __name__ == "__main__":
    _serve(json.load(sys.stdin), int(sys.argv[1]))
