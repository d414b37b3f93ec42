"""The trade's grids through Processing and Python: as inputs, as outputs, and imported."""

import grid_samples as write
import numpy as np
import pytest
from grid_samples import Surface
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
)

from supersecondary import engine
from support import CELL, EPSG, NORTH, TRANSFORM, TYPED, WEST, read_raster


@pytest.fixture
def surface(scene):
    south = NORTH - CELL * (scene.shape[0] - 0.5)
    return Surface(scene.grids[0][::-1], WEST + CELL / 2, south, CELL, CELL)


def saved(scene, name, data):
    (scene.folder / name).write_bytes(data)
    return str(scene.folder / name)


def test_any_of_them_serves_as_a_secondary(run, scene, surface, each_backend):
    clean = run("cokrige", **scene.inputs | TYPED).raster("ESTIMATE")
    for writer in (write.zmap, write.irap_binary, write.cps3, write.gslib):
        rasters = [saved(scene, writer.__name__, writer(surface)), scene.rasters[1]]
        got = run("cokrige", **scene.inputs | TYPED | {"SECONDARIES": rasters})
        assert got.raster("ESTIMATE") == pytest.approx(clean, rel=1e-6)
        assert gdal.Open(got["ESTIMATE"]).GetGeoTransform() == pytest.approx(TRANSFORM)


def test_a_shipped_model_takes_a_file_that_qgis_cannot_open(run, scene, surface):
    rasters = [saved(scene, "top.irap", write.irap(surface))]
    given = scene.inputs | {"SECONDARIES": rasters, "cokrige:ESTIMATE": scene.folder / "e.tif"}
    run("trendcokrige", **given)
    assert np.corrcoef(read_raster(scene.folder / "e.tif").ravel(), scene.truth.ravel())[0, 1] > 0.8


def test_a_layer_that_gdal_stretches_is_read_as_its_format_means(run, scene, surface):
    layer = QgsRasterLayer(saved(scene, "top.zmap", write.zmap(surface)), "top")
    layer.setCrs(QgsCoordinateReferenceSystem(f"EPSG:{EPSG}"))
    assert layer.extent().xMinimum() == WEST + CELL / 2
    got = run("preparewells", **scene.inputs | {"SECONDARIES": [layer]})
    assert got.table("OUTPUT")["top"] == pytest.approx(scene.grids[0][scene.rows, scene.columns])
    assert got.warnings == ""


def test_a_gslib_grid_is_placed_by_its_parameters(run, scene, surface):
    path = saved(scene, "top.out", write.gslib(surface, definition=""))
    with pytest.raises(QgsProcessingException, match="'top' is a GSLIB file"):
        run("importgrid", INPUT=path)
    blank = float(scene.grids[0][0, 0])
    given = {"X_ORIGIN": surface.x, "Y_ORIGIN": surface.y, "CELL_SIZE": CELL, "NODATA": blank}
    given |= {"COLUMNS": scene.shape[1], "CRS": f"EPSG:{EPSG}"}
    expected = np.where(scene.grids[0] == blank, np.nan, scene.grids[0])
    dataset = gdal.Open(run("importgrid", INPUT=path, **given)["OUTPUT"])
    np.testing.assert_array_equal(read_raster(dataset.GetDescription()), expected)
    assert dataset.GetGeoTransform() == TRANSFORM
    assert dataset.GetSpatialRef().GetAuthorityCode(None) == str(EPSG)
    found = engine.importgrid(path, **{key.lower(): value for key, value in given.items()}).output
    np.testing.assert_array_equal(found.values, expected)
    assert found.grid.transform == TRANSFORM


def test_a_south_up_raster_is_moved_by_its_lower_left_cell(scene):
    path = saved(scene, "a.xyz", b"0 0 1\n1 0 2\n0 1 3\n1 1 4\n")
    found = engine.importgrid(path, x_origin=100, y_origin=200, cell_size=10).output
    rows, columns = np.array(found.grid.to_cells(np.r_[100, 110], np.r_[200, 210])).astype(int)
    assert found.values[rows, columns].tolist() == [1, 4]


def test_an_input_is_not_written_over(run, scene, surface):
    path = saved(scene, "top.irap", write.irap(surface))
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("cokrige", **scene.inputs | {"SECONDARIES": [path]}, ESTIMATE=path)
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("importgrid", INPUT=path, OUTPUT=path)


@pytest.mark.parametrize("extension", ["zmap", "irap", "gri"])
def test_an_exported_map_is_shown_in_its_true_place(run, scene, extension):
    path = str(scene.folder / f"e.{extension}")
    target = QgsProcessingOutputLayerDefinition(path, QgsProject.instance())
    got = run("cokrige", **scene.inputs | TYPED, ESTIMATE=target)
    assert got["ESTIMATE"] == path
    [(shown, details)] = got.context.layersToLoadOnCompletion().items()
    assert details.name == "e"
    assert gdal.Open(shown).GetGeoTransform() == TRANSFORM
    clean = run("cokrige", **scene.inputs | TYPED).raster("ESTIMATE")
    np.testing.assert_array_equal(read_raster(shown), clean)
