"""How results look when they are loaded. A failure here never fails a run."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsBasicNumericFormat,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsMessageLog,
    QgsPalettedRasterRenderer,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterShader,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from ..engine.mapping.products import GUESS_COLOURS, guess_names
from ..engine.translation import tr

Style = Callable[[Any], None]

_VIRIDIS = "#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"
_WARM = "#fff7ec", "#fdd49e", "#fc8d59", "#d7301f", "#7f0000"
_DIVERGING = "#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b"
_BLUES = "#f7fbff", "#c6dbef", "#6baed6", "#2171b5", "#08306b"


@dataclass(frozen=True)
class Ramp:
    """Colours the first band, between the limits or else its 1st and 99th percentiles."""

    colours: Sequence[str]
    limits: tuple[float, float] | None = None

    def __call__(self, layer: Any) -> None:
        provider = layer.dataProvider()
        low, high = self.limits or provider.cumulativeCut(1, 0.01, 0.99, layer.extent(), 250_000)
        if not (math.isfinite(low) and math.isfinite(high)):
            return
        high = high if high > low else low + 1
        colours = [QColor(colour) for colour in self.colours]
        shares = [index / (len(colours) - 1) for index in range(len(colours))]
        stops = [QgsGradientStop(*stop) for stop in zip(shares[1:-1], colours[1:-1])]
        ramp = QgsColorRampShader(
            low, high, QgsGradientColorRamp(colours[0], colours[-1], False, stops)
        )
        numbers, legend = QgsBasicNumericFormat(), QgsColorRampLegendNodeSettings()
        numbers.setNumberDecimalPlaces(max(0, 2 - math.floor(math.log10(high - low))))
        legend.setNumericFormat(numbers)
        ramp.setLegendSettings(legend)
        values = [low + share * (high - low) for share in shares]
        item = QgsColorRampShader.ColorRampItem
        ramp.setColorRampItemList(
            [item(v, colour, f"{v:.4g}") for v, colour in zip(values, colours)]
        )
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(provider, 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)


VALUES, UNCERTAINTY = Ramp(_VIRIDIS), Ramp(_WARM)
SCORES, PROBABILITY = Ramp(_DIVERGING, (-2.5, 2.5)), Ramp(_BLUES, (0.0, 1.0))


def _guess_classes(layer: Any) -> None:
    codes = enumerate(zip(GUESS_COLOURS, guess_names()))
    classes = [QgsPalettedRasterRenderer.Class(code, QColor(c), name) for code, (c, name) in codes]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))


def product_style(key: str) -> Style:
    special: dict[str, Style] = {
        "SUPER_SECONDARY": SCORES,
        "PROBABILITY": PROBABILITY,
        "GUESS": _guess_classes,
    }
    return UNCERTAINTY if key.endswith(("VARIANCE", "DEVIATION")) else special.get(key, VALUES)


def _marker(colour: str) -> Any:
    return QgsMarkerSymbol.createSimple(
        {"color": colour, "outline_color": "#202020", "size": "2.4"}
    )


def plain_faults(layer: Any) -> None:
    layer.renderer().setSymbol(QgsLineSymbol.createSimple({"color": "#202020", "width": "0.6"}))


def plain_wells(layer: Any) -> None:
    layer.renderer().setSymbol(_marker("#ffffff"))


@dataclass(frozen=True)
class SignedPoints:
    """Blue below zero and red above, in steps of the field's typical size."""

    field: str
    size: float

    def __call__(self, layer: Any) -> None:
        edges = [step * self.size for step in (-1.5, -0.5, 0.5, 1.5)]
        inner = [f"{low:.3g} … {high:.3g}" for low, high in zip(edges, edges[1:])]
        labels = [f"< {edges[0]:.3g}", *inner, f"> {edges[-1]:.3g}"]
        classes = zip([-1e300, *edges], [*edges, 1e300], map(_marker, _DIVERGING), labels)
        ranges = [QgsRendererRange(*entry) for entry in classes]
        layer.setRenderer(QgsGraduatedSymbolRenderer(self.field, ranges))


def apply_style(layer: Any, style: Style) -> None:
    try:
        style(layer)
        layer.triggerRepaint()
    except Exception as error:
        text = tr("'{name}' could not be styled: {cause}").format(name=layer.name(), cause=error)
        QgsMessageLog.logMessage(text, "Super Secondary Cokriging")


class _Styler(QgsProcessingLayerPostProcessorInterface):
    """QGIS calls it on the main thread, once the layer is loaded."""

    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        apply_style(layer, self._style)


# QGIS owns a post-processor but does not keep its Python half alive.
_stylers: list[_Styler] = []


def keep_given_names(context: Any, algorithm: Any) -> None:
    """A layer is called what the user called it or its file. The others are marked for a title."""
    for identifier in context.layersToLoadOnCompletion():
        details = context.layerToLoadOnCompletionDetails(identifier)
        output = algorithm.parameterDefinition(details.outputName)
        if output is not None and details.name == output.description():  # QGIS's own default
            stem = Path(identifier).stem
            # QGIS names a temporary file for its output.
            if os.path.isfile(identifier) and stem != details.outputName:
                details.name = stem
            else:
                details.forceName = True


def load_styled(context: Any, identifier: str, title: str, style: Style | None) -> None:
    if not context.willLoadLayerOnCompletion(identifier):
        return
    details = context.layerToLoadOnCompletionDetails(identifier)
    if details.forceName:
        details.name = title
    if style is not None:
        styler = _Styler(style)
        _stylers[:] = [other for other in _stylers if not sip.isdeleted(other)] + [styler]
        details.setPostProcessor(styler)
