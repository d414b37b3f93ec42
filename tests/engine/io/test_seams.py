"""Polygons and rasters across the 0/360 seam and the antimeridian."""

from contextlib import closing

import numpy as np
import pytest

from supersecondary.engine.feedback import Monitor
from supersecondary.engine.io.grid import Grid
from supersecondary.engine.io.polygons import Area, GriddedArea
from supersecondary.engine.io.rasters.alignment import Aligned
from supersecondary.engine.io.rasters.source import Raster, Source, with_crs
from support import reference, reproject, write_raster

pytestmark = pytest.mark.usefixtures("each_backend")
HALF_WORLD = 20_037_508.342789244


def grid_of(transform, shape, epsg):
    return with_crs(Grid(transform, *shape), reference(epsg).ExportToWkt(["FORMAT=WKT2_2019"]))


def centres(grid, epsg):
    """Longitudes and latitudes."""
    x, y = grid.to_map(*np.indices(grid.window.shape) + 0.5)
    return reproject(x.ravel(), y.ravel(), epsg, 4326).reshape(2, *x.shape)


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north), (west, south)]


def within(degrees, west, south, east, north):
    longitude, latitude = degrees
    return ((longitude - west) % 360 < east - west) & (latitude > south) & (latitude < north)


WORLDS = [
    ((0, 2, 0, 90, 0, -2), (90, 180), 4326),
    ((-180, 2, 0, 90, 0, -2), (90, 180), 4326),
    ((20, 2, 0, -90, 0, 2), (90, 180), 4326),
    ((-HALF_WORLD, HALF_WORLD / 90, 0, 1e7, 0, -2e5), (100, 180), 3857),
]


@pytest.mark.parametrize("world", WORLDS)
def test_a_box_with_a_hole_has_its_cells_wherever_it_lies(world):
    grid = grid_of(*world)
    degrees = centres(grid, world[2])
    for west in (-10, 170, 350, -190, 10, 100):
        shell, hole = (west, 10, west + 24, 40), (west + 14, 20, west + 20, 30)
        expected = within(degrees, *shell) & ~within(degrees, *hole)
        rings = np.array([box(*shell), box(*hole)], float)
        signed, positive = rings.copy(), rings.copy()
        signed[..., 0], positive[..., 0] = (rings[..., 0] + 180) % 360 - 180, rings[..., 0] % 360
        for drawn in (rings, signed, positive):
            area = GriddedArea(Area([drawn.tolist()], "EPSG:4326"), grid)
            assert (area.cells(grid.window) == expected).all()
            assert area.cells(area.window).sum() == expected.sum()
            assert area.share_on_grid == pytest.approx(1)


@pytest.mark.parametrize("world", WORLDS)
def test_a_projected_polygon_over_the_antimeridian(world):
    grid, limits = grid_of(*world), (160, -30, 200, -10)
    corners = reproject(*np.array(box(*limits), float).T, 4326, 3832).T.tolist()
    cells = GriddedArea(Area([[corners]], "EPSG:3832"), grid).cells(grid.window)
    assert (cells == within(centres(grid, world[2]), *limits)).all()


@pytest.mark.parametrize("limits", [(-180, -60, 180, 60), (-180, 0, 170, 20), (-100, 0, 120, 20)])
@pytest.mark.parametrize("world", WORLDS)
def test_wide_boxes_are_taken_as_drawn(world, limits):
    grid = grid_of(*world)
    cells = GriddedArea(Area([[box(*limits)]], "EPSG:4326"), grid).cells(grid.window)
    assert (cells == within(centres(grid, world[2]), *limits)).all()


def test_a_polygon_round_the_pole_holds_it():
    grid, longitudes = grid_of(*WORLDS[0]), np.linspace(5, 365, 73)
    ring = reproject(longitudes, np.full(73, -70.0), 4326, 3031).T.tolist()
    cells = GriddedArea(Area([[ring]], "EPSG:3031"), grid).cells(grid.window)
    assert (cells == (centres(grid, 4326)[1] < -70)).all()


def field(longitude, latitude):
    return np.sin(np.radians(longitude)) + latitude / 90


@pytest.mark.parametrize(
    "target",
    [
        ((-10.2, 0.4, 0, 50, 0, -0.4), (20, 50), 4326),
        ((-9, 2, 0, 50, 0, -2), (8, 10), 4326),
        ((-180, 1, 0, 60, 0, -1), (10, 360), 4326),
        ((1e5, 5e3, 0, 5.6e6, 0, -5e3), (50, 70), 32631),
        ((-2e6, 1e5, 0, 3e6, 0, -1e5), (35, 40), 3031),
    ],
)
def test_a_world_raster_has_no_edge_at_its_seam(tmp_path, target):
    world = (0, 1, 0, 90, 0, -1)
    values = field(*centres(grid_of(world, (180, 360), 4326), 4326))
    path, grid = write_raster(tmp_path / "w.tif", values, world, 4326), grid_of(*target)
    with closing(Source(Raster(path), Monitor())) as source:
        found = Aligned(source, grid).read(0, grid.window)
    degrees = centres(grid, target[2])
    errors = np.abs(found - field(*degrees))[degrees[1] > -80]
    assert errors.max() < (5e-3 if target[2] == 3031 else 2e-4)


def test_a_regional_raster_does_not_show_again_at_its_antipodes(tmp_path):
    path = write_raster(tmp_path / "r.tif", np.ones((20, 20)), (30, 1, 0, 10, 0, -1), 4326)
    grid = grid_of((-HALF_WORLD, HALF_WORLD / 400, 0, 1e6, 0, -5e4), (40, 800), 3857)
    with closing(Source(Raster(path), Monitor())) as source:
        found = Aligned(source, grid).read(0, grid.window)
    assert (np.isfinite(found) == within(centres(grid, 3857), 30, -10, 50, 10)).all()
