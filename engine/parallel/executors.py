"""A job's pieces on the caller's executor: threads, processes or a cluster."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Executor, Future, wait
from dataclasses import dataclass
from itertools import islice
from typing import Any

from ..errors import WorkerError
from ..text.translation import tr
from .parcel import Answer, Parcel, Task, Work, forget, packed, perform

_PATIENCE_SECONDS = 0.05


@dataclass
class _Flight:
    item: Any
    future: Future[Answer]
    answer: Answer | None = None


def on_executor(
    executor: Executor, work: Work, items: Iterator[Any], check: Callable[[], None]
) -> Generator[Any, None, None]:
    """An executor does not tell its size, so two items fly for each worker that has answered."""
    parcel = packed(work)
    workers: set[tuple[str, int, int]] = set()
    pending: deque[_Flight] = deque()

    def submit(item: Any, content: Parcel | None) -> Future[Answer]:
        try:
            return executor.submit(perform, Task(parcel.name, item, content))
        except Exception as error:
            raise _failure(error) from error

    try:
        while True:
            check()
            for item in islice(items, max(2 * len(workers) + 2 - len(pending), 0)):
                pending.append(_Flight(item, submit(item, None if workers else parcel)))
            if not pending:
                return
            flying = [flight for flight in pending if flight.answer is None]
            if pending[0].answer is None:
                wait([flight.future for flight in flying], _PATIENCE_SECONDS, FIRST_COMPLETED)
            for flight in (flight for flight in flying if flight.future.done()):
                try:
                    answer = flight.future.result()
                except (Exception, CancelledError) as error:
                    raise _failure(error) from error
                workers.add(answer.worker)
                if answer.done:
                    flight.answer = answer
                else:
                    flight.future = submit(flight.item, parcel)
            if (first := pending[0].answer) is not None:
                pending.popleft()
                yield first.result
    finally:
        for flight in pending:
            flight.future.cancel()
        forget(parcel.name)


def _failure(error: BaseException) -> WorkerError:
    text = tr(
        "The executor failed, and nothing was written: {cause}. Check that its workers are "
        "running, have memory to spare, and have this version of supersecondary installed."
    )
    return WorkerError(text.format(cause=f"{type(error).__name__}: {error}".rstrip(":. ")))
