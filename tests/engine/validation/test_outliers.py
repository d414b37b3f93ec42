"""Mistakes among the values are named, and true highs are not."""

import json

import numpy as np
import pytest
from wave_fields import SIDE, waves

from supersecondary import engine
from support import CELL, NORTH, PUBLIC_DATA, WEST, needs_public_data, write_layer

PUBLIC_SETS = sorted(
    [*PUBLIC_DATA.glob("*/case.json"), *PUBLIC_DATA.parent.glob("public/*/case.json")]
)


def flagged(values, places):
    wells = {"x": WEST + CELL * places[:, 1], "y": NORTH - CELL * places[:, 0], "value": values}
    return np.flatnonzero(
        engine.preparewells(wells, "value", x_field="x", y_field="y").output["suspect"]
    ).tolist()


def sampled(seed, count=80):
    rng = np.random.default_rng(seed)
    places = rng.uniform(0, SIDE, (count, 2))
    return places, 0.9 * waves(rng, 5)(places) + 0.4 * rng.normal(size=count)


@pytest.mark.parametrize("repeats", [1, 2, 12])
@pytest.mark.parametrize(
    ("skewed", "code"), [(0, 9999), (0, -99), (0, 0), (0, 150), (1, 99999), (1, -99)]
)
def test_a_code_or_a_slipped_point_is_flagged(skewed, code, repeats):
    places, field = sampled(repeats)
    values = 30 * np.exp(0.7 * field) if skewed else 15 + 1.5 * field
    values[:repeats] = code
    assert flagged(values, places) == list(range(repeats))


@pytest.mark.parametrize(("value", "found"), [(9999, True), (9999.9, True), (9731, False)])
def test_a_row_of_nines_is_flagged_where_a_true_high_of_its_size_is_not(value, found):
    places, field = sampled(0, 120)
    values = 2000 * np.exp(field - field.max())
    well = int(np.argsort(values)[-2])
    values[well] = value
    assert flagged(values, places) == [well] * found


def test_a_wrong_value_within_the_range_is_flagged_where_the_ground_is_smooth():
    places, field = sampled(0, 150)
    values = 1000 + 40 * places[:, 1] + 10 * field
    well = np.abs(places - [25, 5]).sum(1).argmin()
    values[well] += 900
    assert flagged(values, places) == [well]


@pytest.mark.parametrize("seed", range(6))
def test_true_highs_zeros_and_second_populations_are_not(seed):
    places, field = sampled(seed, 120)
    kinds = (
        np.exp(1.5 * field),
        np.maximum(field, 0),
        10 + field + 40 * (places[:, 0] < 9),
        (20 + field) * (places[:, 0] > 9),
    )
    assert [flagged(values, places) for values in kinds] == [[]] * len(kinds)


@needs_public_data
@pytest.mark.parametrize("case", PUBLIC_SETS, ids=lambda case: case.parent.name)
def test_no_public_set_has_one(case, monkeypatch):
    monkeypatch.setenv("GDAL_PAM_ENABLED", "NO")
    about = json.loads(case.read_text())
    rasters = [case.parent / name for name in about["secondaries"]]
    found = engine.preparewells(case.parent / "wells.gpkg", about["field"], rasters)
    assert not np.any(found.output["suspect"])


def test_a_suspect_is_named_kept_and_on_request_left_out(run, scene):
    values = np.r_[scene.z[:6], 9999, scene.z[7:]]
    inputs = scene.inputs | {
        "INPUT": write_layer(scene.folder / "w.gpkg", scene.shapes, value=values)
    }
    kept = run("cokrige", **inputs, REPORT=scene.folder / "r.html")
    page = (scene.folder / "r.html").read_text(encoding="utf-8")
    assert "well 7 has 9999" in kept.warnings
    assert "DROP_SUSPECTS" in kept.warnings
    assert "Do not rely on this map" in page
    assert "<h2>Suspect wells</h2>" in page
    assert run("crossvalidate", **inputs).table("OUTPUT")["suspect"] == (values == 9999).tolist()
    dropped, trimmed = (
        run("cokrige", **inputs, **how) for how in ({"DROP_SUSPECTS": True}, {"TRIM_MAX": 100})
    )
    assert "well 7 has 9999" in dropped.warnings
    assert dropped.raster("ESTIMATE") == pytest.approx(trimmed.raster("ESTIMATE"), abs=1e-4)
    assert dropped["EXPECTED_ERROR"] < 0.01 * kept["EXPECTED_ERROR"]
