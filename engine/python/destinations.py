"""Where a Python function's outputs go: to files, or into its result."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Array
from ..feedback import Monitor
from ..io.grid import Grid
from ..io.outputs.destinations import BandWriter, Destinations, Render
from ..io.outputs.result_table import JoinedTable, LineTable, PointTable, ResultTable
from ..io.outputs.staging import Staging
from ..text.notes import gathered
from . import checks
from .argument_names import Rewording
from .features import Features, distinct_columns, plain_column
from .map import refuse_large_maps
from .output_paths import MAP, TABLE
from .results import Document, Report, result_map
from .table import table_of
from .vector_files import table_driver, write_table


class ResultDestinations(Destinations):
    """`made` holds the outputs by their Python names.

    `sources` are the inputs that tables may join, and `axes` those of the output grid's DataArray.
    """

    def __init__(
        self,
        staging: Staging,
        kinds: Mapping[str, str],
        wanted: Mapping[str, Path | None],
        reword: Rewording,
    ) -> None:
        files = {name.upper(): path for name, path in wanted.items() if path is not None}
        for name, kind in kinds.items():
            if kind == TABLE and name.upper() in files:
                table_driver(files[name.upper()])
        super().__init__(staging, files, [name.upper() for name in wanted if not wanted[name]])
        self._held = [name.upper() for name, kind in kinds.items() if kind == MAP]
        self._reword = reword
        self.made: dict[str, Any] = {}
        self.sources: dict[str, Features] = {}
        self.axes: dict[str, Array] = {}

    @contextmanager
    def raster(
        self, key: str, grid: Grid, names: Sequence[str], tags: Mapping[str, str], monitor: Monitor
    ) -> Iterator[BandWriter]:
        if key not in self.files:
            others = self.in_memory.intersection(self._held) - {key}
            bands = sum(
                len(self.maps[other].names) if other in self.maps else 1 for other in others
            )
            refuse_large_maps((bands + len(names)) * grid.window.size)
        with super().raster(key, grid, names, tags, monitor) as output:
            yield output
        if key in self.maps:
            kept = self.maps[key]
            found = result_map(kept.bands, grid, kept.names, kept.tags, key.lower())
            if tuple(map(len, self.axes.values())) == grid.window.shape:
                found.axes = self.axes
            self.made[key.lower()] = found

    def table(self, key: str, table: ResultTable, monitor: Monitor) -> None:
        rows = self._rows(table)
        self.made[key.lower()] = table_of(rows)
        if key in self.files:
            monitor.check()
            write_table(rows, self.files[key], self.staging)
            self.written[key] = str(self.files[key])

    def _rows(self, table: ResultTable) -> Features:
        columns = distinct_columns((name, plain_column(values)) for name, values in table.columns)
        if isinstance(table, PointTable):
            points = np.column_stack([table.x, table.y])
            return Features(columns, points, None, checks.crs(table.crs, "crs"))
        if isinstance(table, LineTable):
            return Features(columns, None, table.shapes, checks.crs(table.crs, "crs"))
        if not isinstance(table, JoinedTable):
            return Features(columns)
        source = self.sources[table.source]
        source = source if table.chosen is None else source.take(table.chosen)
        replaced = {name.lower() for name in table.replaced}
        kept = [item for item in source.columns.items() if item[0].lower() not in replaced]
        # The result's columns keep their documented names; an input's namesake is numbered.
        return replace(source, columns=distinct_columns(kept, columns) | columns)

    def text(self, key: str, text: str) -> None:
        super().text(key, text)
        self.made[key.lower()] = Report(text) if key == "REPORT" else Document(text)

    def report(self, render: Render, monitor: Monitor) -> None:
        notes = [replace(note, text=self._reword(note.text)) for note in gathered(monitor.notes)]
        if "REPORT" in self.in_memory:
            self.made["report"] = Report(lambda: render("", Monitor(notes=notes)))
        super().report(render, replace(monitor, notes=notes))
