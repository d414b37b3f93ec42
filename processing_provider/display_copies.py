"""QGIS opens no IRAP grid and draws ZMAP+ half a cell out, so it is given a GeoTIFF to show."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils

from ..engine.errors import SuperSecondaryError
from ..engine.feedback import Monitor
from ..engine.io.grid_formats.writing import EXTENSIONS
from ..engine.io.outputs.destinations import Destinations
from ..engine.io.outputs.raster_copy import copy_raster
from ..engine.io.outputs.staging import Staging
from ..engine.io.rasters.source import Raster


def loadable(context: Any, output: Any) -> Any:
    """The output, or else the temporary copy that QGIS will now load in its place."""
    exported = isinstance(output, str) and Path(output).suffix.lower()[1:] in EXTENSIONS
    if not (exported and context.willLoadLayerOnCompletion(output)):
        return output
    copy = QgsProcessingUtils.generateTempFilename(f"{Path(output).stem}.tif")
    try:
        with Staging() as staging:
            copy_raster(Raster(output), "COPY", Destinations(staging, {"COPY": copy}), Monitor())
    except SuperSecondaryError:
        return output  # which is written and whole; QGIS says if it cannot show it
    loading = context.layersToLoadOnCompletion()
    loading[copy] = loading.pop(output)
    context.setLayersToLoadOnCompletion(loading)
    return copy
