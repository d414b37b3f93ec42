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


def measure(jobs: list[Job]) -> list[dict[str, Any]]:
    """For each job: seconds by the clock and of the processor, megabytes beyond QGIS itself, the
    longest wait for Cancel, both times at each percent, and the plugin's load time. The first
    also pays for importing SciPy.
    """
    done = subprocess.run(
        [sys.executable, __file__],
        input=json.dumps(jobs, default=str),
        env=os.environ | {"QT_QPA_PLATFORM": "offscreen"},
        capture_output=True,
        text=True,
    )
    if done.returncode:
        raise SystemExit(done.stderr)
    return list(json.loads(done.stdout.splitlines()[-1]))


def _megabytes() -> float:
    """This process's own peak; ru_maxrss would start from its parent's."""
    status = Path("/proc/self/status").read_text()
    return int(status.split("VmHWM:")[1].split()[0]) / 1024


def _serve(jobs: list[Job]) -> None:
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

    class Stopwatch(QgsProcessingFeedback):
        def __init__(self) -> None:
            super().__init__()
            self.start = self.asked = time.perf_counter()
            self.wait, self.errors = 0.0, ""
            self.reached: dict[int, tuple[float, float]] = {}
            self.processor = time.process_time()

        def isCanceled(self) -> bool:
            now = time.perf_counter()
            self.wait, self.asked = max(self.wait, now - self.asked), now
            both = now - self.start, time.process_time() - self.processor
            self.reached.setdefault(int(self.progress()), both)
            return False

        def reportError(self, text: str, fatal: bool = False) -> None:
            self.errors += text

    application = QgsApplication([], False)
    application.initQgis()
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
                "wait": watch.wait,
                "reached": watch.reached,
                "loading": loading,
                "outputs": outputs,
            }
        )
    print(json.dumps(results), flush=True)
    os._exit(0)  # QGIS may crash while Python tears it down


if __name__ == "__main__":
    _serve(json.load(sys.stdin))
