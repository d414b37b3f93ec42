"""How a map of classes looks when it is loaded."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsPalettedRasterRenderer
from qgis.PyQt.QtGui import QColor

from ..engine.text.class_colours import class_colour


@dataclass(frozen=True)
class NamedClasses:
    """A colour and a name for each code."""

    legend: Mapping[int, str]

    def __call__(self, layer: Any) -> None:
        classes = [
            QgsPalettedRasterRenderer.Class(code, QColor(class_colour(place)), name)
            for place, (code, name) in enumerate(self.legend.items())
        ]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))
