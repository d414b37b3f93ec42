"""Patches against the all-wells solution and a moving search."""

import numpy as np
import pytest
from scipy.spatial import cKDTree

from supersecondary.engine.feedback import Monitor
from supersecondary.engine.geometry.sites import Sites
from supersecondary.engine.io.grid import Grid
from supersecondary.engine.kriging.grid.grid_solver import GridSolver
from supersecondary.engine.kriging.grid.predictor import Predictor
from supersecondary.engine.variography.variogram import parse_variogram

GRID = Grid((0.0, 1.0, 0.0, 160.0, 0.0, -1.0), 160, 200)


def layout(kind, rng):
    even = rng.uniform(0, 1, (3000, 2)) * [200, 160]
    if kind == "even":
        return even[:900]
    if kind == "gap":
        return even[np.hypot(*(even - [110, 80]).T) > 65][:900]
    return np.vstack([even[:60], *(rng.normal(centre, 5, (170, 2)) for centre in even[60:65])])


def krige(xy, values, variogram, neighbors, windows=(GRID.window,)):
    cells = np.column_stack(GRID.to_cells(*xy.T))
    kriging = GridSolver(GRID, Sites(xy, cells=cells), variogram, neighbors, Monitor().check)
    result = np.empty((2, *GRID.window.shape))
    for window in windows:
        found = kriging.krige_window(
            window, np.ones(window.shape, bool), values[:, None], 0 * values
        )
        result[(slice(None), *window.within(GRID.window))] = found.reshape(2, *window.shape)
    return result


def moving_search(xy, values, variogram, targets):
    near = cKDTree(xy @ variogram.search_axes).query(targets @ variogram.search_axes, 32)[1]
    left = variogram.at_lags(xy[near][:, None] - xy[near][:, :, None]) + variogram.nugget * np.eye(
        32
    )
    right = variogram.at_lags(xy[near] - targets[:, None])
    weights = np.linalg.solve(left, right[..., None])[..., 0]
    return (weights * values[near]).sum(1), variogram.sill - (weights * right).sum(1)


@pytest.mark.parametrize("kind", ["even", "gap", "clustered"])
@pytest.mark.parametrize(
    ("text", "steepest"),
    # The spherical's exact map ripples one range from each well, which no local search sees.
    [("0.05 Nug + 0.95 Sph(60)", 1.0), ("0.3 Nug + 0.7 Exp(120, 40, 70)", 0.35)],
)
def test_patches_beat_a_moving_search_and_show_no_seams(kind, text, steepest):
    rng = np.random.default_rng(0)
    xy, variogram = layout(kind, rng), parse_variogram(text)
    values = np.linalg.cholesky(variogram.matrix(Sites(xy))) @ rng.normal(size=len(xy))
    local, exact = krige(xy, values, variogram, 0), krige(xy, values, variogram, len(xy))
    rows, columns = np.indices(GRID.window.shape).reshape(2, -1)[:, ::13]
    moving = moving_search(xy, values, variogram, GRID.points(rows + 0.5, columns + 0.5).T)
    for ours, truth, theirs in zip(local, exact, moving):
        error, peer = (found - truth[rows, columns] for found in (ours[rows, columns], theirs))
        assert 0 < np.sqrt(np.mean(error**2)) < np.sqrt(np.mean(peer**2))
        # A seam would be a step in the error; keep those below the relief's own.
        for axis in (0, 1):
            assert (
                np.abs(np.diff(ours - truth, axis=axis)).max()
                < steepest * np.diff(truth, axis=axis).std()
            )


def test_the_tile_size_changes_nothing():
    rng = np.random.default_rng(1)
    xy, variogram = layout("clustered", rng), parse_variogram("0.1 Nug + 0.9 Sph(60)")
    values = rng.normal(size=len(xy))
    tiled = krige(xy, values, variogram, 0, GRID.window.tiles(37, 71))
    assert np.abs(tiled - krige(xy, values, variogram, 0)).max() < 1e-4


@pytest.mark.parametrize("neighbors", [1, 4])
def test_tiny_neighbourhoods_and_wells_denser_than_cells_leave_no_hole(neighbors):
    rng = np.random.default_rng(2)
    xy = np.vstack([rng.normal(50, 0.4, (300, 2)), rng.uniform(-500, 700, (20, 2))])
    estimate, variance = krige(xy, np.ones(320), parse_variogram("1 Exp(1e5)"), neighbors)
    assert np.abs(estimate - 1).max() < 0.02
    assert (variance >= 0).all()


@pytest.mark.parametrize(
    "text",
    [
        "0.1 Nug + 0.9 Sph(300)",
        "1 Sph(25)",
        "1 Exp(900, 120, 35)",
        "0.01 Nug + 1 Gau(60)",
        "0.003 Nug + 1 Gau(250, 100, 20)",
        "0.05 Nug + 0.2 Mat(9) + 0.3 Exp(200) + 0.4 Exp(2000) + 0 Cur",
        "0.1 Nug + 1 Exp(300, 6, 50)",
        "0.02 Nug + 0.5 Mat(400) + 0.5 Sph(90, 12, 110)",
    ],
)
@pytest.mark.parametrize("holes", [False, True])
def test_the_far_field_shortcut_stays_at_rounding_level(text, holes, monkeypatch):
    rng = np.random.default_rng(3)
    grid, variogram = Grid((0.0, 0.8, 0.3, 500.0, 0.4, -1.1), 400, 520), parse_variogram(text)
    cells = rng.uniform(-0.2, 1.2, (150, 2)) * grid.window.shape
    xy, noise = grid.points(*cells.T).T, np.zeros(150)
    values = np.linalg.cholesky(variogram.matrix(Sites(xy))) @ rng.normal(size=(150, 1))
    wanted = rng.random(grid.window.shape) > 0.3 * holes
    shortcuts, fill = [], Predictor.fill
    monkeypatch.setattr(Predictor, "fill", lambda *all_: shortcuts.append(all_[3]) or fill(*all_))
    kriging = GridSolver(grid, Sites(xy, cells=cells), variogram, 0, Monitor().check)
    found = kriging.krige_window(grid.window, wanted, values, noise)[:, ::7]
    targets = grid.points(*np.array(np.nonzero(wanted))[:, ::7] + 0.5).T
    right = variogram.between(Sites(xy), Sites(targets))
    weights = np.linalg.solve(variogram.matrix(Sites(xy)), right)
    assert sum(entry is not None for entry in shortcuts) > len(shortcuts) / 2
    assert np.abs(found[0] - values[:, 0] @ weights).max() < 3e-5
    assert np.abs(found[1] - variogram.sill + (weights * right).sum(0)).max() < 1e-5
