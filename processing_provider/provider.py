"""Registers the algorithms."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import algorithms
from .base import Algorithm

NAME = "Super Secondary Cokriging"
ICON = str(Path(__file__).resolve().parent.parent / "icon.svg")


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
        """Each module under algorithms/ holds the algorithm whose id is its name."""
        for found in pkgutil.iter_modules(algorithms.__path__):
            module = importlib.import_module(f".{found.name}", algorithms.__name__)
            for item in vars(module).values():
                if isinstance(item, type) and issubclass(item, Algorithm) and found.name == item.ID:
                    self.addAlgorithm(item())
