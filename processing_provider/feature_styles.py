"""How predictions and suggested wells look when they are loaded."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRendererRange,
    QgsWkbTypes,
)

from ..engine.arrays import Array
from .styles import VALUES, label_with


@dataclass(frozen=True)
class ByValue:
    """Points or polygons in the colours of an estimate's map."""

    field: str
    edges: Sequence[float]

    @staticmethod
    def of(field: str, values: Array) -> ByValue:
        """In classes of equally many features."""
        shares = np.linspace(0, 1, len(VALUES.colours) + 1)
        edges = np.unique(np.nanquantile(values, shares)).tolist()
        return ByValue(field, edges if len(edges) > 1 else edges * 2)

    def __call__(self, layer: Any) -> None:
        polygons = layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
        symbol = QgsFillSymbol if polygons else QgsMarkerSymbol
        ranges, last = [], len(self.edges) - 2
        for index, (low, high) in enumerate(zip(self.edges, self.edges[1:])):
            colour = VALUES.colours[index * (len(VALUES.colours) - 1) // max(last, 1)]
            look = symbol.createSimple({"color": colour, "outline_color": "#202020", "size": "2.6"})
            # A file may round the outermost values past their edges.
            slack = 1e-6 * max(abs(low), abs(high))
            ends = low - slack * (index == 0), high + slack * (index == last)
            ranges.append(QgsRendererRange(*ends, look, f"{low:.4g} … {high:.4g}"))
        layer.setRenderer(QgsGraduatedSymbolRenderer(self.field, ranges))


@dataclass(frozen=True)
class Numbered:
    """Stars, labelled with a field."""

    field: str

    def __call__(self, layer: Any) -> None:
        look = {"name": "star", "color": "#e69f00", "outline_color": "#202020", "size": "5"}
        layer.renderer().setSymbol(QgsMarkerSymbol.createSimple(look))
        labels = QgsPalLayerSettings()
        labels.dist = 2
        label_with(layer, self.field, labels)
