"""A DataArray's CRS, from its grid mapping (CF conventions, section 5.6)."""

from __future__ import annotations

import re
import tempfile
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

import numpy as np

from ..io.rasters.backend import LibraryError, backend

_USUAL_NAMES = "spatial_ref", "crs"
_AXIS_KEYS = "standard_name", "units", "axis"


def with_grid_mapping(array: Any, dataset: Any) -> Any:
    """A plain `open_dataset` leaves the mapping among the variables, where an array loses it."""
    names = [name for name in (*_named(array), *_USUAL_NAMES) if name in dataset.data_vars]
    return array.assign_coords({name: ((), 0, dataset[name].attrs) for name in names[:1]})


def grid_mapping(array: Any) -> dict[str, Any]:
    """Its attributes: from the array's coordinates, or else from the file that it came from."""
    named = _named(array)
    for name in (*named, *_USUAL_NAMES):
        if name in array.coords:
            return dict(array.coords[name].attrs)
    source = array.encoding.get("source")
    if named and source and Path(source).exists():
        import xarray

        # Without it, the run warns that the raster has no CRS.
        with (
            suppress(OSError, ValueError, KeyError),
            xarray.open_dataset(source, decode_cf=False) as dataset,
        ):
            return dict(dataset[named[0]].attrs)
    return {}


def _named(array: Any) -> list[str]:
    """Of the long form, `grid: x y wgs84: lat lon`, only the mapping of the array's own axes."""
    text = str(array.encoding.get("grid_mapping") or array.attrs.get("grid_mapping") or "")
    if ":" not in text:
        return text.split()
    parts = re.split(r"(\S+):", text)
    pairs = zip(parts[1::2], parts[2::2])
    return [name for name, axes in pairs if set(axes.split()) <= set(array.dims)]


def mapped_crs(mapping: dict[str, Any], y: Any, x: Any) -> tuple[str, float]:
    """The CRS, or empty, and the factor that takes the axes to its units."""
    wkt = str(mapping.get("crs_wkt") or mapping.get("spatial_ref") or "")
    in_kilometres = str(x.attrs.get("units")).lower().startswith(("km", "kilomet"))
    if mapping and (in_kilometres or not wkt):
        with suppress(LibraryError):
            return _as_gdal_reads(mapping, y, x)
    return wkt, 1.0


def _as_gdal_reads(mapping: dict[str, Any], y: Any, x: Any) -> tuple[str, float]:
    """GDAL knows CF's projections only in a file, so it is given one of four cells."""
    from scipy.io import netcdf_file

    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder) / "mapping.nc")
        with netcdf_file(path, "w") as file:
            file.Conventions = "CF-1.8"
            for name, axis in (("y", y), ("x", x)):
                file.createDimension(name, 2)
                variable = file.createVariable(name, "d", (name,))
                variable[:] = [1, 2]
                given = {key: axis.attrs[key] for key in _AXIS_KEYS if key in axis.attrs}
                _describe(variable, {"axis": name.upper(), **given})
            _describe(file.createVariable("crs", "i", ()), mapping)
            file.createVariable("values", "f", ("y", "x")).grid_mapping = "crs"
        with closing(backend().open_raster(path)) as reader:
            info = reader.info
    return info.crs, abs(info.transform[1]) if info.crs and info.transform else 1.0


def _describe(variable: Any, attributes: dict[str, Any]) -> None:
    for key, value in attributes.items():
        if key == "GeoTransform" or key.startswith("_") or hasattr(variable, key):
            continue
        if isinstance(value, str):
            setattr(variable, key, value.encode())
        elif np.asarray(value).dtype.kind in "iuf":
            setattr(variable, key, np.asarray(value, float))
