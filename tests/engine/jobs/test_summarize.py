"""Statistics of realizations, against NumPy's and against QGIS's ellipsoidal areas."""

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDistanceArea,
    QgsGeometry,
    QgsProcessingException,
)

from support import CELL, NORTH, WEST, write_layer, write_raster

TEMPORARY = "TEMPORARY_OUTPUT"


def box(west, south, east, north):
    ring = f"{west} {south},{east} {south},{east} {north},{west} {north},{west} {south}"
    return f"POLYGON(({ring}))"


def cells(top, left, bottom, right):
    return box(WEST + CELL * left, NORTH - CELL * bottom, WEST + CELL * right, NORTH - CELL * top)


def named(path, values, names):
    dataset = gdal.Open(write_raster(path, values), gdal.GA_Update)
    for band, name in enumerate(names, 1):
        dataset.GetRasterBand(band).SetDescription(name)
    dataset.FlushCache()
    return path


@pytest.fixture
def values():
    values = np.random.default_rng(2).lognormal(size=(25, 6, 300))
    values[:, 0, 0] = values[:4, 1, 1] = np.nan
    return values


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize("count", [1, 25])
def test_cells_match_numpy(run, tmp_path, values, count, each_backend):
    values = values[:count]
    present = np.isfinite(values).sum(0)
    expected = {f"P{share}": np.nanpercentile(values, share, axis=0) for share in (10, 50, 90)}
    expected |= {"ESTIMATE": np.nanmean(values, 0), "VARIANCE": np.nanvar(values, 0)}
    expected["PROBABILITY"] = (values > 1.5).sum(0) / present
    path = write_raster(tmp_path / "r.tif", values)
    got = run("summarize", INPUT=path, THRESHOLD=1.5, **dict.fromkeys(expected, TEMPORARY))
    for name, truth in expected.items():
        assert got.raster(name) == pytest.approx(truth, rel=1e-6, nan_ok=True)
    assert ("are rough" in got.warnings) == (count == 1)


def test_polygons_get_quantiles_of_their_wholes(run, tmp_path, values, each_backend):
    boxes = [(2, 200, 5, 290), (0, 0, 4, 220)]
    shapes = [*(cells(*limits) for limits in boxes), cells(50, 0, 60, 9), None]
    polygons = write_layer(tmp_path / "p.gpkg", shapes, kind=ogr.wkbPolygon, name=list("abcd"))
    path = write_raster(tmp_path / "r.tif", values)
    got = run("summarize", INPUT=path, POLYGONS=polygons, THRESHOLD=1.5, OUTPUT=tmp_path / "o.gpkg")
    table = got.table("OUTPUT")
    for index, (top, left, bottom, right) in enumerate(boxes):
        held = values[:, top:bottom, left:right]
        series = {
            "mean": np.nanmean(held, (1, 2)),
            "total": np.nansum(held, (1, 2)) * CELL**2,
            "above": (held > 1.5).sum((1, 2)) * CELL**2,
        }
        for name, truth in series.items():
            found = [table[f"{name}_p{share}"][index] for share in (10, 50, 90)]
            assert found == pytest.approx(np.percentile(truth, [10, 50, 90]))
    assert table["name"] == list("abcd")
    assert table["total_p50"][2:] == [None, None]
    assert "2 of 4 polygons" in got.warnings
    assert "1 polygons are partly nodata" in got.warnings


@pytest.mark.parametrize(
    ("epsg", "transform", "limits", "metres"),
    [
        (4326, (5, 1, 0, 70, 0, -1), (7, 52, 15, 68), 1),
        (4326, (0, 18, 0, 70, 0, -1), (-36, 52, 18, 68), 1),
        (3857, (0, 1e5, 0, 1e7, 0, -1e5), (2e5, 84e5, 9e5, 99e5), 1),
        (2227, (6e6, 1e5, 0, 9e6, 0, -1e5), (62e5, 74e5, 69e5, 89e5), 1200 / 3937),
    ],
)
def test_areas_are_those_on_the_ground(
    run, tmp_path, epsg, transform, limits, metres, each_backend
):
    path = write_raster(tmp_path / "r.tif", np.full((2, 20, 20), 3.0), transform, epsg)
    polygons = write_layer(tmp_path / "p.gpkg", [box(*limits)], epsg, ogr.wkbPolygon)
    ruler, crs = QgsDistanceArea(), QgsCoordinateReferenceSystem(f"EPSG:{epsg}")
    ruler.setSourceCrs(crs, QgsCoordinateTransformContext())
    ruler.setEllipsoid("WGS84")
    area = ruler.measureArea(QgsGeometry.fromWkt(box(*limits)).densifyByCount(200)) / metres**2
    table = run("summarize", INPUT=path, POLYGONS=polygons).table("OUTPUT")
    assert table["total_p50"] == pytest.approx([3 * area], rel=1e-5 if epsg == 4326 else 2e-4)
    assert table["data_share"] == [1]


def test_a_polygon_that_leaves_the_raster_is_warned_of(run, tmp_path):
    values = np.ones((2, 10, 10))
    values[:, :, 9] = np.nan
    path = write_raster(tmp_path / "r.tif", values, epsg=None)
    shapes = [cells(0, 5, 10, 15), cells(1, 1, 4, 4)]
    polygons = write_layer(tmp_path / "p.gpkg", shapes, kind=ogr.wkbPolygon)
    got = run("summarize", INPUT=path, POLYGONS=polygons)
    assert got.table("OUTPUT")["data_share"] == pytest.approx([0.4, 1])
    assert "1 of 2 polygons have no data over much of their area, up to 60%" in got.warnings
    assert "taken to be in WGS 84 / UTM zone 32N" in got.warnings


def test_primaries_are_never_mixed_silently(run, tmp_path):
    values = np.arange(4.0)[:, None, None] * np.ones((2, 2))
    own = named(tmp_path / "own.tif", values, ["k1 #1", "k1 #2", "k2 #1", "k2 #2"])
    with pytest.raises(QgsProcessingException, match="PRIMARY to one of: k1, k2"):
        run("summarize", INPUT=own)
    with pytest.raises(QgsProcessingException, match="no realizations of 'k3'"):
        run("summarize", INPUT=own, PRIMARY="k3")
    assert run("summarize", INPUT=own, PRIMARY="K2").raster("ESTIMATE") == pytest.approx(2.5)
    other = named(tmp_path / "other.tif", values, ["zn_1", "pb_1", "zn_2", "pb_2"])
    assert "one of: zn, pb" in run("summarize", INPUT=other).warnings
    assert run("summarize", INPUT=other, PRIMARY="pb").raster("ESTIMATE") == pytest.approx(2)


@pytest.mark.parametrize("extension", ["tif", "img"])
def test_it_reads_what_cosimulate_writes(run, scene, extension):
    wells = write_layer(scene.folder / "w.gpkg", scene.shapes, a=scene.z, b=scene.z**3 % 97)
    choices = {"INPUT": wells, "FIELDS": ["a", "b"], "OUTPUT": scene.folder / f"r.{extension}"}
    made = run("cosimulate", **scene.inputs | choices, REALIZATIONS=3)
    mean = run("summarize", INPUT=made["OUTPUT"], PRIMARY="b").raster("ESTIMATE")
    assert mean[scene.rows, scene.columns] == pytest.approx(scene.z**3 % 97, rel=1e-6)
