"""Well-known binary, the form of a shape that every vector library gives and takes."""

from __future__ import annotations

import io
import struct
from collections.abc import Iterator

import numpy as np

from ..arrays import Array

POINT, LINE, POLYGON = 1, 2, 3
_COLLECTIONS = 4, 5, 6, 7


def point_wkb(x: float, y: float) -> bytes | None:
    return struct.pack("<BIdd", 1, POINT, x, y) if np.isfinite(x + y) else None


def simple_parts(wkb: bytes | None) -> list[tuple[int, list[Array]]]:
    """Each point, line and polygon that is not empty: its kind, and its runs of (x, y)."""
    return list(_parts(io.BytesIO(wkb))) if wkb else []


def _parts(stream: io.BytesIO) -> Iterator[tuple[int, list[Array]]]:
    order = "<" if stream.read(1) == b"\1" else ">"

    def count() -> int:
        return int(struct.unpack(f"{order}I", stream.read(4))[0])

    code = count()
    # Z and M are marked by the thousands in ISO's form, and by the high bits in the older one.
    thousands, kind = divmod(code & 0xFFFF, 1000)
    width = 2 + (0, 1, 1, 2)[thousands] + (code >> 31) + (code >> 30 & 1)
    if code >> 29 & 1:
        count()  # an SRID

    def run(length: int) -> Array:
        return np.frombuffer(stream.read(8 * width * length), f"{order}f8").reshape(-1, width)[
            :, :2
        ]

    if kind in _COLLECTIONS:
        for _ in range(count()):
            yield from _parts(stream)
        return
    if kind not in (POINT, LINE, POLYGON):
        raise ValueError(kind)
    runs = [run(1 if kind == POINT else count()) for _ in range(count() if kind == POLYGON else 1)]
    if runs and len(runs[0]) and not np.isnan(runs[0][0, 0]):
        yield kind, runs
