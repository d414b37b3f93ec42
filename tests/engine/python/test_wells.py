"""Wells and polygons in every form, and tables back out."""

import sys

import numpy as np
import pytest
from osgeo import gdal, ogr

from supersecondary import engine
from supersecondary.engine.python import vector_files, vector_libraries
from supersecondary.engine.python.geometry import simple_parts
from support import EPSG, NORTH, TRANSFORM, WEST, read_table, reproject, write_layer

pd, gpd = pytest.importorskip("pandas"), pytest.importorskip("geopandas")
HOLED = (
    f"POLYGON(({WEST} {NORTH},{WEST + 200} {NORTH},{WEST + 200} {NORTH - 100},{WEST} {NORTH - 100},"
    f"{WEST} {NORTH}),({WEST + 20} {NORTH - 20},{WEST + 60} {NORTH - 20},{WEST + 60} {NORTH - 60},"
    f"{WEST + 20} {NORTH - 60},{WEST + 20} {NORTH - 20}))"
)


@pytest.fixture(params=["_Ogr", "_Pyogrio"])
def each_library(request, monkeypatch):
    monkeypatch.setattr(vector_files, "vector_library", getattr(vector_libraries, request.param))


def assert_the_scenes_wells(scene, found, kept=...):
    np.testing.assert_allclose(found.output["value"], scene.z[kept])
    np.testing.assert_array_equal(
        found.output["a"], scene.grids[0][scene.rows, scene.columns][kept]
    )


def test_frames_columns_and_tables_give_the_same_wells(scene):
    frame = pd.DataFrame({"Easting": scene.x, "Northing": scene.y, "VALUE": scene.z})
    lon, lat = reproject(scene.x, scene.y, EPSG, 4326)
    shapes = gpd.points_from_xy(lon, lat, scene.z)
    frame.to_csv(scene.folder / "w.csv", sep=";", decimal=",", index=False)
    forms = [
        frame.set_index(np.arange(len(frame))[::-1]),
        frame.astype(str),
        frame.to_records(index=False),
        frame.to_dict("list"),
        {"lat": lat, "lon": lon, "value": scene.z},
        gpd.GeoDataFrame({"value": scene.z, "x": scene.z, "y": scene.z}, geometry=shapes, crs=4326),
        scene.folder / "w.csv",
        engine.importwells(scene.folder / "w.csv", crs=EPSG).output,
    ]
    for wells in forms:
        assert_the_scenes_wells(scene, engine.preparewells(wells, "value", scene.rasters))
    odd = {"p": lon, "q": lat, "value": scene.z}
    found = engine.preparewells(odd, "value", scene.rasters, x_field="p", y_field="q", crs=4326)
    assert_the_scenes_wells(scene, found)
    with pytest.raises(engine.InputError, match="Set `x_field`"):
        engine.preparewells(odd, "value", scene.rasters, x_field="r", y_field="q")


def test_a_table_is_in_the_crs_that_it_states(scene):
    x, y = reproject(scene.x, scene.y, EPSG, 32631)
    frame = pd.DataFrame({"x": x, "y": y, "epsg": 32631, "value": scene.z})
    frame.to_csv(scene.folder / "w.csv", index=False)
    for wells in (frame, scene.folder / "w.csv"):
        assert_the_scenes_wells(scene, engine.preparewells(wells, "value", scene.rasters))


def test_every_kind_of_missing_value_is_skipped(scene):
    lon, lat = reproject(scene.x, scene.y, EPSG, 4326)
    gaps = [
        pd.Series([pd.NA, *scene.z[1:]], dtype="Float64"),
        pd.Series([pd.NA, *map(str, scene.z[1:])], dtype="string"),
        np.ma.array(scene.z, mask=np.arange(len(lon)) == 0),
        *([gap, *scene.z[1:]] for gap in (pd.NA, None, np.nan, "")),
    ]
    for values in gaps:
        found = engine.preparewells(lon, lat, values, scene.rasters, crs=4326)
        assert_the_scenes_wells(scene, found, slice(1, None))
    found = engine.preparewells([pd.NA, *scene.x[1:]], scene.y, scene.z, scene.rasters)
    assert_the_scenes_wells(scene, found, slice(1, None))
    with pytest.raises(engine.InputError, match="equally long"):
        engine.preparewells(lon[1:], lat, scene.z)
    with pytest.raises(engine.InputError, match="not numbers"):
        engine.preparewells(lon, lat, pd.Series(pd.date_range("2020", periods=len(lon))))


def test_vector_files_are_read_and_a_layer_is_never_guessed(scene, each_library):
    for name in ("w.shp", "w.geojson"):
        gdal.VectorTranslate(str(scene.folder / name), scene.wells, dstSRS="EPSG:4326")
        found = engine.preparewells(scene.folder / name, "value", scene.rasters)
        assert_the_scenes_wells(scene, found)
    shapefile = str(scene.folder / "w.shp")
    gdal.VectorTranslate(scene.wells, shapefile, accessMode="update", layerName="more", limit=9)
    with pytest.raises(engine.InputError, match=r"among: (wells, more|more, wells)"):
        engine.preparewells(scene.wells, "value")
    found = engine.preparewells(f"{scene.wells}|layername=more", "value", scene.rasters)
    assert_the_scenes_wells(scene, found, slice(9))
    lines = write_layer(scene.folder / "l.gpkg", ["LINESTRING(0 0,1 1)"], kind=2, value=[1])
    with pytest.raises(engine.InputError, match="not a single point"):
        engine.preparewells(lines, "value")


@pytest.mark.parametrize("extension", ["gpkg", "csv", "shp", "geojson", "xlsx"])
def test_tables_keep_their_places_and_attributes_in_files(scene, each_library, extension):
    names = ["=1+1", None, *(f"pozo ñ{n}" for n in range(len(scene.z) - 2))]
    wells = {"x": scene.x, "y": scene.y, "value": scene.z, "well": names, "score": scene.rows}
    path = scene.folder / f"out.{extension}"
    table = engine.preparewells(wells, "value", scene.rasters, path, crs=EPSG).output
    assert list(pd.DataFrame(table))[:4] == ["x", "y", "well", "score_2"]
    written = read_table(path)
    assert written["well"][0] == ("'=1+1" if extension == "csv" else "=1+1")
    assert written["well"][2:] == names[2:]
    np.testing.assert_allclose(np.array(written["score"], float), table["score"], atol=1e-9)
    assert_the_scenes_wells(scene, engine.preparewells(path, "value", scene.rasters))


def test_a_table_without_shapes_goes_to_sqlite(scene, each_library):
    lags = engine.variogram(scene.wells, "value").output
    lags.save(scene.folder / "lags.sqlite")
    assert read_table(scene.folder / "lags.sqlite")["pairs"] == list(lags["pairs"])


def test_a_workbook_is_replaced_only_if_it_is_an_earlier_result(scene, each_library):
    table, path = engine.preparewells(scene.wells, "value").output, scene.folder / "own.xlsx"
    table.save(path)
    table.save(path)
    other = path.rename(scene.folder / "other.xlsx")
    with pytest.raises(engine.InputError, match="would be lost"):
        table.save(other)


def test_a_table_becomes_a_geodataframe(scene):
    frame = engine.preparewells(scene.wells, "value").output.to_geopandas()
    assert frame.crs.to_epsg() == EPSG
    np.testing.assert_array_equal(frame.geometry.y, scene.y)


def test_polygons_are_a_file_a_frame_or_a_shape(scene, each_library):
    path = write_layer(scene.folder / "m.gpkg", [HOLED], kind=ogr.wkbPolygon, block=["north"])
    frame = gpd.GeoDataFrame(
        {"block": ["north"]}, geometry=gpd.GeoSeries.from_wkt([HOLED]), crs=EPSG
    )
    inside = np.zeros(scene.shape, bool)
    inside[:5, :10], inside[1:3, 1:3] = True, False
    for mask in (path, frame.to_crs(4326), frame.geometry, frame.geometry[0]):
        found = engine.trend(scene.wells, "value", scene.rasters[0], mask=mask, window=99)
        np.testing.assert_array_equal(np.isfinite(found.output), inside)
    table = engine.summarize(scene.rasters[0], frame, scene.folder / "blocks.gpkg").output
    assert table["mean_p50"] == pytest.approx(scene.grids[0][inside].mean())
    assert table.to_geopandas().area[0] == 200 * 100 - 40 * 40
    assert read_table(scene.folder / "blocks.gpkg")["block"] == ["north"]


@pytest.mark.parametrize("order", [ogr.wkbNDR, ogr.wkbXDR])
@pytest.mark.parametrize("export", ["ExportToWkb", "ExportToIsoWkb"])
def test_well_known_binary_is_read_in_every_dialect(order, export):
    text = "GEOMETRYCOLLECTION Z(POINT Z(1 2 9),MULTILINESTRING Z((3 4 9,5 6 9)),POLYGON Z EMPTY)"
    parts = simple_parts(bytes(getattr(ogr.CreateGeometryFromWkt(text), export)(order)))
    assert [(kind, runs[0].tolist()) for kind, runs in parts] == [
        (1, [[1, 2]]),
        (2, [[3, 4], [5, 6]]),
    ]


def test_a_missing_vector_library_is_named(scene, monkeypatch):
    monkeypatch.setitem(sys.modules, "osgeo", None)
    monkeypatch.setitem(sys.modules, "pyogrio", None)
    with pytest.raises(engine.InputError, match="pip install pyogrio"):
        engine.preparewells(scene.wells, "value")


def test_results_keep_a_frames_index(scene):
    frame = pd.DataFrame({"x": scene.x, "y": scene.y, "value": scene.z}).sort_values("value")
    frame.iloc[3, 2] = np.nan
    rasters = engine.Map(scene.grids[0], TRANSFORM, EPSG)
    predicted = engine.predict(frame, "value", rasters, frame).output
    assert (predicted.to_pandas()["x"] - frame["x"]).eq(0).all()
    tables = [
        engine.preparewells(frame, "value").output,
        engine.preparewells(frame["x"], frame["y"], frame["value"]).output,
        engine.preparewells(predicted, "value").output,
    ]
    for table in tables:
        found = table.to_pandas()
        assert set(found.index) == set(frame.dropna().index)
        assert found["x"].equals(frame["x"][found.index])
    assert predicted.to_geopandas().geometry.x.equals(frame["x"])
