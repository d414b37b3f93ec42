"""Rasters without a CRS, world rasters and directions give the map that tidy input gives."""

from itertools import permutations

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException
from scipy.io import netcdf_file

from support import (
    CELL,
    NORTH,
    TYPED,
    WEST,
    points,
    reproject,
    smooth_fields,
    write_layer,
    write_raster,
)

IN_METRES = TYPED | {"VARIOGRAM": "0.1 Nug + 0.9 Sph(300000)", "FIELD": "value"}


def crs_name(path):
    return gdal.Open(path).GetSpatialRef().GetName()


class Region:
    """A survey of 12 by 12 degrees, on a world raster that starts at `seam`."""

    def __init__(self, folder, west, north, seam=0, wells=60):
        rng = np.random.default_rng(4)
        self.folder, self.transform = folder, (west, 0.5, 0, north, 0, -0.5)
        self.values, rest = smooth_fields(rng, 2, (24, 24))
        across, down = rng.uniform(0.25, 11.75, (2, wells))
        self.x, self.y = (west + across + 180) % 360 - 180, north - down
        self.z = (10 + self.values + rest)[(2 * down).astype(int), (2 * across).astype(int)]
        self.wells = write_layer(folder / "w.gpkg", points(self.x, self.y), 4326, value=self.z)
        self.cropped = write_raster(folder / "part.tif", self.values, self.transform, 4326)
        steps = np.arange(24)
        self.cells = np.ix_(2 * (90 - north) + steps, (2 * (west - seam) + steps) % 720)
        world = rng.normal(40, 9, (360, 720))
        world[self.cells] = self.values
        self.world = write_raster(folder / "all.tif", world, (seam, 0.5, 0, 90, 0, -0.5), 4326)
        e, s = west + 12, north - 12
        ring = f"POLYGON(({west} {s},{e} {s},{e} {north},{west} {north},{west} {s}))"
        self.mask = write_layer(folder / "m.gpkg", [ring], 4326, ogr.wkbPolygon)


@pytest.mark.parametrize(("west", "north", "seam"), [(134, -24, -180), (-5, 60, 0), (174, 6, -180)])
def test_a_world_raster_gives_the_map_of_its_crop(run, tmp_path, west, north, seam):
    region = Region(tmp_path, west, north, seam)
    given = {"INPUT": region.wells, "FIELD": "value", "STATISTICS": 1}
    part = run("cokrige", **given, SECONDARIES=[region.cropped])
    whole = run("cokrige", **given, SECONDARIES=[region.world], MASK=region.mask)
    assert np.isfinite(whole.raster("ESTIMATE")).sum() == 24 * 24
    assert "3,000 km" not in whole.warnings
    for name in ("ESTIMATE", "VARIANCE"):
        assert whole.raster(name)[region.cells] == pytest.approx(part.raster(name), rel=2e-3)


def test_far_continents_do_not_enter_the_statistics_of_an_unmasked_world(run, tmp_path):
    region = Region(tmp_path, 134, -24, -180)
    given = {"INPUT": region.wells, "FIELD": "value", "STATISTICS": 1}
    part = run("cokrige", **given, SECONDARIES=[region.cropped]).raster("ESTIMATE")
    whole = run("cokrige", **given, SECONDARIES=[region.world]).raster("ESTIMATE")
    assert np.abs(whole[region.cells] - part).max() < 0.05 * part.std()


def test_local_kriging_over_the_seam_without_a_mask(run, tmp_path):
    region = Region(tmp_path, -5, 60, wells=200)
    given = IN_METRES | {"INPUT": region.wells, "MAX_NEIGHBORS": 24}
    part = run("cokrige", **given, SECONDARIES=[region.cropped]).raster("ESTIMATE")
    whole = run("cokrige", **given, SECONDARIES=[region.world])
    assert np.abs(whole.raster("ESTIMATE")[region.cells] - part).max() < 0.1 * part.std()
    assert "Give a MASK" in whole.warnings


@pytest.mark.parametrize("epsg", [4326, 32614])
def test_degrees_stay_degrees_when_only_the_wells_have_a_crs(run, tmp_path, epsg):
    region = Region(tmp_path, 255, 45)
    known = run("cokrige", **IN_METRES, INPUT=region.wells, SECONDARIES=[region.cropped])
    shapes = points(*reproject(region.x, region.y, 4326, epsg))
    wells = write_layer(tmp_path / "other.gpkg", shapes, epsg, value=region.z)
    bare = write_raster(tmp_path / "bare.tif", region.values, region.transform, None)
    got = run("cokrige", **IN_METRES, INPUT=wells, SECONDARIES=[bare])
    assert got.raster("ESTIMATE") == pytest.approx(known.raster("ESTIMATE"), rel=1e-5)
    assert "'bare' has no CRS, and is taken to be in WGS 84." in got.warnings
    assert crs_name(got["ESTIMATE"]) == "WGS 84"


def test_netcdf_axes_say_degrees_when_nothing_has_a_crs(run, tmp_path, each_backend):
    region = Region(tmp_path, 255, 45)
    with netcdf_file(tmp_path / "t.nc", "w") as file:
        axes = ("lat", 44.75, -0.5, "degrees_north"), ("lon", 255.25, 0.5, "degrees_east")
        for name, first, step, units in axes:
            file.createDimension(name, 24)
            axis = file.createVariable(name, "d", (name,))
            axis[:], axis.units = first + step * np.arange(24), units
        file.createVariable("t", "d", ("lat", "lon"))[:] = region.values
    wells = write_layer(tmp_path / "b.gpkg", points(region.x, region.y), None, value=region.z)
    got = run("cokrige", **IN_METRES, INPUT=wells, SECONDARIES=[str(tmp_path / "t.nc")])
    known = run("cokrige", **IN_METRES, INPUT=region.wells, SECONDARIES=[region.cropped])
    assert got.raster("ESTIMATE") == pytest.approx(known.raster("ESTIMATE"), rel=1e-5)


@pytest.mark.parametrize("epsg", [4326, 32632, None])
def test_the_order_of_rasters_with_and_without_a_crs_does_not_matter(run, scene, epsg):
    x, y = reproject(scene.x, scene.y, 32632, epsg or 32632)
    wells = write_layer(scene.folder / "moved.gpkg", points(x, y), epsg, value=scene.z)
    west, north = reproject([WEST - 900], [NORTH + 900], 32632, 4326)[:, 0]
    slope, transform = np.indices((400, 400)).sum(0) / 10, (west, 1e-4, 0, north, 0, -1e-4)
    rasters = [
        write_raster(scene.folder / "bare.tif", scene.grids[0], epsg=None),
        scene.rasters[1],
        write_raster(scene.folder / "degrees.tif", slope, transform, None),
    ]
    longitude, latitude = reproject(scene.x, scene.y, 32632, 4326)
    expected = (longitude - west + north - latitude) * 1e3 - 0.1
    for order in list(permutations(rasters))[::2]:
        table = run("preparewells", INPUT=wells, FIELD="value", SECONDARIES=list(order))
        table = table.table("OUTPUT")
        at_wells = scene.grids[0][scene.rows, scene.columns]
        assert table["bare"] == pytest.approx(at_wells, abs=150)
        assert table["degrees"] == pytest.approx(expected, abs=0.3)


def test_a_small_local_grid_is_not_taken_for_degrees(run, scene):
    local = write_raster(scene.folder / "local.tif", scene.grids[0], (0, 2, 0, 56, 0, -2), None)
    with pytest.raises(QgsProcessingException, match="rasters have no CRS"):
        run("cokrige", **scene.inputs | {"SECONDARIES": [local]})


@pytest.fixture
def aspect(scene):
    down, across = np.gradient(scene.truth)
    return np.degrees(np.arctan2(across, down)) % 360


def at_wells(run, scene, values, *place):
    path = write_raster(scene.folder / "facing.tif", values, *place)
    got = run("preparewells", **scene.inputs, CIRCULAR=[path])
    table = got.table("OUTPUT")
    return np.array([table["sin(facing)"], table["cos(facing)"]]), got.log


def test_directions_enter_as_sine_and_cosine_in_any_convention(run, scene, aspect):
    angles = np.radians(aspect[scene.rows, scene.columns])
    expected = np.array([np.sin(angles), np.cos(angles)])
    for values in (aspect, (aspect + 180) % 360 - 180, np.radians(aspect)):
        found, log = at_wells(run, scene, values)
        assert found == pytest.approx(expected)
        assert ("as radians" in log) == (values.max() < 7)
        assert "looks like directions" not in log
    flat = scene.rows < 9
    found, log = at_wells(run, scene, np.where(np.indices(scene.shape)[0] < 9, -1, aspect))
    assert found == pytest.approx(expected * ~flat)
    assert "-1 are taken as flat" in log
    with pytest.raises(QgsProcessingException, match="given as directions, but runs from"):
        at_wells(run, scene, scene.grids[0])


def test_directions_either_side_of_north_average_to_north(run, scene):
    fine = np.tile([[350.0, 10.0]], (2 * scene.shape[0], scene.shape[1]))
    found, _ = at_wells(run, scene, fine, (WEST, CELL / 2, 0, NORTH, 0, -CELL / 2))
    assert np.abs(found.T - [0, np.cos(np.radians(10))]).max() < 1e-9


def test_directions_map_as_their_components_do_and_from_a_stored_model(run, scene, aspect):
    parts = [
        write_raster(scene.folder / f"{f.__name__}.tif", f(np.radians(aspect)))
        for f in (np.sin, np.cos)
    ]
    by_hand = run("cokrige", **scene.inputs | {"SECONDARIES": scene.rasters + parts})
    given = scene.inputs | {"CIRCULAR": [write_raster(scene.folder / "facing.tif", aspect)]}
    got = run("cokrige", **given, MODEL=scene.folder / "m.json")
    assert got.raster("ESTIMATE") == pytest.approx(by_hand.raster("ESTIMATE"), rel=1e-4)
    given["SECONDARIES"] = scene.rasters[::-1]
    again = run("cokrige", **given, INPUT_MODEL=got["MODEL"])
    assert again.raster("ESTIMATE") == pytest.approx(got.raster("ESTIMATE"), rel=1e-5)


def test_unmarked_directions_get_a_hint_and_other_rasters_none(run, scene, aspect):
    ranks = scene.truth.argsort(None).argsort().reshape(scene.shape) * 360 / scene.truth.size
    noise = np.random.default_rng(0).uniform(0, 360, scene.shape)
    rasters = {"one": aspect, "two": np.radians(aspect - 180), "heights": ranks, "noise": noise}
    rasters |= {"wind_dir": ranks, "zones": 360.0 * (ranks > 200)}
    paths = [write_raster(scene.folder / f"{name}.tif", v) for name, v in rasters.items()]
    warnings = run("preparewells", **scene.inputs | {"SECONDARIES": paths}).warnings
    (hint,) = [line for line in warnings.splitlines() if "look like directions" in line]
    hinted = [name for name in rasters if f"'{name}'" in hint]
    assert hinted == ["one", "two", "wind_dir"]
