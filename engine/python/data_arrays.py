"""An xarray DataArray as a raster, by the conventions of CF and of rioxarray."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..io.rasters.backend import BandInfo, RasterInfo
from ..io.rasters.memory_raster import MemoryRaster
from ..text.translation import tr
from . import checks
from .grid_mappings import grid_mapping, mapped_crs
from .grids import axes_transform, uneven_error
from .valid_ranges import valid_range

_LATITUDES = "lat", "latitude"
_X_NAMES = "x", "east", "easting", "lon", "long", "longitude", "grid_longitude"
_Y_NAMES = "y", "north", "northing", "grid_latitude", *_LATITUDES
_NODATA_KEYS = "_FillValue", "missing_value", "nodata", "nodatavals"


def is_data_array(value: Any) -> bool:
    return hasattr(value, "dims") and hasattr(value, "variable")


def plane_dimensions(array: Any) -> tuple[Any, Any] | None:
    """Those of Y and X. They go by what they say of themselves, never by order."""
    names = {d: _axis_name(array[d]) for d in array.dims}
    ys, xs = ([d for d in names if names[d] in known] for known in (_Y_NAMES, _X_NAMES))
    return (ys[0], xs[0]) if len(xs) == len(ys) == 1 else None


def _axis_name(axis: Any) -> str:
    """CF marks an axis by `standard_name`, by its `units` or by `axis`. Its name comes last."""
    standard = str(axis.attrs.get("standard_name")).lower()
    standard = re.sub(r"projection_([xy])_(angular_)?coordinate", r"\1", standard)
    if standard in (*_X_NAMES, *_Y_NAMES):
        return standard
    if degrees := re.match(r"degrees?_?([en])", str(axis.attrs.get("units")).lower()):
        return "latitude" if degrees[1] == "n" else "longitude"
    return str(axis.attrs.get("axis", axis.name)).lower()


def axes_of(array: Any) -> dict[str, Array]:
    plane = plane_dimensions(array) or ()
    placed = all(name in array.coords for name in plane)
    return {name: array[name].values for name in plane} if placed else {}


def data_array_raster(array: Any, name: str, files: tuple[str, ...]) -> MemoryRaster:
    plane = plane_dimensions(array)
    if plane is not None:
        array = array.squeeze([d for d in array.dims if d not in plane and array.sizes[d] == 1])
    if plane is None or array.ndim > 3 or array.dtype.kind not in "iufb" or not array.size:
        text = tr(
            "'{name}' must hold real numbers along x, y and at most one more dimension. Its "
            "dimensions are: {list}"
        )
        raise InputError(text.format(name=name, list=", ".join(map(str, array.dims))))
    array = array.transpose(..., *plane)
    place, axes = grid_mapping(array), list(axes_of(array).values())
    # A stored transform outlives slicing, so coordinates come first.
    transform = axes_transform(axes[1], axes[0], name) if axes else _turned(array, place, name)
    mapped, factor = mapped_crs(place, array[plane[0]], array[plane[1]])
    if axes and transform is not None:
        transform = tuple(factor * number for number in transform)
    crs = mapped or array.attrs.get("crs")
    if not crs and {str(plane[0]).lower(), _axis_name(array[plane[0]])} & set(_LATITUDES):
        crs = 4326
    tags = {str(key): value for key, value in array.attrs.items() if isinstance(value, str)}
    height, width = array.shape[-2:]
    described = checks.crs(crs, f"{name}.crs"), "MEM", _bands(array), files, (), tags
    return MemoryRaster(_Bands(array), RasterInfo(transform, height, width, *described))


class _Bands:
    """A lazily opened array is read window by window."""

    def __init__(self, array: Any) -> None:
        self._values = array.variable
        unsigned = str(array.attrs.get("_Unsigned")).lower() == "true" and array.dtype.kind == "i"
        self._stored = f"u{array.dtype.itemsize}" if unsigned else array.dtype
        codes = [np.ravel(array.attrs[key]) for key in _NODATA_KEYS if key in array.attrs]
        numbers = np.array([code for group in codes for code in group], float)
        self._nodata = numbers.astype(array.dtype) if array.dtype.kind == "f" else numbers
        self._range = valid_range(array)

    def __getitem__(self, key: tuple[int, slice, slice]) -> Array:
        part = np.asarray(self._values[key[-self._values.ndim :]])
        stored = part.astype(self._stored)
        low, high = self._range
        return np.ma.array(
            stored, mask=np.isin(part, self._nodata) | (stored < low) | (stored > high)
        )


def _turned(array: Any, place: dict[str, Any], name: str) -> tuple[float, ...] | None:
    """The transform of a grid without axes, as a rotated one is."""
    tables = all(key in array.coords and array[key].ndim == 2 for key in ("xc", "yc"))
    if tables and min(array.shape[-2:]) > 1:
        numbers: list[float] = []
        rows, columns = np.ogrid[: array.shape[-2], : array.shape[-1]]
        for centres in (array["xc"].values, array["yc"].values):
            across = (centres[0, -1] - centres[0, 0]) / (centres.shape[1] - 1)
            down = (centres[-1, 0] - centres[0, 0]) / (centres.shape[0] - 1)
            even = centres[0, 0] + rows * down + columns * across
            if not np.abs(centres - even).max() <= 0.01 * np.hypot(across, down):
                raise uneven_error(name)
            numbers += [centres[0, 0] - (across + down) / 2, across, down]
        return tuple(map(float, numbers))
    words = str(place.get("GeoTransform", "")).split()
    return tuple(map(float, words)) if len(words) == 6 else None


def _bands(array: Any) -> tuple[BandInfo, ...]:
    """Decoded arrays keep their scale in `encoding`; one in `attrs` is still to be applied."""
    attributes, count = array.attrs, len(array) if array.ndim == 3 else 1
    names = [""] * count
    if array.ndim == 3:
        long_names = attributes.get("long_name")
        named = isinstance(long_names, (tuple, list)) and len(long_names) == count
        if named or array.dims[0] in array.coords:
            names = [
                str(name or "") for name in (long_names if named else array[array.dims[0]].values)
            ]

    def each(several: str, one: str, default: float) -> list[float]:
        found = np.ravel(attributes.get(several, attributes.get(one, default))).astype(float)
        if len(found) != count and np.ptp(found):
            # Of a selection among bands whose scales differ: rioxarray numbers them from 1.
            found = found[np.ravel(array["band"].values) - 1]
        return np.resize(found, count).tolist()

    scales, offsets = each("scales", "scale_factor", 1), each("offsets", "add_offset", 0)
    if "scale_factor" in array.encoding or "scales" in array.encoding:
        scales, offsets = [1.0] * count, [0.0] * count
    return tuple(
        BandInfo(name, str(array.dtype), scale, offset, None, True, False)
        for name, scale, offset in zip(names, scales, offsets)
    )
