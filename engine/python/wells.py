"""Wells and polygons from files, frames, columns and arrays."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Protocol, Union

import numpy as np

from ..arrays import Array
from ..errors import InputError, no_field_error
from ..feedback import Monitor
from ..io.polygons import Area
from ..io.rasters.backend import backend
from ..io.table_crs import table_crs
from ..io.tables.columns import Column
from ..io.tables.site_join import join_sites
from ..io.tables.table_file import ImportOptions
from ..io.tables.well_import import SitesLike, import_wells
from ..io.tables.well_table import WellTable, locate_wells
from ..survey.inputs import Wells
from ..survey.readings.table import columns_to_read
from ..text.translation import tr
from . import checks
from .features import Features, distinct_columns, plain_column
from .geometry import POLYGON, simple_parts
from .table import Table, features_of
from .vector_files import is_vector_file, read_layer


class Columns(Protocol):
    """A DataFrame, a GeoDataFrame, a dict of columns or a structured array."""

    def __getitem__(self, key: Any, /) -> Any: ...


WellsLike = Union[str, os.PathLike, Columns]
# Also a GeoSeries or a Shapely shape, which have no type in common.
PolygonsLike = Any


@dataclass(frozen=True)
class WellArrays:
    x: Any
    y: Any
    values: Any
    field: str


def is_well_source(value: Any) -> bool:
    """Rather than the `x` of three arrays."""
    named = getattr(getattr(value, "dtype", None), "names", None) or hasattr(value, "columns")
    return checks.is_path(value) or isinstance(value, Mapping) or bool(named)


def sites_table(source: Any, options: ImportOptions, monitor: Monitor) -> SitesLike:
    """A table's file is left for the import. Anything else is read as wells are."""
    if source is None or (checks.is_path(source) and not is_vector_file(source)):
        return source and checks.path(source, "sites")
    found = read_wells(source, options, monitor)
    x, y = np.reshape(found.points, (-1, 2)).T  # type: ignore[arg-type]
    return WellTable(_typed(found), x, y, "", "", False, found.crs)


def _typed(features: Features) -> tuple[Column, ...]:
    kinds = {"i": int, "u": int, "b": int, "f": float}
    return tuple(
        Column(
            name,
            kinds.get(values.dtype.kind, str),
            tuple(v if v == v else None for v in values.tolist()),
        )
        for name, values in features.columns.items()
    )


def _imported(table: WellTable, name: str, monitor: Monitor) -> Features:
    columns = {column.name: plain_column(column.values) for column in table.columns}
    return _placed(Features(columns, name=name), table, monitor)


def read_wells(
    source: Any, options: ImportOptions, monitor: Monitor, sites: Any = None
) -> Features:
    crs = options.crs
    if isinstance(source, WellArrays):
        return replace(_from_arrays(source), crs=crs)
    if checks.is_path(source) and not is_vector_file(source):
        path = checks.path(source, "wells")
        table = import_wells(path, options, monitor, sites_table(sites, options, monitor))
        return _imported(table, path.stem, monitor)
    if not is_well_source(source):
        raise checks.wrong("wells", tr("a file, a DataFrame or a dict of columns"), source)
    found = read_features(source, "wells")
    if sites is not None:
        sites = sites_table(sites, options, monitor)
        sites = sites if isinstance(sites, WellTable) else import_wells(sites, options, monitor)
        joined = _imported(join_sites(_typed(found), sites, options, monitor), found.name, monitor)
        return replace(joined, index=found.index)
    if crs and found.crs and not backend().same_crs(crs, found.crs):
        text = tr("'{name}' has a CRS of its own, and `crs` names another. Leave `crs` out.")
        raise InputError(text.format(name=found.name))
    placed = found.points is not None or found.shapes is not None
    if not placed or options.x_column or options.y_column:
        # Columns need not be in the CRS of the shapes beside them.
        return _placed(found, locate_wells(found.columns, options, monitor), monitor)
    points = _points(found, monitor) if found.points is None else found.points
    return replace(found, points=points, shapes=None, crs=found.crs or crs)


def engine_wells(features: Features, fields: Iterable[str]) -> Wells:
    """The named fields go by the names given. As in QGIS, a name's case counts only if it must."""
    asked = {}
    for field in filter(None, fields):
        alike = [name for name in features.columns if name.casefold() == field.casefold()]
        if field not in alike and len(alike) != 1:
            raise no_field_error(features.name, field, features.columns)
        asked[field] = field if field in alike else alike[0]
    columns = {
        name: features.columns[own]
        for name, own in columns_to_read(list(features.columns), asked).items()
    }
    x, y = np.reshape(features.points, (-1, 2)).T  # type: ignore[arg-type]
    return Wells(x, y, columns, features.crs, features.name)


def has_shapes(value: Any) -> bool:
    """A GeoDataFrame, a GeoSeries, a Shapely shape or a list of those shapes."""
    listed = value if isinstance(value, (list, tuple)) else [value]
    return hasattr(value, "to_wkb") or all(hasattr(shape, "wkb") for shape in listed)


def read_polygons(source: Any, argument: str) -> Features:
    if not (checks.is_path(source) or isinstance(source, Table) or has_shapes(source)):
        raise checks.wrong(argument, tr("a file of polygons or a GeoDataFrame"), source)
    return read_features(source, argument)


def areas_of(features: Features) -> list[Area]:
    """One for each row, and one without polygons if there is no row."""
    return [
        Area(
            [[ring.tolist() for ring in rings] for kind, rings in parts if kind == POLYGON],
            features.crs,
            features.name,
        )
        for parts in (_parts(shape, features) for shape in features.shapes or [None])
    ]


def read_mask(source: Any, argument: str) -> Area:
    features = read_polygons(source, argument)
    polygons = [polygon for area in areas_of(features) for polygon in area.polygons]
    if not polygons:
        text = tr("The mask '{name}' has no polygons. Check the layer and its selection.")
        raise InputError(text.format(name=features.name))
    return Area(polygons, features.crs, features.name)


def read_features(source: Any, argument: str) -> Features:
    """With whatever places they have: shapes, points or none."""
    if hasattr(source, "wkb"):
        source = [source]
    if isinstance(source, (list, tuple)) and all(hasattr(shape, "wkb") for shape in source):
        return Features({}, None, [shape.wkb for shape in source], "", argument)
    if isinstance(source, Features):
        return source
    if checks.is_path(source):
        return read_layer(source, argument)
    if isinstance(source, Table):
        _require_equal_lengths(list(source.values()), argument)
        found = features_of(source)
        return replace(found, columns=found.with_coordinates("x", "y"), name=found.name or argument)
    shapes, crs, skipped = None, "", None
    # A GeoDataFrame that has lost its geometry has no such attribute.
    if hasattr(getattr(source, "geometry", None), "to_wkb"):
        geometry = source.geometry
        shapes, crs = list(geometry.to_wkb()), checks.crs(geometry.crs, argument)
        skipped = geometry.name
    if isinstance(source, np.ndarray):
        items = [(name, source[name]) for name in source.dtype.names or ()]
    elif isinstance(source, Mapping):
        items = list(source.items())
    elif hasattr(source, "iloc"):
        items = list(source.items()) if hasattr(source, "columns") else []
    else:
        items = [(name, source[name]) for name in getattr(source, "column_names", source.columns)]
    _require_equal_lengths([values for _, values in items], argument)
    columns: dict[str, Array] = {}
    for name, values in items:
        if name != skipped:
            taken = columns if str(name) in columns else ()
            columns |= distinct_columns([(str(name), plain_column(values))], taken)
    return Features(columns, None, shapes, crs, argument, _index_of(source, *dict(items).values()))


def _index_of(*candidates: Any) -> Any:
    """Of the first that is a pandas frame or series."""
    return next((one.index for one in candidates if hasattr(one, "iloc")), None)


def _is_column(values: Any) -> bool:
    return checks.is_list(values) and hasattr(values, "__len__") and getattr(values, "ndim", 1) == 1


def _require_equal_lengths(columns: list[Any], argument: str) -> None:
    if not all(map(_is_column, columns)) or len(set(map(len, columns))) > 1:
        text = tr("The columns of `{name}` must be equally long lists.")
        raise InputError(text.format(name=argument))


def _from_arrays(arrays: WellArrays) -> Features:
    problem = tr("x, y and values must be equally long lists, and x and y must be numbers.")
    given = arrays.x, arrays.y, arrays.values
    if not all(map(_is_column, given)) or len(set(map(len, given))) > 1:
        raise InputError(problem)
    x, y, values = map(plain_column, given)
    try:
        points = np.column_stack([x.astype(float), y.astype(float)])
    except ValueError:
        raise InputError(problem) from None
    return Features({arrays.field: values}, points, name="wells", index=_index_of(*given))


def _placed(found: Features, table: WellTable, monitor: Monitor) -> Features:
    crs = checks.crs(table_crs(table.crs, table.geographic, table.y, monitor), "crs")
    return replace(found, points=np.column_stack([table.x, table.y]), shapes=None, crs=crs)


def _parts(shape: bytes | None, features: Features) -> list[tuple[int, list[Array]]]:
    try:
        return simple_parts(shape)
    except ValueError:
        text = tr("'{name}' holds shapes other than points, lines and polygons. Convert them.")
        raise InputError(text.format(name=features.name)) from None


def _points(features: Features, monitor: Monitor) -> Array:
    points = np.full((len(features.shapes or ()), 2), np.nan)
    for row, shape in enumerate(features.shapes or ()):
        if row % 5000 == 0:
            monitor.check()
        runs = [run for _, runs in _parts(shape, features) for run in runs]
        if sum(map(len, runs)) > 1:
            text = tr("Row {row} of '{name}' is not a single point. Explode it, or take centroids.")
            raise InputError(text.format(row=row + 1, name=features.name))
        if runs:
            points[row] = runs[0][0]
    return points
