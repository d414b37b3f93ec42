"""What every reader yields: rows of raw cells that remember where they came from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Union

from ...errors import InputError
from ...translation import tr
from ..numbers import is_missing, is_number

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
        return sum(map(numeric, self.cells))

    def excerpt(self) -> str:
        return shorten(" | ".join(map(as_text, self.filled())))


@dataclass(frozen=True)
class RawTable:
    """The rows that are not blank. `names` is set where the format itself gives them."""

    rows: list[Row]
    separator: str | None = None
    names: list[str] | None = None


def numeric(cell: Cell) -> bool:
    return not isinstance(cell, str) or is_number(cell)


def absent(cell: Cell) -> bool:
    return isinstance(cell, str) and is_missing(cell)


def wordy(cell: Cell) -> bool:
    return not numeric(cell) and not absent(cell)


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else repr(cell).removesuffix(".0")


def shorten(text: str, length: int = 60) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def check_size(cells: int) -> None:
    if cells > MAX_CELLS:
        raise InputError(
            tr(
                "The table has more than {limit:,} cells. Remove the rows and columns that you "
                "do not need."
            ).format(limit=MAX_CELLS)
        )
