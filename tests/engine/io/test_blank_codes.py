"""Undeclared codes become nodata or are named, and real data are left alone."""

from contextlib import closing

import numpy as np
import pytest

from supersecondary.engine.feedback import Monitor
from supersecondary.engine.io.rasters.source import Raster, Source
from support import write_raster

RNG = np.random.default_rng(0)
SHAPE = 40, 50
DEPTHS = RNG.normal(2000, 100, SHAPE)


@pytest.fixture
def read(tmp_path):
    def read(values, classes=False, **options):
        monitor, path = Monitor(), write_raster(tmp_path / "a.tif", values)
        with closing(Source(Raster(path, **options), monitor, classes)) as source:
            whole = source.grid.window
            found = source.read(0, whole)
            for tile in whole.tiles(whole.height // 3, whole.width // 7):
                np.testing.assert_array_equal(source.read(0, tile), found[tile.within(whole)])
        return found, " ".join(note.text for note in monitor.notes)

    return read


def coded(values, dtype, *codes):
    values = values.astype(dtype)
    for index, code in enumerate(codes):
        values[:, 8 * index : 8 * index + 8] = code
    return values


@pytest.mark.parametrize(
    ("data", "dtype", "codes"),
    [
        (DEPTHS, "f4", [9999900]),
        (DEPTHS, "f4", [9999999, -1e12]),
        (DEPTHS, "f8", [-7777777, 1234567]),
        (DEPTHS, "i2", [32767, -32767]),
        (DEPTHS, "u2", [65535]),
        (DEPTHS / 100, "f4", [-99.9, 999]),
        (DEPTHS / 100, "f4", [-8888, -9999, -6666]),
        (DEPTHS / 40, "u1", [255]),
    ],
)
def test_codes_far_from_the_data_are_nodata(read, data, dtype, codes):
    values = coded(data, dtype, *codes)
    found, log = read(values)
    assert np.isnan(found[:, : 8 * len(codes)]).all()
    assert (found[:, 8 * len(codes) :] == values[:, 8 * len(codes) :]).all()
    assert all(f"cells of {code:.10g} are taken as nodata" in log for code in codes)


def test_a_code_in_a_cell_that_the_sample_misses_is_found(read):
    values = RNG.normal(2000, 100, (1100, 600)).astype("f4")
    values[0, 0] = 9999900
    assert np.flatnonzero(np.isnan(read(values)[0])).tolist() == [0]


@pytest.mark.parametrize("rows", [slice(100, None), slice(2, 9)])
def test_a_large_raster_is_judged_by_patches_unless_they_miss_its_data(read, monkeypatch, rows):
    monkeypatch.setattr("supersecondary.engine.io.rasters.source._THINNED_CELLS", 1000)
    values = np.full((500, 450), 9999900, "f4")
    values[rows] = RNG.normal(2000, 100, values[rows].shape)
    assert (np.isnan(read(values)[0]) == (values == 9999900)).all()


@pytest.mark.parametrize(
    ("values", "classes", "code"),
    [
        (coded(DEPTHS, "f4", 0), False, 0),
        (coded(DEPTHS / 1e4, "f4", -1), False, -1),
        (coded(RNG.integers(0, 3, SHAPE), "u1", 255), False, 255),
        (coded(RNG.integers(1, 15, SHAPE), "u1", 99), True, 99),
    ],
)
def test_what_may_be_real_is_kept_and_named(read, values, classes, code):
    found, log = read(values, classes)
    assert (found == values).all()
    assert f"cells of {code}, far from" in log


@pytest.mark.parametrize(
    "values",
    [
        RNG.lognormal(0, 3, SHAPE),
        np.rint(RNG.pareto(1.2, SHAPE)),
        np.where(DEPTHS > 2000, 0, RNG.lognormal(0, 1, SHAPE)),
        np.minimum(RNG.uniform(0, 12_000, SHAPE), 9999),
        np.rint(RNG.uniform(-1100, -900, SHAPE)),
        RNG.choice([0.0, 255], SHAPE),
        RNG.choice([1.0, 2, 3, 40], SHAPE),
        np.full(SHAPE, 99.0),
    ],
)
def test_skewed_capped_and_class_data_pass_in_silence(read, values):
    found, log = read(values)
    assert (found == values).all()
    assert log == ""


def test_a_code_that_the_layer_declares_is_not_warned_of(read):
    found, log = read(coded(DEPTHS, "f4", 0), nodata={1: [(0, 0)]})
    assert np.isnan(found[:, :8]).all()
    assert log == ""


def test_a_raster_is_thinned_in_strips_between_which_cancel_is_heard(tmp_path, monkeypatch):
    monkeypatch.setattr("supersecondary.engine.io.rasters.source._STRIP_CELLS", 100_000)
    values, asked = np.arange(1536 * 300, dtype="f4").reshape(1536, 300), []
    monitor = Monitor()
    monkeypatch.setattr(Monitor, "check", lambda _: asked.append(True))
    with closing(Source(Raster(write_raster(tmp_path / "a.tif", values)), monitor)) as source:
        assert source.sample(0).tolist() == values[1::3].ravel().tolist()
    assert len(asked) == 5
