"""Realizations through Processing, against cokriging and against known truths."""

import tracemalloc
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException
from scipy.spatial.distance import cdist

from supersecondary.engine.stats.lookup import TabulatedTransform
from supersecondary.engine.stats.transforms import Transform
from support import (
    CELL,
    NORTH,
    PUBLIC_DATA,
    TYPED,
    WEST,
    Log,
    needs_public_data,
    points,
    smooth_fields,
    write_layer,
    write_raster,
)

TEMPORARY = "TEMPORARY_OUTPUT"


def simulate(run, inputs, count, fields=("value",), **choices):
    """Primaries by realizations by rows by columns."""
    values = run("cosimulate", **inputs | choices, FIELDS=list(fields), REALIZATIONS=count)
    values = values.raster("OUTPUT")
    return values.reshape(len(fields), count, *values.shape[-2:])


def correlation(first, second):
    return np.corrcoef(first.ravel(), np.broadcast_to(second, first.shape).ravel())[0, 1]


class Pair:
    """`p` follows the raster `s` at 0.9, and `q` follows `p` at 0.8. All have unit variance."""

    def __init__(self, folder, first, second, wells=400, shape=(70, 70)):
        rng = np.random.default_rng(11)
        self.s, b, c = smooth_fields(rng, 3, shape, 2.0)
        self.p = 0.9 * self.s + np.sqrt(0.19) * b
        self.q = 0.8 * self.p + 0.6 * c
        self.cells = rows, columns = np.divmod(rng.choice(b.size, wells, replace=False), shape[1])
        shapes = points(WEST + CELL * (columns + 0.5), NORTH - CELL * (rows + 0.5))
        fields = {
            name: [value if i in held else None for i, value in enumerate(truth[self.cells])]
            for name, truth, held in (("p", self.p, first), ("q", self.q, second))
        }
        self.raster = write_raster(folder / "s.tif", self.s)
        self.inputs = {"INPUT": write_layer(folder / "pq.gpkg", shapes, **fields), "TRANSFORM": 1}


@pytest.mark.parametrize("method", [0, 1, 3])
def test_cells_take_the_mean_of_their_exact_wells(run, scene, method):
    x, y = scene.centres.reshape(*scene.shape, 2)[scene.rows[:2], scene.columns[:2]].T
    shapes = [*scene.shapes, *points([x[0] + 9.8, WEST - 30], [y[0] + 9.8, NORTH])]
    errors = np.zeros(len(shapes))
    errors[1] = 1.0
    wells = write_layer(scene.folder / "w.gpkg", shapes, value=[*scene.z, 23, 19], sd=errors)
    (got,) = simulate(run, scene.inputs, 3, INPUT=wells, METHOD=method, ERROR_FIELD="sd")
    at_wells = got[:, scene.rows, scene.columns]
    assert at_wells[:, 0] == pytest.approx((scene.z[0] + 23) / 2)
    assert np.ptp(at_wells[:, 1]) > 0.01
    assert at_wells[:, 2:] == pytest.approx(np.tile(scene.z[2:], (3, 1)))


@pytest.mark.parametrize(
    "choices",
    [
        {},
        TYPED,
        TYPED | {"METHOD": 3, "MEAN": 0, "VARIOGRAM": "1 Exp(5000, 900, 30)"},
        TYPED | {"METHOD": 0, "MEAN": 0, "VARIOGRAM": "1 Gau(200)"},
        TYPED | {"METHOD": 0, "MEAN": 0, "VARIOGRAM": "0.5 Mat(4000)"},
        {"MAX_NEIGHBORS": 8, "ERROR_FIELD": "sd", "TREND": "trend"},
    ],
)
def test_many_realizations_converge_to_cokriging(run, scene, choices):
    """With skewed wells, two of them beyond the grid, and a secondary that has a hole."""
    shapes = [*scene.shapes, *points([WEST - 15, WEST + 300], [NORTH - 90, NORTH + 200])]
    values = np.exp(np.r_[scene.z, 21, 18] / 4 - 3)
    errors = np.resize([0, 0.8], len(values))
    wells = write_layer(scene.folder / "w.gpkg", shapes, value=values, sd=errors)
    rows, columns = np.indices(scene.shape)
    holed = write_raster(scene.folder / "h.tif", np.where(rows > 21, np.nan, scene.grids[0]))
    inputs = scene.inputs | choices | {"INPUT": wells, "SECONDARIES": [holed, scene.rasters[1]]}
    if "TREND" in choices:
        inputs["TREND"] = write_raster(scene.folder / "t.tif", 0.05 * columns)
    count, free = 500, np.ones(scene.shape, bool)
    free[scene.rows, scene.columns] = False
    got, kriged = simulate(run, inputs, count)[0][:, free], run("cokrige", **inputs)
    estimate, variance = kriged.raster("ESTIMATE")[free], kriged.raster("VARIANCE")[free]
    errors = (got.mean(0) - estimate) / np.sqrt(variance / count)
    assert np.sqrt(np.mean(errors**2)) < 1.4
    assert np.mean(got.var(0) / variance) == pytest.approx(1, abs=0.06)
    assert np.abs(np.log(got.var(0) / variance)).max() < 0.5


@pytest.mark.parametrize("method", [0, 1])
def test_the_variance_is_not_inflated_at_a_correlation_of_0_9(run, tmp_path, method):
    pair = Pair(tmp_path, range(150), ())
    (got,) = simulate(run, pair.inputs, 20, "p", SECONDARIES=[pair.raster], METHOD=method)
    assert got.var((1, 2)).mean() == pytest.approx(pair.p.var(), rel=0.1)
    assert correlation(got, pair.s) == pytest.approx(0.9, abs=0.03)


@pytest.mark.parametrize("second", [range(200), range(100, 300), range(200, 400)], ids=str)
@pytest.mark.parametrize(
    ("grid", "method"), [("SECONDARIES", 0), ("SECONDARIES", 1), ("REFERENCE", 0)]
)
def test_primaries_keep_their_correlation_whatever_wells_they_share(
    run, tmp_path, second, grid, method
):
    pair = Pair(tmp_path, range(200), second)
    p, q = simulate(run, pair.inputs | {grid: pair.raster}, 8, "pq", METHOD=method)
    # What only the wells of q say about p is lost, and without the raster that is much.
    loss = 0.25 if grid == "REFERENCE" and second.start == 200 else 0.1
    # The wells' own correlation may be above the field's by chance, and they are all that is known.
    true, sampled = (
        correlation(pair.p, pair.q),
        np.corrcoef(*(v[pair.cells][second] for v in (pair.p, pair.q)))[0, 1],
    )
    assert true - loss < correlation(p, q) < max(true, sampled) + 0.05
    assert q.var() == pytest.approx(pair.q.var(), rel=0.25)
    rows, columns = (part[list(second)] for part in pair.cells)
    assert q[3, rows, columns] == pytest.approx(pair.q[rows, columns], abs=1e-6)


def test_a_later_primary_uses_each_realizations_own_earlier_values_at_its_wells(run, scene):
    """With next to no residual, each map less its kriging from the wells follows the other's."""
    xy = scene.centres.reshape(*scene.shape, 2)[scene.rows, scene.columns]
    first = [None if index % 3 == 0 else value for index, value in enumerate(scene.z)]
    wells = write_layer(scene.folder / "w.gpkg", points(*xy.T), p=first, q=2 * scene.z)
    choices = {"INPUT": wells, "REFERENCE": scene.rasters[0], "TRANSFORM": 1, "MEAN": 1}
    maps = simulate(run, choices, 5, "pq", VARIOGRAM="1 Sph(500); 1e-9 Exp(300)")
    weights = np.linalg.solve(*(np.exp(-cdist(xy, to) / 100) for to in (xy, scene.centres)))
    p, q = maps.reshape(2, 5, -1) - maps[..., scene.rows, scene.columns] @ weights
    assert correlation(p - p.mean(0), q - q.mean(0)) > 0.99999


def test_wells_too_far_apart_to_show_a_relation_say_so(run, tmp_path):
    pair = Pair(tmp_path, range(40), range(40, 80))
    got = run(
        "cosimulate", **pair.inputs, REFERENCE=pair.raster, FIELDS=["p", "q"], VARIOGRAM="1 Nug"
    )
    assert "'p' is not among its secondaries" in got.warnings


def test_a_seed_gives_the_same_realizations_whatever_their_count(run, tmp_path):
    pair = Pair(tmp_path, range(40), range(20, 60), shape=(30, 30))
    inputs = pair.inputs | {"SECONDARIES": [pair.raster], "TRANSFORM": 0}
    many, one = simulate(run, inputs, 23, "pq"), simulate(run, inputs, 1, "pq")
    assert np.array_equal(one, many[:, :1])
    assert np.array_equal(simulate(run, inputs, 21, "pq"), many[:, :21])
    assert len({values.tobytes() for values in many[0]}) == 23
    assert np.abs(simulate(run, inputs, 1, "pq", SEED=2) - one).mean() > 0.1


def test_a_mask_only_crops_the_realizations(run, tmp_path):
    pair = Pair(tmp_path, range(60), range(30, 90), shape=(20, 150))
    east, south = WEST + 9 * CELL, NORTH - 11 * CELL
    ring = f"{WEST} {NORTH},{east} {NORTH},{east} {south},{WEST} {south},{WEST} {NORTH}"
    mask = write_layer(tmp_path / "mask.gpkg", [f"POLYGON(({ring}))"], kind=ogr.wkbPolygon)
    inputs = pair.inputs | {"SECONDARIES": [pair.raster]}
    expected = simulate(run, inputs, 2, "pq")
    expected[..., 11:, :] = expected[..., 9:] = np.nan
    got = simulate(run, inputs, 2, "pq", MASK=mask, REPORT=TEMPORARY)
    assert got == pytest.approx(expected, abs=1e-4, nan_ok=True)


def test_settings_in_a_primarys_units_reach_only_that_primary(run, scene, each_backend):
    wells = write_layer(scene.folder / "w.gpkg", scene.shapes, a=scene.z, b=scene.z**3 % 97)
    trend = write_raster(scene.folder / "t.tif", np.full(scene.shape, 20.0))
    inputs = {"INPUT": wells, "TREND": trend, "FIELDS": ["a", "b"], "REALIZATIONS": 2}
    choices = {"UPPER_BOUND": 21, "TRIM_MAX": 30, "BOUNDS": "; 5..90", "VARIOGRAM": "1 Sph(300)"}
    got = run("cosimulate", **inputs, **choices)
    a, b = got.raster("OUTPUT").reshape(2, -1)
    assert (a.max(), b.min(), b.max()) == (21, 5, 90)
    assert "'a', and to no other: VARIOGRAM, TREND, TRIM_MAX, UPPER_BOUND" in got.warnings
    first, second = got["FITTED_VARIOGRAM"].split("; ")
    assert first == "1 Sph(300)" != second
    dataset = gdal.Open(got["OUTPUT"])
    names = [dataset.GetRasterBand(band + 1).GetDescription() for band in range(4)]
    assert names == ["a #1", "a #2", "b #1", "b #2"]


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"METHOD": 2}, "inflates the variance"),
        ({"FIELDS": ["value", "value"]}, "listed twice"),
        ({"REALIZATIONS": 70_000}, "from 1 to 65,535"),
        ({"VARIOGRAM": "1 Nug; 1 Nug"}, "more entries"),
        ({"BOUNDS": "3..1"}, "lower first"),
        ({"BOUNDS": "0..50", "LOWER_BOUND": 1}, "bounds twice"),
    ],
)
def test_what_cannot_be_simulated_is_refused(run, scene, choices, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("cosimulate", **scene.inputs | {"FIELDS": ["value"]} | choices)


def test_cancelling_leaves_no_file(run, scene):
    feedback, target = Log(), scene.folder / "out" / "r.tif"
    feedback.progressChanged.connect(lambda percent: percent > 50 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("cosimulate", feedback, **scene.inputs | TYPED, FIELDS=["value"], OUTPUT=target)
    assert not list(target.parent.iterdir())


def test_memory_does_not_grow_with_the_count(run, scene):
    grid = write_raster(scene.folder / "grid.tif", np.zeros((150, 150)))
    inputs = scene.inputs | TYPED | {"REFERENCE": grid, "SECONDARIES": [], "FIELDS": ["value"]}
    peaks = []
    for count in (40, 200):
        tracemalloc.start()
        run("cosimulate", **inputs, REALIZATIONS=count)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < peaks[0] + 2e6  # 160 more maps would be 14 MB


@pytest.mark.parametrize(
    ("variogram", "count", "verdict"),
    [("", 1, "reproduce the wells"), ("4 Sph(200)", 3, "p: the deviation is")],
)
def test_the_report_tells_a_good_model_from_a_bad_one(run, tmp_path, variogram, count, verdict):
    pair = Pair(tmp_path, range(150), range(150))
    choices = {"SECONDARIES": [pair.raster], "VARIOGRAM": variogram, "REALIZATIONS": count}
    got = run("cosimulate", **pair.inputs | choices, FIELDS=["p", "q"], REPORT=TEMPORARY)
    page = Path(got["REPORT"]).read_text(encoding="utf-8")
    assert verdict in page
    assert "q and p" in page
    assert page.count("<img") == 5


def test_the_tabulated_back_transform_follows_the_exact_one():
    knots = np.linspace(-3, 3.3, 43)
    scores = np.linspace(-9, 9, 5001)
    exact = Transform(np.exp(knots), knots).backward(scores)
    assert TabulatedTransform(np.exp(knots), knots).backward(scores) == pytest.approx(exact, 1e-4)


@needs_public_data
def test_meuse_metals_stay_positive_and_correlated(run):
    folder, metals = PUBLIC_DATA / "meuse", ["zinc", "lead", "copper"]
    inputs = {"INPUT": folder / "wells.gpkg", "SECONDARIES": [str(folder / "river_distance.tif")]}
    got = simulate(run, inputs, 5, metals)
    zinc, lead, copper = np.log(got[:, np.isfinite(got[0])] + 1)
    assert correlation(zinc, lead) > 0.9
    assert correlation(zinc, copper) > 0.8
