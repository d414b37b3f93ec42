"""The table that the functions return."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..io.outputs.result_table import Column
from ..io.outputs.staging import Staging
from ..text.translation import tr
from .features import Features, plain_column
from .output_paths import output_path
from .vector_files import write_table


class Table(dict[str, Array]):
    """Columns by name, which `pandas.DataFrame` takes. A table of wells starts with x and y.

    Rows that came from a pandas frame have their labels in `index`.
    """

    crs = name = ""
    index: Any = None
    _located = False
    _shapes: Sequence[bytes | None] | None = None

    def to_pandas(self) -> Any:
        import pandas

        return pandas.DataFrame(self, index=_index_of(self))

    def to_geopandas(self) -> Any:
        import geopandas

        rows = features_of(self)
        if rows.points is not None:
            shapes = geopandas.points_from_xy(*rows.points.T)
            shapes[np.isnan(rows.points).any(1)] = None
        elif rows.shapes is not None:
            shapes = geopandas.GeoSeries.from_wkb(rows.shapes).values
        else:
            raise InputError(tr("This table has no shapes. Use to_pandas()."))
        return geopandas.GeoDataFrame(
            rows.columns, index=rows.index, geometry=shapes, crs=self.crs or None
        )

    def save(self, path: str | os.PathLike[str]) -> None:
        """In the format that the extension names."""
        with Staging() as staging:
            write_table(features_of(self), output_path(path, "path"), staging)

    def __repr__(self) -> str:
        return f"Table({max(map(len, self.values()), default=0)} × {list(self)})"


def plain_table(columns: Sequence[Column]) -> Table:
    return Table((name, plain_column(values)) for name, values in columns)


def table_of(features: Features) -> Table:
    table = Table(features.with_coordinates("x", "y"))
    table.crs, table.name = features.crs, features.name
    table._located, table._shapes = features.points is not None, features.shapes
    table.index = features.index
    return table


def features_of(table: Table) -> Features:
    """Of the table as it is now, with any changes that were made to its columns."""
    columns = {name: plain_column(values) for name, values in table.items()}
    located = table._located and {"x", "y"} <= set(columns)
    points = np.column_stack([columns.pop("x"), columns.pop("y")]) if located else None
    return Features(columns, points, table._shapes, table.crs, table.name, _index_of(table))


def _index_of(table: Table) -> Any:
    """None once the columns have been cut, since it would then label other rows."""
    fits = table.index is not None and all(len(rows) == len(table.index) for rows in table.values())
    return table.index if fits else None
