"""A job's table: on its own, as points or lines, or as more columns for an input's features."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Array

# A name and its values. None and NaN are written as NULL.
Column = tuple[str, "Sequence[Any] | Array"]
_FORMULA_MARKS = ("=", "+", "-", "@", "\t", "\r")


@dataclass(frozen=True)
class ResultTable:
    columns: Sequence[Column]


@dataclass(frozen=True)
class PointTable(ResultTable):
    """A row without a place has NaN for `x` and `y`."""

    x: Array
    y: Array
    crs: str


@dataclass(frozen=True)
class LineTable(ResultTable):
    """Each row has a line: a run of (x, y)."""

    lines: Sequence[Array]
    crs: str

    @property
    def shapes(self) -> list[bytes]:
        """As well-known binary."""
        return [
            struct.pack("<BII", 1, 2, len(line)) + line.astype("<f8").tobytes()
            for line in self.lines
        ]


@dataclass(frozen=True)
class JoinedTable(ResultTable):
    """The features of the input named `source`, with more columns.

    `chosen` gives, in order, the features that stay. The input's fields named in `replaced` give
    way to the new ones. If the table `keeps_its_names`, any namesake in the input is numbered.
    """

    chosen: Array | None = None
    replaced: Sequence[str] = ()
    source: str = "INPUT"
    keeps_its_names: bool = False


def spreadsheet_text(value: Any) -> Any:
    """A spreadsheet would run text that starts like a formula."""
    if not isinstance(value, str) or not value.startswith(_FORMULA_MARKS):
        return value
    return value if value[1:].replace(".", "").replace(",", "").isdigit() else f"'{value}"


def well_table(
    member: Array, columns: Sequence[Column], replaced: Sequence[str] = ()
) -> JoinedTable:
    """One point a well (see Survey.member), with the attributes of its first feature."""
    wells, first = np.unique(member, return_index=True)
    return JoinedTable(columns, first[wells >= 0], replaced)
