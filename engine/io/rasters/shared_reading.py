"""Work on windows of a stack, by workers that read the rasters themselves where they can.

A worker first shows that it sees what the job sees. Where it cannot, as with rasters in memory or
a project's own datum transformation, the job reads each window and sends it along.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Generator, Iterable
from contextlib import ExitStack, closing
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ...arrays import Array
from ...errors import SuperSecondaryError
from ...feedback import Monitor
from ...geometry.lattice import Window
from ...parallel.dispatch import in_parallel
from ...parallel.workers import current_workers
from ...text.credentials import without_secrets
from ...text.notes import Severity
from ...text.translation import tr
from .source import Raster, Source
from .stack import Stack, open_stack

Read = Callable[[Stack, Any, Monitor], Any]
Compute = Callable[[Any, Monitor], Any]
_PROBES, _PROBE_SIDE = ((0.5, 0.5), (0.25, 0.7)), 24
_REMOTE = re.compile(r"/vsi(?!zip|tar|gzip|7z|rar|subfile)|://")
_SIDECARS = ".aux.xml", ".ovr"


class _Fed:
    """What the job has read for an item."""

    def __init__(self, data: Any) -> None:
        self.data = data


class _OtherData(SuperSecondaryError):
    """A worker does not see what the job sees. It has no text, as a worker cannot translate."""


class _Outcome:
    """`said` holds the notes of a worker's reading, and `obstacle` why it could not read."""

    def __init__(
        self, item: Any, result: Any, said: Iterable[str] = (), obstacle: str | None = None
    ) -> None:
        self.item, self.result, self.said, self.obstacle = item, result, set(said), obstacle


class _JobSide:
    def __init__(self, stack: Stack, read: Read, compute: Compute) -> None:
        self.stack, self.read, self.compute = stack, read, compute
        self.feeding = not all(_within_reach(layer.aligned.source) for layer in stack.every_layer)

    def __call__(self, item: Any, monitor: Monitor) -> _Outcome:
        data = item.data if isinstance(item, _Fed) else self.read(self.stack, item, monitor)
        return _Outcome(None, self.compute(data, monitor))

    def __reduce__(self) -> tuple[Any, ...]:
        return _WorkerSide, (self.read, self.compute, None if self.feeding else _Recipe(self.stack))


class _Recipe:
    """How to open a stack elsewhere, and what must then be seen."""

    def __init__(self, stack: Stack) -> None:
        self.rasters = replace(stack.rasters, reference=None).changed(_from_anywhere)
        self.grid, self.marks = stack.grid, _marks(stack)

    def open(self, files: ExitStack, monitor: Monitor) -> Stack:
        stack = files.enter_context(open_stack(self.rasters, monitor, self.grid))
        marks = _marks(stack)
        if marks.shape != self.marks.shape or not np.allclose(marks, self.marks, 1e-9, 0, True):
            raise _OtherData
        return stack


class _WorkerSide:
    def __init__(self, read: Read, compute: Compute, recipe: _Recipe | None) -> None:
        self._read, self._compute, self._recipe = read, compute, recipe
        self._files, self._notes = ExitStack(), Monitor()

    @cached_property
    def _stack(self) -> Stack:
        if self._recipe is None:
            raise _OtherData
        stack = self._recipe.open(self._files, self._notes)
        self._notes.notes.clear()  # the job said the same when it opened its own
        return stack

    def __call__(self, item: Any, monitor: Monitor) -> _Outcome:
        if isinstance(item, _Fed):
            return _Outcome(None, self._compute(item.data, monitor))
        try:
            stack, known = self._stack, len(self._notes.notes)
            data = self._read(stack, item, monitor)
        except SuperSecondaryError as error:
            return _Outcome(item, None, obstacle=str(error))
        said = [note.text for note in self._notes.notes[known:]]
        return _Outcome(item if said else None, self._compute(data, monitor), said)

    def close(self) -> None:
        self._files.close()


def over_stack(
    stack: Stack,
    read: Read,
    compute: Compute,
    items: Iterable[Any],
    count: int,
    monitor: Monitor,
    rounds: float = 1,
) -> Generator[Any, None, None]:
    """`compute(read(stack, item))` of each item, in order. See `in_parallel`."""
    work, here = _JobSide(stack, read, compute), monitor.without_progress()
    heard: set[str] = set()
    sent = (_Fed(read(stack, item, here)) if work.feeding else item for item in items)
    with closing(in_parallel(work, sent, count, monitor, rounds)) as outcomes:
        for outcome in outcomes:
            if outcome.obstacle is not None:
                # If the raster itself is at fault, this says so in the user's language.
                found = work(outcome.item, here).result
                if not work.feeding:
                    _say_fed(outcome.obstacle, monitor)
                work.feeding = True
                yield found
                continue
            if outcome.said - heard:
                heard |= outcome.said
                read(stack, outcome.item, here)  # and so does this, of what reading found
            yield outcome.result


def _say_fed(cause: str, monitor: Monitor) -> None:
    cause = cause or tr("they find other files, values or positions")
    text = tr(
        "The workers cannot read the rasters as this run does ({cause}), so it reads for them, "
        "which is slower."
    ).format(cause=without_secrets(cause).rstrip("."))
    if current_workers().executor is None:
        monitor.info(text)
    else:
        remedy = tr("Give paths that mean the same files on every machine.")
        monitor.warn(f"{text} {remedy}", Severity.MINOR)


def _within_reach(source: Source) -> bool:
    """The job's own workers stay off the network: they lack its proxy and its passwords."""
    names = map(str, (source.raster.source, *source.info.files))
    remote = not source.info.files or any(map(_REMOTE.search, names))
    return source.is_streamed and (current_workers().executor is not None or not remote)


def _from_anywhere(raster: Raster) -> Raster:
    path = os.fspath(raster.source)  # type: ignore[arg-type]
    return replace(raster, source=os.path.abspath(path) if os.path.exists(path) else path)


def _marks(stack: Stack) -> Array:
    """Of each layer: its files' sizes and times, where the grid lies in it, and a few values."""
    grid, marks = stack.grid, [np.empty(0)]
    corners = (np.array(_PROBES) * grid.window.shape).astype(int).tolist()
    windows = [
        Window(row, column, _PROBE_SIDE, _PROBE_SIDE).intersection(grid.window)
        for row, column in corners
    ]
    for layer in stack.every_layer:
        values = [layer.read(window).ravel() for window in windows]
        info = layer.aligned.source.info
        band, own = info.bands[layer.band], [f for f in info.files if not f.endswith(_SIDECARS)]
        files = [
            (each.st_size, each.st_mtime) for each in map(os.stat, filter(os.path.isfile, own))
        ]
        meaning = np.array([band.scale, band.offset, band.nodata], float)
        marks += [np.ravel(files), meaning, layer.aligned.placing, *values]
    return np.concatenate(marks)
