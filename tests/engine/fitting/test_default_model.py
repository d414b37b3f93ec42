"""The default map, however the samples were taken."""

import numpy as np
import pytest
from wave_fields import CENTRES, SIDE, error, flat, held, mapped, waves

from supersecondary import engine
from supersecondary.engine.fitting.storage.model_reader import read_model
from supersecondary.engine.geometry.sites import Sites
from support import CELL, NORTH, WEST


def test_more_samples_of_the_same_ground_do_no_harm(tmp_path):
    ratios = []
    for seed in range(3):
        rng = np.random.default_rng(seed)
        secondary, rest = waves(rng, 2.5), waves(rng, 7)
        sites = rng.uniform(2, SIDE - 2, (35, 2))
        errors = []
        for places in (
            sites,
            np.vstack([sites, np.repeat(sites, 4, 0) + rng.normal(0, 0.3, (140, 2))]),
        ):
            values = 20 + 2 * secondary(places) + rest(places) + rng.normal(0, 0.05, len(places))
            found = mapped(tmp_path, places, values, secondary(CENTRES))
            errors.append(error(found, 20 + 2 * secondary(CENTRES) + rest(CENTRES)))
        ratios.append(errors[1] / errors[0])
    assert max(ratios) < 1.1
    assert np.mean(ratios) < 1


def test_wells_that_take_their_cells_value_are_read_so(tmp_path):
    rng = np.random.default_rng(0)
    raster, places = rng.normal(size=(SIDE, SIDE)), rng.uniform(0, SIDE, (60, 2))
    values = 10 + raster[tuple(places.astype(int).T)] + rng.normal(0, 0.05, 60)
    assert error(mapped(tmp_path, places, values, raster), 10 + raster.ravel()) < 0.05


@pytest.fixture
def hump(tmp_path):
    """The primary is highest at a middling secondary, so the two do not correlate."""
    rng = np.random.default_rng(1)
    secondary, rest, places = waves(rng, 2), waves(rng, 9), rng.uniform(0, SIDE, (90, 2))

    def truth(at):
        return 20 + 3 * np.cos(1.2 * secondary(at)) + 0.5 * rest(at)

    return (tmp_path, places, truth(places), secondary(CENTRES)), truth(CENTRES)


def test_a_curved_response_is_followed(hump):
    given, truth = hump
    found = mapped(*given)
    assert error(found, truth) < 0.3 * error(mapped(*given, regularization=1.02), truth)
    assert held(found, truth) > 0.65


def test_the_fitted_text_gives_the_very_same_map(hump):
    first = mapped(*hump[0])
    again = mapped(*hump[0], variogram=first.variogram)
    assert again.variogram == first.variogram
    assert flat(again.estimate) == pytest.approx(flat(first.estimate), abs=1e-5)
    assert flat(again.variance) == pytest.approx(flat(first.variance), abs=1e-5)


@pytest.fixture
def wandering(tmp_path):
    """The secondary matters in the west, and not at all in the east."""
    rng = np.random.default_rng(2)
    secondary, rest, places = waves(rng, 1.5), waves(rng, 9), rng.uniform(0, SIDE, (110, 2))

    def truth(at):
        return 20 + 2.5 * (1 - at[:, 1] / SIDE) ** 2 * secondary(at) + 0.5 * rest(at)

    values = truth(places) + rng.normal(0, 0.1, len(places))
    return (tmp_path, places, values, secondary(CENTRES)), truth(CENTRES)


def test_local_weights_are_taken_on_evidence_alone(wandering, hump):
    given, truth = wandering
    found = mapped(*given)
    assert "Loc" in found.variogram
    assert error(found, truth) < 0.6 * error(mapped(*given, local_weights="never"), truth)
    assert "Loc" not in mapped(*hump[0]).variogram
    assert "Loc" in mapped(*hump[0], local_weights="always").variogram
    with pytest.raises(engine.InputError, match="needs the default model"):
        mapped(*given, local_weights="always", method=1)


@pytest.mark.parametrize("case", ["hump", "wandering"])
def test_the_map_is_the_dense_solution_of_its_model(request, case, tmp_path):
    (folder, places, _, raster), _ = request.getfixturevalue(case)
    places = np.unique(np.floor(places), axis=0) + 0.5
    cells = places.astype(int) @ [SIDE, 1]
    values = request.getfixturevalue(case)[1][cells]
    found = mapped(folder, places, values, raster, ["p50", "model"])
    found.model.save(tmp_path / "m.json")
    model = read_model(tmp_path / "m.json")
    fitted, xy = model.cokriging, np.c_[WEST + CELL * CENTRES[:, 1], NORTH - CELL * CENTRES[:, 0]]
    terms = fitted.terms(Sites(xy, model.scoring.table(raster[:, None])))
    assert len(terms) > 1
    # The one weight's prior is so much wider than its error that it hardly matters.
    priors = np.r_[10.0, np.ones(len(terms) - 1)]
    right = (
        fitted.variogram.between(Sites(xy), Sites(xy[cells]))
        + terms.T * priors @ terms[:, cells]
        + 1e4
    )
    right[cells, np.arange(len(cells))] += fitted.variogram.nugget
    scores = right @ np.linalg.solve(right[cells], model.scoring.primary.forward(values))
    assert np.abs(flat(found.p50) - model.back.values(scores)).max() < 0.05 * values.std()


def test_three_wells_give_wide_intervals(tmp_path):
    shares = []
    for seed in range(8):
        rng = np.random.default_rng(seed)
        a, b, rest, places = (
            waves(rng, 4),
            waves(rng, 5),
            waves(rng, 10),
            rng.uniform(0, SIDE, (3, 2)),
        )
        found = mapped(
            tmp_path, places, 15 + 2 * a(places) + rest(places), np.array([a(CENTRES), b(CENTRES)])
        )
        shares.append(held(found, 15 + 2 * a(CENTRES) + rest(CENTRES)))
    assert np.mean(shares) > 0.65


def valley(seed):
    rng = np.random.default_rng(seed)
    height, rest = waves(rng, 4)(CENTRES), waves(rng, 9)(CENTRES)
    return height, rest, rng.choice(np.flatnonzero(height < 0), 50, replace=False)


@pytest.mark.parametrize("seed", range(3))
def test_positive_wells_put_no_floor_under_a_straight_relation(tmp_path, seed):
    height, rest, wells = valley(seed)
    truth = -3 * height + 0.2 * rest
    truth += 0.5 - truth[wells].min()
    found = mapped(tmp_path, CENTRES[wells], truth[wells], height)
    assert error(found, truth) < 0.6
    assert any("lower_bound" in text for text in found.warnings)


@pytest.mark.parametrize("seed", range(3))
def test_a_concentration_never_goes_negative(tmp_path, seed):
    height, rest, wells = valley(seed)
    found = mapped(tmp_path, CENTRES[wells], np.exp(-1.2 * height + 0.2 * rest)[wells], height)
    assert flat(found.p10).min() >= 0
    if np.mean(flat(found.p90) == 0) > 0.02:
        assert any("lower_bound" in text for text in found.warnings)


@pytest.mark.parametrize("normal_scores", [True, False])
def test_presence_maps_to_a_chance(tmp_path, normal_scores):
    height, rest, _ = valley(0)
    present, wells = (height + 0.4 * rest > 0.3) * 1.0, np.arange(7, SIDE**2, 23)
    chance = flat(
        mapped(
            tmp_path, CENTRES[wells], present[wells], height, normal_scores=normal_scores
        ).estimate
    )
    assert 0 <= chance.min() < 0.1
    assert 0.9 < chance.max() <= 1
    assert np.mean((chance - present) ** 2) < 0.1
