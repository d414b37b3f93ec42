"""What every reader yields: rows of raw cells that remember where they came from."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from typing import NamedTuple, Union, cast

from ...arrays import Array
from ...errors import InputError
from ...text.translation import tr
from ..numbers import is_missing, is_number, read_number, trim
from .angles import read_angle
from .point_text import is_wkt, read_two_angles

# Trimmed text, "" when empty. Only a workbook holds numbers, whose decimal mark is in no doubt.
Cell = Union[str, float]

MAX_CELLS = 20_000_000
SPACES = " "  # As a separator: any run of spaces and tabs.
WIDE_SPACES = "  "  # Two or more, so that a name may hold one.


class Row(NamedTuple):
    line: int
    cells: Sequence[Cell]

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""

    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell != ""]

    def numbers(self) -> int:
        """Counting angles, and a point as two."""
        return sum(map(_count, self.cells))

    def excerpt(self) -> str:
        return shorten(" | ".join(map(as_text, self.filled())))


@dataclass(frozen=True)
class RawTable:
    """The rows that are not blank. `names` and `crs` are set where the format gives them."""

    rows: list[Row]
    separator: str | None = None
    names: list[str] | None = None
    crs: str = ""
    on_plane: bool = (
        False  # The format's own coordinates are X and Y; degrees only derive from them.
    )


def rows_of(columns: Sequence[Sequence[object] | Array]) -> list[Row]:
    """Views, so that only the cells that are looked at are converted."""
    count = min(map(len, columns), default=0)
    return [
        Row(index + 1, cast("Sequence[Cell]", _Across(columns, index))) for index in range(count)
    ]


class _Across:
    __slots__ = ("_columns", "_index")

    def __init__(self, columns: Sequence[Sequence[object] | Array], index: int) -> None:
        self._columns, self._index = columns, index

    def __len__(self) -> int:
        return len(self._columns)

    def __getitem__(self, column: int) -> Cell:
        value = self._columns[column][self._index]
        if isinstance(value, (float, Real, Decimal)):
            return float(value) if math.isfinite(value) else ""
        return "" if value is None else trim(str(value))


def numeric(cell: Cell) -> bool:
    return not isinstance(cell, str) or is_number(cell)


def located(cell: Cell) -> bool:
    """Whether it could be a coordinate, in any spelling."""
    text = as_text(cell)
    return numeric(cell) or is_wkt(text) or bool(read_angle(text) or read_two_angles(text))


def loose_number(cell: Cell) -> float | None:
    """For values such as minutes, too small for a thousands mark and often with a unit's sign."""
    if not isinstance(cell, str):
        return cell
    return read_number(cell.rstrip("°º'′’\"″”").replace(",", "."), ".")


def _count(cell: Cell) -> int:
    if not isinstance(cell, str) or is_number(cell):
        return 1
    if is_wkt(cell):
        return 2
    angles = [read_angle(cell)] if read_angle(cell) else read_two_angles(cell) or []
    return sum(bool(angle and angle.unmistakable) for angle in angles)


def absent(cell: Cell) -> bool:
    return isinstance(cell, str) and is_missing(cell)


def wordy(cell: Cell) -> bool:
    return not numeric(cell) and not absent(cell)


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else repr(cell).removesuffix(".0")


def shorten(text: str, length: int = 60) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def gathered(rows: Iterable[Row]) -> list[Row]:
    """Stops at the limit on cells, whatever the separator that the first count assumed."""
    kept: list[Row] = []
    cells = 0
    for row in rows:
        kept.append(row)
        cells += len(row.cells)
        check_size(cells)
    return kept


def check_size(cells: int) -> None:
    if cells > MAX_CELLS:
        raise InputError(
            tr(
                "The table has more than {limit:,} cells. Remove the rows and columns that you "
                "do not need."
            ).format(limit=MAX_CELLS)
        )
