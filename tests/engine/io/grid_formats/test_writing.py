"""ZMAP+ and IRAP output, as xtgeo and zmapio read it."""

import errno
from contextlib import closing

import numpy as np
import pytest

from supersecondary.engine.errors import OutputError
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.io.grid import Grid
from supersecondary.engine.io.grid_formats import writing
from supersecondary.engine.io.outputs.raster_output import raster_output
from supersecondary.engine.io.outputs.staging import Staging
from supersecondary.engine.io.rasters.source import Raster, Source
from support import EPSG, NORTH, TRANSFORM, WEST, reference

LEVEL = [TRANSFORM, (WEST, 12.5, 0, NORTH, 0, 30)]
TURNED = [(WEST, 16, 12, NORTH, 12, -16), (WEST, -16, 6, NORTH, 12, 8)]
CASES = [("zmap", t) for t in LEVEL] + [(e, t) for e in ("irap", "gri") for t in LEVEL + TURNED]


def written(path, values, transform, monitor=None):
    bands = np.reshape(values, (-1, *np.shape(values)[-2:]))
    grid = Grid(transform, *bands.shape[1:], reference(EPSG).ExportToWkt())
    names, monitor = ["añil"] * len(bands), monitor or Monitor()
    with Staging() as staging, raster_output(path, grid, names, {}, staging, monitor) as output:
        for band, layer in enumerate(bands):
            output.write(band, grid.window, layer)
    return grid


def sample(shape):
    rng = np.random.default_rng(1)
    values = rng.normal(size=shape) * 10.0 ** rng.integers(-12, 6, shape)
    return np.where(rng.random(shape) < 0.1, np.nan, values).astype("f4")


def assert_at(grid, values, x, y, found):
    cells = np.array(grid.to_cells(x, y))
    assert found.size == values.size
    assert cells % 1 == pytest.approx(0.5, abs=0.02)
    np.testing.assert_array_equal(found.astype("f4"), values[tuple(cells.astype(int))])


@pytest.mark.parametrize(("extension", "transform"), CASES)
def test_xtgeo_finds_each_value_at_its_place(tmp_path, extension, transform):
    xtgeo = pytest.importorskip("xtgeo")
    values, path = sample((7, 11)), tmp_path / f"map.{extension}"
    grid = written(path, values, transform)
    kind = {"zmap": "zmap_ascii", "irap": "irap_ascii", "gri": "irap_binary"}[extension]
    surface = xtgeo.surface_from_file(path, fformat=kind)
    assert_at(grid, values, *surface.get_xy_values(asmasked=False), surface.values.filled(np.nan))


@pytest.mark.parametrize("kind", ["zmap_ascii", "irap_ascii", "irap_binary", "gxf", "ijxyz"])
def test_what_xtgeo_writes_is_read(tmp_path, kind):
    xtgeo = pytest.importorskip("xtgeo")
    values = np.ma.masked_equal(np.arange(35.0).reshape(5, 7) + 100, 108)
    turn = {} if kind == "zmap_ascii" else {"rotation": 33}
    surface = xtgeo.RegularSurface(5, 7, 25, 40, 4000, 9000, values=values, **turn)
    surface.to_file(tmp_path / "top", fformat=kind)
    with closing(Source(Raster(tmp_path / "top"), Monitor())) as source:
        found = source.read(0, source.grid.window)
    assert_at(source.grid, found, *surface.get_xy_values(asmasked=False), values.filled(np.nan))


@pytest.mark.parametrize("transform", LEVEL)
def test_zmapio_finds_each_value_at_its_place(tmp_path, transform):
    zmapio = pytest.importorskip("zmapio")
    values = sample((7, 11))
    grid = written(tmp_path / "map.zmap", values, transform)
    found = zmapio.ZMAPGrid(str(tmp_path / "map.zmap"))
    assert_at(grid, values, found.x_values, found.y_values, found.z_values.T)


@pytest.mark.parametrize(("extension", "transform"), CASES[:4] + CASES[-1:])
def test_a_map_of_several_strips_comes_back_with_its_crs(
    tmp_path, extension, transform, each_backend
):
    values, path = sample((259, 261)), tmp_path / f"map.{extension}"
    grid = written(path, values, transform)
    with closing(Source(Raster(path), Monitor())) as source:
        found, own = source.read(0, source.grid.window), source.grid
    cells = np.array(grid.to_cells(*own.to_map(*np.indices(found.shape) + 0.5)))
    assert np.abs(cells % 1 - 0.5).max() < 0.02
    np.testing.assert_array_equal(found.astype("f4"), values[tuple(cells.astype(int))])
    assert "UTM zone 32N" in own.crs
    assert sorted(file.name for file in tmp_path.iterdir()) == [path.name, f"{path.name}.aux.xml"]


@pytest.mark.parametrize(
    ("name", "values", "transform", "cause"),
    [
        ("a.zmap", np.ones((3, 3)), TURNED[0], "rotated"),
        ("a.zmap", np.ones((1, 3)), TRANSFORM, "single row"),
        ("a.gri", np.ones((2, 3, 3)), TRANSFORM, "these bands"),
        ("a.gri", np.ones((3, 3)), (0, 10, 3, 0, 0, -10), "this grid"),
        ("a.irap", np.full((3, 3), 2e7), TRANSFORM, "9999900"),
    ],
)
def test_what_a_format_cannot_hold_is_refused(tmp_path, name, values, transform, cause):
    with pytest.raises(OutputError, match=cause):
        written(tmp_path / name, values, transform)
    assert list(tmp_path.iterdir()) == []


def test_a_rounded_origin_is_warned_of(tmp_path):
    monitor = Monitor()
    written(tmp_path / "a.gri", np.ones((2, 2)), (WEST, 0.5, 0, NORTH, 0, -0.5), monitor)
    assert "moves the grid by 0.25" in monitor.notes[0].text


@pytest.mark.parametrize("extension", ["zmap", "irap", "gri"])
def test_a_full_disk_leaves_the_earlier_file(tmp_path, monkeypatch, extension):
    def filling(export, file):
        file.write(b"half")
        raise OSError(errno.ENOSPC, "No space left on device")

    path = tmp_path / f"a.{extension}"
    path.write_text("earlier")
    monkeypatch.setitem(writing.WRITERS, writing.EXTENSIONS[extension], filling)
    with pytest.raises(OutputError, match=r"the disk is full.*disk has room"):
        written(path, np.ones((3, 3)), TRANSFORM)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["earlier"]


def test_zmaps_blank_is_the_same_in_either_precision_and_is_never_data(tmp_path):
    written(tmp_path / "map.zmap", np.array([[np.nan, -99999], [1, 2]], "f4"), TRANSFORM)
    lines = (tmp_path / "map.zmap").read_text().splitlines()
    blank = float(lines[2].split(",")[1])
    for precision in ("f4", "f8"):
        values = np.array(" ".join(lines[6:]).split(), precision).astype(float)
        assert (values == blank).tolist() == [True, False, False, False]
        assert values[2] == pytest.approx(-99999, rel=1e-6)
