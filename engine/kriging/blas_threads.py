"""Holds OpenBLAS to one thread while a job runs.

Its threads gain nothing on these small matrices, and spin badly when another core is busy. The
environment cannot set their number, as QGIS has loaded NumPy already, so the library is asked
directly. Any other BLAS is left as it is.
"""

from __future__ import annotations

import ctypes
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from numpy.linalg import _umath_linalg  # type: ignore[attr-defined]
from scipy.linalg import cython_blas

_lock = threading.Lock()
_former: list[list[int]] = []


@lru_cache(1)
def _controls() -> list[tuple[Any, Any]]:
    """The getter and the setter of NumPy's OpenBLAS, and of SciPy's."""
    names = [f"{a}openblas_{{}}_num_threads{b}" for a in ("", "scipy_") for b in ("", "64_")]
    found = []
    for module in (_umath_linalg, cython_blas):
        try:
            library = ctypes.CDLL(module.__file__)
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
