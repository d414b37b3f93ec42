"""The Processing models that ship with the plugin, read in place from models/."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm

from ..engine.manual.links import manual_url
from ..engine.text.translation import tr
from .dialog import roomy_dialog
from .sublayers import checkable

FOLDER = Path(__file__).resolve().parent.parent / "models"


def _texts() -> dict[str, tuple[str, str]]:
    """Each model's title and help, by its id, which is also its file's name."""
    return {
        "groupcokrige": (
            tr("Group, then cokrige"),
            tr(
                "Sorts the secondaries into clusters, merges each cluster into one variable, and "
                "cokriges with those. Use it when there are many rasters, and several say the same."
            ),
        ),
        "trendcokrige": (
            tr("Trend, variogram, cokrige"),
            tr(
                "Models the trend that the secondaries leave unexplained, fits the variogram of "
                "the rest, and cokriges with both. Use it when you need the trend as a map of its "
                "own; plain cokriging follows a trend as well, and states its error more truly."
            ),
        ),
    }


class ShippedModel(QgsProcessingModelAlgorithm):
    """A plain model's id is its title. This one has a fixed id, and is translated."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        self.fromFile(str(FOLDER / f"{name}.model3"))
        self._translate_parameters()

    def _translate_parameters(self) -> None:
        """Each takes the label and help of the step's parameter of the same name."""
        originals: dict[str, tuple[str, str]] = {}
        for step, child in self.childAlgorithms().items():
            for original in child.algorithm().parameterDefinitions():
                prefix = f"{step}:" if original.isDestination() else ""
                originals.setdefault(
                    prefix + original.name(), (original.description(), original.help())
                )
        for parameter in self.parameterDefinitions():
            label, help = originals[parameter.name()]
            parameter.setDescription(label)
            parameter.setHelp(help)

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> Any:
        return super().checkParameterValues(checkable(self, parameters), context)

    def name(self) -> str:
        return self._name

    def displayName(self) -> str:
        return _texts()[self._name][0]

    def shortHelpString(self) -> str:
        return _texts()[self._name][1]

    def helpUrl(self) -> str:
        return manual_url(f"algorithms.md#{self._name}")

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return roomy_dialog(self, parent)

    def groupId(self) -> str:
        return "models"

    def group(self) -> str:
        return tr("Models")

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self._name)


def shipped_models() -> list[ShippedModel]:
    """Their steps' algorithms must be in the registry already."""
    return [ShippedModel(name) for name in _texts()]
