"""Recognizes these formats by their contents, and reads them as any other raster is read."""

from __future__ import annotations

import hashlib
import html
import os
import re
import threading
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from ...errors import InputError
from ...feedback import Monitor
from ...text.notes import OneOf
from ...text.translation import tr
from ..rasters.backend import BandInfo, LibraryError, RasterInfo, backend
from ..rasters.memory_raster import MemoryRaster
from . import cps3, gslib, gxf, horizon, irap, surfer, zmap
from .grid_file import GridFile
from .nodes import FormatError, NodeGrid
from .placement import Placement

MOST_BYTES = 2_000_000_000
_HEAD_BYTES = 65_536
_REMEMBERED_BYTES = 128 * 2**20


@dataclass(frozen=True)
class GridFormat:
    name: str
    matches: Callable[[bytes], bool]
    read: Callable[[GridFile], NodeGrid]


# The last two have no mark of their own.
_FORMATS = (
    GridFormat("IRAP binary", irap.matches_binary, irap.read_binary),
    GridFormat("IRAP classic", irap.matches_text, irap.read_text),
    GridFormat("ZMAP+", zmap.matches, zmap.read),
    GridFormat("CPS-3", cps3.matches, cps3.read),
    GridFormat("Surfer", surfer.matches, surfer.read),
    GridFormat("Geosoft GXF", gxf.matches, gxf.read),
    GridFormat("GSLIB", gslib.matches, gslib.read),
    GridFormat("IJXYZ", horizon.matches, horizon.read),
)


def format_of(path: str | os.PathLike[str]) -> GridFormat | None:
    """None for whatever is left to GDAL."""
    if not os.path.isfile(path):
        return None
    try:
        with open(path, "rb") as file:
            head = file.read(_HEAD_BYTES)
    except OSError:
        return None
    return next((known for known in _FORMATS if known.matches(head)), None)


def read_grid_file(
    path: str, kind: GridFormat, placement: Placement, name: str, monitor: Monitor
) -> MemoryRaster:
    try:
        if os.path.getsize(path) > MOST_BYTES:
            text = tr("it is larger than the limit of {limit:,} bytes")
            raise FormatError(text.format(limit=MOST_BYTES))
        file = GridFile(Path(path).read_bytes(), placement, monitor.check)
        grid, doubts = _parsed(kind, file)
    except gslib.UnknownShape:
        raise _unplaced_error(name, "COLUMNS, ROWS, X_ORIGIN, Y_ORIGIN, CELL_SIZE") from None
    except (FormatError, OSError) as error:
        text = tr("'{name}' cannot be read as {format}: {cause}. Copy or export it again.")
        raise InputError(text.format(name=name, format=kind.name, cause=error)) from error
    if placement.applied(grid.transform, 1) is None:
        raise _unplaced_error(name, "X_ORIGIN, Y_ORIGIN, CELL_SIZE")
    several = tr("These are read by their format: {list}.")
    monitor.info(
        tr("'{name}' is read as {format}.").format(name=name, format=kind.name),
        one_of=OneOf(several, name, kind.name),
    )
    for doubt in doubts:
        advice = f"{doubt}. " + tr("Compare its place with a layer that you trust.")
        monitor.warn(f"'{name}': {advice}", one_of=OneOf("{list}: " + advice, name))
    crs, sidecars = _crs_of(path, b"\n#MAP_PROJ" in b"\n" + file.data[:_HEAD_BYTES])
    dtype, (height, width) = grid.bands.dtype.name, grid.bands.shape[1:]
    bands = tuple(BandInfo(band, dtype, 1.0, 0.0, None, False, False) for band in grid.names)
    files = path, *sidecars
    info = RasterInfo(grid.transform, height, width, crs, kind.name, bands, files, (), {})
    return MemoryRaster(grid.bands, info)


def _unplaced_error(name: str, parameters: str) -> InputError:
    text = tr(
        "'{name}' is a GSLIB file that does not say where its cells lie. Run 'Import a grid' "
        "(importgrid) on it with {parameters}, and use the result."
    )
    return InputError(text.format(name=name, parameters=parameters))


_lock = threading.Lock()
_remembered: dict[tuple[bytes, Placement], tuple[NodeGrid, list[str]]] = {}


def _parsed(kind: GridFormat, file: GridFile) -> tuple[NodeGrid, list[str]]:
    """A job opens each raster several times, and text is slow to parse: the latest are kept."""
    key = hashlib.sha256(file.data).digest(), file.placement
    with _lock:
        found = _remembered.pop(key, None)
    found = found or (kind.read(file), file.doubts)
    with _lock:
        _remembered[key] = found
        while sum(grid.bands.nbytes for grid, _ in _remembered.values()) > _REMEMBERED_BYTES:
            del _remembered[next(iter(_remembered))]
    return found


def _crs_of(path: str, in_header: bool) -> tuple[str, list[str]]:
    """From GDAL's sidecar, from a header that GDAL knows, or from a .prj; and the file it is in."""
    sidecar, projection = Path(f"{path}.aux.xml"), Path(path).with_suffix(".prj")
    try:
        if found := re.search(r"<SRS[^>]*>([^<]+)</SRS>", _start_of(sidecar)):
            return backend().crs_as_wkt(html.unescape(found[1])), [str(sidecar)]
        if in_header:
            with closing(backend().open_raster(path)) as reader:
                return reader.info.crs, []
        # Only WKT: GDAL would take other text for the name of a file or a web address.
        if re.match(r"\s*[A-Z_]+\[", text := _start_of(projection)):
            return backend().crs_as_wkt(text.strip()), [str(projection)]
    except (LibraryError, OSError):
        return "", []  # the run then warns that the raster has no CRS
    return "", []


def _start_of(path: Path) -> str:
    if not path.is_file():
        return ""
    with path.open(encoding="utf-8-sig", errors="replace") as file:
        return file.read(_HEAD_BYTES)
