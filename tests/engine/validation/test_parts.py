"""The verdict on parts of a map, on survey lines, on zeros and on a mean far above the median."""

import numpy as np
import pytest
from wave_fields import CENTRES, SIDE, flat, mapped, waves

from supersecondary.engine.mapping.colour_scale import colour_stops


def verdict(found):
    return " ".join(f"{finding.headline} {finding.detail}" for finding in found.verdict)


def test_a_part_that_fails_is_named_though_the_whole_holds(tmp_path):
    rng = np.random.default_rng(0)
    places, noise = rng.uniform(0, SIDE, (400, 2)), rng.normal(size=400)
    field, north_east = waves(rng, 6), (places[:, 0] < 25) & (places[:, 1] > 25)

    def run(size):
        values = 2 * field(places) + np.where(north_east, size, 0.3) * noise
        return mapped(tmp_path, places, values, field(CENTRES), normal_scores=False).verdict[1]

    assert run(1.0).headline == "The intervals are too narrow in the north-east."
    assert run(1.0).caution
    assert not run(0.3).caution


@pytest.mark.parametrize(("lines", "told"), [(5, True), (16, False), (0, False)])
def test_the_ground_between_a_few_lines_is_unchecked(tmp_path, lines, told):
    rng = np.random.default_rng(1)
    places, field = rng.uniform(0, SIDE, (500, 2)), waves(rng, 3)
    if lines:
        places[:, 0] = (np.arange(500) % lines + 0.5) * SIDE / lines + rng.normal(0, 0.1, 500)
    values = field(places) + waves(rng, 2)(places) + rng.normal(0, 0.3, 500)
    assert (
        "along the survey's lines" in verdict(mapped(tmp_path, places, values, field(CENTRES)))
    ) is told


@pytest.mark.parametrize("seed", range(3))
def test_intervals_are_not_called_wide_because_p10_is_zero(tmp_path, seed):
    rng = np.random.default_rng(seed)
    field, places = waves(rng, 5), rng.uniform(0, SIDE, (200, 2))
    values = np.maximum(0.6 * field(places) + 0.8 * waves(rng, 2)(places) - 0.5, 0)
    found = mapped(tmp_path, places, values, field(CENTRES))
    assert found.validation["coverage"][0] > 0.84
    assert "wide side" not in verdict(found)
    assert "rest on a bound" in verdict(found)
    assert "median" not in verdict(found)


def test_where_the_mean_is_far_above_the_median_the_median_leads(tmp_path):
    rng = np.random.default_rng(0)
    places, raster = rng.uniform(0, SIDE, (16, 2)), waves(rng, 5)(CENTRES)
    values = ["74", "21", *(f"{v:.3f}" for v in rng.uniform(0.01, 0.25, 6)), *["<0.005"] * 8]
    outputs = ["estimate", "p50", "contours", "report"]
    found = mapped(tmp_path, places, values, raster, outputs, threshold=0.04)
    assert np.median(flat(found.estimate)) > 3 * np.median(flat(found.p50))
    assert "far above the median" in verdict(found)
    levels = set(found.contours["value"])
    assert 0.04 in levels
    assert levels - {0.04} <= set(colour_stops(flat(found.p50), logarithmic=True))
    assert "This is the median" in found.report.text
    twin = mapped(tmp_path, places, np.exp(0.7 * rng.normal(size=16)), raster, outputs)
    assert "median" not in verdict(twin)
    assert "This is the median" not in twin.report.text


def test_a_logarithmic_legend_has_round_steps():
    values = np.geomspace(0.001, 10, 500)
    assert colour_stops(values, True).tolist() == [0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10]
    assert colour_stops(values + 5, True).tolist() == colour_stops(values + 5).tolist()


def test_an_expected_error_unlike_the_deviation_is_explained(tmp_path):
    rng = np.random.default_rng(0)
    field, places = waves(rng, 6), rng.uniform(0, SIDE, (200, 2))
    scores, raster = field(places) + 0.4 * waves(rng, 2)(places), field(CENTRES)
    skewed = mapped(tmp_path, places, np.exp(2 * scores), raster)
    assert skewed.expected_error > 2 * np.sqrt(np.median(flat(skewed.variance)))
    assert "and far more in places" in skewed.verdict[0].detail
    assert "mostly about" not in mapped(tmp_path, places, scores, raster).verdict[0].detail
