"""The cores, or the executor, that the running job may use."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ..linalg.blas_threads import single_threaded_blas
from .machine import room_for, usable_cores

if TYPE_CHECKING:
    from .pool import ProcessPool

# Of work left, for each process that is started: about what starting one takes.
SECONDS_A_WORKER = 0.7


@dataclass
class Workers:
    """The job's own thread is one of the `cores`."""

    cores: int = 1
    executor: Executor | None = None
    pool: ProcessPool | None = field(default=None, init=False)

    def make_room(self, matrices: float) -> None:
        """Keeps to as many processes as can each hold this many more bytes."""
        self.cores = min(self.cores, room_for(matrices))
        if self.pool is not None:
            self.pool.shrink(self.cores - 1)

    def expect(self, seconds: float, pieces: int) -> None:
        """Starts as many processes as this much work on one core would repay."""
        count = min(self.cores - 1, pieces - 1, int(seconds / SECONDS_A_WORKER))
        if count > 0 and self.executor is None:
            from .pool import ProcessPool

            self.pool = self.pool or ProcessPool()
            self.pool.grow(count)


_current: ContextVar[Workers | None] = ContextVar("workers", default=None)


def current_workers() -> Workers:
    """One core, outside a job and inside a worker."""
    return _current.get() or Workers()


@contextmanager
def running_job(cores: int | None = None, executor: Executor | None = None) -> Iterator[None]:
    """On all cores, or at most `cores`. However it ends, no process of its own is left."""
    workers = Workers(usable_cores(cores), executor)
    token = _current.set(workers)
    try:
        with single_threaded_blas():
            yield
    finally:
        _current.reset(token)
        if workers.pool is not None:
            workers.pool.close()
