"""Registers the algorithms and the models."""

from __future__ import annotations

import pkgutil
from pathlib import Path
from typing import Any

from qgis import core
from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import algorithms
from .base import Algorithm
from .models import shipped_models

NAME = "Super Secondary Cokriging"
ICON = str(Path(__file__).resolve().parent.parent / "icon.svg")
_RASTER_FORMATS = [
    *[("GTiff", "tif"), ("GTiff", "tiff"), ("AAIGrid", "asc"), ("EHdr", "bil"), ("ERS", "ers")],
    *[("GPKG", "gpkg"), ("GSBG", "grd"), ("HFA", "img"), ("netCDF", "nc"), ("RST", "rst")],
    *[("SAGA", "sdat"), ("ZMap", "zmap"), ("ZMap", "zmp")],
    *[("IRAP", extension) for extension in ("irap", "irapasc", "fgr", "gri", "irapbin")],
]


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
        return [extension for _, extension in _RASTER_FORMATS]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[Any]:
        """QGIS 4 asks this instead. It takes tuples, until it has a class for them."""
        pair = getattr(core, "QgsProcessingFormatExtensionPair", lambda *both: both)
        return [pair(*both) for both in _RASTER_FORMATS]

    def load(self) -> bool:
        QgsApplication.processingRegistry().providerAdded.connect(self._add_models_once_registered)
        return bool(super().load())

    def _add_models_once_registered(self, provider_id: str) -> None:
        """A model looks its steps up in the registry, which lists a provider only after `load`."""
        if provider_id == self.id():
            registry = QgsApplication.processingRegistry()
            registry.providerAdded.disconnect(self._add_models_once_registered)
            self._add_models()
            self.algorithmsLoaded.emit()

    def _add_models(self) -> None:
        for model in shipped_models():
            self.addAlgorithm(model)

    def loadAlgorithms(self) -> None:
        """Each module under algorithms/ holds the algorithm whose id is its name."""
        for found in pkgutil.iter_modules(algorithms.__path__):
            # Not importlib: QGIS unloads only what it saw imported, and would keep stale modules.
            module = __import__(f"{algorithms.__name__}.{found.name}", fromlist=["__name__"])
            for item in vars(module).values():
                if isinstance(item, type) and issubclass(item, Algorithm) and found.name == item.ID:
                    self.addAlgorithm(item())
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            self._add_models()
