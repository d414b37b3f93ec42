"""The cells of an Excel 5 to 2003 workbook (MS-XLS).

OGR's driver reads every formula as empty, and pip's builds of GDAL do not have it.
"""

from __future__ import annotations

import struct
from collections.abc import Iterator

from ...errors import InputError
from ...feedback import Monitor
from ...text.translation import tr
from .compound_file import CompoundFile
from .rows import Cell, Row, check_size
from .sheets import ExcelFormats, Sheet, cell_text

_BEGIN, _END, _CONTINUE, _PASSWORD = 0x809, 0x0A, 0x3C, 0x2F
_CODE_PAGE, _DATE_MODE, _FORMAT, _STYLE, _SHEET, _STRINGS = 0x42, 0x22, 0x41E, 0xE0, 0x85, 0xFC
_NUMBER, _RK, _MANY_RK, _SHARED_TEXT, _TEXT, _RICH_TEXT = 0x203, 0x27E, 0xBD, 0xFD, 0x204, 0xD6
_BOOLEAN, _FORMULA, _FORMULA_TEXT = 0x205, 0x06, 0x207
_CELLS = (_NUMBER, _RK, _MANY_RK, _SHARED_TEXT, _TEXT, _RICH_TEXT, _BOOLEAN, _FORMULA)
_EXCEL_97 = 0x600  # The first version with Unicode.
_COLUMNS = 256


class _Record:
    """Read from the start on. A long record goes on in further pieces."""

    def __init__(self, kind: int, pieces: list[bytes]) -> None:
        self.kind = kind
        self._pieces = pieces[::-1]
        self._data, self._at = self._pieces.pop(), 0

    @property
    def left(self) -> int:
        return len(self._data) - self._at

    def exhausted(self) -> bool:
        return not self.left and not self._pieces

    def take(self, count: int) -> bytes:
        parts = []
        while count > self.left:
            count -= self.left
            parts.append(self._data[self._at :])
            self._data, self._at = self._pieces.pop(), 0
        self._at += count
        return b"".join([*parts, self._data[self._at - count : self._at]])

    def integer(self, size: int) -> int:
        return int.from_bytes(self.take(size), "little")

    def unicode(self, length: int) -> str:
        flags = self.integer(1)
        runs = self.integer(2) if flags & 8 else 0
        phonetic = self.integer(4) if flags & 4 else 0
        units = []
        while length:
            if not self.left:
                flags = self.integer(1)  # Each piece says anew how wide its characters are.
            width = 1 + (flags & 1)
            count = min(length, max(1, self.left // width))
            data = self.take(count * width)
            units.append(data if width == 2 else data.decode("latin-1").encode("utf-16-le"))
            length -= count
        self.take(4 * runs + phonetic)
        return b"".join(units).decode("utf-16-le", "replace")


class XlsWorkbook:
    def __init__(self, data: bytes, monitor: Monitor) -> None:
        self.sheets: list[Sheet] = []
        self.uncomputed: dict[Sheet, int] = {}
        self._monitor = monitor
        self._formats = ExcelFormats()
        self._strings: list[str] = []
        self._encoding: str | None = None
        container = CompoundFile(data)
        self._stream = container.stream("workbook") or container.stream("book") or b""
        if container.stream("encryptioninfo") is not None:
            raise _has_password()
        self._read_globals()

    def rows(self, sheet: Sheet) -> list[Row]:
        lines: dict[int, list[Cell]] = {}
        size = 0
        for row, column, cell in self._cells(int(sheet.key)):
            if column >= _COLUMNS:
                raise ValueError("column")
            if cell != "":
                cells = lines.setdefault(row + 1, [])
                more = max(0, column + 1 - len(cells))
                size += more
                check_size(size)
                cells += [""] * more
                cells[column] = cell
        return [Row(line, lines[line]) for line in sorted(lines)]

    def _read_globals(self) -> None:
        codes, styles = {}, []
        sheets = {}
        for record in self._records(0):
            if record.kind == _BEGIN and record.integer(2) < _EXCEL_97:
                self._encoding = "cp1252"
            elif record.kind == _PASSWORD:
                raise _has_password()
            elif record.kind == _CODE_PAGE and self._encoding:
                page = record.integer(2)
                self._encoding = {10000: "mac-roman", 32769: "cp1252"}.get(page, f"cp{page}")
            elif record.kind == _DATE_MODE:
                self._formats.from_1904 = bool(record.integer(2))
            elif record.kind == _FORMAT:
                key = record.integer(2)
                codes[key] = self._text(record, 1 if self._encoding else 2)
            elif record.kind == _STYLE:
                styles.append(record.integer(4) >> 16)
            elif record.kind == _SHEET:
                start, hidden, kind = struct.unpack("<IBB", record.take(6))
                if kind == 0:  # Not a chart or a macro.
                    sheets[start] = Sheet(self._text(record, 1), str(start), bool(hidden & 3))
            elif record.kind == _STRINGS:
                count = record.integer(8) >> 32
                while len(self._strings) < count and not record.exhausted():
                    self._strings.append(self._text(record, 2))
        self.sheets = list(sheets.values())
        self._formats.define(styles, codes)

    def _cells(self, start: int) -> Iterator[tuple[int, int, Cell]]:
        row = column = 0
        for record in self._records(start):
            if record.kind == _FORMULA_TEXT:  # It follows its formula.
                yield row, column, self._text(record, 2)
            elif record.kind in _CELLS:
                row, column = record.integer(2), record.integer(2)
                count = record.left // 6 if record.kind == _MANY_RK else 1
                for offset in range(count):
                    yield row, column + offset, self._cell(record)

    def _cell(self, record: _Record) -> Cell:
        style = record.integer(2)
        if record.kind == _SHARED_TEXT:
            return self._strings[record.integer(4)]
        if record.kind in (_TEXT, _RICH_TEXT):
            return self._text(record, 2)
        if record.kind == _BOOLEAN:
            value, error = record.take(2)
            return "#N/A" if error else "TRUE" if value else "FALSE"
        if record.kind in (_RK, _MANY_RK):
            return self._formats.cell(_short_number(record.take(4)), style)
        data = record.take(8)
        if record.kind == _FORMULA and data[6:] == b"\xff\xff":
            return {1: "TRUE" if data[2] else "FALSE", 2: "#N/A"}.get(data[0], "")
        return self._formats.cell(struct.unpack("<d", data)[0], style)

    def _text(self, record: _Record, length_size: int) -> str:
        length = record.integer(length_size)
        if self._encoding:
            return cell_text(record.take(length).decode(self._encoding, "replace"))
        return cell_text(record.unicode(length)) if length or not record.exhausted() else ""

    def _records(self, at: int) -> Iterator[_Record]:
        """Those of one sheet or of the globals, without the charts set in it."""
        stream, depth = self._stream, 0
        while True:
            self._monitor.check()
            kind, size = struct.unpack_from("<HH", stream, at)
            if kind == 0:
                raise ValueError(tr("it has a run of zero bytes"))
            pieces = [stream[at + 4 : at + 4 + size]]
            at += 4 + size
            while stream[at : at + 2] == bytes([_CONTINUE, 0]):
                (size,) = struct.unpack_from("<H", stream, at + 2)
                pieces.append(stream[at + 4 : at + 4 + size])
                at += 4 + size
            depth += (kind == _BEGIN) - (kind == _END)
            if depth <= 0 and kind != _END:
                raise ValueError("no sheet")
            if depth <= 0:
                return
            if depth == 1:
                yield _Record(kind, pieces)


def _short_number(data: bytes) -> float:
    """An RK: a whole number or the top of a double, perhaps in hundredths."""
    bits = int.from_bytes(data, "little", signed=True)
    number = bits >> 2 if bits & 2 else struct.unpack("<d", struct.pack("<ii", 0, bits & ~3))[0]
    return number / 100 if bits & 1 else float(number)


def _has_password() -> InputError:
    return InputError(tr("The workbook has a password. Save it without one."))
