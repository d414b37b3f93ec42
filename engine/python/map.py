"""The raster that the functions return, and the way to give them an array."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Monitor
from ..io.outputs.raster_output import raster_output
from ..io.outputs.staging import Staging
from ..text.translation import tr
from . import checks
from .grids import read_grid
from .output_paths import output_path

MOST_BYTES = 2 * 10**9


class Map:
    """`values` are rows by columns, or bands by rows by columns. NaN or a mask is nodata.

    `grid` is another map's grid, an open rasterio dataset, an Affine, GDAL's six numbers, or the
    coordinates (x, y) of the cells' centres.
    """

    def __init__(
        self,
        values: Any,
        grid: Any,
        crs: Any = None,
        name: str = "",
        band_names: Sequence[str] = (),
        tags: Mapping[str, str] | None = None,
    ) -> None:
        try:
            self.values: Array = np.asanyarray(values)
        except ValueError:
            self.values = np.empty(0)
        found = self.values
        if found.ndim not in (2, 3) or found.dtype.kind not in "iufb" or not found.size:
            raise checks.wrong("values", tr("numbers in two or three dimensions"), values)
        self.grid = read_grid(grid, found.shape[-2:], crs)
        self.name, self.tags = checks.text(name, "name"), dict(tags or {})
        self.band_names = tuple(checks.texts(band_names, "band_names")) or ("",) * len(self.bands)
        if len(self.band_names) != len(self.bands):
            raise checks.wrong("band_names", tr("one name for each band"), band_names)
        # Those of the DataArray that set the grid: xarray aligns only exactly equal coordinates.
        self.axes: dict[str, Array] = {}

    @property
    def bands(self) -> Array:
        """The values, always in three dimensions."""
        return self.values if self.values.ndim == 3 else self.values[None]

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Array:
        masked = np.ma.is_masked(self.values)
        values = np.ma.filled(self.values.astype(float), np.nan) if masked else self.values
        return np.array(values, dtype) if copy else np.asarray(values, dtype)

    def to_xarray(self) -> Any:
        """A DataArray, with the CRS and the transform where rioxarray looks for them."""
        import xarray

        grid = self.grid
        rows, columns = np.arange(grid.height) + 0.5, np.arange(grid.width) + 0.5
        coordinates: dict[str, Any]
        if grid.transform[2] or grid.transform[4]:
            dimensions = ["y", "x"]
            x, y = grid.to_map(rows[:, None], columns)
            coordinates = {"xc": (dimensions, x), "yc": (dimensions, y)}
        else:
            x, y = grid.to_map(rows[:1], columns)[0], grid.to_map(rows, columns[:1])[1]
            coordinates = dict(self.axes or {"y": y, "x": x})
            dimensions = list(coordinates)
        if self.values.ndim == 3:
            dimensions = ["band", *dimensions]
            numbers = range(1, len(self.band_names) + 1)
            coordinates["band"] = list(self.band_names if all(self.band_names) else numbers)
        place = {"GeoTransform": " ".join(map(repr, grid.transform))}
        place |= {"crs_wkt": grid.crs, "spatial_ref": grid.crs} if grid.crs else {}
        coordinates["spatial_ref"] = ((), 0, place)
        found = xarray.DataArray(
            np.asarray(self), coordinates, dimensions, self.name or None, self.tags
        )
        found.encoding["grid_mapping"] = "spatial_ref"
        return found

    def save(self, path: str | os.PathLike[str]) -> None:
        """As float32, in the format that the extension names."""
        target, bands = output_path(path, "path"), np.asarray(self).reshape(self.bands.shape)
        described = self.grid, self.band_names, self.tags
        with Staging() as staging, raster_output(target, *described, staging, Monitor()) as output:
            for band, values in enumerate(bands):
                output.write(band, self.grid.window, values)

    def __repr__(self) -> str:
        return f"Map({self.name!r}, {' × '.join(map(str, self.values.shape))})"


def refuse_large_maps(values: int) -> None:
    """Before that many float32 values are held in memory."""
    if 4 * values > MOST_BYTES:
        text = tr(
            "The maps would take {size:,.1f} GB of memory, and the limit is {limit:,.0f} GB. "
            "Write them to files with `outputs`, and read the part that you need."
        )
        raise InputError(text.format(size=4 * values / 1e9, limit=MOST_BYTES / 1e9))
