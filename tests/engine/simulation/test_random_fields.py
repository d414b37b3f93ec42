"""Unconditional fields, against covariances written out here."""

import numpy as np
import pytest

from supersecondary.engine.errors import InputError
from supersecondary.engine.io.grid import Grid
from supersecondary.engine.simulation.random_fields import Fields
from supersecondary.engine.variography.variogram import parse_variogram

SHAPES = {
    "Sph": lambda h: np.where(h < 1, 1 - 1.5 * h + 0.5 * h**3, 0),
    "Exp": lambda h: np.exp(-3 * h),
    "Gau": lambda h: np.exp(-3 * h**2),
    "Mat": lambda h: (1 + 4.744 * h) * np.exp(-4.744 * h),
}
NORTH_UP = Grid((0, 10, 0, 0, 0, -10), 30, 40)
ROTATED = Grid((500, 8, 9, 200, 6, -12), 30, 40)
ONE_ROW = Grid((0, 10, 0, 0, 0, -10), 1, 40)
# Its cells are twice as wide in the south as in the north.
ARCTIC = Grid((10, 0.5, 0, 75, 0, -0.5), 30, 40, "geographic", np.pi / 180)
DRAWS = 1200


def covariance(variogram, xy):
    east, north = np.moveaxis(xy[:, None] - xy, -1, 0)
    total = variogram.nugget * (np.hypot(east, north) < 1e-6)
    for part in variogram.structures:
        sin, cos = np.sin(np.radians(part.azimuth)), np.cos(np.radians(part.azimuth))
        along, across = east * sin + north * cos, east * cos - north * sin
        total += part.sill * SHAPES[part.shape](np.hypot(along / part.major, across / part.minor))
    return total


def semivariances(matrix):
    return (np.diag(matrix)[:, None] + np.diag(matrix)) / 2 - matrix


@pytest.mark.parametrize(
    ("grid", "text"),
    [
        (NORTH_UP, "1 Nug"),
        (NORTH_UP, "0.2 Nug + 0.8 Sph(250)"),
        (NORTH_UP, "1 Exp(15)"),
        (NORTH_UP, "1 Sph(700)"),
        (NORTH_UP, "1 Exp(1e6)"),
        (NORTH_UP, "1 Gau(300)"),
        (NORTH_UP, "1 Gau(3000, 500, 120)"),
        (NORTH_UP, "1 Sph(20000, 150, 40)"),
        (ROTATED, "0.3 Sph(120, 60, 20) + 0.7 Mat(2500, 700, 70)"),
        (ONE_ROW, "1 Exp(300)"),
        (ARCTIC, "0.1 Nug + 0.9 Sph(500000, 250000, 60)"),
    ],
)
def test_cells_and_points_have_the_variogram_at_every_lag(grid, text):
    variogram, rng = parse_variogram(text), np.random.default_rng(5)
    # Corners and their neighbours would show any wrap-around.
    rows = np.unique(np.clip([0, 1, 14, 28, 29], 0, grid.height - 1))
    rows, columns = (part.ravel() for part in np.meshgrid(rows, [0, 1, 6, 38, 39]))
    in_one_cell, on_centre = [[0.1, 1.2], [0.15, 1.3], [0.9, 1.8]], [[0.5, 6.5]]
    beyond = [[-0.7, 0.2], [14, 47], [15, 48], [-12, 5], [5, -60], [7, -63]]
    cells = np.array(in_one_cell + on_centre + beyond)
    xy = grid.points(*cells.T).T
    fields = Fields(grid, variogram, xy, cells, lambda: None)
    values, drawn = np.empty(grid.window.shape, np.float32), []
    for _ in range(DRAWS):
        at_points = fields.draw(rng, values)
        drawn.append(np.r_[values[rows, columns], at_points])
    found = np.array(drawn).T @ drawn / DRAWS
    expected = covariance(variogram, np.vstack([grid.points(rows + 0.5, columns + 0.5).T, xy]))
    chance = 4.5 * np.sqrt(2 / DRAWS)
    assert found == pytest.approx(expected, abs=chance)
    assert semivariances(found) == pytest.approx(semivariances(expected), rel=chance, abs=1e-7)


@pytest.mark.parametrize("shape", [(5001, 5000), (2, 20_001)])
def test_a_grid_past_the_limit_is_refused(shape):
    grid, point = Grid((0, 1, 0, 0, 0, -1), *shape), np.zeros((1, 2))
    with pytest.raises(InputError, match="too large to simulate"):
        Fields(grid, parse_variogram("1 Exp(9)"), point, point, lambda: None)
