"""Bytes to lines of text."""

from __future__ import annotations

import codecs
import re
import unicodedata
from itertools import islice

from ...errors import InputError
from ...feedback import Monitor
from ...text.translation import tr
from .rows import check_size, shorten

# UTF-32 comes first because its mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_LINE_END = re.compile(r"\r\r\n|\r\n|\r|\n")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table)", re.IGNORECASE)
# Padding of fixed-width exports, the DOS end-of-file mark, and the marks of joined files.
_NOISE = re.compile("[\x00\x1a\ufeff]")
# A long run of zeros, or any run inside a value.
_LEAST_LOST = 8
_LOST = re.compile(rf"\x00{{{_LEAST_LOST},}}|(?<=[\w.])\x00+(?=[\w.])")


def decode_lines(data: bytes, encoding: str | None, monitor: Monitor) -> list[str]:
    encoding = encoding or _marked_encoding(data)
    if encoding:
        text = _decode(data, encoding)
    else:
        _refuse_binary(data)
        text, encoding = _guess(data, monitor)
    monitor.info(tr("Encoding: {encoding}.").format(encoding=encoding))
    if _MARKUP.match(text):
        raise InputError(
            tr(
                "The file is a web page or XML, whatever its extension. Open it in a spreadsheet "
                "program and save it as XLSX or CSV."
            )
        )
    check_size(_cells_in(text))
    _check_zeros(text, monitor)
    return _LINE_END.split(unicodedata.normalize("NFC", _NOISE.sub("", text)))


def _check_zeros(text: str, monitor: Monitor) -> None:
    """Padding comes in most lines. A lone run of zeros is what a crash leaves in place of rows."""
    body = text.rstrip("\x00\x1a")
    runs = list(islice(_LOST.finditer(body), 1000)) if "\x00" in body else []
    padded = len(re.findall("\x00[^\r\n]*", body)) if runs else 0
    if runs and 2 * padded < len(_LINE_END.findall(body)):
        line = len(_LINE_END.findall(body, 0, runs[0].start())) + 1
        problem = tr(
            "Line {line} has a run of {count} zero bytes, so the file is damaged and rows may be "
            "lost. Export or copy it again."
        )
        raise InputError(problem.format(line=line, count=len(runs[0][0])))
    if (count := text.count("\x00", len(body))) >= _LEAST_LOST and "\x00" not in body:
        problem = tr(
            "The file ends in {count} zero bytes, so its last rows may be lost. Check them, or "
            "export it again."
        )
        monitor.warn(problem.format(count=count))


def _cells_in(text: str) -> int:
    """Counted before the text is split, which takes ten to thirty times its size in memory."""
    lines = max(text.count("\n"), text.count("\r") - text.count("\r\r\n"))
    separators = max(map(text.count, ",;\t|"))
    if separators >= lines - 1:
        return lines + separators
    blocks = (text[start : start + 2**16] for start in range(0, len(text), 2**16))
    return max(lines, sum(len(block.split()) for block in blocks))


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows as a zero in every other byte.
    even, odd = data[0:2000:2], data[1:2000:2]
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > 0.6 * len(zeros) and letters.count(0) < 0.1 * len(letters):
            return encoding
    return None


def _refuse_binary(data: bytes) -> None:
    start = data[:2000].decode("latin-1")
    controls = _CONTROL.findall(start)
    if len(controls) > 0.02 * len(start) and set(controls) != {"\x00"}:
        raise InputError(
            tr(
                "The file is neither text nor a workbook. Save the table as CSV or XLSX, or open "
                "the file in QGIS as a layer."
            )
        )


def _decode(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line, excerpt = _place(data, error.start, encoding)
        raise InputError(
            tr(
                'Line {line} ("{text}") is not valid {encoding}. Set ENCODING to the encoding '
                "of the file, such as cp1252, cp1251 or gbk, or save the file as UTF-8."
            ).format(line=line, text=excerpt, encoding=encoding)
        ) from None
    except (LookupError, ValueError):
        raise InputError(
            tr(
                '"{encoding}" is not a known encoding. Set ENCODING to a name such as utf-8, '
                "utf-16 or cp1252, or leave it empty."
            ).format(encoding=encoding)
        ) from None


def _guess(data: bytes, monitor: Monitor) -> tuple[str, str]:
    try:
        return data.decode("utf-8"), "utf-8"
    except UnicodeDecodeError as error:
        offset = error.start
    text = data.decode("cp1252", "replace")
    partly_utf8 = not data.decode("utf-8", "ignore").isascii()
    # Western accents come singly or in pairs; other scripts give whole words of high bytes.
    if partly_utf8 or "\ufffd" in text or re.search(rb"[\x80-\x9f\xa1-\xff]{4}", data):
        return _decode(data, "utf-8"), "utf-8"
    line, excerpt = _place(data, offset, "cp1252")
    monitor.warn(
        tr(
            "The file is not UTF-8 and was read as Western European (cp1252). If line {line} "
            'should not read "{text}", set ENCODING.'
        ).format(line=line, text=excerpt)
    )
    return text, "cp1252"


def _place(data: bytes, offset: int, encoding: str) -> tuple[int, str]:
    """The number of the line that holds this byte, and the text around it."""
    before = _LINE_END.split(data[:offset].decode(encoding, "replace"))
    after = _LINE_END.split(data[offset : offset + 80].decode(encoding, "replace"))
    return len(before), shorten(before[-1][-25:] + after[0])
