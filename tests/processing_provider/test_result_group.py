"""The maps of a run as QGIS loads them."""

import numpy as np
from desktop import add_layer
from qgis.core import (
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)

from supersecondary.engine.mapping.colour_scale import colour_stops
from supersecondary.processing_provider.styles import VALUES
from support import TYPED, write_raster


def load(got, group):
    """As Processing does, at the top of the current group."""
    for identifier, details in got.context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(identifier, got.context)
        details.setOutputLayerName(layer)
        details.project.addMapLayer(got.context.temporaryLayerStore().takeMapLayer(layer), False)
        group.insertLayer(0, layer)
        details.postProcessor().postProcessLayer(layer, got.context, None)


def test_each_run_gets_a_group_between_the_wells_and_the_rasters(run, scene):
    project = QgsProject.instance()
    root = project.layerTreeRoot()
    for path, name in (scene.rasters[0], "a"), (scene.wells, "wells"):
        wells = add_layer(path, name)
    wanted = {
        key: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
        for key in ("P10", "DEVIATION", "ESTIMATE")
    }
    given = scene.inputs | TYPED | wanted | {"INPUT": wells.id()}
    load(run("cokrige", **given), root)
    lines = QgsProcessingOutputLayerDefinition(str(scene.folder / "contours.gpkg"), project)
    load(run("cokrige", **given, CONTOURS=lines), root.findGroup("Map of value"))
    names = [node.name() for node in root.children()]
    assert names == ["wells", "Map of value (2)", "Map of value", "a"]
    nodes = root.children()[1].children()
    assert [node.name().removeprefix("value ") for node in nodes] == [
        *("contours", "estimate", "standard deviation", "P10")
    ]
    assert [node.isExpanded() for node in nodes[1:]] == [True, True, False]
    assert nodes[0].layer().labeling().settings().fieldName == "value"
    assert nodes[0].isVisible()
    load(run("cokrige", **given), root)
    assert [node.isVisible() for node in nodes[:2]] == [False, True]


def test_the_dialog_asks_for_the_deviation_and_scripts_still_get_the_variance(provider, run, scene):
    outputs = provider.algorithm("cokrige").destinationParameterDefinitions()
    ticked = [each.name() for each in outputs if each.createByDefault()]
    assert ticked == ["ESTIMATE", "DEVIATION", "REPORT"]
    assert run("cokrige", **scene.inputs | TYPED).raster("VARIANCE").shape == scene.shape


def test_a_layers_legend_lists_the_round_values_of_its_known_cells(tmp_path):
    values = np.rint(200 * np.exp(np.random.default_rng(0).normal(size=(30, 40)))).astype("i2")
    values[:9] = -9999
    layer = QgsRasterLayer(write_raster(tmp_path / "skewed.tif", values, nodata=-9999))
    VALUES(layer)
    shader = layer.renderer().shader().rasterShaderFunction()
    assert [item.value for item in shader.colorRampItemList()] == list(colour_stops(values[9:]))
    assert not shader.legendSettings().useContinuousLegend()
