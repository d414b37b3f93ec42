"""Predictions and suggested wells as QGIS loads them."""

import pytest
from osgeo import ogr
from qgis.core import (
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)

from support import NORTH, TYPED, WEST, points, write_layer


@pytest.fixture
def loaded(run, scene):
    def load(name, **given):
        path = str(scene.folder / "out.gpkg")
        given["OUTPUT"] = QgsProcessingOutputLayerDefinition(path, QgsProject.instance())
        got = run(name, **scene.inputs | TYPED | given)
        layer = QgsVectorLayer(got["OUTPUT"])
        details = got.context.layerToLoadOnCompletionDetails(got["OUTPUT"])
        details.postProcessor().postProcessLayer(layer, got.context, None)
        return layer

    return load


def colours(layer):
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    ordered = sorted(layer.getFeatures(), key=lambda feature: feature["estimate"])
    found = [renderer.symbolForFeature(feature, context).color().name() for feature in ordered]
    renderer.stopRender(context)
    return found


def test_every_predicted_point_is_drawn_from_dark_to_light(loaded, scene):
    targets = write_layer(scene.folder / "sites.gpkg", points(*scene.centres[::50].T))
    found = colours(loaded("predict", TARGETS=targets))
    assert (found[0], found[-1], len(set(found))) == ("#440154", "#fde725", 5)


def test_a_lone_polygon_is_filled(loaded, scene):
    shape = f"POLYGON(({WEST} {NORTH},{WEST + 300} {NORTH},{WEST} {NORTH - 300},{WEST} {NORTH}))"
    targets = write_layer(scene.folder / "lease.gpkg", [shape], kind=ogr.wkbPolygon)
    layer = loaded("predict", TARGETS=targets)
    assert colours(layer) == ["#440154"]
    assert layer.renderer().ranges()[0].symbol().symbolLayer(0).layerType() == "SimpleFill"


def test_suggestions_are_numbered(loaded):
    layer = loaded("suggestwells", COUNT=2)
    assert layer.labelsEnabled()
    assert layer.labeling().settings().fieldName in layer.fields().names()
