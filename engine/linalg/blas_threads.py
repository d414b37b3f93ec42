"""Holds OpenBLAS to one thread while a job runs.

Its threads gain nothing on these small matrices, and spin badly when another core is busy. Its
threaded routines also overflow the 512 KB stack of a Qt worker on macOS. The environment cannot set
their number, as QGIS has loaded NumPy already, so the library is asked directly. Any other BLAS is
left as it is.
"""

from __future__ import annotations

import ctypes
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from numpy.linalg import _umath_linalg  # type: ignore[attr-defined]
from scipy.linalg import cython_blas

_lock = threading.Lock()
_former: list[list[int]] = []


def _libraries() -> list[str]:
    """Files through which a BLAS's functions can be found."""
    if sys.platform != "win32":
        return [_umath_linalg.__file__, cython_blas.__file__]
    # Windows does not look a name up in a library's dependencies, so the BLAS itself is needed.
    return [path for path in _loaded_on_windows() if "blas" in path.rpartition("\\")[2].lower()]


def _loaded_on_windows() -> list[str]:
    kernel = ctypes.WinDLL("kernel32")  # type: ignore[attr-defined]
    handles, size = (ctypes.c_void_p * 8192)(), ctypes.c_uint32()
    this_process = ctypes.c_void_p(-1)
    kernel.K32EnumProcessModules(this_process, handles, ctypes.sizeof(handles), ctypes.byref(size))
    path, paths = ctypes.create_unicode_buffer(32_768), []
    for handle in handles[: size.value // ctypes.sizeof(ctypes.c_void_p)]:
        if kernel.GetModuleFileNameW(ctypes.c_void_p(handle), path, len(path)):
            paths.append(path.value)
    return paths


@lru_cache(1)
def _controls() -> list[tuple[Any, Any]]:
    """The getter and the setter of NumPy's OpenBLAS, and of SciPy's."""
    names = [f"{a}openblas_{{}}_num_threads{b}" for a in ("", "scipy_") for b in ("", "64_")]
    found = []
    for path in _libraries():
        try:
            library = ctypes.CDLL(path)
        except OSError:
            continue
        known = [name for name in names if hasattr(library, name.format("set"))]
        found += [(library[name.format("get")], library[name.format("set")]) for name in known]
    return found


@contextmanager
def single_threaded_blas() -> Iterator[None]:
    with _lock:
        _former.append([get() for get, _ in _controls()])
        for _, set_count in _controls():
            set_count(1)
    try:
        yield
    finally:
        with _lock:
            for (_, set_count), count in zip(_controls(), _former.pop()):
                set_count(count)
