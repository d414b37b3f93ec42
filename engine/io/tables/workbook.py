"""The sheet of an XLSX, ODS or XLS workbook that holds the wells."""

from __future__ import annotations

import io
import struct
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from xml.parsers import expat

from ...errors import InputError
from ...feedback import Monitor
from ...text.translation import tr
from .columns import unique_names
from .compound_file import SIGNATURE
from .coordinates import Wanted, find_pairs
from .header import header_and_rows, named_header
from .ods import OdsWorkbook
from .rows import RawTable, Row
from .sheets import Sheet, Workbook
from .xls import XlsWorkbook
from .xlsx import XlsxWorkbook

_TRIED_ROWS = 200
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    expat.ExpatError,
    struct.error,
    EOFError,
    LookupError,
    OSError,
    OverflowError,
    RuntimeError,
    ValueError,
)


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", SIGNATURE))


def read_workbook(data: bytes, sheet: str | None, wanted: Wanted, monitor: Monitor) -> RawTable:
    with _reading():
        book = _open(data, monitor)
        chosen, rows = _given_sheet(book, sheet) if sheet else _find_sheet(book, wanted)
    monitor.info(tr('Sheet: "{name}".').format(name=chosen.name))
    if chosen in book.uncomputed:
        monitor.warn(
            tr(
                "Formulas without a saved result, such as the one on line {line}, were read as "
                "empty. Open the workbook in a spreadsheet program and save it again."
            ).format(line=book.uncomputed[chosen])
        )
    return RawTable(rows)


def sheet_of_sites(data: bytes, sheet: str | None, wanted: Wanted, monitor: Monitor) -> str:
    """The one sheet of several that names coordinates, unless the given `sheet` does."""
    with _reading():
        book = _open(data, monitor)
        sheets = [each for each in book.sheets if not each.hidden]
        if len(sheets) < 2 or (sheet and _is_placed(_given_sheet(book, sheet)[1], wanted)):
            return ""
        found = [each.name for each in sheets if named_header(book.rows(each), wanted)]
    return found[0] if len(found) == 1 else ""


def sheets_naming(
    data: bytes, names_a_site: Callable[[Row], bool], besides: str, monitor: Monitor
) -> list[str]:
    """Those whose rows mostly name sites. One with coordinates counts only if no other does."""
    with _reading():
        book, found = _open(data, monitor), []
        for sheet in (each for each in book.sheets if not each.hidden and each.name != besides):
            rows = book.rows(sheet)[:_TRIED_ROWS]
            if sum(map(names_a_site, rows)) > 0.3 * len(rows):
                found.append((sheet.name, named_header(rows, Wanted())))
    return [name for name, placed in found if not placed] or [name for name, _ in found]


def _is_placed(rows: list[Row], wanted: Wanted) -> bool:
    """By any sign: coordinates may also be found by their values, or given by their numbers."""
    with suppress(InputError):
        written, below = header_and_rows(RawTable(rows), None, wanted, Monitor())
        return bool(find_pairs(unique_names(written, Monitor()), below, wanted))
    return False


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except _DAMAGE as error:
        raise InputError(
            tr(
                "The file is damaged, or is not an XLSX, ODS or XLS workbook ({cause}). Save the "
                "table again as XLSX or CSV."
            ).format(cause=error)
        ) from error


def _open(data: bytes, monitor: Monitor) -> Workbook:
    if data.startswith(SIGNATURE):
        return XlsWorkbook(data, monitor)
    archive = zipfile.ZipFile(io.BytesIO(data))
    if "content.xml" in archive.namelist():
        return OdsWorkbook(archive, monitor)
    return XlsxWorkbook(archive, monitor)


def _given_sheet(book: Workbook, choice: str) -> tuple[Sheet, list[Row]]:
    by_name = [s for s in book.sheets if s.name.strip().casefold() == choice.strip().casefold()]
    by_number = [s for number, s in enumerate(book.sheets, 1) if str(number) == choice.strip()]
    for sheet in by_name + by_number:
        return sheet, book.rows(sheet)
    raise InputError(
        tr('There is no sheet "{name}". Set SHEET to one of {sheets}.').format(
            name=choice, sheets=", ".join(f'"{sheet.name}"' for sheet in book.sheets)
        )
    )


def _find_sheet(book: Workbook, wanted: Wanted) -> tuple[Sheet, list[Row]]:
    """The one with named coordinates, else with numbers. Only the best so far is kept in memory."""
    merits = {}
    best: list[tuple[Sheet, list[Row]]] = []
    for sheet in [sheet for sheet in book.sheets if not sheet.hidden] or book.sheets:
        rows = book.rows(sheet)
        fit = 2 if named_header(rows, wanted) else int(any(row.numbers() >= 2 for row in rows))
        merits[sheet] = (fit, len(rows))
        if not best or merits[sheet] > merits[best[0][0]]:
            best = [(sheet, rows)]
    top = merits[best[0][0]][0]
    found = [sheet for sheet, (fit, _) in merits.items() if fit == top]
    if top and len(found) > 1:
        raise InputError(
            tr("Several sheets may hold the wells: {sheets}. Set SHEET.").format(
                sheets=", ".join(f'"{sheet.name}"' for sheet in found)
            )
        )
    return best[0]
