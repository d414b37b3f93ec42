"""The cells of an XLSX workbook, read with the standard library."""

from __future__ import annotations

import io
import posixpath
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from xml.parsers import expat

from ...errors import InputError
from ...feedback import Monitor
from ...translation import tr
from ..numbers import trim
from .coordinates import Wanted
from .header import named_header
from .rows import Cell, RawTable, Row, check_size

MAX_PART_MB = 500
# Built-in number formats that show a date or a time.
_DATE_FORMATS = {*range(14, 23), *range(27, 37), 45, 47, *range(50, 59)}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_ESCAPE = re.compile(r"_x((?!D[89A-F])[0-9A-F]{4})_")
_REFERENCE = re.compile(r"[A-Z]{1,3}(?=\d)")
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    expat.ExpatError,
    EOFError,
    LookupError,
    RuntimeError,
    ValueError,
)


@dataclass(frozen=True)
class _Sheet:
    name: str
    part: str
    hidden: bool


def read_xlsx(data: bytes, sheet: str | None, wanted: Wanted, monitor: Monitor) -> RawTable:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            book = _Workbook(archive, monitor)
            chosen, rows = _given_sheet(book, sheet) if sheet else _find_sheet(book, wanted)
    except _DAMAGE as error:
        raise InputError(
            tr(
                "The file is damaged, or is an archive other than an XLSX workbook ({cause}). "
                "Save the table again as XLSX or CSV."
            ).format(cause=error)
        ) from error
    monitor.info(tr('Sheet: "{name}".').format(name=chosen.name))
    if chosen in book.uncomputed:
        monitor.warn(
            tr(
                "Formulas without a saved result, such as the one on line {line}, were read as "
                "empty. Open the workbook in a spreadsheet program and save it again."
            ).format(line=book.uncomputed[chosen])
        )
    return RawTable(rows)


def _given_sheet(book: _Workbook, choice: str) -> tuple[_Sheet, list[Row]]:
    by_name = [s for s in book.sheets if s.name.strip().casefold() == choice.strip().casefold()]
    by_number = [s for number, s in enumerate(book.sheets, 1) if str(number) == choice.strip()]
    for sheet in by_name + by_number:
        return sheet, book.rows(sheet)
    raise InputError(
        tr('There is no sheet "{name}". Set SHEET to one of {sheets}.').format(
            name=choice, sheets=", ".join(f'"{sheet.name}"' for sheet in book.sheets)
        )
    )


def _find_sheet(book: _Workbook, wanted: Wanted) -> tuple[_Sheet, list[Row]]:
    visible = [sheet for sheet in book.sheets if not sheet.hidden] or book.sheets
    tables = [(sheet, book.rows(sheet)) for sheet in visible]
    found = [table for table in tables if named_header(table[1], wanted)]
    found = found or [table for table in tables if any(row.numbers() >= 2 for row in table[1])]
    if len(found) > 1:
        raise InputError(
            tr("Several sheets may hold the wells: {sheets}. Set SHEET.").format(
                sheets=", ".join(f'"{sheet.name}"' for sheet, _ in found)
            )
        )
    return found[0] if found else max(tables, key=lambda table: len(table[1]))


class _Workbook:
    def __init__(self, archive: zipfile.ZipFile, monitor: Monitor) -> None:
        self._archive = archive
        self._monitor = monitor
        self.sheets: list[_Sheet] = []
        self.uncomputed: dict[_Sheet, int] = {}
        self._epoch = datetime(1899, 12, 30)

        main = dict(self._relations("").values())["officeDocument"]
        relations = self._relations(main)
        for tag, attributes, _, _ in self._elements(main):
            if tag == "workbookPr" and attributes.get("date1904") in ("1", "true"):
                self._epoch = datetime(1904, 1, 1)
            elif tag == "sheet":
                link = next(value for key, value in attributes.items() if key.endswith(":id"))
                hidden = attributes.get("state", "visible") != "visible"
                self.sheets.append(_Sheet(attributes["name"], relations[link][1], hidden))
        parts = dict(relations.values())
        self._strings = self._read_strings(parts.get("sharedStrings"))
        self._formats = self._read_formats(parts.get("styles"))

    def rows(self, sheet: _Sheet) -> list[Row]:
        rows: list[Row] = []
        cells: list[Cell] = []
        line = size = 0
        column, value, formula = -1, None, False
        unsaved = False
        for tag, attributes, text, parents in self._elements(sheet.part):
            if tag == "v" or (tag == "t" and "rPh" not in parents):
                value = (value or "") + text
            elif tag == "f":
                formula = True
            elif tag == "c":
                column = _column_index(attributes.get("r", ""), column + 1)
                unsaved |= formula and not value and attributes.get("t") != "str"
                cell = self._cell(value, attributes) if value else ""
                if cell != "":
                    cells.extend([""] * (column + 1 - len(cells)))
                    cells[column] = cell
                value, formula = None, False
            elif tag == "row":
                line = int(attributes.get("r", line + 1))
                if unsaved:
                    self.uncomputed.setdefault(sheet, line)
                if cells:
                    rows.append(Row(line, cells))
                    size += len(cells)
                    check_size(size)
                cells, column = [], -1
        return rows

    def _cell(self, value: str, attributes: dict[str, str]) -> Cell:
        kind = attributes.get("t", "n")
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return "TRUE" if value in ("1", "true") else "FALSE"
        if kind == "e":
            return "#N/A"
        if kind != "n":
            return _unescape(value)
        number = float(value)
        shown = self._formats.get(int(attributes.get("s", 0)))
        if shown == "date" and 0 <= number < 2_900_000:
            moment = self._epoch + timedelta(seconds=round(number * 86400))
            text = moment.isoformat(" ")
            return text[11:] if number < 1 else text.removesuffix(" 00:00:00")
        if shown and shown != "date" and number.is_integer() and number >= 0:
            return str(int(number)).zfill(len(shown))
        return number

    def _read_strings(self, part: str | None) -> list[str]:
        strings, pieces = [], []
        for tag, _, text, parents in self._elements(part) if part else ():
            # rPh holds a phonetic guide, not the text.
            if tag == "t" and "rPh" not in parents:
                pieces.append(text)
            elif tag == "si":
                strings.append(_unescape("".join(pieces)))
                pieces = []
        return strings

    def _read_formats(self, part: str | None) -> dict[int, str]:
        """The styles that change a number's meaning: "date", or padding such as "000"."""
        codes, styles = {}, []
        for tag, attributes, _, parents in self._elements(part) if part else ():
            if tag == "numFmt" and "numFmts" in parents:
                codes[int(attributes["numFmtId"])] = attributes["formatCode"]
            elif tag == "xf" and "cellXfs" in parents:
                styles.append(int(attributes.get("numFmtId", 0)))
        formats = {}
        for style, key in enumerate(styles):
            code = _LITERALS.sub("", codes.get(key, ""))
            dated = re.search("[ymdhs]", code, re.IGNORECASE) and not re.search("[#?]|^0", code)
            if dated or (key in _DATE_FORMATS and key not in codes):
                formats[style] = "date"
            elif re.fullmatch("00+", code):
                formats[style] = code
        return formats

    def _relations(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and path of each part that this one links to, by id."""
        folder, name = posixpath.split(part)
        return {
            link["Id"]: (
                posixpath.basename(link["Type"]),
                posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
            )
            for tag, link, _, _ in self._elements(posixpath.join(folder, "_rels", name + ".rels"))
            if tag == "Relationship"
        }

    def _elements(self, part: str) -> Iterator[tuple[str, dict[str, str], str, tuple[str, ...]]]:
        """Each element as it closes: its tag, attributes, text and the tags around it."""
        if self._archive.getinfo(part).file_size > MAX_PART_MB * 2**20:
            raise InputError(
                tr(
                    "A sheet unpacks to more than {limit} MB. Save the wells alone as CSV or XLSX."
                ).format(limit=MAX_PART_MB)
            )
        stack: list[tuple[tuple[str, ...], dict[str, str]]] = [((), {})]
        text: list[str] = []
        closed = []

        def start(tag: str, attributes: dict[str, str]) -> None:
            stack.append(((*stack[-1][0][-3:], tag.rpartition(":")[2]), attributes))
            text.clear()

        def end(_: str) -> None:
            path, attributes = stack.pop()
            closed.append((path[-1], attributes, "".join(text), path[:-1]))
            text.clear()

        def refuse(*_: object) -> None:
            # Workbooks have no DTD, and without one no entity can expand or fetch anything.
            raise ValueError("DOCTYPE")

        parser = expat.ParserCreate()
        parser.StartElementHandler = start
        parser.EndElementHandler = end
        parser.CharacterDataHandler = text.append
        parser.StartDoctypeDeclHandler = refuse
        with self._archive.open(part) as stream:
            while True:
                self._monitor.check()
                block = stream.read(2**18)
                parser.Parse(block, not block)
                yield from closed
                closed.clear()
                if not block:
                    return


def _column_index(reference: str, default: int) -> int:
    letters = _REFERENCE.match(reference)
    if not letters:
        return default
    number = 0
    for letter in letters[0]:
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


def _unescape(text: str) -> str:
    text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return trim(unicodedata.normalize("NFC", text.replace("\0", "")))
