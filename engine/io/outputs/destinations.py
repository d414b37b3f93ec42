"""Where a job's outputs go. Their keys are the names of the Processing outputs."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Protocol

import numpy as np

from ...arrays import Array
from ...feedback import Monitor
from ...geometry.lattice import Window
from ..grid import Grid
from ..rasters.backend import SOFTWARE
from ..rasters.grid_map import GridMap
from .containers import refuse_other_contents
from .raster_output import output_driver, raster_output
from .result_table import ResultTable
from .staging import Staging

# Makes a report's HTML, given the command that repeats the run.
Render = Callable[[str, Monitor], str]


class BandWriter(Protocol):
    def write(self, band: int, window: Window, values: Array) -> None: ...


class Destinations:
    """Each output goes to its file, is kept in memory, or is not made.

    The files appear together when `staging` ends. Tables are kept here; a caller that can write
    them overrides `table`.
    """

    def __init__(
        self,
        staging: Staging | None = None,
        files: Mapping[str, str | os.PathLike[str]] | None = None,
        in_memory: Collection[str] = (),
        command: str = "",
    ) -> None:
        self.staging, self.command = staging or Staging(), command
        self.files, self.in_memory = dict(files or {}), set(in_memory)
        self.written: dict[str, str] = {}
        self.maps: dict[str, GridMap] = {}
        self.tables: dict[str, ResultTable] = {}
        self.render_report: Render | None = None
        self.staging.reserve(self.files.values())

    def wants(self, key: str) -> bool:
        return key in self.files or key in self.in_memory

    def wanted_rasters(self, keys: Iterable[str]) -> list[str]:
        """Ask early: a file of an unfit format then fails before the work."""
        wanted = list(filter(self.wants, keys))
        for key in self.files.keys() & wanted:
            output_driver(self.files[key])
            refuse_other_contents(Path(self.files[key]), raster=True)
        return wanted

    def add_files(self, files: Mapping[str, str | os.PathLike[str]]) -> None:
        """Outputs whose paths the job works out itself."""
        self.files.update(files)
        self.staging.reserve(self.files.values())

    def omit(self, key: str) -> None:
        """An output that turns out to have no content."""
        self.files.pop(key, None)
        self.in_memory.discard(key)

    @contextmanager
    def raster(
        self, key: str, grid: Grid, names: Sequence[str], tags: Mapping[str, str], monitor: Monitor
    ) -> Iterator[BandWriter]:
        tags = {"SOFTWARE": SOFTWARE, **tags}
        if key in self.files:
            with raster_output(self.files[key], grid, names, tags, self.staging, monitor) as output:
                yield output
            self.written[key] = os.fspath(self.files[key])
        else:
            bands = np.full((len(names), *grid.window.shape), np.nan, np.float32)
            self.maps[key] = GridMap(bands, grid, tuple(names), tags)
            yield self.maps[key]

    def table(self, key: str, table: ResultTable, monitor: Monitor) -> None:
        self.tables[key] = table

    def text(self, key: str, text: str) -> None:
        if key in self.files:
            self.staging.write_text(self.files[key], text)
            self.written[key] = os.fspath(self.files[key])

    def report(self, render: Render, monitor: Monitor) -> None:
        """Drawn now only for a file, since that takes seconds."""
        self.render_report = render
        if "REPORT" in self.files:
            monitor.step(0)
            self.text("REPORT", render(self.command, monitor))
