"""A cell's parts add up to the written map, and its weights are those of a dense solve."""

import pickle

import numpy as np
import pytest

from supersecondary import engine
from support import CELL, EPSG, NORTH, WEST, Scene, read_raster, reproject, write_raster

CLASSIC = "0.15 Nug + 0.85 Exp(400)"
JOINT = "0.05 Nug + 0.4 Exp(300) + 0.3 Cur"
BY_HAND = {"normal_scores": False, "decluster": False, "regularization": 1, "mean": "known"}
FAULT = [[(WEST + 18 * CELL, NORTH - 1), (WEST + 18.2 * CELL, NORTH - 559)]]


@pytest.fixture(scope="module")
def scene(tmp_path_factory):
    scene = Scene(tmp_path_factory.mktemp("explained"))
    scene.x[0], scene.y[0] = scene.centres[scene.rows[0] * scene.shape[1] + scene.columns[0]]
    scene.skewed = np.exp(0.6 * (scene.z - 20))
    return scene


def raster(scene, name, values):
    return write_raster(scene.folder / f"{name}.tif", values.astype(float))


def gappy(scene):
    first, second = scene.grids.copy()
    first[:12], second[8:10], second[:, 30:] = np.nan, np.nan, np.nan
    return {"secondaries": [raster(scene, "c", first), raster(scene, "d", second)]}


def mixed(scene):
    return {
        "categorical": raster(scene, "soil", np.digitize(scene.truth, [19, 21])),
        "circular": raster(scene, "facing", (scene.truth * 97) % 360),
    }


CASES = {
    "default": lambda s: {},
    "curved": lambda s: {"variogram": JOINT},
    "local weights": lambda s: {"variogram": JOINT + " + 0.2 Loc(400)"},
    "classic residual": lambda s: {"variogram": CLASSIC},
    "intrinsic": lambda s: {"variogram": CLASSIC, "method": 1},
    "markov": lambda s: {"variogram": CLASSIC, "method": 2} | gappy(s),
    "wells only": lambda s: {"variogram": CLASSIC, "method": 3},
    "bounds": lambda s: {"variogram": CLASSIC, "normal_scores": False, "upper_bound": 2},
    "trend": lambda s: {
        "variogram": JOINT,
        "lower_bound": 0.3,
        "trend": raster(s, "trend", 0.1 * s.truth),
    },
    "faults": lambda s: {"variogram": JOINT, "faults": FAULT, "fault_separation": 0.9},
    "non-detects": lambda s: {"variogram": JOINT, "detection_limit": 0.6},
    "gaps": lambda s: {"variogram": JOINT} | gappy(s),
    "classes and directions": lambda s: {"variogram": JOINT} | mixed(s),
    "patches": lambda s: {"variogram": JOINT, "max_neighbors": 4},
    "no raster": lambda s: {"variogram": CLASSIC, "secondaries": [], "cell_size": 25},
}


def mapped(scene, values=None, outputs=(), **options):
    values = scene.skewed if values is None else values
    options = {"secondaries": scene.rasters, "crs": EPSG} | options
    return engine.cokrige(scene.x, scene.y, values, outputs=outputs or {}, **options)


@pytest.mark.parametrize("case", CASES)
def test_the_parts_add_up_to_the_written_map(scene, tmp_path, case):
    files = {
        key: tmp_path / f"{key}.tif" for key in ("estimate", "deviation", "p10", "p90", "guess")
    }
    result = mapped(scene, outputs=files, **CASES[case](scene))
    maps, grid = {key: read_raster(path) for key, path in files.items()}, result.estimate.grid
    rng = np.random.default_rng(0)
    # On a well; where `gappy` leaves no raster, one or the other; and on both sides of the fault.
    cells = (scene.rows[0], scene.columns[0]), (9, 5), (3, 5), (15, 31), (14, 17), (14, 18)
    for row, column in np.minimum(cells, np.array(grid.window.shape) - 1):
        place = grid.to_map(*(np.array([[row], [column]]) + rng.uniform(0.1, 0.9, (2, 1))))[:, 0]
        if np.isnan(maps["estimate"][row, column]):
            with pytest.raises(engine.InputError, match="no value there"):
                result.explain(*place)
            continue
        why = result.explain(*place)
        assert (why.row, why.column) == (row, column)
        assert sum(part.amount for part in why.parts) == pytest.approx(why.estimate, abs=1e-10)
        for key in "estimate", "deviation", "p10", "p90":
            assert getattr(why, key) == pytest.approx(maps[key][row, column], rel=1e-4, abs=1e-4)
        assert bool(why.guess) == (maps["guess"][row, column] > 0)
        (of_wells,) = [part.amount for part in why.parts if part.kind == "wells"]
        assert sum(well.amount for well in why.wells) == pytest.approx(of_wells)
        for most in None, 1:
            shown = sum(part.amount for part in why.shown_parts(most))
            assert why.text(shown) == why.text(why.estimate)
        heaviest, rest = why.shown_wells(3)
        (line,) = [part.amount for part in why.shown_parts(1) if part.kind == "wells"]
        assert why.text(sum(each.amount for each in (*heaviest, rest) if each)) == why.text(line)


@pytest.mark.parametrize("method", ["intrinsic", "markov"])
def test_the_parts_and_weights_are_those_worked_out_by_hand(scene, method):
    result = mapped(scene, scene.z, variogram=CLASSIC, method=method, **BY_HAND)
    xy, target = np.c_[scene.x, scene.y], scene.centres[10 * scene.shape[1] + 7]
    distances = np.hypot(*(xy - target).T)
    among = 0.85 * np.exp(-3 * np.linalg.norm(xy[:, None] - xy, axis=2) / 400)
    to_cell = 0.85 * np.exp(-3 * distances / 400)
    weights = np.linalg.solve(among + 0.15 * np.eye(len(xy)), to_cell)
    seen, primary = scene.grids[:, scene.rows, scene.columns].T, (scene.z - scene.z.mean())
    scores, own = ((table - seen.mean(0)) / seen.std(0) for table in (seen, scene.grids[:, 10, 7]))
    slopes = np.linalg.lstsq(scores, primary, rcond=None)[0]
    of_rasters, departures = slopes * own, primary - scores @ slopes
    if method == "markov":
        squared, variance = np.var(scores @ slopes) / scene.z.var(), 1 - weights @ to_cell
        divisor = 1 - squared * (1 - variance)
        of_rasters *= variance / divisor
        weights, departures = weights * (1 - squared) / divisor, primary

    why = result.explain(*target)
    expected = {"Mean": scene.z.mean(), "Nearby wells": weights @ departures}
    expected |= dict(zip("ab", of_rasters))
    assert {part.name: part.amount for part in why.parts} == pytest.approx(expected, abs=1e-6)
    order = np.argsort(-np.abs(weights))
    assert [well.id for well in why.wells] == [str(row + 1) for row in order]
    table = np.c_[xy, scene.z, distances, weights, weights * departures][order]
    assert np.array([well[1:7] for well in why.wells]) == pytest.approx(table, abs=1e-6)


def test_patches_give_nearly_the_weights_of_all_the_wells(scene):
    whole, local = (mapped(scene, variogram=CLASSIC, max_neighbors=count) for count in (0, 4))
    for place in scene.centres[::400]:
        dense, few = ({w.id: w.weight for w in r.explain(*place).wells} for r in (whole, local))
        assert len(few) < len(dense)
        assert {well: few.get(well, 0) for well in dense} == pytest.approx(dense, abs=0.04)


def test_the_order_of_the_rasters_changes_no_part(scene):
    first, second = (
        mapped(scene, variogram=CLASSIC, secondaries=rasters).explain(*scene.centres[500])
        for rasters in (scene.rasters, scene.rasters[::-1])
    )
    assert [part.name for part in first.parts] == [part.name for part in second.parts]
    amounts = [[part.amount for part in why.parts] for why in (first, second)]
    assert amounts[0] == pytest.approx(amounts[1], rel=1e-3)
    assert first.parts[-1].name == "Skew"
    assert first.parts[-1].amount > 0


def test_classes_and_directions_are_one_part_each_and_limits_stay_limits(scene):
    result = mapped(scene, variogram=JOINT, detection_limit=0.6, **mixed(scene))
    why, truth = result.explain(*scene.centres[500]), scene.truth.flat[500]
    values = {part.name: part.value for part in why.parts if part.kind == "raster"}
    expected = dict(zip("ab", scene.grids.reshape(2, -1)[:, 500]))
    expected |= {"soil": np.digitize(truth, [19, 21]), "facing": truth * 97 % 360}
    assert values == pytest.approx(expected)
    limited = sorted(int(well.id) - 1 for well in why.wells if well.limit == "<0.6")
    assert limited == np.flatnonzero(scene.skewed <= 0.6).tolist()


def test_a_guess_says_why(scene):
    odd = scene.grids[0].copy()
    odd[:, -1] = 6000
    west = scene.columns < 14
    arguments = scene.x[west], scene.y[west], scene.z[west], raster(scene, "odd", odd)
    result = engine.cokrige(*arguments, outputs={}, variogram=JOINT)
    far, unseen = result.explain(*scene.centres[-1]).guess
    nearest = np.hypot(*(np.c_[scene.x, scene.y][west] - scene.centres[-1]).T).min()
    assert f"nearest well is {nearest:.0f} m away" in far
    assert "'odd' is 6,000" in unseen
    assert "no guess" in str(result.explain(scene.x[west][0], scene.y[west][0]))


def test_a_suspect_well_and_the_verdict_are_not_hidden(scene):
    result = mapped(scene, np.where(np.arange(len(scene.z)) == 4, 2000, scene.z), variogram=CLASSIC)
    why = result.explain(scene.x[4], scene.y[4])
    assert [well.id for well in why.wells if well.suspect] == ["5"]
    assert "Suspect well 5: 2,000" in str(why)
    assert "Of the whole map: Do not rely on this map" in str(why)


def test_rasters_that_changed_or_closed_are_not_explained_wrongly(scene):
    rasterio = pytest.importorskip("rasterio")
    path = raster(scene, "fickle", scene.grids[0])
    with rasterio.open(path) as dataset:
        opened, named = (mapped(scene, variogram=CLASSIC, secondaries=r) for r in (dataset, path))
        place = scene.centres[500]
        assert opened.explain(*place).estimate == named.explain(*place).estimate
    for result in opened, pickle.loads(pickle.dumps(opened)):
        with pytest.raises(engine.InputError, match="Keep it open"):
            result.explain(*place)
    raster(scene, "fickle", 2 * scene.grids[0])
    with pytest.raises(engine.InputError, match="'fickle' has changed"):
        named.explain(*place)


def test_a_stored_model_on_a_masked_grid_in_degrees(scene):
    shapely = pytest.importorskip("shapely.geometry")
    grid = engine.Map(scene.grids[0], (179.9, 0.01, 0, 60, 0, -0.01), 4326)
    x, y = grid.grid.to_map(scene.rows + 0.3, scene.columns + 0.6)
    given = {"crs": 4326, "outputs": ["estimate", "model"]}
    fitted = engine.cokrige(x, y, scene.z, grid, variogram="0.1 Nug + 0.9 Exp(9000)", **given)
    mask = shapely.box(179.9, 59.9, 180.1, 60)
    result = engine.cokrige(x, y, scene.z, grid, input_model=fitted, mask=mask, **given)
    why = result.explain(-179.955, 59.955)
    assert why.estimate == pytest.approx(result.estimate.values[4, 14], rel=1e-5)
    assert 0 < why.wells[0].distance < 9000
    with pytest.raises(engine.InputError, match="outside the mask"):
        result.explain(179.95, 59.85)


def test_places_in_any_crs_off_the_map_and_in_a_result_that_was_stored(scene):
    result = mapped(scene, variogram=CLASSIC)
    x, y = scene.centres[500]
    why = result.explain(x, y)
    again = pickle.loads(pickle.dumps(result))
    assert str(again.explain(*np.ravel(reproject([x], [y], EPSG, 4326)), crs=4326)) == str(why)
    for place in (WEST - 1, y), (np.inf, y):
        with pytest.raises(engine.InputError, match="off the map"):
            result.explain(*place)
    with pytest.raises(engine.InputError, match="`y`"):
        result.explain(x, "north")
