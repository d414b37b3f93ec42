"""Faults' coordinates and covariances, against sums of angles and dense solves."""

from dataclasses import replace

import numpy as np
import pytest

from supersecondary.engine.covariance.fault_barrier import FaultBarrier
from supersecondary.engine.covariance.ladder import Ladder
from supersecondary.engine.covariance.terms import Product
from supersecondary.engine.drift.basis import DriftBasis
from supersecondary.engine.errors import InputError
from supersecondary.engine.feedback import Monitor
from supersecondary.engine.fitting.default_covariance import variogram_of
from supersecondary.engine.fitting.design import design_of
from supersecondary.engine.fitting.reml import RestrictedLikelihood
from supersecondary.engine.geometry.fault_network import fault_network
from supersecondary.engine.geometry.faults import Faults
from supersecondary.engine.geometry.sites import Sites
from supersecondary.engine.io.grid import Grid
from supersecondary.engine.kriging.cokriging import Observations
from supersecondary.engine.kriging.grid.grid_solver import GridSolver
from supersecondary.engine.kriging.solvers.nearest import NearestSolver
from supersecondary.engine.kriging.system import KrigingSystem
from supersecondary.engine.simulation.faulted_fields import FaultedFields
from supersecondary.engine.simulation.random_fields import Fields
from supersecondary.engine.stats.merging import Merge
from supersecondary.engine.variography.experimental import Pairs
from supersecondary.engine.variography.variogram import parse_variogram

CHECK = Monitor().check
SQUARE = [(30, 30), (70, 30), (70, 70), (30, 70), (30, 30)]
MAIN = [(50, -100), (48, 20), (50, 50), (53, 80), (50, 200)]


def network(*lines):
    lines = [np.array(line, float) for line in lines]
    return fault_network(lines, 0.7, lambda tip, length: np.empty((0, 2)), CHECK)


def wandering(rng, count):
    return [rng.uniform(0, 100, 2) + rng.normal(0, 9, (12, 2)).cumsum(0) for _ in range(count)]


def crossings(faults, a, b):
    return faults.crossings(np.array([a], float), np.array([b], float)).item()


def faulted(text, faults):
    return replace(parse_variogram(text), faults=faults)


def coordinate(path, xy):
    """By the manual's formula, segment by segment."""
    rays = (path @ [1, 1j])[:, None] - xy @ [1, 1j]
    turns, chord = (
        np.angle(rays[1:] / rays[:-1]).sum(0) / (2 * np.pi),
        np.hypot(*(path[0] - path[-1])),
    )
    if not chord:
        return turns
    near = np.minimum(abs(rays[0] * rays[-1]) / (0.1 * chord**2), 1)
    inner = (np.hypot(*(path - path[0]).T) + np.hypot(*(path - path[-1]).T)).max()
    far = np.clip((abs(rays[0]) + abs(rays[-1]) - inner) / (1.5 * chord), 0, 1)
    return turns * np.sqrt(1 - (1 - near) ** 2) * (1 - 3 * far**2 + 2 * far**3)


def dense(paths, a, b):
    """Of `0.9 Exp(60) + 0.8 Fau`."""
    squared = sum((coordinate(path, a)[:, None] - coordinate(path, b)) ** 2 for path in paths)
    kept = (1 - 0.8 * (1 - np.exp(-6))) ** squared
    return 0.9 * np.exp(-3 * np.linalg.norm(a[:, None] - b, axis=2) / 60) * kept


@pytest.mark.parametrize("seed", range(5))
def test_a_coordinate_is_the_angle_that_its_trace_subtends(seed):
    rng = np.random.default_rng(seed)
    # Whole numbers put many places level with a vertex.
    paths = [*map(np.rint, wandering(rng, 6)), np.array(SQUARE, float)]
    xy = rng.integers(-20, 120, (400, 2)) + np.array([0.01 * np.pi, 0])
    xy = xy[~np.isin(xy[:, 1], [y for p in paths for y in p[1:, 1][np.diff(p[:, 1]) == 0]])]
    expected = np.array([coordinate(path, xy) for path in paths])
    for some in (slice(None), (np.abs(xy - 70) < 15).all(1)):
        found = Faults(paths).at(xy[some]).of(np.arange(len(paths)))
        assert found == pytest.approx(expected[:, some], abs=2e-5)


@pytest.mark.parametrize("shape", ["Sph", "Exp", "Gau", "Mat"])
def test_the_covariance_stays_valid(shape):
    rng = np.random.default_rng(1)
    variogram = faulted(f"1 {shape}(90, 40, 30) + 1 Fau", network(*wandering(rng, 15), SQUARE))
    assert np.linalg.eigvalsh(variogram.matrix(Sites(rng.uniform(0, 100, (250, 2)))))[0] > -1e-9


def test_kriging_is_the_dense_solution():
    rng = np.random.default_rng(2)
    paths, xy, values = wandering(rng, 8), rng.uniform(0, 100, (70, 2)), rng.normal(size=(70, 1))
    grid = Grid((0, 1, 0, 100, 0, -1), 100, 100)
    cells = grid.points(*np.indices((100, 100)) + 0.5).reshape(2, -1).T
    right = dense(paths, xy, cells)
    weights = np.linalg.solve(dense(paths, xy, xy) + 0.1 * np.eye(70), right)
    variogram = faulted("0.1 Nug + 0.9 Exp(60) + 0.8 Fau", Faults(paths))
    kriging = GridSolver(
        grid, Sites(xy, cells=np.c_[100 - xy[:, 1], xy[:, 0]]), variogram, 0, CHECK
    )
    found = kriging.krige_window(grid.window, np.ones((100, 100), bool), values, np.zeros(70))
    assert found[0] == pytest.approx(values[:, 0] @ weights, abs=2e-4)
    assert found[1] == pytest.approx(1 - (weights * right).sum(0), abs=2e-4)


def test_local_kriging_finds_the_few_wells_of_its_own_side():
    rng = np.random.default_rng(3)
    xy = np.r_[rng.uniform([0, 0], [47, 100], (1100, 2)), rng.uniform([62, 0], [100, 100], (30, 2))]
    variogram, exact = faulted("0.05 Nug + 1 Exp(150) + 1 Fau", network(MAIN)), np.zeros(len(xy))
    system = KrigingSystem(Sites(xy), variogram, exact)
    values = np.linalg.solve(system.whitener, rng.normal(size=(len(xy), 1)))
    grid = Grid((0, 2, 0, 100, 0, -2), 50, 50)
    cells = grid.points(*np.indices((50, 50)) + 0.5).reshape(2, -1)
    expected = system.predict(Sites(cells.T), values)
    kriging = GridSolver(
        grid, Sites(xy, cells=np.c_[100 - xy[:, 1], xy[:, 0]] / 2), variogram, 0, CHECK
    )
    on_grid = kriging.krige_window(grid.window, np.ones((50, 50), bool), values, exact)
    nearest = NearestSolver(Sites(xy), variogram, CHECK)
    for found in (on_grid, nearest.krige(Sites(cells.T), values, exact)):
        assert (found[1] / expected[1]).max() < 1.15
        assert np.std((found[0] - expected[0]) / np.sqrt(expected[1])) < 0.15
    whitened = nearest.whiten(values, exact)
    assert (whitened**2).sum() == pytest.approx(((system.whitener @ values) ** 2).sum(), rel=0.05)


def test_the_likelihood_and_its_gradient_hold_the_rate():
    rng = np.random.default_rng(4)
    faults, xy, y = Faults(wandering(rng, 5)), rng.uniform(0, 100, (50, 2)), rng.normal(size=50)
    design = design_of(Observations(Sites(xy), y, np.zeros(50)), Merge(np.eye(1)), DriftBasis())
    search = RestrictedLikelihood(design, CHECK)
    ladder = replace(Ladder.prior(xy), anisotropic=True, stretch=np.array([0.2, 0.1]))
    start = search.start(Product(ladder, FaultBarrier(faults)))
    value, gradient = search.deviance(start)
    matrix = variogram_of(start).matrix(Sites(xy))
    inverse = np.linalg.inv(matrix)
    squares = y @ inverse @ y - inverse.sum(0).dot(y) ** 2 / inverse.sum()
    assert value == pytest.approx(np.linalg.slogdet(matrix)[1] + np.log(inverse.sum()) + squares)
    steps = np.eye(len(gradient)) * 1e-6
    vector = np.array([parameter.value for parameter in search.parameters(start)])
    measured = [
        (search.deviance(search.with_values(start, vector + s))[0] - value) / 1e-6 for s in steps
    ]
    assert gradient == pytest.approx(measured, rel=1e-3, abs=1e-3)


def test_fields_have_the_faulted_covariance_in_cells_and_at_points():
    grid, paths = Grid((0, 12.5, 0, 100, 0, -12.5), 8, 8), [np.array(MAIN, float)]
    xy = np.array([[47.0, 50], [52, 50], [20, 30]])
    variogram = faulted("0.9 Exp(60) + 0.8 Fau", Faults(paths))
    plain = Fields(grid, variogram, xy, np.c_[100 - xy[:, 1], xy[:, 0]] / 12.5, CHECK)
    fields = FaultedFields(plain, grid, xy, variogram.barrier, CHECK)
    rng, out = np.random.default_rng(5), np.empty((8, 8), np.float32)
    draws = np.array([np.r_[fields.draw(rng, out), out[4]] for _ in range(600)])
    places = np.r_[xy, grid.points(np.full(8, 4.5), np.arange(8) + 0.5).T]
    assert draws.T @ draws / 600 == pytest.approx(dense(paths, places, places), abs=0.15)


def test_the_jump_is_whole_along_a_trace_and_heals_at_its_tips():
    faults = network([(20, 50), (80, 50)])
    jumps = [crossings(faults, (x, 50.001), (x, 49.999)) for x in (50, 70, 79, 79.99, 81)]
    assert jumps[:2] == pytest.approx([1, 1], abs=1e-3)
    assert jumps[2] < 0.4
    assert jumps[3] < 0.01
    assert jumps[4] < 1e-6


def test_there_is_no_seam_away_from_the_traces():
    faults = network([(20, 20), (40, 60), (60, 25), (80, 70)], [(52, 39), (90, 10)])
    xy = np.random.default_rng(6).uniform(-200, 300, (20_000, 2))
    xy = xy[(np.abs(xy - [55, 40]) > [38, 33]).any(1)]
    steps = np.subtract(*(faults.at(each).of(np.arange(2)) for each in (xy, xy + 0.3)))
    assert np.abs(steps).max() < 0.02


@pytest.mark.parametrize(
    "drawn",
    [
        [MAIN[::-1]],
        [MAIN, MAIN[::-1], MAIN],
        [MAIN[2:], MAIN[1::-1], MAIN[1:3]],
        [[*MAIN[:2], (49.98, 49.7)], MAIN[2:]],
    ],
)
def test_how_a_trace_was_drawn_does_not_matter(drawn):
    xy = np.random.default_rng(7).uniform(0, 100, (60, 2))
    assert network(*drawn).crossings(xy, xy) == pytest.approx(
        network(MAIN).crossings(xy, xy), abs=1e-4
    )


@pytest.mark.parametrize("end", [50, 50.5, 49.5])
def test_a_branch_is_tight_at_its_junction_and_leaves_the_far_side_whole(end):
    faults = network(MAIN, [(end, 50), (200, 50)])
    assert crossings(faults, (51.5, 50.5), (51.5, 49.5)) > 0.9
    assert crossings(faults, (49, 51), (49, 49)) < 0.01


def test_a_short_splay_of_a_long_fault_has_its_whole_jump():
    assert crossings(network(MAIN, [(50, 50), (56, 50)]), (54, 50.01), (54, 49.99)) > 0.95


def test_crossing_traces_make_four_blocks():
    corners = np.array([(48, 48), (48, 52), (52, 52), (52, 48)], float)
    found = network(MAIN, [(-100, 50), (200, 50)]).crossings(corners, corners)
    assert found[0] == pytest.approx([0, 1, 2, 1], abs=0.08)


@pytest.mark.parametrize("drawn", [[SQUARE], [SQUARE[:3], SQUARE[2:]]])
def test_an_outline_parts_its_inside_and_nothing_else(drawn):
    xy = np.array([(31, 31), (69, 60), (29, 31), (90, 95)], float)
    assert network(*drawn).crossings(xy, xy)[0] == pytest.approx([0, 0, 1, 1], abs=1e-6)


def test_a_trace_across_an_outline_halves_it():
    faults = network(SQUARE, [(50, 30), (50, 70)])
    assert crossings(faults, (49, 31), (51, 31)) == pytest.approx(1)
    assert crossings(faults, (49, 29), (51, 29)) == pytest.approx(0)


@pytest.mark.parametrize(
    "outline",
    [
        [(10, 50), (50, 51), (90, 50), (50, 49), (10, 50)],
        [(10, 49), (10, 51), (90, 51), (90, 49), (10, 49)],
        [(10, 50), (59, 51), (60, 90), (61, 51), (90, 50), (50, 49), (10, 50)],
    ],
)
def test_a_thin_fault_polygon_parts_its_two_sides(outline):
    faults = network(outline)
    assert crossings(faults, (40, 52), (40, 48)) > 0.9
    assert (crossings(faults, (58, 70), (62, 70)) > 0.9) == (len(outline) == 7)


def test_the_experimental_variogram_leaves_out_pairs_across_faults():
    xy = np.random.default_rng(8).uniform(0, 100, (80, 2))
    sides = 1.0 * (xy[:, 0] > np.interp(xy[:, 1], *np.transpose(MAIN)[::-1]))
    assert Pairs(xy, sides, 30).variogram(5).semivariance.any()
    assert not Pairs(xy, sides, 30, FaultBarrier(network(MAIN))).variogram(5).semivariance.any()


def test_the_separation_is_part_of_the_text():
    text = "0.1 Nug + 0.9 Exp(60) + 0.75 Fau + 0.02 Cur"
    assert str(parse_variogram(text)) == text
    with pytest.raises(InputError, match="from 0 to 1"):
        parse_variogram("1 Exp(60) + 2 Fau")
