"""The expected error, the verdict, and where a map is a guess."""

import numpy as np
import pytest
from osgeo import ogr
from wave_fields import CENTRES, SIDE, error, flat, mapped, waves

from support import CELL, NORTH, WEST, write_layer

CANNOT, TRUSTED = "These wells cannot check this map.", "The intervals can be trusted."


def world(seed, places):
    rng = np.random.default_rng(seed)
    secondary, broad, fine = waves(rng, 2.5), waves(rng, 7), waves(rng, 1.5)

    def truth(at):
        return 20 + 1.5 * secondary(at) + broad(at) + 0.4 * fine(at)

    places = places(rng)
    return (places, truth(places) + rng.normal(0, 0.05, len(places)), secondary(CENTRES)), truth(
        CENTRES
    )


def scattered(rng):
    return rng.uniform(0, SIDE, (110, 2))


def lines(rng):
    return np.array(
        [(row, column) for row in (8.2, 25.2, 42.2) for column in np.arange(0.3, SIDE, 0.8)]
    )


@pytest.mark.parametrize("extent", [False, True], ids=["whole", "wells off the map"])
def test_validation_kriges_as_the_map_does_with_few_neighbours(tmp_path, extent):
    rows = []
    for seed in range(2):
        rng = np.random.default_rng(seed)
        smooth, secondary, places = waves(rng, 7), waves(rng, 2.5), scattered(rng)
        values, truth = (smooth(at) + secondary(at) for at in (places, CENTRES))
        raster = secondary(CENTRES)
        options = {"extent": (WEST, NORTH - 35 * CELL, WEST + SIDE * CELL, NORTH)} if extent else {}
        for neighbors in (0, 1):
            found = mapped(tmp_path, places, values, raster, max_neighbors=neighbors, **options)
            estimate = flat(found.estimate)
            true = np.sqrt(np.mean((estimate - truth[: len(estimate)]) ** 2))
            rows.append((true, found.expected_error, *found.validation["rmse"]))
    ample, few = np.reshape(rows, (2, 2, 4)).mean(0)
    true, *stated = few / ample
    assert true > 1.2
    assert stated == pytest.approx([true] * 3, abs=0.7 * (true - 1))


@pytest.mark.parametrize("options", [{}, {"variogram": "0.01 Exp(300)"}], ids=str)
def test_the_expected_error_is_the_maps_and_not_that_beside_a_well(tmp_path, options):
    rows = []
    for seed in range(3):
        given, truth = world(seed, lines)
        found = mapped(tmp_path, *given, **options)
        rows.append((found.expected_error, error(found, truth), found.validation["rmse"][1]))
    stated, true, beside = np.sqrt(np.mean(np.square(rows), 0))
    assert 0.75 < stated / true < 1.35
    assert beside < 0.5 * true


def test_scattered_wells_can_vouch_for_their_map(tmp_path):
    found = mapped(
        tmp_path, *world(0, scattered)[0], ["estimate", "variance", "deviation", "guess"]
    )
    assert found.verdict[1].headline == TRUSTED
    assert flat(found.deviation) ** 2 == pytest.approx(flat(found.variance), rel=1e-5)
    assert np.mean(flat(found.guess) > 0) < 0.06


def test_the_unsampled_side_is_a_guess_until_it_is_masked(tmp_path):
    given, _ = world(1, lambda rng: scattered(rng) * [1, 0.4])
    found = mapped(tmp_path, *given, ["guess"])
    far = np.asarray(found.guess) % 2 == 1
    assert far[:, 30:].all()
    assert far[:, :18].mean() < 0.05
    assert found.verdict[1].headline == CANNOT
    assert f"{far.mean():.0%} of the map is over" in found.verdict[1].detail
    assert any(CANNOT in text for text in found.warnings)
    east, south = WEST + 20 * CELL, NORTH - SIDE * CELL
    box = f"POLYGON(({WEST} {south},{east} {south},{east} {NORTH},{WEST} {NORTH},{WEST} {south}))"
    masked = mapped(
        tmp_path, *given, mask=write_layer(tmp_path / "m.gpkg", [box], kind=ogr.wkbPolygon)
    )
    assert masked.verdict[1].headline != CANNOT
    assert masked.expected_error < 0.8 * found.expected_error


def test_secondaries_that_no_well_has_seen_are_a_guess(tmp_path):
    (places, values, raster), _ = world(2, scattered)
    low = raster.reshape(SIDE, SIDE)[tuple(places.astype(int).T)] < 0.3
    unseen = flat(mapped(tmp_path, places[low], values[low], raster, ["guess"]).guess) >= 2
    assert unseen[raster > 1].all()
    assert unseen[np.abs(raster + 0.5) < 0.5].mean() < 0.01


def test_a_few_plots_cannot_check_a_map(tmp_path):
    given, _ = world(
        3, lambda rng: np.repeat(scattered(rng)[:6], 15, 0) + rng.normal(0, 0.5, (90, 2))
    )
    verdict = mapped(tmp_path, *given).verdict[1]
    assert verdict.headline == CANNOT
    assert "independent checks" in verdict.detail


def test_wells_far_outside_the_rasters_do_not_decide_the_verdict(tmp_path):
    (places, values, raster), truth = world(0, scattered)
    rng = np.random.default_rng(5)
    outside = scattered(rng)[:60] + 200
    found = mapped(
        tmp_path, np.vstack([places, outside]), np.r_[values, rng.normal(20, 2, 60)], raster
    )
    assert found.verdict[1].detail.count("of 110 hidden wells") == 1
    assert found.expected_error == pytest.approx(error(found, truth), rel=0.4)
