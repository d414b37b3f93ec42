"""How many processes this machine has room for, and the Python that they can run."""

from __future__ import annotations

import ctypes
import math
import os
import sys
from pathlib import Path

# Workers may take half of the memory, at this much each beside their largest matrices.
_WORKER_BYTES = 350 * 2**20
# Linux's limit on a container, in its two layouts: the time allowed, then the period.
_QUOTAS = (["cpu.max"], ["cpu/cpu.cfs_quota_us", "cpu/cpu.cfs_period_us"])


def usable_cores(limit: int | None = None) -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return max(int(min(cores or 1, limit or math.inf, _quota(), room_for(0))), 1)


def room_for(matrices: float) -> int:
    """How many processes fit, if each also holds this many bytes."""
    return max(int(_memory() / 2 / (_WORKER_BYTES + matrices)), 1)


def _quota(root: Path = Path("/sys/fs/cgroup")) -> float:
    for names in _QUOTAS:
        try:
            time, period = " ".join((root / name).read_text() for name in names).split()
            return math.ceil(int(time) / int(period)) if int(time) > 0 else math.inf
        except (OSError, ValueError):  # no such file, or "max"
            continue
    return math.inf


def _memory() -> int:
    if sys.platform == "win32":
        status = (ctypes.c_uint64 * 8)(64)  # MEMORYSTATUSEX: its size, then the total
        ctypes.WinDLL("kernel32").GlobalMemoryStatusEx(status)
        return int(status[1]) or sys.maxsize
    try:
        return os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    except (OSError, ValueError):
        return sys.maxsize


def runs_as_python() -> bool:
    """Inside QGIS for Windows and macOS, `sys.executable` is QGIS, and must not be started."""
    return Path(sys.executable or "").name.lower().startswith(("python", "pypy"))


def interpreters() -> list[Path]:
    """Those that may be this process's own Python, likeliest first."""
    running, version = Path(sys.executable or ""), "{}.{}".format(*sys.version_info)
    found = [running] if runs_as_python() else []
    prefixes = [Path(sys.exec_prefix), Path(sys.base_exec_prefix)]
    folders = [each / part for each in prefixes for part in ("", "bin")]
    if sys.executable:
        folders += [running.parent, running.parent / "bin"]
    names = [f"python{version}", "python3", "python"]
    if sys.platform == "win32":
        names = ["python.exe", "python3.exe"]
    found += [folder / name for folder in folders for name in names]
    return [path for path in dict.fromkeys(found) if path.is_file() and os.access(path, os.X_OK)]
