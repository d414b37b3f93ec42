"""The cells of an OpenDocument spreadsheet.

OGR's driver would not tell a number from text that looks like one, nor which sheets are hidden.
"""

from __future__ import annotations

import re
import zipfile
from xml.parsers import expat

from ...errors import InputError
from ...feedback import Monitor
from ...text.translation import tr
from .rows import Cell, Row, check_size
from .sheets import Sheet, cell_text, check_part_cells, parse_part

_CELLS = ("table-cell", "covered-table-cell")
_NUMBERS = ("float", "percentage", "currency")
_SPACING = {"s": " ", "tab": "\t", "line-break": "\n"}
# Comments and drawings keep their own paragraphs inside a cell.
_ASIDES = ("annotation", "frame", "custom-shape", "shapes", "dde-link")


class OdsWorkbook:
    """All sheets are in one file, so all are read at once, within one limit on cells."""

    def __init__(self, archive: zipfile.ZipFile, monitor: Monitor) -> None:
        self.sheets: list[Sheet] = []
        self.uncomputed: dict[Sheet, int] = {}
        self._rows: dict[Sheet, list[Row]] = {}
        self._hiding: set[str] = set()
        self._open: list[dict[str, str]] = [{}]
        self._cells: list[Cell] = []
        self._text: list[str] = []
        self._line = self._column = self._size = self._asides = self._paragraphs = 0

        manifest = "META-INF/manifest.xml"
        if manifest in archive.namelist():
            with archive.open(manifest) as stream:
                if b"encryption-data" in stream.read(2**20):
                    raise InputError(tr("The workbook has a password. Save it without one."))
        check_part_cells(archive, "content.xml", b"office:value-type", monitor)
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._characters
        for _ in parse_part(archive, "content.xml", parser, monitor):
            if len(self._open) > 1000:
                raise ValueError("nesting")

    def rows(self, sheet: Sheet) -> list[Row]:
        return self._rows[sheet]

    def _start(self, name: str, written: dict[str, str]) -> None:
        tag = name.rpartition(":")[2]
        # LibreOffice adds its own "value-type" after the standard's.
        attributes = {key.rpartition(":")[2]: value for key, value in reversed(written.items())}
        self._open.append(attributes)
        self._asides += tag in _ASIDES
        if self._asides:
            return
        if tag == "table-properties" and attributes.get("display") == "false":
            self._hiding.add(self._open[-2].get("name", ""))
        elif tag == "table":
            hidden = attributes.get("style-name") in self._hiding
            self.sheets.append(Sheet(attributes.get("name", ""), str(len(self.sheets)), hidden))
            self._rows[self.sheets[-1]] = []
            self._line = 0
        elif tag in _CELLS:
            self._text = []
        elif tag == "p":
            self._paragraphs += 1
            self._text.append("\n")
        elif tag in _SPACING:
            self._text.append(_SPACING[tag] * min(int(attributes.get("c", 1)), 20))

    def _characters(self, text: str) -> None:
        if self._paragraphs and not self._asides:
            self._text.append(text)

    def _end(self, name: str) -> None:
        tag, attributes = name.rpartition(":")[2], self._open.pop()
        if self._asides:
            self._asides -= tag in _ASIDES
        elif tag == "p":
            self._paragraphs -= 1
        elif tag in _CELLS:
            self._end_cell(attributes, _repeats(attributes, "columns"))
        elif tag == "table-row":
            count = _repeats(attributes, "rows")
            if self._cells:
                self._size += count * max(2, len(self._cells))
                check_size(self._size)
                lines = range(self._line + 1, self._line + 1 + count)
                self._rows[self.sheets[-1]] += [Row(line, self._cells) for line in lines]
            self._line += count
            self._cells, self._column = [], 0

    def _end_cell(self, attributes: dict[str, str], count: int) -> None:
        cell = _cell(attributes, cell_text("".join(self._text)))
        if cell != "":
            check_size(self._size + self._column + count)
            self._cells += [""] * (self._column - len(self._cells)) + [cell] * count
        elif "formula" in attributes and not self._text:
            self.uncomputed.setdefault(self.sheets[-1], self._line + 1)
        self._column += count


def _repeats(attributes: dict[str, str], what: str) -> int:
    return max(1, int(attributes.get(f"number-{what}-repeated", 1)))


def _cell(attributes: dict[str, str], shown: str) -> Cell:
    kind = attributes.get("value-type")
    if "formula" in attributes and re.match(r"#|Err:\d", shown):
        return "#N/A"
    if kind in _NUMBERS and "value" in attributes:
        number = float(attributes["value"])
        padded = re.fullmatch(r"0\d{1,30}", shown) and int(shown) == number
        return shown if padded else number
    if kind == "date" and "date-value" in attributes:
        return attributes["date-value"].replace("T", " ").removesuffix(" 00:00:00")
    if kind == "boolean" and "boolean-value" in attributes:
        return attributes["boolean-value"].upper()
    return shown or cell_text(attributes.get("string-value", ""))
