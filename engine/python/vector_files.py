"""A layer read from a vector file, and a table written to a staged one."""

from __future__ import annotations

import csv
import os
import warnings
from dataclasses import replace
from pathlib import Path

from ..errors import InputError
from ..io.outputs.containers import (
    has_content,
    is_own_name,
    other_contents_error,
    refuse_other_contents,
    unknown_contents_error,
)
from ..io.outputs.result_table import spreadsheet_text
from ..io.outputs.staging import Staging, require_room, write_error
from ..io.rasters.backend import LibraryError, known_crs
from ..text.translation import tr
from . import checks
from .features import Features, distinct_columns
from .geometry import point_wkb
from .vector_libraries import rows_of, vector_library

DRIVERS = {
    ".gpkg": "GPKG",
    ".csv": "CSV",
    ".xlsx": "XLSX",
    ".ods": "ODS",
    ".shp": "ESRI Shapefile",
    ".geojson": "GeoJSON",
    ".json": "GeoJSON",
    ".fgb": "FlatGeobuf",
    ".gml": "GML",
    ".kml": "KML",
    ".sqlite": "SQLite",
}
_SHEETS = "CSV", "XLSX", "ODS"
_ONLY_READ = ".gdb", ".zip", ".tab", ".mif", ".gpx", ".kmz", ".vrt", ".dbf", ".parquet"


def split_layer(source: str | os.PathLike[str]) -> tuple[str, str]:
    """The file and the layer of QGIS's `file.gpkg|layername=wells`."""
    path, _, layer = os.path.expanduser(source).partition("|layername=")
    return path, layer


def is_vector_file(source: str | os.PathLike[str]) -> bool:
    """Anything else is taken for a table, since those carry all kinds of extensions."""
    suffix = Path(split_layer(source)[0]).suffix.lower()
    return suffix in _ONLY_READ or DRIVERS.get(suffix, "CSV") not in _SHEETS


def read_layer(source: str | os.PathLike[str], argument: str) -> Features:
    (path, layer), library = split_layer(source), vector_library()
    try:
        layers = library.layers(path)
        shaped = [name for name in layers if layers[name]] or list(layers)
        if layer not in layers and (layer or len(shaped) != 1):
            text = tr("Choose a layer for `{name}`, as in '{path}|layername=...', among: {list}")
            raise InputError(text.format(name=argument, path=path, list=", ".join(layers) or "-"))
        found = library.read(path, layer or shaped[0])
    except LibraryError as error:
        text = tr("`{name}`: '{path}' cannot be opened: {cause}")
        raise InputError(text.format(name=argument, path=path, cause=error)) from None
    return replace(found, crs=known_crs(checks.crs(found.crs, argument)))


def table_driver(target: str | os.PathLike[str]) -> str:
    if Path(target).suffix.lower() not in DRIVERS:
        raise InputError(tr("'{path}' names no vector format. Use .gpkg.").format(path=target))
    return DRIVERS[Path(target).suffix.lower()]


def write_table(table: Features, target: str | os.PathLike[str], staging: Staging) -> None:
    driver, staged = table_driver(target), staging.path_for(target)
    _refuse_other_layers(Path(target), driver)
    layer = _for_driver(replace(table, name=staged.stem), driver, target)
    try:
        if driver == "CSV":
            with staged.open("w", encoding="utf-8", newline="") as file:
                rows = [list(layer.columns), *rows_of(list(layer.columns.values()))]
                csv.writer(file).writerows(map(spreadsheet_text, row) for row in rows)
            return
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "'crs'")
            vector_library().write(str(staged), driver, layer, table.points is not None)
        # A full disk may show only on closing, where GDAL reports nothing.
        require_room(staged, target)
        count = vector_library().count(str(staged))
        if driver == "FlatGeobuf":  # whose header counts features that were never written
            count = len(vector_library().read(str(staged), layer.name).shapes or ())
        if count < max(map(len, layer.columns.values()), default=0):
            raise LibraryError(tr("the file came out incomplete"))
    except (LibraryError, OSError) as error:
        raise write_error(target, error) from error


def _refuse_other_layers(path: Path, driver: str) -> None:
    """Such as a workbook's other sheets, which replacing the file would lose."""
    refuse_other_contents(path, raster=False)
    if driver not in ("XLSX", "ODS", "GML", "KML") or not has_content(path):
        return
    try:
        names = list(vector_library().layers(str(path)))
    except LibraryError as error:
        raise unknown_contents_error(path, error) from None
    others = [name for name in names if not is_own_name(name, path)]
    if others and (len(names) > 1 or driver in _SHEETS):
        raise other_contents_error(path, others)


def _for_driver(table: Features, driver: str, target: object) -> Features:
    if driver in _SHEETS:
        return Features(table.with_coordinates("X", "Y"), name=table.name)
    shapes = table.shapes if table.points is None else [point_wkb(*xy) for xy in table.points]
    if shapes is None and driver in ("ESRI Shapefile", "FlatGeobuf", "KML"):
        text = tr("'{path}' needs shapes, and this table has none. Use .csv or .gpkg.")
        raise InputError(text.format(path=target))
    if shapes is not None and not table.crs and driver in ("GeoJSON", "KML"):
        raise InputError(
            tr("This format takes coordinates for WGS 84 unless it has a CRS. Give CRS.")
        )
    reserved = {"GPKG": ("fid", "geom"), "SQLite": ("ogc_fid", "geometry")}.get(driver, ())
    columns = distinct_columns(table.columns.items(), reserved)
    return Features(columns, None, shapes, table.crs, table.name)
