"""A file's bytes as a parser gets them, and the numbers in its text."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

import numpy as np

from ...arrays import Array
from ...text.translation import tr
from .nodes import FormatError
from .placement import Placement

COORDINATE_NAMES = rb"x|x[_ ]?(coord|loc).*|east(ing)?", rb"y|y[_ ]?(coord|loc).*|north(ing)?"
_PIECE = 1_000_000
_SPACE = re.compile(rb"\s")
# Commas part values as spaces do, and Fortran writes some exponents with a D.
_PLAIN = bytes.maketrans(b",Dd", b" Ee")


@dataclass(frozen=True)
class GridFile:
    """A parser leaves in `doubts` whatever it had to guess."""

    data: bytes
    placement: Placement
    check: Callable[[], None]
    doubts: list[str] = field(default_factory=list)

    def numbers(self, text: bytes, parse: Callable[[bytes], float] = float) -> Array:
        """Read in pieces, since a list of words takes many times the memory of its text."""
        pieces, start = [np.empty(0)], 0
        while start < len(text):
            self.check()
            gap = _SPACE.search(text, start + _PIECE)
            end = gap.start() if gap else len(text)
            words = text[start:end].translate(_PLAIN).split()
            try:
                pieces.append(np.fromiter(map(parse, words), float, len(words)))
            except ValueError:
                pieces.append(np.array(header_numbers(words)))  # which names the word
            start = end
        return np.concatenate(pieces)


def plain_text(data: bytes) -> bytes:
    """With one kind of line end, and without a byte order mark or DOS's end mark."""
    text = data.removeprefix(b"\xef\xbb\xbf").rstrip(b"\x1a\0")
    return text.replace(b"\r\n", b"\n").replace(b"\r", b"\n")


def without_lines(text: bytes, marks: bytes) -> bytes:
    """Empties the lines that start with the pattern `marks`."""
    # A pattern that opens with a line end is sought many times faster than one with ^.
    return re.sub(rb"\n[ \t]*(?:" + marks + rb")[^\n]*", b"\n", b"\n" + text)


def header_numbers(words: Iterable[bytes], count: int = 0) -> list[float]:
    """All of them, or the first `count`, which must be there."""
    numbers: list[float] = []
    for word in words:
        if count and len(numbers) == count:
            break
        try:
            numbers.append(float(word.translate(_PLAIN).strip(b' \t"')))
        except ValueError:
            text = tr("it has {word} where a number belongs")
            raise FormatError(text.format(word=ascii(word[:24].decode("latin-1")))) from None
    if len(numbers) < count:
        raise incomplete_header()
    return numbers


def is_number(word: bytes) -> bool:
    try:
        header_numbers([word])
    except FormatError:
        return False
    return True


def label_text(label: bytes) -> str:
    try:
        return label[:200].decode("utf-8")
    except UnicodeDecodeError:
        return label[:200].decode("latin-1")


def incomplete_header() -> FormatError:
    return FormatError(tr("its header is incomplete"))
