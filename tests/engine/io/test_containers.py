"""An output never costs what else its file, or a file beside it, holds."""

import sqlite3
from contextlib import closing
from pathlib import Path, PureWindowsPath

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException

from support import TYPED, read_raster, read_table


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def convert(source, target, *options):
    gdal.VectorTranslate(str(target), str(source), options=list(options)).FlushCache()
    return target


def layers_of(path):
    file = ogr.Open(str(path))
    return {layer.GetName(): layer.GetFeatureCount() for layer in file}


def execute(path, script):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)


@pytest.fixture
def out(tmp_path):
    (tmp_path / "out").mkdir()
    return tmp_path / "out"


@pytest.fixture
def refused(run, scene, out):
    """Checks that the run is refused, and that it leaves the folder as it was."""

    def check(message, algorithm, **parameters):
        before = contents(out)
        with pytest.raises(QgsProcessingException, match=message):
            run(algorithm, **scene.inputs | TYPED | parameters)
        assert contents(out) == before

    return check


def test_a_layer_that_is_still_in_the_write_ahead_log_is_seen(run, scene, out):
    path = convert(scene.wells, out / "p.gpkg", "-nln", "p")
    with closing(sqlite3.connect(path)) as editor:
        editor.executescript(
            "PRAGMA journal_mode=WAL; CREATE TABLE faults (id INTEGER PRIMARY KEY);"
            "INSERT INTO faults VALUES (7); INSERT INTO gpkg_contents (table_name, data_type) "
            "VALUES ('faults', 'attributes')"
        )
        with pytest.raises(QgsProcessingException, match=r"other layers \(faults\)"):
            run("preparewells", **scene.inputs, OUTPUT=path)
    assert layers_of(path) == {"p": 45, "faults": 1}


def test_a_database_that_is_open_elsewhere_is_changed_in_place(run, scene, out):
    path = convert(scene.wells, out / "p.gpkg", "-nln", "p", "-limit", "3")
    with closing(sqlite3.connect(path)) as reader:
        reader.executescript("PRAGMA journal_mode=WAL; CREATE TABLE t (a); DROP TABLE t")
        run("preparewells", **scene.inputs, OUTPUT=path)
        assert reader.execute("SELECT count(*) FROM p").fetchone() == (45,)
        assert reader.execute("PRAGMA integrity_check").fetchone() == ("ok",)


def test_a_unc_path_is_checked_too(scene, out, refused, monkeypatch):
    """SQLite refuses a URI with a host, which is what Windows makes of such a path."""
    path = convert(scene.wells, out / "p.gpkg", "-nln", "lease")
    unc = PureWindowsPath(r"\\server\share\p.gpkg").as_uri()
    monkeypatch.setattr(Path, "as_uri", lambda self: unc)
    refused(r"other layers \(lease\)", "preparewells", OUTPUT=path)


@pytest.mark.parametrize("name", ["p.gpkg", "p.sqlite", "p.xlsx", "p.nc"])
def test_a_container_that_cannot_be_read_is_refused(out, refused, name):
    (out / name).write_bytes(b"encrypted, or damaged" * 100)
    algorithm = "merge" if name == "p.nc" else "preparewells"
    refused("may hold other data", algorithm, OUTPUT=out / name)


@pytest.mark.parametrize("name", ["p.sqlite", "p.xlsx", "p.ods"])
def test_other_tables_and_sheets(run, scene, out, refused, name):
    path = convert(scene.wells, out / name, "-nln", "lease", "-nlt", "NONE")
    refused(r"other layers \(lease\)", "variogram", OUTPUT=path)
    own = path.with_name(f"Own-{name}")
    for _ in range(2):
        assert sum(run("variogram", **scene.inputs, OUTPUT=own).table("OUTPUT")["pairs"]) > 0


def test_a_spatialite_files_own_tables_do_not_count(run, scene, out):
    path = convert(scene.wells, out / "p.sqlite", "-nln", "p", "-dsco", "SPATIALITE=YES")
    assert "weight" in run("preparewells", **scene.inputs, OUTPUT=path).table("OUTPUT")


@pytest.mark.parametrize("bands", [1, 2])
def test_the_variables_of_a_netcdf_file(scene, out, refused, bands, each_backend):
    stack = gdal.BuildVRT("", scene.rasters[:bands], separate=True)
    gdal.Translate(str(out / "e.nc"), stack, format="netCDF").FlushCache()
    refused(r"other layers \(Band1", "cokrige", ESTIMATE=out / "e.nc")


@pytest.mark.parametrize("name", ["e.nc", "e.gpkg", "e.asc", "e.ers"])
def test_an_earlier_map_is_replaced(run, scene, out, name, each_backend):
    first, second = (
        run("merge", **scene.inputs | {"SECONDARIES": [raster]}, OUTPUT=out / name).raster("OUTPUT")
        for raster in scene.rasters
    )
    assert np.abs(first - second).max() > 0.5
    assert not list(out.glob(".*"))


def test_a_project_stored_in_a_geopackage(scene, out, refused):
    path = convert(scene.wells, out / "p.gpkg", "-nln", "p")
    execute(path, "CREATE TABLE qgis_projects (name TEXT, metadata BLOB, content BLOB)")
    refused(r"other layers \(qgis_projects\)", "preparewells", OUTPUT=path)


def test_a_layer_of_the_other_kind_with_the_outputs_name(scene, out, refused):
    vector = convert(scene.wells, out / "e.gpkg", "-nln", "e")
    refused(r"other layers \(e\)", "cokrige", ESTIMATE=vector)
    gdal.Translate(str(out / "r.gpkg"), scene.rasters[0], outputType=gdal.GDT_Float32).FlushCache()
    refused(r"other layers \(r\)", "preparewells", OUTPUT=out / "r.gpkg")


@pytest.mark.parametrize("is_input", [True, False])
@pytest.mark.parametrize(
    ("algorithm", "key", "name"),
    [
        ("cokrige", "ESTIMATE", "w.asc"),
        ("cokrige", "ESTIMATE", "w.bil"),
        ("crossvalidate", "TABLE", "w.dbf"),
    ],
)
def test_a_shapefiles_sidecars(scene, out, refused, algorithm, key, name, is_input):
    shapefile = convert(scene.wells, out / "w.shp")
    wells = {"INPUT": shapefile} if is_input else {}
    refused("is an input" if is_input else r"of 'w\.shp'", algorithm, **wells, **{key: out / name})


def test_an_input_without_a_crs_is_not_given_one(scene, out, refused):
    shapefile = convert(scene.wells, out / "w.shp")
    (out / "w.prj").unlink()
    refused(r"w\.prj' is an input", "cokrige", INPUT=shapefile, ESTIMATE=out / "w.asc")


def test_two_outputs_cannot_share_a_sidecar(out, refused):
    refused("Two outputs", "crossvalidate", OUTPUT=out / "t.shp", TABLE=out / "t.dbf")


def test_namesakes_that_share_no_file_are_allowed(run, scene, out):
    table = convert(scene.wells, out / "w.csv", "-lco", "GEOMETRY=AS_XY")
    for _ in range(2):
        wells = run("importwells", INPUT=table, CRS="EPSG:32632", OUTPUT=out / "w.shp")["OUTPUT"]
        got = run("merge", **scene.inputs | {"INPUT": wells}, OUTPUT=out / "w.tif")
    assert read_table(wells)["value"] == pytest.approx(scene.z)
    assert np.isfinite(read_raster(got["OUTPUT"])).all()
