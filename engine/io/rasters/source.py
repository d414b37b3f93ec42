"""One raster as its values are meant: scaled, and NaN wherever there is no data."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...feedback import Monitor
from ...geometry.lattice import Window
from ...text.credentials import without_secrets
from ...text.notes import OneOf, Severity
from ...text.translation import tr
from ..blank_codes import BlankCodes
from ..grid import Grid
from ..grid_formats.placement import Placement
from ..grid_formats.reading import format_of, read_grid_file
from .backend import LibraryError, Reader, backend, known_crs
from .memory_raster import MemoryRaster

_WEB_DRIVERS = ("WMS", "WMTS", "WCS")
_SAMPLE_SIDE, _THINNED_CELLS, _STRIP_CELLS = 512, 100_000_000, 8_000_000
# Patches along each side of a large raster, and cells along each side of a patch.
_PATCHES, _FEWEST_VALUES = 20, 50


@dataclass(frozen=True)
class Raster:
    """A file, anything else that GDAL opens, or bands in memory. `crs` overrides the file's.

    `nodata` gives, by band number from 1 or under 0 for all, further (low, high) ranges that mean
    no data. In the bands listed in `without_nodata`, the file's own nodata value is data.
    """

    source: str | os.PathLike[str] | MemoryRaster
    name: str = ""
    crs: str = ""
    nodata: Mapping[int, Sequence[tuple[float, float]]] = field(default_factory=dict)
    without_nodata: Sequence[int] = ()
    placement: Placement = field(default_factory=Placement)

    @property
    def label(self) -> str:
        if self.name or isinstance(self.source, MemoryRaster):
            return self.name
        return Path(without_secrets(os.fspath(self.source))).stem


def no_file_error(name: str) -> InputError:
    return InputError(
        tr(
            "'{name}' has no raster file behind it (a web map or tile service). Export it to a "
            "GeoTIFF, and use that."
        ).format(name=name)
    )


def with_crs(grid: Grid, crs: str) -> Grid:
    return replace(grid, crs=crs, radians=backend().radians_per_unit(crs) if crs else 0.0)


class Source:
    def __init__(self, raster: Raster, monitor: Monitor, classes: bool = False) -> None:
        self.raster, self.name, self.monitor = raster, raster.label, monitor
        try:
            crs = backend().crs_as_wkt(raster.crs) if raster.crs else ""
            self._reader = self._open(raster.source)
        except LibraryError as error:
            raise InputError(
                tr("The raster '{name}' cannot be opened: {cause}").format(
                    name=self.name, cause=error
                )
            ) from error
        self.info = self._reader.info
        self.bands = [index for index, band in enumerate(self.info.bands) if not band.alpha]
        self._classes = classes
        self._codes: dict[int, BlankCodes] = {}
        try:
            transform = self._checked_transform()
        except InputError:
            self.close()
            raise
        self.grid = Grid(transform, self.info.height, self.info.width)
        self.assume_crs(known_crs(crs or self.info.crs) or self._crs_of_axes())
        self._warn_if_read_through_gdal()

    def _open(self, source: str | os.PathLike[str] | MemoryRaster) -> Reader:
        if isinstance(source, MemoryRaster):
            return source
        path, kind = os.fspath(source), format_of(source)
        if kind is None:
            return backend().open_raster(path)
        return read_grid_file(path, kind, self.raster.placement, self.name, self.monitor)

    @property
    def is_streamed(self) -> bool:
        """From a file that another process could open, rather than held in this one's memory."""
        return not isinstance(self._reader, MemoryRaster) and not any(
            "/vsimem/" in str(name) for name in (self.raster.source, *self.info.files)
        )

    def assume_crs(self, crs: str) -> None:
        self.grid = with_crs(self.grid, crs)

    def _crs_of_axes(self) -> str:
        """NetCDF seldom has a CRS, but it gives the units of its axes."""
        units = " ".join(value for key, value in self.info.tags.items() if key.endswith("#units"))
        axes = [re.search(rf"\bdegrees?_?{side}", units, re.IGNORECASE) for side in "en"]
        if not (all(axes) and self.grid.fits_degrees):
            return ""
        text = tr(
            "'{name}' has no CRS, but its axes are longitude and latitude: WGS 84 is assumed."
        )
        several = tr(
            "These have no CRS, but their axes are longitude and latitude, so WGS 84 is "
            "assumed: {list}."
        )
        self.monitor.info(text.format(name=self.name), one_of=OneOf(several, self.name))
        return backend().crs_as_wkt("EPSG:4326")

    def _warn_if_read_through_gdal(self) -> None:
        parts = self.info.files[1:20] if self.info.driver == "VRT" else ()
        kinds = {kind.name for kind in map(format_of, parts) if kind}
        if kinds & {"ZMAP+", "Geosoft GXF"} or self.info.driver in ("ZMap", "GXF"):
            text = tr(
                "'{name}' is a ZMAP+ or GXF grid in a VRT, archive or open dataset. GDAL reads "
                "it, and may misplace it. Give the grid's own file instead."
            )
            several = tr(
                "These are ZMAP+ or GXF grids in a VRT, archive or open dataset: {list}. GDAL "
                "reads them, and may misplace them. Give the grids' own files instead."
            )
            self.monitor.warn(text.format(name=self.name), one_of=OneOf(several, self.name))

    def _checked_transform(self) -> tuple[float, ...]:
        info = self.info
        t = self.raster.placement.applied(info.transform, info.height)
        if info.driver in _WEB_DRIVERS:
            raise no_file_error(self.name)
        if not self.bands:
            text = tr("'{name}' has no bands of its own. Choose one of its sublayers: {list}")
        elif any("complex" in band.dtype for band in info.bands):
            text = tr("'{name}' holds complex numbers. Convert it to amplitude or phase first.")
        elif t is None or not np.isfinite(t).all() or t[1] * t[5] == t[2] * t[4]:
            text = tr("'{name}' is not georeferenced. Georeference or warp it first.")
        else:
            return tuple(t)
        raise InputError(text.format(name=self.name, list=", ".join(info.sublayers[:5])))

    def band_name(self, band: int) -> str:
        if len(self.bands) == 1:
            return self.name
        return f"{self.name}: {self.info.bands[band].name or band + 1}"

    def read(self, band: int, window: Window) -> Array:
        """The window may reach outside the raster. One that circles the globe goes on round it."""
        if window.intersection(self.grid.window) == window:
            return self._meant(band, window)
        values, period, shifts = np.full(window.shape, np.nan), self.grid.period, [0]
        if period:
            shifts = list(range(window.column // period * period, window.columns[-1] + 1, period))
        whole = Window(0, 0, self.grid.height, period or self.grid.width)
        for shift in shifts:
            moved = window._replace(column=window.column - shift)
            inside = moved.intersection(whole)
            if inside.size:
                values[inside.within(moved)] = self._meant(band, inside)
        return values

    def _meant(self, band: int, window: Window) -> Array:
        values = self._stored(band, window)
        if band not in self._codes:
            self._codes[band] = BlankCodes(partial(self._sample, band), self._classes)
        dropped, doubtful = self._codes[band].drop(values)
        for value in dropped:
            text = tr(
                "'{name}': cells of {value} are taken as nodata. If they are data, change "
                "them slightly in the raster calculator."
            )
            several = tr(
                "Cells of these values are taken as nodata: {list}. If they are data, change "
                "them slightly in the raster calculator."
            )
            self.monitor.warn(
                text.format(name=self.band_name(band), value=value),
                Severity.MINOR,
                one_of=OneOf(several, self.band_name(band), str(value)),
            )
        for value in doubtful:
            text = tr(
                "'{name}' has cells of {value}, far from all its other values. They are taken as "
                "data; if they mean no data, set that in the layer's properties or in the file."
            )
            several = tr(
                "These have cells far from all their other values: {list}. They are taken as "
                "data; if they mean no data, set that in the layers' properties or in the "
                "files."
            )
            self.monitor.warn(
                text.format(name=self.name, value=value),
                Severity.SERIOUS,
                one_of=OneOf(several, self.name, str(value)),
            )
        return self._scaled(band, values)

    def _scaled(self, band: int, values: Array) -> Array:
        about = self.info.bands[band]
        if (about.scale, about.offset) == (1, 0):
            return values
        return values * about.scale + about.offset

    def _sample(self, band: int) -> Array:
        """Thinning a large raster reads all of it, so patches are tried first."""
        if self.grid.window.size > _THINNED_CELLS:
            rows, columns = (
                np.linspace(0, size - 1, 2 * _PATCHES + 1)[1::2].astype(int).tolist()
                for size in self.grid.window.shape
            )
            patches = []
            for row, column in product(rows, columns):
                self.monitor.check()
                window = Window(row, column, _PATCHES, _PATCHES).intersection(self.grid.window)
                patches.append(self._stored(band, window).ravel())
            values = np.concatenate(patches)
            if len(np.unique(values[np.isfinite(values)])) >= _FEWEST_VALUES:
                return values
        return self._thinned(band)

    def _thinned(self, band: int) -> Array:
        """In strips, so that Cancel need not wait for all of it."""
        (height, width), strips = self.grid.window.shape, []
        rows, columns = min(height, _SAMPLE_SIDE), min(width, _SAMPLE_SIDE)
        step = max(rows * _STRIP_CELLS // (height * width), 1)
        for start in range(0, rows, step):
            self.monitor.check()
            end = min(start + step, rows)
            top, bottom = start * height // rows, end * height // rows
            strip = Window(top, 0, bottom - top, width)
            strips.append(self._stored(band, strip, (end - start, columns)))
        return np.vstack(strips)

    def sample(self, band: int) -> Array:
        """The values of cells spread evenly over the band, without nodata."""
        values = self._sample(band)
        BlankCodes(values.copy, self._classes).drop(values)
        return self._scaled(band, values[np.isfinite(values)])

    def _stored(self, band: int, window: Window, shape: tuple[int, int] | None = None) -> Array:
        about = self.info.bands[band]
        try:
            stored = self._reader.read(band, window, shape)
            with np.errstate(invalid="ignore", over="ignore"):
                values = stored.astype(float)
                if about.nodata is not None and band + 1 not in self.raster.without_nodata:
                    nodata = np.float32(about.nodata) if stored.dtype == "f4" else about.nodata
                    values[stored == nodata] = np.nan
            if about.masked:
                values[~self._reader.valid(band, window, shape)] = np.nan
        except LibraryError as error:
            raise InputError(
                tr(
                    "The raster '{name}' is damaged or unreadable near row {row}: {cause}. "
                    "Copy or export it again."
                ).format(name=self.name, row=window.row, cause=error)
            ) from error
        # QGIS compares a layer's own nodata ranges with the values that it shows.
        for low, high in self.raster.nodata.get(band + 1) or self.raster.nodata.get(0, ()):
            shown, slack = self._scaled(band, values), 1e-7 if about.dtype == "float32" else 1e-14
            values[(shown >= low - abs(low) * slack) & (shown <= high + abs(high) * slack)] = np.nan
        return values

    def close(self) -> None:
        self._reader.close()
