"""Hands out a job's pieces, a bounded number at a time, and gives their results in order."""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Generator, Iterable, Iterator
from concurrent.futures import Future, wait
from contextlib import closing
from itertools import islice
from typing import Any

from ..feedback import Monitor
from ..text.notes import Severity
from ..text.translation import tr
from .executors import on_executor
from .parcel import Work, packed
from .pool import ProcessPool
from .workers import current_workers

_PATIENCE_SECONDS = 0.05
# In seconds. Anything shorter than these is quicker to do than to send.
_SHORTEST_ITEM, _SHORTEST_ROUND = 0.003, 0.1
_WARMING_UP = 0.03


def in_parallel(
    work: Work, items: Iterable[Any], count: int, monitor: Monitor, rounds: float = 1
) -> Generator[Any, None, None]:
    """`work(item, monitor)` of each of about `count` items, which are taken only as needed.

    `rounds` is how many times this much work the job still has, which says if workers would pay.
    """
    workers, items, done = current_workers(), iter(items), 0

    def share(start: int, end: int) -> Monitor:
        return monitor.part(min(start / max(count, 1), 1), min(end / max(count, 1), 1))

    def expect(pace: float) -> None:
        if pace > _SHORTEST_ITEM and pace * count > _SHORTEST_ROUND:
            left = count * rounds - done
            workers.expect(pace * left, int(min(left, count)))

    if workers.executor is not None:
        rest = on_executor(workers.executor, work, items, monitor.check)
    else:
        spent = 0.0
        while not (workers.pool and workers.pool.size and count - done > 1):
            _say_if_failed(workers.pool, monitor)
            started = time.perf_counter()
            results = [work(item, share(done, done + 1)) for item in islice(items, 1)]
            if not results:
                return
            done, spent = done + 1, spent + time.perf_counter() - started
            # The first items also pay for what is done only once.
            expect(max(spent - _WARMING_UP, 0) / done)
            share(done, done).step(0)
            yield results.pop()
        rest = _beside_pool(workers.pool, work, items, monitor.without_progress())
    with closing(rest):
        started, first = time.perf_counter(), done
        for result in rest:
            done += 1
            expect((time.perf_counter() - started) / (done - first))
            share(done, done).step(0)
            yield result


def _beside_pool(
    pool: ProcessPool, work: Work, items: Iterator[Any], monitor: Monitor
) -> Generator[Any, None, None]:
    """This thread works too, on what no worker has begun, and on what one has failed at."""
    parcel = packed(work)
    pending: deque[list[Any]] = deque()
    try:
        while True:
            for item in islice(items, max(2 * pool.size + 2 - len(pending), 0)):
                pending.append([item, pool.submit(parcel, item)])
            if not pending:
                return
            item, future = pending[0]
            if future.done():
                pending.popleft()
                yield work(item, monitor) if future.exception() else future.result()
                _say_if_failed(pool, monitor)
            elif entry := next((entry for entry in pending if entry[1].cancel()), None):
                entry[1] = Future()
                entry[1].set_result(work(entry[0], monitor))
            else:
                wait([future], _PATIENCE_SECONDS)
                monitor.check()
    finally:
        for _, future in pending:
            future.cancel()


def _say_if_failed(pool: ProcessPool | None, monitor: Monitor) -> None:
    if pool is not None and pool.failure and not pool.size:
        text = tr(
            "This run uses one core, because its worker processes could not start or have "
            "stopped ({cause}). That makes it slower, and changes no result."
        )
        monitor.warn(text.format(cause=pool.failure), Severity.MINOR)
