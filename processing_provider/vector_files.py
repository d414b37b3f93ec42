"""Columns of values as features, and features as staged files."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QVariant

from ..engine.errors import InputError
from ..engine.feedback import Monitor
from ..engine.io.outputs.containers import (
    has_content,
    is_database,
    is_own_name,
    other_contents_error,
    refuse_other_contents,
    unknown_contents_error,
)
from ..engine.io.outputs.destinations import Destinations
from ..engine.io.outputs.result_table import (
    Column,
    LineTable,
    PointTable,
    ResultTable,
    spreadsheet_text,
)
from ..engine.io.outputs.staging import Staging, require_room, write_error
from ..engine.io.rasters.backend import LibraryError
from ..engine.io.rasters.gdal_backend import gdal_errors
from ..engine.text.free_names import free_names
from ..engine.text.translation import tr
from .lasting_crs import lasting_crs
from .layer_data import ogr_layers

# Formats of several layers, in which even a lone one of another name is not an earlier result.
_WORKBOOKS = ".xlsx", ".ods", ".xls"
_OTHER_CONTAINERS = ".gml", ".kml", ".kmz", ".gpx", ".zip", ".shz", ".pdf", ".jml", ".xml"
# A spatial index is built on closing, which cannot be cancelled and takes as long as the writing.
_MOST_INDEXED = 200_000
_SHEETS = "CSV", "XLSX", "ODS"


@dataclass(frozen=True)
class Content:
    fields: list[Any]
    rows: Iterable[tuple[Any, list[Any]]]
    geometry_type: Any
    crs: Any
    indexed: bool = True


def table_content(table: ResultTable) -> Content:
    """Of a table that needs no input's features."""
    fields, rows = typed_rows(table.columns)
    if isinstance(table, LineTable):
        lines = map(_geometry, table.shapes)
        return Content(
            fields, zip(lines, rows), QgsWkbTypes.Type.LineString, lasting_crs(table.crs)
        )
    if not isinstance(table, PointTable):
        kind, crs = QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
        return Content(fields, ((None, row) for row in rows), kind, crs)
    points = (
        None if math.isnan(east) else QgsGeometry.fromPointXY(QgsPointXY(east, north))
        for east, north in zip(table.x.tolist(), table.y.tolist())
    )
    crs, indexed = lasting_crs(table.crs), len(table.x) <= _MOST_INDEXED
    return Content(fields, zip(points, rows), QgsWkbTypes.Type.Point, crs, indexed)


def _geometry(wkb: bytes) -> Any:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


class LayerFiles(Destinations):
    """Writes tables to their files through QGIS."""

    def table(self, key: str, table: ResultTable, monitor: Monitor) -> None:
        if key in self.files:
            self.write(key, table_content(table), monitor)

    def write(self, key: str, content: Content, monitor: Monitor) -> None:
        self.written[key] = write_file(str(self.files[key]), content, self.staging, monitor)


def typed_rows(columns: Sequence[Column]) -> tuple[list[Any], Iterator[list[Any]]]:
    fields, lists = [], []
    for name, values in columns:
        if isinstance(values, np.ndarray) and values.dtype.kind == "f":
            fields.append(QgsField(name, QVariant.Double))
            lists.append(np.ma.masked_invalid(values).tolist())  # faster than value by value
            continue
        plain = [value.item() if isinstance(value, np.generic) else value for value in values]
        kinds = set(map(type, plain)) - {type(None)}
        kind = QVariant.Double if float in kinds else QVariant.LongLong
        fields.append(QgsField(name, QVariant.String if str in kinds or not kinds else kind))
        lists.append([None if isinstance(v, float) and not math.isfinite(v) else v for v in plain])
    return fields, map(list, zip(*lists))


def distinct_fields(fields: list[Any], reserved: Sequence[str]) -> Any:
    """Databases ignore case in names, and a GeoPackage keeps two names for itself."""
    result = QgsFields()
    for field, name in zip(fields, free_names([field.name() for field in fields], reserved)):
        field.setName(name)
        result.append(field)
    return result


def refuse_other_layers(path: Path, table: str = "") -> None:
    """Of a file that is to be replaced by one layer, named `table` or else for the file."""
    suffix = path.suffix.lower()
    if is_database(path):
        refuse_other_contents(path, raster=False)
    elif suffix in (*_WORKBOOKS, *_OTHER_CONTAINERS) and has_content(path):
        layers = ogr_layers(path)
        if layers is None:
            raise unknown_contents_error(path, tr("it is damaged, or of another format"))
        # A GPX file always lists all five of its kinds.
        names = [name for name, count in layers.items() if count or suffix != ".gpx"]
        others = [name for name in names if name != table and not is_own_name(name, path)]
        if others and (len(names) > 1 or suffix in _WORKBOOKS):
            raise other_contents_error(path, others)


def write_file(
    target: str, content: Content, staging: Staging, monitor: Monitor, table: str = ""
) -> str:
    """Returns the file that will hold the layer."""
    staged = staging.path_for(target)
    refuse_other_layers(Path(target), table)
    return write_staged(staged, target, content, monitor, table)


def write_staged(
    staged: Path, target: str, content: Content, monitor: Monitor, table: str, geometry: str = ""
) -> str:
    """`geometry` names a GeoPackage's geometry column."""
    if staged.suffix.lower() == ".dbf":
        staged = staged.with_suffix(".shp")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(staged.suffix)
    options.fileEncoding, options.layerName = "UTF-8", table
    if not options.driverName:
        raise InputError(tr("'{path}' names no vector format. Use .gpkg.").format(path=target))
    if options.driverName in _SHEETS:
        content = _with_coordinates(content)
    rows, reserved = content.rows, []
    if options.driverName == "GPKG":
        options.layerOptions = [f"GEOMETRY_NAME={geometry or 'geom'}"]
        options.layerOptions += [] if content.indexed else ["SPATIAL_INDEX=NO"]
        reserved = ["fid", geometry.lower() or "geom"]
    if options.driverName == "SQLite" and content.geometry_type == QgsWkbTypes.Type.NoGeometry:
        options.datasourceOptions = ["METADATA=NO"]  # with it, only tables of shapes are listed
    if options.driverName == "CSV":
        rows = ((geometry, list(map(spreadsheet_text, row))) for geometry, row in rows)
        for field in content.fields:
            field.setName(spreadsheet_text(field.name()))
    fields = distinct_fields(content.fields, reserved)
    writer = QgsVectorFileWriter.create(
        str(staged),
        fields,
        content.geometry_type,
        content.crs,
        QgsCoordinateTransformContext(),
        options,
    )
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise write_error(target, writer.errorMessage())
        count = fill(writer, as_features(fields, rows, monitor), target)
    finally:
        sip.delete(writer)  # which closes the file
    # A full disk may show only on closing, where QGIS reports nothing.
    require_room(staged, target)
    # A shapefile without shapes is only its table.
    if not staged.exists():
        staged, target = staged.with_suffix(".dbf"), str(Path(target).with_suffix(".dbf"))
    if not _holds(staged, count):
        raise write_error(target, tr("the file came out incomplete"))
    return target


def _with_coordinates(content: Content) -> Content:
    """A sheet holds no shapes, so points of any kind become its first two columns."""
    if QgsWkbTypes.geometryType(content.geometry_type) != QgsWkbTypes.GeometryType.PointGeometry:
        return content

    def place(geometry: Any) -> list[Any]:
        if geometry is None or geometry.isEmpty():
            return [None, None]
        centre = geometry.boundingBox().center()
        return [centre.x(), centre.y()]

    fields = [QgsField(name, QVariant.Double) for name in "XY"] + content.fields
    rows = ((None, place(geometry) + row) for geometry, row in content.rows)
    return Content(fields, rows, QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem())


def _holds(path: Path, count: int) -> bool:
    """By reading the last feature, since a header may count what was never written."""
    with suppress(LibraryError), gdal_errors():
        file = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        for layer in map(file.GetLayer, range(file.GetLayerCount())) if file else ():
            layer.SetNextByIndex(max(count - 1, 0))
            if layer.GetNextFeature() is not None:
                return True
        return file is not None and not count
    return False


def as_features(
    fields: Any, rows: Iterable[tuple[Any, list[Any]]], monitor: Monitor
) -> Iterator[Any]:
    for index, (geometry, attributes) in enumerate(rows):
        if index % 500 == 0:
            monitor.check()
        feature = QgsFeature(fields)
        if geometry is not None:
            feature.setGeometry(geometry)
        feature.setAttributes(attributes)
        yield feature


def fill(sink: Any, features: Iterable[Any], target: str) -> int:
    count = 0
    for feature in features:
        if not sink.addFeature(feature):
            raise write_error(target, sink.lastError())
        count += 1
    return count
