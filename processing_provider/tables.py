"""An algorithm's tables and point layers: to a file, or to any other Processing sink."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsField,
    QgsProviderRegistry,
    QgsWkbTypes,
)

from ..engine.arrays import Array
from ..engine.errors import InputError
from ..engine.io.staging import same_file
from ..engine.translation import tr
from .call import Call
from .layers import features, is_null, layer_file
from .vectors import Column, Content, distinct_fields, fill, point_content, typed_rows, write_file

_DATABASES = ".gpkg", ".sqlite", ".db"


def write_table(call: Call, name: str, columns: Sequence[Column]) -> None:
    fields, rows = typed_rows(columns)
    kind, crs = QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
    _write(call, name, Content(fields, ((None, row) for row in rows), kind, crs))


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
    fields, rows = typed_rows(columns)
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


def _write(call: Call, name: str, content: Content) -> None:
    if name in call.files:
        call.results[name] = write_file(call.files[name], content, call.staging, call.monitor)
    elif call.given(name):
        _refuse_input_table(call, str(call.raw(name)))
        fields = distinct_fields(
            content.fields, () if "gpkg" not in str(call.raw(name)) else ("fid", "geom")
        )
        rows = list(content.rows)  # before the sink, which may replace what they are read from
        sink, identifier = call.algorithm.parameterAsSink(
            call.parameters, name, call.context, fields, content.geometry_type, content.crs
        )
        fill(sink, fields, rows, identifier, call.monitor)
        call.results[name] = identifier


def _refuse_input_table(call: Call, target: str) -> None:
    """Another table of an input's database is a fair target; the input's own table is not."""
    if target.startswith("ogr:"):
        uri = QgsDataSourceUri(target[len("ogr:") :])
        path, table = uri.database(), uri.table()
    else:
        path, _, table = target.partition("|layername=")
    sources = [p.name() for p in call.algorithm.parameterDefinitions() if p.type() == "source"]
    for layer in (layer for name in sources for layer in call.layers(name)):
        if not (layer_file(layer) and same_file(Path(path), Path(layer_file(layer)))):
            continue
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        own = parts.get("layerName")
        if not own or is_null(own):
            source, index = ogr.Open(path), parts.get("layerId")
            own = source.GetLayer(0 if is_null(index) else index).GetName() if source else table
        if Path(path).suffix.lower() not in _DATABASES or table.lower() in ("", own.lower()):
            text = tr("'{path}' is an input, and would be overwritten. Choose another output.")
            raise InputError(text.format(path=target))
