import numpy as np
import pytest

from supersecondary.engine.mapping.colour_scale import colour_stops, stop_texts

NORMAL = np.random.default_rng(0).normal(size=20_000)


def test_a_symmetric_map_gets_even_round_steps():
    assert colour_stops(20 + 3 * NORMAL).tolist() == [12, 14, 16, 18, 20, 22, 24, 26]
    assert colour_stops(0.3 + 0.14 * NORMAL).tolist() == [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6]


@pytest.mark.parametrize("scale", [1e-7, 1, -300, 1e12])
@pytest.mark.parametrize("skew", [0.7, 1.5, 2.5])
def test_no_shade_takes_most_of_a_skewed_map(scale, skew):
    values = scale * np.exp(skew * NORMAL)
    stops = colour_stops(values)
    assert np.bincount(np.searchsorted(stops, values)).max() < 0.27 * len(values)
    assert all(float(f"{stop:.2g}") == stop for stop in stops)
    assert (stops * scale >= 0).all()


@pytest.mark.parametrize(
    "values",
    [[np.nan], [0.0] * 9, [7.5], [-3, -3, np.inf], [0] * 999 + [5], [0, 1] * 9, 1e6 + NORMAL],
)
def test_any_map_gets_a_scale(values):
    stops = colour_stops(np.array(values, "f4"))
    assert len(stops) > 1
    assert (np.diff(stops) > 0).all()


def test_an_end_says_when_values_pass_it():
    assert stop_texts(np.array([0, 0.5, 1500]), np.array([0, 2000])) == ["0", "0.5", "≥ 1,500"]
