"""One raster as its values are meant: scaled, and NaN wherever there is no data."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..kriging.lattice import Window
from ..translation import tr
from .backend import LibraryError, backend, known_crs
from .grid import Grid

SENTINELS = (-999.0, -999.25, -9999.0)
HUGE = 1e21 * (1 - 1e-6)  # float32 stores 1e21 a little low
_RASTER_SENTINELS = (*SENTINELS, -32768.0, -99999.0)
_WEB_DRIVERS = ("WMS", "WMTS", "WCS")


@dataclass(frozen=True)
class Raster:
    """A file, or anything else that GDAL opens. `crs` overrides the file's.

    `nodata` gives, by band number from 1, further (low, high) ranges that mean no data. In
    the bands listed in `without_nodata`, the file's own nodata value is data.
    """

    source: str | os.PathLike[str]
    name: str = ""
    crs: str = ""
    nodata: Mapping[int, Sequence[tuple[float, float]]] = field(default_factory=dict)
    without_nodata: Sequence[int] = ()

    @property
    def label(self) -> str:
        return self.name or Path(self.source).stem


def no_file_error(name: str) -> InputError:
    return InputError(
        tr(
            "'{name}' has no raster file behind it (a web map or tile service). Export it to a "
            "GeoTIFF, and use that."
        ).format(name=name)
    )


class Source:
    def __init__(self, raster: Raster, monitor: Monitor) -> None:
        self.raster, self.name, self.monitor = raster, raster.label, monitor
        try:
            crs = backend().crs_as_wkt(raster.crs) if raster.crs else ""
            self._reader = backend().open_raster(os.fspath(raster.source))
        except LibraryError as error:
            raise InputError(
                tr("The raster '{name}' cannot be opened: {cause}").format(
                    name=self.name, cause=error
                )
            ) from error
        self.info = self._reader.info
        self.bands = [index for index, band in enumerate(self.info.bands) if not band.alpha]
        self._data_ranges: dict[int, tuple[float, float]] = {}
        try:
            transform = self._checked_transform()
        except InputError:
            self.close()
            raise
        crs = known_crs(crs or self.info.crs)
        radians = backend().radians_per_unit(crs) if crs else 0.0
        self.grid = Grid(transform, self.info.height, self.info.width, crs, radians)

    def _checked_transform(self) -> tuple[float, ...]:
        info, t = self.info, self.info.transform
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
        """The window may reach outside the raster."""
        inside = window.intersection(self.grid.window)
        if inside == window:
            return self._meant(band, window)
        values = np.full(window.shape, np.nan)
        if inside.size:
            values[inside.within(window)] = self._meant(band, inside)
        return values

    def _meant(self, band: int, window: Window) -> Array:
        values, about = self._stored(band, window), self.info.bands[band]
        low, high = np.fmin.reduce(values, axis=None), np.fmax.reduce(values, axis=None)
        if low <= max(SENTINELS) or high >= HUGE:
            self._drop_sentinels(band, values)
        if (about.scale, about.offset) != (1, 0):
            values = values * about.scale + about.offset
        # QGIS compares a layer's own nodata ranges with the values that it shows.
        for low, high in self.raster.nodata.get(band + 1, ()):
            slack = 1e-7 if about.dtype == "float32" else 1e-14
            values[(values >= low - abs(low) * slack) & (values <= high + abs(high) * slack)] = (
                np.nan
            )
        return values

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
        return values

    def _drop_sentinels(self, band: int, values: Array) -> None:
        found = [(np.abs(values) >= HUGE, "±1e21")]
        for sentinel in _RASTER_SENTINELS:
            here = values == sentinel
            if here.any() and not self._among_data(band, sentinel):
                found.append((here, f"{sentinel:g}"))
        for here, label in found:
            if here.any():
                values[here] = np.nan
                self.monitor.warn(
                    tr("'{name}': cells of {value} are taken as nodata.").format(
                        name=self.band_name(band), value=label
                    )
                )

    def _among_data(self, band: int, value: float) -> bool:
        """A depth of -999 is data where other cells lie on both sides of it."""
        if band not in self._data_ranges:
            shape = min(self.grid.height, 512), min(self.grid.width, 512)
            seen = self._stored(band, self.grid.window, shape)
            seen = seen[(np.abs(seen) < HUGE) & ~np.isin(seen, _RASTER_SENTINELS)]
            self._data_ranges[band] = seen.min(initial=np.inf), seen.max(initial=-np.inf)
        low, high = self._data_ranges[band]
        return low < value < high

    def close(self) -> None:
        self._reader.close()
