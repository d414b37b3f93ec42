"""Merging against the papers' worked examples and against regression."""

import numpy as np
import pytest
from scipy.spatial.distance import squareform

from supersecondary.engine.stats.correlation import (
    correlation_matrix,
    nearest_correlation,
    redundant_columns,
)
from supersecondary.engine.stats.declustering import cell_weights
from supersecondary.engine.stats.merging import Merge, patterns

PAPERS = {
    "Yang and Deutsch": ([0.359], [0.256, 0.477], [0.0973, 0.4421], 0.4856),
    "Lyster and Deutsch 1": ([0.610], [0.852, 0.778], [0.6011, 0.4113], 0.9122),
    "Lyster and Deutsch 2": (
        [-0.5, 0.6, -0.65],
        [0.65, -0.7, 0.7],
        [0.2962, -0.3678, 0.2832],
        0.8051,
    ),
    "Lyster and Deutsch 3": (
        [0.526, 0.451, 0.387],
        [0.463, 0.680, 0.422],
        [0.0907, 0.5702, 0.1604],
        0.7053,
    ),
    "Babak and Deutsch": ([-0.345], [-0.68, 0.179], [-0.7018, -0.0631], 0.6826),
}


@pytest.mark.parametrize("paper", PAPERS)
def test_published_examples(paper):
    among, with_primary, weights, correlation = PAPERS[paper]
    merged = Merge(squareform(with_primary + among) + np.eye(len(weights) + 1)).solve()
    assert merged.weights == pytest.approx(weights, abs=6e-5)
    assert merged.correlation == pytest.approx(correlation, abs=6e-5)


@pytest.mark.parametrize("seed", range(10))
def test_any_subset_and_diagonal_give_unit_variance_and_the_stated_correlation(seed):
    rng = np.random.default_rng(seed)
    table = rng.normal(size=(60, 5)) @ rng.normal(size=(5, 5))
    table = (table - table.mean(0)) / table.std(0)
    merge = Merge(np.corrcoef(table.T), rng.choice([1, 1.05, 1.6]))
    present = rng.permutation([True, True, False, rng.random() < 0.5])
    merged = merge.super_secondary(np.where(present, table[:, 1:], np.nan))
    assert merged.std() == pytest.approx(1)
    assert np.corrcoef(merged, table[:, 0])[0, 1] == pytest.approx(merge.solve(present).correlation)


def test_weights_count_as_repeated_wells():
    rng = np.random.default_rng(0)
    table, counts = rng.normal(size=(20, 3)) + 1e6, rng.integers(1, 5, 20)
    expected = np.corrcoef(np.repeat(table, counts, 0).T)
    assert correlation_matrix(table, counts / 7) == pytest.approx(expected)


def test_repair_matches_highams_example():
    repaired = nearest_correlation(np.array([[1.0, 1, 0], [1, 1, 1], [0, 1, 1]]), floor=0)
    assert squareform(repaired, checks=False) == pytest.approx([0.7607, 0.1573, 0.7607], abs=1e-4)


def test_only_determined_columns_are_redundant():
    rng = np.random.default_rng(1)
    shares = rng.dirichlet(np.ones(3), 200).astype("f4")
    wider = np.where(np.arange(200) < 100, np.nan, 2 * shares[:, 0])
    table = np.c_[wider, shares, shares[:, 0] + rng.normal(0, 0.01, 200)]
    assert redundant_columns(table, np.array([1, 2, 3, 4, 0])) == [0, 3]


def test_patterns_partition_the_rows():
    present = np.random.default_rng(2).random((500, 11)) < 0.9
    rebuilt = np.zeros(present.shape, int)
    for pattern, rows in patterns(present):
        rebuilt[rows] += pattern
    assert (rebuilt == present).all()
    assert len(list(patterns(present))) == len(np.unique(present, axis=0))


def test_declustering_removes_the_bias_of_a_crowded_sweet_spot():
    rng = np.random.default_rng(3)
    xy = np.vstack([rng.uniform(0, 1, (100, 2)), rng.normal(0.85, 0.02, (100, 2))])
    assert xy[:, 0].mean() > 0.65
    assert cell_weights(xy) @ xy[:, 0] == pytest.approx(0.5, abs=0.04)
