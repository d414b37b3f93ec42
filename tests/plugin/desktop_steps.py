"""Runs inside the QGIS desktop, for test_in_desktop.py. It writes what it sees to SEEN."""

import json
import os
import time
from pathlib import Path

import processing
from osgeo import gdal, ogr
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsProcessingAlgRunnerTask,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.utils import iface, plugins

FOLDER = Path(os.environ["SEEN"]).parent
# Qt ends a pool's thread after 30 s without work.
EXPIRY_SECONDS = 33
project, seen = QgsProject.instance(), {}


def in_background(name, **parameters):
    """As the dialog runs it, and loads what it asks for. Returns the log."""
    from processing.gui.Postprocessing import handleAlgorithmResults

    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"supersecondary:{name}")
    feedback, ended = QgsProcessingFeedback(), []
    context = processing.tools.dataobjects.createContext(feedback)
    given = {key: str(v) if isinstance(v, Path) else v for key, v in parameters.items()}
    task = QgsProcessingAlgRunnerTask(algorithm, given, context, feedback)
    task.executed.connect(lambda succeeded, _: ended.append(succeeded))
    QgsApplication.taskManager().addTask(task)
    yield lambda: ended
    if ended[0]:
        handleAlgorithmResults(algorithm, context, feedback, False)
    return "" if ended[0] else feedback.textLog() or "failed"


def loaded(destination):
    return QgsProcessingOutputLayerDefinition(str(destination), project)


def must(name, **parameters):
    failure = yield from in_background(name, **parameters)
    assert not failure, failure


def new_reference_systems():
    """Each step meets a CRS that this QGIS has not made before."""
    launcher = plugins["supersecondary"].launcher
    launcher.action.trigger()
    panel = launcher.dock.widget()
    yield panel.isVisible
    panel.commands.load_example()
    yield lambda: project.mapLayersByName("wells")
    launcher.action.trigger()
    table = FOLDER / "table.csv"
    table.write_text("x,y,v\n500000,5000000,1\n500100,5000200,2\n500300,5000100,4\n")
    yield from must("importwells", INPUT=table, CRS="EPSG:32633", OUTPUT=loaded(FOLDER / "i.gpkg"))
    yield from must("importwells", INPUT=table, CRS="EPSG:32634", OUTPUT=loaded("memory:"))
    table.write_text("longitude,latitude,v\n9,51,1\n9.1,51.1,2\n9.2,51,4\n")
    yield from must("importwells", INPUT=table, CRS="EPSG:4230", OUTPUT=loaded(FOLDER / "g.shp"))
    wells = {"INPUT": FOLDER / "wells.gpkg", "FIELD": "value"}
    yield from must(
        "merge", **wells, SECONDARIES=[str(FOLDER / "a.tif")], OUTPUT=loaded(FOLDER / "m.tif")
    )
    sublayer = f'NETCDF:"{FOLDER / "etrs.nc"}":Band1'
    yield from must("merge", **wells, SECONDARIES=[sublayer], OUTPUT=loaded(FOLDER / "n.tif"))
    # The user then opens the inputs, whose CRS the runs were the first to read.
    project.addMapLayer(QgsVectorLayer(str(wells["INPUT"]), "input wells"))
    project.addMapLayer(QgsRasterLayer(sublayer, "input sublayer"))


def reference_systems_seen():
    world = QgsCoordinateReferenceSystem("EPSG:3857")
    pairs = [(layer.name(), layer.crs()) for layer in project.mapLayers().values()]
    codes = 32631, 32632, 32633, 32634, 4230, 25832
    pairs += [(f"EPSG:{code}", QgsCoordinateReferenceSystem(f"EPSG:{code}")) for code in codes]
    return {
        name: bool(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
        and QgsCoordinateTransform(crs, world, project).transform(9.0, 51.0).x() != 9
        for name, crs in pairs
    }


def rerun_onto_a_raster():
    path, inputs = FOLDER / "again.tif", {"INPUT": FOLDER / "wells.gpkg", "FIELD": "value"}
    yield from must("merge", **inputs, SECONDARIES=[str(FOLDER / "a.tif")], OUTPUT=path)
    layer = project.addMapLayer(QgsRasterLayer(str(path), "again"))

    def shown():
        provider = layer.dataProvider()
        return [
            provider.block(1, layer.extent(), 36, 28).value(3, 4),
            provider.bandStatistics(1).maximumValue,
        ]

    before = shown()
    yield from must("merge", **inputs, SECONDARIES=[str(FOLDER / "b.tif")], OUTPUT=path)
    values = gdal.Open(str(path)).ReadAsArray()
    seen["raster"] = before, shown(), [float(values[3, 4]), float(values.max())]


def rerun_onto_a_layer(suffix):
    path, inputs = FOLDER / f"again.{suffix}", {"INPUT": FOLDER / "wells.gpkg", "FIELD": "value"}
    yield from must("preparewells", **inputs, TRIM_MAX=20, OUTPUT=path)
    layer = project.addMapLayer(QgsVectorLayer(str(path), f"again {suffix}"))
    list(layer.getFeatures())
    yield from must("preparewells", **inputs, OUTPUT=path)
    shown = layer.featureCount(), len(list(layer.getFeatures()))
    layer.startEditing()
    layer.addFeature(QgsFeature(layer.fields()))
    refusal = yield from in_background("preparewells", **inputs, OUTPUT=path)
    layer.commitChanges()
    file = ogr.Open(str(path))
    seen[suffix] = shown, refusal, file.GetLayer().GetFeatureCount()


def output_into_a_geopackage_in_use():
    """Its second layer is made while the first is edited, and so is only in the log."""
    path, inputs = FOLDER / "store.gpkg", {"INPUT": FOLDER / "wells.gpkg", "FIELD": "value"}
    yield from must("preparewells", **inputs, OUTPUT=path)
    layer = project.addMapLayer(QgsVectorLayer(str(path), "store"))
    layer.startEditing()
    layer.addFeature(QgsFeature(layer.fields()))
    yield from must("preparewells", **inputs, OUTPUT=f"ogr:dbname='{path}' table=\"more\" (geom)")
    layer.commitChanges()
    refusal = yield from in_background("preparewells", **inputs, OUTPUT=path)
    file = ogr.Open(str(path))
    seen["store"] = refusal, {each.GetName(): each.GetFeatureCount() for each in file}


def steps():
    yield from new_reference_systems()
    seen["names"] = sorted(layer.name() for layer in project.mapLayers().values())
    yield lambda: not iface.mapCanvas().isDrawing()
    reference_systems_seen()  # a CRS that the main thread has used stays in the cache
    yield lambda: not QgsApplication.taskManager().countActiveTasks()
    deadline = time.monotonic() + EXPIRY_SECONDS
    yield lambda: time.monotonic() > deadline
    seen["crs"] = reference_systems_seen()
    iface.mapCanvas().freeze()
    yield from rerun_onto_a_raster()
    for suffix in ("gpkg", "shp"):
        yield from rerun_onto_a_layer(suffix)
    yield from output_into_a_geopackage_in_use()
    Path(os.environ["SEEN"]).write_text(json.dumps(seen))
