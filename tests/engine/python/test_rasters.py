"""Rasters that are no plain path read as their files do, and maps go back out."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal

from supersecondary import engine
from support import CELL, EPSG, NORTH, TRANSFORM, WEST, read_raster, reproject, write_raster

xr, rasterio = pytest.importorskip("xarray"), pytest.importorskip("rasterio")


def sampled(scene, rasters, **options):
    return engine.preparewells(scene.wells, "value", rasters, **options).output


def at_wells(scene, values):
    return values[..., scene.rows, scene.columns]


def centres(scene):
    rows, columns = (np.arange(size) + 0.5 for size in scene.shape)
    return {"y": NORTH - CELL * rows, "x": WEST + CELL * columns}


@pytest.fixture
def packed(scene):
    """Integers with a scale and nodata under the first well, and what they mean."""
    stored = scene.grids[0].astype("i2")
    stored[scene.rows[0], scene.columns[0]] = 7
    path = write_raster(scene.folder / "packed.tif", stored, nodata=7, scale=0.5, offset=3)
    return path, stored, np.where(stored == 7, np.nan, 0.5 * stored + 3)


def test_arrays_with_any_kind_of_grid(scene, packed, each_backend):
    path, _, meant = packed
    axes, affine = centres(scene), rasterio.Affine.from_gdal(*TRANSFORM)
    masked = np.ma.array(np.nan_to_num(meant), mask=np.isnan(meant))
    with rasterio.open(path) as dataset:
        forms = [
            (meant, TRANSFORM),
            (masked, affine, EPSG),
            engine.Map(meant, dataset),
            engine.Map(meant[::-1], (axes["x"], axes["y"][::-1]), f"EPSG:{EPSG}"),
            engine.Map(meant, np.meshgrid(axes["x"], axes["y"])),
        ]
    for form in forms:
        np.testing.assert_array_equal(sampled(scene, {"p": form})["p"], at_wells(scene, meant))
    with pytest.raises(engine.InputError, match="but `grid` has"):
        engine.Map(meant.T, (axes["x"], axes["y"]))


def test_open_datasets_are_read_as_they_are_and_stay_open(scene, packed, each_backend):
    from rasterio.vrt import WarpedVRT

    path, _, meant = packed
    with rasterio.MemoryFile(Path(path).read_bytes()) as memory, rasterio.open(path) as plain:
        with memory.open() as held, WarpedVRT(plain) as warped:
            for form in (held, warped):
                found = sampled(scene, {"p": form})["p"]
                np.testing.assert_array_equal(found, at_wells(scene, meant))
        np.testing.assert_array_equal(sampled(scene, plain)["packed"], at_wells(scene, meant))
        assert not plain.closed
        with pytest.raises(engine.InputError, match="is an input"):
            engine.merge(scene.wells, "value", plain, path)
    with pytest.raises(engine.InputError, match="not open"):
        sampled(scene, plain)


def test_data_arrays_in_any_order_direction_and_packing(scene, packed):
    _, stored, meant = packed
    packing = {"_FillValue": 7, "scale_factor": 0.5, "add_offset": 3}
    raw = xr.DataArray(stored, centres(scene), ("y", "x"), "p", packing)
    decoded = xr.decode_cf(raw.to_dataset())
    forms = [
        raw,
        decoded,
        raw.T,
        raw.sortby("y"),
        raw.isel(x=slice(None, None, -1)),
        raw.expand_dims(time=1, level=1).rename(x="easting", y="northing"),
    ]
    for form in forms:
        np.testing.assert_array_equal(sampled(scene, form)["p"], at_wells(scene, meant))
    refused = {
        "evenly spaced": raw.drop_isel(x=3),
        "needs two or more": raw.drop_vars(["x", "y"]).assign_coords(
            xc=(raw.dims, scene.truth), yc=(raw.dims, scene.truth)
        ),
        "dimensions are: row, x": raw.rename(y="row"),
        "at most one more": raw.expand_dims(time=2, level=2),
        "not georeferenced": raw.drop_vars(["x", "y"]),
    }
    for message, form in refused.items():
        with pytest.raises(engine.InputError, match=message):
            sampled(scene, form)


@pytest.mark.parametrize("options", [{}, {"masked": True}, {"mask_and_scale": True}])
def test_what_rioxarray_opens_with_its_crs_and_bands(scene, packed, options):
    rioxarray = pytest.importorskip("rioxarray")
    path, stored, meant = packed
    both = write_raster(scene.folder / "both.tif", [stored, stored + 1], None, scale=2, offset=1)
    gdal.Open(both, gdal.GA_Update).SetGeoTransform(TRANSFORM)
    lon, lat = reproject(scene.x, scene.y, EPSG, 4326)
    rasters = [rioxarray.open_rasterio(file, **options) for file in (path, both)]
    found = engine.preparewells(lon, lat, scene.z, rasters, crs=4326).output
    np.testing.assert_array_equal(found["packed"], at_wells(scene, meant))
    np.testing.assert_array_equal(found["both: 2"], at_wells(scene, 2 * stored + 3))


def test_a_map_lines_up_with_the_data_array_that_set_its_grid(scene):
    axes = {"lat": np.linspace(10.1, 10.37, 28, dtype="f4"), "lon": np.linspace(3.1, 3.45, 36)}
    given = xr.DataArray(scene.grids, {"kind": ["a", "b"], **axes}, ("kind", "lat", "lon"), "s")
    lon, lat = axes["lon"][scene.columns], axes["lat"][scene.rows]
    found = engine.merge(lon, lat, scene.z, given)
    assert list(found.weights) == ["s: a", "s: b"]
    assert "WGS 84" in found.output.grid.crs
    assert (found.output.to_xarray() - given[0]).shape == scene.shape
    assert np.corrcoef(at_wells(scene, found.output.values), scene.z)[0, 1] > 0.5


@pytest.mark.parametrize("transform", [TRANSFORM, (WEST, 16, 12, NORTH, 12, -16)])
def test_a_map_survives_xarray_and_a_file(scene, transform):
    given = engine.Map(scene.grids, transform, EPSG, band_names=["v #1", "v #2"])
    found = engine.summarize(given.to_xarray()[:, 2:, 5:])
    assert found.primary == "v"
    found.estimate.save(scene.folder / "mean.tif")
    written = gdal.Open(str(scene.folder / "mean.tif"))
    corner = gdal.ApplyGeoTransform(transform, 5, 2)
    expected = corner[0], *transform[1:3], corner[1], *transform[4:]
    np.testing.assert_allclose(written.GetGeoTransform(), expected, atol=1e-6)
    assert written.GetSpatialRef().GetAuthorityCode(None) == str(EPSG)
    mean = scene.grids.mean(0)[2:, 5:]
    np.testing.assert_allclose(read_raster(scene.folder / "mean.tif"), mean, 1e-6)


def test_rioxarray_writes_a_map_in_its_place(scene):
    pytest.importorskip("rioxarray")
    engine.Map(scene.truth, TRANSFORM, EPSG).to_xarray().rio.to_raster(scene.folder / "r.tif")
    written = gdal.Open(str(scene.folder / "r.tif"))
    assert written.GetGeoTransform() == TRANSFORM
    assert written.GetSpatialRef().GetAuthorityCode(None) == str(EPSG)


LAMBERT = {
    "grid_mapping_name": "lambert_azimuthal_equal_area",
    "longitude_of_projection_origin": 10.0,
    "latitude_of_projection_origin": 52.0,
    "false_easting": 0.0,
    "false_northing": 0.0,
    "semi_major_axis": 6378137.0,
    "inverse_flattening": 298.257222101,
}


@pytest.mark.parametrize("unit", ["m", "km"])
@pytest.mark.parametrize(
    "limits",
    [{"valid_range": np.int16([3, 500])}, {"valid_min": np.int16(3), "valid_max": np.int16(500)}],
)
def test_a_netcdf_opened_by_xarray_reads_as_its_path(tmp_path, unit, limits, each_backend):
    stored = np.arange(600, dtype="i2").reshape(20, 30)
    y, x = (np.arange(size) * 2000.0 for size in stored.shape)
    per_unit = 1000 if unit == "km" else 1
    axes = {
        name: (
            name,
            at / per_unit,
            {"standard_name": f"projection_{axis}_coordinate", "units": unit},
        )
        for name, at, axis in (("nj", y, "y"), ("ni", x, "x"))
    }
    packing = {"scale_factor": np.float32(0.1), "add_offset": np.float32(7), "grid_mapping": "laea"}
    variables = {"p": (("nj", "ni"), stored, packing | limits), "laea": ((), 0, LAMBERT)}
    path = tmp_path / "p.nc"
    xr.Dataset(variables, axes, {"Conventions": "CF-1.8"}).to_netcdf(path, engine="scipy")
    east, north = np.meshgrid(x + 4_321_000, y + 3_210_000)
    lon, lat = reproject(east.ravel(), north.ravel(), 3035, 4326)
    meant = np.where((stored < 3) | (stored > 500), np.nan, 7 + 0.1 * stored).ravel()
    with xr.open_dataset(path) as plain, xr.open_dataset(path, decode_cf=False) as raw:
        lone = plain["p"].copy()
        lone.encoding["source"] = str(path)  # as every engine but SciPy's does
        for form in (path, plain, lone, raw, xr.decode_cf(raw, decode_coords="all")["p"]):
            result = engine.preparewells(lon, lat, np.sqrt(stored.ravel()), form, crs=4326)
            assert result.output["p"] == pytest.approx(meant, abs=1e-3, nan_ok=True)


def test_a_valid_range_in_real_units_unsigned_or_outdated(scene):
    values = np.resize(np.arange(250, dtype="u1"), scene.shape)

    def read(array):
        return sampled(scene, array.rename("p"))["p"]

    def array(stored, **attributes):
        return xr.DataArray(stored, centres(scene), ("y", "x"), "p", attributes)

    meant = at_wells(scene, np.where(values > 200, np.nan, values))
    unsigned = array(values.view("i1"), _Unsigned="true", valid_range=np.int8([0, -56]))
    real = array(values, scale_factor=0.5, valid_max=100.25)
    for form, scale in ((unsigned, 1), (real, 0.5)):
        np.testing.assert_array_equal(read(form), scale * meant)
        np.testing.assert_array_equal(read(xr.decode_cf(form.to_dataset())["p"]), scale * meant)
    celsius = array(values - 273.0, valid_range=[0, 250])
    np.testing.assert_array_equal(read(celsius), at_wells(scene, values - 273.0))
