"""Rasters from paths, open datasets, DataArrays and maps."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..io.rasters.backend import BandInfo, LibraryError, RasterInfo
from ..io.rasters.memory_raster import MemoryRaster
from ..io.rasters.source import Raster
from ..text.translation import tr
from . import checks
from .data_arrays import axes_of, data_array_raster, is_data_array, plane_dimensions
from .grid_mappings import with_grid_mapping
from .map import Map

# A path, an open rasterio dataset, a DataArray or a Map: no type covers the optional libraries.
RasterLike = Any
# One of those, a list, a dict by name, or an xarray Dataset.
RastersLike = Any


@dataclass(frozen=True)
class _WithAxes(Raster):
    axes: Any = None


def raster_axes(raster: Raster) -> dict[str, Array]:
    """The coordinates of the DataArray behind it, if there is one."""
    return dict(getattr(raster, "axes", None) or {})


def read_rasters(value: Any, argument: str) -> list[Raster]:
    if hasattr(value, "data_vars"):
        value = {k: with_grid_mapping(a, value) for k, a in value.data_vars.items() if a.ndim > 1}
        value = {key: a for key, a in value.items() if plane_dimensions(a)} or value
    if isinstance(value, Mapping):
        return [_raster(item, f"{argument}[{key!r}]", str(key)) for key, item in value.items()]
    numbers = isinstance(value, np.ndarray) and value.dtype.kind not in "OU"
    if numbers or is_data_array(value) or _is_pair(value) or not checks.is_list(value):
        return [] if value is None else [read_raster(value, argument)]
    return [_raster(item, f"{argument}[{index}]") for index, item in enumerate(value)]


def read_raster(value: Any, argument: str) -> Raster:
    return _raster(value, argument)


def _is_pair(value: Any) -> bool:
    """(values, grid), or (values, grid, crs)."""
    paired = isinstance(value, tuple) and len(value) in (2, 3)
    return paired and isinstance(value[0], np.ndarray) and not isinstance(value[1], np.ndarray)


def _raster(value: Any, argument: str, name: str = "") -> Raster:
    if checks.is_path(value):
        return Raster(os.path.expanduser(os.fspath(value)), name)
    if _is_pair(value):
        value = Map(*value)
    if isinstance(value, Map):
        return _WithAxes(_map_raster(value), name or value.name or argument, axes=value.axes)
    if is_data_array(value):
        own = "" if value.name in (None, "band_data") else str(value.name)
        name = name or own or Path(value.encoding.get("source", "")).stem or argument
        file = value.encoding.get("source")
        raster = data_array_raster(value, name, (str(file),) if file else ())
        return _WithAxes(raster, name, axes=axes_of(value))
    if hasattr(value, "read_masks"):
        file = getattr(value, "src_dataset", value).name
        name = name or (Path(file).stem if os.path.exists(file) else argument)
        if value.closed or value.mode == "w":
            raise InputError(tr("`{name}` is not open for reading.").format(name=argument))
        return Raster(_dataset_raster(value, file), name)
    expected = tr("a path, an open rasterio dataset, a DataArray, or a Map(values, grid)")
    raise checks.wrong(argument, expected, value)


def _map_raster(found: Map) -> MemoryRaster:
    grid, masked = found.grid, bool(np.ma.is_masked(found.values))
    bands = tuple(
        BandInfo(name, str(found.values.dtype), 1.0, 0.0, None, masked, False)
        for name in found.band_names
    )
    described = grid.crs, "MEM", bands, (), (), found.tags
    info = RasterInfo(grid.transform, grid.height, grid.width, *described)
    return MemoryRaster(found.bands, info)


class _DatasetBands:
    """The dataset itself is read, not its file, as it may be warped, edited or in memory."""

    def __init__(self, dataset: Any) -> None:
        self._dataset = dataset

    def __getstate__(self) -> dict[str, None]:
        """A result that remembers it can still be pickled, which a dataset cannot."""
        return {"_dataset": None}

    def __getitem__(self, key: tuple[int, slice, slice]) -> Array:
        if self._dataset is None or self._dataset.closed:
            raise LibraryError(tr("its dataset is closed. Keep it open, or give its path."))
        band, *sides = key
        window = tuple((side.start, side.stop) for side in sides)
        shape = tuple(len(range(side.start, side.stop, side.step)) for side in sides)
        try:
            return self._dataset.read(band + 1, window=window, out_shape=shape, masked=True)
        except OSError as error:
            raise LibraryError(str(error.__cause__ or error)) from error


def _dataset_raster(data: Any, file: str) -> MemoryRaster:
    bands = tuple(
        BandInfo(name or "", dtype, scale, offset, None, True, colour.name == "alpha")
        for name, dtype, scale, offset, colour in zip(
            data.descriptions, data.dtypes, data.scales, data.offsets, data.colorinterp
        )
    )
    transform = None if data.transform.is_identity else data.transform.to_gdal()
    files = file, *data.files
    described = checks.crs(data.crs, "crs"), data.driver, bands, files, tuple(data.subdatasets)
    info = RasterInfo(transform, data.height, data.width, *described, data.tags())
    return MemoryRaster(_DatasetBands(data), info)
