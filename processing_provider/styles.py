"""How results look when they are loaded. A failure here never fails a run."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsLabeling,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsMessageLog,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterShader,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from ..engine.arrays import Array
from ..engine.mapping.colour_scale import colour_stops, even_stops, stop_texts
from ..engine.mapping.preview import PREVIEW_SIDE
from ..engine.mapping.products import CONTOUR_FIELD, GUESS_COLOURS, guess_names, product_unit
from ..engine.survey.readings.choices import Quantity
from ..engine.text.translation import tr

Style = Callable[[Any], None]

_VIRIDIS = "#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"
_WARM = "#fff7ec", "#fdd49e", "#fc8d59", "#d7301f", "#7f0000"
_DIVERGING = "#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b"
_BLUES = "#f7fbff", "#c6dbef", "#6baed6", "#2171b5", "#08306b"


@dataclass(frozen=True)
class Ramp:
    """Colours the first band, between the limits or else as its values lie."""

    colours: Sequence[str]
    limits: tuple[float, float] | None = None
    unit: str = ""
    logarithmic: bool = False

    def __call__(self, layer: Any) -> None:
        values = _sample(layer)
        stops = even_stops(*self.limits) if self.limits else colour_stops(values, self.logarithmic)
        colours = [QColor(colour) for colour in self.colours]
        inner = enumerate(colours[1:-1], 1)
        between = [QgsGradientStop(index / (len(colours) - 1), colour) for index, colour in inner]
        gradient = QgsGradientColorRamp(colours[0], colours[-1], False, between)
        shades = map(gradient.color, np.linspace(0, 1, len(stops)).tolist())
        items = zip(
            stops.tolist(),
            shades,
            (f"{text} {self.unit}".strip() for text in stop_texts(stops, values)),
        )
        low, high = stops[[0, -1]].tolist()
        ramp, legend = QgsColorRampShader(low, high, gradient), QgsColorRampLegendNodeSettings()
        # QGIS's continuous legend names only its ends, which misleads where the steps are uneven.
        legend.setUseContinuousLegend(False)
        ramp.setLegendSettings(legend)
        ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(*item) for item in items])
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        layer.setRenderer(renderer)


def _sample(layer: Any) -> Array:
    """The first band, thinned as a report's maps are."""
    step = -(-max(layer.width(), layer.height()) // PREVIEW_SIDE)
    size = -(-layer.width() // step), -(-layer.height() // step)
    block = layer.dataProvider().block(1, layer.extent(), *size)
    block.convert(Qgis.DataType.Float64)
    values = np.frombuffer(bytes(block.data()))
    return values[values != block.noDataValue()] if block.hasNoDataValue() else values


VALUES, UNCERTAINTY = Ramp(_VIRIDIS), Ramp(_WARM)
SCORES, PROBABILITY = Ramp(_DIVERGING, (-2.0, 2.0)), Ramp(_BLUES, (0.0, 1.0))


def _guess_classes(layer: Any) -> None:
    codes = enumerate(zip(GUESS_COLOURS, guess_names()))
    classes = [QgsPalettedRasterRenderer.Class(code, QColor(c), name) for code, (c, name) in codes]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))


def label_with(layer: Any, field: str, labels: Any, size: float = 10) -> None:
    """With a halo, to be read on any colour."""
    halo, text = QgsTextBufferSettings(), QgsTextFormat()
    halo.setEnabled(True)
    halo.setSize(size / 14)
    text.setBuffer(halo)
    text.setSize(size)
    labels.setFormat(text)
    labels.fieldName = field
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def _contour_lines(layer: Any) -> None:
    layer.renderer().setSymbol(QgsLineSymbol.createSimple({"color": "0,0,0,150", "width": "0.18"}))
    labels = QgsPalLayerSettings()
    # Both moved to Qgis, in 3.26 and 3.32.
    labels.placement = (getattr(Qgis, "LabelPlacement", None) or QgsPalLayerSettings.Placement).Line
    on_line = getattr(Qgis, "LabelLinePlacementFlag", None) or QgsLabeling.LinePlacementFlag
    labels.lineSettings().setPlacementFlags(on_line.OnLine)
    labels.thinningSettings().setMinimumFeatureSize(30)
    label_with(layer, CONTOUR_FIELD, labels, 8)


def product_style(key: str, quantity: Quantity | None = None) -> Style:
    special: dict[str, Style] = {
        "SUPER_SECONDARY": SCORES,
        "PROBABILITY": PROBABILITY,
        "GUESS": _guess_classes,
        "CONTOURS": _contour_lines,
    }
    ramp = UNCERTAINTY if key.endswith(("VARIANCE", "DEVIATION")) else VALUES
    unit = product_unit(key, quantity) if quantity else ""
    return special.get(key) or replace(ramp, unit=unit, logarithmic=key == "P50")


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
        # QGIS's own default is the output's label, or in a model its name.
        if output is not None and details.name in (output.description(), output.name()):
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
