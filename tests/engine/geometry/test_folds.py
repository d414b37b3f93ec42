"""Which wells a validation hides, and what the rest say of them."""

import numpy as np
import pytest
from scipy.spatial import cKDTree

from supersecondary.engine.feedback import Monitor
from supersecondary.engine.geometry.folds import block_folds, nndm_folds
from supersecondary.engine.geometry.sites import Sites
from supersecondary.engine.kriging.solvers.nearest import solver_for
from supersecondary.engine.variography.variogram import parse_variogram

CELLS = np.indices((50, 50)).reshape(2, -1).T * 2.0 + 1
VARIOGRAM = parse_variogram("0.05 Nug + 1 Exp(60)")


def wells(design, rng, count=300):
    scattered = rng.uniform(0, 100, (count, 2))
    return {
        "scattered": scattered,
        "plots": np.repeat(scattered[:20], count // 20, 0) + rng.normal(0, 1, (count, 2)),
        "lines": np.c_[scattered[:, 0], np.resize([12.0, 37, 62, 87], count)],
    }[design]


@pytest.mark.parametrize("design", ["scattered", "plots", "lines"])
def test_hidden_wells_are_as_far_from_the_rest_as_the_cells_are(design):
    xy = wells(design, np.random.default_rng(0))
    folds, gaps = nndm_folds(xy, CELLS), cKDTree(xy).query(CELLS)[0]
    measured = [
        cKDTree(np.delete(xy, hidden, 0)).query(xy[hidden[0]])[0] for hidden, _ in folds.members
    ]
    assert folds.distances == pytest.approx(measured)
    assert folds.weights @ folds.distances == pytest.approx(gaps.mean(), rel=0.25)
    assert (folds.independent > 150) == (design == "scattered")


def test_wells_far_from_the_map_are_never_judged():
    xy = wells("scattered", np.random.default_rng(1))
    assert nndm_folds(np.vstack([xy, xy + 300]), CELLS).judged.max() < len(xy)


@pytest.mark.parametrize(("count", "tolerance"), [(100, 1e-8), (1100, 0.25)])
@pytest.mark.parametrize("blocks", [False, True])
def test_each_trial_equals_kriging_from_the_rest(count, tolerance, blocks):
    rng = np.random.default_rng(2)
    xy, noise = wells("plots", rng, count), rng.uniform(0, 0.1, count)
    matrix = VARIOGRAM.matrix(Sites(xy), noise)
    columns = np.linalg.cholesky(matrix) @ rng.normal(size=(count, 2))
    folds = block_folds(xy, 3) if blocks else nndm_folds(xy, CELLS, 4)
    solver = solver_for(Sites(xy), VARIOGRAM, Monitor().check)
    for trial, found in zip(folds.members, solver.krige_folds(folds, columns, noise)):
        rest, judged = np.setdiff1d(np.arange(count), trial.hidden), found.wells
        solved = np.linalg.solve(
            matrix[np.ix_(rest, rest)], np.c_[columns[rest], matrix[np.ix_(rest, judged)]]
        )
        variance = matrix[judged, judged] - (matrix[np.ix_(rest, judged)] * solved[:, 2:]).sum(0)
        errors = columns[judged] - solved[:, 2:].T @ columns[rest]
        assert np.sqrt(np.mean((found.errors - errors) ** 2 / variance[:, None])) < tolerance
        assert found.variance == pytest.approx(variance, rel=tolerance)
        assert found.gram.diagonal() == pytest.approx(
            (columns[rest] * solved[:, :2]).sum(0), rel=tolerance
        )
