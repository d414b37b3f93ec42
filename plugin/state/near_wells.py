"""A mask of the ground that is near enough to a well to be no guess."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFillSymbol, QgsGeometry, QgsPointXY, QgsVectorLayer, QgsWkbTypes

from ...engine.arrays import Array
from ...engine.feedback import Monitor
from ...engine.io.outputs.staging import Staging
from ...engine.survey.survey import Survey
from ...engine.text.translation import tr
from ...engine.validation.validated_fit import ValidatedFit
from ...processing_provider.lasting_crs import lasting_crs
from ...processing_provider.vector_files import Content, write_file
from .result_paths import free_path, results_folder

_CORNERS = 32
# Of wells in one square of this share of the reach, one serves for all.
_CROWDED = 1 / 8


def mask_title() -> str:
    return tr("Near the wells")


def write_mask(validated: ValidatedFit, folder: str, monitor: Monitor) -> Path:
    survey = validated.fit.survey
    circles = [
        QgsGeometry.fromPolygonXY([[QgsPointXY(x, y) for x, y in ring]])
        for ring in _circles(survey, validated.assessment.applicability.reach).tolist()
    ]
    monitor.step(0.2)
    outline = QgsGeometry.unaryUnion(circles)
    outline.convertToMultiType()
    crs = lasting_crs(survey.output_grid.crs, monitor.check)
    content = Content([], [(outline, [])], QgsWkbTypes.Type.MultiPolygon, crs)
    path = free_path(results_folder(folder), mask_title(), ".gpkg")
    with Staging(monitor) as staging:
        write_file(str(path), content, staging, monitor)
    return path


def add_mask(project: Any, path: Path) -> Any:
    layer = QgsVectorLayer(str(path), mask_title())
    outline = {"style": "no", "outline_color": "#707070", "outline_style": "dash"}
    layer.renderer().setSymbol(QgsFillSymbol.createSimple(outline))
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer)
    return layer


def _circles(survey: Survey, reach: float) -> Array:
    """Wells by corners by (x, y), in the grid's CRS: ellipses, if that is geographic."""
    grid = survey.output_grid
    kept = np.unique(np.floor(survey.xy / (_CROWDED * reach)), axis=0, return_index=True)[1]
    centres, step = survey.position[kept], 1e-3 * np.ptp(survey.position, axis=0).max()
    moved = [grid.to_plane(*(centres + offset).T) for offset in step * np.eye(2)]
    stretch = (np.array(moved) - grid.to_plane(*centres.T)).T / step
    angles = np.linspace(0, 2 * np.pi, _CORNERS, endpoint=False)
    offsets: Array = np.linalg.pinv(stretch) @ (reach * np.array([np.cos(angles), np.sin(angles)]))
    return centres[:, None] + offsets.transpose(0, 2, 1)
