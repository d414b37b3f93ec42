"""What the three kinds of workbook have in common."""

from __future__ import annotations

import re
import unicodedata
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Protocol
from xml.parsers import expat

from ...errors import InputError
from ...feedback import Monitor
from ...text.translation import tr
from ..numbers import trim
from .rows import Cell, Row, check_size

MAX_PART_MB = 500
# Excel's built-in number formats that show a date or a time.
_DATE_FORMATS = {*range(14, 23), *range(27, 37), 45, 47, *range(50, 59)}
_TIME_FORMATS = {*range(18, 22), 45, 46, 47}
# In days. A larger number is a date of which only the time is shown.
_LONGEST_DURATION = 3653
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')


@dataclass(frozen=True)
class Sheet:
    name: str
    key: str  # Where the workbook keeps it.
    hidden: bool


class Workbook(Protocol):
    sheets: list[Sheet]
    uncomputed: dict[Sheet, int]  # The first line with a formula that has no saved result.

    def rows(self, sheet: Sheet) -> list[Row]: ...


@dataclass
class ExcelFormats:
    """The number formats that change a cell's meaning: dates, and padding such as "000"."""

    from_1904: bool = False
    _shown: dict[int, str] = field(default_factory=dict)

    def define(self, styles: Sequence[int], codes: Mapping[int, str]) -> None:
        """Each style's format, and the codes of the formats that are not built in."""
        for style, key in enumerate(styles):
            code = _LITERALS.sub("", codes.get(key, "")[:255])
            dated = re.search("[ymdhs]", code, re.IGNORECASE) and not re.search("[#?]|^0", code)
            timed = key in _TIME_FORMATS if key not in codes else _is_time(codes[key][:255])
            if timed:
                self._shown[style] = "time"
            elif code.lower() != "general" and (
                dated or (key in _DATE_FORMATS and key not in codes)
            ):
                self._shown[style] = "date"
            elif re.fullmatch("00+", code):
                self._shown[style] = code

    def cell(self, number: float, style: int) -> Cell:
        shown = self._shown.get(style)
        if shown == "time" and 0 <= number < _LONGEST_DURATION:
            minutes, seconds = divmod(round(number * 86400), 60)
            return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
        if shown in ("date", "time") and 0 <= number < 2_900_000:
            epoch = datetime(1904, 1, 1) if self.from_1904 else datetime(1899, 12, 30)
            text = (epoch + timedelta(seconds=round(number * 86400))).isoformat(" ")
            return text[11:] if number < 1 else text.removesuffix(" 00:00:00")
        if shown and shown.isdecimal() and number.is_integer() and number >= 0:
            return str(int(number)).zfill(len(shown))
        return number


def _is_time(code: str) -> bool:
    """A time of day or a duration, such as [h]:mm, with no date."""
    plain = _LITERALS.sub("", re.sub(r"\[(h+|m+|s+)\]", r"\1h", code.lower()))
    return bool(re.search("[hs]", plain)) and not re.search("[yd#?]|^0|general", plain)


def cell_text(text: str) -> str:
    return trim(unicodedata.normalize("NFC", text.replace("\0", "")))


def parse_part(
    archive: zipfile.ZipFile, part: str, parser: expat.XMLParserType, monitor: Monitor
) -> Iterator[None]:
    """Feeds the parser an XML file of the archive, pausing after each block."""

    def refuse(*_: object) -> None:
        # Workbooks have no DTD, and without one no entity can expand or fetch anything.
        raise ValueError("DOCTYPE")

    parser.StartDoctypeDeclHandler = refuse
    for block in _blocks(archive, part, monitor):
        parser.Parse(block, False)
        yield
    parser.Parse(b"", True)
    yield


def check_part_cells(archive: zipfile.ZipFile, part: str, mark: bytes, monitor: Monitor) -> None:
    """Counts the mark that each value has, which is quick and takes no memory."""
    check_size(sum(block.count(mark) for block in _blocks(archive, part, monitor)))


def _blocks(archive: zipfile.ZipFile, part: str, monitor: Monitor) -> Iterator[bytes]:
    if archive.getinfo(part).file_size > MAX_PART_MB * 2**20:
        raise InputError(
            tr(
                "A sheet unpacks to more than {limit} MB. Save the wells alone as CSV or XLSX."
            ).format(limit=MAX_PART_MB)
        )
    with archive.open(part) as stream:
        while block := stream.read(2**18):
            monitor.check()
            yield block
