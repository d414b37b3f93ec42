"""A shore as faults, and what cuts cells out of a map."""

import numpy as np
import pytest
from osgeo import ogr
from wave_fields import CENTRES, SIDE, flat, mapped, waves

from supersecondary import engine
from supersecondary.engine.geometry.spits import spit_lines
from support import CELL, NORTH, WEST, write_layer, write_raster

LAKE = np.array(
    [(1, 1), (1, 24), (38, 24), (38, 26), (1, 26), (1, 49), (49, 49), (49, 1), (1, 1)], float
)


def on_ground(cells):
    return np.column_stack([WEST + CELL * cells[:, 1], NORTH - CELL * cells[:, 0]])


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize("angle", [0.0, 0.7, 2.0])
def test_a_spit_has_one_line_along_its_middle(way, angle):
    turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    (line,) = spit_lines(LAKE[::way] @ turn, True, 60)
    rows, columns = (line @ turn.T).T
    assert columns == pytest.approx(25, abs=1)
    assert rows.max() > 37
    assert rows.min() <= 1.01
    assert spit_lines(LAKE[[0, 5, 6, 7, 0]][::way] @ turn, True, 60) == []


def test_a_shore_parts_the_water_round_a_spit(tmp_path):
    rng = np.random.default_rng(0)
    field, places = waves(rng, 12), rng.uniform(1, 49, (70, 2))

    def water(at):
        return (np.abs(at - 25) < 24).all(1) & ((np.abs(at[:, 1] - 25) > 1) | (at[:, 0] > 38))

    def truth(at):
        return 0.7 * field(at) + 6 * np.sign(at[:, 1] - 25) * np.clip((40 - at[:, 0]) / 30, 0, 1)

    def run(outline):
        wet, faults = places[water(places)], [on_ground(outline)]
        found = mapped(tmp_path, wet, truth(wet), waves(rng, 5)(CENTRES), faults=faults)
        errors = (flat(found.estimate) - truth(CENTRES))[water(CENTRES)]
        return np.sqrt(np.mean(errors**2)), "parts no wells" in " ".join(found.warnings)

    shore, line, plain = run(LAKE), run(np.array([(0.0, 25), (38, 25)])), run(LAKE[[0, 5, 6, 7, 0]])
    assert shore[0] < min(1.4 * line[0], 0.6 * plain[0])
    assert (shore[1], line[1], plain[1]) == (False, False, True)


@pytest.mark.parametrize(
    "options",
    [{}, {"statistics": "rasters"}, {"faults": [on_ground(np.array([(5.0, 18), (30, 22)]))]}],
)
def test_an_extent_only_cuts_cells_out(tmp_path, options):
    rng = np.random.default_rng(1)
    hidden, places = waves(rng, 8), rng.uniform(0, SIDE, (70, 2))
    values = np.exp(hidden(places) + 0.5 * waves(rng, 4)(places))
    raster, extent = np.exp(hidden(CENTRES)), on_ground(np.array([(30, 10), (10, 35)])).ravel()
    whole = mapped(tmp_path, places, values, raster, **options)
    cut = mapped(tmp_path, places, values, raster, extent=extent, **options)
    for name in ("estimate", "p90"):
        expected = np.asarray(getattr(whole, name))[10:30, 10:35]
        assert np.asarray(getattr(cut, name)) == pytest.approx(expected, rel=1e-3, abs=1e-3)


def test_the_rectangle_beyond_the_wells_is_named_and_can_be_clipped(tmp_path):
    rng = np.random.default_rng(2)
    field, places = waves(rng, 4), rng.uniform(2, 26, (80, 2))
    values, raster = field(places) + 0.5 * waves(rng, 3)(places), field(CENTRES)
    whole = mapped(tmp_path, places, values, raster)
    clipped = mapped(tmp_path, places, values, raster, clip_to_wells=True)
    kept = np.isfinite(flat(clipped.estimate))
    assert kept[(np.abs(CENTRES - 14) < 10).all(1)].all()
    assert not kept[CENTRES.max(1) > 33].any()
    stated = float(whole.verdict[1].detail.split("% is merely")[0].split()[-1]) / 100
    assert stated == pytest.approx(1 - kept.mean(), abs=0.02)
    assert "merely" not in clipped.verdict[1].detail
    assert flat(clipped.estimate)[kept] == pytest.approx(flat(whole.estimate)[kept], abs=1e-3)


def test_a_mask_and_a_clip_are_refused_together(tmp_path):
    path = write_raster(tmp_path / "s.tif", np.zeros((SIDE, SIDE)))
    ring = ",".join(f"{x} {y}" for x, y in on_ground(LAKE))
    mask = write_layer(tmp_path / "m.gpkg", [f"POLYGON(({ring}))"], kind=ogr.wkbPolygon)
    with pytest.raises(engine.InputError, match="not both"):
        engine.cokrige([1, 2, 3], [1, 3, 2], [1, 2, 3], [path], mask=mask, clip_to_wells=True)
