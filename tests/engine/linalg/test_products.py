import numpy as np
import pytest

from supersecondary.engine.geometry.sites import Sites
from supersecondary.engine.kriging.grid.block_covariances import Workspace
from supersecondary.engine.kriging.grid.predictor import Predictor
from supersecondary.engine.kriging.system import KrigingSystem
from supersecondary.engine.linalg import products as matrix_products
from supersecondary.engine.linalg.products import product
from supersecondary.engine.variography.variogram import parse_variogram

LAYOUTS = np.ascontiguousarray, np.asfortranarray, lambda a: np.repeat(a, 2, -1)[..., ::2]


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_it_is_the_sum_of_products_in_any_shape_and_layout(dtype):
    rng = np.random.default_rng(0)
    for _ in range(300):
        rows, inner, columns = rng.choice([0, 1, 2, 5], 3)
        left, right = (
            LAYOUTS[rng.integers(3)](rng.integers(-9, 9, shape).astype(dtype))
            for shape in ((rows, inner), (inner, columns))
        )
        expected = (left[:, :, None] * right).sum(1)
        out = np.full(expected.shape, np.nan, dtype)
        product(left, right, out)
        pairs = [(product(left, right), expected), (out, expected)]
        if rows and columns:
            pairs += [(product(left[0], right), expected[0])]
            pairs += [(product(left, right[:, 0]), expected[:, 0])]
        for found, wanted in pairs:
            assert (found.dtype, found.tolist()) == (dtype, wanted.tolist())


def test_mixed_types_lose_no_precision():
    assert product(np.ones((2, 1), np.float32), np.full((1, 2), 1 + 1e-12))[1, 1] == 1 + 1e-12


def test_krigings_products_need_no_blas_in_numpy(monkeypatch):
    """Counts the multiplications that reach SciPy's BLAS."""
    blas, counted = matrix_products.blas, []

    class Counting:
        def __getattr__(self, name):
            def call(alpha, first, second, *rest, **options):
                found = getattr(blas, name)(alpha, first, second, *rest, **options)
                counted.append(np.sqrt(float(first.size) * second.size * found.size))
                return found

            return call

    monkeypatch.setattr(matrix_products, "blas", Counting())
    rng = np.random.default_rng(0)
    wells, targets, columns = 50, 3000, 4
    variogram = parse_variogram("0.1 Nug + 0.9 Exp(0.3)")
    system = KrigingSystem(Sites(rng.random((wells, 2))), variogram, np.zeros(wells))
    values = rng.normal(size=(wells, columns))
    Predictor(system, variogram, values, Workspace(), lambda: None).at(rng.random((2, targets)))
    distances, estimates = 6 * wells * targets, columns * wells * targets
    assert sum(counted) >= distances + estimates
