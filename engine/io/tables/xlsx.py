"""The cells of an XLSX workbook, read with the standard library."""

from __future__ import annotations

import posixpath
import re
import zipfile
from collections.abc import Iterator
from xml.parsers import expat

from ...feedback import Monitor
from .rows import Cell, Row, check_size
from .sheets import ExcelFormats, Sheet, cell_text, check_part_cells, parse_part

_ESCAPE = re.compile(r"_x((?!D[89A-F])[0-9A-F]{4})_")
_REFERENCE = re.compile(r"[A-Z]{1,3}(?=\d)")


class XlsxWorkbook:
    def __init__(self, archive: zipfile.ZipFile, monitor: Monitor) -> None:
        self._archive = archive
        self._monitor = monitor
        self.sheets: list[Sheet] = []
        self.uncomputed: dict[Sheet, int] = {}
        self._formats = ExcelFormats()

        main = dict(self._relations("").values())["officeDocument"]
        relations = self._relations(main)
        for tag, attributes, _, _ in self._elements(main):
            if tag == "workbookPr" and attributes.get("date1904") in ("1", "true"):
                self._formats.from_1904 = True
            elif tag == "sheet":
                link = next(value for key, value in attributes.items() if key.endswith(":id"))
                hidden = attributes.get("state", "visible") != "visible"
                self.sheets.append(Sheet(attributes["name"], relations[link][1], hidden))
        parts = dict(relations.values())
        self._strings = self._read_strings(parts.get("sharedStrings"))
        self._read_formats(parts.get("styles"))

    def rows(self, sheet: Sheet) -> list[Row]:
        check_part_cells(self._archive, sheet.key, b"</c>", self._monitor)
        rows: list[Row] = []
        cells: list[Cell] = []
        line = size = 0
        column, value, formula = -1, None, False
        unsaved, inline = False, ""
        for tag, attributes, text, parents in self._elements(sheet.key):
            if tag == "v":
                value = text
            elif tag == "t" and "rPh" not in parents:
                inline += text
            elif tag == "f":
                formula = True
            elif tag == "c":
                column = _column_index(attributes.get("r", ""), column + 1)
                # Some writers give a cell both.
                value = (
                    inline
                    if inline and (attributes.get("t") == "inlineStr" or not value)
                    else value
                )
                unsaved |= formula and not value and attributes.get("t") != "str"
                cell = self._cell(value, attributes) if value else ""
                if cell != "":
                    cells.extend([""] * (column + 1 - len(cells)))
                    cells[column] = cell
                value, formula, inline = None, False, ""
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
        return self._formats.cell(float(value), int(attributes.get("s", 0)))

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

    def _read_formats(self, part: str | None) -> None:
        codes, styles = {}, []
        for tag, attributes, _, parents in self._elements(part) if part else ():
            if tag == "numFmt" and "numFmts" in parents:
                codes[int(attributes["numFmtId"])] = attributes["formatCode"]
            elif tag == "xf" and "cellXfs" in parents:
                styles.append(int(attributes.get("numFmtId", 0)))
        self._formats.define(styles, codes)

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

        parser = expat.ParserCreate()
        parser.StartElementHandler = start
        parser.EndElementHandler = end
        parser.CharacterDataHandler = text.append
        for _ in parse_part(self._archive, part, parser, self._monitor):
            yield from closed
            closed.clear()


def _column_index(reference: str, default: int) -> int:
    letters = _REFERENCE.match(reference)
    if not letters:
        return default
    number = 0
    for letter in letters[0]:
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


def _unescape(text: str) -> str:
    return cell_text(_ESCAPE.sub(lambda match: chr(int(match[1], 16)), text))
