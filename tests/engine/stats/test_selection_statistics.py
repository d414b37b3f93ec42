"""The statistics behind choosing secondaries, against brute force and Monte Carlo runs."""

import itertools

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from supersecondary.engine.stats import clustering
from supersecondary.engine.stats.gaussianity import non_gaussian_grades
from supersecondary.engine.stats.merging import Merge
from supersecondary.engine.stats.proxy import build_proxy
from supersecondary.engine.stats.sampling import correlation_quantiles
from supersecondary.engine.variography.continuity import block_variance_ratios, effective_counts


def ignore(fraction):
    pass


def correlations(a, b):
    a, b = a - a.mean(0), b - b.mean(0)
    return (a * b).sum(0) / np.sqrt((a * a).sum(0) * (b * b).sum(0))


def refitted(table, primary, hidden, weights, ridge):
    """Least squares without each hidden set in turn."""
    share, predicted = weights / weights.sum(), np.zeros(len(primary))
    design = np.c_[np.ones(len(primary)), table]
    penalty = np.sqrt(ridge) * np.eye(design.shape[1])[1:]
    for wells in hidden:
        root = np.sqrt(share) * ~np.isin(np.arange(len(primary)), wells)
        left = np.vstack([design * root[:, None], penalty])
        right = np.r_[primary * root, np.zeros(len(penalty))]
        predicted[wells[0]] = design[wells[0]] @ np.linalg.lstsq(left, right, rcond=None)[0]
    moments = np.cov(predicted, primary, aweights=share)
    return max(moments[0, 1] / np.sqrt(moments[0, 0] * moments[1, 1]), 0)


@pytest.mark.parametrize("most_hidden", [1, 7])
@pytest.mark.parametrize(
    ("wells", "owners", "diagonal", "missing"),
    [
        (30, [0, 1, 2, 3], 1.0, 0),
        (30, [0], 1.0, 0),
        (30, [0, 1, 1, 2], 1.05, 0),
        (30, [0, 1, 2, 3], 1.05, 0.2),
        (10, range(14), 1.3, 0),
    ],
)
def test_the_fast_gain_equals_a_refit(wells, owners, diagonal, missing, most_hidden):
    rng, owners = np.random.default_rng(1), np.array(owners)
    table = rng.normal(size=(wells, len(owners))) + rng.normal(size=(wells, 1))
    primary = table[:, :2].sum(1) + rng.normal(size=wells)
    merge = Merge(np.corrcoef(np.c_[primary, table].T), diagonal)
    table[rng.random(table.shape) < missing] = np.nan
    weights = rng.uniform(0.5, 2, wells)
    hidden = [(well + np.arange(1 + well % most_hidden)) % wells for well in range(wells)]

    def skill(kept):
        both = np.r_[True, kept]
        filled = Merge(merge.matrix[np.ix_(both, both)], diagonal).filled(table[:, kept])
        return refitted(filled, primary, hidden, weights, diagonal - 1)

    proxy = build_proxy(table, primary, merge, owners)
    correlation, gains = proxy.validate(weights, hidden, lambda: None).skill(weights)
    whole = skill(owners >= 0)
    assert correlation == pytest.approx(whole, abs=1e-6)
    assert gains == pytest.approx([whole - skill(owners != v) for v in set(owners)], abs=1e-6)


@pytest.mark.parametrize(("rho", "count"), [(0, 5), (0.6, 4), (0.5, 12), (-0.9, 30), (0.2, 200)])
def test_the_interval_for_r_agrees_with_monte_carlo(rho, count):
    a, b = np.random.default_rng(2).normal(size=(2, count, 2_000_000 // count))
    drawn = correlations(a, rho * a + np.sqrt(1 - rho**2) * b)
    found = correlation_quantiles(np.array([rho]), np.array([count]))[:, 0]
    assert (drawn[:, None] < found).mean(0) == pytest.approx([0.1, 0.5, 0.9], abs=0.008)


@pytest.mark.parametrize("reaches", [(1e-6, 1e-6), (0.3, 1e-6), (0.3, 0.3)])
def test_effective_wells_give_the_spread_of_r_between_smooth_fields(reaches):
    rng = np.random.default_rng(3)
    xy = rng.random((200, 2))
    a, b = (
        np.linalg.cholesky(np.exp(-3 * cdist(xy, xy) / reach)) @ rng.normal(size=(200, 3000))
        for reach in reaches
    )
    counts = effective_counts(xy, np.c_[a[:, :30], b[:, :30]], np.full(200, 1 / 200))
    high = correlation_quantiles(np.zeros(1), np.median(counts[:30, 30:]).reshape(1))[2, 0]
    assert high == pytest.approx(np.quantile(correlations(a, b), 0.9), rel=0.15)


def test_curved_pairs_are_graded_and_gaussian_ones_seldom():
    rng = np.random.default_rng(4)
    table = rng.normal(size=(150, 30)) + rng.normal(size=(150, 1))
    bent = table[:, 0] ** 2 + 0.2 * rng.normal(size=150)
    grades = non_gaussian_grades(np.c_[np.exp(table), bent, table[:, 0]], ignore)
    assert (grades[:30, :30] > 0).mean() < 0.08
    assert (grades[:30, :30] > 2).mean() < 0.01
    assert (grades[0, 30], grades[0, 31]) == (3, 0)


def test_block_variance_runs_from_noise_to_a_trend():
    rng = np.random.default_rng(5)
    xy = rng.random((3000, 2))
    ratios = block_variance_ratios(xy, np.c_[rng.normal(size=3000), xy[:, 0]], 0.25)
    assert ratios == pytest.approx([25 / 3000, 1 - 0.25**2], abs=0.015)


def test_restarts_find_the_best_medoids():
    points = np.random.default_rng(6).random((12, 2))
    distance = cdist(points, points)
    best = min(distance[:, list(m)].min(1).sum() for m in itertools.combinations(range(12), 3))
    labels = clustering.medoid_clusters(distance, 3, 100, 1, ignore)
    assert clustering.scatter(distance, labels) == pytest.approx(best)
    assert set(clustering.medoid_clusters(np.zeros((4, 4)), 3, 5, 1, ignore)) == {0, 1, 2}


@pytest.mark.parametrize(("kind", "joins"), [("single", 0.5), ("complete", 0.1), ("average", 0.3)])
def test_linkages_join_at_the_highest_lowest_and_mean_correlation(kind, joins):
    matrix = np.array([[1, -0.9, 0.5], [-0.9, 1, -0.1], [0.5, -0.1, 1]])
    assert 1 - clustering.correlation_tree(matrix, kind)[:, 2] == pytest.approx([0.9, joins])
