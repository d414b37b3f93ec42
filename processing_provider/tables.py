"""Tables and point layers out. Files are staged like every other output."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QVariant

from ..engine.arrays import Array
from ..engine.errors import InputError
from ..engine.io.staging import write_error
from ..engine.translation import tr
from .call import Call
from .layers import features, layer_file

# A name and its values. None and NaN are written as NULL.
Column = tuple[str, "Sequence[Any] | Array"]
_FORMULA_MARKS = ("=", "+", "-", "@", "\t", "\r")


@dataclass(frozen=True)
class Content:
    fields: list[Any]
    rows: Iterable[tuple[Any, list[Any]]]
    geometry_type: Any
    crs: Any


def write_table(call: Call, name: str, columns: Sequence[Column]) -> None:
    fields, rows = _typed(columns)
    kind, crs = QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
    _write(call, name, Content(fields, ((None, row) for row in rows), kind, crs))


def point_content(x: Array, y: Array, crs: Any, columns: Sequence[Column]) -> Content:
    fields, rows = _typed(columns)
    points = (
        None if math.isnan(east) else QgsGeometry.fromPointXY(QgsPointXY(east, north))
        for east, north in zip(x.tolist(), y.tolist())
    )
    return Content(fields, zip(points, rows), QgsWkbTypes.Type.Point, crs)


def write_points(
    call: Call, name: str, x: Array, y: Array, crs: Any, columns: Sequence[Column]
) -> None:
    _write(call, name, point_content(x, y, crs, columns))


def write_features(
    call: Call,
    name: str,
    columns: Sequence[Column],
    chosen: Array | None = None,
    replaced: Sequence[str] = (),
    source_name: str = "INPUT",
) -> None:
    """The input's features with more columns. `chosen` gives, in order, the features that stay.

    The input's fields named in `replaced` give way to the new ones.
    """
    source = call.source(source_name)
    dropped = {source.fields().lookupField(field) for field in replaced}
    kept = [index for index in range(source.fields().count()) if index not in dropped]
    fields, rows = _typed(columns)
    wanted = None if chosen is None else set(chosen.tolist())
    found = (f for i, f in enumerate(features(source)) if wanted is None or i in wanted)
    joined = ((f.geometry(), [f.attribute(i) for i in kept] + row) for f, row in zip(found, rows))
    fields = [QgsField(source.fields().at(index)) for index in kept] + fields
    _write(call, name, Content(fields, joined, source.wkbType(), source.sourceCrs()))


def write_wells(
    call: Call, name: str, member: Array, columns: Sequence[Column], replaced: Sequence[str] = ()
) -> None:
    """One point a well (see Survey.member), with the attributes of its first feature."""
    wells, first = np.unique(member, return_index=True)
    write_features(call, name, columns, first[wells >= 0], replaced)


def _typed(columns: Sequence[Column]) -> tuple[list[Any], Iterator[list[Any]]]:
    fields, lists = [], []
    for name, values in columns:
        plain = [value.item() if isinstance(value, np.generic) else value for value in values]
        kinds = set(map(type, plain)) - {type(None)}
        kind = QVariant.Double if float in kinds else QVariant.LongLong
        fields.append(QgsField(name, QVariant.String if str in kinds or not kinds else kind))
        lists.append([None if isinstance(v, float) and not math.isfinite(v) else v for v in plain])
    return fields, map(list, zip(*lists))


def _distinct(fields: list[Any], reserved: Sequence[str]) -> Any:
    """Databases ignore case in names, and a GeoPackage keeps two names for itself."""
    result, taken = QgsFields(), set(reserved)
    for field in fields:
        name, number = field.name(), 1
        while field.name().lower() in taken:
            number += 1
            field.setName(f"{name}_{number}")
        taken.add(field.name().lower())
        result.append(field)
    return result


def _write(call: Call, name: str, content: Content) -> None:
    if name in call.files:
        write_file(call, call.targets(name)[name], content)
    elif call.given(name):
        _refuse_input_table(call, str(call.raw(name)))
        fields = _distinct(
            content.fields, () if "gpkg" not in str(call.raw(name)) else ("fid", "geom")
        )
        sink, identifier = call.algorithm.parameterAsSink(
            call.parameters, name, call.context, fields, content.geometry_type, content.crs
        )
        _fill(call, sink, fields, content.rows, identifier)
        call.results[name] = identifier


def _refuse_input_table(call: Call, target: str) -> None:
    """Another table of an input's database is a fair target; the input's own table is not."""
    sources = [p.name() for p in call.algorithm.parameterDefinitions() if p.type() == "source"]
    for layer in (layer for name in sources for layer in call.layers(name)):
        path = layer_file(layer)
        table = layer.source().partition("layername=")[2].split("|")[0] or Path(path).stem
        if path and path in target and (f'"{table}"' in target or target.endswith(f"={table}")):
            text = tr("'{path}' is an input, and would be overwritten. Choose another output.")
            raise InputError(text.format(path=target))


def write_file(call: Call, target: str, content: Content) -> None:
    staged = call.staging.path_for(target)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(staged.suffix)
    options.fileEncoding = "UTF-8"
    if not options.driverName:
        raise InputError(tr("'{path}' names no vector format. Use .gpkg.").format(path=target))
    rows = content.rows
    if options.driverName == "CSV":
        rows = ((geometry, list(map(_as_text, row))) for geometry, row in rows)
        for field in content.fields:
            field.setName(_as_text(field.name()))
        if content.geometry_type == QgsWkbTypes.Type.Point:
            options.layerOptions = ["GEOMETRY=AS_XY"]
    fields = _distinct(content.fields, ("fid", "geom") if options.driverName == "GPKG" else ())
    writer = QgsVectorFileWriter.create(
        str(staged),
        fields,
        content.geometry_type,
        content.crs,
        call.context.transformContext(),
        options,
    )
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise write_error(target, writer.errorMessage())
        count = _fill(call, writer, fields, rows, target)
    finally:
        sip.delete(writer)  # which closes the file
    # A full disk may show only on closing, where QGIS reports nothing.
    written = QgsVectorLayer(str(staged), "", "ogr")
    whole = written.isValid() and written.featureCount() >= count
    sip.delete(written)
    if not whole:
        raise write_error(target, tr("the file came out incomplete"))


def _as_text(value: Any) -> Any:
    """A spreadsheet would run text that starts like a formula."""
    if not isinstance(value, str) or not value.startswith(_FORMULA_MARKS):
        return value
    return value if value[1:].replace(".", "").replace(",", "").isdigit() else f"'{value}"


def _fill(
    call: Call, sink: Any, fields: Any, rows: Iterable[tuple[Any, list[Any]]], target: str
) -> int:
    count = 0
    for count, (geometry, attributes) in enumerate(rows, 1):
        if count % 500 == 0:
            call.monitor.check()
        feature = QgsFeature(fields)
        if geometry is not None:
            feature.setGeometry(geometry)
        feature.setAttributes(attributes)
        if not sink.addFeature(feature):
            raise write_error(target, sink.lastError())
    return count
