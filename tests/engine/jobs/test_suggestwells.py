"""Suggested wells, against exhaustive search and against other ways to choose."""

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsVectorLayer
from scipy.spatial.distance import cdist, pdist
from scipy.special import ndtr

from supersecondary import engine
from support import CELL, EPSG, NORTH, TRANSFORM, TYPED, WEST, points, reproject, write_layer

SHAPE, NUGGET, REACH = (24, 30), 0.1, 250
CENTRES = CELL * (np.indices(SHAPE).reshape(2, -1).T[:, ::-1] + 0.5) * [1, -1] + [WEST, NORTH]
KNOWN = {
    **{"reference": engine.Map(np.zeros(SHAPE), TRANSFORM, EPSG), "crs": EPSG, "method": 3},
    **{"variogram": f"{NUGGET} Nug + {1 - NUGGET} Exp({REACH})", "lower_bound": -1e9},
    **{"normal_scores": False, "decluster": False},
}
DISTANCES = cdist(CENTRES, CENTRES)
COVARIANCE = (1 - NUGGET) * np.exp(-3 * DISTANCES / REACH) + NUGGET * (DISTANCES == 0)


def kriged(cells, truths):
    """Ordinary kriging of every cell from some of them: the estimates, and the variance."""
    left = np.pad(COVARIANCE[np.ix_(cells, cells)], (0, 1), constant_values=1)
    left[-1, -1] = 0
    right = np.vstack([COVARIANCE[cells], np.ones(len(CENTRES))])
    weights = np.linalg.solve(left, right)
    return truths[..., cells] @ weights[:-1], np.maximum(1 - (weights * right).sum(0), 0)


def suggested(cells, truth, count, **options):
    found = engine.suggestwells(*CENTRES[cells].T, truth[cells], count=count, **KNOWN, **options)
    return cdist(np.c_[found.output["x"], found.output["y"]], CENTRES).argmin(1).tolist(), found


def test_each_is_the_best_there_is_and_gains_what_is_claimed():
    rng = np.random.default_rng(0)
    cells, truth = rng.choice(len(CENTRES), 12, replace=False).tolist(), rng.normal(size=720)
    chosen, found = suggested(cells, truth, 3)
    before = kriged(cells, truth)[1].mean()
    for cell, claimed in zip(chosen, found.output["expected_error"]):
        left = {c: kriged([*cells, c], truth)[1].mean() for c in range(720) if c not in cells}
        assert left[cell] == pytest.approx(min(left.values()), rel=1e-4)
        assert claimed / found.expected_error == pytest.approx((left[cell] / before) ** 0.5, 1e-3)
        cells.append(cell)


def test_they_beat_random_places_and_the_highest_variance_on_simulated_truths():
    rng, root, count = np.random.default_rng(1), np.linalg.cholesky(COVARIANCE), 10
    squares, wrong, claimed = [], [], []
    for _ in range(6):
        cells = rng.choice(len(CENTRES), 15, replace=False).tolist()
        # Truths that all share the first wells' values.
        first, *others = rng.normal(size=(201, len(CENTRES))) @ root.T
        truths = others + kriged(cells, first - np.array(others))[0]
        highest = []
        for _ in range(count):
            highest.append(int(kriged(cells + highest, first)[1].argmax()))
        free = np.setdiff1d(np.arange(len(CENTRES)), cells)
        aimed, found = suggested(cells, first, count, threshold=0.8)
        plans = [suggested(cells, first, count)[0], highest, rng.choice(free, count, False), aimed]
        maps = [kriged([*cells, *plan], truths)[0] for plan in plans]
        squares.append([np.mean((each - truths) ** 2) for each in maps])
        wrong.append([np.mean((each > 0.8) != (truths > 0.8)) for each in maps])
        claimed.append(found.output["misjudged"][-1])
        assert pdist(CENTRES[plans[0]]).min() > 3 * CELL
    ours, highest, random, _ = np.mean(squares, axis=0)
    assert ours < 0.97 * min(highest, random)
    *others, aimed = np.mean(wrong, axis=0)
    assert aimed < min(others)
    assert np.mean(claimed) == pytest.approx(aimed, rel=0.2)


def test_today_the_misjudged_share_is_that_of_the_probability_map():
    rng = np.random.default_rng(2)
    cells, truth = rng.choice(720, 20, replace=False).tolist(), rng.normal(size=720)
    estimate, variance = kriged(cells, truth)
    deviation = np.sqrt(variance + 1e-12) * truth[cells].std()
    now = ndtr(-np.abs(estimate - 0.3) / deviation).mean()
    assert f"from {now:.1%} of the map" in suggested(cells, truth, 2, threshold=0.3)[1].report.text


def test_candidates_come_back_in_order_of_worth_with_their_fields(run, scene):
    x, y = np.r_[scene.centres[::60], scene.centres[:1], [[scene.x[0], scene.y[0]]]].T
    shapes, names = points(*reproject(x, y, EPSG, 4326)), [f"pad {i}" for i in range(len(x))]
    pads = write_layer(scene.folder / "pads.gpkg", shapes, 4326, pad=names, rank=names)
    given = {"CANDIDATES": pads, "COUNT": 30, "OUTPUT": scene.folder / "plan.gpkg"}
    found = run("suggestwells", **scene.inputs, **TYPED, **given)
    table = found.table("OUTPUT")
    assert table["rank"] == list(range(1, 18))
    assert sorted(table["pad"]) == sorted(names[:17])
    assert table["pad"] != names[:17]
    assert (np.diff([found["EXPECTED_ERROR"], *table["expected_error"]]) < 0).all()
    maps = run("cokrige", **scene.inputs, **TYPED)
    assert found["EXPECTED_ERROR"] == pytest.approx(maps["EXPECTED_ERROR"])
    cells = maps.raster("ESTIMATE").ravel()[::60]
    np.testing.assert_allclose(table["estimate"], cells[[*map(names.index, table["pad"])]], 1e-5)
    assert "Only 17 places" in found.warnings


def test_they_stay_in_the_mask(run, scene):
    x, y = WEST + np.array([100, 400, 100, 100]), NORTH - np.array([60, 60, 400, 60])
    shape = "POLYGON(({}))".format(",".join(f"{a} {b}" for a, b in zip(x, y)))
    mask = write_layer(scene.folder / "mask.gpkg", [shape], kind=ogr.wkbPolygon)
    found = run("suggestwells", **scene.inputs, MASK=mask, OUTPUT=scene.folder / "plan.gpkg")
    area, layer = ogr.CreateGeometryFromWkt(shape), QgsVectorLayer(found["OUTPUT"])
    places = [ogr.CreateGeometryFromWkt(f.geometry().asWkt()) for f in layer.getFeatures()]
    assert [area.Intersects(place) for place in places] == [True] * 10


@pytest.mark.parametrize("secondaries", [0, 2])
def test_they_spread_out_even_where_the_model_sees_no_continuity(scene, secondaries):
    given = scene.wells, "value", scene.rasters[:secondaries]
    found = engine.suggestwells(*given, variogram="1 Nug", cell_size=CELL).output
    assert pdist(np.c_[found["x"], found["y"]]).min() > 1.5 * CELL


def test_among_many_wells_the_first_goes_to_the_gap():
    rng = np.random.default_rng(3)
    xy = rng.uniform(0, 1000, (900, 2))
    xy = xy[np.hypot(*(xy - [300, 700]).T) > 110]
    options = {"variogram": "0.05 Nug + 0.95 Sph(200)", "extent": (0, 0, 1000, 1000), "count": 4}
    found = engine.suggestwells(*xy.T, rng.normal(size=len(xy)), cell_size=12.5, **options).output
    assert np.hypot(found["x"][0] - 300, found["y"][0] - 700) < 50
    assert pdist(np.c_[found["x"], found["y"]]).min() > 40


@pytest.mark.parametrize(
    ("given", "message"), [({"COUNT": 501}, "from 1 to 500"), ({"THRESHOLD": 99}, "already sure")]
)
def test_refusals(run, scene, given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("suggestwells", **scene.inputs, **TYPED, **given)
