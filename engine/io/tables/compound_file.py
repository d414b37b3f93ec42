"""A stream of a compound file (MS-CFB), the container of XLS. Damage raises ValueError."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np

from ...arrays import Array

SIGNATURE = b"\xd0\xcf\x11\xe0"
_LAST_SECTOR = 0xFFFFFFFA  # Larger numbers end a chain or mark a free sector.
_ENTRY = struct.Struct("<64sHB49xII4x")
_SMALL_SECTOR = 64


class CompoundFile:
    def __init__(self, data: bytes) -> None:
        (shift,) = struct.unpack_from("<H", data, 30)
        if shift not in (9, 12):
            raise ValueError("sector size")
        self._size = size = 1 << shift
        self._sectors = memoryview(data)[size:]
        directory, _, self._cutoff, self._small_table, _, more = struct.unpack_from("<6I", data, 48)
        most = len(data) // size
        # The header lists the first sectors of the table; further lists are chained.
        listed = list(struct.unpack_from("<109I", data, 76))
        while more <= _LAST_SECTOR and len(listed) <= most:
            *block, more = struct.unpack_from(f"<{size // 4}I", self._sectors, more * size)
            listed += block
        used = [number for number in listed if number <= _LAST_SECTOR][:most]
        self._table = _numbers(_joined(self._sectors, used, size))
        entries = self._large(directory)
        self._entries = list(_ENTRY.iter_unpack(entries[: len(entries) // 128 * 128]))

    def stream(self, name: str) -> bytes | None:
        for written, length, kind, start, size in self._entries:
            if kind == 2 and written[: length - 2].decode("utf-16-le", "replace").lower() == name:
                content = self._large(start) if size >= self._cutoff else self._small(start)
                if len(content) < size:
                    raise ValueError("cut short")
                return content[:size]
        return None

    def _large(self, start: int) -> bytes:
        return _chained(self._sectors, self._table, start, self._size)

    def _small(self, start: int) -> bytes:
        """Short streams share the root entry's stream, with a table of their own."""
        store = memoryview(self._large(self._entries[0][3]))
        return _chained(store, _numbers(self._large(self._small_table)), start, _SMALL_SECTOR)


def _numbers(data: bytes) -> Array:
    return np.frombuffer(data, "<u4", len(data) // 4)


def _chained(sectors: memoryview, table: Array, start: int, size: int) -> bytes:
    chain: list[int] = []
    while start <= _LAST_SECTOR:
        if len(chain) * size > len(sectors) or start * size >= len(sectors):
            raise ValueError("cut short")
        chain.append(start)
        start = int(table[start])
    return _joined(sectors, chain, size)


def _joined(sectors: memoryview, numbers: Sequence[int], size: int) -> bytes:
    return b"".join(sectors[number * size : (number + 1) * size] for number in numbers)
