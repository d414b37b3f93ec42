"""Registers the algorithms."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithms.bayesianupdate import BayesianUpdate
from .algorithms.cokrige import Cokrige
from .algorithms.crossvalidate import CrossValidate
from .algorithms.exampledata import ExampleData
from .algorithms.importwells import ImportWells
from .algorithms.merge import Merge
from .algorithms.preparewells import PrepareWells
from .algorithms.trend import Trend
from .algorithms.variogram import Variogram

NAME = "Super Secondary Cokriging"
ICON = str(Path(__file__).resolve().parent.parent / "icon.svg")
ALGORITHMS = (
    Cokrige,
    Merge,
    ImportWells,
    PrepareWells,
    Variogram,
    Trend,
    CrossValidate,
    BayesianUpdate,
    ExampleData,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "supersecondary"

    def name(self) -> str:
        return NAME

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff", "asc", "bil", "ers", "gpkg", "grd", "img", "nc", "rst", "sdat"]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
