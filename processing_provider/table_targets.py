"""Outputs that name a table of a file, or add to one. The rest of the file stays."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsExpressionContext,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsRemappingProxyFeatureSink,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ..engine.io.outputs.containers import DATABASES, has_content
from ..engine.io.outputs.staging import write_error
from ..engine.io.rasters.backend import LibraryError
from ..engine.io.rasters.gdal_backend import gdal_errors
from ..engine.text.translation import tr
from .main_thread import on_main_thread

# "memory:", "postgres:" and the like, but not a Windows drive.
_PROVIDER_PREFIX = re.compile(r"[A-Za-z_]{2,}:")


@dataclass(frozen=True)
class TableTarget:
    """`remapping` is QGIS's definition of how to append. `table` is empty if none was named."""

    path: Path
    table: str
    remapping: Any = None
    geometry_column: str = ""

    @property
    def appends(self) -> bool:
        return self.remapping is not None and has_content(self.path)

    @property
    def in_database(self) -> bool:
        return bool(self.table) and self.path.suffix.lower() in DATABASES

    @property
    def keeps_the_rest(self) -> bool:
        return self.appends or self.in_database

    @property
    def uri(self) -> str:
        named = self.table and self.keeps_the_rest
        return f"{self.path}|layername={self.table}" if named else str(self.path)


def is_plain_file(text: str) -> bool:
    return text != QgsProcessing.TEMPORARY_OUTPUT and not _PROVIDER_PREFIX.match(text)


def table_target(text: str, given: Any) -> TableTarget | None:
    """None for a plain file, and for what is no file. `given` is the parameter's own value."""
    defined = isinstance(given, QgsProcessingOutputLayerDefinition)
    remapping = given.remappingDefinition() if defined and given.useRemapping() else None
    path, table, geometry = re.sub("^ogr:(//)?", "", text), "", ""
    if path != text and "dbname=" in path:
        uri = QgsDataSourceUri(path)
        path, table, geometry = uri.database(), uri.table(), uri.geometryColumn()
    elif named := re.search(r"\|layername=([^|]*)", path):
        table = named[1]
    in_folder = text.startswith("ogr:") and os.path.isdir(path)  # a file geodatabase
    if in_folder or not is_plain_file(path):
        return None
    table = table or (defined and given.createOptions.get("layerName")) or ""
    path = path.split("|")[0]
    if path == text and not table and remapping is None:
        return None
    file = Path(path if Path(path).suffix else f"{path}.gpkg").absolute()
    return TableTarget(file, table, remapping, geometry)


def copy_table(staged: Path, target: TableTarget) -> None:
    """In one transaction, so a failure leaves the earlier table."""
    try:
        if not has_content(target.path):
            os.replace(staged, target.path)
            return
        options = ["-overwrite", "-ds_transaction", "-gt", "unlimited", "-nln", target.table]
        options += ["-lco", "LAUNDER=NO"] if target.path.suffix.lower() != ".gpkg" else []
        with gdal_errors():
            # Opened here: given a name that it cannot open, GDAL would make a new file there.
            database = gdal.OpenEx(str(target.path), gdal.OF_VECTOR | gdal.OF_UPDATE)
            copied = database and gdal.VectorTranslate(database, str(staged), options=options)
            # An older GDAL returns as if all were well when only the commit has failed.
            if not copied or gdal.GetLastErrorType() >= gdal.CE_Failure:
                raise LibraryError(gdal.GetLastErrorMsg())
            del copied, database
    except (LibraryError, OSError) as error:
        raise write_error(target.path, error) from error


def append(fields: Any, features: list[Any], target: TableTarget, context: Any) -> None:
    """As QGIS does, with the definition's expressions and into the layer's own CRS."""
    on_main_thread(lambda: QgsVectorLayer(target.uri, "", "ogr").isValid())  # see lasting_crs
    layer = QgsVectorLayer(target.uri, "", "ogr")
    if not layer.isValid():
        raise write_error(target.uri, tr("there is no such layer to append to"))
    target.remapping.setDestinationCrs(layer.crs())
    target.remapping.setDestinationWkbType(layer.wkbType())
    target.remapping.setDestinationFields(layer.fields())
    provider = layer.dataProvider()
    proxy = QgsRemappingProxyFeatureSink(target.remapping, provider)
    expressions = QgsExpressionContext(context.expressionContext())
    expressions.setFields(fields)
    proxy.setExpressionContext(expressions)
    proxy.setTransformContext(context.transformContext())
    remapped = [new for feature in features for new in proxy.remapFeature(feature)]
    try:
        if not provider.addFeatures(remapped)[0]:
            raise write_error(target.uri, "; ".join(provider.errors()))
    finally:
        sip.delete(layer)
