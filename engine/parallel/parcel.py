"""Work as it travels, and as a worker keeps it: the model is sent once, and then only named."""

from __future__ import annotations

import os
import pickle  # nosec B403 # only this job's own objects, to and from its own workers
import platform
import threading
import uuid
from collections import OrderedDict
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from ..feedback import Monitor
from ..linalg.blas_threads import single_threaded_blas
from ..version import read_version

# A pure, picklable function of one item. It may have a `close`, which a worker calls on its copy.
Work = Callable[[Any, Monitor], Any]

_MOST_KEPT, _IDLE_SECONDS = 3, 10.0


@dataclass(frozen=True)
class Parcel:
    name: str
    version: str
    content: bytes = field(repr=False)


def packed(work: Work) -> Parcel:
    return Parcel(uuid.uuid4().hex, read_version(), pickle.dumps(work, 5))


class Task:
    """One item of the work of that name. No dataclass or tuple: Dask would take those apart."""

    def __init__(self, name: str, item: Any, parcel: Parcel | None = None) -> None:
        self.name, self.item, self.parcel = name, item, parcel


class Answer:
    """Unless `done`, the worker lacks the parcel, and the task must come again with it."""

    def __init__(self, done: bool, result: Any = None) -> None:
        self.done, self.result = done, result
        self.worker = platform.node(), os.getpid(), threading.get_ident()


@dataclass
class _Kept:
    """Each thread takes a copy of its own, as buffers and open rasters cannot be shared."""

    content: bytes
    idle: list[Work] = field(default_factory=list)


_lock = threading.RLock()
_kept: OrderedDict[str, _Kept] = OrderedDict()
_timers: dict[str, threading.Timer] = {}


def perform(task: Task) -> Answer:
    if task.parcel is not None and task.parcel.version != read_version():
        raise RuntimeError(f"supersecondary {read_version()} != {task.parcel.version}")
    with _lock:
        if task.parcel is not None:
            _kept.setdefault(task.name, _Kept(task.parcel.content))
        kept = _kept.get(task.name)
        if kept is None:
            return Answer(False)
        _kept.move_to_end(task.name)
        if task.name in _timers:
            _timers.pop(task.name).cancel()
        for name in list(_kept)[:-_MOST_KEPT]:
            forget(name)
        work = kept.idle.pop() if kept.idle else None
    if work is None:
        work = pickle.loads(kept.content)  # nosec B301 # from the caller of this very function
    try:
        with single_threaded_blas():
            return Answer(True, work(task.item, Monitor()))
    finally:
        _put_back(task.name, kept, work)


def _put_back(name: str, kept: _Kept, work: Work) -> None:
    """Nobody tells an executor's worker that a job has ended, so it lets go when none comes."""
    with _lock:
        if _kept.get(name) is not kept:
            _close(work)
            return
        kept.idle.append(work)
        if name in _timers:
            _timers[name].cancel()
        timer = _timers[name] = threading.Timer(_IDLE_SECONDS, forget, [name])
        timer.daemon = True
        timer.start()


def forget(name: str) -> None:
    """In this process."""
    with _lock:
        if name in _timers:
            _timers.pop(name).cancel()
        for work in _kept.pop(name, _Kept(b"")).idle:
            _close(work)


def _close(work: Work) -> None:
    if hasattr(work, "close"):
        work.close()
