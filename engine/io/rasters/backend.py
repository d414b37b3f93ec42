"""The narrow interface to a raster library, and the choice between its two implementations."""

from __future__ import annotations

import importlib.util
import os
import re
import sys
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol, cast

from ...arrays import Array
from ...errors import InputError
from ...geometry.lattice import Window
from ...libraries import OLDEST, is_too_old
from ...parallel.workers import current_workers
from ...text.translation import tr
from ..grid import BLOCK, Grid

SOFTWARE = "Super Secondary Cokriging"
# -1e30 as a float32. The lowest float32 does not survive the text headers of some formats.
NODATA = -1.0000000150474662e30
# Also the most that closing a file must compress, while Cancel waits.
CACHE_BYTES = 40 * 2**20
_FIRST_PROCESS = os.getpid()
_GEOTIFF_OPTIONS = {
    "TILED": "YES",
    "BLOCKXSIZE": str(BLOCK),
    "BLOCKYSIZE": str(BLOCK),
    "COMPRESS": "DEFLATE",
    "ZLEVEL": "1",
    "PREDICTOR": "3",
    "INTERLEAVE": "BAND",
    "BIGTIFF": "IF_SAFER",
}

# A polygon is its rings, outer first; a ring is its (x, y) corners.
Polygon = Sequence[Sequence[Sequence[float]]]


class LibraryError(Exception):
    """Whatever the raster library raised; callers add which layer or file it was about."""


@dataclass(frozen=True)
class BandInfo:
    name: str
    dtype: str
    scale: float
    offset: float
    nodata: float | None
    masked: bool  # has a mask or alpha band, beyond its nodata value
    alpha: bool


@dataclass(frozen=True)
class RasterInfo:
    transform: tuple[float, ...] | None
    height: int
    width: int
    crs: str
    driver: str
    bands: tuple[BandInfo, ...]
    files: tuple[str, ...]
    sublayers: tuple[str, ...]
    tags: Mapping[str, str]


class Reader(Protocol):
    info: RasterInfo

    def read(self, band: int, window: Window, shape: tuple[int, int] | None = None) -> Array:
        """Stored values of a band (from 0), decimated to `shape` if given."""

    def valid(self, band: int, window: Window, shape: tuple[int, int] | None = None) -> Array: ...

    def close(self) -> None: ...


class Writer(Protocol):
    def write(self, band: int, window: Window, values: Array) -> None: ...

    def close(self) -> None: ...


class Backend(Protocol):
    def open_raster(self, source: str) -> Reader: ...

    def create_geotiff(
        self, path: str, grid: Grid, names: Sequence[str], tags: Mapping[str, str]
    ) -> Writer: ...

    def driver_for(self, extension: str) -> str | None: ...

    def convert(self, source: str, target: str, driver: str, strict: bool) -> None: ...

    def crs_as_wkt(self, crs: str) -> str: ...

    def same_crs(self, first: str, second: str) -> bool: ...

    def radians_per_unit(self, crs: str) -> float:
        """0 unless the CRS is geographic."""

    def reproject(self, x: Array, y: Array, source: str, target: str) -> tuple[Array, Array]:
        """Points that cannot be transformed come back not finite."""

    def rasterize(self, polygons: Sequence[Polygon], grid: Grid) -> Array:
        """True for the cells whose centres lie in a polygon."""

    def swap_cache_size(self, size: int) -> int:
        """Set GDAL's block cache, in bytes, and return its former size."""


def known_crs(wkt: str) -> str:
    """Empty for the placeholders that a GeoPackage stores when it has no CRS."""
    return "" if re.search(r'"Undefined (geographic |Cartesian )?SRS"', wkt, re.IGNORECASE) else wkt


_chosen: list[Backend] = []


def backend() -> Backend:
    if not _chosen:
        use_backend(_preferred())
    return _chosen[0]


def band_tags(tags: Mapping[str, str]) -> dict[str, str]:
    """Those of a raster's tags that each band repeats, as bands are copied out one by one."""
    own = {key: tags[key] for key in ("VARIABLE", "UNIT", "PERIOD", "INTERVAL") if key in tags}
    several = "; " in tags.get("FIELDS", "")
    return {} if several or list(own) == ["VARIABLE"] else own


def geotiff_options() -> dict[str, str]:
    # A forked process inherits GDAL's pool without its threads, and would wait on it for ever.
    threads = current_workers().cores if os.getpid() == _FIRST_PROCESS else 1
    return _GEOTIFF_OPTIONS | {"NUM_THREADS": str(threads)}


def use_backend(name: str | None) -> None:
    """'rasterio' or 'gdal'; None chooses again."""
    # Import statements, not importlib: QGIS reloads only what it saw a plugin import.
    _chosen.clear()
    if name == "rasterio":
        from . import rasterio_backend

        _chosen.append(cast(Backend, rasterio_backend))
    elif name == "gdal":
        from . import gdal_backend

        _chosen.append(cast(Backend, gdal_backend))


def _preferred() -> str:
    """rasterio, unless it is too old, or would bring a second GDAL into a program that runs one."""
    hosted = "qgis.core" in sys.modules or "osgeo.gdal" in sys.modules
    found = importlib.util.find_spec("rasterio")
    if found is not None and found.origin:
        folder = Path(found.origin).parent
        # Importing a wheel to ask its version would already load its GDAL.
        bundled = (folder.parent / "rasterio.libs").exists() or (folder / ".dylibs").exists()
        if not (hosted and bundled) and _rasterio_agrees(hosted):
            return "rasterio"
    if importlib.util.find_spec("osgeo") is None:
        text = tr("Reading rasters needs rasterio {version} or later: pip install -U rasterio")
        raise InputError(text.format(version=OLDEST["rasterio"]))
    return "gdal"


def _rasterio_agrees(hosted: bool) -> bool:
    try:
        import rasterio
    except (ImportError, ValueError):  # ValueError: built for another NumPy
        return False
    if is_too_old("rasterio", rasterio.__version__):
        return False
    if not hosted:
        return True
    try:
        from osgeo import gdal
    except ImportError:
        return True
    return bool(rasterio.__gdal_version__ == gdal.VersionInfo("RELEASE_NAME"))


_cache_lock = threading.Lock()
_cache_sizes: list[int] = []


@contextmanager
def small_cache() -> Iterator[None]:
    """Hold GDAL's block cache down while rasters stream; by default it takes 5% of the memory."""
    with _cache_lock:
        _cache_sizes.append(backend().swap_cache_size(CACHE_BYTES))
    try:
        yield
    finally:
        with _cache_lock:
            backend().swap_cache_size(_cache_sizes.pop())
