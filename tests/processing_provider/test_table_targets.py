"""Outputs that name a table, or append to one."""

import gc
import weakref

import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
)

from support import Log, points, read_table, reproject, write_layer


def layers_of(path):
    file = ogr.Open(str(path))
    return {layer.GetName(): layer.GetFeatureCount() for layer in file}


def named(path, table):
    definition = QgsProcessingOutputLayerDefinition(str(path), QgsProject.instance())
    definition.createOptions = {"layerName": table}
    return definition


def appending(destination):
    remapping = QgsRemappingSinkDefinition()
    remapping.addMappedField("doubled", QgsProperty.fromExpression('2 * "value"'))
    definition = QgsProcessingOutputLayerDefinition(destination)
    definition.setRemappingDefinition(remapping)
    return definition


SPELLINGS = {
    "option": named,
    "bar": lambda path, table: f"{path}|layername={table}",
    "dialog": lambda path, table: f"ogr:dbname='{path}' table=\"{table}\" (geom)",
}


@pytest.fixture
def store(scene):
    """In another CRS than the wells."""
    return write_layer(scene.folder / "store.gpkg", points([9], [51]), 4326, doubled=[1.0])


@pytest.mark.parametrize("spelling", SPELLINGS)
@pytest.mark.parametrize("suffix", [".gpkg", ".sqlite"])
def test_a_named_table_is_added_then_replaced(run, scene, store, spelling, suffix):
    path = scene.folder / f"all{suffix}"
    gdal.VectorTranslate(str(path), store).FlushCache()
    for most in (21.0, 99.0):
        got = run(
            "preparewells", **scene.inputs, TRIM_MAX=most, OUTPUT=SPELLINGS[spelling](path, "p")
        )
        assert got.table("OUTPUT")["value"] == [z for z in scene.z if z <= most]
    assert layers_of(path) == {"store": 1, "p": 45}
    if spelling == "option":
        assert list(got.context.layersToLoadOnCompletion()) == [f"{path}|layername=p"]


def test_two_tables_go_into_one_new_file(run, scene):
    path = scene.folder / "new" / "both.gpkg"
    run("crossvalidate", **scene.inputs, OUTPUT=named(path, "errors"), TABLE=named(path, "methods"))
    assert layers_of(path).keys() == {"errors", "methods"}
    with pytest.raises(QgsProcessingException, match="Two outputs"):
        run("crossvalidate", **scene.inputs, OUTPUT=named(path, "a"), TABLE=named(path, "A"))


def test_a_sheet_is_not_added_to_a_workbook_whose_formatting_would_go(run, scene, store):
    book = scene.folder / "book.xlsx"
    gdal.VectorTranslate(str(book), store).FlushCache()
    with pytest.raises(QgsProcessingException, match=r"other layers \(store\)"):
        run("variogram", **scene.inputs, OUTPUT=named(book, "lags"))
    for _ in range(2):
        run("variogram", **scene.inputs, OUTPUT=named(scene.folder / "new.xlsx", "lags"))
    assert list(layers_of(scene.folder / "new.xlsx")) == ["lags"]


@pytest.mark.parametrize("form", ["{}", "ogr://{}|layername=store"])
def test_appending_keeps_the_rows_and_follows_the_remapping(run, scene, store, form):
    run("preparewells", **scene.inputs, OUTPUT=appending(form.format(store)))
    assert read_table(store)["doubled"] == pytest.approx([1, *(2 * scene.z)])
    file = ogr.Open(store)
    last = file.GetLayer().GetFeature(46)
    expected = reproject(scene.x[-1:], scene.y[-1:], 32632, 4326).ravel()
    assert last.GetGeometryRef().GetPoint_2D() == pytest.approx(expected)


def test_nothing_is_appended_to_the_input(run, scene):
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("preparewells", **scene.inputs, OUTPUT=appending(scene.wells))


def test_a_run_keeps_no_hold_on_its_context(run, scene):
    """Its layers would stay open until the next collection of garbage, even past QGIS's exit."""
    gc.disable()
    try:
        context = weakref.ref(run("preparewells", **scene.inputs, OUTPUT="memory:").context)
        assert context() is None
    finally:
        gc.enable()


def test_a_cancel_changes_no_table(run, scene, store):
    class CancelAtTheEnd(Log):
        def isCanceled(self):
            return bool(list(scene.folder.glob(".*.partial/report.html")))

    outputs = {"OUTPUT": appending(store), "TABLE": named(store, "methods")}
    report = scene.folder / "report.html"
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("crossvalidate", CancelAtTheEnd(), **scene.inputs, **outputs, REPORT=report)
    assert layers_of(store) == {"store": 1}
