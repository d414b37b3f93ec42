"""The project's datum transformation moves all inputs alike. Here it is a plain shift."""

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsProject

from support import EPSG, NORTH, TRANSFORM, TYPED, WEST, points, write_layer, write_raster

ED50, EAST, UP = 23032, 200.0, -120.0


@pytest.fixture(params=["forward", "reverse"], autouse=True)
def shifted(request, qgis_app):
    pair, sign = [QgsCoordinateReferenceSystem(f"EPSG:{code}") for code in (ED50, EPSG)], 1
    if request.param == "reverse":
        pair, sign = pair[::-1], -1
    context = QgsCoordinateTransformContext()
    context.addCoordinateOperation(*pair, f"+proj=affine +xoff={sign * EAST} +yoff={sign * UP}")
    QgsProject.instance().setTransformContext(context)
    yield
    QgsProject.instance().setTransformContext(QgsCoordinateTransformContext())


def block(folder, epsg):
    west, north = (WEST - EAST, NORTH - UP) if epsg == ED50 else (WEST, NORTH)
    corners = [(100, 100), (400, 100), (400, 300), (100, 300), (100, 100)]
    ring = ",".join(f"{west + right} {north - down}" for right, down in corners)
    return write_layer(folder / f"block{epsg}.gpkg", [f"POLYGON(({ring}))"], epsg, ogr.wkbPolygon)


def test_wells_rasters_and_masks(run, scene):
    moved = (WEST - EAST, *TRANSFORM[1:3], NORTH - UP, *TRANSFORM[4:])
    raster = write_raster(scene.folder / "old.tif", scene.grids[1], moved, ED50)
    shapes = points(scene.x - EAST, scene.y - UP)
    wells = write_layer(scene.folder / "old.gpkg", shapes, ED50, value=scene.z)
    old = {"INPUT": wells, "SECONDARIES": [scene.rasters[0], raster]}
    got = run("cokrige", **scene.inputs | TYPED | old, MASK=block(scene.folder, ED50))
    plain = run("cokrige", **scene.inputs | TYPED, MASK=block(scene.folder, EPSG))
    np.testing.assert_allclose(got.raster("ESTIMATE"), plain.raster("ESTIMATE"), rtol=1e-5)
    assert "project's datum transformation between EPSG:23032 ↔ EPSG:32632" in got.log


def test_the_polygons_of_a_summary(run, scene):
    stack = write_raster(scene.folder / "stack.tif", np.array([scene.truth] * 3))
    got = run("summarize", INPUT=stack, POLYGONS=block(scene.folder, ED50), OUTPUT="memory:")
    assert got.table("OUTPUT")["mean_p50"] == pytest.approx([scene.truth[5:15, 5:20].mean()])
