"""Rasters read on another grid, through both raster libraries."""

import numpy as np
import pytest
from osgeo import gdal

from supersecondary.engine.errors import InputError
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.geometry.ellipsoid import to_plane
from supersecondary.engine.io.rasters.source import Raster
from supersecondary.engine.io.rasters.stack import Rasters, distinct_names, open_stack
from support import CELL, EPSG, NORTH, WEST, reproject, write_raster

pytestmark = pytest.mark.usefixtures("each_backend")
SHAPE = 12, 15


@pytest.fixture
def read(tmp_path):
    reference = Raster(write_raster(tmp_path / "grid.tif", np.zeros(SHAPE)))

    def read(values, *place, classes=False, **options):
        raster = [Raster(write_raster(tmp_path / "source.tif", values, *place, **options))]
        rasters = Rasters([] if classes else raster, raster if classes else [], None, reference)
        with open_stack(rasters, Monitor()) as stack:
            layer, whole = stack.layers[0], stack.grid.window
            found = layer.read(whole)
            for tile in whole.tiles(5, 4):
                assert layer.read(tile) == pytest.approx(found[tile.within(whole)], nan_ok=True)
        return found

    return read


def plane(x, y):
    return 0.01 * (x - WEST) + 0.03 * (y - NORTH)


def centres(transform, shape):
    rows, columns = np.indices(shape) + 0.5
    x0, a, b, y0, c, d = transform
    return x0 + a * columns + b * rows, y0 + c * columns + d * rows


EXPECTED = plane(*centres((WEST, CELL, 0, NORTH, 0, -CELL), SHAPE))


@pytest.mark.parametrize(
    ("transform", "tolerance"),
    [
        ((WEST - 70, 20, 0, NORTH + 50, 0, -20), 1e-9),  # half a cell off
        ((WEST - 130, 55, 0, NORTH + 170, 0, -85), 1e-9),  # coarser, not square
        ((WEST - 100, 5, 0, NORTH - 400, 0, 10), 1e-9),  # finer, south up
        ((WEST + 500, -7, 0, NORTH + 33, 0, -45), 3e-3),  # east to west; finer and coarser
        ((WEST - 700, 24, 18, NORTH, 18, -24), 1e-9),  # rotated, coarser
        ((WEST - 300, 4, 3, NORTH - 50, 3, -4), 0.02),  # rotated, finer
    ],
)
def test_a_sloping_plane_is_neither_shifted_nor_flipped(read, transform, tolerance):
    values = plane(*centres(transform, (160, 160)))
    assert read(values, transform) == pytest.approx(EXPECTED, abs=tolerance)


@pytest.mark.parametrize(("size", "tolerance"), [(6e-4, 1e-3), (5e-5, 0.02)])
def test_another_crs(read, size, tolerance):
    (west,), (north,) = reproject([WEST - 100], [NORTH + 100], EPSG, 4326)
    transform = (west, size, 0, north, 0, -size)
    x, y = centres(transform, (160, 160))
    values = plane(*reproject(x.ravel(), y.ravel(), 4326, EPSG)).reshape(x.shape)
    assert read(values, transform, 4326) == pytest.approx(EXPECTED, abs=tolerance)


def test_finer_cells_are_averaged_by_area_without_their_nodata(read):
    values = np.random.default_rng(0).uniform(1, 2, (18, 24))
    values[:3, :3] = values[5, 7] = -5
    sixths = np.ma.masked_less(np.kron(values, np.ones((2, 2)))[:36, :45], 0)
    expected = sixths.reshape(12, 3, 15, 3).mean((1, 3)).filled(np.nan)
    found = read(values, (WEST, CELL / 1.5, 0, NORTH, 0, -CELL / 1.5), nodata=-5)
    assert found == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize("skew", [0, 0.01])
@pytest.mark.parametrize(
    ("marker", "nodata"),
    [(-5, -5), (np.nan, None), (-9999, None), (-999.25, None), (1e30, None), (-np.inf, None)],
)
def test_nodata_is_never_blended_in(read, marker, nodata, skew):
    values = np.full((4, 5), 7, "f4")
    values[1, 2] = marker
    expected = np.kron(np.where(values == 7, 7, np.nan), np.ones((3, 3)))
    found = read(values, (WEST, 60, skew, NORTH, 0, -60), nodata=nodata)
    assert found == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize("skew", [0, 0.01])
def test_classes_take_the_nearest(read, skew):
    values = np.random.default_rng(1).choice([1, 50], (4, 5)).astype("u1")
    found = read(values, (WEST, 60, skew, NORTH, 0, -60), classes=True)
    assert (found == np.kron(values, np.ones((3, 3)))).all()


def test_a_depth_of_minus_999_among_its_like_is_data(read):
    values = np.arange(-1100, -920, dtype="i2").reshape(SHAPE)
    assert (read(values) == values).all()


def test_scale_and_offset_follow_nodata(read):
    values = np.arange(180, dtype="u1").reshape(SHAPE)
    expected = np.where(values == 0, np.nan, 100 + 0.5 * values)
    assert read(values, nodata=0, scale=0.5, offset=100) == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize("kind", ["mask", "alpha"])
def test_masks_and_alpha_bands_hide_cells(tmp_path, kind):
    shown = np.tile(np.array([0, 255, 255], "u1"), (12, 5))
    bands = [np.full(SHAPE, 9, "u1"), shown]
    options = ["ALPHA=YES"] if kind == "alpha" else []
    path = write_raster(tmp_path / "m.tif", bands[: 1 + len(options)], options=options)
    if kind == "mask":
        dataset = gdal.Open(path, gdal.GA_Update)
        dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
        dataset.GetRasterBand(1).GetMaskBand().WriteArray(shown)
        del dataset
    with open_stack(Rasters([Raster(path)]), Monitor()) as stack:
        (layer,) = stack.layers
        assert layer.read(stack.grid.window) == pytest.approx(
            np.where(shown, 9, np.nan), nan_ok=True
        )


def test_unusable_rasters_are_named(read):
    with pytest.raises(InputError, match="'source' is not georeferenced"):
        read(np.ones(SHAPE), None)
    with pytest.raises(InputError, match="'source' holds complex"):
        read(np.ones(SHAPE, "c8"))


def test_names_stay_distinct():
    assert distinct_names(["a", "a", "a (2)", "a"]) == ["a", "a (3)", "a (2)", "a (4)"]


def test_ground_distances_match_the_ellipsoid():
    # A degree at 60° north is 55,800 m of longitude and 111,412 m of latitude.
    angles = np.radians([[179.995, -179.995, 180, 180], [60, 60, 59.995, 60.005]])
    east, north = to_plane(*angles, (np.pi, np.pi / 3))
    assert (east[1] - east[0], north[3] - north[2]) == pytest.approx((558.00, 1114.12), abs=0.01)
