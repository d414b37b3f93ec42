"""Scattered nodata: each cell against a dense solve of its own subset's problem."""

from functools import partial

import numpy as np
import pytest

from supersecondary.engine.geometry.sites import Sites
from supersecondary.engine.io.grid import Grid
from supersecondary.engine.kriging.cokriging import Cokriging, Observations
from supersecondary.engine.kriging.grid.grid_posterior import GridPosterior
from supersecondary.engine.kriging.grid.grid_solver import GridSolver
from supersecondary.engine.kriging.methods import Method
from supersecondary.engine.kriging.system import KrigingSystem
from supersecondary.engine.simulation.conditioning import Conditioning, Draw
from supersecondary.engine.simulation.tile_conditioning import TileConditioning
from supersecondary.engine.stats.merging import Merge, patterns
from supersecondary.engine.variography.variogram import parse_variogram

GRID = Grid((0.0, 1.0, 0.0, 150.0, 0.0, -1.0), 150, 170)


def problem(text, method=Method.RESIDUAL, refine=True, count=120, errors=0.0, rasters=4, gaps=0.06):
    rng = np.random.default_rng(5)
    secondaries = rng.normal(size=(rasters, *GRID.window.shape))
    cells = rng.uniform(0, 1, (count, 2)) * GRID.window.shape
    cells[:30] = np.floor(cells[:30]) + 0.5
    rows, columns = cells.astype(int).T
    xy, variogram = GRID.points(*cells.T).T, parse_variogram(text)
    residual = np.linalg.cholesky(variogram.matrix(Sites(xy), 1e-9)) @ rng.normal(size=count)
    primary = np.linspace(0.5, 0.1, rasters) @ secondaries[:, rows, columns] + residual
    matrix = np.corrcoef(np.vstack([primary, secondaries[:, rows, columns]]))
    secondaries[rng.random(secondaries.shape) < gaps] = np.nan
    secondaries[1, :, :50] = np.nan  # a subset that is large enough to go by itself
    wells = Observations(
        Sites(xy, secondaries[:, rows, columns].T, cells=cells), primary, errors * rng.random(count)
    )
    model = Cokriging(method, Merge(matrix), variogram, np.empty(0), refine=refine)
    model = model.condition_on(wells, lambda: None)
    wanted = np.isfinite(secondaries).any(0) & (rng.random(GRID.window.shape) < 0.9)
    return model, wells, cells, wanted, secondaries[:, wanted]


def mapped(model, wells, wanted, secondaries, neighbors=0):
    kriging = GridSolver(GRID, wells.sites, model.variogram, neighbors, lambda: None)
    cokriging = GridPosterior(model, wells, kriging)
    return cokriging.on_grid(GRID.window, wanted, secondaries, lambda _: None), kriging


def by_subset(model, wells, wanted, secondaries, krige):
    expected, listed = np.empty((2, secondaries.shape[1])), np.flatnonzero(wanted)
    for present, members in patterns(np.isfinite(secondaries).T):
        drift = model.drift(present)
        columns = model.columns(wells) @ model.kriged_contrasts(drift)
        kriged = krige(listed[members], columns, model.noise(wells, drift))
        terms = np.nan_to_num(secondaries[:, members])
        expected[:, members] = model.combine(drift, None, terms, kriged)
    return expected


@pytest.mark.parametrize(
    "case",
    [
        {"text": "0.05 Nug + 0.4 Exp(60)"},
        {"text": "0.4 Sph(50)", "refine": False},
        {"text": "0.00001 Nug + 0.4 Gau(25)"},
        {"text": "0.05 Nug + 0.4 Mat(40)", "errors": 0.1},
        {"text": "0.1 Nug + 0.9 Exp(60)", "method": Method.INTRINSIC, "refine": False},
        {"text": "0.1 Nug + 0.9 Sph(60)", "method": Method.MARKOV, "refine": False},
        {"text": "0.1 Nug + 0.4 Exp(60)", "rasters": 9, "gaps": 0.1, "count": 45},
    ],
)
def test_every_cell_gets_its_own_subsets_dense_solution(case):
    model, wells, _, wanted, secondaries = problem(**case)
    variogram = model.variogram

    def dense(flat, columns, noise):
        targets = GRID.points(*np.array(np.divmod(flat, GRID.width)) + 0.5).T
        right = variogram.between(wells.sites, Sites(targets))
        right[(wells.xy[:, None] == targets).all(2)] = variogram.sill
        weights = np.linalg.solve(variogram.matrix(Sites(wells.xy), noise), right)
        return np.vstack([columns.T @ weights, variogram.sill - (weights * right).sum(0)])

    found, _ = mapped(model, wells, wanted, secondaries)
    # A system that is nearly singular amplifies the rounding of single precision.
    tolerance = 2e-4 if "Gau" in case["text"] else 5e-5
    assert np.abs(found - by_subset(model, wells, wanted, secondaries, dense)).max() < tolerance


def test_scattered_subsets_share_each_patchs_system(monkeypatch):
    model, wells, _, wanted, secondaries = problem("0.05 Nug + 0.4 Exp(60)", count=600)
    wanted[:, :50], kept = False, np.nonzero(wanted)[1] >= 50
    secondaries, made, make = secondaries[:, kept], [], KrigingSystem.__init__
    monkeypatch.setattr(KrigingSystem, "__init__", lambda *given: made.append(1) or make(*given))
    found, kriging = mapped(model, wells, wanted, secondaries)
    assert kriging.local
    assert len(made) < 2 * len(kriging.patches)

    def alone(flat, columns, noise):
        chosen = np.isin(np.arange(wanted.size), flat).reshape(wanted.shape)
        return kriging.krige_window(GRID.window, chosen, columns, noise)

    assert np.abs(found - by_subset(model, wells, wanted, secondaries, alone)).max() < 5e-5


@pytest.mark.parametrize("errors", [0.0, 0.1])
def test_realizations_are_the_same_whether_subsets_are_kriged_together_or_apart(errors):
    model, wells, cells, wanted, secondaries = problem("0.05 Nug + 0.4 Exp(60)", errors=errors)
    rng, listed = np.random.default_rng(1), np.flatnonzero(wanted)
    draws = [Draw(*rng.normal(size=(2, len(cells))), rng.normal(size=5)) for _ in range(3)]
    kriging = GridSolver(GRID, wells.sites, model.variogram, 0, lambda: None)
    posterior = GridPosterior(model, wells, kriging)
    conditioning = Conditioning(posterior, draws, 4)
    krige = partial(TileConditioning(conditioning, posterior, None, [])._krige, GRID.window, listed)
    known = (
        rng.normal(size=(3, len(listed))),
        posterior.cell_sites(GRID.window, listed, secondaries),
        np.empty((3, 0, len(listed))),
    )
    found = np.full((2, 3, len(listed)), np.nan)
    for together, result in enumerate(found):
        for part, scores in conditioning.scores(krige, *known, together):
            result[:, part] = scores
    assert 0 < np.abs(found[0] - found[1]).max() < 1e-4
