"""Intervals that hold in each part of a map, and for totals, against known truths."""

import json

import numpy as np
import pytest
from osgeo import ogr
from wave_fields import CENTRES, SIDE, flat, mapped, waves

from supersecondary import engine
from support import CELL, NORTH, WEST, write_layer, write_raster

EAST = CENTRES[:, 1] > SIDE / 2


def rough(rng):
    return (waves(rng, 6)(CENTRES) + waves(rng, 1.5)(CENTRES)) / np.sqrt(2)


def survey(seed, count=160):
    rng = np.random.default_rng(seed)
    return rng, waves(rng, 6)(CENTRES), rough(rng), rng.choice(SIDE**2, count, replace=False)


def table(cells, values):
    rows, columns = CENTRES[cells].T
    return {"x": WEST + CELL * columns, "y": NORTH - CELL * rows, "v": values}


def box(top, left, bottom, right):
    ring = (left, top), (right, top), (right, bottom), (left, bottom), (left, top)
    return f"POLYGON(({','.join(f'{WEST + CELL * c} {NORTH - CELL * r}' for c, r in ring)}))"


def boxes(folder, corners):
    return write_layer(folder / "p.gpkg", [box(*each) for each in corners], kind=ogr.wkbPolygon)


def inside(found, truth):
    return (flat(found.p10) - 1e-6 <= truth) & (truth <= flat(found.p90) + 1e-6)


def stored(found):
    return json.loads(found.model.text)


def test_a_plain_beside_hills_has_its_own_intervals(tmp_path):
    shares = []
    for seed in range(4):
        _, raster, field, cells = survey(seed)
        truth = 50 + np.where(EAST, 6, 1) * field
        held = inside(mapped(tmp_path, CENTRES[cells], truth[cells], raster), truth)
        shares.append([held[CENTRES[:, 1] < 20].mean(), held[CENTRES[:, 1] > 30].mean()])
    assert np.mean(shares, 0) == pytest.approx(0.81, abs=0.09)


def test_a_raster_may_explain_the_errors_size(tmp_path):
    rng, _, field, cells = survey(0, 300)
    raster = waves(rng, 1)(CENTRES)
    truth = 50 + np.exp(0.7 * raster) * field
    found = mapped(tmp_path, CENTRES[cells], truth[cells], raster)
    assert stored(found)["local_spread"]["slopes"][0] == pytest.approx(0.6, abs=0.25)
    held = inside(found, truth)
    assert [held[raster < -0.5].mean(), held[raster > 0.5].mean()] == pytest.approx(
        [0.8, 0.8], abs=0.13
    )


@pytest.mark.parametrize("seed", range(4))
def test_even_ground_keeps_one_deviation_even_with_heavy_tails(tmp_path, seed):
    rng, raster, field, cells = survey(seed)
    values = field[cells] + raster[cells] + 0.3 * seed * rng.standard_t(4, len(cells))
    assert (
        stored(mapped(tmp_path, CENTRES[cells], values, raster, ["model"]))["local_spread"] is None
    )


def test_the_local_deviation_fades_away_from_the_wells_and_is_in_every_answer(tmp_path):
    _, raster, field, cells = survey(1)
    truth = 50 + np.where(EAST, 6, 1) * field
    wells, path = (
        table(cells, truth[cells]),
        write_raster(tmp_path / "s.tif", raster.reshape(SIDE, SIDE)),
    )
    found = engine.cokrige(wells, "v", path)
    logarithms, nearness = (
        np.array(stored(found)["local_spread"][k]) for k in ("table", "nearness")
    )
    assert nearness[20:-20, 20:-20].mean() > 0.9
    assert nearness[:5].max() < 0.1
    assert np.ptp(logarithms) > 1
    assert np.abs(logarithms[[0, 1, -2, -1]]).max() < 0.05
    deviation, some = flat(found.deviation), np.setdiff1d(np.arange(0, SIDE**2, 37), cells)
    points = engine.predict(wells, "v", path, table(some, some)).output
    assert points["deviation"] == pytest.approx(deviation[some], rel=0.02)
    again = engine.cokrige(wells, "v", path, input_model=found)
    assert flat(again.deviation) == pytest.approx(deviation, abs=1e-5)
    spread = (
        np.asarray(engine.cosimulate(wells, ["v"], path, realizations=40).output).std(0).ravel()
    )
    for half in (EAST, ~EAST):
        assert spread[half].mean() == pytest.approx(deviation[half].mean(), rel=0.12)


def test_far_from_the_wells_the_variogram_is_doubted(tmp_path):
    _, raster, field, cells = survey(2, 300)
    cells = cells[~EAST[cells]]
    found = mapped(tmp_path, CENTRES[cells], field[cells], raster)
    (tmp_path / "plain.json").write_text(json.dumps(stored(found) | {"checked_variance": None}))
    plain = mapped(
        tmp_path, CENTRES[cells], field[cells], raster, input_model=tmp_path / "plain.json"
    )
    unseen = ~np.isin(np.arange(SIDE**2), cells)
    ratios = flat(found.variance)[unseen] / flat(plain.variance)[unseen]
    assert np.median(ratios[~EAST[unseen]]) == pytest.approx(1, abs=1e-3)
    assert 1.1 < np.median(ratios[EAST[unseen]]) < 1.36


def test_classes_are_less_sure_where_they_are_mixed(tmp_path):
    rng, raster, _, cells = survey(0, 400)
    fields = np.array([waves(rng, 7)(CENTRES) for _ in range(3)])
    truth = (fields + 3 * EAST * rng.normal(size=fields.shape)).argmax(0)
    path = write_raster(tmp_path / "s.tif", raster.reshape(SIDE, SIDE))
    found = engine.classify(table(cells, truth[cells]), "v", path)
    right, claimed = flat(found.output) == truth, flat(found.confidence)
    unseen = ~np.isin(np.arange(SIDE**2), cells)
    for part in (unseen & (CENTRES[:, 1] < 22), unseen & (CENTRES[:, 1] > 28)):
        assert claimed[part].mean() == pytest.approx(right[part].mean(), abs=0.11)


SKEWED = {"lognormal": lambda g: np.exp(1.5 * g), "zeros": lambda g: np.maximum(g - 0.5, 0) ** 2}
QUARTERS = [(top, left, top + 25, left + 25) for top in (0, 25) for left in (0, 25)]


@pytest.mark.slow
@pytest.mark.parametrize("kind", SKEWED)
def test_totals_of_skewed_fields_hold(tmp_path, kind):
    held, ratios, quarters = [], [], boxes(tmp_path, QUARTERS)
    for seed in range(16):
        _, raster, field, cells = survey(seed, 120)
        truth = SKEWED[kind](0.6 * raster + 0.8 * field)
        path = write_raster(tmp_path / "s.tif", raster.reshape(SIDE, SIDE))
        found = engine.predict(table(cells, truth[cells]), "v", path, quarters).output
        true = [truth.reshape(SIDE, SIDE)[t:b, w:e].sum() * CELL**2 for t, w, b, e in QUARTERS]
        held += list((found["total_p10"] - 1e-6 <= true) & (true <= found["total_p90"] + 1e-6))
        ratios.append(np.sum(found["total"]) / np.sum(true))
    assert np.mean(held) == pytest.approx(0.8, abs=0.11)
    assert np.mean(ratios) == pytest.approx(1, abs=0.1)


@pytest.mark.parametrize("kind", SKEWED)
def test_simulated_totals_agree_with_predicted_ones(tmp_path, kind):
    _, raster, field, cells = survey(3, 120)
    wells = table(cells, SKEWED[kind](0.6 * raster + 0.8 * field)[cells])
    path = write_raster(tmp_path / "s.tif", raster.reshape(SIDE, SIDE))
    predicted = engine.predict(wells, "v", path, boxes(tmp_path, [(0, 0, SIDE, SIDE)]))
    drawn = np.asarray(engine.cosimulate(wells, ["v"], path, realizations=300).output)
    totals, found = drawn.sum((1, 2)) * CELL**2, predicted.output
    expected = [found[name][0] for name in ("total_p10", "total_p50", "total_p90")]
    assert np.quantile(totals, [0.1, 0.5, 0.9]) == pytest.approx(
        expected, abs=0.35 * found["total_dev"][0]
    )
    assert totals.mean() == pytest.approx(found["total"][0], rel=0.04)
    assert drawn.reshape(300, -1)[:, cells] == pytest.approx(
        np.tile(wells["v"], (300, 1)), rel=1e-5
    )
    assert "No well can check a total" in predicted.verdict[1].detail
    assert predicted.verdict[1].caution


def test_a_well_whose_readings_disagree_is_not_exact(tmp_path):
    rng, raster, field, cells = survey(0, 40)
    path, rows = write_raster(tmp_path / "s.tif", raster.reshape(SIDE, SIDE)), np.repeat(cells, 5)
    level = 20 + 3 * (field + raster)

    def at_wells(scatter):
        wells = table(rows, level[rows] + scatter * rng.normal(size=len(rows)))
        return engine.predict(wells, "v", path, table(cells, cells)).output

    found, later = at_wells(1.0), level[cells] + rng.normal(size=(200, len(cells)))
    assert np.mean((found["p10"] <= later) & (later <= found["p90"])) == pytest.approx(
        0.8, abs=0.09
    )
    assert np.max(at_wells(0.0)["deviation"]) < 1e-2
