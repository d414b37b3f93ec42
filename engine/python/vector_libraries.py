"""Vector files through osgeo.ogr, which QGIS has, or else pyogrio, which the wheel brings."""

from __future__ import annotations

import importlib.util
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..io.rasters.backend import LibraryError
from ..survey.cleaning import refuse_too_many
from ..text.translation import tr
from .features import Features, plain_column


def vector_library() -> _Ogr | _Pyogrio:
    if importlib.util.find_spec("osgeo"):
        return _Ogr()
    if importlib.util.find_spec("pyogrio"):
        return _Pyogrio()
    raise InputError(tr("Vector files need pyogrio. Install it: pip install pyogrio"))


def _is_text(values: Array) -> bool:
    return values.dtype.kind not in "iufb"


class _Pyogrio:
    @contextmanager
    def _library(self) -> Iterator[Any]:
        import pyogrio.raw

        try:
            yield pyogrio
        except (RuntimeError, OSError, ValueError) as error:
            raise LibraryError(str(error)) from error

    def layers(self, path: str) -> dict[str, bool]:
        """Whether each has shapes."""
        with self._library() as pyogrio:
            return {str(name): kind is not None for name, kind in pyogrio.list_layers(path)}

    def count(self, path: str) -> int:
        with self._library() as pyogrio:
            return int(pyogrio.read_info(path, layer=0, force_feature_count=True)["features"])

    def read(self, path: str, layer: str) -> Features:
        with self._library() as pyogrio:
            refuse_too_many(pyogrio.read_info(path, layer=layer)["features"], layer)
            about, _, shapes, values = pyogrio.raw.read(path, layer=layer, datetime_as_string=True)
        columns = dict(zip(map(str, about["fields"]), map(plain_column, values)))
        shapes = None if shapes is None else list(shapes)
        return Features(columns, None, shapes, about["crs"] or "", layer)

    def write(self, path: str, driver: str, layer: Features, points: bool) -> None:
        values = [
            np.array([None if v is None else str(v) for v in column], object)
            if _is_text(column)
            else column
            for column in layer.columns.values()
        ]
        shapes = None if layer.shapes is None else np.array(layer.shapes, object)
        kind = None if shapes is None else "Point" if points else "Unknown"
        options = {"driver": driver, "geometry_type": kind, "crs": layer.crs or None}
        with self._library() as pyogrio:
            pyogrio.raw.write(
                path, shapes, values, list(layer.columns), **options, **_file_options(driver, layer)
            )


class _Ogr:
    @contextmanager
    def _library(self) -> Iterator[Any]:
        from ..io.rasters.gdal_backend import gdal_errors, ogr

        with gdal_errors():
            yield ogr

    def _open(self, path: str) -> Any:
        from ..io.rasters.gdal_backend import gdal, required

        return required(gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR))

    def layers(self, path: str) -> dict[str, bool]:
        with self._library() as ogr:
            source = self._open(path)
            found = map(source.GetLayer, range(source.GetLayerCount()))
            return {layer.GetName(): layer.GetGeomType() != ogr.wkbNone for layer in found}

    def count(self, path: str) -> int:
        with self._library():
            source = self._open(path)
            return int(source.GetLayer(0).GetFeatureCount()) if source.GetLayerCount() else 0

    def read(self, path: str, layer: str) -> Features:
        from ..io.rasters.gdal_backend import gdal, required

        with self._library() as ogr:
            source = self._open(path)
            opened = source.GetLayerByName(layer)
            refuse_too_many(opened.GetFeatureCount(), layer)
            names, rows, shapes = [field.name for field in opened.schema], [], []
            gdal.ErrorReset()
            for feature in opened:
                rows.append([feature.GetField(index) for index in range(len(names))])
                shape = feature.GetGeometryRef()
                shapes.append(shape and bytes(shape.GetLinearGeometry().ExportToIsoWkb()))
            # A damaged file just ends early.
            required(gdal.GetLastErrorType() < gdal.CE_Failure)
            crs, shaped = opened.GetSpatialRef(), opened.GetGeomType() != ogr.wkbNone
            wkt = crs.ExportToWkt(["FORMAT=WKT2_2019"]) if crs else ""
        columns = {name: plain_column([row[i] for row in rows]) for i, name in enumerate(names)}
        return Features(columns, None, shapes if shaped else None, wkt, layer)

    def write(self, path: str, driver: str, layer: Features, points: bool) -> None:
        from ..io.rasters.gdal_backend import required, spatial_reference

        with self._library() as ogr:
            options = [f"{key}={value}" for key, value in _file_options(driver, layer).items()]
            target = required(ogr.GetDriverByName(driver)).CreateDataSource(path, options)
            required(target is not None)
            kind = ogr.wkbPoint if points else ogr.wkbUnknown
            made = target.CreateLayer(
                layer.name,
                spatial_reference(layer.crs) if layer.crs else None,
                ogr.wkbNone if layer.shapes is None else kind,
                ["ENCODING=UTF-8"] if path.lower().endswith(".shp") else [],
            )
            required(made is not None)
            for name, values in layer.columns.items():
                number = ogr.OFTReal if values.dtype.kind == "f" else ogr.OFTInteger64
                field = ogr.FieldDefn(name, ogr.OFTString if _is_text(values) else number)
                required(made.CreateField(field) == 0)
            made.StartTransaction()
            for index, row in enumerate(rows_of(list(layer.columns.values()))):
                feature = ogr.Feature(made.GetLayerDefn())
                for column, value in enumerate(row):
                    if value is not None:
                        feature.SetField(column, value)
                if layer.shapes is not None and layer.shapes[index]:
                    feature.SetGeometry(ogr.CreateGeometryFromWkb(layer.shapes[index]))
                required(made.CreateFeature(feature) == 0)
            made.CommitTransaction()
            del made, target  # which closes the file


def _file_options(driver: str, layer: Features) -> dict[str, str]:
    """With its tables of metadata, an SQLite file lists only the layers that have shapes."""
    return {"METADATA": "NO"} if driver == "SQLite" and layer.shapes is None else {}


def rows_of(columns: Sequence[Array]) -> Iterator[list[Any]]:
    """With None for whatever is missing."""
    for row in zip(*(column.tolist() for column in columns)):
        yield [None if isinstance(v, float) and not np.isfinite(v) else v for v in row]
