"""Transforms and their way back, against the lognormal's closed forms."""

import numpy as np
import pytest
from scipy.stats import norm

from supersecondary.engine.stats.backtransform import BackTransform
from supersecondary.engine.stats.proportional_effect import fit_proportional_effect
from supersecondary.engine.stats.transforms import (
    Transform,
    blend,
    cautious_blend,
    smooth_normal_scores,
    standardizing,
)

SCORES = np.linspace(-12, 12, 2401)
LOGNORMAL = Transform(np.exp(0.7 * SCORES), SCORES)
SAMPLES = {
    "normal": lambda rng: rng.normal(5e6, 0.1, 50),
    "skewed": lambda rng: np.exp(rng.normal(0, 3, 200)),
    "zeros": lambda rng: np.maximum(rng.normal(-1, 1, 100), 0),
    "two values": lambda rng: np.r_[0.0, 1.0, rng.random(30) < 0.1],
    "outlier": lambda rng: np.r_[rng.normal(size=40), 1e7],
    "three": lambda rng: rng.normal(size=3),
}


@pytest.mark.parametrize("kind", SAMPLES)
@pytest.mark.parametrize("seed", range(4))
def test_transforms_increase_stay_moderate_and_invert(kind, seed):
    rng = np.random.default_rng(seed)
    values = SAMPLES[kind](rng)
    weights = rng.uniform(0.2, 1, len(values))
    ends = smooth_normal_scores(values, weights, 1.3), standardizing(values, weights)
    assert np.abs(ends[0].forward(values)).max() < 4.5
    strength = rng.random()
    for transform in ends[0], blend(*ends, strength), cautious_blend(*ends, strength, *values[:2]):
        assert (np.diff(transform.values) > 0).all()
        assert (np.diff(transform.scores) > 0).all()
        back = transform.backward(transform.forward(values))
        assert back == pytest.approx(values, abs=1e-6 * np.ptp(values))


def test_normal_scores_of_a_lognormal_are_its_logarithm():
    values = np.exp(np.random.default_rng(0).normal(size=5000))
    probes = np.linspace(-2, 2, 9)
    scores = smooth_normal_scores(values, np.ones(5000), 1.3).forward(np.exp(probes))
    assert scores == pytest.approx(probes, abs=0.08)


@pytest.mark.parametrize("count", [50, 20_000])  # integrated directly, and from the table
def test_moments_are_those_of_the_distribution(count):
    rng = np.random.default_rng(1)
    mean, variance = rng.uniform(-6.5, 6.5, count), rng.uniform(0, 1.5, count)
    variance[:10] = 0
    trend = rng.normal(size=count)
    expected = np.exp(0.7 * mean + 0.49 * variance / 2)
    found = BackTransform(LOGNORMAL).moments(mean, variance, trend)
    assert np.abs((found[0] - trend) / expected - 1).max() < 1e-3
    assert np.abs(np.sqrt(found[1]) / expected - np.sqrt(np.exp(0.49 * variance) - 1)).max() < 1e-3


def test_bounds_censor_the_distribution_even_under_a_trend():
    back = BackTransform(Transform(np.array([0.0, 2]), np.array([0.0, 1])), lower=1.0)
    trend = np.linspace(-3, 4, 5000)
    mean, variance = np.zeros(5000), np.ones(5000)
    above = (trend - 1) / 2
    expected = 1 + 2 * (above * norm.cdf(above) + norm.pdf(above))
    assert np.abs(back.moments(mean, variance, trend)[0] - expected).max() < 2e-3
    assert np.abs(back.moments(trend / 2, variance)[0] - expected).max() < 2e-3
    assert np.abs(back.exceedance(1.0, mean, variance, trend) - norm.cdf(above)).max() < 1e-9
    assert (back.exceedance(0.5, mean, variance, trend) == 1).all()


def test_spread_finds_growing_errors_and_leaves_even_ones():
    rng = np.random.default_rng(2)
    level, errors = rng.normal(size=(2, 3000))
    assert fit_proportional_effect(level, 3 * errors).factors == pytest.approx(1, abs=0.1)
    low, high = fit_proportional_effect(level, errors * np.exp(0.3 * level)).factor(
        np.array([-1.0, 1.0])
    )
    assert high / low == pytest.approx(np.exp(0.6), rel=0.12)
