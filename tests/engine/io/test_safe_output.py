"""A failure or a cancel leaves earlier files whole, and no partial ones."""

import os
import signal
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from supersecondary.engine.errors import OutputError
from supersecondary.engine.io.outputs.staging import Staging
from support import NORTH, TYPED, WEST, Log, read_table, smooth_fields, write_layer, write_raster

EARLIER = {"e.tif": b"earlier estimate", "v.tif": b"earlier variance", "e.tif.aux.xml": b"<a/>"}


@pytest.fixture
def out(tmp_path):
    folder = tmp_path / "out"
    folder.mkdir()
    for name, content in EARLIER.items():
        (folder / name).write_bytes(content)
    return folder


@pytest.fixture
def job(scene, out):
    """Several blocks of cells, so that a failure can come halfway."""
    values = smooth_fields(np.random.default_rng(0), 1, (560, 720), 30).astype("f4")
    options = ["TILED=YES", "COMPRESS=DEFLATE"]
    fine = write_raster(
        scene.folder / "fine.tif", values, (WEST, 1, 0, NORTH, 0, -1), options=options
    )
    files = {"SECONDARIES": [fine], "ESTIMATE": out / "e.tif", "VARIANCE": out / "v.tif"}
    return scene.inputs | TYPED | files


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


class CancelAt(Log):
    def __init__(self, percent):
        super().__init__()
        self.progressChanged.connect(lambda done: done >= percent and self.cancel())


@contextmanager
def disk_full_at(size):
    resource = pytest.importorskip("resource")
    limits, handler = (
        resource.getrlimit(resource.RLIMIT_FSIZE),
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN),
    )
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


def test_success_replaces_the_files_and_their_stale_statistics(run, job, out, each_backend):
    assert np.isfinite(run("cokrige", **job).raster("ESTIMATE")).all()
    assert sorted(contents(out)) == ["e.tif", "v.tif"]


@pytest.mark.parametrize("percent", [1, 20, 50, 90])
def test_cancel(run, job, out, percent):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("cokrige", CancelAt(percent), **job, REPORT=out / "r.html")
    assert contents(out) == EARLIER


@pytest.mark.parametrize("share", [0.05, 0.6, 0.9999])
def test_full_disk(run, job, out, tmp_path, share, each_backend):
    whole = run("cokrige", **job | {"ESTIMATE": tmp_path / "e.tif", "VARIANCE": tmp_path / "v.tif"})
    size = max(os.path.getsize(whole[name]) for name in ("ESTIMATE", "VARIANCE"))
    with (
        pytest.raises(QgsProcessingException, match="Cannot write"),
        disk_full_at(int(share * size)),
    ):
        run("cokrige", **job)
    assert contents(out) == EARLIER


def test_a_corrupt_tile(run, job, out, each_backend):
    path = Path(job["SECONDARIES"][0])
    data = bytearray(path.read_bytes())
    raster = gdal.Open(str(path))
    start = int(raster.GetRasterBand(1).GetMetadataItem("BLOCK_OFFSET_1_1", "TIFF"))
    data[start : start + 5000] = bytes(range(250)) * 20
    path.write_bytes(data)
    with pytest.raises(QgsProcessingException, match="'fine' is damaged"):
        run("cokrige", **job)
    assert contents(out) == EARLIER


def test_a_folder_that_cannot_be_written(run, job, out, monkeypatch):
    def refuse(path, *_):
        raise PermissionError(13, "Permission denied", path)

    # Permissions would not stop root, as whom the tests may run.
    monkeypatch.setattr(os, "mkdir", refuse)
    with pytest.raises(QgsProcessingException, match=r"e\.tif': Permission denied"):
        run("cokrige", **job)
    assert contents(out) == EARLIER


def test_a_locked_file_puts_the_others_back(out, monkeypatch):
    replace = os.replace

    def locked(source, target):
        if Path(source) == out / "v.tif":
            raise PermissionError(13, "In use")
        replace(source, target)

    def write():
        with Staging() as staging:
            staging.write_text(out / "e.tif", "new")
            staging.write_text(out / "v.tif", "new")

    monkeypatch.setattr(os, "replace", locked)
    with pytest.raises(OutputError, match="In use"):
        write()
    assert contents(out) == EARLIER


@pytest.mark.parametrize("kind", ["raster", "link", "behind a VRT", "wells"])
def test_inputs_are_never_overwritten(run, scene, kind):
    target, inputs = scene.wells if kind == "wells" else scene.rasters[0], scene.inputs
    if kind == "link":
        os.symlink(target, target := scene.folder / "link.tif")
    if kind == "behind a VRT":
        gdal.Translate(str(scene.folder / "a.vrt"), target)
        inputs = inputs | {"SECONDARIES": [str(scene.folder / "a.vrt")]}
    before = Path(target).read_bytes()
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("cokrige", **inputs, ESTIMATE=target)
    assert Path(target).read_bytes() == before


def test_a_layer_goes_beside_its_input_table_but_not_onto_it(run, scene):
    def table(name):
        return f"ogr:dbname='{scene.wells}' table=\"{name}\" (geom)"

    with pytest.raises(QgsProcessingException, match="is an input"):
        run("preparewells", **scene.inputs, OUTPUT=table("wells"))
    run("preparewells", **scene.inputs, OUTPUT=table("prepared"))
    for name in ("wells", "prepared"):
        assert read_table(f"{scene.wells}|layername={name}")["value"] == list(scene.z)


@pytest.mark.parametrize("relative", [False, True])
def test_the_inputs_table_is_known_under_any_file_name(run, scene, relative, monkeypatch):
    path = Path(scene.wells).rename(scene.folder / "renamed.gpkg")
    monkeypatch.chdir(scene.folder)
    target = f"ogr:dbname='{path.name if relative else path}' table=\"Wells\" (geom)"
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("preparewells", INPUT=path, FIELD="value", OUTPUT=target)
    assert read_table(path)["value"] == list(scene.z)


def test_a_geopackage_is_replaced_only_if_it_holds_nothing_else(run, scene):
    path = Path(write_layer(scene.folder / "lease.gpkg", scene.shapes)).rename(
        scene.folder / "all.gpkg"
    )
    with pytest.raises(QgsProcessingException, match=r"other layers \(lease\)"):
        run("cokrige", **scene.inputs, ESTIMATE=path)
    for _ in range(2):
        got = run("preparewells", **scene.inputs, OUTPUT=scene.folder / "own.v2.gpkg")
        assert got.table("OUTPUT")["value"] == list(scene.z)


@pytest.mark.parametrize("name", ["t.shp", "t.dbf"])
def test_a_table_goes_to_a_dbf(run, scene, name):
    got = run("variogram", **scene.inputs, OUTPUT=scene.folder / name)
    assert sum(got.table("OUTPUT")["pairs"]) > 0


def test_points_in_csv_have_one_x_and_one_y(run, scene):
    wells = write_layer(scene.folder / "xy.gpkg", scene.shapes, value=scene.z, X=scene.z, Y=scene.z)
    path = run("preparewells", INPUT=wells, FIELD="value", OUTPUT=scene.folder / "p.csv")["OUTPUT"]
    assert Path(path).read_text().startswith("X,Y,fid,X_2,Y_2,")


def test_example_data_replace_only_an_earlier_example(run, scene):
    with pytest.raises(QgsProcessingException, match=r"wells\.gpkg' exists"):
        run("exampledata", OUTPUT=scene.folder)
    assert read_table(scene.wells)["value"] == list(scene.z)
    first, second = (
        run("exampledata", OUTPUT=scene.folder / "new", SEED=seed).raster("TRUTH")
        for seed in (1, 2)
    )
    assert not np.allclose(first, second)


def test_two_outputs_cannot_share_a_file(run, job, out):
    with pytest.raises(QgsProcessingException, match="Two outputs"):
        run("cokrige", **job | {"VARIANCE": job["ESTIMATE"]})
    assert contents(out) == EARLIER


@pytest.mark.parametrize(
    "extension", ["asc", "bil", "ers", "gpkg", "grd", "img", "nc", "rst", "sdat"]
)
def test_the_extension_names_the_format(run, scene, extension, each_backend):
    hole = np.where(np.indices(scene.shape)[0] < 2, np.nan, scene.grids[0])
    inputs = scene.inputs | TYPED | {"SECONDARIES": [write_raster(scene.folder / "h.tif", hole)]}
    got = run("cokrige", **inputs, ESTIMATE=scene.folder / "new" / f"e.{extension}")
    dataset = gdal.Open(got["ESTIMATE"])
    assert dataset.GetDriver().ShortName != "GTiff"
    assert dataset.GetGeoTransform() == pytest.approx((WEST, 20, 0, NORTH, 0, -20))
    values = np.where(
        dataset.GetRasterBand(1).GetMaskBand().ReadAsArray(), dataset.ReadAsArray(), np.nan
    )
    assert values == pytest.approx(run("cokrige", **inputs).raster("ESTIMATE"), nan_ok=True)
    assert not list((scene.folder / "new").glob("[.~]*"))


def test_a_picture_format_is_refused(run, scene):
    with pytest.raises(QgsProcessingException, match=r"png"):
        run("cokrige", **scene.inputs, ESTIMATE=scene.folder / "e.png")


def test_formulas_stay_text_in_csv(run, scene):
    names = ["=1+1", "@home", *["ok"] * 43]
    wells = write_layer(scene.folder / "named.gpkg", scene.shapes, value=scene.z, name=names)
    got = run("preparewells", INPUT=wells, FIELD="value", OUTPUT=scene.folder / "wells.csv")
    assert got.table("OUTPUT")["name"][:3] == ["'=1+1", "'@home", "ok"]
